"""The colours of reports and workbooks."""

COLOURS = {
    "ink": "1F2937",
    "accent": "1B5E46",
    "muted": "5B6470",
    "rule": "B8C2BD",
    "shade": "E9F1ED",
    "pass": "1B7340",
    "fail": "B3261E",
    "missing": "9A5B00",
}
