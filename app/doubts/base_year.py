"""Where an amount has all but vanished since the base year, the base year's is a statement of it."""

from collections.abc import Iterator

from app.doubts.case import Case, Number, Restatement, shown
from app.doubts.listed import is_absent_from, statement
from app.doubts.listed_energy import families
from app.editions.edition import OUTPUT
from app.editions.formula import ENERGY
from app.editions.reference import TOTAL
from app.evaluation.doubt import Doubt
from app.evaluation.energy import Use
from app.evaluation.period import Period
from app.language.bilingual import Text, text
from app.quantities.exact import Fraction

FALL = 8


def check(case: Case) -> Iterator[Doubt]:
    base = case.base
    if base is None or OUTPUT not in base.figures or OUTPUT not in case.period.figures:
        return
    growth = case.output / base.figures[OUTPUT].value
    yield from case.joint_doubts("base_year", [*_figures(case, base, growth), *_carriers(case, base, growth)])


def _figures(case: Case, base: Period, growth: Fraction) -> Iterator[Restatement]:
    for name, before in base.figures.items():
        field, now = case.edition.figures[name], case.period.figures.get(name)
        if now is None or field.spec.positive or field.unit.kind not in ("mass", "volume"):
            continue
        if now.value * FALL < (earlier := before.value * growth) and not _confirmed(case, name, earlier):
            changes = {name: earlier}
            if (strength := case.edition.concentrations.get(name)) in base.figures and strength in case.values:
                changes[strength] = base.figures[strength].value
            reason = _reason(field.spec.name, now.value, earlier, field.spec.unit)
            yield Restatement(changes, reason, (now.path, before.path), of_absence=not now.value)


def _confirmed(case: Case, name: str, earlier: Fraction) -> bool:
    fact = next((fact for fact in case.facts if any(each.id == name for each in fact.figures)), None)
    if fact is None:
        return False
    if listed := statement(case, fact):
        others = sum(each.amount.number for each in fact.figures if each.id != name)
        return (listed.amount - float(others) * 1.01) * FALL < earlier
    return not case.values[name] and is_absent_from(case, fact)


def _by_family(period: Period) -> dict[str, list[Use]]:
    """What an itemised energy list consumes."""
    found: dict[str, list[Use]] = {}
    for use in period.energy.uses if period.energy else ():
        if not use.step["exported"]:
            found.setdefault(use.meaning.substance.family, []).append(use)
    return found


def _carriers(case: Case, base: Period, growth: Fraction) -> Iterator[Restatement]:
    now, before = _by_family(case.period), _by_family(base)
    if case.period.energy is None or (TOTAL in now) != (TOTAL in before):
        return
    for name, uses in before.items():
        current, earlier = sum([use.kgce for use in now.get(name, ())]), sum([use.kgce for use in uses]) * growth
        if current * FALL >= earlier:
            continue
        family = families(case).get((name, False))
        if family and family.lines:
            confirmed = family.is_statement and (family.listed or 0) * FALL < earlier
        else:
            typed = any(entry.kind == "energy" for entry in case.lines) and not case.says("from_figures")
            confirmed = typed and not current and name != TOTAL
        if not confirmed:
            paths = now[name][0].step["path"] if name in now else "/energy", uses[0].step["path"]
            reason = _reason(uses[0].step["name"], current, earlier, "kgce")
            changes = {ENERGY: case.period.energy.kgce - current + earlier}
            yield Restatement(changes, reason, paths, of_absence=not current)


def _reason(name: Text, now: Number, earlier: Number, unit: str) -> Text:
    ours, theirs = shown(now, unit), shown(earlier, unit)
    if not now:
        return text(
            f"没有{name['zh']}，而按基期单耗应有 {theirs}。",
            f"There is no {name['en'].lower()}, where the base year's rate would give {theirs}.",
        )
    return text(
        f"{name['zh']}为 {ours}，不到按基期单耗应有的 {theirs} 的八分之一。",
        f"{name['en']} is {ours}, under an eighth of the {theirs} that the base year's rate would give.",
    )
