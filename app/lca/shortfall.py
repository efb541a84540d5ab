"""Whether a data set can stand for its whole upstream: how much of it is unlinked, and whether its amounts can be true.

What an unlinked input would add is unknown, so inputs are weighed roughly: a kg, a kWh and 10 t·km count alike.
"""

import re
from collections import deque
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from app.errors import BadValue
from app.language.bilingual import Text, both_languages, joined, quoted, text
from app.quantities.amounts import Rough, is_absent, read_rough
from app.schemas.inventory import Completeness

Document = Mapping[str, Any]
TOLERATED = 0.05
"""The share of a data set's inputs that may lack an upstream."""
_WEIGHTS = {"mass": 1.0, "energy": 1 / 3600, "coal": 1.0, "freight": 0.1, "volume": 1000.0}
"""Of each kind's base unit."""
_WATER = re.compile(
    r"^(?:\w+ ){0,2}(?:fresh|ground)?water(?:$|[,;(]| for | from | \()|(?:^|自来|新鲜?|淡|用|冷却|循环|地[下表]|纯|软化|离子|工[业艺])水$",
    re.IGNORECASE,
)
_SOLUTION = re.compile(r"ammonia|bromine|chlorine|lime|heavy|hot|without", re.IGNORECASE)
_GAS = re.compile(r"gas\b|\bair\b|oxygen|nitrogen|hydrogen$|argon|methane|气", re.IGNORECASE)
_FUELS = ("coal", "crude_oil", "natural_gas")
_CLIMATE = ("CO2", "CO2e")
# kg for a kg of product. Burning gives under 4 kg of CO₂ per kg of fuel, so ten times the inputs cannot come from them.
_CEILINGS = {"CO2": 100.0, "CH4": 10.0} | dict.fromkeys(
    ("N2O", "SO2", "NOx", "particulates", "total_nitrogen", "ammonia_nitrogen", "total_phosphorus"), 1.0
)
_NAMED = 3


class Shortfall(NamedTuple):
    kind: Completeness
    why: Text


class _Input(NamedTuple):
    name: Text
    supplier: str | None
    weight: float | None
    """None where its amount is unknown, or in a unit that cannot be weighed."""


def is_site_only(document: Document) -> bool:
    """Whether a data set counts nothing upstream, though there must be something."""
    if boundary := document.get("boundary"):
        return bool(boundary == "gate_to_gate")
    if not (document.get("inputs") or document.get("needs")):
        return all(map(is_absent, (document.get("flows") or {}).values()))
    if document.get("inputs"):
        return False
    unlinked = False
    for need in document["needs"]:
        if need and not need.get("waste"):
            if need.get("dataset"):
                return False
            unlinked = True
    if not unlinked:
        return False
    # A trace that is unlinked does not undo the fuels that are followed to the ground.
    fuels, weights = _kilograms(document, _FUELS), [each.weight for each in _inputs(document)]
    return not fuels or None in weights or sum(filter(None, weights)) * (1 - TOLERATED) > TOLERATED * fuels


def _has_unlinked(document: Document) -> bool:
    return any(need and not (need.get("dataset") or need.get("waste")) for need in document.get("needs") or ())


def _amount(raw: object) -> Rough | None:
    try:
        return None if is_absent(raw) else read_rough(raw, signed=True)
    except BadValue:
        return None


def _weight(amount: Rough | None, name: Text | None = None) -> float | None:
    if amount is None or amount.unit.kind not in _WEIGHTS:
        return 0.0 if amount and not amount.number else None
    weight = abs(amount.number) * amount.unit.scale * _WEIGHTS[amount.unit.kind]
    if name is None or amount.unit.kind not in ("mass", "volume"):
        return weight
    # Water would outweigh all else and has little upstream; a m³ of gas is about a kg.
    water = (_WATER.search(name["en"]) or _WATER.search(name["zh"])) and not _SOLUTION.search(name["en"])
    gas = amount.unit.kind == "volume" and (_GAS.search(name["en"]) or _GAS.search(name["zh"]))
    return weight / 1000 if water or gas else weight


def _inputs(document: Document) -> Iterator[_Input]:
    for supplier, raw in (document.get("inputs") or {}).items():
        if not is_absent(raw):
            name = text(supplier, supplier)
            yield _Input(name, supplier, _weight(_amount(raw), name))
    for need in document.get("needs") or ():
        if need and not need.get("waste"):
            name = both_languages(need.get("name")) or text(need.get("flow", ""), need.get("flow", ""))
            yield _Input(name, need.get("dataset"), _weight(_amount(need.get("amount")), name))


def _kilograms(document: Document, flows: tuple[str, ...]) -> float:
    return sum(_weight(_amount((document.get("flows") or {}).get(flow))) or 0.0 for flow in flows)


