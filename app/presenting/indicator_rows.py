"""An indicator's value, limit, calculation and doubts, as text."""

import re

from app.editions.edition import Edition
from app.language.bilingual import Language, text
from app.presenting.labels import DASH, SIGNS, STATUSES
from app.quantities.display import significant
from app.schemas.result import Assessment, IndicatorResult

_STAND_INS = {
    "default": text("默认值", "default"),
    "alternative": text("未使用", "not used"),
    "not_needed": text("不涉及", "not needed"),
}
_FUNCTIONS = {"max": "最大值", "min": "最小值", "mean": "平均值"}


def limit_of(row: IndicatorResult) -> str:
    if wanted := row["display"].get("wanted"):
        return wanted
    return DASH if row["display"]["limit"] is None else f"{SIGNS[row['direction']]} {row['display']['limit']}"


DOUBT_TITLES = (text("对象", "About"), text("疑点", "Doubt"), text("申请单位的说明", "The applicant's explanation"))


def doubt_rows(result: Assessment, lang: Language, *, lifted_only: bool = False) -> list[list[str]]:
    """Under `DOUBT_TITLES`."""
    names = {row["id"]: row["name"][lang] for row in result["indicators"]}
    return [
        [
            names.get(each["indicator"] or "", text("清单", "Inventory")[lang]),
            each["message"][lang],
            each["explanation"] or text("未解除", "Not lifted")[lang],
        ]
        for each in result.get("doubts", ())
        if each["explanation"] or not lifted_only
    ]


def value_of(row: IndicatorResult, lang: Language) -> str:
    if row["display"]["value"] is None and row["status"] in ("pass", "fail"):
        return text("按结论填报", "As declared")[lang]
    return row["display"]["value"] or DASH


def calculation_lines(row: IndicatorResult, lang: Language, edition: Edition | None = None) -> list[str]:
    """A row's trace in words: its inputs, its formula by name, and the formula with the figures."""
    trace, unit = row["trace"], row["unit"]
    inputs = trace["inputs"]
    if trace["source"] == "computed" or (trace["source"] is None and row["status"] not in ("pass", "fail")):
        lines = []
        for each in inputs:
            value = (
                f"{'<' if each['non_detect'] else ''}{significant(each['value'] or 0, 10 if each['origin'] == 'energy_list' else 15)}"
                if each["value"] or not each["non_detect"]
                else "ND"
            )
            remark = _STAND_INS[each["origin"]][lang] if each["origin"] in _STAND_INS else each["posted"]
            lines.append(
                f"{each['name'][lang]} = {value} {each['unit']}"
                + (f" ({remark})" if remark and remark.replace(" ", "") not in (value, value + each["unit"]) else "")
            )
        names = {name: figure.spec.name[lang] for name, figure in edition.figures.items()} if edition else {}
        names |= {each["id"]: each["name"][lang] for each in (*inputs, *trace["needs"])}
        lines += (
            [re.sub(r"[a-z][a-z0-9_]*", lambda name: names.get(name[0], name[0]), trace["formula"])]
            if trace["formula"]
            else []
        )
        return lines + ([f"= {_in_words(trace['calculation'], lang)} {unit}"] if trace["calculation"] else [])
    if not inputs:
        return []
    if trace["source"] is None:
        return [text("填报的结论：", "Finding as posted: ")[lang] + STATUSES[row["status"]][lang]]
    posted = ", ".join(each["posted"] or "" for each in inputs[:24]) + (
        f" … ({len(inputs)})" if len(inputs) > 24 else ""
    )
    label, shown = text("填报值：", "As posted: ")[lang], row["display"]["value"] or ""
    if posted == shown:
        return [f"{label}{posted} {unit}"]
    return [label + posted, f"{_in_words(trace['calculation'] or '= ' + shown, lang)} {unit}"]


def _in_words(calculation: str, lang: Language) -> str:
    return (
        re.sub(r"\b(max|min|mean)(?=\()", lambda name: _FUNCTIONS[name[0]], calculation)
        if lang == "zh"
        else calculation
    )
