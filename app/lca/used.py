"""The data sets that a result rests on, and their inputs that nothing supplies."""

from collections.abc import Mapping, Sequence
from itertools import islice

from app.language.bilingual import both_languages, text
from app.lca.background import Background
from app.lca.datasets import Activity
from app.lca.demands import Demand
from app.lca.quality import UNLINKED_LISTED, Survey
from app.schemas.lca import DatasetUsed, Unlinked

_UPSTREAM_LISTED = 100


def unlinked(found: Survey, system: Background, per_tonne: Mapping[str, float]) -> list[Unlinked]:
    """`per_tonne` is how much of each data set the lines use directly."""
    listed: list[Unlinked] = []
    for activity in found.incomplete:
        supply = sum(
            amount * system.footprints[root].supply.get(activity.id, 0.0) for root, amount in per_tonne.items()
        )
        listed += [
            {
                "dataset": activity.id,
                "flow": flow,
                "name": both_languages(name) or text(flow, flow),
                "amount": supply * amount.number if amount else None,
                "unit": amount.unit.symbol if amount else None,
            }
            for flow, name, amount in activity.unlinked[: UNLINKED_LISTED - len(listed)]
        ]
        if len(listed) >= UNLINKED_LISTED:
            break
    return listed


def datasets_used(system: Background, demands: Sequence[Demand]) -> list[DatasetUsed]:
    users: dict[str, dict[int, bool]] = {}
    for demand in demands:
        if demand.dataset:
            users.setdefault(demand.dataset, {})[demand.entry.index] = (
                demand.entry.by_default and demand.dataset == demand.entry.dataset
            )
    activities = system.linked.activities
    upstream = dict.fromkeys(
        name for root in users for name in islice(system.footprints[root].supply, _UPSTREAM_LISTED) if name not in users
    )
    return [_used(activities[name], users.get(name, {})) for name in (*users, *islice(upstream, _UPSTREAM_LISTED))]


def _used(activity: Activity, lines: Mapping[int, bool]) -> DatasetUsed:
    document = activity.document
    return {
        "id": activity.id,
        "name": activity.name,
        "per": document["per"],
        "source": document["source"],
        "year": activity.year,
        "region": document.get("region"),
        "origin": activity.origin,
        "excludes": both_languages(document.get("excludes")),
        "kept": activity.kept,
        "lines": list(lines),
        "by_default": [line for line, default in lines.items() if default],
        "screening": activity.screening,
        "caution": both_languages(document.get("caution")),
    }
