"""Annex B's questions about the data: where it is from, how old it is, and whether anything may count twice."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from app.editions.edition import PRODUCTION, Edition
from app.editions.vocabulary import CO2, CO2E
from app.errors import Remark, remark
from app.language.bilingual import quoted, text
from app.lca.background import Background
from app.lca.datasets import Activity, both_languages
from app.lca.demands import Demand
from app.lca.flows import FlowNotices
from app.lca.lines import Entry
from app.schemas.inventory import Inventory
from app.schemas.lca import DatasetUsed, Unlinked

_YEARS = 3
_ALIKE = 2
_UPSTREAM_LISTED = 100
_UNLINKED_LISTED = 200


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:5]) + (f" (+{len(names) - 5})" if len(names) > 5 else "")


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
        fresh = {name: system.linked.activities[name] for name in system.footprints[root].supply if name not in told}
        told |= fresh
        for each in fresh.values():
            if each.assumed_density and each.kept != "bundled":
                flows.density(each.assumed_density, each.path or path)
            # An import's are many, and no slips of typing. They are listed as uncharacterised.
            for stranger in () if "imported" in each.document else each.strangers:
                flows.unknown(stranger, each.path or path)
        notices += _doubts([each for each in fresh.values() if not each.screening], path, year)
    if screening := [each for each in told.values() if each.screening]:
        notices += _of_screening(screening, year)
    found = Survey(notices, len(told), [each for each in told.values() if each.unlinked][:_UNLINKED_LISTED])
    if len(system.surveys) < 32:
        system.surveys[key] = found
    return found


def _of_screening(activities: Sequence[Activity], year: int | None) -> Iterator[Remark]:
    """Screening data is spoken of once, not line by line."""
    if old := sum(bool(year and each.year and year - each.year > _YEARS) for each in activities):
        yield remark(
            "old_data",
            "/inventory",
            f"所用的筛查级数据集中，有 {old} 个比报告年早 {_YEARS} 年以上。",
            f"Screening data sets more than {_YEARS} years older than the reporting year: {old}.",
        )
    if abroad := sum(each.origin == "foreign" for each in activities):
        yield remark(
            "foreign_data",
            "/inventory",
            f"所用的筛查级数据集中，有 {abroad} 个是境外数据。有供应商或国内数据时，应以其为准。",
            f"Screening data sets that are foreign: {abroad}. A supplier's or domestic data is preferred where there is any.",
        )


def _doubts(activities: Sequence[Activity], path: str, year: int | None) -> Iterator[Remark]:
    if old := [f"{each.id} ({each.year})" for each in activities if year and each.year and year - each.year > _YEARS]:
        names = _some(old)
        yield remark(
            "old_data",
            path,
            f"以下数据集比报告年早 {_YEARS} 年以上：{names}。如有近年数据请改用；否则请在该行的说明中写明。",
            f"More than {_YEARS} years older than the reporting year: {names}. Use recent data if there is any; otherwise say so in the line's explanation.",
        )
    if abroad := [each.id for each in activities if each.origin == "foreign"]:
        names = _some(abroad)
        yield remark(
            "foreign_data",
            path,
            f"以下数据集是境外数据：{names}。应优先使用供应商或国内数据。",
            f"Foreign data: {names}. A supplier's or domestic data is preferred where there is any.",
        )
    if bare := [each.id for each in activities if each.site_only]:
        names = _some(bare)
        yield remark(
            "gate_to_gate",
            path,
            f"以下数据集只含现场数据，未包含其上游：{names}。",
            f"These data sets hold site data only, and nothing upstream of it: {names}.",
        )
    if both := [each.id for each in activities if each.flows.get(CO2E) and each.flows.get(CO2)]:
        names = _some(both)
        yield remark(
            "counted_twice",
            path,
            f"以下数据集同时给出了 CO2e 和 CO₂，两者已相加：{names}。若 CO2e 已含 CO₂，请只保留一项。",
            f"These data sets give both CO2e and CO₂, and the two were added: {names}. If the CO2e includes the CO₂, keep only one.",
        )
    if count := sum(len(each.unlinked) for each in activities):
        names = _some([each.id for each in activities if each.unlinked])
        yield remark(
            "unlinked",
            path,
            f"数据集 {names} 共有 {count} 项输入未链接，其上游未覆盖，结果因此偏低。",
            f"{count} inputs of {names} are unlinked. Their upstream is not covered, so the results are understated.",
        )


def unlinked(found: Survey, system: Background, per_tonne: Mapping[str, float]) -> list[Unlinked]:
    """`per_tonne` is how much of each data set the lines use directly."""
    listed: list[Unlinked] = []
    for activity in found.incomplete:
        supply = sum(
            amount * system.footprints[root].supply.get(activity.id, 0.0) for root, amount in per_tonne.items()
        )
        listed += [
            {
                "dataset": activity.id,
                "flow": flow,
                "name": both_languages(name) or text(flow, flow),
                "amount": supply * amount.number if amount else None,
                "unit": amount.unit.symbol if amount else None,
            }
            for flow, name, amount in activity.unlinked[: _UNLINKED_LISTED - len(listed)]
        ]
        if len(listed) >= _UNLINKED_LISTED:
            break
    return listed


def line_notices(entries: Sequence[Entry], year: int | None) -> Iterator[Remark]:
    released = {entry.substance.id for entry in entries if entry.kind == "emission"}
    for entry in entries:
        line = entry.line
        if year and year - (line.get("year") or year) > _YEARS:
            yield remark(
                "old_data",
                f"{entry.path}/year",
                f"此行数据比报告年早 {_YEARS} 年以上。请尽量改用近年数据，或作出说明。",
                f"This line is more than {_YEARS} years older than the reporting year. Use recent data if there is any, or explain.",
            )
        if entry.kind == "emission" and entry.substance.part_of == entry.substance.family in released:
            name = quoted(line["name"])
            yield remark(
                "counted_twice",
                entry.path,
                f"{name} 是另一行所列物质的一部分，两者已相加。若出自同一排放口，请删除此行。",
                f"{name} is a part of what another line lists, and the two were added. If they are of one outlet, remove this line.",
            )


def measured_co2(demands: Sequence[Demand]) -> list[float]:
    """kg, of each emission line of the production stage."""
    return [
        each.amount
        for each in demands
        if each.flow == CO2 and each.entry.kind == "emission" and each.stage == PRODUCTION and each.amount > 0
    ]


def burned_twice(entries: Sequence[Entry], demands: Sequence[Demand], burned: Mapping[int, float]) -> Iterator[Remark]:
    """Measured CO₂ of about the size of a fuel's, or of all the fuels', could be the same CO₂."""
    measured = measured_co2(demands) if burned else []
    whole, amounts = sum(burned.values()), [*measured[:100], sum(measured)]
    for entry in entries if measured else ():
        sizes = (burned[entry.index], whole) if entry.index in burned else ()
        if any(size / _ALIKE <= amount <= size * _ALIKE for size in sizes for amount in amounts):
            zh, en = quoted(entry.name["zh"]), quoted(entry.name["en"])
            yield remark(
                "burned_twice",
                f"{entry.path}/burned" if entry.line.get("burned") else f"{entry.path}/dataset",
                f"{zh} 的燃烧 CO₂ 已计入，而清单另有数量相近的实测 CO₂，两者可能是同一排放。",
                f"Burning {en} adds CO₂ beside a measured CO₂ line of about its size, and the two may be the same.",
            )


def inventory_notices(inventory: Inventory, entries: Sequence[Entry], year: int | None) -> Iterator[Remark]:
    period = inventory.get("period")
    if period and year and not year - _YEARS <= period["from"] <= period["to"] <= year:
        yield remark(
            "old_data",
            "/inventory/period",
            f"清单的统计期不在报告年及其前 {_YEARS} 年之内。请核对。",
            f"The inventory's period is not within the reporting year and the {_YEARS} before it. Check it.",
        )
    if inventory.get("aggregated") and (entry := next((each for each in entries if each.dataset), None)):
        yield remark(
            "aggregated_with_datasets",
            f"{entry.path}/dataset",
            "清单已声明包含全部上游，却又使用了数据集，上游可能被计算两次。请核对。",
            "The inventory says that it includes everything upstream, yet it uses data sets too, so upstream may count twice. Check it.",
        )


def datasets_used(system: Background, demands: Sequence[Demand]) -> list[DatasetUsed]:
    users: dict[str, dict[int, bool]] = {}
    for demand in demands:
        if demand.dataset:
            users.setdefault(demand.dataset, {})[demand.entry.index] = (
                demand.entry.by_default and demand.dataset == demand.entry.dataset
            )
    activities = system.linked.activities
    upstream = dict.fromkeys(
        name for root in users for name in islice(system.footprints[root].supply, _UPSTREAM_LISTED) if name not in users
    )
    return [_used(activities[name], users.get(name, {})) for name in (*users, *islice(upstream, _UPSTREAM_LISTED))]


def _used(activity: Activity, lines: Mapping[int, bool]) -> DatasetUsed:
    document = activity.document
    return {
        "id": activity.id,
        "name": activity.name,
        "per": document["per"],
        "source": document["source"],
        "year": activity.year,
        "region": document.get("region"),
        "origin": activity.origin,
        "excludes": both_languages(document.get("excludes")),
        "kept": activity.kept,
        "lines": list(lines),
        "by_default": [line for line, default in lines.items() if default],
        "screening": activity.screening,
        "caution": both_languages(document.get("caution")),
    }
