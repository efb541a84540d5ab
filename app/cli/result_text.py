"""A result as text for a terminal."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from app.cli.table import aligned, printable
from app.editions.edition import Edition
from app.errors import Remark
from app.language.bilingual import Language, Text, text
from app.presenting import life_cycle
from app.presenting.indicator_rows import doubt_rows, limit_of
from app.presenting.labels import CONDITIONS, DASH, STATUSES, TRENDS, VERDICTS
from app.quantities.display import unit_of
from app.schemas.lca import Lca
from app.schemas.result import Assessment, IndicatorResult
from app.speaking.speaker import Speaker, datasets_of

_INDICATOR_TITLES = (
    text("指标", "Indicator"),
    text("单位", "Unit"),
    text("基准值", "Limit"),
    text("数值", "Value"),
    text("结果", "Result"),
    text("基期", "Base"),
    text("变化", "Trend"),
)
_IMPACT_TITLES = (text("影响类型（每吨）", "Impact per tonne"), text("单位", "Unit"), text("合计", "Total"))


def result_lines(result: Assessment, edition: Edition, lang: Language, request: Mapping[str, Any]) -> Iterator[str]:
    speaker = Speaker(edition, request, lang, names=datasets_of(result))
    yield f"{edition.spec.name[lang]}  {result['designation']}  {result['year']}"
    yield f"{result['verdict']}: {VERDICTS[result['verdict']][lang]}"
    for name, status in result["conditions"].items():
        yield f"  {CONDITIONS[name][lang]}: {STATUSES[str(status)][lang]}"
    yield from _table(_INDICATOR_TITLES, [_indicator_cells(row, lang) for row in result["indicators"]], lang)
    if lca := result["lca"]:
        yield from _life_cycle(result, lca, edition, speaker)
    for title, entries in _lists(result, speaker):
        if entries:
            yield from ("", title[lang], *map(printable, entries))


def _table(titles: Iterable[Text], rows: list[list[str]], lang: Language, caption: str = "") -> Iterator[str]:
    if not rows:
        return
    yield ""
    if caption:
        yield printable(caption)
    yield from aligned([[title[lang] for title in titles], *rows])


def _indicator_cells(row: IndicatorResult, lang: Language) -> list[str]:
    return [
        row["name"][lang],
        unit_of(row["unit"]),
        limit_of(row, lang),
        row["display"]["value"] or DASH,
        STATUSES[row["status"]][lang],
        row["display"]["base_value"] or DASH,
        TRENDS[row["trend"]][lang] if row["trend"] else DASH,
    ]


def _life_cycle(result: Assessment, lca: Lca, edition: Edition, speaker: Speaker) -> Iterator[str]:
    lang = speaker.lang
    derived = {each["line"]: each["name"][lang] for each in lca.get("derived", ())}

    def line_name(line: int) -> str:
        return derived.get(line) or speaker.parts(f"/inventory/lines/{line}").row

    if unit := result.get("functional_unit"):
        rows = life_cycle.per_unit_rows(lca, unit, lang)
        yield from _table(life_cycle.PER_UNIT_TITLES, rows, lang, life_cycle.per_unit_caption(unit, lang))
        yield printable(life_cycle.per_unit_note(unit, lang))
    rows = [[each["name"][lang], each["unit"], *life_cycle.impact_cells(each, lang)] for each in lca["impacts"]]
    yield from _table((*_IMPACT_TITLES, *edition.stages.values()), rows, lang)
    yield from map(printable, life_cycle.total_notes(lca, lang))
    rows = life_cycle.range_rows(lca, lang, line_name)
    yield from _table(life_cycle.RANGE_TITLES, rows, lang, life_cycle.RANGE_CAPTION[lang])
    rows = life_cycle.derived_rows(lca, lang)
    yield from _table(life_cycle.DERIVED_TITLES, rows, lang, life_cycle.DERIVED_BASIS[lang])


def _lists(result: Assessment, speaker: Speaker) -> Iterator[tuple[Text, list[str]]]:
    lang = speaker.lang
    unmet = [row for row in result["requirements"] if row["binding"] and row["status"] == "fail"]
    remedies = [
        (row["name"][lang], remedy["message"][lang]) for row in result["indicators"] if (remedy := row.get("remedy"))
    ]
    lifted = doubt_rows(result, lang, lifted_only=True)
    notices = [notice for notice in result["notices"] if notice not in result["missing"]]
    yield (
        text("未满足的基本要求", "Basic requirements not met"),
        [f"  - {row['id']} {row['question'][lang]}" for row in unmet],
    )
    yield text("整改办法", "Remedies"), [f"  - {name}: {speaker.words(remedy)}" for name, remedy in remedies]
    yield text("待补充", "Missing"), list(_todo_lines(speaker, result["missing"]))
    yield (
        text("已解除的疑点", "Doubts lifted"),
        [f"  - {about}: {speaker.words(doubt)} → {words}" for about, doubt, words in lifted],
    )
    yield text("提示", "Notices"), list(_todo_lines(speaker, notices))


def _todo_lines(speaker: Speaker, remarks: Sequence[Remark]) -> Iterator[str]:
    for _, message, items in speaker.todos(remarks):
        if len(items) == 1:
            yield f"  - [{items[0].label}] {message}" if items[0].label else f"  - {message}"
        else:
            yield from (f"  - {message}", *(f"      {item.label}" for item in items))
