"""The bundled data set that a line takes when it names none."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from app.editions.bundled import CHINA, Bundled
from app.editions.edition import Edition
from app.editions.substances import Route
from app.editions.vocabulary import HAZARDOUS, Substance
from app.errors import BadValue, Faults, Remark, remark
from app.language.bilingual import Text, joined, quoted, text
from app.lca.converting import units_of
from app.lca.datasets import Activity, read_dataset
from app.lca.library import Library
from app.lca.lines import Entry
from app.lca.profiles import profile

_HARMLESS = "solid_waste"
_ROUTES: dict[Route, Text] = {"incineration": text("焚烧", "incineration"), "landfill": text("填埋", "landfill")}
_MADE_HERE = text(
    "它是本厂自产的，按外购计会与所用燃料重复。",
    "It is made on site, and counted as bought it would repeat the fuel that made it.",
)


class Offer(NamedTuple):
    activity: Activity
    province: str | None
    route: Route | None
    scores: dict[str, float]
    """Per unit, for the categories that it covers."""


@lru_cache(maxsize=1024)
def offers(edition: Edition, bundled: Bundled, substance: str) -> list[Offer]:
    """A substance's bundled data sets, best first: by categories covered, then region CN, then year."""
    found = []
    for document in bundled.offers.get(substance, ()):
        activity = read_dataset(edition, document["id"], document, "bundled", "", Faults())
        assert activity is not None
        scored = profile(edition, {activity.basis: activity.flows}).scores
        scores = {category: total for category, (total, _) in scored.items()}
        found.append(Offer(activity, document.get("province"), document.get("route"), scores))
    return sorted(found, key=lambda each: (len(each.scores), _is_chinese(each), each.activity.year), reverse=True)


def _is_chinese(offer: Offer) -> bool:
    return bool(offer.activity.document["region"] == CHINA)


def _best(edition: Edition, ranked: Sequence[Offer]) -> Offer:
    """Where climate counts, a CN set beats one with under half its figure: Chinese hydrogen comes from coal."""

    def climate(offer: Offer) -> float:
        per = offer.activity.unit.scale * (offer.activity.strength or 1)
        return offer.scores.get(edition.climate or "", 0.0) / per

    chinese = next(filter(_is_chinese, ranked), None)
    return chinese if chinese and climate(ranked[0]) * 2 < climate(chinese) else ranked[0]


class Defaults:
    def __init__(self, edition: Edition, library: Library, province: str | None) -> None:
        self.edition, self.library, self.province = edition, library, province

    def ranked(self, entry: Entry) -> list[Offer]:
        """The sets of the line's substance, or else of what that is a form of. A waste takes treatment sets alone."""
        substance, routes = self._waste(entry) if entry.kind == "waste" else (entry.substance, [None])
        return self.of(substance, routes) if substance else []

    def of(self, substance: Substance, routes: Sequence[Route | None] = (None,)) -> list[Offer]:
        for name in substance.lineage if substance.known else ():
            found = [
                each
                for each in offers(self.edition, self.library.bundled, name)
                if each.route in routes and self.library.offers(each.activity.id)
            ]
            for province in (self.province, None):
                if here := [each for each in found if each.province == province]:
                    return here
        return []

    def _waste(self, entry: Entry) -> tuple[Substance | None, Sequence[Route | None]]:
        vocabulary, substance, disposal = self.edition.vocabulary, entry.substance, entry.line.get("disposal") or ""
        toxic = vocabulary.says_hazardous(f"{entry.key} {disposal}") or entry.line.get("toxic")
        routes = vocabulary.routes(disposal)
        if substance.waste and substance.flow:
            return substance, [substance.waste]
        if (toxic and substance.family != HAZARDOUS) or (not substance.waste and (routes or toxic is False)):
            kind = vocabulary.by_id.get(HAZARDOUS if toxic else _HARMLESS)
            return kind, routes or [kind.waste if kind else None]
        return (substance if substance.waste else None), routes or [substance.waste]

    def apply(self, entries: Iterable[Entry], notices: list[Remark]) -> None:
        """A line that its default does not fit keeps no data set, and learns why."""
        assumed: dict[Route, list[Entry]] = {}
        for entry in entries:
            if not (entry.lacks_dataset and (ranked := self.ranked(entry))):
                continue
            offer = _best(self.edition, ranked)
            if entry.meaning.role == "own" and not (entry.exported or offer.activity.screening):
                entry.misfit = _MADE_HERE
                continue
            try:
                units_of(self.edition, entry, offer.activity)
            except BadValue as error:
                entry.misfit = error.message
                continue
            entry.dataset, entry.by_default = offer.activity.id, True
            if offer.route in _ROUTES and not self.edition.vocabulary.routes(entry.line.get("disposal") or ""):
                assumed.setdefault(offer.route, []).append(entry)
        notices += [_route_assumed(route, lines) for route, lines in assumed.items()]


def _route_assumed(route: Route, lines: Sequence[Entry]) -> Remark:
    names = joined(text(quoted(entry.name["zh"]), quoted(entry.name["en"])) for entry in lines[:10])
    return remark(
        "route_assumed",
        lines[0].path,
        f"{names['zh']} 未写明处置方式，按{_ROUTES[route]['zh']}计。",
        f"No route of disposal is named for {names['en']}, so {_ROUTES[route]['en']} is assumed.",
    )
