"""Cuts a list into pages."""

from collections.abc import Callable
from typing import TypeVar

Item = TypeVar("Item")
Cursor = TypeVar("Cursor")


def first_page(found: list[Item], limit: int, cursor: Callable[[Item], Cursor]) -> tuple[list[Item], Cursor | None]:
    """The first `limit` items and, if more were found, where to go on from. Fetch one more than `limit` to know."""
    return found[:limit], cursor(found[limit - 1]) if len(found) > limit else None
