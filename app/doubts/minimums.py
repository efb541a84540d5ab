"""Less than the chemistry needs, and net energy of nothing."""

from collections.abc import Iterator

from app.doubts.case import Case
from app.editions.formula import ENERGY
from app.evaluation.doubt import Doubt
from app.language.bilingual import Text, joined, text
from app.quantities.display import beside, plain
from app.quantities.exact import Fraction

_TOLERATED, _IMPOSSIBLE = Fraction(97, 100), Fraction(1, 10)
_NO_ENERGY = text(
    "净能耗不大于 0，外供的能源不会多于消耗的。",
    "Net energy is zero or less, but no more can be exported than is consumed.",
)


def check(case: Case) -> Iterator[Doubt]:
    for row, found, _ in case.judged:
        if row.formula and ENERGY in row.formula.names and found.value <= 0:
            yield Doubt("minimum", row.id, _NO_ENERGY, (found.path,), liftable=False)
        if row.minimum is None or row.spec.minimum is None:
            continue
        names = row.spec.minimum.sum_of or [row.id]
        values = [each.value for name in names if (each := case.measures[name].judged)]
        total = sum(values, Fraction(0))
        if len(values) == len(names) and total < row.minimum * _TOLERATED:
            terms = [case.rows[name].spec.name for name in names]
            reason = _too_little(terms, total, row.minimum, row.symbol, row.spec.minimum.basis)
            yield Doubt("minimum", row.id, reason, (found.path,), liftable=total >= row.minimum * _IMPOSSIBLE)


def _too_little(terms: list[Text], total: Fraction, least: Fraction, symbol: str, basis: Text) -> Text:
    what, ours, minimum = joined(terms), f"{beside(total, least * _TOLERATED)} {symbol}", f"{plain(least)} {symbol}"
    return text(
        f"{what['zh']}{'合计' if len(terms) > 1 else '为'} {ours}，不到最低需要量 {minimum} 的 97%（{basis['zh'].rstrip('。')}）。",
        f"{what['en']}: {ours} is under 97% of the least possible, {minimum} ({basis['en'].rstrip('.')}).",
    )
