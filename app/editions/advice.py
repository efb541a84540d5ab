"""What an edition file may well have wrong, though it loads."""

import re
from collections.abc import Iterator

from app.editions.checks import unit_mismatches
from app.editions.edition import OUTPUT
from app.editions.spec import EditionSpec
from app.errors import Remark, remark

_A_TONNE = re.compile(
    r"(?<![\d.])(?:1\s*(?:t(?![a-z·])|tonne|吨)|1,?000\s*kg)|[每一]吨|(?:one|per) tonne", re.IGNORECASE
)


def advice(spec: EditionSpec) -> Iterator[Remark]:
    if spec.life_cycle.counted_by in (None, OUTPUT) and not _A_TONNE.search(spec.life_cycle.functional_unit["zh"]):
        yield remark(
            "required",
            "/life_cycle/functional_unit",
            "功能单位不像是 1 t，而结果只按每吨计。请用 counted_by 指明记录全年功能单位数量的数据项。",
            "The functional unit does not look like 1 t, yet results are per tonne only. Name the figure that counts the year's units in counted_by.",
        )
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
        for _, words in unit_mismatches(spec, row):
            yield remark("formula_unit", f"/indicators/{index}/formula", words["zh"], words["en"])
