"""What must change for rows to reach their goals together: which yearly figures, and by how much."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from app.editions.edition import OUTPUT, Edition, Row
from app.editions.formula import ENERGY, Formula, solve
from app.evaluation.energy import Use
from app.evaluation.measure import Measure, Measures, formula_values, meets
from app.evaluation.period import Period
from app.language.bilingual import Text, joined, text
from app.quantities.display import plain, rounded
from app.schemas.result import FigureChange, Patch, Remedy

DECIBELS = "dB(A)"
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
    """Makes one plan. Each row starts from what the rows before it have moved, and a figure ends with one target."""

    def __init__(
        self, edition: Edition, rows: Mapping[str, Row], period: Period, measures: Mapping[str, Measures]
    ) -> None:
        self.edition, self.rows, self.period, self.measures = edition, rows, period, measures
        self._moved: dict[str, Step] = {}
        self._movers: dict[str, list[str]] = {}
        """The rows for whose sake each was moved."""
        self._uses = [use for use in (period.energy.uses if period.energy else ()) if use.kgce > 0]
        self._shares = {use.step["path"]: Fraction(1) for use in self._uses}
        """What is left of each entry of the energy list."""
        feedstock = edition.spec.feedstock
        self._feedstock = feedstock.figure if feedstock else None
        self._fed = [use for use in self._uses if feedstock and use.step["carrier"] in feedstock.carriers]

    def remedy(self, row: Row, goal: Fraction | None) -> Remedy:
        return self.plan({row.id: goal})[row.id]

    def plan(self, goals: Mapping[str, Fraction | None]) -> dict[str, Remedy]:
        """What brings each row to its goal, which for a failed row is its limit. A later plan builds on this one."""
        # Cuts come first, since they may mend a rate or the energy too.
        rows = sorted(
            (self.rows[name] for name in goals),
            key=lambda row: (row.spec.direction[0] == ">", bool(row.formula and ENERGY in row.formula.names)),
        )
        reached = {row.id for row in rows if self._move(row, goals[row.id])}
        plan = {row.id: _restated(row) for row in rows if _is_unsolved(row)}
        return plan | {
            row.id: self._remedy(row, goals[row.id]) if row.id in reached else self._finding(row)
            for row in rows
            if row.id not in plan
        }

    def _values(self, formula: Formula) -> dict[str, Fraction]:
        """As the plan has left them."""
        values = formula_values(formula, self.period)
        if ENERGY in values:
            values[ENERGY] -= sum(use.kgce * (1 - self._shares[use.step["path"]]) for use in self._uses)
        return values | {name: step.target for name, step in self._moved.items() if name in values and name != ENERGY}

    def _move(self, row: Row, goal: Fraction | None) -> bool:
        """Whether amounts can bring the row to its goal."""
        found = self.measures[row.id].judged
        if found is None or goal is None or row.spec.kind == "not_detected" or _is_unsolved(row):
            return False
        steps: list[Step] | None = [self._result(row, found, goal)]
        if found.source == "computed" and row.formula:
            values = self._values(row.formula) | self._finer_limits(found, goal)
            with suppress(ZeroDivisionError):
                if meets(row.spec.direction, row.formula.compute(values), goal):
                    return True
            steps = _steps(
                row.formula, values, levers(self.edition, row.formula, self.period), row.spec.direction, goal
            )
        if steps is None:
            return False
        for step in (*steps, *self._partners(row, goal)):
            self._record(row, step)
            if step.name == ENERGY:
                self._cut_energy(row, step.current - step.target)
            elif step.name == self._feedstock and step.current:
                for use in self._fed:
                    self._shares[use.step["path"]] *= step.target / step.current
        return True

    def _record(self, row: Row, step: Step) -> None:
        self._moved[step.name] = self._moved.get(step.name, step)._replace(target=step.target)
        self._movers.setdefault(step.name, []).append(row.id)

    def _cut_energy(self, row: Row, cut: Fraction) -> None:
        """The same share off each entry. Feedstock is spared where the rest can bear the cut; if not, its figure follows."""

        def left(uses: list[Use]) -> Fraction:
            return Fraction(sum(use.kgce * self._shares[use.step["path"]] for use in uses))

        others = [use for use in self._uses if use not in self._fed]
        spared = left(others) > cut
        uses = others if spared else self._uses
        share = 1 - cut / (left(uses) or 1)
        for use in uses:
            self._shares[use.step["path"]] *= share
        if not spared and self._fed and (name := self._feedstock) and name in self.period.figures:
            figure = self._moved[name].target if name in self._moved else self.period.figures[name].value
            if figure:
                self._record(row, Step(name, figure, _tidy(figure, figure * share)))

    def _remedy(self, row: Row, goal: Fraction | None) -> Remedy:
        """With the other rows' changes that it relies on, so that its patch is enough by itself."""
        found = self.measures[row.id].judged
        assert found is not None
        assert goal is not None
        formula = row.formula if found.source == "computed" else None
        names = {*formula.names} if formula else set()
        if ENERGY in names and self._fed and self._feedstock:
            names.add(self._feedstock)
        own = [step for name, step in self._moved.items() if row.id in self._movers[name]]
        own.sort(key=lambda step: step.name != ENERGY)
        shared = [step for name, step in self._moved.items() if name in names and step not in own]
        if formula and ENERGY in names:
            before, after = formula_values(formula, self.period)[ENERGY], self._values(formula)[ENERGY]
            own = [step._replace(current=before) if step.name == ENERGY else step for step in own]
            if after < before and ENERGY not in self._moved:
                shared.append(Step(ENERGY, before, _tidy(after + 1, after)))
        patch = [operation for step in (*own, *shared) for operation in self._patch(step)]
        words = [_worded(step, self._change(step)) for step in own]
        if finer := self._finer_limits(found, goal):
            patch += [_replace(self.period.figures[name].path, f"<{plain(limit)}") for name, limit in finer.items()]
            limit = f"{plain(min(finer.values()))} {row.symbol}"
            words.append(
                text(
                    f"未检出项改用检出限不高于 {limit} 的方法",
                    f"test the non-detects with a detection limit of {limit} or less",
                )
            )
        others = dict.fromkeys(name for step in shared for name in self._movers.get(step.name, ()))
        return {
            "message": _message(words, [self.rows[name].spec.name for name in others]),
            "changes": [self._change(step) for step in (*own, *shared)],
            "patch": patch,
        }

    def _finding(self, row: Row) -> Remedy:
        if row.spec.kind == "not_detected":
            message, value = (
                text("消除该物质后重新检测。", "Remove the substance, then test again."),
                f"<{row.spec.detection_limit}" if row.spec.detection_limit else "ND",
            )
            return {"message": message, "changes": [], "patch": [_replace(f"/indicators/{row.id}", value)]}
        if (found := self.measures[row.id].judged) and found.source == "computed":
            message = text(
                "仅靠调整用量无法达标。请核对产量和各项数据。",
                "No change of amounts alone reaches the limit. Check the output and the other figures.",
            )
            return {"message": message, "changes": [], "patch": []}
        message = text("整改至符合要求后重新检测或核查。", "Put it right, then test or inspect again.")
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

    def _result(self, row: Row, found: Measure, goal: Fraction) -> Step:
        target = goal + goal / {"<": -1000, ">": 1000}[row.spec.direction] if row.spec.direction in ("<", ">") else goal
        return Step(f"/indicators/{row.id}", found.value, target)

    def _partners(self, row: Row, goal: Fraction) -> Iterator[Step]:
        """Where rows must add up to a minimum, less of one takes more of another."""
        others = [name for name in (row.spec.minimum.sum_of if row.spec.minimum else ()) if name != row.id]
        found = [measure for name in others if (measure := self.measures[name].judged)]
        if row.minimum is None or not found or len(found) < len(others):
            return
        partner, first = self.rows[others[0]], found[0].value
        formula = partner.formula if found[0].source == "computed" else None
        if formula:
            first = formula.compute(self._values(formula))
        elif moved := self._moved.get(f"/indicators/{partner.id}"):
            first = moved.target
        lacking = row.minimum - goal - first - sum(each.value for each in found[1:])
        if lacking <= 0:
            return
        if formula:
            names = levers(self.edition, formula, self.period)
            yield from _steps(formula, self._values(formula), names, ">=", first + lacking) or ()
        else:
            yield Step(f"/indicators/{partner.id}", first, _tidy(first, first + lacking))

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
        for use in self._uses:
            if (share := self._shares[use.step["path"]]) != 1:
                amount = _tidy(use.amount.number, use.amount.number * share)
                yield _replace(f"{use.step['path']}/amount", f"{plain(amount)} {use.amount.unit.symbol}")


