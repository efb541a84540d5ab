"""The indicators that fail or have little room, each with what must change."""

from collections.abc import Iterator
from typing import NamedTuple

from app.editions.edition import Row
from app.editions.formula import ENERGY, solve
from app.errors import Faults
from app.evaluation.indicators import Table
from app.evaluation.levers import levers
from app.evaluation.measure import Measure, formula_values
from app.evaluation.period import read_site_limits
from app.evaluation.remedy import Adviser
from app.language.bilingual import text
from app.quantities.display import plain, significant, with_unit
from app.quantities.exact import Fraction
from app.quantities.units import DECIBELS
from app.report.sections.subject import Subject
from app.report.wording import stated
from app.schemas.result import IndicatorResult, Remedy

_ROOM = Fraction(1, 20)
"""A pass with less room than this is tight."""
_NEARLY = Fraction(4, 5)
"""With this much of that room, the rest is too little to plan for."""
_WILL_DO = text("余量已接近 5%，保持现有水平。", "The room is nearly 5%, so the present level will do.")


class Target(NamedTuple):
    row: IndicatorResult
    plan: str
    needs_action: bool = True


def targets(report: Subject) -> Iterator[Target]:
    edition, request, faults = report.edition, report.request, Faults()
    rows = edition.rows(report.result["variant"])
    own = read_site_limits(edition, rows, request.get("site_limits") or {}, faults)
    table = Table(edition, rows, report.period, None, own, {}, {})
    results, adviser = report.result["indicators"], table.adviser
    # Planned again, so that the tight rows start from what the failed ones change.
    mending = adviser.plan({each["id"]: table.limit(rows[each["id"]]) for each in results if each["status"] == "fail"})
    for result in results:
        row = rows[result["id"]]
        limit, found = table.limit(row), adviser.measures[row.id].judged
        if result["status"] == "fail":
            yield Target(result, _mending(report, mending[row.id]))
        elif result["status"] == "pass" and limit is not None and found and _is_tight(row, found, limit):
            plan = _for_more_room(report, adviser, row, found, limit)
            yield Target(result, plan, needs_action=plan != report.pick(_WILL_DO))


def _room_wanted(row: Row, limit: Fraction) -> Fraction:
    if row.symbol == DECIBELS:  # A share of a level means nothing.
        return Fraction(2)
    if row.symbol == "%" and row.direction[0] == ">":  # It has only the way to 100 to give.
        return _ROOM * (100 - limit)
    return _ROOM * limit


def _is_tight(row: Row, found: Measure, limit: Fraction) -> bool:
    is_a_bound = found.non_detects or found.bound  # How much room there is, is not known.
    if row.wanted or row.sum_of_samples or row.direction == "=" or row.kind == "not_detected" or is_a_bound:
        return False
    return abs(found.value - limit) < (1 if row.symbol == DECIBELS else _room_wanted(row, limit))


def _for_more_room(report: Subject, adviser: Adviser, row: Row, found: Measure, limit: Fraction) -> str:
    room, wanted = abs(found.value - limit), _room_wanted(row, limit)
    if room >= wanted * _NEARLY:
        return report.pick(_WILL_DO)
    if row.minimum is not None and row.spec.minimum:
        # No plan may ask for less than the chemistry needs.
        wanted = Fraction(0) if row.spec.minimum.sum_of else min(wanted, (limit - row.minimum) / 2)
    if room >= wanted:
        return _holding(report, adviser, row, found, limit)
    goal = limit + wanted if row.direction[0] == ">" else limit - wanted
    return _reaching(report, row, goal, adviser.remedy(row, goal))


def _mending(report: Subject, remedy: Remedy) -> str:
    plan = report.pick(remedy["message"])
    return plan if remedy["patch"] else stated(plan, report.lang)


def _reaching(report: Subject, row: Row, goal: Fraction, remedy: Remedy) -> str:
    plan, amount = remedy["message"], with_unit(plain(goal), row.symbol)
    if row.symbol == DECIBELS or not remedy["patch"]:
        return stated(report.pick(plan), report.lang)
    return report.say(f"要达到 {amount}：{plan['zh']}", f"To reach {amount}: {plan['en'][:1].lower()}{plan['en'][1:]}")


def _holding(report: Subject, adviser: Adviser, row: Row, found: Measure, limit: Fraction) -> str:
    """How far the row may rise: in its largest figure if it has one, or else in its own unit."""
    name, room, unit = report.pick(row.name), abs(found.value - limit), row.symbol
    if found.source == "computed" and row.formula:
        values = formula_values(row.formula, adviser.period)
        figures = [each for each in levers(adviser.edition, row.formula, adviser.period) if each != ENERGY]
        lever = max(figures, key=values.__getitem__, default=None)
        if lever and (most := solve(row.formula, values, lever, limit)) is not None:
            figure = adviser.edition.figures[lever].spec
            name, room, unit = report.pick(figure.name), most - values[lever], figure.unit
    rise = with_unit(significant(float(room)), unit)
    return report.say(
        f"已接近理论需要量，重在保持：{name}的增加不得超过 {rise}。",
        f"Close to the least possible, so hold it there. {name} may rise by no more than {rise}.",
    )
