"""All that the checks look at, and the one question that most of them ask: would the row pass with this amount?"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar, TypeVarTuple

from app.editions.edition import OUTPUT, Edition, Row
from app.editions.formula import ENERGY
from app.editions.reference import TOTAL
from app.errors import Remark, remark
from app.evaluation.doubt import Doubt
from app.evaluation.measure import Measure, Measures, meets
from app.evaluation.period import Period
from app.evaluation.stated import Stated, stand_ins
from app.language.bilingual import Text, text, then
from app.lca.facts import Fact, meet
from app.lca.inventory import Study
from app.lca.lines import Entry
from app.quantities.display import beside, significant
from app.quantities.exact import Fraction
from app.quantities.months import Months
from app.schemas.lca import Lca

Number = Fraction | float
T = TypeVar("T")
A = TypeVarTuple("A")
OWN_SHARE = 0.9
"""Lines of which the product bears less are the whole site's, and say nothing of the product's own figures."""


class Restatement(NamedTuple):
    """What another place says of some figures, or of `energy`."""

    changes: Mapping[str, Number]
    reason: Text
    paths: tuple[str, ...]
    of_absence: bool = False


@dataclass(slots=True)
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
    line_months: Mapping[int, Months]
    facts: list[Fact] = field(init=False)
    values: dict[str, Fraction] = field(init=False)
    """For the formulas: the figures, and what ready-made values imply for those that are absent."""
    judged: list[tuple[Row, Measure, Fraction]] = field(init=False)
    """The rows that have a value and a limit."""
    lines: list[Entry] = field(init=False)
    """Those of an itemised inventory, derived ones too."""
    shares: dict[int, float] = field(init=False)
    """The product's share of each line that co-products share."""
    scale: float = field(init=False)
    """The inventory's output over the year's."""
    same_period: bool = field(init=False)
    worked_out: dict[Hashable, Any] = field(init=False, default_factory=dict)
    """What several checks need, kept by `once`."""

    def __post_init__(self) -> None:
        study, lca = self.study, self.lca
        self.facts = study.listing.facts if study else meet(self.stated, ())
        self.values = {name: given.value for name, given in self.period.figures.items()} | {OUTPUT: self.output}
        for each in self.stated:
            if each.source == "ready_made":
                self.values[ENERGY if each.id == TOTAL else each.id] = each.amount.number
        if self.period.energy:
            self.values[ENERGY] = self.period.energy.kgce
        self.judged = [
            (row, found, limit)
            for name, row in self.rows.items()
            if (found := self.measures[name].judged) and (limit := self.limits[name]) is not None
        ]
        self.lines = study.entries if study and lca and not self.says("aggregated") else []
        self.shares = {line: group["share"] for group in (lca["allocation"] if lca else ()) for line in group["lines"]}
        self.scale = float(study.scale) if study else 1.0
        self.same_period = bool(study and study.same_period)

    def once(self, work: Callable[["Case", *A], T], *arguments: *A) -> T:
        if (key := (work, *arguments)) not in self.worked_out:
            self.worked_out[key] = work(self, *arguments)
        found: T = self.worked_out[key]
        return found

    def reporting_years_lines(self) -> "Case | None":
        """The case with the reporting year's lines alone, where several years' inventories are pooled line by line."""
        if self.same_period:
            return None
        years: dict[str, set[int | None]] = {}
        for entry in self.lines:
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

    def are_own(self, lines: Iterable[Entry]) -> bool:
        """Whether lines can state a figure again: they are not derived from it, and are the product's."""
        return not any(entry.derived or self.shares.get(entry.index, 1) < OWN_SHARE for entry in lines)

    def using(self, *names: str) -> list[Row]:
        """The judged rows that any of these figures, or `energy`, goes into."""
        users = (row for name in names for row, _, _ in self.judged if name in _names_in(row))
        return list({row.id: row for row in users}.values())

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
        return row.capped(value)

    def fails(self, row: Row, value: Fraction | None) -> Text | None:
        """If the row would fail with this value, a sentence that says so."""
        limit = self.limits[row.id]
        if value is None or limit is None or meets(row.direction, value, limit):
            return None
        shown = f"{beside(value, limit)} {row.symbol}"
        return text(f"按后者为 {shown}，不符合基准值。", f"By the latter it is {shown}, which fails.")

    def doubts(self, kind: str, other: Restatement, rows: Iterable[Row] | None = None) -> Iterator[Doubt]:
        """One for each row that would fail by the other statement; by default, of all those that its amounts go into."""
        for row in self.using(*other.changes) if rows is None else rows:
            if fails := self.fails(row, self.value(row, other.changes)):
                yield Doubt(kind, row.id, then(other.reason, fails), other.paths, of_absence=other.of_absence)

    def joint_doubts(self, kind: str, others: Sequence[Restatement]) -> Iterator[Doubt]:
        """Terms of one sum may fail it only between them, so each is tried alone and with the rest."""
        together: dict[str, Number] = {}
        for other in others:
            for name, number in other.changes.items():
                together[name] = together.get(name, self.values[name]) + number - self.values[name]
        for other in others:
            yield from self.doubts(kind, other)
            if len(others) > 1:
                yield from self.doubts(kind, other._replace(changes=together), self.using(*other.changes))


def _names_in(row: Row) -> tuple[str, ...]:
    return row.formula.names if row.formula else (row.id,)


def is_off(amount: Number, stated: Number, by: float = 0.01) -> bool:
    return abs(float(amount) - float(stated)) > by * abs(float(stated)) * (1 + 1e-9)


def shown(amount: Number, symbol: str) -> str:
    return f"{significant(float(amount), 6)} {symbol}"


def differs(code: str, path: str, both: Text) -> Remark:
    """The notice of two statements that disagree."""
    return remark(code, path, f"{both['zh']}两者相差超过 1%。", f"{both['en']} They differ by more than 1%.")


def lines_differ(case: Case, path: str, both: Text, *, derivable: bool = True) -> Remark:
    """Whoever has lines derived may think that a typed one adds to them."""
    notice = differs("inventory_differs", path, both)
    if derivable and case.says("from_figures"):
        replaces = text(
            "清单行取代所填的数量，不与之相加；若是另一部分用量，请把合计填入年度数据或能源清单，并删除此行。",
            "A line takes the place of the stated amount, and is not added to it. If it is a further amount, put the total in the figures or the energy list, and delete the line.",
        )
        notice["message"] = then(notice["message"], replaces)
    return notice