def _message(words: list[Text], others: list[Text]) -> Text:
    """`others` are the rows whose changes come first."""
    zh, en, names = "；".join(each["zh"] for each in words), "; ".join(each["en"] for each in words), joined(others)
    if not others:
        return text(f"{zh}。", f"{en[:1].upper()}{en[1:]}.")
    if not words:
        return text(
            f"随“{names['zh']}”的改进即可达到，无需另作改变。",
            f"The change for “{names['en']}” is enough for this too.",
        )
    return text(f"连同“{names['zh']}”的改进，{zh}。", f"With the change for “{names['en']}”, {en}.")


def _replace(path: str, value: str | bool) -> Patch:
    return {"op": "replace", "path": path, "value": value}


def _worded(step: Step, change: FigureChange) -> Text:
    name, unit = change["name"], change["unit"]
    by, to = plain(Fraction(rounded(abs(step.target - step.current), 7))), plain(step.target)
    zh, en = ("减少", "cut") if step.target < step.current else ("增加", "raise")
    label = name["en"] if name["en"][1:2].isupper() else name["en"][:1].lower() + name["en"][1:]
    if unit == DECIBELS:  # A difference of levels is no amount to cut.
        return text(f"{name['zh']}降至 {to} {unit} 或以下", f"bring {label} down to {to} {unit} or less")
    return text(f"{name['zh']}{zh} {by} {unit}（至 {to} {unit}）", f"{en} {label} by {by} {unit}, to {to} {unit}")


def _is_unsolved(row: Row) -> bool:
    """Whether no one number is the goal for its results."""
    return bool(row.wanted or row.spec.sum_of_samples)


def _restated(row: Row) -> Remedy:
    if row.spec.sum_of_samples and row.limit is not None:
        most = f"{row.spec.direction.replace('<=', '≤')} {plain(row.limit)} {row.symbol}"
        return {
            "message": text(f"各结果之和须 {most}。", f"The sum of the results must be {most}."),
            "changes": [],
            "patch": [],
        }
    wanted = f"{row.wanted} {row.symbol if row.symbol != '1' else ''}".strip()
    return {"message": text(f"结果须为 {wanted}。", f"The result must be {wanted}."), "changes": [], "patch": []}
