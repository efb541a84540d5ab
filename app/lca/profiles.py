"""What one unit of a flow or of a data set comes to in an edition's categories. It is worked out once, and shared."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from app.editions.edition import Edition

Score = tuple[float, dict[str, float]]
"""In one category: the total, and each origin's part."""


@dataclass(slots=True, eq=False)
class Profile:
    flows: dict[str, float]
    """kg of each."""
    scores: dict[str, Score]
    """Of the categories that it covers, even at zero."""


def profile(edition: Edition, by_origin: Mapping[str, Mapping[str, float]]) -> Profile:
    flows: dict[str, float] = {}
    parts: dict[str, dict[str, float]] = {}
    for origin, masses in by_origin.items():
        for flow, mass in masses.items():
            flows[flow] = flows.get(flow, 0.0) + mass
            for category, factor in edition.factors_of.get(flow, ()):
                part = parts.get(category) or parts.setdefault(category, {})
                part[origin] = part.get(origin, 0.0) + factor * mass
    return Profile(flows, {category: (sum(part.values()), part) for category, part in parts.items()})


@lru_cache(maxsize=1024)
def of_flow(edition: Edition, flow: str, origin: str) -> Profile:
    return profile(edition, {origin: {flow: 1.0}})
