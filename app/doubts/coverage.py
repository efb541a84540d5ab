"""The inventory must cover what the plant states: its raw materials, its energy, and the pollutants that count."""

from collections.abc import Iterator

from app.doubts.case import Case, Number, is_off, shown
from app.doubts.listed import before_allocation, changes_for, kin, stated_amount
from app.doubts.listed_energy import families, nets
from app.editions.edition import Row
from app.editions.formula import ENERGY
from app.editions.reference import TOTAL
from app.evaluation.doubt import Doubt
from app.language.bilingual import Text, text
from app.lca.facts import Fact

_COVERED = 0.9
_ENERGY = text("能源", "Energy")
_ADD_THE_LOAD = text(
    "请补充一行排放，填写其全年排放量（浓度乘以废气或废水量）",
    "Add an emission line with the year's load, which is the concentration times the volume of gas or water",
)


def figures(case: Case) -> Iterator[Doubt]:
    """A raw material with no line at all is a gap of the inventory itself."""
    for fact in case.facts:
        counts = fact.side == "emission" and fact.substance.family in case.edition.characterised
        if not (fact.figures and (counts or fact.first.kind == "material")) or not (stated := stated_amount(fact)):
            continue
        first, related = fact.first, kin(case, fact)
        if len(related) > 1:
            yield from _between_them(case, fact, related)
            continue
        listed = before_allocation(case, fact)
        if (listed and listed.amount < stated * _COVERED) or (counts and not fact.lines):
            name = fact.substance.name if counts else first.name
            reason = _short(name, listed.amount if listed else 0, stated, first.amount.unit.symbol)
            yield Doubt("coverage", first.id, reason, (listed.path if listed else "/inventory/lines", first.path))


def _between_them(case: Case, fact: Fact, related: list[Fact]) -> Iterator[Doubt]:
    """A ready-made value that several raw materials make up is covered by their lines together."""
    row, changes = case.rows[fact.first.path.rpartition("/")[2]], dict[str, Number]()
    for other in related:
        listed = before_allocation(case, other)
        changes |= changes_for(other, listed.amount if listed else 0.0)
    value, stated = case.value(row, changes), case.value(row, {})
    if value and stated and value < stated * _COVERED:
        reason = _short(row.name, value, stated, row.symbol)
        yield Doubt("coverage", fact.first.id, reason, ("/inventory/lines", fact.first.path))


def energy(case: Case) -> Iterator[Doubt]:
    found = families(case, any_kind=True)
    consumed = {name: family for (name, exported), family in found.items() if not exported}
    for name, family in consumed.items():
        if family.listed is not None and family.listed < family.stated * _COVERED and is_off(*nets(found, name), 0.1):
            use, path = family.uses[0], f"{family.lines[0].path}/amount"
            yield Doubt("coverage", use.id, _short(use.name, family.listed, family.stated, "kgce"), (path, use.path))
    for total in [each for each in case.stated if each.id == TOTAL][:1]:
        unknown = any(entry.kind == "energy" and not entry.substance.carrier for entry in case.lines)
        unconverted = any(family.lines and (family.listed is None or family.is_assumed) for family in consumed.values())
        listed, stated = sum(family.listed or 0 for family in consumed.values()), float(case.values[ENERGY])
        if listed < stated * _COVERED and not (unknown or unconverted):
            yield Doubt("coverage", TOTAL, _short(_ENERGY, listed, stated, "kgce"), ("/inventory/lines", total.path))


def measured(case: Case) -> Iterator[Doubt]:
    """A pollutant that a test finds, that has a factor, and that no line lists."""
    listed = {entry.substance.family for entry in case.lines if entry.kind == "emission" and entry.amount.number}
    listed |= {fact.substance.family for fact in case.facts if fact.side == "emission" and stated_amount(fact)}
    for row in case.rows.values():
        if not (row.substance and row.spec.group == "environment"):
            continue
        found, substance = case.measures[row.id].judged, case.edition.vocabulary.by_id[row.substance]
        if found and found.floor and substance.family in case.edition.characterised and substance.family not in listed:
            listed.add(substance.family)
            reason = _no_load(row, found.value, substance.name)
            yield Doubt("coverage", substance.id, reason, ("/inventory/lines", found.path), remedy=_ADD_THE_LOAD)


def _short(name: Text, listed: Number, stated: Number, unit: str) -> Text:
    ours, theirs = shown(stated, unit), shown(listed, unit)
    return text(
        f"生命周期清单中的{name['zh']}按报告年的产量为 {theirs}，不到所填 {ours} 的 90%。",
        f"For the year's output the lines have {theirs} of {name['en'].lower()}, under 90% of the {ours} stated.",
    )


def _no_load(row: Row, value: Number, substance: Text) -> Text:
    name, ours = row.name, shown(value, row.symbol)
    return text(
        f"{name['zh']}测得 {ours}，生命周期清单中却没有{substance['zh']}的排放量。",
        f"{name['en']} is measured at {ours}, yet no line has a load of {substance['en'].lower()}.",
    )
