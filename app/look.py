"""What reports and workbooks share: the colours, and text that their XML can hold."""

import re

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
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def clean(words: str) -> str:
    """Without the control characters that XML cannot hold."""
    return _NOT_XML.sub(" ", words.replace("\r\n", "\n").replace("\t", " "))
