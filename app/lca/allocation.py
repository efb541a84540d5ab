"""Which lines count, and for how much: cut-off and allocation by mass."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from app.editions.edition import Edition
from app.errors import Faults, Remark, remark
from app.language.bilingual import quoted
from app.language.spelling import fold
from app.lca.lines import Entry
from app.quantities.amounts import is_absent, read_in
from app.quantities.exact import Fraction
from app.quantities.units import KG, TONNE
from app.schemas.inventory import CoProduct
from app.schemas.lca import Allocation

_REMARKS = re.compile(r"\([^()]*\)|[0-9一二三四五六七八九十]{1,2}(?:月份?|季度)")


class Sharer(NamedTuple):
    """A co-product that could be read."""

    name: str
    tonnes: float
    process: str
    """Folded; empty if it shares every line."""
    path: str


def cut_off(edition: Edition, entries: Sequence[Entry]) -> list[int]:
    """The harmless lines with no data set whose substance, all its lines together, is small enough to leave out."""
    rule = edition.spec.life_cycle.cut_off
    found, harmless = [], [each for each in entries if each.line.get("toxic") is False and each.dataset is None]
    for kind, basis, percent in (("auxiliary", "material", rule.auxiliary), ("waste", "waste", rule.waste)):
        if not (small := [each for each in harmless if each.kind == kind and _is_weighed(each)]):
            continue
        weighed = [(each, each.exact.to(KG)) for each in entries if each.kind in (kind, basis) and _is_weighed(each)]
        whole = sum(
            mass for each, mass in weighed if each.kind == basis and not (basis == "material" and each.exported)
        )
        together = dict.fromkeys(map(_substance_of, small), Fraction(0))
        for each, mass in weighed:
            if not each.exported and (name := _substance_of(each)) in together:
                together[name] += mass
        threshold = whole * Fraction(Decimal(percent)) / 100
        found += [each.index for each in small if together[_substance_of(each)] < threshold]
    return sorted(found)


def _is_weighed(entry: Entry) -> bool:
    """Wastewater is no solid waste, and would swell the total that the others are measured by."""
    return entry.amount.unit.kind == "mass" and (entry.kind != "waste" or entry.is_solid_waste)


def _substance_of(entry: Entry) -> str:
    """An unknown name is compared without its remarks and its month."""
    substance = entry.substance
    if substance.known:
        return substance.id if substance.waste else substance.family
    return _REMARKS.sub("", entry.key) or entry.key


def _plain_name(edition: Edition, name: str) -> str:
    """A carrier's or a flow's id for its own two names. Its other names only raise a doubt."""
    known = edition.vocabulary.exactly(name)
    if (
        known
        and (known.carrier or known.flow)
        and fold(name) in map(fold, (known.id, known.name["zh"], known.name["en"]))
    ):
        return known.id
    return fold(name)


def read_co_products(
    edition: Edition, posted: Sequence[CoProduct | None], entries: Sequence[Entry], faults: Faults
) -> list[Sharer]:
    if not posted:
        return []
    sold = (entry for entry in entries if entry.exported and not entry.derived)
    exported = {_plain_name(edition, entry.line["name"]): entry.index for entry in sold}
    sharers = []
    for index, each in enumerate(posted):
        if each is None:
            continue
        path, name = f"/inventory/co_products/{index}", each.get("name", "")
        if (line := exported.get(_plain_name(edition, name))) is not None:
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
    if not sharers:
        return []
    named = {sharer.process for sharer in sharers}
    groups: dict[str, Allocation] = {}
    for entry in entries:
        if _is_dedicated(entry):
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
    notices += [_unused(sharer) for sharer in sharers if sharer.process and sharer.process not in groups]
    return [group for group in groups.values() if group["co_products"]]


def _is_dedicated(entry: Entry) -> bool:
    said = entry.line.get("dedicated")
    return entry.kind in ("delivery", "packaging") if said is None else said


def _unused(sharer: Sharer) -> Remark:
    return remark(
        "co_product_unused",
        f"{sharer.path}/process",
        f"没有可分配的清单行属于 {quoted(sharer.name)} 的工序，它未参与分配。请核对工序名称。",
        f"No shared line belongs to the process of {quoted(sharer.name)}, so it takes no share. Check the process name.",
    )
