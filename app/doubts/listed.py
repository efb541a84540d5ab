"""What an inventory's lines say of a figure: their amount in the figure's unit, for the year's output."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from app.doubts.case import Case
from app.editions.vocabulary import HAZARDOUS, WATER_ID
from app.errors import BadValue
from app.lca.converting import measured_in, purity
from app.lca.facts import Fact
from app.lca.lines import Entry


class Listed(NamedTuple):
    amount: float
    lines: Sequence[Entry]

    @property
    def path(self) -> str:
        return f"{self.lines[0].path}/amount"


def stated_amount(fact: Fact) -> float:
    """The figures' sum, in the unit of the first."""
    if len(fact.figures) == 1:
        return float(fact.figures[0].amount.number)
    unit, density = fact.first.amount.unit, fact.substance.density
    return float(sum(each.amount.to(unit, density) for each in fact.figures))


def lines_of(case: Case, fact: Fact) -> list[Entry]:
    """Waste lines say what left the site, not what arose; so only hazardous waste is stated by them, by all not marked harmless."""
    if not case.lines:
        return []
    if fact.first.kind == "water":  # Treated water that is bought is fresh water too.
        treated = [each for each in case.lines if each.substance.part_of == fact.substance.id and not each.exported]
        return fact.lines + [each for each in treated if each.meaning.role != "own" and each not in fact.lines]
    if fact.side != "waste":
        return fact.lines
    if fact.substance.id != HAZARDOUS:
        return []
    return [each for each in case.lines if each.is_solid_waste and each.line.get("toxic") is not False]


def statement(case: Case, fact: Fact) -> Listed | None:
    """The posted lines as a second statement: with or without the product's share, whichever agrees better."""
    return case.once(_nearest, fact, bool(case.shares)) if case.are_own(case.once(lines_of, fact)) else None


def before_allocation(case: Case, fact: Fact) -> Listed | None:
    return case.once(_nearest, fact, False)


def _nearest(case: Case, fact: Fact, allocated_too: bool) -> Listed | None:
    """Of the ways to read the lines, the one nearest to the figure."""
    lines, unit = case.once(lines_of, fact), fact.first.amount.unit
    try:
        amounts = {entry: measured_in(entry, unit, fact.substance.density) / case.scale for entry in lines}
    except BadValue:
        return None
    nearest, distance, wanted = None, math.inf, stated_amount(fact)
    for chosen in _selections(fact, lines) if lines else ():
        for shares in ({}, case.shares) if allocated_too else ({},):
            for factors in _strengths(fact, chosen):
                amount = 0.0
                for entry, factor in zip(chosen, factors, strict=True):
                    amount += amounts[entry] * factor * shares.get(entry.index, 1.0)
                if amount == wanted:
                    return Listed(amount, chosen)
                if abs(amount - wanted) < distance:
                    nearest, distance = Listed(amount, chosen), abs(amount - wanted)
    return nearest


def _selections(fact: Fact, lines: list[Entry]) -> Iterator[list[Entry]]:
    """A resource line may repeat the purchase, and a water of an unknown name may be no fresh water."""
    yield lines
    water = fact.substance.family == WATER_ID
    surer = [entry for entry in lines if entry.kind != "resource" and not (water and not _is_surely_fresh(entry))]
    if 0 < len(surer) < len(lines):
        yield surer


def _is_surely_fresh(entry: Entry) -> bool:
    return entry.meaning.substance.id == WATER_ID or entry.substance.part_of == WATER_ID


def _strengths(fact: Fact, lines: Sequence[Entry]) -> Iterator[list[float]]:
    """Ways to put the lines on the figure's basis. A figure with a concentration is compared pure."""
    pure = [purity(entry.meaning, entry.strength) for entry in lines]
    if fact.first.strength:
        strength = float(fact.first.strength) / 100
        yield [each / strength for each in pure]
        yield [(each if entry.own_strength else 1.0) / strength for each, entry in zip(pure, lines, strict=True)]
    elif fact.side == "emission":
        yield [entry.meaning.factor for entry in lines]
    else:
        yield pure
        if any(each != 1 for each in pure):
            yield [entry.meaning.factor for entry in lines]
            yield [1.0] * len(lines)


def changes_for(fact: Fact, amount: float) -> dict[str, float]:
    """The figures' values if the fact were of this amount."""
    return {each.id: 0.0 for each in fact.figures} | {fact.first.id: amount}


def kin(case: Case, fact: Fact) -> list[Fact]:
    """The facts that one ready-made value states between them, such as the iron sources; else the fact alone."""
    paths = {each.path for each in fact.figures if each.source == "ready_made"}
    if not paths:
        return [fact]
    return [other for other in case.facts if other is fact or any(each.path in paths for each in other.figures)]


def is_absent_from(case: Case, fact: Fact) -> bool:
    """Whether a typed, itemised inventory confirms a zero of a raw material or a pollutant by not listing it."""
    pollutant = fact.side == "emission" and not fact.substance.waste
    if case.says("from_figures") or fact.lines or not (pollutant or fact.first.kind == "material"):
        return False
    return any(
        (entry.kind == "emission") == pollutant and entry.kind in ("emission", "material") for entry in case.lines
    )
