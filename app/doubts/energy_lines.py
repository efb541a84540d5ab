"""The `energy` lines and the feedstock's lines are a second statement of total energy."""

from collections.abc import Iterator

from app.doubts.case import Case, Restatement, is_off, lines_differ, shown
from app.doubts.listed_energy import Family, families, nets, total_by_lines
from app.editions.edition import Row
from app.editions.formula import ENERGY
from app.evaluation.doubt import Doubt
from app.language.bilingual import Text, joined, text, then


def check(case: Case) -> Iterator[Doubt]:
    if not (case.same_period and case.lines and ENERGY in case.values):
        return
    stated, found = float(case.values[ENERGY]), families(case)
    speaking = [family for family in found.values() if family.is_statement]
    itemised = any(family.uses for family in found.values())
    differing = [
        family
        for (name, _), family in found.items()
        if itemised and family.is_statement and _differs(family) and is_off(*nets(found, name))
    ]
    for family in differing:
        has_figure = any(each.figures for each in case.facts if family.lines[0] in each.lines)
        if not has_figure:  # Else the figure's notice tells.
            both = then(_both(family), _assumed(family.lines[0].name)) if family.is_assumed else _both(family)
            case.notices.append(lines_differ(case, f"{family.lines[0].path}/amount", both, derivable=bool(family.uses)))
    if not speaking or not is_off(total := total_by_lines(found, stated), stated):
        return
    worst = max(differing or speaking, key=lambda each: abs((each.listed or 0) - each.stated))
    reason = _both(worst) if differing else _totals(stated, total)
    if assumed := [each.lines[0].name for each in speaking if each.is_assumed]:
        reason = then(reason, _assumed(joined(assumed)))
    for row in case.using(ENERGY):
        paths = _place(case, worst, row), f"{worst.lines[0].path}/amount"
        yield from case.doubts("statement", Restatement({ENERGY: total}, reason, paths), [row])


def _differs(family: Family) -> bool:
    return is_off(family.listed or 0, family.stated) and is_off(family.allocated or 0, family.stated)


def _place(case: Case, family: Family, row: Row) -> str:
    """Where the family's energy is stated outside the inventory."""
    if family.uses:
        return family.uses[0].path
    return "/energy" if case.period.energy else f"/indicators/{row.id}"


def _totals(stated: float, listed: float) -> Text:
    ours, theirs = shown(stated, "kgce"), shown(listed, "kgce")
    return text(
        f"填报的能耗合计 {ours}，生命周期清单中的能源合计 {theirs}。",
        f"Energy is posted as {ours}, but the inventory's lines come to {theirs}.",
    )


def _both(family: Family) -> Text:
    entry, ours, theirs = family.lines[0], shown(family.stated, "kgce"), shown(family.listed or 0, "kgce")
    zh, en = ("外供", "exported") if entry.exported else ("消耗", "consumed")
    name = entry.substance.name
    if not family.uses:
        return text(
            f"能源清单中没有{zh}的{name['zh']}，生命周期清单中却有，折合 {theirs}。",
            f"The energy list has no {name['en'].lower()} {en}, but the inventory's lines have {theirs}.",
        )
    return text(
        f"{zh}的{name['zh']}在能源清单中为 {ours}，在生命周期清单中为 {theirs}。",
        f"For {name['en'].lower()} {en}, the energy list has {ours}, but the inventory's lines have {theirs}.",
    )


def _assumed(names: Text) -> Text:
    return text(
        f"{names['zh']}没有热值，暂按标准煤计；请把它连同热值列入能源清单。",
        f"With no heating value, {names['en']} counts as standard coal; add it to the energy list with its own.",
    )
