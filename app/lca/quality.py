"""Annex B's questions about the data: where it is from, how old it is, and whether anything may count twice."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from app.editions.edition import PRODUCTION, Edition
from app.editions.vocabulary import CO2, CO2E
from app.errors import Remark
from app.lca import quality_messages as messages
from app.lca.background import Background
from app.lca.datasets import Activity
from app.lca.demands import Demand
from app.lca.flows import FlowNotices
from app.lca.lines import Entry
from app.lca.quality_messages import YEARS
from app.quantities.exact import Fraction
from app.schemas.inventory import Inventory

_ALIKE = 2
UNLINKED_LISTED = 200


class Survey(NamedTuple):
    """Of all the data sets that the lines reach."""

    notices: list[Remark]
    reached: int
    incomplete: list[Activity]
    """The nearest of those with unlinked inputs."""


def survey(edition: Edition, system: Background, roots: Mapping[str, str], year: int | None) -> Survey:
    """Each data set is spoken of once, at the first line that reaches it."""
    key = (*roots.items(), year)
    if isinstance(known := system.surveys.get(key), Survey):
        return known
    notices: list[Remark] = []
    flows, told = FlowNotices(edition, notices), dict[str, Activity]()
    for root, path in roots.items():
        weak: dict[str, list[Activity]] = {}
        for name in system.footprints[root].supply:
            if name not in told:
                told[name] = each = system.linked.activities[name]
                _tell_of_flows(each, system.linked.densities.get(name), flows, each.path or path)
                for weakness in () if each.screening else _weaknesses(each, year):
                    weak.setdefault(weakness, []).append(each)
        if weak:
            notices += [words(weak[name], path) for name, words in messages.WEAKNESSES.items() if name in weak]
    if screening := [each for each in told.values() if each.screening]:
        notices += _of_screening(screening, year)
    found = Survey(notices, len(told), [each for each in told.values() if each.unlinked][:UNLINKED_LISTED])
    if len(system.surveys) < 32:
        system.surveys[key] = found
    return found


def _is_old(data_year: int | None, year: int | None) -> bool:
    return bool(year and data_year and year - data_year > YEARS)


def _tell_of_flows(activity: Activity, of_inputs: Fraction | None, flows: FlowNotices, path: str) -> None:
    if (activity.assumed_density or of_inputs) and activity.kept != "bundled":
        flows.density(min(filter(None, (activity.assumed_density, of_inputs))), path)
    # An import's unknown flows are many, and no slips of typing. They are listed as uncharacterised.
    for stranger in () if "imported" in activity.document else activity.strangers:
        flows.unknown(stranger, path)


def _weaknesses(activity: Activity, year: int | None) -> Iterator[str]:
    if _is_old(activity.year, year):
        yield "old"
    if activity.origin == "foreign":
        yield "foreign"
    if activity.site_only:
        yield "site_only"
    if activity.flows.get(CO2E) and activity.flows.get(CO2):
        yield "both_gases"
    if activity.unlinked:
        yield "unlinked"


def _of_screening(activities: Sequence[Activity], year: int | None) -> Iterator[Remark]:
    """Screening data is spoken of once, not line by line."""
    if old := sum(_is_old(each.year, year) for each in activities):
        yield messages.old_screening(old)
    if abroad := sum(each.origin == "foreign" for each in activities):
        yield messages.foreign_screening(abroad)


def line_notices(entries: Sequence[Entry], year: int | None) -> Iterator[Remark]:
    released = {entry.substance.id for entry in entries if entry.kind == "emission"}
    for entry in entries:
        whole = entry.substance.part_of
        if "year" in entry.line and _is_old(entry.line["year"], year):
            yield messages.old_line(entry)
        if whole in released and entry.kind == "emission" and whole == entry.substance.family:
            yield messages.part_beside_whole(entry)


def measured_co2(demands: Sequence[Demand]) -> list[float]:
    """kg, of each emission line of the production stage."""
    return [
        each.amount
        for each in demands
        if each.flow == CO2 and each.entry.kind == "emission" and each.stage == PRODUCTION and each.amount > 0
    ]


def burned_twice(entries: Sequence[Entry], demands: Sequence[Demand], burned: Mapping[int, float]) -> Iterator[Remark]:
    """Measured CO₂ of about the size of a fuel's, or of all the fuels', could be the same CO₂."""
    if not (burned and (measured := measured_co2(demands))):
        return
    whole, amounts = sum(burned.values()), [*measured[:100], sum(measured)]
    for entry in entries:
        sizes = (burned[entry.index], whole) if entry.index in burned else ()
        if any(size / _ALIKE <= amount <= size * _ALIKE for size in sizes for amount in amounts):
            yield messages.burned_twice(entry)


def inventory_notices(inventory: Inventory, entries: Sequence[Entry], year: int | None) -> Iterator[Remark]:
    period = inventory.get("period")
    if period and year and not year - YEARS <= period["from"] <= period["to"] <= year:
        yield messages.old_period()
    if inventory.get("aggregated") and (entry := next((each for each in entries if each.dataset), None)):
        yield messages.aggregated_with_datasets(entry)
