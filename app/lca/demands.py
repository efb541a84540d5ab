"""What each line asks for: a flow, so much of a data set, hauls, and the burning of a fuel."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from app.editions.edition import PRODUCTION, Edition
from app.errors import BadValue, Faults
from app.lca.datasets import UNSTATED, Activity
from app.lca.flows import FlowNotices, mass_of
from app.lca.lines import FLOW_KINDS, Entry
from app.quantities.amounts import Rough
from app.quantities.units import KJ_PER_KGCE, TONNE, Unit, find_unit
from app.text import quoted

_FREIGHT, _GIGAJOULE = find_unit("t·km"), find_unit("GJ")
CO2 = "CO2"


class Demand(NamedTuple):
    """`amount` is the period's total, before allocation: kg of `flow`, or units of `dataset`. A credit is negative."""

    entry: Entry
    stage: str
    amount: float
    flow: str | None = None
    dataset: str | None = None
    origin: str = UNSTATED
    """Of a flow; a data set's footprint tells its own."""


class Demands:
    def __init__(
        self,
        edition: Edition,
        find: Callable[[str, str], Activity | None],
        notices: FlowNotices,
        faults: Faults,
        *,
        aggregated: bool,
    ) -> None:
        self.edition, self.find, self.notices, self.faults = edition, find, notices, faults
        # Aggregated lines mix the site's data with a database's.
        self._origin = UNSTATED if aggregated else "site"

    def of(self, entry: Entry) -> Iterator[Demand]:
        sign = -1.0 if entry.exported else 1.0
        try:
            if entry.kind in FLOW_KINDS:
                mass = mass_of(self.edition, entry.line["name"], entry.amount)
                self.notices.density(mass.density, entry.path)
                if not mass.known:
                    self.notices.unknown(mass.flow, entry.path)
                yield Demand(entry, entry.stage, sign * mass.kilograms, mass.flow, None, self._origin)
            elif entry.dataset and (activity := self.find(entry.dataset, f"{entry.path}/dataset")):
                yield Demand(entry, entry.stage, sign * self._fitted(entry, activity), None, activity.id)
        except BadValue as error:
            self.faults.record(error, f"{entry.path}/amount")
        if entry.hauls:
            yield from self._hauls(entry)
        if entry.line.get("burned"):
            with self.faults.at(f"{entry.path}/burned"):
                yield Demand(entry, PRODUCTION, self._burned(entry), CO2, None, "domestic")

    def _in(self, entry: Entry, unit: Unit) -> float:
        amount = entry.amount.to(unit, entry.density)
        if entry.amount.unit.kind != unit.kind:
            self.notices.density(entry.density, entry.path)
        return amount

    def _fitted(self, entry: Entry, activity: Activity) -> float:
        try:
            return self._in(entry, activity.unit)
        except BadValue as error:
            name, unit = quoted(activity.id), activity.unit.symbol
            raise BadValue(
                error.code,
                f"数据集 {name} 以 {unit} 计。{error.message['zh']}",
                f"The data set {name} is per {unit}. {error.message['en']}",
            ) from None

    def _hauls(self, entry: Entry) -> Iterator[Demand]:
        try:
            tonnes = self._in(entry, TONNE)
        except BadValue:
            tonnes = 0.0
            if not self.faults.blames(f"{entry.path}/amount"):
                self.faults.add(
                    "transport_needs_mass",
                    f"{entry.path}/transport",
                    "运输按质量计算。请把该行的数量改用 t 或 kg。",
                    "Transport is counted by mass. Give the line's amount in t or kg.",
                )
        for haul in entry.hauls:
            activity = self.find(haul.dataset, haul.path)
            if activity and activity.unit.kind == _FREIGHT.kind:
                yield Demand(
                    entry, entry.stage, Rough(tonnes * haul.kilometres, _FREIGHT).to(activity.unit), None, activity.id
                )
            elif activity:
                name, unit = quoted(activity.id), activity.unit.symbol
                self.faults.add(
                    "wrong_unit",
                    haul.path,
                    f"数据集 {name} 以 {unit} 计。运输须用以 t·km 计的数据集。",
                    f"The data set {name} is per {unit}. Transport needs one that is per t·km.",
                )

    def _burned(self, entry: Entry) -> float:
        """kg of CO₂."""
        reference = self.edition.reference
        fuel = reference.fuels.get(entry.key)
        if fuel is None:
            name, fuels = quoted(entry.line["name"]), reference.spec.fuels
            raise BadValue(
                "cannot_burn",
                f"没有 {name} 的燃烧因子。请把其 CO₂ 另列为 emission 行，或改用：{'、'.join(each.name['zh'] for each in fuels)}。",
                f"There is no combustion factor for {name}. Post its CO₂ as an emission line, or name one of: {', '.join(each.id for each in fuels)}.",
            )
        if self.faults.blames(f"{entry.path}/amount"):
            return 0.0
        number, unit = entry.amount
        if unit.kind == "coal":
            gigajoules = number * unit.scale * float(KJ_PER_KGCE) / _GIGAJOULE.scale
        elif unit.kind == "energy":
            gigajoules = entry.amount.to(_GIGAJOULE)
        else:
            gigajoules = self._in(entry, find_unit(fuel.per)) * float(fuel.gigajoules)
        return gigajoules * fuel.co2_per_gigajoule
