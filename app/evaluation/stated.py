"""The amounts of substances that a year states outside its inventory: figures, ready-made values and the energy list."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from app.editions.edition import OUTPUT, Edition, Field, Row
from app.editions.formula import ENERGY, Formula, solve
from app.editions.reference import TOTAL
from app.editions.vocabulary import WATER_ID, Role, Substance
from app.evaluation.energy import Use
from app.evaluation.measure import formula_values, measure
from app.evaluation.period import Period
from app.language.bilingual import Text, text
from app.quantities.amounts import Amount
from app.quantities.exact import Fraction
from app.quantities.units import KGCE, KJ_PER_KGCE, find_unit, ratio
from app.schemas.inventory import Kind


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


def statements(edition: Edition, rows: Mapping[str, Row], period: Period, output: Fraction) -> list[Stated]:
    """`output` is what ready-made values are multiplied by. An alternative that is omitted states zero."""
    values = {name: given.value for name, given in period.figures.items()}
    found = [
        stated
        for name in edition.figures
        if (given := period.figures.get(name))
        and given.origin in ("posted", "alternative")
        and (stated := _of_figure(edition, name, values, given.path, "figure"))
    ]
    for row in rows.values():
        if row.results and row.substance and (load := measure(row, period, row.limit).judged):
            found += _per_tonne(edition, row, load.floor * output, f"/indicators/{row.id}")
        elif row.id in period.results and (row.formula or row.substance):
            found += _ready_made(edition, row, period, output)
    for stated in found:
        if stated.kind == "material" and stated.substance.is_fuel:
            _as_feedstock(edition, rows, period, stated)
    return found + [_of_use(use) for use in (period.energy.uses if period.energy else ())]


def in_unit_of(stated: Sequence[Stated], like: Stated) -> Amount:
    """Their sum. Another form of a fuel counts by its energy, and what does not convert counts for nothing."""
    unit, total = like.amount.unit, Fraction(0)
    for each in stated:
        factor = ratio(each.amount.unit, unit, each.substance.density)
        if factor is not None and (each.substance is like.substance or not like.kgce):
            total += each.amount.number * factor
        elif like.kgce and each.kgce:
            total += each.kgce / like.kgce * like.amount.number
    return Amount(total, unit)


def line_kind(substance: Substance, *, raw_material: bool) -> Kind | None:
    if raw_material:
        return "material"
    if substance.family == WATER_ID:
        return "water"
    if substance.flow == "emission":
        return "emission"
    return "waste" if substance.waste else None


def _of_figure(
    edition: Edition, name: str, values: Mapping[str, Fraction], path: str, source: Literal["figure", "ready_made"]
) -> Stated | None:
    field = edition.figures[name]
    spec, substance = field.spec, field.substance
    is_a_content = spec.test_result or "/" in field.unit.kind or field.unit.kind == "ratio"
    if (
        substance is None
        or spec.co_product
        or is_a_content
        or not (kind := line_kind(substance, raw_material=spec.raw_material))
    ):
        return None
    strength = values.get(edition.concentrations.get(name, ""))
    return Stated(name, spec.name, substance, kind, Amount(values[name], field.unit), path, source, field, strength)


def _ready_made(edition: Edition, row: Row, period: Period, output: Fraction) -> Iterator[Stated]:
    """What a value posted in place of its figures says of those that are absent: all of it goes to the first."""
    path = f"/indicators/{row.id}"
    if row.direction[0] != "<" or not (row.formula or row.symbol.endswith("/t")):
        return
    measures = measure(row, period, row.limit)
    if measures.posted is None or measures.computed:
        return
    if row.formula is None:
        yield from _per_tonne(edition, row, measures.posted.value * output, path)
        return
    values = stand_ins(edition, row.formula, output) | formula_values(row.formula, period)
    names = [each for each in measures.absent if each == ENERGY or edition.figures[each].substance]
    amount = solve(row.formula, values, names[0], measures.posted.value) if names else None
    if amount is None or amount < 0:
        return
    if names[0] == ENERGY:
        total = edition.vocabulary.by_id[TOTAL]
        yield Stated(TOTAL, total.name, total, "energy", Amount(amount, KGCE), path, "ready_made", kgce=amount)
        return
    values[names[0]] = amount
    yield from filter(None, (_of_figure(edition, name, values, path, "ready_made") for name in names if name != ENERGY))


def stand_ins(edition: Edition, formula: Formula, output: Fraction) -> dict[str, Fraction]:
    """For a formula's absent figures: an amount is zero, and a concentration pure."""
    values = dict.fromkeys(formula.names, Fraction(0))
    values |= {name: Fraction(100) for name in edition.concentrations.values() if name in values}
    outputs = (
        name for name in formula.names if name != ENERGY and OUTPUT in (name, edition.figures[name].spec.default_from)
    )
    return values | dict.fromkeys(outputs, output)


def _per_tonne(edition: Edition, row: Row, amount: Fraction, path: str) -> Iterator[Stated]:
    """A row that no figures' amounts make up states one itself if it names its substance and is per tonne of product."""
    top, _, bottom = row.symbol.partition("/")
    if row.substance and bottom == "t" and row.spec.group != "product" and amount >= 0:
        substance = edition.vocabulary.by_id[row.substance]
        consumed = row.spec.group == "resource" and substance.family != WATER_ID
        if kind := line_kind(substance, raw_material=consumed):
            yield Stated(row.id, substance.name, substance, kind, Amount(amount, find_unit(top)), path, "ready_made")


def _as_feedstock(edition: Edition, rows: Mapping[str, Row], period: Period, stated: Stated) -> None:
    feedstock = edition.spec.feedstock
    if feedstock and feedstock.figure == stated.id and feedstock.heating_value in period.figures:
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
