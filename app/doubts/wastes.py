"""Far more waste leaves the site than the figures say arose."""

from collections.abc import Iterator

from app.doubts.case import Case, Restatement, shown
from app.doubts.listed import stated_amount
from app.editions.vocabulary import HAZARDOUS
from app.errors import BadValue
from app.evaluation.doubt import Doubt
from app.language.bilingual import Text, text
from app.lca.converting import measured_in

_WITH_STOCK = 1.5
"""Last year's stock can take what leaves this far above what arose."""


def check(case: Case) -> Iterator[Doubt]:
    for fact in case.facts if case.same_period else ():
        if fact.side != "waste" or fact.substance.id == HAZARDOUS:
            continue
        whole = len(fact.substance.lineage) == 1
        lines = [each for each in case.lines if each.is_solid_waste and (whole or each.substance is fact.substance)]
        if not (lines and case.are_own(lines)):
            continue
        first, stated = fact.first, stated_amount(fact)
        try:
            listed = sum(measured_in(each, first.amount.unit) for each in lines) / case.scale
        except BadValue:
            continue
        if listed <= stated * _WITH_STOCK:
            continue
        reason, paths = (
            _reason(first.name, stated, listed, first.amount.unit.symbol),
            (first.path, f"{lines[0].path}/amount"),
        )
        yield from case.doubts("statement", Restatement({first.id: listed}, reason, paths))
        for row in case.rows.values():
            if case.measures[row.id].zero_denominator and row.formula and first.id in row.formula.names:
                yield Doubt("statement", row.id, reason, paths)


def _reason(name: Text, stated: float, listed: float, symbol: str) -> Text:
    ours, theirs = shown(stated, symbol), shown(listed, symbol)
    return text(
        f"{name['zh']}为 {ours}，生命周期清单中却有 {theirs}。",
        f"{name['en']} is {ours}, yet the inventory's lines have {theirs}.",
    )
