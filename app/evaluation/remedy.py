"""What must change for a row to reach a goal: which yearly figure, and by how much."""

import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from app.editions.edition import OUTPUT, Edition, Row
from app.editions.formula import ENERGY, Formula, solve
from app.evaluation.energy import Use
from app.evaluation.measure import Measure, Measures, formula_values
from app.evaluation.period import Period
from app.quantities.display import plain, rounded
from app.schemas.result import FigureChange, Patch, Remedy
from app.text import Text, text

_ENERGY_NAME = text("净能耗", "Net energy")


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


def _tidy(current: Fraction, exact: Fraction) -> Fraction:
    """`exact`, moved away from `current` to a number that a person would write."""
    power = rounded(abs(current - exact) or exact or Fraction(1), 3).adjusted() - 2
    grain = Fraction(10) ** (min(power, rounded(exact, 4).adjusted() - 3) if exact else power)
    return (math.floor(exact / grain) if exact < current else math.ceil(exact / grain)) * grain


def _steps(
    formula: Formula, values: dict[str, Fraction], names: list[str], direction: str, goal: Fraction
) -> list[Step] | None:
    if direction in ("<", ">"):  # The goal itself will not do.
        goal += goal / (10_000 if direction == ">" else -10_000)
    solved = {name: found for name in names if (found := solve(formula, values, name, goal)) is not None and found >= 0}
    if solved:
        # For a rate, recover more rather than make less; otherwise the smallest change relative to the figure.
        name = min(
            solved,
            key=lambda each: (
                direction[0] != "<" and solved[each] < values[each],
                abs(solved[each] - values[each]) / (abs(values[each]) or 1),
            ),
        )
        return [Step(name, values[name], solved[name] if direction == "=" else _tidy(values[name], solved[name]))]
    if direction[0] != "<" or len(names) < 2:
        return None
    # No one term of a sum is enough: scale them all alike.
    try:
        fixed = formula.compute(values | dict.fromkeys(names, Fraction(0)))
        share = (goal - fixed) / (formula.compute(values) - fixed)
    except ZeroDivisionError:
        return None
    return (
        [Step(name, values[name], _tidy(values[name], values[name] * share)) for name in names if values[name]]
        if share >= 0
        else None
    )


