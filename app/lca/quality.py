"""Annex B's questions about the data: where it is from, how old it is, and whether anything may count twice."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from app.editions.bundled import COMBUSTION
from app.editions.edition import PRODUCTION
from app.errors import Remark, remark
from app.lca.background import Background
from app.lca.datasets import Activity, both_languages
from app.lca.demands import CO2, Demand
from app.lca.flows import FlowNotices
from app.lca.lines import Entry
from app.schemas.lca import DatasetUsed
from app.text import quoted

_YEARS = 3
_UPSTREAM_LISTED = 100


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:5]) + (f" (+{len(names) - 5})" if len(names) > 5 else "")


def dataset_notices(
    system: Background, roots: Mapping[str, str], year: int | None, flows: FlowNotices
) -> Iterator[Remark]:
    """Each data set is spoken of once, at the first line that reaches it."""
    activities, told = system.linked.activities, set[str]()
    for root, path in roots.items():
        fresh = [activities[name] for name in system.footprints[root].supply if name not in told]
        told.update(each.id for each in fresh)
        for each in fresh:
            if each.strangers or each.assumed_density:
                flows.density(None if each.kept == "bundled" else each.assumed_density, each.path or path)
                for stranger in each.strangers:
                    flows.unknown(stranger, each.path or path)
        if old := [each for each in fresh if year and each.year and year - each.year > _YEARS]:
            names = _some([f"{each.id} ({each.year})" for each in old])
            yield remark(
                "old_data",
                path,
                f"以下数据集比报告年早 {_YEARS} 年以上：{names}。如有近年数据请改用；否则请在该行的 explanation 中说明。",
                f"More than {_YEARS} years older than the reporting year: {names}. Use recent data if there is any; otherwise say so in the line's explanation.",
            )
        if abroad := [each.id for each in fresh if each.origin == "foreign"]:
            names = _some(abroad)
            yield remark(
                "foreign_data",
                path,
                f"以下数据集是国外数据：{names}。应优先使用供应商或国内数据。",
                f"Foreign data: {names}. A supplier's or domestic data is preferred where there is any.",
            )


def line_notices(entries: Sequence[Entry], demands: Sequence[Demand], year: int | None) -> Iterator[Remark]:
    measured = any(each.flow == CO2 and each.stage == PRODUCTION and each.entry.kind == "emission" for each in demands)
    for entry in entries:
        line = entry.line
        if year and year - (line.get("year") or year) > _YEARS:
            yield remark(
                "old_data",
                f"{entry.path}/year",
                f"此行数据比报告年早 {_YEARS} 年以上。请尽量改用近年数据，或作出说明。",
                f"This line is more than {_YEARS} years older than the reporting year. Use recent data if there is any, or explain.",
            )
        if line.get("burned") and (measured or (entry.dataset or "").startswith(COMBUSTION)):
            name = quoted(line["name"])
            yield remark(
                "burned_twice",
                f"{entry.path}/burned",
                f"{name} 的燃烧 CO₂ 已计入，而清单另有生产阶段的 CO₂ 或燃烧数据集。若其中已含这部分，请去掉 burned。",
                f"Burning {name} adds CO₂ beside a measured CO₂ line or a combustion data set. If that includes this fuel, remove burned.",
            )


def datasets_used(system: Background, demands: Sequence[Demand]) -> list[DatasetUsed]:
    users: dict[str, dict[int, None]] = {}
    for demand in demands:
        if demand.dataset:
            users.setdefault(demand.dataset, {})[demand.entry.index] = None
    activities = system.linked.activities
    upstream = dict.fromkeys(
        name for root in users for name in islice(system.footprints[root].supply, _UPSTREAM_LISTED) if name not in users
    )
    return [
        _used(activities[name], list(users.get(name, ()))) for name in (*users, *islice(upstream, _UPSTREAM_LISTED))
    ]


def _used(activity: Activity, lines: list[int]) -> DatasetUsed:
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
        "lines": lines,
    }
