"""Feedstock counts as energy, whether it is a figure or a ready-made value."""

from collections.abc import Iterator
from fractions import Fraction

from app.doubts.case import Case, shown
from app.editions.formula import ENERGY
from app.editions.reference import TOTAL
from app.evaluation.doubt import Doubt, about_row
from app.language.bilingual import text

_OF_A_LIST, _OF_A_TOTAL = Fraction(9, 10), Fraction(2, 3)
"""A total may be below the feedstock, since exported steam is taken off it."""


def check(case: Case) -> Iterator[Doubt]:
    feedstock = case.edition.spec.feedstock
    if feedstock is None or ENERGY not in case.values:
        return
    name = case.edition.figures[feedstock.figure].spec.name
    feed = next((each for each in case.stated if each.id == feedstock.figure and each.field), None)
    if feed is None or feed.kgce is None:
        zh = f"未填{name['zh']}消耗量，无法核对能源清单是否含原料用量。"
        en = f"without the amount of {name['en'].lower()}, the energy list could not be checked for feedstock."
        for row in case.using(ENERGY):
            case.notices.append(about_row(row, "feedstock_unchecked", f"/figures/{feedstock.figure}", zh, en))
        return
    uses = case.period.energy.uses if case.period.energy else []
    fed = shown(feed.kgce, "kgce")
    if uses and uses[0].step["carrier"] != TOTAL:
        listed = sum(use.kgce for use in uses if use.step["carrier"] in feedstock.carriers and use.kgce > 0)
        if listed >= feed.kgce * _OF_A_LIST:
            return
        zh = f"能源清单中的{name['zh']}为 {shown(listed, 'kgce')}，不到其消耗量（{fed}）的 90%。"
        en = f"The energy list has {shown(listed, 'kgce')} of {name['en'].lower()}, under 90% of the {fed} consumed."
    elif (total := case.values[ENERGY]) < feed.kgce * _OF_A_TOTAL:
        zh = f"综合能耗为 {shown(total, 'kgce')}，不到所耗{name['zh']}（{fed}）的三分之二。"
        en = f"Total energy is {shown(total, 'kgce')}, under two thirds of the {fed} of {name['en'].lower()} consumed."
    else:
        return
    reason = text(f"{zh}用作原料的{name['zh']}也计入能耗。", f"{en} Feedstock counts as energy too.")
    for row in case.using(ENERGY):
        yield Doubt("feedstock", row.id, reason, ("/energy" if uses else f"/indicators/{row.id}", feed.path))
