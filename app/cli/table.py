"""A result as text for a terminal."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from wcwidth import wcswidth

from app.editions.edition import Edition
from app.errors import Remark
from app.language.bilingual import Language
from app.presenting.indicator_rows import doubt_rows, limit_of
from app.presenting.labels import CONDITIONS, DASH, STATUSES, TRENDS, VERDICTS
from app.presenting.life_cycle import DERIVED_TITLES, RANGE_TITLES, derived_rows, impact_cells, range_rows, total_notes
from app.schemas.result import Assessment
from app.speaking.speaker import Speaker, datasets_of


def printable(words: str) -> str:
    return "".join(character if character.isprintable() else " " for character in words)


def aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """A header, a rule and the rows, in columns that line up although a Chinese character is two cells wide."""
    rows = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(wcswidth, column)) for column in zip(*rows, strict=True)]
    for row in (rows[0], ["-" * width for width in widths], *rows[1:]):
        yield "  ".join(cell + " " * (width - wcswidth(cell)) for cell, width in zip(row, widths, strict=True)).rstrip()


def _todo_lines(speaker: Speaker, remarks: Sequence[Remark]) -> Iterator[str]:
    for _, message, items in speaker.todos(remarks):
        if len(items) == 1:
            yield f"  - [{items[0].label}] {message}" if items[0].label else f"  - {message}"
        else:
            yield from (f"  - {message}", *(f"      {item.label}" for item in items))


def result_lines(
    result: Assessment, edition: Edition, lang: Language, request: Mapping[str, Any] | None = None
) -> Iterator[str]:
    speaker = Speaker(edition, request or {}, lang, names=datasets_of(result))

    def say(zh: str, en: str) -> str:
        return zh if lang == "zh" else en

    yield f"{edition.spec.name[lang]}  {result['designation']}  {result['year']}"
    yield f"{result['verdict']}: {VERDICTS[result['verdict']][lang]}"
    for name, status in result["conditions"].items():
        yield f"  {CONDITIONS[name][lang]}: {STATUSES[str(status)][lang]}"
    yield ""
    header = say("指标,单位,基准值,数值,结果,基期,变化", "Indicator,Unit,Limit,Value,Result,Base,Trend").split(",")
    rows = [
        [
            row["name"][lang],
            row["unit"],
            limit_of(row),
            row["display"]["value"] or DASH,
            STATUSES[row["status"]][lang],
            row["display"]["base_value"] or DASH,
            TRENDS[row["trend"]][lang] if row["trend"] else DASH,
        ]
        for row in result["indicators"]
    ]
    yield from aligned([header, *rows])
    if lca := result["lca"]:
        yield ""
        header = [
            say("影响类型（每吨）", "Impact per tonne"),
            say("单位", "Unit"),
            say("合计", "Total"),
            *(name[lang] for name in edition.stages.values()),
        ]
        yield from aligned(
            [header, *([each["name"][lang], each["unit"], *impact_cells(each, lang)] for each in lca["impacts"])]
        )
        yield from map(printable, total_notes(lca, lang))
        derived = {each["line"]: each["name"][lang] for each in lca.get("derived", ())}
        for titles, table in (
            (
                RANGE_TITLES,
                range_rows(lca, lang, lambda line: derived.get(line) or speaker.parts(f"/inventory/lines/{line}").row),
            ),
            (DERIVED_TITLES, derived_rows(lca, lang)),
        ):
            if table:
                yield from ("", *aligned([[title[lang] for title in titles], *table]))
    failed = [
        f"  - {row['id']} {row['question'][lang]}"
        for row in result["requirements"]
        if row["binding"] and row["status"] == "fail"
    ]
    notices = [notice for notice in result["notices"] if notice not in result["missing"]]
    for title, entries in (
        (say("未满足的基本要求", "Basic requirements not met"), failed),
        (
            say("整改办法", "Remedies"),
            [
                f"  - {row['name'][lang]}: {speaker.words(remedy['message'][lang])}"
                for row in result["indicators"]
                if (remedy := row.get("remedy"))
            ],
        ),
        (say("待补充", "Missing"), list(_todo_lines(speaker, result["missing"]))),
        (
            say("已解除的疑点", "Doubts lifted"),
            [
                f"  - {about}: {speaker.words(doubt)} → {words}"
                for about, doubt, words in doubt_rows(result, lang, lifted_only=True)
            ],
        ),
        (say("提示", "Notices"), list(_todo_lines(speaker, notices))),
    ):
        if entries:
            yield from ("", title, *map(printable, entries))
