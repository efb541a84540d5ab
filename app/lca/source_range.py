"""How far other bundled sources would move a total that rests on screening data."""

from collections.abc import Iterable, Mapping

from app.editions.bundled import Bundled
from app.editions.edition import Edition
from app.errors import BadValue
from app.lca.background import Background
from app.lca.converting import units_of
from app.lca.defaults import offers
from app.lca.lines import Entry
from app.schemas.lca import SourceRange


def source_shifts(
    edition: Edition,
    bundled: Bundled,
    system: Background,
    entries: Iterable[Entry],
    shares: Mapping[int, float],
    tonnes: float,
) -> dict[str, SourceRange]:
    """By category, how far the total falls and rises if each screening set gives way to its lowest and highest rival.

    `shares` are the product's, of each line.
    """
    users: dict[str, list[tuple[Entry, float]]] = {}
    for entry in entries:
        activity = system.linked.activities[entry.dataset] if entry.dataset else None
        if activity and activity.screening and activity.kept == "bundled" and "substance" in activity.document:
            users.setdefault(activity.id, []).append(
                (entry, shares[entry.index] / tonnes * (-1 if entry.exported else 1))
            )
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
