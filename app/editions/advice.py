"""What an edition file may well have wrong, though it loads."""

import re
from collections.abc import Iterator

from app.editions.edition import OUTPUT, Edition, Field, choices
from app.editions.row_units import unit_mismatches
from app.editions.spec import Indicator
from app.errors import BadValue, Remark, remark
from app.quantities.amounts import read_amount

_A_TONNE = re.compile(
    r"(?<![\d.])(?:1\s*(?:t(?![a-z·])|tonne|吨)|1,?000\s*kg)|[每一]吨|(?:one|per) tonne", re.IGNORECASE
)


def advice(edition: Edition) -> Iterator[Remark]:
    spec = edition.spec
    if spec.life_cycle.counted_by in (None, OUTPUT) and not _A_TONNE.search(spec.life_cycle.functional_unit["zh"]):
        yield remark(
            "required",
            "/life_cycle/functional_unit",
            "功能单位不像是 1 t，而结果只按每吨计。请用 counted_by 指明记录全年功能单位数量的数据项。",
            "The functional unit does not look like 1 t, yet results are per tonne only. Name the figure that counts the year's units in counted_by.",
        )
    elif (count := edition.figures.get(spec.life_cycle.counted_by or "")) and count.spec.id != OUTPUT:
        yield from _of_count(spec.life_cycle.functional_unit["zh"], count)
    for index, row in enumerate(spec.indicators):
        if row.kind in ("numeric", "by_reference") and "direction" not in row.model_fields_set:
            yield remark(
                "direction_assumed",
                f"/indicators/{index}/direction",
                f'{row.id} 没有写 direction，按 ≤ 判定。请写明 direction: "<=" 或 ">="。',
                f'{row.id} has no direction, so it is judged as ≤. Write direction: "<=" or ">=".',
            )
        if row.lower_limit is not None and row.samples == "mean":
            yield remark(
                "bad_value",
                f"/indicators/{index}/samples",
                f"{row.id} 按平均值判定，一高一低两个超范围的结果会相互抵消。若标准未规定取平均，请删除 samples。",
                f"{row.id} is judged by its mean, so results above and below the range cancel out. Remove samples unless the standard says so.",
            )
        if _is_a_load_of_nothing(edition, row):
            yield remark(
                "required",
                f"/indicators/{index}/substance",
                f"{row.id} 由检测结果算出排放量，但未注明是何种物质，因此不会列入生命周期清单，也不与清单核对。请填写 substance。",
                f"{row.id} is a load worked out from a test result, but names no substance, so the inventory neither takes it nor is checked against it. Give it a substance.",
            )
        for _, words in unit_mismatches(spec, row, edition.vocabulary):
            yield remark("formula_unit", f"/indicators/{index}/formula", words["zh"], words["en"])


def _is_a_load_of_nothing(edition: Edition, indicator: Indicator) -> bool:
    rows = (edition.rows(choice)[indicator.id] for choice in choices(edition.spec))
    return indicator.group == "environment" and any(
        row.results and row.symbol.endswith("/t") and not row.substance for row in rows
    )


def _of_count(functional_unit: str, count: Field) -> Iterator[Remark]:
    """For a wording that starts with an amount, as 100 m² of floor does."""
    try:
        if read_amount(" ".join(functional_unit.split()[:2])).to(count.unit) == 1:
            return
    except BadValue:
        return
    yield remark(
        "wrong_unit",
        "/life_cycle/counted_by",
        f"结果按每 1 {count.spec.unit} 给出，与功能单位的写法不符。请更改其一。",
        f"Results are given per 1 {count.spec.unit}, which is not what the functional unit says. Change one of the two.",
    )
