"""Lines made from what the figures and the energy list state, so that nothing is typed twice."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, cast

from app.editions.edition import Edition
from app.editions.reference import TOTAL
from app.editions.vocabulary import CO2
from app.errors import BadValue, Remark, remark
from app.evaluation.stated import Stated, in_unit_of
from app.language.bilingual import Language, Text, quoted
from app.language.spelling import fold
from app.lca.converting import measured_in, own_heat, purity
from app.lca.facts import Fact
from app.lca.lines import END_OF_LIFE, Entry
from app.quantities.amounts import Amount, is_absent
from app.quantities.display import plain, rounded, significant
from app.quantities.exact import Fraction
from app.quantities.units import KGCE
from app.schemas.inventory import Kind, Line
from app.schemas.lca import DerivedLine

_SLACK = Fraction(1, 100)
"""Two statements that differ by less than this are one amount."""
_FEED = Fraction(1, 2), Fraction(3, 2)
"""The feed of a plant's own split, over the chemical minimum."""
_FOR_EVERY_PART = ("dataset", "transport", "explanation", "origin", "toxic", "dedicated", "disposal", "source", "year")
"""What a line with no amount gives to all the lines of its substance."""


@dataclass(slots=True)
class _Part:
    """A line to be."""

    stated: Sequence[Stated]
    kind: Kind
    name: Text
    amount: Amount
    burned: bool | None = None
    heating_value: str | None = None


def with_derived(posted: Sequence[Line], derived: Sequence[DerivedLine], lang: Language = "zh") -> list[Line]:
    """The whole inventory: the posted lines, those with no amount completed, and then the other derived ones."""
    lines = list(posted)
    for each in derived:
        own = {key: value for key, value in each.items() if key in Line.__annotations__ and value is not None}
        made: dict[str, Any] = own | {"name": each["name"][lang]}
        typed: Mapping[str, Any] = posted[each["completes"]] if each["completes"] is not None else {}
        given = {key: value for key, value in typed.items() if not is_absent(value)}
        if each["line"] < len(posted):
            lines[each["line"]] = cast(Line, made | given)
        else:
            lines.append(cast(Line, made | {key: given[key] for key in _FOR_EVERY_PART if key in given}))
    return lines


