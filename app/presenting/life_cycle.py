"""The life-cycle results as cells, series and notes."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from app.language.bilingual import Language, joined, text
from app.lca.derived import with_derived
from app.presenting.labels import DASH, KINDS, NOT_COVERED
from app.quantities.amounts import read_rough
from app.quantities.display import significant
from app.schemas.inventory import Line
from app.schemas.lca import Impact, Lca


def impact_cells(impact: Impact, lang: Language) -> list[str]:
    """The total, then each stage. Where the data says nothing, so does the cell, rather than show a zero."""
    covered = impact.get("stages_covered", [stage for stage, value in impact["by_stage"].items() if value])
    stages = [
        significant(value) if stage in covered else NOT_COVERED[lang] for stage, value in impact["by_stage"].items()
    ]
    return [significant(impact["total"]) if impact["by_flow"] else NOT_COVERED[lang], *stages]


def line_names(posted: Sequence[Line], lca: Lca | None, lang: Language) -> list[str]:
    return [line["name"] for line in with_derived(posted, lca.get("derived", ()) if lca else (), lang)]


def completeness(lca: Lca, lang: Language) -> str:
    """The sentence that stands under every table of totals. A result stored without one has only its coverage to go by."""
    if "completeness" in lca:
        return lca["completeness"][lang]
    partly = joined(each["name"] for each in lca["impacts"] if each["not_covered"])[lang]
    zh, en = (
        f"部分数据集未覆盖以下类型，其结果偏低：{partly}。",
        f"Some data sets say nothing of these, so they are understated: {partly}.",
    )
    return text(zh, en)[lang] if partly else ""


def screening_notes(lca: Lca, lang: Language) -> list[str]:
    """How much of the totals rests on screening data, how far its sources disagree, and the cautions of its hot spots."""
    notes = []
    shares = [(each["name"][lang], share) for each in lca["impacts"] if (share := each.get("screening_share"))]
    if shares:
        listed = text("、", ", ")[lang].join(
            f"{name} {'<1%' if share < 0.005 else f'{share:.0%}'}" for name, share in shares
        )
        notes.append(
            text(f"结果中来自筛查级数据的比例：{listed}。", f"The share that rests on screening data: {listed}.")[lang]
        )
    for impact in lca["impacts"]:
        if (span := impact.get("source_range")) and (low := significant(span["low"])) != (
            high := significant(span["high"])
        ):
            name, unit = impact["name"], impact["unit"]
            zh = f"内置的各来源不一致，换用其他来源时，{name['zh']}的合计在 {low}～{high} {unit} 之间。"
            en = f"The bundled sources disagree: across them, {name['en'].lower()} runs from {low} to {high} {unit}."
            notes.append(text(zh, en)[lang])
    hot = {int(spot["id"]) for each in lca["impacts"] if "hot_spots" in each for spot in each["hot_spots"]["line"]}
    for used in lca.get("datasets", ()):
        if (caution := used.get("caution")) and not hot.isdisjoint(used["lines"]):
            notes.append(f"{used['name'][lang]}{text('：', ': ')[lang]}{caution[lang]}")
    return notes


def total_notes(lca: Lca, lang: Language) -> list[str]:
    return list(filter(None, [completeness(lca, lang), *screening_notes(lca, lang)]))


DERIVED_TITLES = (
    text("由年度数据得出的清单行", "Line derived from the figures"),
    text("类别", "Kind"),
    text("数量", "Amount"),
    text("数据集", "Data set"),
)


def datasets_by_line(lca: Lca, lang: Language) -> dict[int, str]:
    """The name of each line's own data set, as against those of its hauls."""
    own = (each for each in lca.get("datasets", ()) if read_rough(each["per"]).unit.kind != "freight")
    return {line: each["name"][lang] for each in own for line in each["lines"]}


def derived_rows(lca: Lca, lang: Language) -> list[list[str]]:
    """Under `DERIVED_TITLES`."""
    datasets = datasets_by_line(lca, lang)
    marks = {"burned": text("（燃烧）", " (burned)"), "exported": text("（外供）", " (exported)")}
    return [
        [
            each["name"][lang],
            KINDS[each["kind"]][lang] + "".join(words[lang] for mark, words in marks.items() if each.get(mark)),
            each["amount"] + (f" ({each['content']})" if each["content"] else ""),
            datasets.get(each["line"], DASH),
        ]
        for each in lca.get("derived", ())
    ]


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
