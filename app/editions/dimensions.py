"""Whether a formula gives its row's unit, worked out from the units of its figures.

A number in a formula may convert a unit (× 1000) or be a fact of chemistry (÷ 2.714). So a formula is wrong only if it
is off with no number to explain that, or a hundredfold off with nothing but powers of ten.
"""

import ast
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

from app.editions.formula import Formula
from app.language.bilingual import Text, text
from app.quantities.display import significant
from app.quantities.exact import Fraction
from app.quantities.units import KJ_PER_KGCE, Unit

_ONE = Fraction(1)
_ALIKE: dict[str, tuple[tuple[str, ...], Fraction]] = {
    "coal": (("energy",), KJ_PER_KGCE),
    "freight": (("mass", "distance"), Fraction(1)),
    "area": (("distance", "distance"), Fraction(1)),
    "ratio": ((), Fraction(1)),
    "number": ((), Fraction(1)),
}
"""Kinds in terms of others."""


class Mismatch(NamedTuple):
    certain: bool
    message: Text


class _Numbers(IntEnum):
    NONE = 0
    POWERS_OF_TEN = 1
    OTHERS = 2


@dataclass(frozen=True)
class _Term:
    """The unit of a part of a formula, if every number in it converts a unit."""

    kinds: Mapping[str, int]
    size: Fraction
    numbers: _Numbers = _Numbers.NONE
    constant: bool = False
    factor: Fraction = _ONE
    """What its numbers come to."""

    def times(self, other: "_Term", power: int) -> "_Term":
        kinds = Counter(self.kinds)
        kinds.update({kind: power * count for kind, count in other.kinds.items()})
        return _Term(
            {kind: count for kind, count in kinds.items() if count},
            self.size * other.size**power,
            max(self.numbers, other.numbers),
            self.constant and other.constant,
            self.factor * other.factor**power,
        )


def _of_unit(unit: Unit, density: Fraction | None) -> _Term:
    alike = _ALIKE | {"volume": (("mass",), density)} if density else _ALIKE
    term = _Term({}, unit.size)
    for kind, power in zip(unit.kind.split("/"), (1, -1), strict=False):
        kinds, size = alike.get(kind, ((kind,), Fraction(1)))
        term = term.times(_Term(Counter(kinds), size), power)
    return term


def _of_number(value: Fraction) -> _Term:
    if value in (0, 1):
        return _Term({}, Fraction(1), constant=True)
    decimal = re.fullmatch("10+", str(max(value, 1 / value)))
    return _Term({}, 1 / value, _Numbers.POWERS_OF_TEN if decimal else _Numbers.OTHERS, True, value)


def mismatches(
    formula: Formula, units: Mapping[str, Unit], wanted: Unit, density: Fraction | None
) -> Iterator[Mismatch]:
    """`units` has one for each name of the formula. With no `density`, a volume does not convert to a mass."""
    found: list[Mismatch | None] = []
    # The unit 1 is what a file says when it has no better one, so it may stand for any kind.
    loose = any(unit.kind == "number" for unit in (wanted, *units.values()))

    def walk(node: ast.expr) -> _Term:
        if isinstance(node, ast.Name):
            return _of_unit(units[node.id], density)
        if not isinstance(node, ast.BinOp):
            return _of_number(Fraction(ast.unparse(node)))
        left, right = walk(node.left), walk(node.right)
        if isinstance(node.op, ast.Mult | ast.Div):
            return left.times(right, 1 if isinstance(node.op, ast.Mult) else -1)
        if left.constant and right.constant:
            return replace(left, numbers=_Numbers.OTHERS)
        if left.constant or right.constant:  # As in 100 - moisture, or 21 - oxygen.
            number, named = (left, right) if left.constant else (right, left)
            return replace(named, numbers=_Numbers.OTHERS) if number.numbers is _Numbers.OTHERS else named
        found.append(_compared(right, left, ast.unparse(node.right), ast.unparse(node.left), loose=loose))
        return min(left, right, key=lambda each: each.numbers)

    source = formula.text.replace("×", "*")
    whole = walk(ast.parse(source, mode="eval").body)
    found.append(_compared(whole, _of_unit(wanted, density), source, wanted.symbol, loose=loose))
    return filter(None, found)


def _compared(term: _Term, wanted: _Term, written: str, other: str, *, loose: bool) -> Mismatch | None:
    numbers = max(term.numbers, wanted.numbers)
    if term.kinds != wanted.kinds:
        if loose or numbers is _Numbers.OTHERS:
            return None
        return Mismatch(
            numbers is _Numbers.NONE,
            text(
                f"按各数据项的单位，{written} 不能换算为 {other}。请核对单位，或补上折算系数。",
                f"By its figures' units, {written} does not convert to {other}. Check the units, or add the coefficient.",
            ),
        )
    factor = term.size / wanted.size
    off = max(factor, 1 / factor)
    certain = off > 1 if numbers is _Numbers.NONE else numbers is _Numbers.POWERS_OF_TEN and off >= 100
    if not certain and off < 10:
        return None
    if numbers is _Numbers.NONE:
        return Mismatch(certain, _factor_missing(written, other, factor))
    held = term.factor / wanted.factor
    return Mismatch(certain, _other_factor(written, other, factor * held, held))


def _step(factor: Fraction) -> str:
    return f"{'*' if factor >= 1 else '/'} {significant(float(max(factor, 1 / factor)), 10)}"


def _factor_missing(written: str, other: str, factor: Fraction) -> Text:
    return text(
        f"按各数据项的单位，{written} 与 {other} 相差一个系数。请写成 ({written}) {_step(factor)}，或更正单位。",
        f"By its figures' units, {written} is a factor away from {other}. Write ({written}) {_step(factor)}, or correct a unit.",
    )


def _other_factor(written: str, other: str, needed: Fraction, held: Fraction) -> Text:
    """No corrected formula is offered, since it would cancel any coefficient among the numbers."""
    return text(
        f"按各数据项的单位，把 {written} 换算为 {other} 需要 {_step(needed)}，而式中各数合为 {_step(held)}。请核对：除标准给出的系数外，式中应恰有这一换算。",
        f"By its figures' units, {written} takes {_step(needed)} to become {other}, and its numbers come to {_step(held)}. Check that it has that conversion, besides any coefficient that the standard gives.",
    )
