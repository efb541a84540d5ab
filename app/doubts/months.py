"""Months that do not bear the year out: their sum beside the year's own figure, lines that skip some, and sources named like them."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from app.doubts.base_year import FALL
from app.doubts.case import Case, Number, is_off, shown
from app.editions.edition import OUTPUT, Row
from app.editions.formula import ENERGY
from app.editions.summing import weight_of
from app.errors import remark
from app.evaluation.doubt import Doubt
from app.evaluation.months import CarrierSum, carrier_name
from app.evaluation.notes import MONTHS
from app.evaluation.period import Period
from app.language.bilingual import Text, quoted, text
from app.quantities.months import YEAR, listed
from app.schemas.request import LikeMonths

_POST_MONTHS = text(
    '若各来源只是某几个月的数据，请在每个来源中注明月份，如 "months": [3]（工作簿中为“月份”一栏），它们才会相加',
    'If each source is for some months, say which in it, as in "months": [3] (in a workbook, under Months), and they will add up',
)


class _Other(NamedTuple):
    """What the months make of one amount."""

    changes: dict[str, Number]
    reason: Text
    paths: tuple[str, str]


def sums(case: Case) -> Iterator[Doubt]:
    others = [*_figures(case), *_carriers(case)]
    together: dict[str, Number] = {}
    for other in others:
        case.notices.append(remark("months_differ", other.paths[0], other.reason["zh"], other.reason["en"]))
        for name, number in other.changes.items():
            together[name] = together.get(name, case.values[name]) + number - case.values[name]
    for other in others:
        own = {row.id for row in case.using(*other.changes)}
        for row, fails in (*case.failing(other.changes), *(case.failing(together) if others[1:] else ())):
            if row.id in own:
                reason = text(other.reason["zh"] + fails["zh"], f"{other.reason['en']} {fails['en']}")
                yield Doubt("statement", row.id, reason, other.paths)


def _followers(case: Case, name: str) -> list[str]:
    """A figure, and those that it stands in for."""
    defaults = (each for each, given in case.period.figures.items() if given.origin == "default")
    return [name, *(each for each in defaults if case.edition.figures[each].spec.default_from == name)]


def _compared(name: Text, year: Fraction, posted: Fraction, at_that_rate: Fraction, unit: str) -> Text | None:
    """Some months are a statement of the year only if they leave nothing of it for the rest."""
    ours, theirs, whole = shown(year, unit), shown(posted, unit), shown(at_that_rate, unit)
    if posted == at_that_rate:
        if not is_off(posted, year):
            return None
        return text(
            f"{name['zh']}的全年数据为 {ours}，各月汇总却为 {theirs}。",
            f"For {name['en'].lower()}, the year has {ours}, but its months come to {theirs}.",
        )
    if posted < year:
        return None
    return text(
        f"{name['zh']}的全年数据为 {ours}，而已填报的部分月份就有 {theirs}，照此全年为 {whole}。",
        f"For {name['en'].lower()}, the year has {ours}, but some of its months alone have {theirs}, which over twelve is {whole}.",
    )


def _remainder(case: Case, name: str, posted: Fraction, months: frozenset[int]) -> Text | None:
    """Some months may leave the rest of the year's output almost nothing of the year's amount."""
    made, spec = case.period.sums.figures.get(OUTPUT), case.edition.figures[name].spec
    if months == YEAR or not (made and made.value and made.months == months and made.value < case.output):
        return None
    rest, left = case.values[name] - posted, case.output - made.value
    if not 0 < rest / left * FALL < posted / made.value:
        return None
    ours, theirs, tonnes = shown(case.values[name], spec.unit), shown(posted, spec.unit), shown(left, "t")
    return text(
        f"{spec.name['zh']}的全年数据为 {ours}，已填报的月份就有 {theirs}，其余 {tonnes} 产品的单耗因此不到这些月份的八分之一。",
        f"For {spec.name['en'].lower()}, the year has {ours} and the months posted {theirs}, which leaves the other {tonnes} of product under an eighth of their rate.",
    )


def _figures(case: Case) -> Iterator[_Other]:
    implied = {each.id: each.path for each in case.stated if each.source == "ready_made"}
    for name, (value, months, path) in case.period.sums.figures.items():
        given, spec = case.period.figures.get(name), case.edition.figures[name].spec
        place = given.path if given else implied.get(name) if OUTPUT in case.period.figures else None
        if value is None or not (place and months) or (months != YEAR and weight_of(case.edition, name)):
            continue
        whole = value * len(YEAR) / len(months)
        if reason := _remainder(case, name, value, months):
            made = case.period.sums.figures[OUTPUT].value or 1
            yield _Other(dict.fromkeys(_followers(case, name), value / made * case.output), reason, (place, path))
        elif (value or months == YEAR) and (reason := _compared(spec.name, case.values[name], value, whole, spec.unit)):
            yield _Other(dict.fromkeys(_followers(case, name), whole), reason, (place, path))


def _carriers(case: Case) -> Iterator[_Other]:
    energy = case.period.energy
    groups: dict[tuple[str, ...], list[CarrierSum]] = {}
    for each in case.period.sums.energy:
        if each.months:
            groups.setdefault(each.restates, []).append(each)
    for paths, group in groups.items():
        use, place = group[0].use, paths[0] if paths else "/energy"
        posted = sum((each.use.kgce for each in group), Fraction(0))
        whole = sum((each.use.kgce * len(YEAR) / len(each.months) for each in group), Fraction(0))
        if energy:
            name, year = (
                carrier_name(use),
                sum((each.kgce for each in energy.uses if each.step["path"] in paths), Fraction(0)),
            )
        elif not paths and ENERGY in case.values and OUTPUT in case.period.figures:  # A ready-made value states it.
            name, year = text("能源", "Energy"), case.values[ENERGY]
        else:
            continue
        complete = all(each.months == YEAR for each in group)
        apart = 0 < whole * 2 < year  # Then the months are a statement however few they are.
        reason = _compared(name, abs(year), abs(whole if apart else posted), abs(whole), "kgce")
        if not ((posted or complete) and reason):
            continue
        if apart:
            whole += year
            reason = text(
                f"{reason['zh']}两者可能是不同的计量点，应当相加。",
                f"{reason['en']} They may be different meters, to be added.",
            )
        yield _Other({ENERGY: case.values[ENERGY] - year + whole}, reason, (place, use.step["path"]))


def _named(case: Case, period: Period, found: LikeMonths, base: str = "") -> tuple[list[Row], Text] | None:
    """The rows that rest on it, and what is wrong."""
    section, _, name = found["path"][1:].partition("/")
    sources = ", ".join(map(quoted, found["sources"][:3])) + (", …" if found["sources"][3:] else "")
    uses = {use.step["path"]: use for use in (period.energy.uses if period.energy else ())}
    if section == "figures" and name in case.edition.figures:
        thing = case.edition.figures[name].spec.name
        return case.using(*_followers(case, name)), text(
            f"来源 {sources} 的名称只差月份或季度，都填报了{thing['zh']}，而它只被当作全年的数据计了一次。",
            f"The sources {sources} differ in name only by a month or quarter. Each states {thing['en'].lower()}, which was taken once, as the whole year's.",
        )
    if use := uses.get(base + found["path"]):
        rows, thing = case.using(ENERGY), carrier_name(use)
    elif section == "indicators" and name in case.rows:
        rows, thing = [] if case.measures[name].computed else [case.rows[name]], case.rows[name].spec.name
    elif section == "inventory":
        rows, thing = [], text("清单行", "Inventory lines")
    else:
        return None
    return rows, text(
        f"{thing['zh']}来自 {sources}，从名称看不足一年，却被当作全年的数据。",
        f"The year's {thing['en'].lower()} came from {sources}, which by name is less than a year.",
    )


def like_months(case: Case) -> Iterator[Doubt]:
    for found in case.period.sums.like_months:
        if named := _named(case, case.period, found):
            yield from (Doubt("months", row.id, named[1], (found["path"],), remedy=_POST_MONTHS) for row in named[0])
    for base, period in (("", case.period), ("/base_period", case.base)):
        for found in period.sums.like_months if period else ():
            if period and (named := _named(case, period, found, base)):
                zh, en = ("基期：", "Base year: ") if base else ("", "")
                zh, en = f"{zh}{named[1]['zh']}{_POST_MONTHS['zh']}。", f"{en}{named[1]['en']} {_POST_MONTHS['en']}."
                case.notices.append(remark("months_unstated", base + found["path"], zh, en))


def lines(case: Case) -> Iterator[Doubt]:
    """A line that some months do not have counts as zero in them."""
    entries = case.study.entries if case.study else ()
    short = [(each, lacks) for each in entries if (lacks := YEAR - case.line_months.get(each.index, YEAR))]
    if short:
        named = [(each.name, listed(months)) for each, months in short[:10]]
        more = ", …" if short[10:] else ""
        zh = "；".join(f"{quoted(name['zh'])} 缺 {months['zh']}" for name, months in named)
        en = "; ".join(f"{quoted(name['en'])} lacks {months['en']}" for name, months in named)
        reason = text(f"有的清单行不足十二个月：{zh}{more}。", f"Some lines do not cover the year: {en}{more}.")
        how = text("请补报这些月份，没有用量的填 0", "Post those months, with 0 where there was none")
        yield Doubt("months", MONTHS, reason, tuple(each.path for each, _ in short[:10]), remedy=how)
    for found in case.period.sums.like_months:
        if found["path"].startswith("/inventory") and (words := _named(case, case.period, found)):
            yield Doubt("months", MONTHS, words[1], (found["path"],), remedy=_POST_MONTHS)
