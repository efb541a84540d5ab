"""A part cannot be more than its whole."""

from collections.abc import Iterator

from app.doubts.case import Case, is_off, shown
from app.doubts.listed import stated_amount, statement
from app.editions.edition import OUTPUT, Row
from app.editions.formula import ENERGY
from app.evaluation.doubt import Doubt
from app.evaluation.measure import formula_values
from app.language.bilingual import Text, joined, text
from app.quantities.display import beside
from app.quantities.exact import Fraction


def some_terms(case: Case) -> Iterator[Doubt]:
    """Some of a sum's terms are a lower bound of the value that was posted for all of them."""
    for row, found, _ in case.judged:
        absent = case.measures[row.id].absent
        if not (row.formula and absent and row.direction[0] == "<"):
            continue
        terms = {name: case.period.figures[name] for name in row.formula.names if name in case.period.figures}
        given = {name: each for name, each in terms.items() if each.posted and not each.below and name != OUTPUT}
        values = formula_values(row.formula, case.period) | {
            name: Fraction(0) for name, each in terms.items() if each.below
        }
        try:
            least, more = (row.formula.compute(values | dict.fromkeys(absent, Fraction(each))) for each in (0, 1))
        except ZeroDivisionError:
            continue
        if given and ENERGY not in absent and least < more and is_off(least, found.value) and case.fails(row, least):
            reason = _terms_fail(row, [case.edition.figures[name].spec.name for name in given], found.value, least)
            yield Doubt("part", row.id, reason, (found.path, next(iter(given.values())).path))


def above_whole(case: Case) -> Iterator[Doubt]:
    """Ammonia nitrogen above total nitrogen."""
    loads = {fact.substance.id: fact for fact in case.facts if fact.figures and fact.side == "emission"}
    for part in loads.values():
        if (whole := loads.get(part.substance.part_of or "")) is None:
            continue
        unit, most = whole.first.amount.unit, stated_amount(whole)
        factor = part.first.amount.unit.scale / unit.scale
        amount, path = stated_amount(part) * factor, part.first.path
        listed = statement(case, part) if case.same_period else None
        if listed and amount <= most < listed.amount * factor and is_off(listed.amount * factor, most):
            amount, path = listed.amount * factor, listed.path
        if amount > most:
            reason = _above(part.substance.name, amount, whole.substance.name, most, unit.symbol)
            for row in case.using(whole.first.id):
                yield Doubt("part", row.id, reason, (whole.first.path, path))


def _terms_fail(row: Row, terms: list[Text], posted: Fraction, least: Fraction) -> Text:
    names, (ours, theirs) = joined(terms), (f"{beside(each, row.limit)} {row.symbol}" for each in (posted, least))
    return text(
        f"直接填报的是 {ours}，但仅{names['zh']}就有 {theirs}，不符合基准值。",
        f"The ready-made value is {ours}, but {names['en'].lower()} alone come to {theirs}, which fails.",
    )


def _above(part: Text, amount: float, whole: Text, most: float, symbol: str) -> Text:
    ours, theirs = shown(most, symbol), shown(amount, symbol)
    return text(
        f"{part['zh']}是{whole['zh']}的一部分，却有 {theirs}，多于{whole['zh']}的 {ours}。",
        f"{part['en']} is a part of {whole['en'].lower()}, yet it is {theirs} against {ours}.",
    )
