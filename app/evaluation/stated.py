"""The amounts of substances that a year states outside its inventory: figures, ready-made values and the energy list."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from app.editions.edition import OUTPUT, Edition, Field, Row
from app.editions.formula import ENERGY, Formula, solve
from app.editions.reference import TOTAL
from app.editions.vocabulary import WATER_ID, Role, Substance
from app.evaluation.energy import Use
from app.evaluation.measure import formula_values, measure
from app.evaluation.period import Period
from app.quantities.amounts import Amount
from app.quantities.units import KGCE, KJ_PER_KGCE, find_unit
from app.schemas.inventory import Kind
from app.text import Text, text


@dataclass(slots=True)
class Stated:
    """A year's amount of one substance, as one place states it."""

    id: str
    """What it is explained under."""
    name: Text
    substance: Substance
    kind: Kind
    """Of the line that would list it."""
    amount: Amount
    path: str
    source: Literal["figure", "ready_made", "energy"]
    field: Field | None = None
    strength: Fraction | None = None
    """In percent, where the edition asks for a concentration."""
    heating_value: Amount | None = None
    """The plant's own."""
    least: Fraction | None = None
    """The share of it that the chemistry needs."""
    kgce: Fraction | None = None
    exported: bool = False
    role: Role | None = None


def statements(edition: Edition, rows: Mapping[str, Row], period: Period) -> list[Stated]:
    values = {name: given.value for name, given in period.figures.items()}
    found = [
        stated
        for name in edition.figures
        if (given := period.figures.get(name))
        and given.posted
        and (stated := _of_figure(edition, name, values, given.path, "figure"))
    ]
    for row in rows.values():
        if row.id in period.results and OUTPUT in values:
            found += _ready_made(edition, row, period)
    for stated in found:
        if stated.kind == "material" and stated.substance.is_fuel:
            _as_feedstock(edition, rows, period, stated)
    return found + [_of_use(use) for use in (period.energy.uses if period.energy else ())]


def line_kind(substance: Substance, *, raw_material: bool) -> Kind | None:
    if raw_material:
        return "material"
    if substance.family == WATER_ID:
        return "water"
    return "emission" if substance.flow == "emission" else "waste" if substance.waste else None


def _of_figure(
    edition: Edition, name: str, values: Mapping[str, Fraction], path: str, source: Literal["figure", "ready_made"]
) -> Stated | None:
    field = edition.figures[name]
    spec, substance = field.spec, field.substance
    if substance is None or spec.co_product or not (kind := line_kind(substance, raw_material=spec.raw_material)):
        return None
    strength = values.get(edition.concentrations.get(name, ""))
    return Stated(name, spec.name, substance, kind, Amount(values[name], field.unit), path, source, field, strength)


def _ready_made(edition: Edition, row: Row, period: Period) -> Iterator[Stated]:
    """What a value that was posted in place of its figures says of the first that is absent."""
    measures, path = measure(row, period, row.limit), f"/indicators/{row.id}"
    if measures.posted is None or measures.computed or row.spec.direction[0] != "<":
        return
    value = measures.posted.value
    if row.formula is None:
        yield from _per_tonne(edition, row, value * period.figures[OUTPUT].value, path)
        return
    values = with_stand_ins(edition, row.formula, period)
    name = next((each for each in measures.absent if each == ENERGY or edition.figures[each].substance), None)
    amount = solve(row.formula, values, name, value) if name else None
    if name is None or amount is None or amount < 0:
        return
    if name == ENERGY:
        total = edition.vocabulary.by_id[TOTAL]
        yield Stated(TOTAL, total.name, total, "energy", Amount(amount, KGCE), path, "ready_made", kgce=amount)
    elif stated := _of_figure(edition, name, values | {name: amount}, path, "ready_made"):
        yield stated


def with_stand_ins(edition: Edition, formula: Formula, period: Period) -> dict[str, Fraction]:
    """A formula's values, with an absent amount as zero and an absent concentration as pure."""
    strengths = edition.concentrations.values()
    return {name: Fraction(100 if name in strengths else 0) for name in formula.names} | formula_values(formula, period)


def _per_tonne(edition: Edition, row: Row, amount: Fraction, path: str) -> Iterator[Stated]:
    """A row with no formula states an amount if it names its substance and is per tonne of product."""
    top, _, bottom = row.symbol.partition("/")
    if row.spec.substance and bottom == "t" and row.spec.group != "product":
        substance = edition.vocabulary.by_id[row.spec.substance]
        consumed = row.spec.group == "resource" and substance.family != WATER_ID
        if kind := line_kind(substance, raw_material=consumed):
            yield Stated(row.id, substance.name, substance, kind, Amount(amount, find_unit(top)), path, "ready_made")


def _as_feedstock(edition: Edition, rows: Mapping[str, Row], period: Period, stated: Stated) -> None:
    feedstock = edition.spec.feedstock
    if feedstock and feedstock.figure == stated.id:
        given, unit = period.figures[feedstock.heating_value], edition.figures[feedstock.heating_value].unit
        stated.heating_value = Amount(given.value, unit) if given.posted else None
        stated.kgce = stated.amount.number * stated.amount.unit.size * given.value * unit.size / KJ_PER_KGCE
    for row in rows.values():
        if row.minimum and row.formula and stated.id in row.formula.names:
            found = measure(row, period, row.limit).judged
            stated.least = min(row.minimum / found.value, Fraction(1)) if found and found.value > 0 else None


def _of_use(use: Use) -> Stated:
    substance, step = use.meaning.substance, use.step
    kind: Kind = "water" if use.carrier and use.carrier.kind == "water" else "energy"
    own_words = use.meaning.role or not substance.known or substance.name["zh"] in use.posted
    english = f"{use.meaning.role} {substance.name['en'].lower()}" if use.meaning.role else substance.name["en"]
    return Stated(
        substance.id if substance.known and substance.id != substance.family else step["carrier"],
        text(use.posted, english) if own_words else substance.name,
        substance,
        "material" if use.meaning.role == "feedstock" else kind,
        use.amount,
        step["path"],
        "energy",
        heating_value=use.heating_value,
        kgce=abs(use.kgce),
        exported=step["exported"],
        role=use.meaning.role,
    )
