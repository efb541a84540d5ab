"""Numbers for people to read. Nothing is ever compared after rounding."""

from decimal import ROUND_HALF_EVEN, Context, Decimal
from functools import cache

from app import limits
from app.quantities.exact import Fraction, of_integers

_POWER = 10 ** (2 * limits.DIGITS)
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@cache
def _context(digits: int, rounding: str) -> Context:
    return Context(prec=digits, rounding=rounding)


def rounded(value: Fraction, digits: int, rounding: str = ROUND_HALF_EVEN) -> Decimal:
    """To `digits` significant digits."""
    return _context(digits, rounding).divide(Decimal(value.numerator), value.denominator)


def _written(number: Decimal) -> str:
    return _trimmed(f"{number:f}")


def _trimmed(digits: str) -> str:
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


def plain(value: Fraction) -> str:
    """In full where it has a decimal form, else to ten digits."""
    top, bottom = value.as_integer_ratio()
    if bottom == 1:
        return str(top)
    if not 10_000 % bottom and top > 0:
        digits = str(top * 10_000 // bottom).zfill(5)
        return f"{digits[:-4]}.{digits[-4:].rstrip('0')}"
    return _written(_context(10 if _POWER % bottom else 2 * limits.DIGITS, ROUND_HALF_EVEN).divide(top, bottom))


def beside(value: Fraction, limit: Fraction | None) -> str:
    """Four significant digits, half to even, or as many more as keep the value on its own side of the limit."""
    top, bottom = value.as_integer_ratio()
    if bottom == 1 or value == limit:
        return plain(value)
    if not 10_000 % bottom and len((short := plain(value)).lstrip("-0.").replace(".", "")) <= 4:
        return short  # It needs no rounding.
    digits = max(4, len(str(abs(top) // bottom)))
    while True:
        shown = _context(digits, ROUND_HALF_EVEN).divide(top, bottom)
        exact = of_integers(*shown.as_integer_ratio())
        if limit is None or (exact != limit and (exact > limit) == (value > limit)):
            return _written(shown)
        digits += 1


def significant(value: float, digits: int = 4) -> str:
    """A float for people: 601.6, 0.01332, 4.479×10⁻⁵."""
    if value == 0:
        return "0"
    mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
    power = int(exponent)
    if not -4 < power < 12:
        return f"{_trimmed(mantissa)}×10{str(power).translate(_RAISED)}"
    return _trimmed(f"{value:.{max(0, digits - 1 - power)}f}")


def unit_of(symbol: str) -> str:
    """A pure number's unit, 1, would be read as a number."""
    return "" if symbol == "1" else symbol


def with_unit(number: str, symbol: str) -> str:
    return f"{number} {unit_of(symbol)}".rstrip()
