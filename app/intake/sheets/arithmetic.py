"""Works out everyday formulas, only to check the values that a file stores for them."""

import math
import re
from collections.abc import Callable
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal

from app.intake.sheets.number_formats import COMPARISONS

Plain = float | str | bool | None
Area = tuple[str | None, int, int, int, int]
"""Sheet, top, left, bottom and right, from 0."""
_CORNER = r"(\$?)([A-Z]{1,3})(\$?)([0-9]{1,7})"
_REFERENCE = re.compile(rf"(?:('(?:[^']|'')+'|[\w.]+)!)?{_CORNER}(?::{_CORNER})?(?![\w(])", re.I)
_TOKEN = re.compile(
    rf'"(?:[^"]|"")*"|{_REFERENCE.pattern}|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:E[-+]?[0-9]+)?|[\w.]+\(?|<>|[<>]=|\S', re.I
)
_BINDING = {**dict.fromkeys(COMPARISONS, 1), "+": 2, "-": 2, "*": 3, "/": 3, "^": 4}
_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": math.pow,
    "POWER": math.pow,
}
_TOTALS: dict[str, Callable[[list[float]], float]] = {
    "SUM": math.fsum,
    "AVERAGE": lambda numbers: math.fsum(numbers) / len(numbers),
    "MIN": lambda numbers: min(numbers, default=0.0),
    "MAX": lambda numbers: max(numbers, default=0.0),
    "PRODUCT": lambda numbers: math.prod(numbers or [0.0]),
}
_ROUNDINGS = {"ROUND": ROUND_HALF_UP, "ROUNDUP": ROUND_UP, "ROUNDDOWN": ROUND_DOWN}
LONGEST = 1000
Term = Plain | list[Plain]


def column_of(letters: str) -> int:
    column = 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - 64
    return column - 1


def area_of(reference: str, moved: tuple[int, int] = (0, 0)) -> Area | None:
    """`moved` is how far a shared formula's cell is from the one that spells it out."""
    match = _REFERENCE.fullmatch(reference)
    if match is None:
        return None
    corners = [match.group(first, first + 1, first + 2, first + 3) for first in (2, 6) if match[first + 1]]
    rows = [int(row) - 1 + (0 if fixed else moved[0]) for _, _, fixed, row in corners]
    columns = [column_of(letters) + (0 if fixed else moved[1]) for fixed, letters, _, _ in corners]
    sheet = match[1] and match[1].removeprefix("'").removesuffix("'").replace("''", "'")
    return sheet, min(rows), min(columns), max(rows), max(columns)


class Calculation:
    """Every reference is read at once, so `read` learns what a formula depends on even if it cannot be worked out."""

    def __init__(self, formula: str, moved: tuple[int, int], read: Callable[[Area], list[Plain]]) -> None:
        tokens = [match[0] for match in _TOKEN.finditer(formula.removeprefix("="))]
        self.inputs = {token: read(area) for token in set(tokens) if (area := area_of(token, moved))}
        self._tokens = ["", *reversed(tokens)]

    def result(self) -> Plain:
        """None for whatever is beyond this."""
        try:
            value = _single(self._expression(0))
        except (ArithmeticError, ValueError, IndexError, RecursionError):
            return None
        if self._tokens != [""]:
            return None
        return 0.0 if value is None else value

    def _expression(self, above: int) -> Term:
        left = self._operand()
        while (binding := _BINDING.get(self._tokens[-1], 0)) > above:
            sign, right = self._tokens.pop(), self._expression(binding)
            if sign in COMPARISONS:
                left = _compare(sign, _single(left), _single(right))
            else:
                left = _OPERATIONS[sign](_number(left), _number(right))
        return left

    def _operand(self) -> Term:
        token = self._tokens.pop()
        value: Term
        if token in ("-", "+"):
            value = self._operand()
            return -_number(value) if token == "-" else value
        if token in self.inputs:
            value = self.inputs[token]
        elif token.startswith('"'):
            value = token[1:-1].replace('""', '"')
        elif token.endswith("("):
            arguments = [self._expression(0)]
            while (end := self._tokens.pop()) == ",":
                arguments.append(self._expression(0))
            if end != ")":
                raise ValueError(end)
            value = _call(token[:-1].upper(), arguments)
        elif token[0] in "0123456789.":
            value = float(token)
        else:
            raise ValueError(token)
        while self._tokens[-1] == "%":
            self._tokens.pop()
            value = _number(value) / 100
        return value


def _single(term: Term) -> Plain:
    if isinstance(term, list):
        (value,) = term
        return value
    return term


def _number(term: Term) -> float:
    value = _single(term)
    if isinstance(value, str):
        raise ValueError(value)  # Programs differ on text as a number.
    return float(value or 0)


def _compare(sign: str, left: Plain, right: Plain) -> bool:
    if "" in (left, right) and sign in ("=", "<>"):
        return (left in ("", None) and right in ("", None)) == (sign == "=")
    a, b = _number(left), _number(right)
    if isinstance(left, bool) or isinstance(right, bool) or (a != b and math.isclose(a, b, abs_tol=1e-12)):
        raise ValueError(sign)  # Programs differ on these too.
    return bool(COMPARISONS[sign](a, b))


def _call(name: str, arguments: list[Term]) -> Term:
    if name in _TOTALS:
        cells = [each for term in arguments for each in (term if isinstance(term, list) else [_number(term)])]
        if any(isinstance(each, bool) or (isinstance(each, str) and each.startswith("#")) for each in cells):
            raise ValueError(name)
        return _TOTALS[name]([each for each in cells if isinstance(each, float)])
    match name, arguments:
        case ("", [value]) | ("IFERROR", [value, _]) if not str(_single(value)).startswith("#"):
            return value
        case "IF", [condition, yes, no]:
            return yes if _number(condition) else no
        case "ABS", [value]:
            return abs(_number(value))
        case "POWER", [base, power]:
            return _OPERATIONS[name](_number(base), _number(power))
        case _, [value, places] if name in _ROUNDINGS:
            step = Decimal(1).scaleb(-int(_number(places)))
            close, closer = (Decimal(f"{_number(value):.{n}g}").quantize(step, _ROUNDINGS[name]) for n in (11, 15))
            if close == closer:  # Otherwise binary dust decides.
                return float(close)
    raise ValueError(name)
