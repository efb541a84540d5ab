"""How complete a total is: what it lacks, and how far its screening data could move it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from app.editions.bundled import COMBUSTION, Bundled
from app.editions.edition import Edition
from app.errors import BadValue
from app.language.bilingual import Text, joined, text
from app.lca.background import Background
from app.lca.converting import units_of
from app.lca.defaults import offers
from app.lca.facts import Fact
from app.lca.lines import Entry
from app.quantities.units import KG
from app.schemas.lca import SourceRange

_WEIGHED = ("material", "auxiliary", "packaging")
_NAMED = 12
_HAULS = text("运输", "hauling")


class Input(NamedTuple):
    name: Text
    kilograms: float
    """Zero unless it is a material, an auxiliary or packaging, and is given by mass."""
    flows: frozenset[str]
    """Those that its upstream speaks of."""


class LeftOut(NamedTuple):
    inputs: list[Text]
    """The heaviest first."""
    hauls: list[Text]
    share: float | None
    """None where nothing is given by mass."""

    @property
    def names(self) -> list[str]:
        return [name["zh"] for name in (*self.inputs, *self.hauls)]


class Coverage:
    """`absent` is what the year consumed and no line names, and `scale` turns its amounts into the period's."""

    def __init__(
        self, system: Background, counted: Sequence[Entry], cut: Sequence[Entry], absent: Iterable[Fact], scale: float
    ) -> None:
        self._system = system
        self._flows = {
            root: frozenset(flow for flows in footprint.by_origin.values() for flow in flows)
            for root, footprint in system.footprints.items()
        }
        self._users = [(entry.index, self._flows[entry.dataset]) for entry in counted if entry.dataset]
        inputs = [Input(entry.name, _weight(entry), self._upstream(entry)) for entry in counted if _is_bought(entry)]
        inputs += [Input(fact.first.name, _stated_weight(fact) * scale, frozenset()) for fact in absent]
        self._inputs = sorted(inputs, key=lambda each: -each.kilograms)
        self._weight = sum(each.kilograms for each in inputs) + sum(map(_weight, cut))
        self._hauls = dict.fromkeys(haul.dataset for entry in counted if entry.amount.number for haul in entry.hauls)

    def _upstream(self, entry: Entry) -> frozenset[str]:
        if (
            not entry.dataset
            or entry.dataset.startswith(COMBUSTION)
            or self._system.linked.activities[entry.dataset].site_only
        ):
            return frozenset()
        return self._flows[entry.dataset]

    def not_covered(self, factors: Mapping[str, float]) -> list[int]:
        return [line for line, flows in self._users if flows.isdisjoint(factors)]

    def left_out(self, factors: Mapping[str, float]) -> LeftOut:
        lacking = [each for each in self._inputs if each.flows.isdisjoint(factors)]
        activities = self._system.linked.activities
        return LeftOut(
            list({each.name["zh"]: each.name for each in lacking}.values()),
            [activities[name].name for name in self._hauls if self._flows[name].isdisjoint(factors)],
            sum(each.kilograms for each in lacking) / self._weight if self._weight else None,
        )


def _is_bought(entry: Entry) -> bool:
    if entry.exported or not entry.amount.number:
        return False
    if entry.kind == "resource":
        return entry.substance.known and entry.substance.flow != "resource"
    return entry.kind in (*_WEIGHED, "energy", "water")


def _weight(entry: Entry) -> float:
    weighed = entry.kind in _WEIGHED and entry.amount.unit.kind == "mass" and not entry.exported
    return entry.amount.to(KG) if weighed else 0.0


def _stated_weight(fact: Fact) -> float:
    weighed = [each.amount for each in fact.figures if each.kind == "material" and each.amount.unit.kind == "mass"]
    return float(sum(amount.to(KG) for amount in weighed))


def sentence(edition: Edition, left_out: Mapping[str, LeftOut]) -> Text:
    """One sentence for a table of totals. Categories that lack the same things share a clause."""
    groups: dict[tuple[str, ...], list[str]] = {}
    for category, lacks in left_out.items():
        if lacks.names:
            groups.setdefault((*(each["zh"] for each in lacks.inputs), "" if lacks.hauls else "-"), []).append(category)
    if not groups:
        return text("各项合计已包含所列全部投入的上游。", "The totals include the upstream of every input listed.")
    names = {category.id: category.name for category in edition.spec.life_cycle.categories}
    clauses = []
    for categories in sorted(groups.values(), key=lambda each: len(left_out[each[0]].names)):
        who = joined(text(names[each]["zh"], names[each]["en"].lower()) for each in categories)
        if len(categories) == len(left_out):
            who = text("各项合计均", "the totals are")
        else:
            who = text(f"{who['zh']}的合计", f"for {who['en']} the total is")
        what = _lacking(left_out[categories[0]])
        clauses.append(text(f"{who['zh']}未包含{what['zh']}", f"{who['en']} without {what['en']}"))
    en = "; ".join(each["en"] for each in clauses)
    return text("；".join(each["zh"] for each in clauses) + "。", f"{en[0].upper()}{en[1:]}.")


def _lacking(lacks: LeftOut) -> Text:
    more = len(lacks.inputs) - _NAMED
    names = [*lacks.inputs[:_NAMED], text(f"另 {more} 项", f"{more} more")] if more > 1 else list(lacks.inputs)
    names += [_HAULS] if lacks.hauls else []
    *others, last = names
    listed = (
        text(f"{joined(others)['zh']}和{last['zh']}", f"{joined(others)['en']} and {last['en']}") if others else last
    )
    zh, en = f"{listed['zh']}的上游", f"the upstream of {listed['en']}"
    if not lacks.share:
        return text(zh, en)
    share = "<1%" if lacks.share < 0.005 else ">99%" if 0.995 <= lacks.share < 1 - 1e-12 else f"{lacks.share:.0%}"
    return text(f"{zh}，占投入质量的 {share}", f"{en}, {share} of input mass")


def source_shifts(
    edition: Edition, bundled: Bundled, system: Background, weights: Iterable[tuple[Entry, float]]
) -> dict[str, SourceRange]:
    """By category, how far the total falls and rises if each screening set gives way to its lowest and highest rival.

    Each line comes with what turns its amount into the product's share per tonne.
    """
    users: dict[str, list[tuple[Entry, float]]] = {}
    for entry, weight in weights:
        activity = system.linked.activities.get(entry.dataset or "")
        if activity and activity.screening and activity.kept == "bundled" and "substance" in activity.document:
            users.setdefault(activity.id, []).append((entry, weight))
    shifts: dict[str, SourceRange] = {}
    for name, lines in users.items():
        rivals = offers(edition, bundled, system.linked.activities[name].document["substance"])
        own = next((each for each in rivals if each.activity.id == name), None)
        totals: dict[str, dict[str, float]] = {}
        for offer in rivals:
            if own is None or not offer.activity.screening or offer.route != own.route:
                continue
            try:
                amount = sum(units_of(edition, entry, offer.activity) * weight for entry, weight in lines)
            except BadValue:
                continue
            for category, score in offer.scores.items():
                totals.setdefault(category, {})[offer.activity.id] = amount * score
        for category, values in totals.items():
            if name in values and min(values.values()) < max(values.values()):
                shift = shifts.setdefault(category, {"low": 0.0, "high": 0.0})
                shift["low"] += min(values.values()) - values[name]
                shift["high"] += max(values.values()) - values[name]
    return shifts