class Adviser:
    def __init__(
        self, edition: Edition, rows: Mapping[str, Row], period: Period, measures: Mapping[str, Measures]
    ) -> None:
        self.edition, self.rows, self.period, self.measures = edition, rows, period, measures

    def remedy(self, row: Row, goal: Fraction | None) -> Remedy:
        """What brings the row to `goal`, which for a failed row is its limit."""
        found = self.measures[row.id].judged
        if found is None or goal is None or row.spec.kind == "not_detected":
            return self._finding(row)
        steps = self._steps(row, found, goal)
        if steps is None and found.source == "computed":
            return {
                "message": text(
                    "仅靠调整用量无法达标，请核对产量和各项数据。",
                    "No change of amounts alone reaches the limit. Check the output and the other figures.",
                ),
                "changes": [],
                "patch": [],
            }
        steps = [*(steps or [self._result(row, found, goal)]), *self._partners(row, goal)]
        steps += list(self._feedstock(steps))
        changes = [self._change(step) for step in steps]
        patch = [operation for step in steps for operation in self._patch(step)]
        words = [_worded(step, change) for step, change in zip(steps, changes, strict=True)]
        if finer := self._finer_limits(found, goal):
            patch += [_replace(self.period.figures[name].path, f"<{plain(limit)}") for name, limit in finer.items()]
            limit = f"{plain(min(finer.values()))} {row.symbol}"
            words.append(
                text(
                    f"未检出项改用检出限不高于 {limit} 的方法",
                    f"test the non-detects with a detection limit of {limit} or less",
                )
            )
        en = "; ".join(each["en"] for each in words)
        return {
            "message": text("；".join(each["zh"] for each in words) + "。", f"{en[:1].upper()}{en[1:]}."),
            "changes": changes,
            "patch": patch,
        }

    def _finding(self, row: Row) -> Remedy:
        if row.spec.kind == "not_detected":
            message, value = (
                text("消除该物质后重新检测。", "Remove the substance, then test again."),
                f"<{row.spec.detection_limit}" if row.spec.detection_limit else "ND",
            )
            return {"message": message, "changes": [], "patch": [_replace(f"/indicators/{row.id}", value)]}
        message = text("整改至符合要求，再按新的检测或核查结论填报。", "Put it right, then post the new finding.")
        return {"message": message, "changes": [], "patch": [_replace(f"/indicators/{row.id}", True)]}

    def _finer_limits(self, found: Measure, goal: Fraction) -> dict[str, Fraction]:
        """New detection limits for a formula's non-detects, if the present ones are unknown or use up half the goal."""
        if found.source != "computed" or (
            all(each.value for each in found.non_detects) and (found.value - found.floor) * 2 <= goal
        ):
            return {}
        limit = _tidy(goal, goal / (10 * len(found.non_detects)))
        return {
            name: limit
            for name, given in self.period.figures.items()
            if given in found.non_detects and not 0 < given.value <= limit
        }

    def _steps(self, row: Row, found: Measure, goal: Fraction) -> list[Step] | None:
        if found.source != "computed" or row.formula is None:
            return None
        values = formula_values(row.formula, self.period) | self._finer_limits(found, goal)
        return _steps(row.formula, values, levers(self.edition, row.formula, self.period), row.spec.direction, goal)

    def _result(self, row: Row, found: Measure, goal: Fraction) -> Step:
        target = goal + goal / {"<": -1000, ">": 1000}[row.spec.direction] if row.spec.direction in ("<", ">") else goal
        return Step(f"/indicators/{row.id}", found.value, target)

    def _partners(self, row: Row, goal: Fraction) -> Iterator[Step]:
        """Where rows must add up to a minimum, less of one takes more of another."""
        others = [name for name in (row.spec.minimum.sum_of if row.spec.minimum else ()) if name != row.id]
        found = [measure for name in others if (measure := self.measures[name].judged)]
        if row.minimum is None or not found or len(found) < len(others):
            return
        lacking, partner = row.minimum - goal - sum(each.value for each in found), self.rows[others[0]]
        if lacking <= 0:
            return
        if found[0].source == "computed" and partner.formula:
            names = levers(self.edition, partner.formula, self.period)
            yield from (
                _steps(
                    partner.formula, formula_values(partner.formula, self.period), names, ">=", found[0].value + lacking
                )
                or ()
            )
        else:
            yield Step(f"/indicators/{partner.id}", found[0].value, _tidy(found[0].value, found[0].value + lacking))

    def _change(self, step: Step) -> FigureChange:
        name = step.name.rpartition("/")[2]
        if step.name == ENERGY:
            path, label, unit = "/energy", _ENERGY_NAME, "kgce"
        elif step.name == name:
            path, label, unit = (
                f"/figures/{name}",
                self.edition.figures[name].spec.name,
                self.edition.figures[name].spec.unit,
            )
        else:
            path, label, unit = step.name, self.rows[name].spec.name, self.rows[name].symbol
        return {
            "id": name,
            "name": label,
            "path": path,
            "unit": unit,
            "current": float(step.current),
            "target": float(step.target),
            "change": float(step.target - step.current),
        }

    def _patch(self, step: Step) -> Iterator[Patch]:
        if step.name != ENERGY:
            yield _replace(step.name if step.name.startswith("/") else f"/figures/{step.name}", plain(step.target))
            return
        uses, share = self._energy_cut(step)
        for use in uses:
            yield _replace(
                f"{use.step['path']}/amount",
                f"{plain(_tidy(use.amount.number, use.amount.number * share))} {use.amount.unit.symbol}",
            )

    def _energy_cut(self, step: Step) -> tuple[list[Use], Fraction]:
        """The entries to scale alike, and by how much. Feedstock is spared where the rest can bear the cut."""
        feedstock, cut = self.edition.spec.feedstock, step.current - step.target
        used = [use for use in (self.period.energy.uses if self.period.energy else ()) if use.kgce > 0]
        others = [use for use in used if not (feedstock and use.step["carrier"] in feedstock.carriers)]
        used = others if sum(use.kgce for use in others) > cut else used
        return used, 1 - cut / (sum(use.kgce for use in used) or 1)

    def _feedstock(self, steps: list[Step]) -> Iterator[Step]:
        """Where the list's feedstock must be cut, the figure that states it follows."""
        feedstock = self.edition.spec.feedstock
        if feedstock is None or feedstock.figure not in self.period.figures:
            return
        figure = self.period.figures[feedstock.figure].value
        for uses, share in (self._energy_cut(step) for step in steps if step.name == ENERGY):
            if figure and any(use.step["carrier"] in feedstock.carriers for use in uses):
                yield Step(feedstock.figure, figure, _tidy(figure, figure * share))


def _replace(path: str, value: str | bool) -> Patch:
    return {"op": "replace", "path": path, "value": value}


def _worded(step: Step, change: FigureChange) -> Text:
    name, unit = change["name"], change["unit"]
    by, to = plain(Fraction(rounded(abs(step.target - step.current), 7))), plain(step.target)
    zh, en = ("减少", "cut") if step.target < step.current else ("增加", "raise")
    label = name["en"] if name["en"][1:2].isupper() else name["en"][:1].lower() + name["en"][1:]
    return text(f"{name['zh']}{zh} {by} {unit}（至 {to} {unit}）", f"{en} {label} by {by} {unit}, to {to} {unit}")
