"""Results and lists as a workbook or CSV."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from app.downloads import writing
from app.downloads.csvfiles import write_csv
from app.editions.edition import Edition
from app.language.bilingual import Language, Text, text
from app.presenting.indicator_rows import DOUBT_TITLES, calculation_lines, doubt_rows, limit_of
from app.presenting.labels import CONDITIONS, NOT_COVERED, SIGNS, STATUSES, TRENDS, VERDICTS
from app.presenting.life_cycle import (
    DERIVED_TITLES,
    PER_UNIT_TITLES,
    derived_rows,
    per_unit_note,
    stage_series,
    total_notes,
)
from app.quantities.display import unit_of
from app.schemas.lca import Lca
from app.schemas.ledger import History
from app.schemas.listing import AssessmentSummary
from app.schemas.result import Assessment, IndicatorResult, PerUnit
from app.speaking.speaker import Speaker, datasets_of

Kind = Literal["xlsx", "csv"]
_WITHDRAWAL = [("撤回时间（UTC）", "Withdrawn (UTC)", 21), ("撤回原因", "Reason for withdrawal", 60)]


class Grid(NamedTuple):
    name: Text
    columns: Sequence[tuple[str, str, int]]
    """Chinese title, English title, width."""
    rows: Sequence[Sequence[object]]
    notes: Sequence[str] = ()
    """Sentences under the table."""


def export(grids: Iterable[Grid], kind: Kind, lang: Language) -> bytes:
    """A sheet for each grid; in CSV, one below the other."""
    titled = [(grid, [zh if lang == "zh" else en for zh, en, _ in grid.columns]) for grid in grids]
    if kind == "csv":
        return write_csv(
            [row for grid, titles in titled for row in (titles, *grid.rows, *([note] for note in grid.notes), [])][:-1]
        )
    book = writing.new_workbook()
    for grid, titles in titled:
        widths = [width for _, _, width in grid.columns]
        sheet = writing.start_sheet(book, grid.name[lang], titles, widths)
        for number, row in enumerate(grid.rows, 2):
            writing.put_row(sheet, number, [(value, "plain") for value in row], widths)
        for number, note in enumerate(grid.notes, len(grid.rows) + 2):
            writing.put_row(sheet, number, [(note, "plain")], [sum(widths)])
            sheet.merge_cells(start_row=number, end_row=number, start_column=1, end_column=len(widths))
    return writing.saved(book)


def _verdict(result: Assessment | AssessmentSummary, lang: Language) -> str:
    words = VERDICTS[result["verdict"]][lang]
    return text(f"已撤回（原结论：{words}）", f"Withdrawn (was: {words})")[lang] if "withdrawn" in result else words


def _withdrawal(result: Assessment | AssessmentSummary) -> list[str]:
    found = result.get("withdrawn")
    return [found["at"][:19], found["reason"]] if found else []


def _columns(titles: Iterable[Text], *widths: int) -> list[tuple[str, str, int]]:
    return [(title["zh"], title["en"], width) for title, width in zip(titles, widths, strict=True)]


def of_result(
    result: Assessment, edition: Edition, lang: Language, request: Mapping[str, Any] | None = None
) -> list[Grid]:
    """With the request, a remark about a line names it."""
    speaker = Speaker(edition, request or {}, lang, names=datasets_of(result))
    grids = [_summary(result, edition, lang), _indicators(result, edition, speaker), _requirements(result, lang)]
    if lca := result["lca"]:
        if unit := result.get("functional_unit"):
            grids.append(_per_unit(lca, unit, lang))
        grids += _per_tonne(lca, edition, lang)
        if derived := derived_rows(lca, lang):
            grids.append(Grid(text("得出的清单行", "Derived lines"), _columns(DERIVED_TITLES, 34, 34, 34, 34), derived))
    if doubts := [[about, speaker.words(doubt), why] for about, doubt, why in doubt_rows(result, lang)]:
        grids.append(Grid(text("疑点", "Doubts"), _columns(DOUBT_TITLES, 26, 80, 50), doubts))
    return [*grids, _remarks(result, speaker)]


def _summary(result: Assessment, edition: Edition, lang: Language) -> Grid:
    rows = [
        (text("评价编号", "Assessment id"), result["id"]),
        (text("标准", "Standard"), f"{edition.spec.name[lang]} {result['designation']}"),
        (text("报告期", "Reporting year"), result["year"]),
        (text("结论", "Verdict"), f"{_verdict(result, lang)} ({result['verdict']})"),
        *((text(zh, en), value) for (zh, en, _), value in zip(_WITHDRAWAL, _withdrawal(result), strict=False)),
        *((CONDITIONS[name], STATUSES[str(status)][lang]) for name, status in result["conditions"].items()),
    ]
    columns = [("项目", "Item", 22), ("内容", "Details", 60)]
    return Grid(text("结论", "Verdict"), columns, [[name[lang], value] for name, value in rows])


def _indicators(result: Assessment, edition: Edition, speaker: Speaker) -> Grid:
    columns = [
        ("代码", "Id", 26),
        ("指标", "Indicator", 28),
        ("单位", "Unit", 9),
        ("方向", "Sign", 7),
        ("基准值", "Limit", 10),
        ("数值", "Value", 14),
        ("显示值", "As shown", 14),
        ("结果", "Result", 13),
        ("基期", "Base year", 14),
        ("变化", "Change", 11),
        ("计算", "Calculation", 60),
        ("整改办法", "Remedy", 36),
        ("证明材料", "Evidence", 26),
    ]
    return Grid(CONDITIONS["indicators"], columns, [_indicator(row, edition, speaker) for row in result["indicators"]])


def _indicator(row: IndicatorResult, edition: Edition, speaker: Speaker) -> list[object]:
    lang, display = speaker.lang, row["display"]
    numbers = display if "grades" in row else row  # A grade's number is only its rank.
    return [
        row["id"],
        row["name"][lang],
        unit_of(row["unit"]),
        *_sign_and_limit(row, lang),
        numbers["value"],
        display["value"],
        STATUSES[row["status"]][lang],
        numbers["base_value"],
        TRENDS[row["trend"]][lang] if row["trend"] else None,
        "\n".join(calculation_lines(row, lang, edition)),
        speaker.words(remedy["message"][lang]) if (remedy := row.get("remedy")) else None,
        row["evidence"],
    ]


def _sign_and_limit(row: IndicatorResult, lang: Language) -> tuple[str | None, object]:
    """The limit is a number to calculate with, unless it is a range or a grade."""
    if "wanted" in row["display"]:
        return None, limit_of(row, lang)
    return SIGNS[row["direction"]].replace("=", text("等于", "equals")[lang]), row["limit"]


def _requirements(result: Assessment, lang: Language) -> Grid:
    return Grid(
        CONDITIONS["requirements"],
        [("条款", "Clause", 9), ("要求", "Requirement", 90), ("结果", "Result", 10), ("证明材料", "Evidence", 30)],
        [
            [row["id"], row["question"][lang], STATUSES[row["status"]][lang], row["evidence"]]
            for row in result["requirements"]
        ],
    )


def _covered(value: float | None, lang: Language) -> object:
    return NOT_COVERED[lang] if value is None else value


def _per_unit(lca: Lca, unit: PerUnit, lang: Language) -> Grid:
    """The totals' own title names the unit, since a CSV has no names of sheets."""
    caption = text(f"每功能单位（{unit['name']['zh']}）", f"Per functional unit ({unit['name']['en']})")
    return Grid(
        text("每功能单位的影响", "Impacts per functional unit"),
        _columns((*PER_UNIT_TITLES[:-1], caption), 32, 16, 40),
        [[each["name"][lang], each["unit"], _covered(unit["impacts"][each["id"]], lang)] for each in lca["impacts"]],
        [per_unit_note(unit, lang), *total_notes(lca, lang)],
    )


