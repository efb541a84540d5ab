"""Which of a formula's figures a plant can move, and how far, to reach a goal."""

import math
from typing import NamedTuple

from app.editions.edition import OUTPUT, Edition
from app.editions.formula import ENERGY, Formula, solve
from app.evaluation.period import Period
from app.quantities.display import rounded
from app.quantities.exact import Fraction


class Step(NamedTuple):
    """One figure, or the energy list's sum, moved to a new value."""

    name: str
    current: Fraction
    target: Fraction


def levers(edition: Edition, formula: Formula, period: Period) -> list[str]:
    """The names that a plant can change. Output, concentrations and heating values only say what the amounts are measured by."""

    def movable(name: str) -> bool:
        spec, given = edition.figures[name].spec, period.figures[name]
        return not (name == OUTPUT or spec.positive or spec.concentration_of or given.below or given.origin != "posted")

    return [name for name in formula.names if name == ENERGY or movable(name)]


def tidy(current: Fraction, exact: Fraction) -> Fraction:
    """`exact`, moved away from `current` to a number that a person would write."""
    power = rounded(abs(current - exact) or exact or Fraction(1), 3).adjusted() - 2
    grain = Fraction(10) ** (min(power, rounded(exact, 4).adjusted() - 3) if exact else power)
    return (math.floor(exact / grain) if exact < current else math.ceil(exact / grain)) * grain


def steps_to(
    formula: Formula, values: dict[str, Fraction], names: list[str], direction: str, goal: Fraction
) -> list[Step] | None:
    if direction in ("<", ">"):  # The goal itself will not do.
        goal += goal / (10_000 if direction == ">" else -10_000)
    solved = {name: found for name in names if (found := solve(formula, values, name, goal)) is not None and found >= 0}
    if solved:
        # What is measured rather than what it is measured against; for a rate, recover more rather than make less;
        # otherwise the smallest change relative to the figure.
        bases = {name for part in formula.denominators for name in part.names}
        name = min(
            solved,
            key=lambda each: (
                each in bases,
                direction[0] != "<" and solved[each] < values[each],
                abs(solved[each] - values[each]) / (abs(values[each]) or 1),
            ),
        )
        return [Step(name, values[name], solved[name] if direction == "=" else tidy(values[name], solved[name]))]
    if direction[0] != "<" or len(names) < 2:
        return None
    # No one term of a sum is enough: scale them all alike.
    try:
        fixed = formula.compute(values | dict.fromkeys(names, Fraction(0)))
        share = (goal - fixed) / (formula.compute(values) - fixed)
    except ZeroDivisionError:
        return None
    return (
        [Step(name, values[name], tidy(values[name], values[name] * share)) for name in names if values[name]]
        if share >= 0
        else None
    )
