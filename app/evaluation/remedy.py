"""What must change for rows to reach their goals together: which yearly figures, and by how much."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from app.editions.edition import Edition, Row
from app.editions.formula import ENERGY, Formula
from app.evaluation import remedy_messages as messages
from app.evaluation.energy import Use
from app.evaluation.levers import Step, levers, steps_to, tidy
from app.evaluation.measure import Measure, Measures, as_counted, formula_values, meets, per_detection_limit
from app.evaluation.period import Period
from app.language.bilingual import text
from app.quantities.display import plain
from app.quantities.exact import Fraction
from app.schemas.result import FigureChange, Patch, Remedy

_ENERGY_NAME = text("净能耗", "Net energy")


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

    def remedy(self, row: Row, goal: Fraction) -> Remedy:
        """For a goal inside the row's limit, which it is enough to reach even if the limit is strict."""
        return self._remedy(row, goal) if self._move(row, f"{row.direction[0]}=", goal) else self._finding(row)

    def plan(self, goals: Mapping[str, Fraction | None]) -> dict[str, Remedy]:
        """What brings each row to its goal, which for a failed row is its limit. A later plan builds on this one."""
        # Cuts come first, since they may mend a rate or the energy too.
        rows = sorted(
            (self.rows[name] for name in goals),
            key=lambda row: (row.direction[0] == ">", bool(row.formula and ENERGY in row.formula.names)),
        )
        reached = {row.id for row in rows if self._move(row, row.direction, goals[row.id])}
        return {row.id: self._remedy(row, goals[row.id]) if row.id in reached else self._finding(row) for row in rows}

    def _values(self, formula: Formula) -> dict[str, Fraction]:
        """As the plan has left them."""
        values = formula_values(formula, self.period)
        if ENERGY in values:
            values[ENERGY] -= sum(use.kgce * (1 - self._shares[use.step["path"]]) for use in self._uses)
        return values | {name: step.target for name, step in self._moved.items() if name in values and name != ENERGY}

    def _move(self, row: Row, direction: str, goal: Fraction | None) -> bool:
        """Whether amounts can bring the row to its goal."""
        found = self.measures[row.id].judged
        if found is None or goal is None or row.kind == "not_detected" or _is_unsolved(row):
            return False
        if self.period.results.get(row.id) is False:  # It is the finding that fails it.
            return False
        steps: list[Step] | None = [self._result(row, found, direction, goal)]
        if found.source == "computed" and row.formula:
            values = as_counted(found, self._values(row.formula) | self._finer_limits(row, found, goal))
            with suppress(ZeroDivisionError):
                if meets(direction, row.formula.compute(values), goal):
                    return True
            steps = steps_to(row.formula, values, levers(self.edition, row.formula, self.period), direction, goal)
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
                self._record(row, Step(name, figure, tidy(figure, figure * share)))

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
                shared.append(Step(ENERGY, before, tidy(after + 1, after)))
        patch = [operation for step in (*own, *shared) for operation in self._patch(step)]
        words = [messages.moved(step, self._change(step)) for step in own]
        if finer := self._finer_limits(row, found, goal):
            patch += [_replace(self.period.figures[name].path, f"<{plain(limit)}") for name, limit in finer.items()]
            words.append(messages.finer_method(min(finer.values()), self.edition.figures[next(iter(finer))].spec.unit))
        others = dict.fromkeys(name for step in shared for name in self._movers.get(step.name, ()))
        return {
            "message": messages.together(words, [self.rows[name].spec.name for name in others]),
            "changes": [self._change(step) for step in (*own, *shared)],
            "patch": patch,
        }

    def _finding(self, row: Row) -> Remedy:
        """For a row that no change of amounts brings to its goal."""
        path, found = f"/indicators/{row.id}", self.measures[row.id].judged
        if _is_unsolved(row):
            message, patch = messages.goal_restated(row), []
        elif row.kind == "not_detected":
            result = f"<{row.spec.detection_limit}" if row.spec.detection_limit else "ND"
            message, patch = messages.REMOVE_SUBSTANCE, [_replace(path, result)]
        elif found and found.source == "computed" and self.period.results.get(row.id) is not False:
            message, patch = messages.OUT_OF_REACH, []
        else:
            message, patch = messages.PUT_RIGHT, [_replace(path, True)]
        return {"message": message, "changes": [], "patch": patch}

    def _finer_limits(self, row: Row, found: Measure, goal: Fraction) -> dict[str, Fraction]:
        """New detection limits for a formula's non-detects, if the present ones are unknown or use up half the goal."""
        if found.source != "computed" or (
            all(each.value for each in found.non_detects) and (found.value - found.floor) * 2 <= goal
        ):
            return {}
        most = goal / abs(per_detection_limit(self.edition, row, found, self.period)[0])
        limit = tidy(most * len(found.non_detects), most / 10)
        return {
            name: limit
            for name, given in self.period.figures.items()
            if given in found.non_detects and not 0 < given.value <= limit
        }

    def _result(self, row: Row, found: Measure, direction: str, goal: Fraction) -> Step:
        target = goal + goal / {"<": -1000, ">": 1000}[direction] if direction in ("<", ">") else goal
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
            yield from steps_to(formula, self._values(formula), names, ">=", first + lacking) or ()
        else:
            yield Step(f"/indicators/{partner.id}", first, tidy(first, first + lacking))

    def _change(self, step: Step) -> FigureChange:
        name = step.name.rpartition("/")[2]
        if step.name == ENERGY:
            path, label, unit = "/energy", _ENERGY_NAME, "kgce"
        elif step.name == name:
            spec = self.edition.figures[name].spec
            path, label, unit = f"/figures/{name}", spec.name, spec.unit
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
                amount = tidy(use.amount.number, use.amount.number * share)
                yield _replace(f"{use.step['path']}/amount", f"{plain(amount)} {use.amount.unit.symbol}")


def _replace(path: str, value: str | bool) -> Patch:
    return {"op": "replace", "path": path, "value": value}


def _is_unsolved(row: Row) -> bool:
    """Whether no one number is the goal for its results."""
    return bool(row.wanted or row.sum_of_samples)
