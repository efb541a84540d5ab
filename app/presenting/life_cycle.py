"""The life-cycle results as cells, series and notes."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from app.language.bilingual import Language, joined, text
from app.lca.derived import with_derived
from app.presenting.labels import DASH, KINDS, NOT_COVERED
from app.quantities.amounts import read_rough
from app.quantities.display import significant
from app.schemas.inventory import Line
from app.schemas.lca import DatasetUsed, Driver, Impact, Lca
from app.schemas.result import PerUnit

DERIVED_TITLES = (
    text("由年度数据得出的清单行", "Line derived from the figures"),
    text("类别", "Kind"),
    text("数量", "Amount"),
    text("数据集", "Data set"),
)
DERIVED_BASIS = text("以下数量为统计期总量，并非每吨产品。", "These amounts are totals for the period, not per tonne.")
RANGE_TITLES = (
    text("影响类型", "Category"),
    text("单位", "Unit"),
    text("中位数", "Median"),
    text("95% 区间", "95% interval"),
    text("主要来源（方差占比）", "Drivers (share of variance)"),
)
RANGE_CAPTION = text("每吨产品结果的不确定度", "Uncertainty of the results per tonne")
PER_UNIT_TITLES = (text("影响类型", "Category"), text("单位", "Unit"), text("合计", "Total"))


class Series(NamedTuple):
    """One category by stage, for a chart. A value is None where there is no data."""

    name: str
    unit: str
    values: list[float | None]
    labels: list[str]


def _cell(value: float | None, lang: Language) -> str:
    """Where the data says nothing, so does the cell, rather than show a zero."""
    return NOT_COVERED[lang] if value is None else significant(value)


def stage_series(impact: Impact, lang: Language) -> Series:
    by_stage = impact["by_stage"]
    covered = impact.get("stages_covered", [stage for stage, value in by_stage.items() if value])
    values = [value if stage in covered else None for stage, value in by_stage.items()]
    return Series(impact["name"][lang], impact["unit"], values, [_cell(value, lang) for value in values])


def impact_cells(impact: Impact, lang: Language) -> list[str]:
    """The total, then each stage."""
    return [_cell(impact["total"] if impact["by_flow"] else None, lang), *stage_series(impact, lang).labels]


def largest_line(impact: Impact) -> int | None:
    """The line with the greatest burden. A credit is none, however large."""
    burdens = {each["line"]: each["value"] for each in impact["by_line"] if each["value"] > 0}
    return max(burdens, key=burdens.__getitem__, default=None)


def line_names(posted: Sequence[Line], lca: Lca | None, lang: Language) -> list[str]:
    return [line["name"] for line in with_derived(posted, lca.get("derived", ()) if lca else (), lang)]


def per_unit_caption(unit: PerUnit, lang: Language) -> str:
    name = unit["name"]
    return text(f"每功能单位（{name['zh']}）的特征化结果", f"Characterised results per functional unit ({name['en']})")[
        lang
    ]


def per_unit_rows(lca: Lca, unit: PerUnit, lang: Language) -> list[list[str]]:
    """Under `PER_UNIT_TITLES`."""
    return [[each["name"][lang], each["unit"], _cell(unit["impacts"][each["id"]], lang)] for each in lca["impacts"]]


def per_unit_note(unit: PerUnit, lang: Language) -> str:
    name, tonnes = unit["name"], significant(unit["tonnes"])
    return text(
        f"按全年产量与数量，一个功能单位（{name['zh']}）平均为 {tonnes} t。未注明功能单位的结果均按每吨产品计。",
        f"By the year's output and count, one functional unit ({name['en']}) averages {tonnes} t. Results that do not name the functional unit are per tonne of product.",
    )[lang]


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
    return [*_screening_shares(lca, lang), *_disagreements(lca, lang), *_cautions(lca, lang)]


def total_notes(lca: Lca, lang: Language) -> list[str]:
    return list(filter(None, [completeness(lca, lang), *screening_notes(lca, lang)]))


def _screening_shares(lca: Lca, lang: Language) -> Iterator[str]:
    shares = []
    for impact in lca["impacts"]:
        if share := impact.get("screening_share"):
            percent = "<1%" if share < 0.005 else f"{share:.0%}"
            shares.append(f"{impact['name'][lang]} {percent}")
    if listed := text("、", ", ")[lang].join(shares):
        yield text(f"结果中来自筛查级数据的比例：{listed}。", f"The share that rests on screening data: {listed}.")[
            lang
        ]


def _disagreements(lca: Lca, lang: Language) -> Iterator[str]:
    for impact in lca["impacts"]:
        span, name, unit = impact.get("source_range"), impact["name"], impact["unit"]
        if not span:
            continue
        low, high = significant(span["low"]), significant(span["high"])
        if low != high:
            yield text(
                f"内置的各来源不一致，换用其他来源时，{name['zh']}的合计在 {low}～{high} {unit}/t 之间。",
                f"The bundled sources disagree: across them, {name['en'].lower()} runs from {low} to {high} {unit}/t.",
            )[lang]


def _cautions(lca: Lca, lang: Language) -> Iterator[str]:
    """Those of the hot spots' data sets."""
    hot = {int(spot["id"]) for each in lca["impacts"] if "hot_spots" in each for spot in each["hot_spots"]["line"]}
    for used in lca.get("datasets", ()):
        caution = used.get("caution")
        if caution and not hot.isdisjoint(used["lines"]):
            yield used["name"][lang] + text("：", ": ")[lang] + caution[lang]


def datasets_by_line(lca: Lca) -> dict[int, DatasetUsed]:
    """Each line's own data set, as against those of its hauls."""
    own = (each for each in lca.get("datasets", ()) if read_rough(each["per"]).unit.kind != "freight")
    return {line: each for each in own for line in each["lines"]}


def derived_rows(lca: Lca, lang: Language) -> list[list[str]]:
    """Under `DERIVED_TITLES`."""
    datasets = {line: each["name"][lang] for line, each in datasets_by_line(lca).items()}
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


def range_rows(lca: Lca, lang: Language, line_name: Callable[[int], str]) -> list[list[str]]:
    """A Monte Carlo run's results, under `RANGE_TITLES`."""
    run = lca.get("uncertainty")
    if not run:
        return []
    impacts = {each["id"]: each for each in lca["impacts"]}
    datasets = {each["id"]: each["name"][lang] for each in lca.get("datasets", ())}

    def name_of(driver: Driver) -> str:
        dataset = driver["dataset"] or ""
        return datasets.get(dataset, dataset) if driver["line"] is None else line_name(driver["line"])

    rows = []
    for found in run["impacts"]:
        impact = impacts[found["id"]]
        median = _cell(found["median"] if impact["by_flow"] else None, lang)
        interval = _interval(found["low"], found["high"], lang)
        drivers = "; ".join(f"{name_of(each)} {each['share']:.0%}" for each in found["drivers"])
        rows.append([impact["name"][lang], impact["unit"], median, interval, drivers or DASH])
    return rows


def _interval(low: float | None, high: float | None, lang: Language) -> str:
    if low is None or high is None:
        return text("未给出不确定度", "None stated")[lang]
    return f"{significant(low)} ~ {significant(high)}"
