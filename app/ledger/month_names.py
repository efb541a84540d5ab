"""Sources that state no months, though their names look as if each were for a month or a quarter."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from app.editions.edition import Edition, Row
from app.errors import Remark, pointer, remark
from app.language.bilingual import quoted
from app.ledger.entries import carrier_of, line_of, series
from app.ledger.parts import Posting, covered, present
from app.quantities.amounts import is_absent
from app.quantities.months import YEAR, in_name
from app.schemas.request import LikeMonths

_PERIOD = re.compile(
    r"[0-9一二三四五六七八九十](?:月|季)|(?<![a-z])q[1-4](?![0-9])|20[0-9]{2}[-_.](?:0[1-9]|1[0-2])(?![0-9])",
    re.IGNORECASE,
)
_Family = list[Posting[Mapping[str, Any]]]
"""Documents whose names differ only by a month or a quarter, each with the months that its name suggests."""


def _families(sources: Iterable[tuple[str, Mapping[str, Any]]], year: int) -> Iterator[_Family]:
    found: dict[str, _Family] = {}
    for name, document in sources:
        if named := in_name(name, year):
            found.setdefault(named[0], []).append(Posting(name, named[1], document))
    return (family for family in found.values() if len({each.months for each in family}) > 1)


def like_months(
    edition: Edition,
    rows: Mapping[str, Row],
    year: int,
    sources: Sequence[tuple[str, Mapping[str, Any]]],
    data: Mapping[str, Any],
) -> Iterator[LikeMonths]:
    """A figure that several of them state, which was taken once; and whatever else they give for less than a year."""
    for family in _families(sources, year):
        plain = [each for each in family if not each.value.get("months")]
        for name in dict.fromkeys(name for each in plain for name, _ in present(each.value, "figures")):
            stating = [each for each in family if name in dict(present(each.value, "figures"))]
            if len(stating) > 1 and not edition.figures[name].spec.test_result:
                yield _found(pointer("/figures", name), stating)
        for name in dict.fromkeys(name for each in plain for name, _ in present(each.value, "indicators")):
            stating = [each for each in plain if name in dict(present(each.value, "indicators"))]
            if not rows[name].tested and covered(stating) != YEAR:
                yield _found(pointer("/indicators", name), stating)
        entries = [each._replace(value=entry) for each in plain for entry in each.value.get("energy") or ()]
        for own in series(entries, lambda entry: carrier_of(edition, entry)):
            if covered(own) != YEAR:
                yield _found(pointer("/energy", data["energy"].index(own[0].value)), own)
        lines = [
            each._replace(value=line)
            for each in plain
            for line in (each.value.get("inventory") or {}).get("lines") or ()
            if not is_absent(line.get("amount"))
        ]
        if short := [own for own in series(lines, lambda line: line_of(edition, line)) if covered(own) != YEAR]:
            yield _found(pointer("/inventory/lines", data["inventory"]["lines"].index(short[0][0].value)), short[0])


def lone_months(year: int, sources: Sequence[tuple[str, Mapping[str, Any]]]) -> Iterator[Remark]:
    """One source alone that is named for a month still means the year, as any source without months does."""
    in_a_family = {each.source for family in _families(sources, year) for each in family}
    for name, document in sources:
        amounts = document.get("figures") or document.get("energy")
        if amounts and name not in in_a_family and not document.get("months") and _PERIOD.search(name):
            yield _month_in_name(name, "/figures" if document.get("figures") else "/energy")


def _found(path: str, postings: _Family) -> LikeMonths:
    return {"path": path, "sources": list(dict.fromkeys(each.source for each in postings))}


def _month_in_name(source: str, path: str) -> Remark:
    return remark(
        "month_in_name",
        path,
        f"来源 {quoted(source)} 从名称看不足一年，却未注明月份，因此按全年的数据计。若只是某几个月的，请注明月份。",
        f"The source {quoted(source)} is named for part of a year but states no months, so it counts as the whole year's. If it is for some months, say which.",
    )
