"""A value too far under its limit, or under the base year's, to be believed."""

from collections.abc import Iterator
from dataclasses import replace

from app.doubts.base_year import FALL
from app.doubts.case import Case, Number, is_off, shown
from app.doubts.listed import changes_for, is_absent_from, kin, stated_amount, statement
from app.doubts.listed_energy import families
from app.editions.edition import Row
from app.editions.formula import ENERGY
from app.evaluation.doubt import Doubt
from app.evaluation.measure import Measure
from app.language.bilingual import Text, text
from app.quantities.exact import Fraction

_OF_THE_LIMIT, _OF_AN_ENERGY_LIMIT = Fraction(2, 100), Fraction(20, 100)
_AGREEMENT = 0.1


def yearly(case: Case) -> Iterator[Doubt]:
    for row, found, limit in case.judged:
        if not (row.yearly and row.formula and row.direction[0] == "<"):
            continue
        share = _OF_AN_ENERGY_LIMIT if ENERGY in row.formula.names else _OF_THE_LIMIT
        before = case.base_measures[row.id].judged if case.base_measures else None
        if row.floor is not None and found.value < row.floor:
            least, paths = _believable(row, row.floor), [found.path]
        elif row.floor is None and found.value < limit * share:
            least, paths = _share_of_limit(row, limit, share), [found.path]
        elif before and found.value * FALL < before.value:
            least, paths = _eighth_of_base(row, before.value), [found.path, before.path]
        else:
            continue
        if not _confirmed(case, row, found):
            yield Doubt("floor", row.id, _under(row, found.value, least), tuple(paths), of_absence=not found.value)


def _confirmed(case: Case, row: Row, found: Measure) -> bool:
    """Whether the posted lines state the same amount."""
    assert row.formula is not None
    changes: dict[str, Number] = {}
    if ENERGY in row.formula.names:
        speaking = [(exported, family) for (_, exported), family in families(case).items() if family.is_statement]
        if not speaking:
            return False
        changes[ENERGY] = sum((family.listed or 0) * (-1 if exported else 1) for exported, family in speaking)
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
        if not row.floor or row.yearly:
            continue
        results = found.inputs if found.source == "posted" else [replace(found.inputs[0], value=found.value)]
        if low := next((each for each in results if not each.below and 0 < each.value < row.floor), None):
            yield Doubt("floor", row.id, _other_unit(row, low.value, row.floor), (low.path,))


def _under(row: Row, value: Number, least: Text) -> Text:
    ours = shown(value, row.symbol)
    return text(f"{ours} 不到{least['zh']}。", f"{ours} is under {least['en']}.")


def _believable(row: Row, floor: Number) -> Text:
    least = shown(floor, row.symbol)
    return text(f"可信的下限 {least}", f"the least that is believable, {least}")


def _share_of_limit(row: Row, limit: Number, share: Fraction) -> Text:
    whole = shown(limit, row.symbol)
    return text(f"基准值 {whole} 的 {share * 100}%", f"{share * 100}% of the limit, {whole}")


def _eighth_of_base(row: Row, before: Number) -> Text:
    earlier = shown(before, row.symbol)
    return text(f"基期 {earlier} 的八分之一", f"an eighth of the base year's {earlier}")


def _other_unit(row: Row, value: Number, floor: Number) -> Text:
    ours, least = shown(value, row.symbol), _believable(row, floor)
    return text(
        f"{ours} 不到{least['zh']}，可能用了别的单位。", f"{ours} is under {least['en']}, and may be in another unit."
    )
