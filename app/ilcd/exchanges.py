"""The rows of an ILCD process: their amounts, after variables and allocation, and which repeats are alternatives."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from app.ilcd.flows import FlowFile, as_number
from app.ilcd.package import words
from app.language.bilingual import Text

_TREATMENT = re.compile(r"end-of-pipe|treatment techn|治理技术|removal efficiency|去除[效]?率", re.IGNORECASE)
_EFFICIENCY = re.compile(r"(?:效率|去除率|efficiency)[^\d,，。;；]{0,40}?(\d{1,3}(?:\.\d{1,12})?)", re.IGNORECASE)
_AGREE = 0.02
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}


class Exchange(NamedTuple):
    flow: str
    """Its UUID."""
    file: FlowFile | None
    called: Text
    """What the process calls it."""
    taken: bool
    """An input, not an output."""
    amount: float
    comment: Text
    region: str

    @property
    def name(self) -> Text:
        return self.file.name if self.file and self.file.name["en"] else self.called


class Variables:
    """A variable has the value that the file states, or else that of its formula, if that is plain arithmetic."""

    def __init__(self, root: Element) -> None:
        found = root.iterfind("processInformation/mathematicalRelations/variableParameter")
        self._elements = {each.get("name", "").strip().lower(): each for each in found}
        self._values: dict[str, float | None] = {}

    def amount(self, exchange: Element) -> float | None:
        resulting, mean = words(exchange, "resultingAmount"), as_number(words(exchange, "meanAmount"))
        if mean is not None and (variable := words(exchange, "referenceToVariable")):
            value = self._value(variable.lower())
            mean = None if value is None else as_number(repr(mean * value))
        # Some exporters write a zero for a result that they never worked out.
        return mean if not resulting or (as_number(resulting) == 0 and mean) else as_number(resulting)

    def _value(self, name: str) -> float | None:
        if name not in self._values:
            element = self._elements.get(name)
            self._values[name] = as_number(words(element, "meanValue"))  # A formula that needs itself finds None.
            if self._values[name] is None and len(formula := words(element, "formula")) < 1000:
                try:
                    self._values[name] = self._worked_out(ast.parse(formula.replace("^", "**"), mode="eval").body)
                except (SyntaxError, ValueError, ArithmeticError, RecursionError, MemoryError):
                    return None
        return self._values[name]

    def _worked_out(self, node: ast.expr) -> float:
        match node:
            case ast.Constant(value=int() | float() as number):
                return float(number)
            case ast.Name(id=name) if (value := self._value(name.lower())) is not None:
                return value
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return -self._worked_out(operand)
            case ast.BinOp(left=left, op=sign, right=right) if type(sign) in _OPERATORS:
                return _OPERATORS[type(sign)](self._worked_out(left), self._worked_out(right))
        raise ValueError


def allocations(exchange: Element) -> dict[str, float]:
    """Percentages, by the internal id of the product that bears them."""
    return {
        each.get("internalReferenceToCoProduct", "").strip(): share
        for each in exchange.iterfind("allocations/allocation")
        if (share := as_number(each.get("allocatedFraction", "").strip())) is not None and 0 <= share <= 100
    }


def share_of(product: str, shares: Mapping[str, float]) -> float:
    """A product that is not listed bears what the others leave."""
    total = sum(shares.values())
    if not total:
        return 1.0
    whole = 1 if len(shares) > 1 and math.isclose(total, 1, rel_tol=0.01) else 100
    return shares.get(product, max(0.0, whole - total)) / whole


def sources(rows: Sequence[Exchange]) -> list[float]:
    """The amounts to add, of the outputs of one flow at one place. Of a source's alternatives, it is the largest."""
    plain: dict[tuple[float, str, str], float] = {}
    treated: list[tuple[float, float | None]] = []
    for row in rows:
        comments = (row.comment["zh"], row.comment["en"])
        if any(map(_TREATMENT.search, comments)):
            stated = next(filter(None, map(_EFFICIENCY.search, comments)), None)
            treated.append((row.amount, float(stated[1]) if stated else None))
        else:
            plain[row.amount, *comments] = row.amount  # The same row twice is one.
    # Efficiencies are percentages, unless they agree better as fractions.
    scales = (100, 1) if all((removed or 0) <= 1 for _, removed in treated) else (100,)
    return [*plain.values(), *min((list(_treated(treated, scale)) for scale in scales), key=len)]


def _treated(rows: Sequence[tuple[float, float | None]], scale: float) -> Iterator[float]:
    """Rows are of one source when they agree on what is generated before treatment."""
    known = [
        (amount / (1 - removed / scale), amount) for amount, removed in rows if removed is not None and removed < scale
    ]
    generated: list[float] = []
    released: list[float] = []
    for before, amount in sorted(known):
        if generated and math.isclose(before, generated[-1], rel_tol=_AGREE):
            released[-1] = max(released[-1], amount)
        else:
            generated.append(before)
            released.append(amount)
    # A row with no efficiency is the source that it equals, untreated; or one that generates more; or one of its own.
    unplaced = []
    for amount in (amount for amount, removed in rows if removed is None or removed >= scale):
        at = next((at for at, before in enumerate(generated) if amount <= before * (1 + _AGREE)), None)
        if at is None:
            unplaced.append(amount)
        else:
            released[at] = max(released[at], amount)
    yield from released
    if unplaced:
        yield max(unplaced)