def _impossible(document: Document) -> Text | None:
    """Only an import is doubted: its amounts were seen by nobody here."""
    per = _amount(document.get("per"))
    if per is None or not (size := _weight(per)):
        return None
    # A kWh takes about a kg of CO₂ at worst; the whole chain of a rare metal may take hundreds.
    if per.unit.kind == "energy":
        size *= 0.1
    elif document.get("aggregated"):
        size *= 10
    flows = document.get("flows") or {}
    for flow, ceiling in _CEILINGS.items():
        if flow in flows and (mass := _weight(_amount(flows[flow])) or 0.0) > ceiling * size:
            fed = sum(each.weight or 0.0 for each in _inputs(document)) + _kilograms(document, _FUELS)
            if mass > fed * ceiling / 10:
                rate, unit = f"{mass / per.number:,.4g}", per.unit.symbol
                return text(
                    f"每 {unit} 产品排放 {rate} kg {flow}，远非其投入所能产生",
                    f"it gives {rate} kg of {flow} per {unit} of product, far more than its inputs could",
                )
    return None


class _Upstream:
    def __init__(self, document: Document) -> None:
        # Whoever declares a boundary vouches for it; an import only repeats what the file's type says.
        vouched = document.get("boundary") and not document.get("aggregated")
        self.inputs = [] if vouched else list(_inputs(document))
        self.site_only = is_site_only(document)
        self.included = _kilograms(document, _FUELS)
        if document.get("aggregated"):
            self.included += _kilograms(document, _CLIMATE) + (_weight(_amount(document.get("per"))) or 0.0) / 50

    def lacking(self, shares: Mapping[str, float]) -> list[tuple[float, _Input]]:
        """Each input's part of the share that has no upstream. One that cannot be weighed might be all of it."""
        whole = self.included + sum(each.weight or 0.0 for each in self.inputs)
        return [
            (
                (shares.get(each.supplier, 0.0) if each.supplier else 1.0)
                * (1.0 if each.weight is None else each.weight / (whole or 1.0)),
                each,
            )
            for each in self.inputs
        ]

    def share(self, shares: Mapping[str, float]) -> float:
        return 1.0 if self.site_only else min(1.0, sum(part for part, _ in self.lacking(shares)))

    def why(self, shares: Mapping[str, float]) -> Text:
        parts = sorted(self.lacking(shares), key=lambda each: (each[1].weight is None, -each[0]))
        named = [each for part, each in parts if part >= TOLERATED / 5][:_NAMED] or [parts[0][1]]
        names = joined(text(quoted(each.name["zh"]), quoted(each.name["en"])) for each in named)
        if any(part and each.weight is None for part, each in parts):
            return text(f"{names['zh']}等投入缺少上游", f"inputs such as {names['en']} lack their upstream")
        share = f"{self.share(shares):.0%}"
        return text(
            f"约 {share} 的投入缺少上游，主要是{names['zh']}",
            f"about {share} of its inputs lack their upstream, chiefly {names['en']}",
        )


def shortfalls(documents: Mapping[str, Document]) -> dict[str, Shortfall]:
    """Of those that have one. What a supplier among `documents` lacks, its users lack in proportion."""
    found = {
        name: Shortfall("implausible", why)
        for name, each in documents.items()
        if each.get("imported") and (why := _impossible(each))
    }
    # A set whose needs are all linked lacks only what its suppliers lack, and is weighed once one of them does.
    doubtful = [name for name, each in documents.items() if _has_unlinked(each) or is_site_only(each)]
    if not (doubtful or found):
        return found
    users: dict[str, list[str]] = {}
    for name, each in documents.items():
        linked = (need.get("dataset") for need in each.get("needs") or () if need)
        for supplier in filter(None, (*(each.get("inputs") or ()), *linked)):
            users.setdefault(supplier, []).append(name)
    _pass_on_doubts(documents, users, found)
    upstreams, shares, waiting = dict[str, _Upstream](), dict[str, float](), deque(doubtful)
    queued = set(doubtful)
    while waiting:  # Shares only grow, so loops settle.
        queued.discard(name := waiting.popleft())
        if name not in upstreams:
            upstreams[name] = _Upstream(documents[name])
        if (share := upstreams[name].share(shares)) > shares.get(name, 0.0) + 1e-4:
            shares[name] = share
            waiting += (fresh := [user for user in users.get(name, ()) if user not in queued])
            queued.update(fresh)
    for name, share in shares.items():
        if upstreams[name].site_only:
            found.setdefault(name, Shortfall("site_only", text("只含现场数据", "it holds site data only")))
        elif share > TOLERATED:
            found.setdefault(name, Shortfall("partial", upstreams[name].why(shares)))
    return found


def _pass_on_doubts(
    documents: Mapping[str, Document], users: Mapping[str, list[str]], found: dict[str, Shortfall]
) -> None:
    """However little is drawn from a set that is wrong by orders of magnitude, the sum is in doubt."""
    for source, (_, why) in list(found.items()):
        name, waiting = both_languages(documents[source].get("name")) or text(source, source), [source]
        passed = text(
            f"其上游 {quoted(name['zh'])} {why['zh']}", f"it draws on {quoted(name['en'])}, and of that, {why['en']}"
        )
        while waiting:
            for user in users.get(waiting.pop(), ()):
                if user not in found:
                    found[user] = Shortfall("implausible", passed)
                    waiting.append(user)
