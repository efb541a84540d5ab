"""Units that say more than a size, t/a and tCO₂, and the places where what they say is true."""

from collections.abc import Mapping
from typing import Any

from app.editions.edition import Edition
from app.editions.vocabulary import CO2, CO2E, Substance
from app.errors import BadValue, Faults, pointer
from app.evaluation.listed import lists_in
from app.language.bilingual import quoted
from app.quantities.amounts import split
from app.quantities.months import YEAR
from app.quantities.units import COMMON_UNITS, Unit


def _qualified(raw: object) -> Unit | None:
    if type(raw) is not str or raw.partition(" ")[2] in COMMON_UNITS:
        return None
    try:
        unit = split(raw)[1]
    except BadValue:  # Its own reader refuses it.
        return None
    return unit if unit and (unit.yearly or unit.of_co2) else None


def _check(raw: object, unit: Unit, emitted: Substance | None, path: str, faults: Faults, *, yearly: bool) -> None:
    if unit.yearly and not yearly:
        faults.add(
            "wrong_unit",
            path,
            f"{quoted(raw)} 是每年的量，而此处不是一整年的数据。请填写对应期间或产量的实际数量，单位写 {unit.symbol}。",
            f"{quoted(raw)} is an amount per year, but this is not for one whole year. Give the actual amount for its period or output, in {unit.symbol}.",
        )
    elif unit.of_co2 and not (emitted and emitted.family in (CO2, CO2E)):
        faults.add(
            "wrong_unit",
            path,
            f"{quoted(raw)} 是二氧化碳（当量）的量，不是此项本身的量。请填写实物量；已折算的排放量请另作一项排放，名称写“二氧化碳当量”。",
            f"{quoted(raw)} is an amount of carbon dioxide or its equivalent, not of this item. Give the item's own amount, or list this as an emission named CO₂e.",
        )


def check_units(edition: Edition, posted: Mapping[str, Any], base: str, faults: Faults) -> None:
    whole = set(posted.get("months") or YEAR) == YEAR
    months = {pointer(f"{base}/by_month", month): part for month, part in (posted.get("by_month") or {}).items()}
    for path, part in {base: posted, **months}.items():
        for name, raw in ((part or {}).get("figures") or {}).items():
            if (unit := _qualified(raw)) and (field := edition.figures.get(name)):
                _check(raw, unit, field.substance, f"{path}/figures/{name}", faults, yearly=whole and path == base)
    inventory = posted.get("inventory") or {}
    period = inventory.get("period") or {}
    one_year = whole and period.get("from") == period.get("to")
    if unit := _qualified(inventory.get("output")):
        _check(inventory["output"], unit, None, f"{base}/inventory/output", faults, yearly=one_year)
    for path, key, rows in lists_in(posted, base):
        yearly = one_year if key == "name" else whole and path == f"{base}/energy"
        if path.endswith("/co_products"):  # Too little of one takes too small a share, which flatters nothing.
            yearly = whole
        elif key == "name" and whole and not yearly:  # Pooled years, each with its own lines.
            years = {row.get("year") for row in rows if row}
            yearly = None not in years and len(years) > 1
        for index, row in enumerate(rows):
            if row and (unit := _qualified(row.get("amount"))):
                emission = row.get("kind") == "emission"
                emitted = edition.vocabulary.read(row.get(key) or "").substance if emission else None
                _check(row["amount"], unit, emitted, f"{path}/{index}/amount", faults, yearly=yearly)
    for index, dataset in enumerate(inventory.get("datasets") or ()):
        check_dataset_units(edition, dataset or {}, f"{base}/inventory/datasets/{index}", faults)


def check_dataset_units(edition: Edition, dataset: Mapping[str, Any], path: str, faults: Faults) -> None:
    """Its exchanges may be per year if its own amount is."""
    if per := _qualified(dataset.get("per")):
        _check(dataset["per"], per, None, f"{path}/per", faults, yearly=True)
    yearly = bool(per and per.yearly)
    for side in ("flows", "inputs"):
        for name, raw in (dataset.get(side) or {}).items():
            if unit := _qualified(raw):
                emitted = edition.vocabulary.read(name).substance if side == "flows" else None
                _check(raw, unit, emitted, pointer(path, side, name), faults, yearly=yearly)
    for index, need in enumerate(dataset.get("needs") or ()):
        if need and (unit := _qualified(need.get("amount"))):
            _check(need["amount"], unit, None, f"{path}/needs/{index}/amount", faults, yearly=yearly)
