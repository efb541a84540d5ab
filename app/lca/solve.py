"""How much of every data set it takes to deliver one unit of some of them, loops included."""

from collections.abc import Mapping, Sequence

Links = Mapping[str, Mapping[str, float]]
"""Data set → the amounts of others that one unit of it draws. Never negative."""

MARGIN = 1e-9
"""A loop that keeps less than this share of what it makes is taken to make nothing."""


class BarrenLoop(Exception):
    """A loop consumes as much as it makes, or more."""

    def __init__(self, members: Sequence[str]) -> None:
        super().__init__(members)
        self.members = members


def reach(links: Links, start: str) -> list[str]:
    """`start` and all that it draws on, nearest first."""
    found, seen = [start], {start}
    for name in found:
        for other in links[name]:
            if other not in seen:
                seen.add(other)
                found.append(other)
    return found


def eliminate(links: Links) -> dict[str, dict[str, float]]:
    """Every data set's supply, by Gauss-Jordan elimination. For a few sets it is quicker than importing a matrix library.

    With no negative amounts, every pivot is positive exactly when every loop makes more than it consumes.
    """
    draws = {name: dict(row) for name, row in links.items()}
    supply = {name: {name: 1.0} for name in links}
    for name in reversed(list(links)):
        row, own = draws[name], supply[name]
        if name in row:
            kept = 1 - row.pop(name)
            if not kept > MARGIN:
                raise BarrenLoop([other for other in reach(links, name) if name in reach(links, other)])
            for amounts in (row, own):
                for other in amounts:
                    amounts[other] /= kept
        for user, drawn in draws.items():
            if name in drawn:
                amount = drawn.pop(name)
                for source, target in ((row, drawn), (own, supply[user])):
                    for other, each in source.items():
                        target[other] = target.get(other, 0.0) + amount * each
    return supply
