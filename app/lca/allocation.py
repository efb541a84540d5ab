"""Which lines count, and for how much: cut-off and allocation by mass."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache, partial
from typing import NamedTuple

from app.editions.edition import Edition
from app.errors import Faults, Remark, remark
from app.lca.lines import Entry
from app.quantities.amounts import is_absent, read_in
from app.quantities.exact import exceeds, total
from app.quantities.units import KG, TONNE
from app.schemas.inventory import CoProduct
from app.schemas.lca import Allocation
from app.text import fold, quoted


class Sharer(NamedTuple):
    """A co-product that could be read."""

    name: str
    tonnes: float
    process: str
    """Folded; empty if it shares every line."""
    path: str


def cut_off(edition: Edition, entries: Sequence[Entry]) -> list[int]:
    """The harmless lines with no data set that are small enough to leave out."""
    rule = edition.spec.life_cycle.cut_off
    # Wastewater is no solid waste, and would swell the total that the others are measured by.
    weighed = [
        entry for entry in entries if entry.amount.unit.kind == "mass" and not (entry.kind == "waste" and entry.density)
    ]
    found = []
    for kind, basis, percent in (("auxiliary", "material", rule.auxiliary), ("waste", "waste", rule.waste)):
        small = [
            entry
            for entry in weighed
            if entry.kind == kind and entry.dataset is None and entry.line.get("toxic") is False
        ]
        if small:
            whole = [entry for entry in weighed if entry.kind == basis and not (basis == "material" and entry.exported)]
            threshold = sum([entry.amount.to(KG) for entry in whole]) * float(percent) / 100
            exact = cache(partial(_threshold, whole, percent))
            found += [
                entry.index
                for entry in small
                if exceeds(threshold, entry.amount.to(KG), partial(_is_below, entry, exact))
            ]
    return sorted(found)


def _threshold(whole: Sequence[Entry], percent: str) -> Fraction:
    return total([entry.exact.to(KG) for entry in whole], 100) * Fraction(percent)


def _is_below(entry: Entry, threshold: Callable[[], Fraction]) -> bool:
    return entry.exact.to(KG) < threshold()


def read_co_products(
    edition: Edition, posted: Sequence[CoProduct | None], entries: Sequence[Entry], faults: Faults
) -> list[Sharer]:
    exported = (
        {edition.same_name(entry.line["name"]): entry.index for entry in entries if entry.exported} if posted else {}
    )
    sharers = []
    for index, each in enumerate(posted):
        if each is None:
            continue
        path, name = f"/inventory/co_products/{index}", each.get("name", "")
        if (line := exported.get(edition.same_name(name))) is not None:
            faults.add(
                "credited_twice",
                f"{path}/name",
                f"{quoted(name)} 既是联产品，又在清单行 {line} 中标为 exported，会被扣减两次。请只保留一种。",
                f"{quoted(name)} is a co-product and is also exported in line {line}, so it would count twice. Keep one of the two.",
            )
        if is_absent(each.get("amount")):
            faults.required(f"{path}/amount")
            continue
        with faults.at(f"{path}/amount"):
            sharers.append(Sharer(name, float(read_in(each["amount"], TONNE)), fold(each.get("process") or ""), path))
    return sharers


def allocate(
    entries: Sequence[Entry], sharers: Sequence[Sharer], output: float, notices: list[Remark]
) -> list[Allocation]:
    """The product's share of each group of lines. A line in no group is the product's alone."""
    named = {sharer.process for sharer in sharers}
    groups: dict[str, Allocation] = {}
    for entry in entries if sharers else ():
        dedicated = entry.line.get("dedicated")
        if entry.kind in ("delivery", "packaging") if dedicated is None else dedicated:
            continue
        process = fold(entry.line.get("process") or "")
        process = process if process in named else ""
        if process not in groups:
            sharing = [sharer for sharer in sharers if sharer.process in ("", process)]
            shared = output + sum(sharer.tonnes for sharer in sharing)
            shares: dict[str, float] = {}
            for sharer in sharing:
                shares[sharer.name] = shares.get(sharer.name, 0.0) + sharer.tonnes / shared
            groups[process] = {
                "process": entry.line["process"] if process else None,
                "share": output / shared,
                "co_products": shares,
                "lines": [],
            }
        groups[process]["lines"].append(entry.index)
    notices += [
        remark(
            "co_product_unused",
            f"{sharer.path}/process",
            f"没有可分配的清单行属于 {quoted(sharer.name)} 的工序，它未参与分配。请核对工序名称。",
            f"No shared line belongs to the process of {quoted(sharer.name)}, so it takes no share. Check the process name.",
        )
        for sharer in sharers
        if sharer.process and sharer.process not in groups
    ]
    return [group for group in groups.values() if group["co_products"]]
