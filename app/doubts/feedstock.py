"""Feedstock counts as energy, whether it is a figure or a ready-made value."""

from collections.abc import Iterator

from app.doubts.case import Case, Number, shown
from app.editions.edition import Row
from app.editions.formula import ENERGY
from app.editions.reference import TOTAL
from app.errors import Remark
from app.evaluation.doubt import Doubt, about_row
from app.language.bilingual import Text, text, then
from app.quantities.exact import Fraction

_OF_A_LIST, _OF_A_TOTAL = Fraction(9, 10), Fraction(2, 3)
"""A total may be below the feedstock, since exported steam is taken off it."""


def check(case: Case) -> Iterator[Doubt]:
    feedstock = case.edition.spec.feedstock
    if feedstock is None or ENERGY not in case.values:
        return
    name = case.edition.figures[feedstock.figure].spec.name
    feed = next((each for each in case.stated if each.id == feedstock.figure and each.field), None)
    if feed is None or feed.kgce is None:
        case.notices += [_unchecked(row, feedstock.figure, name) for row in case.using(ENERGY)]
        return
    uses = case.period.energy.uses if case.period.energy else []
    if uses and uses[0].step["carrier"] != TOTAL:
        listed = sum(use.kgce for use in uses if use.step["carrier"] in feedstock.carriers and use.kgce > 0)
        reason = _list_short(name, listed, feed.kgce) if listed < feed.kgce * _OF_A_LIST else None
    else:
        total = case.values[ENERGY]
        reason = _total_short(name, total, feed.kgce) if total < feed.kgce * _OF_A_TOTAL else None
    if reason:
        for row in case.using(ENERGY):
            paths = "/energy" if uses else f"/indicators/{row.id}", feed.path
            yield Doubt("feedstock", row.id, then(reason, _counts_too(name)), paths)


def _unchecked(row: Row, figure: str, name: Text) -> Remark:
    return about_row(
        row,
        "feedstock_unchecked",
        f"/figures/{figure}",
        f"未填{name['zh']}消耗量，无法核对能源清单是否含原料用量。",
        f"without the amount of {name['en'].lower()}, the energy list could not be checked for feedstock.",
    )


def _list_short(name: Text, listed: Number, consumed: Number) -> Text:
    ours, fed = shown(listed, "kgce"), shown(consumed, "kgce")
    return text(
        f"能源清单中的{name['zh']}为 {ours}，不到其消耗量（{fed}）的 90%。",
        f"The energy list has {ours} of {name['en'].lower()}, under 90% of the {fed} consumed.",
    )


def _total_short(name: Text, total: Number, consumed: Number) -> Text:
    ours, fed = shown(total, "kgce"), shown(consumed, "kgce")
    return text(
        f"综合能耗为 {ours}，不到所耗{name['zh']}（{fed}）的三分之二。",
        f"Total energy is {ours}, under two thirds of the {fed} of {name['en'].lower()} consumed.",
    )


def _counts_too(name: Text) -> Text:
    return text(f"用作原料的{name['zh']}也计入能耗。", "Feedstock counts as energy too.")
