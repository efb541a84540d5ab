"""All that the checks look at, and the one question that most of them ask: would the row pass with this amount?"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

from app.editions.edition import OUTPUT, Edition, Row
from app.editions.formula import ENERGY
from app.editions.reference import TOTAL
from app.errors import Remark
from app.evaluation.measure import Measure, Measures, meets
from app.evaluation.period import Period
from app.evaluation.stated import Stated, stand_ins
from app.language.bilingual import Text, text
from app.lca.facts import Fact, meet
from app.lca.inventory import Study
from app.lca.lines import Entry
from app.quantities.display import beside, significant
from app.quantities.months import Months
from app.schemas.lca import Lca

Number = Fraction | float


@dataclass
class Case:
    edition: Edition
    year: int
    rows: Mapping[str, Row]
    limits: Mapping[str, Fraction | None]
    measures: Mapping[str, Measures]
    period: Period
    base: Period | None
    base_measures: Mapping[str, Measures]
    stated: list[Stated]
    output: Fraction
    """What `stated` is for: 1 t where the request gives no output."""
    study: Study | None
    lca: Lca | None
    notices: list[Remark]
    line_months: Mapping[int, Months] = field(default_factory=dict)

    @cached_property
    def facts(self) -> list[Fact]:
        return self.study.listing.facts if self.study else meet(self.stated, ())

    @cached_property
    def values(self) -> dict[str, Fraction]:
        """For the formulas: the figures, and what ready-made values imply for those that are absent."""
        values = {name: given.value for name, given in self.period.figures.items()} | {OUTPUT: self.output}
        for each in self.stated:
            if each.source == "ready_made":
                values[ENERGY if each.id == TOTAL else each.id] = each.amount.number
        if self.period.energy:
            values[ENERGY] = self.period.energy.kgce
        return values

    @cached_property
    def lines(self) -> list[Entry]:
        """Those of an itemised inventory, derived ones too."""
        return self.study.entries if self.study and self.lca and not self.says("aggregated") else []

    @cached_property
    def shares(self) -> dict[int, float]:
        """The product's share of each line that co-products share."""
        return {
            line: group["share"] for group in (self.lca["allocation"] if self.lca else ()) for line in group["lines"]
        }

    @cached_property
    def scale(self) -> float:
        """The inventory's output over the year's."""
        return float(self.study.scale) if self.study else 1.0

    @cached_property
    def same_period(self) -> bool:
        return bool(self.study and self.study.same_period)

    def reporting_years_lines(self) -> "Case | None":
        """The case with the reporting year's lines alone, where several years' inventories are pooled line by line."""
        years: dict[str, set[int | None]] = {}
        for entry in () if self.same_period else self.lines:
            years.setdefault(entry.substance.family, set()).add(entry.line.get("year"))
        yearly = {family for family, listed in years.items() if len(listed) > 1 and None not in listed}
        lines = [each for each in self.lines if each.substance.family in yearly and each.line.get("year") == self.year]
        if not lines:
            return None
        case = replace(self, notices=[])
        case.lines, case.facts, case.scale, case.same_period = lines, meet(self.stated, lines), 1.0, True
        return case

    def says(self, switch: str) -> bool:
        return bool(self.study and self.study.inventory.get(switch))

    @cached_property
    def judged(self) -> list[tuple[Row, Measure, Fraction]]:
        """The rows that have a value and a limit."""
        return [
            (row, found, limit)
            for name, row in self.rows.items()
            if (found := self.measures[name].judged) and (limit := self.limits[name]) is not None
        ]

    @cached_property
    def _by_name(self) -> dict[str, list[Row]]:
        users: dict[str, list[Row]] = {}
        for row, _, _ in self.judged:
            for name in row.formula.names if row.formula else (row.id,):
                users.setdefault(name, []).append(row)
        return users

    def using(self, *names: str) -> list[Row]:
        """The judged rows that any of these figures, or `energy`, goes into."""
        return list({row.id: row for name in names for row in self._by_name.get(name, ())}.values())

    def value(self, row: Row, changes: Mapping[str, Number]) -> Fraction | None:
        """A row's value with other amounts; None if it has none."""
        values = self.values | {name: Fraction(number) for name, number in changes.items()}
        if row.formula is None:
            return values[row.id] / self.output if row.id in values else None
        if self.measures[row.id].computed is None:
            if self.measures[row.id].zero_denominator or not any(
                each.path == f"/indicators/{row.id}" for each in self.stated
            ):
                return None  # A ready-made value that implies no amounts, such as a rate.
            values = stand_ins(self.edition, row.formula, self.output) | values
        try:
            value = row.formula.compute(values)
        except ZeroDivisionError:
            return None
        return min(value, Fraction(100)) if row.spec.rate else value

    def failing(self, changes: Mapping[str, Number]) -> Iterator[tuple[Row, Text]]:
        """The rows that would fail with other amounts, each with the end of a sentence that says so."""
        for row in self.using(*changes):
            value = self.value(row, changes)
            if value is not None and (words := self.fails(row, value)):
                yield row, words

    def fails(self, row: Row, value: Fraction) -> Text | None:
        limit = self.limits[row.id]
        if limit is None or meets(row.spec.direction, value, limit):
            return None
        shown = f"{beside(value, limit)} {row.symbol}"
        return text(f"按后者为 {shown}，不符合基准值。", f"By the latter it is {shown}, which fails.")


def is_off(amount: Number, stated: Number, by: float = 0.01) -> bool:
    return abs(float(amount) - float(stated)) > by * abs(float(stated)) * (1 + 1e-9)


def shown(amount: Number, symbol: str) -> str:
    return f"{significant(float(amount), 6)} {symbol}"


def is_yearly(edition: Edition, row: Row) -> bool:
    """Whether a row is worked out from yearly amounts, as against test results."""
    names = row.formula.names if row.formula else ()
    return bool(names) and not any(name != ENERGY and edition.figures[name].spec.test_result for name in names)
