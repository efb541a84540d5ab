"""Life-cycle results per functional unit, where that is not a tonne."""

from app.editions.edition import OUTPUT, Edition
from app.errors import Remark, remark
from app.evaluation.period import Period
from app.schemas.lca import Lca
from app.schemas.result import PerUnit


def _absent(count: str, period: Period) -> list[str]:
    return [name for name in (OUTPUT, count) if name not in period.figures or not period.figures[name].value]


def unit_lacks(edition: Edition, period: Period) -> list[Remark]:
    count, unit = edition.spec.life_cycle.counted_by, edition.spec.life_cycle.functional_unit
    return [
        remark(
            "figure_missing",
            f"/figures/{name}",
            f"生命周期结果须按功能单位（{unit['zh']}）给出。请填写全年的{edition.figures[name].spec.name['zh']}（{name}）。",
            f"Life-cycle results are needed per functional unit ({unit['en']}). Post the whole year's {name}.",
        )
        for name in (_absent(count, period) if count else ())
    ]


def per_unit(edition: Edition, period: Period, lca: Lca | None) -> PerUnit | None:
    count = edition.spec.life_cycle.counted_by
    if lca is None or count is None or _absent(count, period):
        return None
    tonnes = float(period.figures[OUTPUT].value / period.figures[count].value)
    return {
        "name": edition.spec.life_cycle.functional_unit,
        "tonnes": tonnes,
        "impacts": {each["id"]: each["total"] * tonnes if each["by_flow"] else None for each in lca["impacts"]},
    }
