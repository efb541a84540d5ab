"""Where figures, energy entries and lines meet: everything that a request says of one substance."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from app.editions.vocabulary import Substance
from app.evaluation.stated import Stated
from app.language.placeholders import says_something
from app.language.spelling import fold
from app.lca.lines import Entry
from app.quantities.exact import Fraction

Side = Literal["input", "emission", "waste"]


@dataclass(slots=True, eq=False)
class Fact:
    side: Side
    exported: bool
    substance: Substance
    figures: list[Stated] = field(default_factory=list)
    """Figures and ready-made values, which add up."""
    uses: list[Stated] = field(default_factory=list)
    """Entries of the energy list, which add up too."""
    lines: list[Entry] = field(default_factory=list)
    without: tuple[str, ...] = ()
    """The forms of the substance that its figures leave out."""

    @property
    def first(self) -> Stated:
        return (self.figures or self.uses)[0]

    @property
    def strength(self) -> Fraction | None:
        """In percent, as its first figure gives it."""
        for each in self.figures:
            if each.source == "figure":
                return each.strength
        return None

    @property
    def consumed(self) -> bool:
        return self.side == "input" and not self.exported and any(each.amount.number for each in self.stated)

    @property
    def is_implied_zero(self) -> bool:
        """An alternative that the request omits, or one that a ready-made value leaves open."""
        return not any(each.amount.number for each in self.stated) and any(
            each.field and each.field.spec.alternative for each in self.figures
        )

    @property
    def stated(self) -> list[Stated]:
        return [*self.figures, *self.uses]

    def explanation(self, explanations: Mapping[str, str]) -> str | None:
        ids = (*(each.id for each in self.stated), self.substance.id)
        return next((explanations[name] for name in ids if says_something(explanations.get(name))), None)


def _side(kind: str, substance: Substance) -> Side:
    if kind == "waste":
        return "emission" if substance.waste and substance.flow else "waste"  # Wastewater is listed either way.
    return "emission" if kind == "emission" else "input"


def meet(stated: Iterable[Stated], entries: Iterable[Entry]) -> list[Fact]:
    """A line goes to the stated substance that is nearest to its own. An energy entry goes to its family's figure."""
    families: dict[tuple[Side, bool, str], list[Fact]] = {}
    for each in stated:
        side, substance = _side(each.kind, each.substance), each.substance
        kin = families.setdefault((side, each.exported, substance.family), [])
        fact = _stated_before(kin, each) if kin else None
        if fact is None:
            kin.append(fact := Fact(side, each.exported, substance))
        (fact.uses if each.source == "energy" else fact.figures).append(each)
        if each.field:
            fact.without += tuple(each.field.spec.without)
    facts = [fact for kin in families.values() for fact in kin]
    by_figure = {fold(each.name["zh"]): fact for fact in facts for each in fact.figures if each.kind == "water"}
    for entry in entries if facts else ():
        related = families.get((_side(entry.kind, entry.substance), entry.exported, entry.substance.family))
        fact = _nearest(related, entry.substance) if related else None
        if fact is None and entry.kind == "water":
            fact = by_figure.get(entry.key)
        if fact and entry.kind != "delivery" and fact.exported == entry.exported:
            fact.lines.append(entry)
    return facts


def _stated_before(kin: Sequence[Fact], stated: Stated) -> Fact | None:
    same = [fact for fact in kin if fact.substance.lineage == stated.substance.lineage]
    if not same and stated.source == "energy":
        same = [fact for fact in kin if fact.figures and stated.substance.id not in fact.without]
    return same[0] if same else None


def _nearest(kin: Sequence[Fact], substance: Substance) -> Fact | None:
    for name in substance.lineage:
        for fact in kin:
            if fact.substance.lineage[0] == name:
                return None if substance.id in fact.without else fact
    return kin[0]
