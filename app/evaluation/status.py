"""Decides whether a row passes or fails, on exact values, or else what it wants. The first rule that applies decides."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from app.editions.edition import Edition, Row
from app.editions.formula import ENERGY, Formula
from app.evaluation import wants
from app.evaluation.figures import Given
from app.evaluation.measure import Measure, Measures, formula_values, meets, per_detection_limit
from app.evaluation.months import lacks_of
from app.evaluation.period import OwnLimit, Period
from app.evaluation.wants import Want
from app.language.placeholders import says_something
from app.quantities.exact import Fraction
from app.quantities.results import may_equal


class Unless(NamedTuple):
    """A status that stands unless a doubt about the row does."""

    status: Literal["pass", "fail", "not_applicable"]


Settled = Literal["pass", "fail", "not_applicable"] | list[Want]
"""A row that wants something is `missing`."""
Outcome = Settled | Unless


@dataclass(slots=True)
class Rules:
    edition: Edition
    period: Period
    site_limits: Mapping[str, OwnLimit]
    declared_away: Collection[str]
    """The rows that a declaration makes not applicable."""
    explanations: Mapping[str, str]

    def outcome(self, row: Row, measures: Measures, limit: Fraction | None) -> Outcome:
        finding, found, own = self.period.results.get(row.id), measures.judged, self.site_limits.get(row.id)
        if not row.applies:
            return "not_applicable"
        if finding is False:
            return "fail"
        if finding is True and (found is None or limit is None):  # It does not outweigh figures that have a limit.
            return "pass"
        if found is None:
            return self._without_value(row, measures)
        if own and not says_something(own.source):
            return [wants.site_limit_source(row, own.source)]
        if limit is None:
            return [wants.site_limit(row)]
        if row.sum_of_samples not in (None, len(found.inputs)):
            return [wants.all_samples(row, len(found.inputs))]
        if row.kind == "not_detected":
            return _of_absent_substance(row, found)
        return self._against_limit(row, found, limit)

    def _against_limit(self, row: Row, found: Measure, limit: Fraction) -> Outcome:
        direction, lower = ">=" if found.bound == ">" else row.direction, row.lower_limit
        if lower is not None and found.value < lower:
            return "fail"
        if not meets(direction, found.floor, limit):
            bounds = _undecided(row, found, limit)
            return [wants.measured_values(row, bounds)] if bounds else Unless("fail")
        if found.non_detects and not _fine_enough(direction, found, limit):
            return [wants.finer_tests(row, found.non_detects, *self._detection_limit_needed(row, found, limit))]
        return Unless("pass")

    def _detection_limit_needed(self, row: Row, found: Measure, limit: Fraction) -> tuple[Fraction, str]:
        """That at which the row would pass as counted, and its unit. A result's is never above the row's own limit."""
        gain, unit = per_detection_limit(self.edition, row, found, self.period)
        room = (limit - found.floor) / gain
        if found.source == "computed" or row.sum_of_samples:
            return room, unit
        return min(limit, room) if row.samples == "mean" else limit, unit

    def _without_value(self, row: Row, measures: Measures) -> Outcome:
        if waiting := self._short_of_months(row, measures):
            return waiting
        if row.id in self.declared_away:
            return Unless("not_applicable")
        if measures.zero_denominator and row.formula:
            return self._over_zero(row, row.formula)
        if measures.absent:
            return [self._figures(measures.absent)]
        return [wants.result(row)]

    def _over_zero(self, row: Row, formula: Formula) -> Outcome:
        if below := [self.period.figures[name] for name in row.results if self.period.figures[name].below]:
            return [wants.no_quotient(row, below)]
        values = formula_values(formula, self.period)
        if _has_numerator(formula, values):
            return [wants.denominator(self.edition, next(name for name in values if not values[name]))]
        if says_something(self.explanations.get(row.id), of_absence=True):
            return Unless("not_applicable")
        return [wants.reason_for_none(row)]

    def _short_of_months(self, row: Row, measures: Measures) -> list[Want]:
        """The months that its figures lack, with the figures that have none yet; or those that its ready-made value lacks."""
        lacking = self.period.sums.lacking
        if lacks := lacks_of(lacking, map(self._asked_for, measures.absent)):
            begun = set(filter(None, map(self._alternative, lacking)))
            unposted = [
                name
                for name in measures.absent
                if self._asked_for(name) not in lacking and self._alternative(name) not in begun
            ]
            return [wants.months(row, lacks), *([self._figures(unposted)] if unposted else ())]
        lacks = lacks_of(lacking, [f"/indicators/{row.id}"])
        return [wants.months(row, lacks)] if lacks else []

    def _figures(self, absent: Sequence[str]) -> Want:
        one_of = list(filter(self._alternative, absent))
        return wants.figures(self.edition, dict.fromkeys(map(self._asked_for, absent)), one_of)

    def _alternative(self, name: str) -> str | None:
        figure = self.edition.figures.get(name)
        return figure.spec.alternative if figure else None

    def _asked_for(self, name: str) -> str:
        """A figure that defaults to another is not asked for, unless some months have it."""
        if name == ENERGY or name in self.period.sums.lacking:
            return name
        return self.edition.figures[name].spec.default_from or name


def _undecided(row: Row, found: Measure, limit: Fraction) -> list[Given]:
    """Of a row that falls short: the lower bounds that might be enough if they were measured."""
    if row.samples == "mean":
        return [each for each in found.inputs if each.bound]
    short = [each for each in found.inputs if not meets(row.direction, each.value, limit)]
    return short if all(each.bound for each in short) else []


def _of_absent_substance(row: Row, found: Measure) -> Outcome:
    coarsest = Fraction(row.spec.detection_limit) if row.spec.detection_limit else None
    if found.floor:
        return "fail"
    if zeros := [result for result in found.inputs if not result.below]:
        return [wants.non_detects(row, zeros)]
    if coarsest is not None and not all(0 < result.value <= coarsest for result in found.inputs):
        return [wants.finer_tests(row, found.non_detects, coarsest, row.symbol)]
    return "pass"


def _fine_enough(direction: str, found: Measure, limit: Fraction) -> bool:
    """Whether a row passes with its non-detects as counted. What is below 1 meets even the strict limit < 1."""
    if not all(each.value and (each.value <= limit or found.source == "computed") for each in found.non_detects):
        return False
    if direction == "<" and not any(may_equal(each.posted or "") for each in found.non_detects):
        direction = "<="
    return meets(direction, found.value, limit)


def _has_numerator(formula: Formula, values: Mapping[str, Fraction]) -> bool:
    """Whether a formula that divides by zero has something above the line: it then grows without bound near zero."""
    try:
        return abs(formula.compute({name: value or Fraction(1, 10**200) for name, value in values.items()})) > 10**100
    except ZeroDivisionError:
        return False
