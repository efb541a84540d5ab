"""Several years' inventories as one: pooled amounts over pooled output."""

from collections.abc import Mapping, Sequence
from typing import Any

from app.editions.edition import OUTPUT, Edition
from app.editions.reference import TOTAL
from app.errors import Faults
from app.quantities.amounts import is_absent, read_amount, read_in
from app.quantities.display import plain
from app.quantities.exact import Fraction
from app.quantities.units import TONNE


def _total_output(years: Mapping[int, Mapping[str, Any]], inventories: Mapping[int, Mapping[str, Any]]) -> Fraction:
    """Raises `Invalid` for a year that cannot take part."""
    faults, total = Faults(), Fraction(0)
    for year, inventory in inventories.items():
        path = f"/years/{year}/inventory"
        output = inventory.get("output") or (years[year].get("figures") or {}).get(OUTPUT)
        if not inventory.get("lines"):
            faults.required(f"{path}/lines", f"请先填报 {year} 年的清单。", f"Put an inventory for {year} first.")
        elif inventory.get("period") not in (None, {"from": year, "to": year}):
            faults.add(
                "bad_period",
                f"{path}/period",
                f"{year} 年的清单不是单年数据，不能再合并。",
                f"The inventory of {year} is not for that year alone, so it cannot be pooled.",
            )
        elif is_absent(output):
            faults.required(
                f"/years/{year}/figures/output", f"请先填报 {year} 年的产量。", f"Put the output of {year} first."
            )
        else:
            total += read_in(output, TONNE)
    if len({bool(inventory.get("aggregated")) for inventory in inventories.values() if inventory}) > 1:
        faults.add(
            "source_conflict",
            "/inventory/aggregated",
            "各年的 aggregated 不一致，不能合并。",
            "Some years are aggregated and others not, so they cannot be pooled.",
        )
    faults.raise_any()
    return total


def pooled(years: Mapping[int, Mapping[str, Any]]) -> dict[str, Any]:
    """`years` holds each year's joined data, oldest first. Raises `Invalid` for a year that cannot take part."""
    inventories = {year: data.get("inventory") or {} for year, data in years.items()}
    total, last = _total_output(years, inventories), inventories[max(years)]
    lines, co_products, datasets = [], list[Any](), {}
    alike = all(inventory.get("datasets") == last.get("datasets") for inventory in inventories.values())
    for year, inventory in inventories.items():
        # Each year keeps its own version of the data sets that it holds.
        names = {
            each["id"]: each["id"] if alike else f"{each['id']}@{year}" for each in inventory.get("datasets") or ()
        }
        for each in inventory.get("datasets") or ():
            inputs = {names.get(name, name): amount for name, amount in (each.get("inputs") or {}).items()}
            datasets[names[each["id"]]] = each | {
                "id": names[each["id"]],
                "inputs": inputs,
                "needs": [_renamed(need, names) for need in each.get("needs") or ()],
            }
        for line in inventory["lines"]:
            legs = [_renamed(leg, names) for leg in line.get("transport") or ()]
            lines.append(
                _renamed(line, names) | {"year": line.get("year") or year} | ({"transport": legs} if legs else {})
            )
        co_products += inventory.get("co_products") or ()
    return {
        "period": {"from": min(years), "to": max(years)},
        "output": plain(total),
        "aggregated": bool(last.get("aggregated")),
        **{name: last.get(name) for name in ("monte_carlo", "from_figures", "default_datasets", "province")},
        "lines": lines,
        "co_products": co_products,
        "datasets": list(datasets.values()),
    }


def with_inputs_of(edition: Edition, years: Sequence[Mapping[str, Any]], data: Mapping[str, Any]) -> dict[str, Any]:
    """One year's inventory and explanations, with every raw material and carrier that any of `years` consumed, to find its gaps by."""
    figures = {
        name: value
        for each in years
        for name, value in (each.get("figures") or {}).items()
        if edition.figures[name].spec.raw_material and read_amount(value, TONNE).number
    }
    energy = {
        (entry["carrier"], entry.get("exported")): entry
        for each in years
        for entry in each.get("energy") or ()
        if edition.same_name(entry["carrier"]) != TOTAL
    }
    return {
        "figures": figures | {OUTPUT: 1},
        "energy": list(energy.values()),
        "inventory": data["inventory"] | {"monte_carlo": None, "from_figures": None},
        "explanations": data.get("explanations"),
    }


def _renamed(user: dict[str, Any], names: Mapping[str, str]) -> dict[str, Any]:
    name = user.get("dataset")
    return user | {"dataset": names[name]} if isinstance(name, str) and name in names else user
