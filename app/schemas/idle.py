"""What a month of shutdown may post."""

from app.errors import BadValue
from app.quantities.amounts import split
from app.schemas.request import EnergyEntry

_DIGITS = frozenset("123456789")


def is_zero(raw: object) -> bool:
    """False for what cannot be read, which is left for its reader to refuse."""
    if type(raw) is str and raw[:1] in _DIGITS:
        return False
    try:
        return not split(raw)[0]
    except BadValue:
        return False


def at_rest(entry: EnergyEntry) -> EnergyEntry:
    """An amount of 0 needs no unit, heating value or coefficient."""
    if not is_zero(entry.get("amount")):
        return entry
    return {**entry, "amount": "0 kgce", "coefficient": None, "heating_value": None}
