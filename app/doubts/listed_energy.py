"""What an inventory's lines say of the energy list: each family of carriers in kgce, for the year's output."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from app.doubts.case import Case
from app.doubts.listed import OWN_SHARE
from app.editions.reference import TOTAL
from app.errors import BadValue
from app.evaluation.stated import Stated
from app.language.spelling import fold
from app.lca.converting import measured_in
from app.lca.lines import Entry
from app.quantities.units import KG, KGCE, KJ_PER_KGCE, find_unit, ratio

STEAM_ENTHALPY = 1500, 4000
"""The least and the most, in kJ/kg."""


@dataclass(slots=True, eq=False)
class Family:
    """One carrier with its forms, consumed or exported."""

    uses: list[Stated] = field(default_factory=list)
    lines: list[Entry] = field(default_factory=list)
    amounts: list[float] | None = None
    """The lines in kgce; None if one does not convert."""

    @property
    def stated(self) -> float:
        return float(sum(each.kgce or 0 for each in self.uses))

    def listed(self, case: Case, *, allocated: bool = False) -> float | None:
        if not self.amounts:
            return None
        shares = (case.shares.get(entry.index, 1.0) if allocated else 1.0 for entry in self.lines)
        return sum(amount * share for amount, share in zip(self.amounts, shares, strict=True))

    def is_statement(self, case: Case) -> bool:
        return bool(self.amounts) and not any(
            entry.derived or case.shares.get(entry.index, 1) < OWN_SHARE for entry in self.lines
        )


Families = dict[tuple[str, bool], Family]


def families(case: Case, *, any_kind: bool = False) -> Families:
    """The `energy` lines and the feedstock's; with `any_kind`, every line that names a listed carrier."""
    found: Families = {}
    for each in case.stated:
        if each.source == "energy" and each.id != TOTAL:
            found.setdefault((each.substance.family, each.exported), Family()).uses.append(each)
    feed = next(
        (each for each in case.stated if each.kind == "material" and each.field and each.kgce is not None), None
    )
    for entry in case.lines:
        key = entry.substance.family, entry.exported
        feeds = feed is not None and entry.substance.family == feed.substance.family and entry.kind != "emission"
        taken = entry.kind not in ("emission", "waste", "delivery")
        # A fuel that is burned, heat and power are energy whatever kind their line has.
        energy = entry.kind == "energy" or (taken and (entry.line.get("burned") or entry.substance.sort == "energy"))
        listed = key in found and (energy or (any_kind and taken))
        bought = energy and entry.substance.carrier and (entry.exported or entry.meaning.role != "own")
        if feeds or listed or bought:
            found.setdefault(key, Family()).lines.append(entry)
    for (name, _), family in found.items():
        if purchases := [entry for entry in family.lines if entry.kind != "resource"]:
            family.lines = purchases  # A resource line beside them repeats them.
        rates = family.uses or ([feed] if feed and feed.substance.family == name else [])
        try:
            family.amounts = [_kgce(entry, rates) / case.scale for entry in family.lines]
        except BadValue:
            family.amounts = None
    return found


def _kgce(entry: Entry, uses: Sequence[Stated]) -> float:
    """By the list's own coefficient where its unit allows; else by the line's heating value, or the default."""
    named = [each for each in uses if fold(each.name["zh"]) == entry.key]
    for group in (named, [each for each in uses if each.substance is entry.substance], uses):
        amount = kgce = Fraction(0)
        for each in group:
            if (factor := ratio(each.amount.unit, entry.amount.unit, each.substance.density)) and each.kgce:
                amount, kgce = amount + each.amount.number * factor, kgce + each.kgce
        if amount and not entry.line.get("heating_value"):
            return entry.amount.number * float(kgce / amount)
    carrier = entry.substance.carrier
    if carrier and carrier.kind in ("water", "medium", "total") and carrier.kgce and carrier.per:
        return entry.amount.to(find_unit(carrier.per), entry.density) * float(carrier.kgce)
    if (
        carrier
        and carrier.kind == "heat"
        and entry.amount.unit.kind == "mass"
        and not entry.heat
        and not any(each.kgce for each in uses)
    ):
        # Nothing gives this steam's enthalpy, so a pass must hold at the most that it can be.
        return entry.amount.to(KG) * (min if entry.exported else max)(STEAM_ENTHALPY) / float(KJ_PER_KGCE)
    return measured_in(entry, KGCE)


def nets(case: Case, found: Families, name: str) -> tuple[float, float]:
    """One family's consumption less its exports, by the list and by the lines. Either may state it net."""
    used, sold = found.get((name, False), Family()), found.get((name, True), Family())
    return used.stated - sold.stated, (used.listed(case) or 0) - (sold.listed(case) or 0)


def total_by_lines(case: Case, found: Families, stated: float) -> tuple[float, list[Family]] | None:
    """Net energy as the posted lines state it, and the families that they speak for. A carrier with no line keeps the list's amount."""
    speaking = [family for family in found.values() if family.is_statement(case)]
    if not speaking:
        return None
    totals = []
    for allocated in (False, True):
        total = 0.0
        for (name, exported), family in found.items():
            other = found.get((name, not exported))
            if family in speaking:
                amount = family.listed(case, allocated=allocated) or 0.0
            elif not family.lines and other and other in speaking and not other.uses:
                amount = 0.0  # The lines have it the other way round.
            else:
                amount = family.stated if family.uses else family.listed(case, allocated=allocated) or 0.0
            total += -amount if exported else amount
        totals.append(total)
    return min(totals, key=lambda each: abs(each - stated)), speaking
