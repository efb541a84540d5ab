"""What an inventory's lines say of the energy list: each family of carriers in kgce, for the year's output."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from app.doubts.case import Case, is_off
from app.editions.reference import TOTAL
from app.errors import BadValue
from app.evaluation.stated import Stated
from app.language.spelling import fold
from app.lca.converting import measured_in
from app.lca.lines import Entry
from app.quantities.amounts import Rough
from app.quantities.exact import Fraction
from app.quantities.units import KG, KGCE, KJ_PER_KGCE, Unit, find_unit, ratio

_ZERO = Fraction(0)
STEAM_ENTHALPY = 1500, 4000
"""The least and the most, in kJ/kg."""


@dataclass(slots=True, eq=False)
class Family:
    """One carrier with its forms, consumed or exported."""

    uses: list[Stated] = field(default_factory=list)
    lines: list[Entry] = field(default_factory=list)
    stated: float = 0.0
    """The list's entries in kgce."""
    listed: float | None = None
    """The lines in kgce; None if there are none, or one does not convert."""
    allocated: float | None = None
    """The product's share of that."""
    is_assumed: bool = False
    """The energy list lacks it and nothing gives its heating value, so that it counts as standard coal."""
    is_statement: bool = False
    """Whether the lines state the list's amount again."""


Families = dict[tuple[str, bool], Family]


def families(case: Case, *, any_kind: bool = False) -> Families:
    """The `energy` lines and the feedstock's; with `any_kind`, every line that names a listed carrier."""
    found, others = case.once(_families, False)
    return case.once(_families, True)[0] if any_kind and others else found


def _families(case: Case, any_kind: bool) -> tuple[Families, bool]:
    """With them, whether a line of another kind names one."""
    found: Families = {}
    feed, others = None, False
    for each in case.stated:
        if each.source == "energy" and each.id != TOTAL:
            found.setdefault((each.substance.family, each.exported), Family()).uses.append(each)
        elif feed is None and each.kind == "material" and each.field and each.kgce is not None:
            feed = each
    fed = feed.substance.family if feed else None
    for entry in case.lines:
        key, substance = (entry.substance.family, entry.exported), entry.substance
        stranger = entry.kind == "energy" and not (substance.carrier or entry.exported or _is_water(entry))
        if entry.kind == "emission" or not (substance.carrier or stranger or key in found or substance.family == fed):
            continue
        taken = entry.kind not in ("waste", "delivery")
        # A fuel that is burned, heat and power are energy whatever kind their line has.
        energy = entry.kind == "energy" or (taken and (entry.line.get("burned") or substance.sort == "energy"))
        listed = key in found and (energy or (any_kind and taken))
        bought = energy and (substance.carrier or stranger) and (entry.exported or entry.meaning.role != "own")
        if substance.family == fed or listed or bought:
            (found.get(key) or found.setdefault(key, Family())).lines.append(entry)
        elif taken and key in found:
            others = True
    for key in [key for key, family in found.items() if _is_listed_by_another_name(case, family, found)]:
        del found[key]
    for (name, _), family in found.items():
        _add_up(case, family, [feed] if feed and name == fed and not family.uses else family.uses)
    return found, others


def _is_water(entry: Entry) -> bool:
    """Plants list their many waters under energy, and none is a fuel."""
    return entry.name["zh"].endswith("水") or "water" in entry.name["en"].lower()


def _is_listed_by_another_name(case: Case, family: Family, found: Families) -> bool:
    """Lines of no known carrier, whose amount is about that of a listed one."""
    if family.uses or family.lines[0].substance.carrier:
        return False
    unit = family.lines[0].amount.unit
    amount = sum(each.amount.to(unit) for each in family.lines if each.amount.unit.kind == unit.kind) / case.scale
    for other in found.values():
        listed = [
            each.amount.to(unit) for each in other.uses if each.amount.unit.kind == unit.kind and not each.exported
        ]
        if listed and not is_off(amount, sum(listed), 0.1):
            return True
    return False


