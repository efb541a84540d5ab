"""A result's numbers as text, alike in the terminal, on the page, in the report and in exports."""

import re
from collections.abc import Callable
from typing import NamedTuple

from app.quantities.display import significant
from app.schemas.lca import Impact, Lca
from app.schemas.result import IndicatorResult
from app.text import Language, text
from app.words import DASH, NOT_COVERED, SIGNS, STATUSES

_STAND_INS = {
    "default": text("默认值", "default"),
    "alternative": text("未使用", "not used"),
    "not_needed": text("无需填写", "not needed"),
}


def limit_of(row: IndicatorResult) -> str:
    return DASH if row["display"]["limit"] is None else f"{SIGNS[row['direction']]} {row['display']['limit']}"


def impact_cells(impact: Impact, lang: Language) -> list[str]:
    """The total, then each stage. Where the data says nothing, so does the cell, rather than show a zero."""
    covered = impact.get("stages_covered", [stage for stage, value in impact["by_stage"].items() if value])
    stages = [
        significant(value) if stage in covered else NOT_COVERED[lang] for stage, value in impact["by_stage"].items()
    ]
    return [significant(impact["total"]) if impact["by_flow"] else NOT_COVERED[lang], *stages]


class Series(NamedTuple):
    """One category by stage, for a chart. A value is None where there is no data."""

    name: str
    unit: str
    values: list[float | None]
    labels: list[str]


def stage_series(impact: Impact, lang: Language) -> Series:
    labels = impact_cells(impact, lang)[1:]
    values = [
        None if label == NOT_COVERED[lang] else value
        for label, value in zip(labels, impact["by_stage"].values(), strict=True)
    ]
    return Series(impact["name"][lang], impact["unit"], values, labels)


def value_of(row: IndicatorResult, lang: Language) -> str:
    if row["display"]["value"] is None and row["status"] in ("pass", "fail"):
        return text("按结论填报", "As declared")[lang]
    return row["display"]["value"] or DASH


def calculation_lines(row: IndicatorResult, lang: Language) -> list[str]:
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
                + (f" ({remark})" if remark and remark != value else "")
            )
        names = {each["id"]: each["name"][lang] for each in (*inputs, *trace["needs"])}
        lines += (
            [re.sub(r"[a-z][a-z0-9_]*", lambda name: names.get(name[0], name[0]), trace["formula"])]
            if trace["formula"]
            else []
        )
        return lines + ([f"= {trace['calculation']} {unit}"] if trace["calculation"] else [])
    if not inputs:
        return []
    if trace["source"] is None:
        return [text("填报的结论：", "Finding as posted: ")[lang] + STATUSES[row["status"]][lang]]
    posted = ", ".join(each["posted"] or "" for each in inputs[:24]) + (
        f" … ({len(inputs)})" if len(inputs) > 24 else ""
    )
    return [
        text("填报值：", "As posted: ")[lang] + posted,
        f"{trace['calculation'] or '= ' + (row['display']['value'] or '')} {unit}",
    ]


RANGE_TITLES = (
    text("影响类型", "Category"),
    text("单位", "Unit"),
    text("中位数", "Median"),
    text("95% 区间", "95% interval"),
    text("主要来源（方差占比）", "Drivers (share of variance)"),
)


def range_rows(lca: Lca, lang: Language, line_name: Callable[[int], str]) -> list[list[str]]:
    """A Monte Carlo run's results, under `RANGE_TITLES`."""
    impacts, names = (
        {each["id"]: each for each in lca["impacts"]},
        {each["id"]: each["name"][lang] for each in lca.get("datasets", ())},
    )
    rows, run = [], lca.get("uncertainty")
    for found in run["impacts"] if run else ():
        impact, low, high = impacts[found["id"]], found["low"], found["high"]
        drivers = [
            f"{names.get(each['dataset'] or '', each['dataset']) if each['line'] is None else line_name(each['line'])} {each['share']:.0%}"
            for each in found["drivers"]
        ]
        interval = (
            text("未给出不确定度", "None stated")[lang]
            if low is None or high is None
            else f"{significant(low)} ~ {significant(high)}"
        )
        rows.append(
            [
                impact["name"][lang],
                impact["unit"],
                significant(found["median"]) if impact["by_flow"] else NOT_COVERED[lang],
                interval,
                "; ".join(drivers) or DASH,
            ]
        )
    return rows
