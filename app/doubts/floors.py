"""A value too far under its limit, or under the base year's, to be believed."""

from collections.abc import Iterator
from fractions import Fraction

from app.doubts.base_year import FALL
from app.doubts.case import Case, Number, is_off, is_yearly, shown
from app.doubts.listed import changes_for, is_absent_from, kin, stated_amount, statement
from app.doubts.listed_energy import families
from app.editions.edition import Row
from app.editions.formula import ENERGY
from app.evaluation.doubt import Doubt
from app.evaluation.measure import Measure
from app.language.bilingual import text

_OF_THE_LIMIT, _OF_AN_ENERGY_LIMIT = Fraction(2, 100), Fraction(20, 100)
_AGREEMENT = 0.1


def yearly(case: Case) -> Iterator[Doubt]:
    for row, found, limit in case.judged:
        if not (row.formula and row.spec.direction[0] == "<" and is_yearly(case.edition, row)):
            continue
        share = _OF_AN_ENERGY_LIMIT if ENERGY in row.formula.names else _OF_THE_LIMIT
        before = case.base_measures[row.id].judged if case.base_measures else None
        if found.value < (limit * share if row.floor is None else row.floor):
            least = (
                f"基准值 {shown(limit, row.symbol)} 的 {share * 100}%",
                f"{share * 100}% of the limit, {shown(limit, row.symbol)}",
            )
            zh, en = (
                least
                if row.floor is None
                else (
                    f"可信的下限 {shown(row.floor, row.symbol)}",
                    f"the least that is believable, {shown(row.floor, row.symbol)}",
                )
            )
            paths: tuple[str, ...] = (found.path,)
        elif before and found.value * FALL < before.value:
            earlier = shown(before.value, row.symbol)
            zh, en, paths = (
                f"基期 {earlier} 的八分之一",
                f"an eighth of the base year's {earlier}",
                (found.path, before.path),
            )
        else:
            continue
        if not _confirmed(case, row, found):
            ours = shown(found.value, row.symbol)
            yield Doubt(
                "floor", row.id, text(f"{ours} 不到{zh}。", f"{ours} is under {en}."), paths, of_absence=not found.value
            )


def _confirmed(case: Case, row: Row, found: Measure) -> bool:
    """Whether the posted lines state the same amount."""
    assert row.formula is not None
    changes: dict[str, Number] = {}
    if ENERGY in row.formula.names:
        speaking = [(exported, family) for (_, exported), family in families(case).items() if family.is_statement(case)]
        if not speaking:
            return False
        changes[ENERGY] = sum((family.listed(case) or 0) * (-1 if exported else 1) for exported, family in speaking)
    for fact in case.facts:
        if not any(each.id in row.formula.names for each in fact.figures):
            continue
        listed = statement(case, fact)
        spoken_for = any(statement(case, other) for other in kin(case, fact))
        if not (spoken_for or (not stated_amount(fact) and is_absent_from(case, fact))):
            return False
        changes |= changes_for(fact, listed.amount if listed else 0.0)
    value = case.value(row, changes) if changes else None
    return value is not None and not is_off(value, found.value, _AGREEMENT)


def test_results(case: Case) -> Iterator[Doubt]:
    """Only where the edition sets a floor: a result under it is likely in another unit."""
    for row, found, _ in case.judged:
        if not row.floor or is_yearly(case.edition, row):
            continue
        results = found.inputs if found.source == "posted" else [found.inputs[0]._replace(value=found.value)]
        if low := next((each for each in results if not each.below and 0 < each.value < row.floor), None):
            ours, least = shown(low.value, row.symbol), shown(row.floor, row.symbol)
            reason = text(
                f"{ours} 不到可信的下限 {least}，可能用了别的单位。",
                f"{ours} is under the least that is believable, {least}, and may be in another unit.",
            )
            yield Doubt("floor", row.id, reason, (low.path,))