class Deriver:
    """`scale` turns the reporting year's amounts into those of the inventory's period."""

    def __init__(
        self, edition: Edition, facts: Sequence[Fact], entries: Sequence[Entry], scale: Fraction, notices: list[Remark]
    ) -> None:
        self.edition, self.facts, self.scale, self.notices = edition, facts, scale, notices
        self.posted = [entry for entry in entries if not entry.open]
        self.unplaced = [
            entry for entry in entries if entry.open and entry.kind == "waste" and not entry.substance.known
        ]

    def lines(self, first: int) -> list[DerivedLine]:
        """New lines are numbered from `first`."""
        found: list[DerivedLine] = []
        for fact in self.facts:
            waiting = [entry for entry in fact.lines if entry.open]
            if fact.side == "waste" and sum(each.side == "waste" for each in self.facts) == 1:
                waiting += self.unplaced
            parts = [part for part in self._parts(fact) if part.amount.number or (waiting and not fact.is_implied_zero)]
            taken = _paired(parts, waiting)
            for place, part in enumerate(parts):
                own = taken.get(place)
                found.append(self._line(fact, part, own.index if own else first, own or _lender(part, parts, taken)))
                first += own is None
                self._tell_of_twins(part)
        return sorted(found, key=lambda each: each["line"])

    def _parts(self, fact: Fact) -> Iterator[_Part]:
        listed = [entry for entry in fact.lines if not entry.open]
        if fact.figures and fact.first.kind == "material" and fact.substance.fuel:
            yield from self._feedstock(fact, listed)
        elif fact.substance.id == TOTAL:
            yield from self._unnamed_energy(fact)
        elif (
            listed
            or self._is_listed_otherwise(fact)
            or (fact.side == "waste" and any(entry.is_solid_waste for entry in self.posted))
        ):
            return
        elif not fact.figures:
            yield from (_of_use(use, use.amount) for use in fact.uses)
        else:
            first, whole = fact.first, in_unit_of(fact.figures, fact.first)
            named = first.kind in ("material", "water") and len(fact.figures) == 1
            yield _Part(fact.figures, first.kind, first.name if named else fact.substance.name, whole)
            if (beyond := in_unit_of(fact.uses, first).number - whole.number) > whole.number * _SLACK:
                yield _of_use(fact.uses[0], Amount(beyond, whole.unit))

    def _is_listed_otherwise(self, fact: Fact) -> bool:
        """A ready-made value of several sources is given to the first, but the lines may name another."""
        path = fact.first.path
        return any(not entry.open for other in self.facts if other.first.path == path for entry in other.lines)

    def _unnamed_energy(self, fact: Fact) -> Iterator[_Part]:
        """A total names no carrier. What the feedstock does not account for stays one line, which no data set fits."""
        if not any(entry.kind == "energy" and not entry.exported for entry in self.posted):
            fed = sum(each.kgce or 0 for other in self.facts if other is not fact for each in other.figures)
            rest = max((fact.first.kgce or Fraction(0)) - fed, Fraction(0))
            yield _Part([fact.first], "energy", fact.substance.name, Amount(rest, KGCE))

    def _feedstock(self, fact: Fact, listed: Sequence[Entry]) -> Iterator[_Part]:
        figure = fact.first
        whole = max(in_unit_of(fact.figures, figure).number, in_unit_of(fact.uses, figure).number)
        feed, fuel, assumed = self._split(fact, listed, whole)
        heat = own_heat(fact, fact.substance)
        heating_value = f"{heat.kilojoules:.10g} kJ/{heat.per.symbol}" if heat else None
        measured = any(
            entry.kind == "emission" and entry.substance.id == CO2 and entry.amount.number and not entry.exported
            for entry in self.posted
        )
        if feed or not listed:
            yield _Part(fact.stated, "material", figure.name, Amount(feed, figure.amount.unit), False, heating_value)
        if fuel:
            yield _Part(
                fact.stated, "energy", figure.name, Amount(fuel, figure.amount.unit), not measured, heating_value
            )
        if fuel and assumed and not measured:
            self.notices.append(_split_assumed(figure, feed * self.scale, fuel * self.scale))

    def _split(self, fact: Fact, listed: Sequence[Entry], whole: Fraction) -> tuple[Fraction, Fraction, bool]:
        """What is still to be listed as feed and as fuel, and whether that split is our assumption."""
        figure, nothing = fact.first, Fraction(0)
        least = (
            figure.amount.number if figure.least is None else Fraction(rounded(figure.amount.number * figure.least, 6))
        )
        typed = {"feedstock": nothing, "fuel": nothing}
        try:
            for entry in listed:
                role = "fuel" if entry.line.get("burned") or entry.kind == "energy" else "feedstock"
                typed[role] += Fraction(measured_in(entry, figure.amount.unit, fact.substance.density)) / self.scale
        except BadValue:
            return nothing, nothing, False
        rest = whole - sum(typed.values())
        if listed and (rest <= whole * _SLACK or all(typed.values())):
            return nothing, nothing, False
        own = (
            typed
            if listed
            else {role: in_unit_of([each for each in fact.uses if each.role == role], figure).number for role in typed}
        )
        feed = own["feedstock"] or whole - own["fuel"]
        # A part far from what the chemistry needs is one meter of several, not the plant's split.
        assumed = not any(own.values()) or (
            figure.least is not None and not least * _FEED[0] <= feed <= least * _FEED[1]
        )
        feed = min(max((least if assumed else feed) - typed["feedstock"], nothing), rest)
        return feed, rest - feed, assumed

    def _line(self, fact: Fact, part: _Part, index: int, typed: Entry | None) -> DerivedLine:
        first, number, unit = part.stated[0], part.amount.number, part.amount.unit
        strength = first.strength or (Fraction(100) if first.field and first.field.spec.pure else None)
        if strength and typed and typed.index == index and (typed.strength or typed.meaning.factor != 1):
            # As weighed, in the line's form.
            number *= strength / 100 / Fraction(purity(typed.meaning, typed.strength))
            number, strength = Fraction(rounded(number, 7)), None
        return {
            "line": index,
            "id": fact.first.id,
            "completes": typed.index if typed else None,
            "stated": [each.path for each in part.stated],
            "kind": part.kind,
            "name": part.name,
            "amount": f"{plain(Fraction(rounded(number * self.scale, 12)))} {unit.symbol}",
            "content": f"{plain(strength)}%" if strength and first.strength else None,
            "heating_value": part.heating_value,
            "burned": part.burned,
            "exported": first.exported,
            "stage": END_OF_LIFE if part.kind == "waste" and END_OF_LIFE in self.edition.stages else None,
        }

    def _tell_of_twins(self, part: _Part) -> None:
        """A line whose name is unknown may be the very thing that is derived."""
        amount = float(part.amount.number * self.scale)
        for entry in self.posted:
            if entry.meaning.substance.known or entry.kind != part.kind or entry.exported != part.stated[0].exported:
                continue
            alike = entry.amount.unit.kind == part.amount.unit.kind
            if fold(part.name["zh"]) in entry.key or (
                alike and abs(entry.amount.to(part.amount.unit) - amount) < amount / 100
            ):
                self.notices.append(_twin(entry, part.name))
                return


