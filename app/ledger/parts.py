"""A document's amounts by the months that they are for."""

from collections.abc import Iterator, Mapping
from typing import Any, Generic, NamedTuple, TypeVar

from app.quantities.amounts import is_absent
from app.quantities.months import Months

T = TypeVar("T")


class Posting(NamedTuple, Generic[T]):
    """What one source says of some months."""

    source: str
    months: Months
    value: T


def covered(postings: "list[Posting[T]]") -> Months:
    return frozenset(month for each in postings for month in each.months)


def present(document: Mapping[str, Any], section: str) -> list[tuple[str, Any]]:
    return [(name, value) for name, value in (document.get(section) or {}).items() if not is_absent(value)]


def is_monthly(document: Mapping[str, Any]) -> bool:
    return document.get("months") is not None or bool(document.get("by_month"))


def parts(document: Mapping[str, Any]) -> Iterator[tuple[Months, Mapping[str, Any]]]:
    """The document itself, with no months if it is for the whole year, and then each month of its `by_month`."""
    yield frozenset(map(int, document.get("months") or ())), document
    for month, part in present(document, "by_month"):
        yield frozenset([int(month)]), part
