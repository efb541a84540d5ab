"""Months whose sum does not bear out the year's own figure or carrier."""

from collections.abc import Iterator

from app.doubts.base_year import FALL
from app.doubts.case import Case, Restatement, is_off, shown
from app.editions.edition import OUTPUT
from app.editions.formula import ENERGY
from app.editions.summing import weight_of
from app.errors import remark
from app.evaluation.doubt import Doubt
from app.evaluation.months import CarrierSum, carrier_name
from app.language.bilingual import Text, text, then
from app.quantities.exact import Fraction
from app.quantities.months import YEAR

_ENERGY = text("能源", "Energy")
_OTHER_METERS = text("两者可能是不同的计量点，应当相加。", "They may be different meters, to be added.")


def check(case: Case) -> Iterator[Doubt]:
    if not (case.period.sums.figures or case.period.sums.energy):
        return
    others = [*_figures(case), *_carriers(case)]
    case.notices += [remark("months_differ", each.paths[0], each.reason["zh"], each.reason["en"]) for each in others]
    yield from case.joint_doubts("statement", others)


def followers(case: Case, name: str) -> list[str]:
    """A figure, and those that it stands in for."""
    defaults = (each for each, given in case.period.figures.items() if given.origin == "default")
    return [name, *(each for each in defaults if case.edition.figures[each].spec.default_from == name)]


def _compared(name: Text, year: Fraction, posted: Fraction, at_that_rate: Fraction, unit: str) -> Text | None:
    """Some months are a statement of the year only if they leave nothing of it for the rest."""
    if posted == at_that_rate:
        return _other_sum(name, shown(year, unit), shown(posted, unit)) if is_off(posted, year) else None
    if posted >= year:
        return _reached_early(name, shown(year, unit), shown(posted, unit), shown(at_that_rate, unit))
    return None


def _remainder(case: Case, name: str, posted: Fraction, months: frozenset[int]) -> Text | None:
    """Some months may leave the rest of the year's output almost nothing of the year's amount."""
    made, spec = case.period.sums.figures.get(OUTPUT), case.edition.figures[name].spec
    if months == YEAR or not (made and made.value and made.months == months and made.value < case.output):
        return None
    rest, left = case.values[name] - posted, case.output - made.value
    if not 0 < rest / left * FALL < posted / made.value:
        return None
    return _little_left(spec.name, shown(case.values[name], spec.unit), shown(posted, spec.unit), shown(left, "t"))


def _figures(case: Case) -> Iterator[Restatement]:
    places = {name: given.path for name, given in case.period.figures.items()}
    if OUTPUT in places:
        places = {each.id: each.path for each in case.stated if each.source == "ready_made"} | places
    for name, (value, months, path) in case.period.sums.figures.items():
        spec = case.edition.figures[name].spec
        if value is None or not (name in places and months) or (months != YEAR and weight_of(case.edition, name)):
            continue
        whole = value * len(YEAR) / len(months)
        if reason := _remainder(case, name, value, months):
            whole = value / (case.period.sums.figures[OUTPUT].value or 1) * case.output
        elif value or months == YEAR:
            reason = _compared(spec.name, case.values[name], value, whole, spec.unit)
        if reason:
            yield Restatement(dict.fromkeys(followers(case, name), whole), reason, (places[name], path))


def _carriers(case: Case) -> Iterator[Restatement]:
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
            name = carrier_name(use)
            year = sum((each.kgce for each in energy.uses if each.step["path"] in paths), Fraction(0))
        elif not paths and ENERGY in case.values and OUTPUT in case.period.figures:  # A ready-made value states it.
            name, year = _ENERGY, case.values[ENERGY]
        else:
            continue
        complete = all(each.months == YEAR for each in group)
        apart = 0 < whole * 2 < year  # Then the months are a statement however few they are.
        reason = _compared(name, abs(year), abs(whole if apart else posted), abs(whole), "kgce")
        if not ((posted or complete) and reason):
            continue
        if apart:
            whole, reason = whole + year, then(reason, _OTHER_METERS)
        yield Restatement({ENERGY: case.values[ENERGY] - year + whole}, reason, (place, use.step["path"]))


def _other_sum(name: Text, year: str, months: str) -> Text:
    return text(
        f"{name['zh']}的全年数据为 {year}，各月汇总却为 {months}。",
        f"For {name['en'].lower()}, the year has {year}, but its months come to {months}.",
    )


def _reached_early(name: Text, year: str, months: str, at_that_rate: str) -> Text:
    return text(
        f"{name['zh']}的全年数据为 {year}，而已填报的部分月份就有 {months}，照此全年为 {at_that_rate}。",
        f"For {name['en'].lower()}, the year has {year}, but some of its months alone have {months}, which over twelve is {at_that_rate}.",
    )


def _little_left(name: Text, year: str, months: str, tonnes: str) -> Text:
    return text(
        f"{name['zh']}的全年数据为 {year}，已填报的月份就有 {months}，其余 {tonnes} 产品的单耗因此不到这些月份的八分之一。",
        f"For {name['en'].lower()}, the year has {year} and the months posted {months}, which leaves the other {tonnes} of product under an eighth of their rate.",
    )