def _per_tonne(lca: Lca, edition: Edition, lang: Language) -> list[Grid]:
    stages = [("合计", "Total", 16), *((name["zh"], name["en"], 20) for name in edition.stages.values())]
    impacts = []
    for each in lca["impacts"]:
        values = [each["total"] if each["by_flow"] else None, *stage_series(each, lang).values]
        impacts.append([each["name"][lang], each["unit"], *(_covered(value, lang) for value in values)])
    return [
        Grid(
            text("每吨产品的影响", "Impacts per tonne"),
            [("影响类型", "Category", 32), ("单位", "Unit", 16), *stages],
            impacts,
            total_notes(lca, lang),
        ),
        Grid(
            text("每吨产品的清单因子", "Flows per tonne"),
            [("清单因子（kg）", "Flow (kg)", 32), *stages],
            [[each["name"][lang], each["total"], *each["by_stage"].values()] for each in lca["flows"]],
        ),
    ]


def _remarks(result: Assessment, speaker: Speaker) -> Grid:
    remarks = [*result["missing"], *(each for each in result["notices"] if each not in result["missing"])]
    return Grid(
        text("待补充与提示", "Missing and notices"),
        [("代码", "Code", 22), ("位置", "Place", 34), ("内容", "Message", 100)],
        [[each["code"], speaker.place(each["path"]), speaker.message(each)] for each in remarks],
    )


def of_list(items: Iterable[AssessmentSummary], lang: Language) -> list[Grid]:
    titles = [
        ("评价编号", "Id", 38),
        ("保存时间（UTC）", "Stored (UTC)", 21),
        ("标准", "Standard", 38),
        ("报告期", "Year", 8),
        ("产品", "Product", 20),
        ("结论", "Verdict", 44),
        ("被取代于", "Superseded by", 38),
    ]
    rows = [
        [
            each["id"],
            each["created_at"][:19],
            each["designation"],
            each["year"],
            each["product"]["key"] if each["product"] else None,
            _verdict(each, lang),
            each["superseded_by"],
            *_withdrawal(each),
        ]
        for each in items
    ]
    if any(len(row) > len(titles) for row in rows):
        titles += _WITHDRAWAL
        rows = [row + [None] * (len(titles) - len(row)) for row in rows]
    return [Grid(text("评价记录", "Assessments"), titles, rows)]


_OUTDATED = text("数据在最近一次评价之后有改动。", "The figures have changed since the last assessment.")


def of_history(history: History, lang: Language) -> list[Grid]:
    years = [each["year"] for each in history["years"]]
    rows = []
    every: list[Any] = [*history["indicators"], *history["impacts"]]
    for series in every:
        values = {point["year"]: point["value"] for point in series["values"]}
        rows.append([series["name"][lang], series["unit"], *map(values.get, years)])
    return [
        Grid(
            text("历年变化", "History"),
            [("项目", "Item", 34), ("单位", "Unit", 16), *((str(year), str(year), 14) for year in years)],
            rows,
            [f"{year}: {words[lang]}" for year, words in history.get("completeness", {}).items()]
            + [f"{each['year']}: {_OUTDATED[lang]}" for each in history["years"] if each.get("outdated")],
        )
    ]
