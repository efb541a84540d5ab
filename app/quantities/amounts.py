"""Quantities as people type them, read into exact fractions."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from app import limits
from app.errors import BadValue, Faults
from app.language.bilingual import quoted
from app.quantities.exact import Fraction, of_integers
from app.quantities.units import (
    COMMON_UNITS,
    LABEL,
    MULTIPLES,
    PERCENT,
    POWERS,
    TIMES,
    Unit,
    find_unit,
    ratio,
    wrong_unit,
)

N = TypeVar("N", Fraction, float)

# Not NFKC, which would read 10³ as 103.
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | str.maketrans(
    {
        "\u3000": " ",
        "\xa0": " ",
        "\u2009": " ",
        "\u202f": " ",
        "−": "-",
        "﹤": "<",
        "﹥": ">",
        "✕": "×",
        "\u200b": None,
        "\ufeff": None,
    }
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-")
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)
        (?P<whole>[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?:\ [0-9]{3})+)(?![0-9])|[0-9]*)
        (?:\.(?P<part>000(?:\ [0-9]{3})*\ [0-9]{1,3}(?![0-9^³⁴])|[0-9]*))?  # Standards print 0.000 1.
        (?:[eE](?P<power>[-+]?[0-9]+)|\ *[×xX*]\ *10(?:\^(?P<caret>[-+]?[0-9]+)|(?P<raised>[⁺⁻]?[⁰¹²³⁴-⁹]+)))?
        \ *(?P<rest>.*)""",
    re.VERBOSE | re.DOTALL,
)
_PLAIN = re.compile(r"[0-9]{1,18}(?:\.[0-9]{1,20})?(?:e-[01]?[0-9])?")
_PLAIN_AMOUNT = re.compile(r"([0-9]{1,18})(?:\.([0-9]{1,20}))? ?([^0-9.].*|)")
"""As in 12.5 kg or 32%, which most are."""
_USUAL = COMMON_UNITS | {
    symbol: find_unit(symbol) for symbol in ("kJ/kg", "kJ/m³", "kcal/kg", "kcal/m³", "MJ/m³", "mg/L", "mg/m³", "mg/kg")
}
_NOT_A_UNIT = frozenset("0123456789,.'⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻+-~/^×*")


@dataclass(slots=True)
class Amount:
    number: Fraction
    unit: Unit

    def to(self, target: Unit, density: Fraction | None = None) -> Fraction:
        if self.unit is target:
            return self.number
        factor = ratio(self.unit, target, density)
        if factor is None:
            raise wrong_unit(self.unit, target.symbol)
        return self.number * factor


@dataclass(slots=True)
class Rough:
    """An amount as a float, for life-cycle sums, which are compared with no limit."""

    number: float
    unit: Unit

    def to(self, target: Unit, density: Fraction | None = None) -> float:
        if self.unit.kind == target.kind:
            return self.number if self.unit is target else self.number * self.unit.scale / target.scale
        return self.number * float(Amount(Fraction(1), self.unit).to(target, density))


def is_absent(raw: object) -> bool:
    return raw is None or (type(raw) is list and not raw)


def narrow(typed: str) -> str:
    """Full-width characters and odd spaces as ASCII."""
    return (typed if typed.isascii() else typed.translate(_NARROW)).strip()


def split(raw: object) -> tuple[Fraction, Unit | None]:
    """A quantity's number, and its unit if it names one."""
    if type(raw) is int and -(10**18) < raw < 10**18:
        return of_integers(raw, 1), None
    if type(raw) is str and (plain := _PLAIN_AMOUNT.fullmatch(raw)):
        whole, part, symbol = plain.groups("")
        if (unit := _USUAL.get(symbol)) or not symbol:
            return of_integers(int(whole + part), 10 ** len(part)), unit
    if isinstance(raw, bool) or not isinstance(raw, str | int | float | Decimal):
        raise BadValue(
            "not_a_number",
            '此处应为数字或带单位的字符串，如 84400 或 "8.44 万t"。',
            'This must be a number, or a string with a unit, such as 84400 or "8.44 万t".',
        )
    typed = narrow(str(raw))
    if len(typed) > limits.QUANTITY_LENGTH:
        raise _out_of_range()
    match = _NUMBER.fullmatch(typed)
    assert match is not None  # Every part of the pattern is optional.
    sign, whole, part, power, caret, raised, rest = match.groups("")
    part = part.replace(" ", "")
    # The one unit that starts with a digit is a multiple, as in "8.44 10⁴t".
    if not (whole or part) or (rest[:1] in _NOT_A_UNIT and not rest.lstrip(TIMES).startswith(tuple(POWERS))):
        raise _unreadable(raw, rest if whole else "")
    digits = (whole if whole.isdigit() else whole.replace(",", "").replace(" ", "")) + part
    exponent = int(power or caret or raised.translate(_RAISED) or 0) - len(part)
    numerator = int(digits)
    if not numerator:
        exponent = 0
    elif (
        len(digits.strip("0")) > limits.DIGITS
        or not -limits.DIGITS < len(digits.lstrip("0")) + exponent <= limits.DIGITS
    ):
        raise _out_of_range()
    if sign == "-":
        numerator = -numerator
    if rest in MULTIPLES:
        numerator, rest = numerator * MULTIPLES[rest], ""
    number = Fraction(numerator * 10**exponent) if exponent >= 0 else Fraction(numerator, 10**-exponent)
    return number, find_unit(rest) if rest else None


