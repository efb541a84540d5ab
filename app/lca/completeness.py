"""How complete a total is: the inputs and hauls whose upstream says nothing of its category."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass
from operator import itemgetter

from app.editions.bundled import COMBUSTION
from app.language.bilingual import Text
from app.lca.background import Background
from app.lca.facts import Fact
from app.lca.lines import Entry
from app.quantities.units import KG

_WEIGHED = ("material", "auxiliary", "packaging")


Input = tuple[Text, float, Container[str]]
"""Its name; its kg, if it is a material, an auxiliary or packaging given by mass; and the categories that its upstream speaks of."""


@dataclass(slots=True)
class LeftOut:
    inputs: list[Text]
    """The heaviest first."""
    hauls: list[Text]
    names: list[str]
    """Of both, in Chinese."""
    share: float | None
    """None where nothing is given by mass."""


class Coverage:
    """`absent` is what the year consumed and no line names, and `scale` turns its amounts into the period's."""

    def __init__(
        self, system: Background, counted: Sequence[Entry], cut: Sequence[Entry], absent: Iterable[Fact], scale: float
    ) -> None:
        activities = system.linked.activities
        covered = {root: each.scores for root, each in system.profiles.items()}
        # Burning, or a site's own emissions, are no upstream.
        upstream: dict[str | None, Container[str]] = {
            root: covered[root] for root in covered if not (root.startswith(COMBUSTION) or activities[root].site_only)
        }
        inputs: list[Input] = [
            (each.name, _weight(each), upstream.get(each.dataset, ())) for each in counted if _is_bought(each)
        ]
        inputs += [(fact.first.name, _stated_weight(fact) * scale, ()) for fact in absent]
        self._weight = sum(map(itemgetter(1), inputs)) + sum(map(_weight, cut))
        self._inputs = sorted(inputs, key=itemgetter(1), reverse=True)
        self._users = [(entry.index, covered[entry.dataset]) for entry in counted if entry.dataset]
        hauls = dict.fromkeys(haul.dataset for entry in counted if entry.amount.number for haul in entry.hauls)
        self._hauls = [(activities[name].name, covered[name]) for name in hauls]

    def not_covered(self, category: str) -> list[int]:
        return [line for line, covered in self._users if category not in covered]

    def left_out(self, category: str) -> LeftOut:
        names, lacking = {}, 0.0
        for name, kilograms, covered in self._inputs:
            if category not in covered:
                names[name["zh"]] = name
                lacking += kilograms
        hauls = [name for name, covered in self._hauls if category not in covered]
        share = lacking / self._weight if self._weight else None
        return LeftOut([*names.values()], hauls, [*names, *(name["zh"] for name in hauls)], share)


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
