"""The `energy` lines and the feedstock's lines are a second statement of total energy."""

from collections.abc import Iterator

from app.doubts.case import Case, is_off, shown
from app.doubts.listed_energy import Family, families, nets, total_by_lines
from app.editions.formula import ENERGY
from app.errors import remark
from app.evaluation.doubt import Doubt
from app.language.bilingual import Text, text


def check(case: Case) -> Iterator[Doubt]:
    if not (case.same_period and case.lines and ENERGY in case.values):
        return
    stated, found = float(case.values[ENERGY]), families(case)
    if (by_lines := total_by_lines(case, found, stated)) is None:
        return
    total, speaking = by_lines
    itemised = any(family.uses for family in found.values())
    differing = [
        family
        for (name, _), family in found.items()
        if itemised and family in speaking and _differs(case, family) and is_off(*nets(case, found, name))
    ]
    for family in differing:
        if not any(
            each.figures for each in case.facts if family.lines[0] in each.lines
        ):  # Else the figure's notice tells.
            both = _both(case, family)
            case.notices.append(
                remark(
                    "inventory_differs",
                    f"{family.lines[0].path}/amount",
                    f"{both['zh']}两者相差超过 1%。",
                    f"{both['en']} They differ by more than 1%.",
                )
            )
    if not is_off(total, stated):
        return
    worst = max(differing or speaking, key=lambda each: abs((each.listed(case) or 0) - each.stated))
    ours, theirs = shown(stated, "kgce"), shown(total, "kgce")
    both = text(
        f"填报的能耗合计 {ours}，生命周期清单中的能源合计 {theirs}。",
        f"Energy is posted as {ours}, but the inventory's lines come to {theirs}.",
    )
    both = _both(case, worst) if differing else both
    for row, fails in case.failing({ENERGY: total}):
        place = worst.uses[0].path if worst.uses else "/energy" if case.period.energy else f"/indicators/{row.id}"
        reason = text(both["zh"] + fails["zh"], f"{both['en']} {fails['en']}")
        yield Doubt("statement", row.id, reason, (place, f"{worst.lines[0].path}/amount"))


def _differs(case: Case, family: Family) -> bool:
    return all(is_off(family.listed(case, allocated=each) or 0, family.stated) for each in (False, True))


def _both(case: Case, family: Family) -> Text:
    entry, ours, theirs = family.lines[0], shown(family.stated, "kgce"), shown(family.listed(case) or 0, "kgce")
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
