"""A pass must hold under every statement of its amounts: a ready-made value, the energy list, and the posted lines."""

from collections.abc import Iterator, Mapping

from app.doubts.case import Case, Number, is_off, shown
from app.doubts.listed import Listed, changes_for, kin, stated_amount, statement
from app.editions.formula import ENERGY
from app.errors import remark
from app.evaluation.doubt import Doubt, about_row
from app.evaluation.stated import in_unit_of
from app.language.bilingual import Text, text
from app.lca.facts import Fact
from app.quantities.display import beside

_PLACES = {
    "figure": text("年度数据中", "the figures have"),
    "ready_made": text("按直接填报的指标值", "the ready-made value implies"),
}


def ready_made(case: Case) -> Iterator[Doubt]:
    for row, _, _ in case.judged:
        computed, posted, path = case.measures[row.id].computed, case.measures[row.id].posted, f"/indicators/{row.id}"
        if not (computed and posted and abs(computed.value - posted.value) * 100 > abs(computed.value)):
            continue
        ours, theirs = beside(computed.value, None), beside(posted.value, None)
        case.notices.append(
            about_row(
                row,
                "posted_differs",
                path,
                f"填报值 {theirs} 与计算值 {ours} 相差超过 1%，按计算值判定。",
                f"the posted {theirs} is more than 1% from the computed {ours}, which is the one judged.",
            )
        )
        if fails := case.fails(row, posted.floor):
            zh = f"由年度数据算得 {ours} {row.symbol}，直接填报的却是 {theirs} {row.symbol}。{fails['zh']}"
            en = f"The figures give {ours} {row.symbol}, but the ready-made value is {theirs} {row.symbol}. {fails['en']}"
            yield Doubt("statement", row.id, text(zh, en), (computed.path, path))


def energy_list(case: Case) -> Iterator[Doubt]:
    """A figure and the list's entries of the same substance, each as a statement of the other."""
    for fact in case.facts:
        if not (fact.figures and fact.uses):
            continue
        first, place, stated = fact.first, f"{fact.uses[0].path}/amount", stated_amount(fact)
        listed, listed_kgce = float(in_unit_of(fact.uses, first).number), sum(each.kgce or 0 for each in fact.uses)
        readings = [listed]
        if first.kgce:  # The feedstock: at the figure's heating value, the list is this much.
            readings.append(float(listed_kgce / first.kgce) * stated)
        for amount in readings:
            if is_off(amount, stated):
                zh, en = ("能源清单中", "the energy list has")
                if amount != listed:
                    zh, en = "按能源清单的热值相当于", "at its heating value the energy list comes to"
                yield from _doubts(case, fact, amount, changes_for(fact, amount), text(zh, en), place)
        if first.kgce is None or case.period.energy is None:
            continue
        if is_off(listed, stated):
            _tell(case, "energy_differs", fact, listed, text("能源清单中", "the energy list has"), place)
        fed = float(first.kgce) if first.heating_value or not listed else stated * float(listed_kgce) / listed
        if is_off(fed, listed_kgce):
            ours, theirs, name = shown(listed_kgce, "kgce"), shown(fed, "kgce"), first.name
            for row, fails in case.failing({ENERGY: float(case.period.energy.kgce - listed_kgce) + fed}):
                zh = f"{name['zh']}在能源清单中为 {ours}，按所填消耗量则为 {theirs}。{fails['zh']}"
                en = f"The energy list has {ours} of {name['en'].lower()}, but the amount consumed is {theirs}. {fails['en']}"
                yield Doubt("statement", row.id, text(zh, en), (place, first.path))


def lines(case: Case) -> Iterator[Doubt]:
    if not case.same_period:
        return
    found = {id(fact): statement(case, fact) for fact in case.facts if fact.figures and fact.first.kind != "energy"}
    together: dict[str, Number] = {}
    differing: list[tuple[Fact, Listed]] = []
    for fact in case.facts:
        if (listed := found.get(id(fact))) is None or not is_off(listed.amount, stated_amount(fact)):
            continue
        changes: dict[str, Number] = {}
        for other in (related := kin(case, fact)):
            changes |= changes_for(other, each.amount if (each := found.get(id(other))) else 0.0)
        if len(related) == 1:
            _tell(case, "inventory_differs", fact, listed.amount, _LINES, listed.path)
        together |= changes
        differing.append((fact, listed))
        yield from _doubts(case, fact, listed.amount, changes, _LINES, listed.path)
    # Terms of one sum may fail it only between them.
    for fact, listed in differing if len(differing) > 1 else ():
        own = {row.id for row in case.using(fact.first.id)}
        yield from (
            each for each in _doubts(case, fact, listed.amount, together, _LINES, listed.path) if each.subject in own
        )


_LINES = text("生命周期清单中", "the inventory's lines have")


def _both(fact: Fact, amount: float, there: Text) -> Text:
    first, symbol = fact.first, fact.first.amount.unit.symbol
    name = first.name if len(fact.figures) == 1 else fact.substance.name
    here, ours, theirs = _PLACES[first.source], shown(stated_amount(fact), symbol), shown(amount, symbol)
    return text(
        f"{here['zh']}{name['zh']}为 {ours}，{there['zh']}为 {theirs}。",
        f"For {name['en'].lower()}, {here['en']} {ours}, but {there['en']} {theirs}.",
    )


def _doubts(
    case: Case, fact: Fact, amount: float, changes: Mapping[str, Number], there: Text, path: str
) -> Iterator[Doubt]:
    for row, fails in case.failing(changes):
        both = _both(fact, amount, there)
        yield Doubt(
            "statement", row.id, text(both["zh"] + fails["zh"], f"{both['en']} {fails['en']}"), (fact.first.path, path)
        )


def _tell(case: Case, code: str, fact: Fact, amount: float, there: Text, path: str) -> None:
    both = _both(fact, amount, there)
    case.notices.append(
        remark(code, path, f"{both['zh']}两者相差超过 1%。", f"{both['en']} They differ by more than 1%.")
    )
