"""Formula B.1: each category is the sum of its flows times their factors."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from app.editions.edition import Edition
from app.editions.spec import Category
from app.errors import Remark, remark
from app.lca.flows import FlowFinder
from app.quantities.display import significant
from app.schemas.lca import Correction, FlowTotal, Impact


class Burden(NamedTuple):
    """What one line adds in one stage: `scale` times `flows`, in kg per tonne of product."""

    line: int
    stage: str
    scale: float
    flows: dict[str, float]


def flow_totals(edition: Edition, burdens: Iterable[Burden], finder: FlowFinder) -> dict[str, FlowTotal]:
    by_flow: dict[str, dict[str, float]] = {}
    for _, stage, scale, flows in burdens:
        for flow, mass in flows.items():
            if flow not in by_flow:
                by_flow[flow] = dict.fromkeys(edition.stages, 0.0)
            by_flow[flow][stage] += scale * mass
    return {
        flow: {"flow": flow, "name": finder.name(flow), "total": sum(by_stage.values()), "by_stage": by_stage}
        for flow, by_stage in by_flow.items()
    }


def impact(
    edition: Edition, category: Category, burdens: Sequence[Burden], totals: dict[str, FlowTotal], notices: list[Remark]
) -> Impact:
    factors = edition.factors[category.id]
    by_stage = dict.fromkeys(edition.stages, 0.0)
    by_line: dict[int, float] = {}
    for line, stage, scale, flows in burdens:
        value = scale * sum(factor * flows[flow] for flow, factor in factors.items() if flow in flows)
        if value:
            by_stage[stage] += value
            by_line[line] = by_line.get(line, 0.0) + value
    return {
        "id": category.id,
        "name": category.name,
        "unit": category.unit,
        "clause": edition.spec.life_cycle.clause,
        "total": sum(by_stage.values()),
        "by_stage": by_stage,
        "by_flow": {flow: factor * totals[flow]["total"] for flow, factor in factors.items() if flow in totals},
        "by_line": [
            {"line": line, "value": value} for line, value in sorted(by_line.items(), key=lambda item: -abs(item[1]))
        ],
        "not_covered": [],
        "corrections": _known_faults(edition, category, totals, notices),
    }


def _known_faults(
    edition: Edition, category: Category, totals: dict[str, FlowTotal], notices: list[Remark]
) -> list[Correction]:
    corrections: list[Correction] = []
    for fault in edition.spec.life_cycle.known_faults:
        if fault.category != category.id or not all(flow in totals and totals[flow]["total"] for flow in fault.flows):
            continue
        zh, en = f"{category.name['zh']}：{fault.text['zh']}", f"{category.name['en']}: {fault.text['en']}"
        if fault.corrected:
            factors = category.factors | fault.corrected
            total = sum(float(factor) * totals[flow]["total"] for flow, factor in factors.items() if flow in totals)
            corrections.append({"fault": fault.id, "total": total})
            zh += f"更正后的合计为 {significant(total)} {category.unit}/t。"
            en += f" Corrected, the total would be {significant(total)} {category.unit}/t."
        notices.append(remark("known_fault", "/inventory", zh, en))
    return corrections
