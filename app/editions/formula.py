"""An indicator's formula: the four operations over names and decimal numbers, computed exactly."""

import ast
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from app.errors import BadValue
from app.language.bilingual import quoted
from app.quantities.amounts import split
from app.quantities.exact import Fraction

Compute = Callable[[Mapping[str, Fraction]], Fraction]

ENERGY = "energy"
"""The name of the energy list's sum, in kgce."""

_LONGEST = 500
_TOKENS = re.compile(r"(?:[a-z][a-z0-9_]*+|[0-9]++(?:\.[0-9]++)?+(?![a-z_.])|[-+*/() ])++")
_NAME = re.compile(r"[a-z][a-z0-9_]*")
_OPERATIONS: dict[type[ast.operator], Callable[[Fraction, Fraction], Fraction]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


@dataclass(frozen=True, slots=True)
class Formula:
    text: str
    """With × for multiplication."""
    names: tuple[str, ...]
    compute: Compute
    """Raises ZeroDivisionError on a zero denominator."""
    denominators: tuple["Formula", ...]
    """Each part that something is divided by, and that has a name in it."""
    _template: str

    def written_with(self, values: Mapping[str, str]) -> str:
        return self._template.format_map(values)


@lru_cache(maxsize=512)
def compile_formula(written: str) -> Formula:
    source = " ".join(written.replace("×", "*").split())
    if len(source) > _LONGEST or not _TOKENS.fullmatch(source) or not _NAME.search(source):
        raise _refused(written)
    try:
        compute = _build(tree := ast.parse(source, mode="eval").body, source)
    except (SyntaxError, RecursionError, MemoryError):
        raise _refused(written) from None
    shown = source.replace("*", "×")
    quotients = (each for each in ast.walk(tree) if isinstance(each, ast.BinOp) and isinstance(each.op, ast.Div))
    parts = (source[each.right.col_offset : each.right.end_col_offset] for each in quotients)
    denominators = tuple(compile_formula(part) for part in parts if _NAME.search(part))
    names = tuple(dict.fromkeys(_NAME.findall(source)))
    return Formula(shown, names, compute, denominators, _NAME.sub(r"{\g<0>}", shown))


def solve(formula: Formula, values: Mapping[str, Fraction], name: str, goal: Fraction) -> Fraction | None:
    """The value of one name at which the formula gives `goal`, if there is one.

    Every printed formula is (ax + b) / (cx + d) in each of its names, and such a function keeps cross-ratios.
    """
    x1, x2, x3 = (abs(values[name]) + step for step in (1, 2, 3))
    try:
        y1, y2, y3 = (formula.compute({**values, name: x}) for x in (x1, x2, x3))
        top, bottom = (goal - y1) * (y2 - y3) * (x2 - x1), (goal - y3) * (y2 - y1) * (x2 - x3)
        found = (bottom * x1 - top * x3) / (bottom - top)
        return found if formula.compute({**values, name: found}) == goal else None
    except ZeroDivisionError:
        return None


def _build(node: ast.expr, source: str) -> Compute:
    if isinstance(node, ast.Name):
        return operator.itemgetter(node.id)
    if isinstance(node, ast.Constant) and type(node.value) in (int, float):
        try:
            number, _ = split(source[node.col_offset : node.end_col_offset])
        except BadValue:
            raise _refused(source) from None
        return lambda _: number
    if isinstance(node, ast.BinOp) and (operation := _OPERATIONS.get(type(node.op))):
        left, right = _build(node.left, source), _build(node.right, source)
        constant = not any(isinstance(part, ast.Name) for part in ast.walk(node.right))
        if isinstance(node.op, ast.Div) and constant and not right({}):
            raise _refused(source)
        return lambda values: operation(left(values), right(values))
    raise _refused(source)


def _refused(written: str) -> BadValue:
    return BadValue(
        "bad_formula",
        f"无法读取公式 {quoted(written)}。只能使用数据项 id、小数、+ - * / 和括号；须至少含一个数据项，且不得除以 0。",
        f"The formula {quoted(written)} cannot be read. Use figure ids, decimal numbers, + - * / and brackets only, with at least one figure and no division by zero.",
    )
