"""What each line asks for: a flow, so much of a data set, hauls, and the burning of a fuel."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from app.editions.bundled import COMBUSTION
from app.editions.edition import PRODUCTION, RAW_MATERIALS, Edition
from app.editions.vocabulary import CO2, CO2E
from app.errors import BadValue, Faults, Remark, remark
from app.language.bilingual import quoted
from app.lca.background import Background
from app.lca.converting import KILOJOULE, default_heat, measured_in, units_of
from app.lca.datasets import UNSTATED, Activity
from app.lca.flows import FlowNotices, mass_of
from app.lca.lines import FLOW_KINDS, Entry
from app.quantities.amounts import Rough, is_absent
from app.quantities.units import KG, TONNE, Unit, find_unit

_FREIGHT = find_unit("t·km")
_ITS_OWN = 0.7
"""Less than this share of what burning a fuel gives is the supplier's own use of fuel."""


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
        demands = [demand for entry in entries for demand in self._of(entry)]
        if any(entry.kind == "resource" for entry in entries):
            self._take_resources_once(demands)
        return demands

    def _take_resources_once(self, demands: list[Demand]) -> None:
        """A default set may hold the resource itself. A resource line then counts only for what goes beyond that."""
        held: dict[str, float] = {}
        for entry, _, _, _, dataset, _ in demands:
            if entry.by_default and dataset and dataset == entry.dataset and not entry.exported:
                activity, family = self.find(dataset, entry.path), entry.substance.family
                with suppress(BadValue):
                    held[family] = held.get(family, 0.0) + (
                        measured_in(entry, KG) if activity and family in activity.flows else 0.0
                    )
        for place, demand in enumerate(demands):
            entry, flow = demand.entry, demand.flow or ""
            if entry.kind == "resource" and (part := min(held.get(flow, 0.0), demand.amount)) > 0:
                held[flow] -= part
                demands[place], name = demand._replace(amount=demand.amount - part), quoted(entry.line["name"])
                self.notices.append(
                    remark(
                        "counted_once",
                        entry.path,
                        f"默认数据集已含 {name} 这一资源本身，此行只计超出的部分。",
                        f"A default data set holds the resource {name} itself, so this line counts only beyond that.",
                    )
                )

    def _of(self, entry: Entry) -> Iterator[Demand]:
        sign, held = -1.0 if entry.exported else 1.0, 0.0
        try:
            if entry.kind in FLOW_KINDS:
                mass = mass_of(entry.meaning, entry.amount)
                self._flows.density(mass.density, entry.path)
                if not mass.known:
                    self._flows.unknown(mass.flow, entry.path)
                yield Demand(entry, entry.stage, sign * mass.kilograms, mass.flow, None, self._origin)
            elif entry.dataset and (activity := self.find(entry.dataset, f"{entry.path}/dataset")):
                units = self._fitted(entry, activity)
                yield Demand(entry, entry.stage, sign * units, None, activity.id)
                held = self._note_combustion(entry, activity, units)
        except BadValue as error:
            self.faults.record(error, f"{entry.path}/amount")
        if entry.hauls:
            yield from self._hauls(entry)
        if entry.line.get("burned"):
            with self.faults.at(f"{entry.path}/burned"):
                self.combustion[entry.index] = burned = self._burned(entry)
                stage = PRODUCTION if entry.stage == RAW_MATERIALS else entry.stage
                yield Demand(entry, stage, burned - held, CO2, None, "domestic")
                if held:
                    self.notices.append(_burned_once(entry))

    def _in(self, entry: Entry, unit: Unit) -> float:
        amount = measured_in(entry, unit)
        self._tell_of_density(entry, unit)
        return amount

    def _tell_of_density(self, entry: Entry, unit: Unit) -> None:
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
            name, unit = quoted(activity.id), activity.unit.symbol
            raise BadValue(
                error.code,
                f"数据集 {name} 以 {unit} 计。{error.message['zh']}",
                f"The data set {name} is per {unit}. {error.message['en']}",
            ) from None
        self._tell_of_density(entry, activity.unit)
        unsure = entry.meaning.solution or not is_absent(entry.line.get("content"))
        if activity.screening and activity.strength and entry.strength is None and unsure and amount:
            zh, en = quoted(entry.name["zh"]), quoted(entry.name["en"])
            self.notices.append(
                remark(
                    "strength_assumed",
                    f"{entry.path}/content",
                    f"{zh} 的浓度不明，按纯品计，其上游可能偏高。请填写含量，如 32%。",
                    f"The strength of {en} is unknown, so it counts as pure and its upstream may be overstated. Give its content, as in 32%.",
                )
            )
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
            whole = measured_in(replace(entry, heat=None), KILOJOULE) / 1e6 * fuel.co2_per_gigajoule if fuel else nested
        except BadValue:
            return 0.0
        if nested and nested >= whole * _ITS_OWN:
            self.combustion[entry.index] = nested
            return nested if nested <= whole / _ITS_OWN else whole
        gases = units * sum(flows.get(gas, 0.0) for flows in footprint.by_origin.values() for gas in (CO2, CO2E))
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
        fuel = entry.substance.fuel
        if entry.substance.carbon_free:
            return 0.0
        if fuel is None:
            name = quoted(entry.line["name"])
            fuels = [each for each in self.edition.reference.substances if each.fuel]
            raise BadValue(
                "cannot_burn",
                f"没有 {name} 的燃烧因子。请把其 CO₂ 另列为 emission 行，或改用：{'、'.join(each.name['zh'] for each in fuels)}。",
                f"There is no combustion factor for {name}. Post its CO₂ as an emission line, or name one of: {', '.join(each.id for each in fuels)}.",
            )
        if self.faults.blames(f"{entry.path}/amount"):
            return 0.0
        return self._in(entry, KILOJOULE) / 1e6 * fuel.co2_per_gigajoule


def _burned_once(entry: Entry) -> Remark:
    name = quoted(entry.line["name"])
    return remark(
        "counted_once",
        f"{entry.path}/burned",
        f"{name} 的数据集已含其燃烧，燃烧只计一次。",
        f"The data set of {name} has its burning in it, which counts once.",
    )
