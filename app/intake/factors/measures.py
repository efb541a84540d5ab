"""The unit of a factor, as in kg, kgCO2e or tCO2e/t."""

import re
from contextlib import suppress
from typing import NamedTuple

from app.editions.vocabulary import CO2, CO2E
from app.errors import BadValue
from app.quantities.amounts import Amount, narrow, positive, read_amount, split
from app.quantities.exact import Fraction
from app.quantities.units import Unit, find_unit

_GAS = re.compile(
    r"(?:of\s*)?\(?(?:CO[2₂]|二氧化碳)[\s_.-]*(?P<equivalent>e(?:q(?:uiv(?:alents?)?)?)?\.?|当量)?\)?", re.IGNORECASE
)
_PER = re.compile(r"/|每|\bper\b", re.IGNORECASE)
_OF_PRODUCT = re.compile(r"[\s-]*(?:产品|(?:of )?product)$", re.IGNORECASE)
_ANY_UNIT = re.compile(r"(?:功能|声明|计量)?单位|(?:functional |declared )?unit|[FD]U", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?[0-9.,]+(?:[eE][-+]?[0-9]+|\s*[×xX*]\s*10(?:\^[-+]?[0-9]+|[⁺⁻]?[⁰¹²³⁴-⁹]+))?")


class Measure(NamedTuple):
    """Any part may be left to another cell."""

    unit: Unit | None = None
    gas: str | None = None
    per: Amount | None = None


def read_per(words: str) -> Amount:
    """What a factor is for: t, 每吨, 1000 kg."""
    words = _OF_PRODUCT.sub("", narrow(words).strip("()")).lstrip("每/").removeprefix("per ").strip()
    if words[:1].isdigit():
        amount = read_amount(words)
        positive(amount.number)
        return amount
    return Amount(Fraction(1), find_unit(words))


def read_measure(words: str) -> Measure:
    top, *rest = _PER.split(narrow(words), maxsplit=1)
    gas, bottom = _GAS.search(top), "".join(rest).strip()
    return Measure(
        find_unit(_GAS.sub("", top).strip(" -·")),
        gas and (CO2E if gas["equivalent"] else CO2),
        read_per(bottom) if bottom and not _ANY_UNIT.fullmatch(bottom) else None,
    )


def as_measure(words: str) -> Measure | None:
    with suppress(BadValue):
        found = read_measure(words)
        return found if found.unit and found.unit.kind not in ("number", "ratio") else None
    return None


def read_unit_cell(words: str) -> Measure:
    """It holds either what the row is for, or the whole unit of its factor."""
    words = narrow(words)
    whole = _GAS.search(words) or (_PER.search(words) and not _PER.match(words))
    return read_measure(words) if whole else Measure(per=read_per(words))


def read_factor(words: str) -> tuple[Fraction, Measure]:
    """A number, and the unit that may follow it."""
    words = narrow(words)
    number = _NUMBER.match(words)
    if number and (measure := as_measure(words[number.end() :])):
        return split(number[0])[0], measure
    value, unit = split(words)
    return value, Measure(unit)
