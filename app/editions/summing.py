"""How a figure's months make its year."""

from app.editions.edition import OUTPUT, Edition

_ADDS_UP = ("mass", "volume", "energy", "coal", "distance", "freight", "area", "count")


def weight_of(edition: Edition, name: str) -> str | None:
    """The amount that a figure's months are weighted by; None for one that adds up."""
    field, feedstock = edition.figures[name], edition.spec.feedstock
    if feedstock and name == feedstock.heating_value:
        return feedstock.figure
    adds_up = name == OUTPUT or (field.unit.kind in _ADDS_UP and not field.spec.level)
    return field.spec.concentration_of or (None if adds_up else OUTPUT)
