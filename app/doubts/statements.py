"""A pass must hold under every statement of its amounts: a ready-made value, the energy list, and the posted lines."""

from collections.abc import Iterator

from app.doubts.case import Case, Number, Restatement, differs, is_off, lines_differ, shown
from app.doubts.listed import changes_for, kin, stated_amount, statement
from app.editions.edition import Row
from app.editions.formula import ENERGY
from app.errors import Remark
from app.evaluation.doubt import Doubt, about_row
from app.evaluation.stated import in_unit_of
from app.language.bilingual import Text, text, then
from app.lca.facts import Fact
from app.quantities.display import beside

_PLACES = {
    "figure": text("年度数据中", "the figures have"),
    "ready_made": text("按直接填报的指标值", "the ready-made value implies"),
}
_LIST = text("能源清单中", "the energy list has")
_LIST_BY_HEAT = text("按能源清单的热值相当于", "at its heating value the energy list comes to")
_LINES = text("生命周期清单中", "the inventory's lines have")


def ready_made(case: Case) -> Iterator[Doubt]:
    for row, _, _ in case.judged:
        computed, posted = case.measures[row.id].computed, case.measures[row.id].posted
        if not (computed and posted and abs(computed.value - posted.value) * 100 > abs(computed.value)):
            continue
        ours, theirs = beside(computed.value, None), beside(posted.value, None)
        case.notices.append(_posted_differs(row, ours, theirs))
        if fails := case.fails(row, posted.floor):
            reason = then(_computed_and_posted(row, ours, theirs), fails)
            yield Doubt("statement", row.id, reason, (computed.path, f"/indicators/{row.id}"))


def energy_list(case: Case) -> Iterator[Doubt]:
    """A figure and the list's entries of the same substance, each as a statement of the other."""
    for fact in case.facts:
        if not (fact.figures and fact.uses):
            continue
        first, place, stated = fact.first, f"{fact.uses[0].path}/amount", stated_amount(fact)
        listed, listed_kgce = float(in_unit_of(fact.uses, first).number), sum(each.kgce or 0 for each in fact.uses)
        # For the feedstock, the list is also so much at the figure's heating value.
        for amount in (listed, float(listed_kgce / first.kgce) * stated) if first.kgce else (listed,):
            if is_off(amount, stated):
                reason = _both(fact, amount, _LIST if amount == listed else _LIST_BY_HEAT)
                yield from case.doubts("statement", Restatement(changes_for(fact, amount), reason, (first.path, place)))
        if first.kgce is None or case.period.energy is None:
            continue
        if is_off(listed, stated):
            case.notices.append(differs("energy_differs", place, _both(fact, listed, _LIST)))
        fed = float(first.kgce) if first.heating_value or not listed else stated * float(listed_kgce) / listed
        if is_off(fed, listed_kgce):
            changes = {ENERGY: float(case.period.energy.kgce - listed_kgce) + fed}
            reason = _listed_and_consumed(first.name, listed_kgce, fed)
            yield from case.doubts("statement", Restatement(changes, reason, (place, first.path)))


def lines(case: Case) -> Iterator[Doubt]:
    if not case.same_period:
        return
    found = {fact: statement(case, fact) for fact in case.facts if fact.figures and fact.first.kind != "energy"}
    together: dict[str, Number] = {}
    differing: dict[Fact, Restatement] = {}
    for fact, listed in found.items():
        if listed is None or not is_off(listed.amount, stated_amount(fact)):
            continue
        related, reason, changes = kin(case, fact), _both(fact, listed.amount, _LINES), dict[str, Number]()
        for other in related:
            changes |= changes_for(other, each.amount if (each := found.get(other)) else 0.0)
        if len(related) == 1:
            case.notices.append(lines_differ(case, listed.path, reason))
        together |= changes
        differing[fact] = Restatement(changes, reason, (fact.first.path, listed.path))
        yield from case.doubts("statement", differing[fact])
    # Terms of one sum may fail it only between them.
    for fact, stated in differing.items() if len(differing) > 1 else ():
        yield from case.doubts("statement", stated._replace(changes=together), case.using(fact.first.id))


def _both(fact: Fact, amount: float, there: Text) -> Text:
    first, symbol = fact.first, fact.first.amount.unit.symbol
    name = first.name if len(fact.figures) == 1 else fact.substance.name
    here, ours, theirs = _PLACES[first.source], shown(stated_amount(fact), symbol), shown(amount, symbol)
    return text(
        f"{here['zh']}{name['zh']}为 {ours}，{there['zh']}为 {theirs}。",
        f"For {name['en'].lower()}, {here['en']} {ours}, but {there['en']} {theirs}.",
    )


def _posted_differs(row: Row, computed: str, posted: str) -> Remark:
    return about_row(
        row,
        "posted_differs",
        f"/indicators/{row.id}",
        f"填报值 {posted} 与计算值 {computed} 相差超过 1%，按计算值判定。",
        f"the posted {posted} is more than 1% from the computed {computed}, which is the one judged.",
    )


def _computed_and_posted(row: Row, computed: str, posted: str) -> Text:
    return text(
        f"由年度数据算得 {computed} {row.symbol}，直接填报的却是 {posted} {row.symbol}。",
        f"The figures give {computed} {row.symbol}, but the ready-made value is {posted} {row.symbol}.",
    )


def _listed_and_consumed(name: Text, listed: Number, consumed: Number) -> Text:
    ours, theirs = shown(listed, "kgce"), shown(consumed, "kgce")
    return text(
        f"{name['zh']}在能源清单中为 {ours}，按所填消耗量则为 {theirs}。",
        f"The energy list has {ours} of {name['en'].lower()}, but the amount consumed is {theirs}.",
    )
