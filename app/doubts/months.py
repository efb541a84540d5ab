"""Less than a year that is taken for a whole one: sources named like months, and lines that skip some."""

from collections.abc import Iterator

from app.doubts.case import Case
from app.doubts.month_sums import followers
from app.editions.edition import Row
from app.editions.formula import ENERGY
from app.errors import Remark, remark
from app.evaluation.doubt import Doubt
from app.evaluation.months import carrier_name
from app.evaluation.notes import MONTHS
from app.evaluation.period import Period
from app.language.bilingual import Text, quoted, text
from app.lca.lines import Entry
from app.quantities.months import YEAR, Months, listed
from app.schemas.request import LikeMonths

_POST_MONTHS = text(
    '若各来源只是某几个月的数据，请在每个来源中注明月份，如 "months": [3]（工作簿中为“月份”一栏），它们才会相加',
    'If each source is for some months, say which in it, as in "months": [3] (in a workbook, under Months), and they will add up',
)
_POST_THE_REST = text("请补报这些月份，没有用量的填 0", "Post those months, with 0 where there was none")
_LINES = text("清单行", "Inventory lines")
_NAMED = 10


def like_months(case: Case) -> Iterator[Doubt]:
    for found in case.period.sums.like_months:
        if named := _named(case, case.period, found):
            rows, reason = named
            yield from (Doubt("months", row.id, reason, (found["path"],), remedy=_POST_MONTHS) for row in rows)
            case.notices.append(_unstated(found["path"], reason, of_base=False))
    for found in case.base.sums.like_months if case.base else ():
        if case.base and (named := _named(case, case.base, found, "/base_period")):
            case.notices.append(_unstated(f"/base_period{found['path']}", named[1], of_base=True))


def lines(case: Case) -> Iterator[Doubt]:
    """A line that some months do not have counts as zero in them."""
    entries = case.study.entries if case.study and case.line_months else ()
    if short := [(each, lacks) for each in entries if (lacks := YEAR - case.line_months.get(each.index, YEAR))]:
        paths = tuple(each.path for each, _ in short[:_NAMED])
        yield Doubt("months", MONTHS, _lines_short(short), paths, remedy=_POST_THE_REST)
    for found in case.period.sums.like_months:
        if found["path"].startswith("/inventory") and (named := _named(case, case.period, found)):
            yield Doubt("months", MONTHS, named[1], (found["path"],), remedy=_POST_MONTHS)


def _named(case: Case, period: Period, found: LikeMonths, base: str = "") -> tuple[list[Row], Text] | None:
    """The rows that rest on it, and what is wrong."""
    section, _, name = found["path"][1:].partition("/")
    uses = {use.step["path"]: use for use in (period.energy.uses if period.energy else ())}
    if section == "figures" and name in case.edition.figures:
        return case.using(*followers(case, name)), _taken_once(case.edition.figures[name].spec.name, found)
    if use := uses.get(base + found["path"]):
        return case.using(ENERGY), _taken_whole(carrier_name(use), found)
    if section == "indicators" and name in case.rows:
        rows = [] if case.measures[name].computed else [case.rows[name]]
        return rows, _taken_whole(case.rows[name].spec.name, found)
    return ([], _taken_whole(_LINES, found)) if section == "inventory" else None


def _sources(found: LikeMonths) -> str:
    return ", ".join(map(quoted, found["sources"][:3])) + (", …" if found["sources"][3:] else "")


def _taken_once(thing: Text, found: LikeMonths) -> Text:
    return text(
        f"来源 {_sources(found)} 的名称只差月份或季度，都填报了{thing['zh']}，而它只被当作全年的数据计了一次。",
        f"The sources {_sources(found)} differ in name only by a month or quarter. Each states {thing['en'].lower()}, which was taken once, as the whole year's.",
    )


def _taken_whole(thing: Text, found: LikeMonths) -> Text:
    return text(
        f"{thing['zh']}来自 {_sources(found)}，从名称看不足一年，却被当作全年的数据。",
        f"The year's {thing['en'].lower()} came from {_sources(found)}, which by name is less than a year.",
    )


def _unstated(path: str, reason: Text, *, of_base: bool) -> Remark:
    zh, en = ("基期：", "Base year: ") if of_base else ("", "")
    return remark(
        "months_unstated",
        path,
        f"{zh}{reason['zh']}{_POST_MONTHS['zh']}。",
        f"{en}{reason['en']} {_POST_MONTHS['en']}.",
    )


def _lines_short(short: list[tuple[Entry, Months]]) -> Text:
    named = [(each.name, listed(months)) for each, months in short[:_NAMED]]
    more = ", …" if short[_NAMED:] else ""
    zh = "；".join(f"{quoted(name['zh'])} 缺 {months['zh']}" for name, months in named)
    en = "; ".join(f"{quoted(name['en'])} lacks {months['en']}" for name, months in named)
    return text(f"有的清单行不足十二个月：{zh}{more}。", f"Some lines do not cover the year: {en}{more}.")
