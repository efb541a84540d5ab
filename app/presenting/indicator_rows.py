"""An indicator's value, limit, calculation and doubts, as text."""

import re
from collections.abc import Mapping

from app.editions.edition import Edition
from app.language.bilingual import Language, text
from app.presenting.labels import DASH, SIGNS, STATUSES
from app.quantities.display import significant, with_unit
from app.quantities.grades import or_better
from app.schemas.result import Assessment, IndicatorResult, TraceInput

DOUBT_TITLES = (text("对象", "About"), text("疑点", "Doubt"), text("申请单位的说明", "The applicant's explanation"))
_STAND_INS = {
    "default": text("默认值", "default"),
    "alternative": text("未使用", "not used"),
    "not_needed": text("不涉及", "not needed"),
}
_FUNCTIONS = {"max": "最大值", "min": "最小值", "mean": "平均值", "worst": "最差值"}
_RESULTS_SHOWN = 24


def limit_of(row: IndicatorResult, lang: Language) -> str:
    limit = row["display"]["limit"]
    if limit is None:
        return DASH
    if "grades" in row:
        return or_better(limit, row["grades"])[lang]
    return row["display"].get("wanted") or f"{SIGNS[row['direction']]} {limit}"


def value_of(row: IndicatorResult, lang: Language) -> str:
    if row["display"]["value"] is None and row["status"] in ("pass", "fail"):
        return text("按结论填报", "As declared")[lang]
    return row["display"]["value"] or DASH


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


def with_names(formula: str, names: Mapping[str, str]) -> str:
    return re.sub(r"[a-z][a-z0-9_]*", lambda name: names.get(name[0], name[0]), formula)


def calculation_lines(row: IndicatorResult, lang: Language, edition: Edition | None = None) -> list[str]:
    """A row's trace in words."""
    source, is_judged = row["trace"]["source"], row["status"] in ("pass", "fail")
    if source == "posted":
        return _posted_lines(row, lang)
    if source == "computed" or not is_judged:
        return _formula_lines(row, lang, edition)
    if row["trace"]["inputs"]:
        return [text("填报的结论：", "Finding as posted: ")[lang] + STATUSES[row["status"]][lang]]
    return []


def _formula_lines(row: IndicatorResult, lang: Language, edition: Edition | None) -> list[str]:
    """Its inputs, its formula by name, and the formula with the figures."""
    trace = row["trace"]
    lines = [_input_line(each, lang) for each in trace["inputs"]]
    if trace["formula"]:
        names = {name: figure.spec.name[lang] for name, figure in edition.figures.items()} if edition else {}
        names |= {each["id"]: each["name"][lang] for each in (*trace["inputs"], *trace["needs"])}
        lines.append(with_names(trace["formula"], names))
    if trace["calculation"]:
        lines.append(with_unit(f"= {_in_words(trace['calculation'], lang)}", row["unit"]))
    return lines


def _input_line(given: TraceInput, lang: Language) -> str:
    """With where the value came from, unless that only repeats it."""
    value = _input_value(given)
    line = f"{given['name'][lang]} = {with_unit(value, given['unit'])}"
    whence = _STAND_INS[given["origin"]][lang] if given["origin"] in _STAND_INS else given["posted"]
    if whence and whence.replace(" ", "") not in (value, value + given["unit"]):
        return f"{line} ({whence})"
    return line


def _input_value(given: TraceInput) -> str:
    number = significant(given["value"] or 0, 10 if given["origin"] == "energy_list" else 15)
    if not given["non_detect"]:
        return number
    return f"<{number}" if given["value"] else "ND"


def _posted_lines(row: IndicatorResult, lang: Language) -> list[str]:
    """The results as they were posted, and how they make the value if they are not just that."""
    results, value = row["trace"]["inputs"], row["display"]["value"] or ""
    posted = ", ".join(each["posted"] or "" for each in results[:_RESULTS_SHOWN])
    if len(results) > _RESULTS_SHOWN:
        posted += f" … ({len(results)})"
    line = text("填报值：", "As posted: ")[lang] + posted
    if posted == value:
        return [with_unit(line, row["unit"])]
    if "grades" in row and len(results) > 1:
        return [line, text(f"最差的等级：{value}", f"The worst grade: {value}")[lang]]
    calculation = row["trace"]["calculation"] or f"= {value}"
    return [line, with_unit(_in_words(calculation, lang), row["unit"])]


def _in_words(calculation: str, lang: Language) -> str:
    return with_names(calculation, _FUNCTIONS) if lang == "zh" else calculation
