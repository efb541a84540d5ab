"""Less than the chemistry needs, net energy of nothing, and differences that come out negative."""

from collections.abc import Iterator

from app.doubts.case import Case
from app.editions.edition import Row
from app.editions.formula import ENERGY, Formula
from app.evaluation.doubt import Doubt
from app.evaluation.measure import Measure, formula_values
from app.language.bilingual import Text, joined, text
from app.quantities.display import beside, plain
from app.quantities.exact import Fraction

_TOLERATED, _IMPOSSIBLE = Fraction(97, 100), Fraction(1, 10)
_NO_ENERGY = text(
    "净能耗不大于 0，外供的能源不会多于消耗的。",
    "Net energy is zero or less, but no more can be exported than is consumed.",
)
_NEGATIVE = text("结果为负。", "It comes out negative.")
_NEGATIVE_DENOMINATOR = text(
    "公式的分母为负，结果没有意义。", "The formula's denominator is negative, so the result means nothing."
)
_CHECK_TERMS = text("请核对相减的各项", "Check the figures that are subtracted")


def check(case: Case) -> Iterator[Doubt]:
    for row, found, _ in case.judged:
        if row.formula and ENERGY in row.formula.names and found.value <= 0:
            yield Doubt("minimum", row.id, _NO_ENERGY, (found.path,), liftable=False)
        elif row.formula and "-" in row.formula.text and found.source == "computed":
            yield from _negative(case, row, row.formula, found)
        if row.minimum is None or row.spec.minimum is None:
            continue
        names = row.spec.minimum.sum_of or [row.id]
        values = [each.value for name in names if (each := case.measures[name].judged)]
        total = sum(values, Fraction(0))
        if len(values) == len(names) and total < row.minimum * _TOLERATED:
            terms = [case.rows[name].spec.name for name in names]
            reason = _too_little(terms, total, row.minimum, row.symbol, row.spec.minimum.basis)
            yield Doubt("minimum", row.id, reason, (found.path,), liftable=total >= row.minimum * _IMPOSSIBLE)


def _negative(case: Case, row: Row, formula: Formula, found: Measure) -> Iterator[Doubt]:
    values = formula_values(formula, case.period)
    for part in formula.denominators:
        if part.compute(values) < 0:
            paths = tuple(case.period.figures[name].path if name != ENERGY else "/energy" for name in part.names)
            yield Doubt(
                "minimum", row.id, _NEGATIVE_DENOMINATOR, paths, liftable=False, of_a_fail=True, remedy=_CHECK_TERMS
            )
            return
    if found.value < 0:
        yield Doubt("minimum", row.id, _NEGATIVE, tuple(each.path for each in found.inputs[:2]), remedy=_CHECK_TERMS)


def _too_little(terms: list[Text], total: Fraction, least: Fraction, symbol: str, basis: Text) -> Text:
    what, ours, minimum = joined(terms), f"{beside(total, least * _TOLERATED)} {symbol}", f"{plain(least)} {symbol}"
    return text(
        f"{what['zh']}{'合计' if len(terms) > 1 else '为'} {ours}，不到最低需要量 {minimum} 的 97%（{basis['zh'].rstrip('。')}）。",
        f"{what['en']}: {ours} is under 97% of the least possible, {minimum} ({basis['en'].rstrip('.')}).",
    )
