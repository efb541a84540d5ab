"""What an edition file may well have wrong, though it loads."""

from collections.abc import Iterator

from app.editions.checks import unit_mismatches
from app.editions.spec import EditionSpec
from app.errors import Remark, remark


def advice(spec: EditionSpec) -> Iterator[Remark]:
    for index, row in enumerate(spec.indicators):
        if row.kind in ("numeric", "by_reference") and "direction" not in row.model_fields_set:
            yield remark(
                "direction_assumed",
                f"/indicators/{index}/direction",
                f'{row.id} 没有写 direction，按 ≤ 判定。请写明 direction: "<=" 或 ">="。',
                f'{row.id} has no direction, so it is judged as ≤. Write direction: "<=" or ">=".',
            )
        for _, words in unit_mismatches(spec, row):
            yield remark("formula_unit", f"/indicators/{index}/formula", words["zh"], words["en"])