def read_amount(raw: object, default: Unit | None = None, *, signed: bool = False) -> Amount:
    """Read a quantity. Where the field declares no unit, the quantity must name its own."""
    number, unit = split(raw)
    if number.numerator < 0 and not signed:
        raise BadValue(
            "negative",
            f"{quoted(raw)} 是负数。请填写 0 或正数；外供的能源或物料用 exported 标明。",
            f"{quoted(raw)} is negative. Give zero or more; mark what is sold outside with exported.",
        )
    unit = unit or default
    if unit is None:
        raise BadValue(
            "unit_required",
            f'{quoted(raw)} 没有单位。此处须写明单位，如 "24 t"、"1850 万kWh"、"280 km"；热值或焓值如 "2760 kJ/kg"。',
            f'{quoted(raw)} has no unit. Here the unit must be written, as in "24 t", "1850 万kWh", "280 km" or, for heat, "2760 kJ/kg".',
        )
    return Amount(number, unit)


def read_rough(raw: object, per: float = 1.0, *, signed: bool = False) -> Rough:
    """As `read_amount` with no default unit, divided by `per`; quick for the plain form "12.5 kg"."""
    if type(raw) is str:
        digits, _, symbol = raw.partition(" ")
        is_short = len(digits) < 19 and digits.isascii() and digits.replace(".", "", 1).isdigit()
        if (unit := _USUAL.get(symbol)) and (is_short or _PLAIN.fullmatch(digits)):
            return Rough(float(digits) / per, unit)
    amount = read_amount(raw, signed=signed)
    return Rough(float(amount.number) / per, amount.unit)


def read_in(raw: object, unit: Unit, density: Fraction | None = None, *, above_100: bool = False) -> Fraction:
    """Read a quantity into the unit that its field declares."""
    # A plain JSON number, which is most of a request, needs no parsing and no conversion.
    if type(raw) is int or (
        type(raw) is Decimal and raw.is_finite() and len(str(raw)) < 20 and -18 < raw.adjusted() < 18
    ):
        top, bottom = raw.as_integer_ratio()
        if 0 < top < 10**18 and (unit is not PERCENT or top <= 100 * bottom):
            return of_integers(top, bottom)
    if unit.kind == LABEL and isinstance(raw, str):
        raw = _without_label(raw, unit)
    amount = read_amount(raw, unit)
    value = amount.to(unit, density)
    if not above_100 and (unit is PERCENT or amount.unit is PERCENT) and amount.to(PERCENT, density) > 100:
        raise BadValue(
            "above_100",
            f"{quoted(raw)} 超过 100%。请核对数值和单位。",
            f"{quoted(raw)} is above 100%. Check the number and its unit.",
        )
    return value


def _without_label(raw: str, unit: Unit) -> str:
    """Letter case counts, since mPa is not MPa. The micro sign, mu and u are one letter."""
    typed, symbol = (re.sub("[\u00b5\u03bc]", "u", narrow(each)) for each in (raw, unit.symbol))
    number = typed.removesuffix(symbol).strip()
    match = _NUMBER.fullmatch(number)
    if match and match["rest"] and match["rest"] != number:
        raise BadValue(
            "wrong_unit",
            f"{quoted(raw)} 无法读取：此项只接受以 {unit.symbol} 计的一个数。请只填数字，或把单位写作 {unit.symbol}；其他单位请先自行换算。",
            f"{quoted(raw)} cannot be read: this takes one number in {unit.symbol}. Give the number alone, or write its unit as {unit.symbol}; convert any other unit yourself.",
        )
    return number


def read_strength(raw: object) -> float | None:
    """A percentage as a fraction. None for zero, and for a bare 0.32, which could be a fraction already."""
    percent = read_in(raw, PERCENT)
    return float(percent) / 100 if percent > 1 or (percent and split(raw)[1]) else None


def positive(value: N) -> N:
    if not value:
        raise BadValue(
            "zero",
            "此项不能为 0。请填写实际数值，没有数据则不填。",
            "This cannot be zero. Give the real figure, or leave it out if it is not known.",
        )
    return value


def _unreadable(raw: object, rest: str) -> BadValue:
    """`rest` is what follows its first number."""
    if re.match("[-~] *[0-9]", rest):
        return BadValue(
            "not_a_number",
            f"{quoted(raw)} 不是一个数。若是一个范围，请填写实际数值；多次检测的结果请分别填写。",
            f"{quoted(raw)} is not one number. If it is a range, give the actual value, or each test's result by itself.",
        )
    if rest.startswith(","):
        return BadValue(
            "ambiguous_number",
            f"{quoted(raw)} 中的逗号含义不明。小数点请用“.”，逗号只能用于每三位分组。",
            f"The comma in {quoted(raw)} is ambiguous. Use a point for decimals, and commas only between groups of three digits.",
        )
    return BadValue(
        "not_a_number",
        f'{quoted(raw)} 不是数字。请写成 84400、"8.44 万t" 或 "1.18×10⁻⁷" 这样的形式。',
        f'{quoted(raw)} is not a number. Write it like 84400, "8.44 万t" or "1.18×10⁻⁷".',
    )


def _out_of_range() -> BadValue:
    return BadValue(
        "out_of_range",
        f"数字最多 {limits.DIGITS} 位，大小须在 1e-{limits.DIGITS} 与 1e{limits.DIGITS} 之间。请核对。",
        f"A number has at most {limits.DIGITS} digits and lies between 1e-{limits.DIGITS} and 1e{limits.DIGITS}. Check it.",
    )


def read_required(raw: object, base: str, field: str, faults: Faults, *, above_zero: bool = False) -> Rough | None:
    """A field that must hold an amount with its unit. None, with a fault recorded, if it does not."""
    try:
        if type(raw) is str or not is_absent(raw):
            amount = read_rough(raw)
            if above_zero:
                positive(amount.number)
            return amount
        faults.required(f"{base}/{field}")
    except BadValue as error:
        faults.record(error, f"{base}/{field}")
    return None