def _of_use(use: Stated, amount: Amount) -> _Part:
    burned = use.kind == "energy" and not use.exported if use.substance.fuel else None
    heat = use.heating_value
    per = heat.unit.under if heat else None
    written = f"{plain(heat.number)} {heat.unit.symbol}" if heat and per and per.kind in ("mass", "volume") else None
    return _Part([use], use.kind, use.name, amount, burned, written)


def _paired(parts: Sequence[_Part], waiting: Sequence[Entry]) -> dict[int, Entry]:
    """For each line with no amount, the part that is most like it."""
    taken: dict[int, Entry] = {}
    for entry in waiting:
        kind = {"feedstock": "material", "fuel": "energy"}.get(entry.meaning.role or "", entry.kind)
        free = [
            (fold(part.name["zh"]) != entry.key, part.kind != kind, place)
            for place, part in enumerate(parts)
            if place not in taken
        ]
        if free:
            taken[min(free)[2]] = entry
    return taken


def _lender(part: _Part, parts: Sequence[_Part], taken: dict[int, Entry]) -> Entry | None:
    """A line that names the substance alone speaks for its other parts too; one that names a grade or a role does not."""
    for place, entry in taken.items():
        if not entry.meaning.role and (parts[place].name == part.name or fold(parts[place].name["zh"]) != entry.key):
            return entry
    return None


def _split_assumed(figure: Stated, feed: Fraction, fuel: Fraction) -> Remark:
    name, unit = figure.name, figure.amount.unit.symbol
    fed, burned = (f"{significant(float(each), 6)} {unit}" for each in (feed, fuel))
    return remark(
        "split_assumed",
        figure.path,
        f"{name['zh']}中按化学反应的最低需要量取 {fed} 为原料，其余 {burned} 按燃烧计。如有分表计量，可在能源清单中分列“原料{name['zh']}”和“燃料{name['zh']}”，或在清单中填写实测的 CO₂。",
        f'Of the {name["en"].lower()}, the {fed} that the chemistry needs counts as feed, and the other {burned} as burned. If you meter them apart, list "feedstock {name["en"].lower()}" and "fuel {name["en"].lower()}" as energy, or post the measured CO₂ as a line.',
    )


def _twin(entry: Entry, name: Text) -> Remark:
    typed = quoted(entry.line["name"])
    return remark(
        "counted_twice",
        f"{entry.path}/name",
        f"无法识别 {typed}，因此另按填报的数据列入了{name['zh']}。若两者是同一物，请把此行改名为“{name['zh']}”。",
        f'{typed} is an unknown name, so {name["en"]} was added from the figures too. If they are one thing, name the line "{name["en"]}".',
    )
