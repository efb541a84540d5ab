"""What each line asks for: a flow, so much of a data set, hauls, and the burning of a fuel."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from app.editions.bundled import COMBUSTION
from app.editions.edition import PRODUCTION, RAW_MATERIALS, Edition
from app.editions.vocabulary import CO2, CO2E
from app.errors import BadValue, Faults, Remark
from app.lca import demand_messages as messages
from app.lca.background import Background
from app.lca.converting import default_heat, measured_in, units_of
from app.lca.datasets import UNSTATED, Activity
from app.lca.flows import FlowNotices, mass_of
from app.lca.lines import FLOW_KINDS, Entry
from app.quantities.amounts import Rough, is_absent
from app.quantities.units import KG, KJ, TONNE, Unit, find_unit

_FREIGHT = find_unit("t·km")
_ITS_OWN = 0.7
"""Less than this share of what burning a fuel gives is the supplier's own use of fuel."""


@dataclass(slots=True)
class Demand:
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
        system: Background,
        notices: list[Remark],
        faults: Faults,
        *,
        aggregated: bool,
    ) -> None:
        self.edition, self.find, self.notices, self.faults = edition, find, notices, faults
        self.combustion: dict[int, float] = {}
        """kg of CO₂ from burning each line's own fuel, by `burned` or in its data set."""
        self._system, self._flows = system, FlowNotices(edition, notices)
        # Aggregated lines mix the site's data with a database's.
        self._origin = UNSTATED if aggregated else "site"

    def of_all(self, entries: Sequence[Entry]) -> list[Demand]:
        demands: list[Demand] = []
        for entry in entries:
            held = self._add_own(entry, demands)
            if entry.hauls:
                demands += self._hauls(entry)
            if entry.line.get("burned"):
                self._add_burning(entry, held, demands)
        if resources := [each for each in demands if each.entry.kind == "resource" and each.flow]:
            self._take_resources_once(resources, demands)
        return demands

    def _add_own(self, entry: Entry, demands: list[Demand]) -> float:
        """Adds its flow or its data set, and gives the kg of CO₂ that this holds for burning it."""
        sign = -1.0 if entry.exported else 1.0
        try:
            if entry.kind in FLOW_KINDS:
                flow, kilograms, known, density = mass_of(entry.meaning, entry.amount)
                if density:
                    self._flows.density(density, entry.path)
                if not known:
                    self._flows.unknown(flow, entry.path)
                demands.append(Demand(entry, entry.stage, sign * kilograms, flow, None, self._origin))
            elif entry.dataset and (activity := self.find(entry.dataset, f"{entry.path}/dataset")):
                units = self._fitted(entry, activity)
                demands.append(Demand(entry, entry.stage, sign * units, None, activity.id))
                return self._note_combustion(entry, activity, units)
        except BadValue as error:
            self.faults.record(error, f"{entry.path}/amount")
        return 0.0

    def _add_burning(self, entry: Entry, held: float, demands: list[Demand]) -> None:
        with self.faults.at(f"{entry.path}/burned"):
            self.combustion[entry.index] = burned = self._burned(entry)
            stage = PRODUCTION if entry.stage == RAW_MATERIALS else entry.stage
            demands.append(Demand(entry, stage, burned - held, CO2, None, "domestic"))
            if held:
                self.notices.append(messages.burned_once(entry))

    def _take_resources_once(self, resources: Sequence[Demand], demands: Sequence[Demand]) -> None:
        """A default set may hold the resource itself. A resource line then counts only for what goes beyond that."""
        held: dict[str | None, float] = {}
        for demand in demands:
            entry, family = demand.entry, demand.entry.substance.family
            if entry.by_default and demand.dataset and demand.dataset == entry.dataset and not entry.exported:
                activity = self.find(demand.dataset, entry.path)
                with suppress(BadValue):
                    if activity and family in activity.flows:
                        held[family] = held.get(family, 0.0) + measured_in(entry, KG)
        for demand in resources:
            if (part := min(held.get(demand.flow, 0.0), demand.amount)) > 0:
                held[demand.flow] -= part
                demand.amount -= part
                self.notices.append(messages.resource_once(demand.entry))

    def _in(self, entry: Entry, unit: Unit) -> float:
        amount = measured_in(entry, unit)
        self._tell_of_density(entry, unit)
        return amount

    def _tell_of_density(self, entry: Entry, unit: Unit) -> None:
        if entry.amount.unit.kind == unit.kind:
            return
        kinds = {entry.amount.unit.kind, unit.kind}
        if kinds & {"energy", "coal"} and (heat := entry.heat or default_heat(entry.substance)):
            kinds.add(heat.per.kind)
        if kinds >= {"mass", "volume"}:
            family = self.edition.vocabulary.by_id.get(entry.substance.family)
            self._flows.density(entry.density or (family.density if family else None), entry.path)

    def _fitted(self, entry: Entry, activity: Activity) -> float:
        try:
            amount = units_of(self.edition, entry, activity)
        except BadValue as error:
            raise messages.misfit(activity, error) from None
        self._tell_of_density(entry, activity.unit)
        taken_as_pure = activity.screening and activity.strength and entry.strength is None
        if taken_as_pure and amount and (entry.meaning.solution or not is_absent(entry.line.get("content"))):
            self.notices.append(messages.strength_assumed(entry))
        return amount

    def _note_combustion(self, entry: Entry, activity: Activity, units: float) -> float:
        """kg of CO₂ that combustion data sets behind a fuel's own give for burning it, however deep they stand."""
        footprint, fuel = self._system.footprints.get(activity.id), entry.substance.fuel
        if footprint is None or entry.exported or not (fuel or activity.id.startswith(COMBUSTION)):
            return 0.0
        nested = units * sum(
            footprint.supply.get(name, 0.0) * each.flows.get(CO2, 0.0) for name, each in self._burners.items()
        )
        try:
            whole = measured_in(entry, KJ, typical=True) / 1e6 * fuel.co2_per_gigajoule if fuel else nested
        except BadValue:
            return 0.0
        if nested and nested >= whole * _ITS_OWN:
            self.combustion[entry.index] = nested
            return nested if nested <= whole / _ITS_OWN else whole
        flows = self._system.profiles[activity.id].flows
        gases = units * (flows.get(CO2, 0.0) + flows.get(CO2E, 0.0))
        if whole and gases >= whole * _ITS_OWN and not activity.screening:
            self.combustion[entry.index] = whole  # A supplier's figure of this size has the burning in it.
        return 0.0

    @cached_property
    def _burners(self) -> dict[str, Activity]:
        return {name: each for name, each in self._system.linked.activities.items() if name.startswith(COMBUSTION)}

    def _hauls(self, entry: Entry) -> Iterator[Demand]:
        try:
            tonnes = self._in(entry, TONNE)
        except BadValue:
            tonnes = 0.0
            if not self.faults.blames(f"{entry.path}/amount"):
                self.faults.record(messages.transport_needs_mass(), f"{entry.path}/transport")
        for haul in entry.hauls:
            activity = self.find(haul.dataset, haul.path)
            if activity and activity.unit.kind == _FREIGHT.kind:
                units = Rough(tonnes * haul.kilometres, _FREIGHT).to(activity.unit)
                yield Demand(entry, entry.stage, units, None, activity.id)
            elif activity:
                self.faults.record(messages.not_freight(activity), haul.path)

    def _burned(self, entry: Entry) -> float:
        """kg of CO₂."""
        if entry.substance.carbon_free:
            return 0.0
        if entry.substance.fuel is None:
            raise messages.cannot_burn(self.edition, entry)
        if self.faults.blames(f"{entry.path}/amount"):
            return 0.0
        return self._in(entry, KJ) / 1e6 * entry.substance.fuel.co2_per_gigajoule
