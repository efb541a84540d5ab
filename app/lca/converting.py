"""A line's amount in another unit or at another strength, by what the request and the list of substances allow."""

from collections.abc import Iterable
from functools import lru_cache

from app.editions.edition import Edition
from app.editions.vocabulary import Meaning, Substance
from app.errors import BadValue
from app.language.spelling import fold
from app.lca.datasets import Activity
from app.lca.facts import Fact
from app.lca.lines import Entry, Heat, heat_of
from app.quantities.amounts import Rough
from app.quantities.exact import Fraction
from app.quantities.units import KJ_PER_KGCE, Unit, find_unit, wrong_unit

_KILOJOULES = {"energy": 1.0, "coal": float(KJ_PER_KGCE)}
"""In the base unit of each kind that is an energy."""


def inform(facts: Iterable[Fact]) -> None:
    """Gives each line the strength and the heating value that the rest of the request states for it."""
    for fact in facts:
        strength = fact.strength
        heated = any(each.heating_value for each in fact.stated)
        heats: dict[tuple[Substance, str], Heat | None] = {}
        for entry in fact.lines:
            if strength and entry.strength is None:
                entry.strength = float(strength) / 100
            if heated and entry.heat is None:
                if (name := (entry.substance, entry.key)) not in heats:
                    heats[name] = own_heat(fact, *name)
                entry.heat = heats[name]


def own_heat(fact: Fact, substance: Substance, key: str = "") -> Heat | None:
    """The weighted mean over the entries of this name, or else of this substance; or else the figure's."""
    uses = [each for each in fact.uses if each.substance is substance]
    if not (uses or fact.figures or substance.borrows_fuel):
        uses = fact.uses  # The line says 煤, and the list 烟煤.
    named = [each for each in uses if fold(each.name["zh"]) == key]
    figures = [each for each in fact.figures if each.substance is substance]
    for group in (named, uses, figures):
        heats = [(heat, each) for each in group if (heat := heat_of(each.heating_value))]
        if not heats:
            continue
        per, weights = heats[0][0].per, list[tuple[float, float]]()
        for heat, each in heats:
            try:
                amount = Rough(float(each.amount.number), each.amount.unit)
                weights.append(
                    (amount.to(per, substance.density), amount.to(heat.per, substance.density) * heat.kilojoules)
                )
            except BadValue:
                continue
        whole = sum(weight for weight, _ in weights)
        return Heat(sum(energy for _, energy in weights) / whole, per) if whole else heats[0][0]
    return None


@lru_cache(maxsize=1024)
def default_heat(substance: Substance) -> Heat | None:
    """A form with a coefficient of its own, such as washed coal, does not take its family's heating value."""
    fuel, carrier = substance.fuel, substance.carrier
    if not (substance.is_fuel and carrier and carrier.kgce and carrier.per):
        return None
    if fuel and not substance.borrows_fuel:
        return Heat(float(fuel.gigajoules) * 1e6, find_unit(fuel.per))
    return Heat(float(carrier.kgce) * float(KJ_PER_KGCE), find_unit(carrier.per))


def measured_in(entry: Entry, unit: Unit, density: Fraction | None = None, *, typical: bool = False) -> float:
    """`density` is for a mass that is wanted as a volume: a tonne of LNG is so much natural gas.

    `typical` passes over the plant's own heating value. Raises `BadValue`.
    """
    amount, kind = entry.amount, entry.amount.unit.kind
    if kind == unit.kind or not (kind in _KILOJOULES or unit.kind in _KILOJOULES):
        return amount.to(unit, entry.density or (density if kind == "mass" else None))
    heat = entry.heat if entry.heat and not typical else default_heat(entry.substance)
    carrier = entry.substance.carrier
    if kind in _KILOJOULES and unit.kind in _KILOJOULES and carrier and carrier.kind in ("fuel", "heat", "power"):
        return _kilojoules(amount) / _KILOJOULES[unit.kind] / unit.scale
    if heat is None or (kind in _KILOJOULES and unit.kind in _KILOJOULES):
        raise _needs_heat(entry, unit)
    if kind in _KILOJOULES:
        return Rough(_kilojoules(amount) / heat.kilojoules, heat.per).to(unit, entry.density or density)
    return amount.to(heat.per, entry.density) * heat.kilojoules / _KILOJOULES[unit.kind] / unit.scale


def _kilojoules(amount: Rough) -> float:
    return amount.number * amount.unit.scale * _KILOJOULES[amount.unit.kind]


def _needs_heat(entry: Entry, unit: Unit) -> BadValue:
    error, carrier = wrong_unit(entry.amount.unit, unit.symbol), entry.substance.carrier
    if not (carrier and carrier.kind == "heat" and entry.amount.unit.kind == "mass"):
        return error
    return BadValue(
        error.code,
        f"{error.message['zh']}也可以在能源清单或此行中填写焓值，如 2778 kJ/kg。",
        f"{error.message['en']} Or give its enthalpy, as in 2778 kJ/kg, in the energy list or on the line.",
    )


def purity(meaning: Meaning, strength: float | None) -> float:
    """kg of the pure substance in one kg. A hydrate's strength is its own purity, unless it is within the dry share."""
    if strength is None:
        return meaning.factor
    return strength if strength <= meaning.factor * 1.01 < 1 else strength * meaning.factor


def units_of(edition: Edition, entry: Entry, activity: Activity) -> float:
    """How many of a data set's units a line is. Raises `BadValue`."""
    if entry.amount.unit.kind == activity.unit.kind and activity.strength is None:
        return entry.amount.to(activity.unit)
    made = activity.meaning(edition)
    if made and made.substance.family != entry.substance.family:
        amount = entry.amount.to(activity.unit, entry.density)  # No heating value turns one substance into another.
    else:
        amount = measured_in(entry, activity.unit, made.substance.density if made else None)
    # The content of a gas or a coal is an analysis, not a dilution.
    if activity.strength is None or (activity.screening and entry.substance.flow == "resource"):
        return amount
    strength = entry.strength or (None if activity.screening else activity.strength)
    return amount * purity(entry.meaning, strength) / purity(made or entry.meaning, activity.strength)
