"""Monthly energy entries and inventory lines: which are the same thing, and their sums."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, NamedTuple

from app.documents import jsonio
from app.editions.edition import Edition
from app.language.spelling import fold
from app.ledger.figures import number
from app.ledger.parts import Posting, covered
from app.quantities.amounts import Amount, is_absent, read_amount
from app.quantities.exact import Fraction
from app.quantities.months import Months
from app.schemas.idle import is_zero

Item = Mapping[str, Any]
Items = list[Posting[Item]]


class Thing(NamedTuple):
    """What an entry or a line is of."""

    identity: tuple[object, ...]
    grade: str
    """Its folded name, where that says more than the substance: 低压蒸汽, or feedstock natural gas."""
    role: str | None

    def may_be(self, other: "Thing") -> bool:
        same = self.grade == other.grade or (self.role is not None and self.role == other.role)
        return self.identity == other.identity and (same or not (self.grade and other.grade))


def _thing(edition: Edition, name: str, *more: object) -> Thing:
    meaning = edition.vocabulary.read(name)
    grade = "" if edition.vocabulary.exactly(name) else fold(name)
    return Thing((edition.same_name(name), *more), grade, meaning.role)


def carrier_of(edition: Edition, entry: Item) -> Thing:
    return _thing(edition, entry["carrier"], bool(entry.get("exported")))


def line_of(edition: Edition, line: Item) -> Thing:
    place = fold(line.get("stage") or ""), fold(line.get("process") or "")
    return _thing(edition, line["name"], line["kind"], *place, bool(line.get("exported")))


def series(postings: Items, thing_of: Callable[[Item], Thing]) -> list[Items]:
    """The postings that must cover the year between them. Two grades that some month has side by side must each do so."""
    things = [thing_of(each.value) for each in postings]
    grades: dict[Hashable, set[str]] = {}
    for thing, each in zip(things, postings, strict=True):
        for month in each.months:
            grades.setdefault((thing.identity, month), set()).add(thing.grade)
    apart = {
        thing.identity
        for thing, each in zip(things, postings, strict=True)
        if any(len(grades[thing.identity, month]) > 1 for month in each.months)
    }
    found: dict[Hashable, Items] = {}
    for thing, each in zip(things, postings, strict=True):
        found.setdefault((thing.identity, thing.grade if thing.identity in apart else ""), []).append(each)
    return list(found.values())


class Merged(NamedTuple):
    item: dict[str, Any]
    sources: list[str]
    months: Months
    """Those of its whole series."""
    first: Posting[Item]


def merged(postings: Items, thing_of: Callable[[Item], Thing]) -> list[Merged]:
    """One series, with the items that differ only in their amounts as one. Twins within a month stay apart, like two meters."""
    groups: dict[Hashable, Items] = {}
    twins = Counter[Hashable]()
    for place, each in enumerate(postings):
        item = each.value
        rest = {key: value for key, value in item.items() if not is_absent(value)}
        rest |= {"amount": None, "name": None, "carrier": None, "exported": None}
        key = thing_of(item).grade, read_amount(item["amount"]).unit.kind, jsonio.canonical(rest)
        twins[key, each.source, each.months] += 1
        own = twins[key, each.source, each.months] if _scales(item.get("uncertainty")) else -place
        groups.setdefault((key, own), []).append(each)
    running = [group for group in groups.values() if not all(is_zero(each.value["amount"]) for each in group)]
    idle = [each.source for each in postings if is_zero(each.value["amount"])]
    found = []
    for group in running or [postings[:1]]:
        item = dict(group[0].value)
        if len(group) > 1:
            item["amount"] = _sum(each.value["amount"] for each in group)
        sources = list(dict.fromkeys([*(each.source for each in group), *idle]))
        found.append(Merged(item, sources, covered(postings), group[0]))
    return found


def _scales(uncertainty: object) -> bool:
    """Whether an uncertainty is relative to the amount, and so holds for a sum."""
    if not uncertainty:
        return True
    bounds = uncertainty.items() if isinstance(uncertainty, dict) else [("", uncertainty)]
    return all(
        key in ("distribution", "gsd") or "%" in str(value) or "lognormal" in str(value) for key, value in bounds
    )


def _sum(posted: Iterable[object]) -> str:
    """In the first of their units in which the sum can be written in full."""
    amounts = [read_amount(each) for each in posted]
    sums = [
        Amount(sum((each.to(unit) for each in amounts), Fraction(0)), unit)
        for unit in dict.fromkeys(each.unit for each in amounts)
    ]
    found = next((each for each in sums if number(each.number) == each.number), sums[0])
    digits = f"{number(found.number):f}" if found.number.denominator > 1 else str(found.number)
    return f"{digits} {found.unit.symbol}"