def _add_up(case: Case, family: Family, rates: Sequence[Stated]) -> None:
    family.stated = float(sum([each.kgce or 0 for each in family.uses]))
    # A resource line beside purchases repeats them.
    family.lines = [entry for entry in family.lines if entry.kind != "resource"] or family.lines
    if not family.lines:
        return
    listed = allocated = 0.0
    for entry in family.lines:
        try:
            kgce = _kgce(entry, rates)
        except BadValue:
            # Energy that only a line tells of must not count for nothing.
            if rates or entry.exported or entry.amount.unit.kind not in ("mass", "volume", "energy"):
                return
            kgce = _as_standard_coal(entry.amount)
            family.is_assumed |= entry.amount.unit.kind != "energy"
        listed += kgce / case.scale
        allocated += kgce / case.scale * case.shares.get(entry.index, 1.0)
    family.listed, family.allocated, family.is_statement = listed, allocated, case.are_own(family.lines)


def _listed_rate(uses: Sequence[Stated], unit: Unit) -> float | None:
    """kgce in one `unit`, over the entries that convert to it."""
    amount = kgce = _ZERO
    for each in uses:
        if each.kgce and (factor := ratio(each.amount.unit, unit, each.substance.density)):
            amount, kgce = amount + each.amount.number * factor, kgce + each.kgce
    return float(kgce / amount) if amount else None


def _alike(entry: Entry, uses: Sequence[Stated]) -> Iterator[Sequence[Stated]]:
    """The entries of its name, then those of its substance, then all."""
    if len(uses) > 1:
        yield [each for each in uses if fold(each.name["zh"]) == entry.key]
        yield [each for each in uses if each.substance is entry.substance]
    yield uses


def _kgce(entry: Entry, uses: Sequence[Stated]) -> float:
    """By the list's own coefficient where its unit allows; else by the line's heating value, or the default."""
    for group in () if entry.line.get("heating_value") else _alike(entry, uses):
        if (rate := _listed_rate(group, entry.amount.unit)) is not None:
            return entry.amount.number * rate
    carrier = entry.substance.carrier
    if carrier and carrier.kind in ("water", "medium", "total") and carrier.kgce and carrier.per:
        return entry.amount.to(find_unit(carrier.per), entry.density) * float(carrier.kgce)
    steam_by_mass = carrier and carrier.kind == "heat" and entry.amount.unit.kind == "mass"
    if steam_by_mass and not entry.heat and not any(each.kgce for each in uses):
        # Nothing gives this steam's enthalpy, so a pass must hold at the most that it can be.
        return entry.amount.to(KG) * (min if entry.exported else max)(STEAM_ENTHALPY) / float(KJ_PER_KGCE)
    return measured_in(entry, KGCE)


def _as_standard_coal(amount: Rough) -> float:
    """By its energy; or else a kgce for each kg, for each litre that is written as such, or for each m³."""
    size = amount.number * amount.unit.scale
    if amount.unit.kind == "energy":
        return size / float(KJ_PER_KGCE)
    return size * 1000 if amount.unit.symbol.endswith("L") else size


def nets(found: Families, name: str) -> tuple[float, float]:
    """One family's consumption less its exports, by the list and by the lines. Either may state it net."""
    used, sold = found.get((name, False), Family()), found.get((name, True), Family())
    return used.stated - sold.stated, (used.listed or 0) - (sold.listed or 0)


def total_by_lines(found: Families, stated: float) -> float:
    """Net energy as the posted lines state it, with or without the product's share, whichever is nearer to `stated`."""
    whole = allocated = 0.0
    for (name, exported), family in found.items():
        other, sign = found.get((name, not exported)), -1 if exported else 1
        if not family.lines and other and other.is_statement and not other.uses:
            continue  # The lines have it the other way round.
        by_lines = family.is_statement or not family.uses
        whole += sign * (family.listed or 0.0 if by_lines else family.stated)
        allocated += sign * (family.allocated or 0.0 if by_lines else family.stated)
    return whole if abs(whole - stated) <= abs(allocated - stated) else allocated
