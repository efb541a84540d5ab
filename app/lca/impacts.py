"""Formula B.1: each category is the sum of its flows times their factors."""

from collections.abc import Mapping, Sequence
from operator import itemgetter, neg
from typing import TypeVar

from app.editions.edition import Edition
from app.editions.spec import Category, KnownFault
from app.errors import Remark, remark
from app.lca.datasets import ORIGINS, SCREENING
from app.lca.flows import flow_name
from app.lca.profiles import Profile
from app.quantities.display import significant
from app.schemas.lca import Correction, FlowTotal, HotSpot, Impact

K = TypeVar("K", str, int)
_HOT_SHARE, _HOT_MOST = 0.8, 5
_FIRST = itemgetter(0)


Part = tuple[int, str, str, float]
"""A line's use of a source: the line, its stage and process, and the units of the source per tonne of product."""
Sources = Mapping[Profile, list[Part]]
"""Each flow and data set, with every use of it."""


def flow_totals(edition: Edition, sources: Sources) -> dict[str, FlowTotal]:
    by_flow: dict[str, dict[str, float]] = {}
    for source, parts in sources.items():
        used: dict[str, float] = {}
        for _, stage, _, amount in parts:
            used[stage] = used.get(stage, 0.0) + amount
        for flow, mass in source.flows.items():
            by_stage = by_flow.get(flow) or by_flow.setdefault(flow, dict.fromkeys(edition.stages, 0.0))
            for stage, amount in used.items():
                by_stage[stage] += amount * mass
    return {
        flow: {"flow": flow, "name": flow_name(edition, flow), "total": sum(by_stage.values()), "by_stage": by_stage}
        for flow, by_stage in by_flow.items()
    }


def impact(
    edition: Edition,
    category: Category,
    sources: Sources,
    totals: dict[str, FlowTotal],
    not_covered: list[int],
    notices: list[Remark],
) -> Impact:
    factors = edition.factors[category_id := category.id]
    by_stage, by_origin = dict.fromkeys(edition.stages, 0.0), dict.fromkeys(ORIGINS, 0.0)
    by_line: dict[int, float] = {}
    by_process: dict[str, float] = {}
    covered, screened = set(), 0.0
    for source, parts in sources.items():
        if category_id not in source.scores:
            continue
        (score, origins), units = source.scores[category_id], 0.0
        for line, stage, process, amount in parts:
            value = amount * score
            units += abs(amount)
            covered.add(stage)
            by_stage[stage] += value
            by_line[line] = by_line.get(line, 0.0) + value
            by_process[process] = by_process.get(process, 0.0) + value
        for origin, part in origins.items():
            by_origin[origin.removesuffix(SCREENING)] += abs(part) * units
            if origin not in by_origin:
                screened += abs(part) * units
    by_flow = {flow: factor * totals[flow]["total"] for flow, factor in factors.items() if flow in totals}
    if (total := sum(by_stage.values())) < 0:
        notices.append(_negative(category))
    lines, weight = _ranked(by_line), sum(by_origin.values())
    return {
        "id": category.id,
        "name": category.name,
        "unit": category.unit,
        "clause": edition.spec.life_cycle.clause,
        "total": total,
        "by_stage": by_stage,
        "by_flow": by_flow,
        "by_line": [{"line": line, "value": value} for _, line, value in lines if value],
        "not_covered": not_covered,
        "corrections": _known_faults(edition, category, totals, notices),
        "stages_covered": [stage for stage in by_stage if stage in covered],
        "hot_spots": {
            "stage": _hot(_ranked(by_stage)),
            "process": _hot(_ranked(by_process)),
            "line": _hot(lines),
            "flow": _hot(_ranked(by_flow)),
        },
        "data_shares": {origin: value / weight if weight else 0.0 for origin, value in by_origin.items()},
        "screening_share": screened / weight if weight else 0.0,
    }


def _ranked(values: Mapping[K, float]) -> list[tuple[float, K, float]]:
    """Largest magnitude first, each behind its negated magnitude."""
    return sorted(zip(map(neg, map(abs, values.values())), values, values.values(), strict=True))


def _hot(ranked: Sequence[tuple[float, K, float]]) -> list[HotSpot]:
    weight, covered = -sum(map(_FIRST, ranked)), 0.0
    spots: list[HotSpot] = []
    for negated, name, value in ranked[:_HOT_MOST]:
        if covered >= _HOT_SHARE * weight:
            break
        spots.append({"id": str(name), "value": value, "share": value / weight})
        covered -= negated
    return spots


def _known_faults(
    edition: Edition, category: Category, totals: dict[str, FlowTotal], notices: list[Remark]
) -> list[Correction]:
    corrections: list[Correction] = []
    for fault in edition.spec.life_cycle.known_faults:
        if fault.category != category.id or not all(flow in totals and totals[flow]["total"] for flow in fault.flows):
            continue
        total = None
        if fault.corrected:
            factors = edition.factors[category.id] | {flow: float(each) for flow, each in fault.corrected.items()}
            total = sum(factor * totals[flow]["total"] for flow, factor in factors.items() if flow in totals)
            corrections.append({"fault": fault.id, "total": total})
        notices.append(_known_fault(category, fault, total))
    return corrections


def _known_fault(category: Category, fault: KnownFault, corrected: float | None) -> Remark:
    zh, en = f"{category.name['zh']}：{fault.text['zh']}", f"{category.name['en']}: {fault.text['en']}"
    if corrected is not None:
        total = f"{significant(corrected)} {category.unit}/t"
        zh, en = f"{zh}更正后的合计为 {total}。", f"{en} Corrected, the total would be {total}."
    return remark("known_fault", "/inventory", zh, en)


def _negative(category: Category) -> Remark:
    return remark(
        "negative_impact",
        "/inventory",
        f"{category.name['zh']}的合计为负：抵扣大于负荷。请核对外供量，以及是否漏填了投入。",
        f"{category.name['en']} is negative: the credits outweigh the burdens. Check what is exported, and that no input is left out.",
    )
