"""Test results of exactly zero, which a system sends for what it does not know."""

from collections.abc import Iterator

from app.doubts.case import Case, is_yearly, shown
from app.evaluation.doubt import Doubt
from app.evaluation.measure import meets, of_results
from app.language.bilingual import text


def check(case: Case) -> Iterator[Doubt]:
    for row, found, limit in case.judged:
        if row.spec.kind == "not_detected" or (is_yearly(case.edition, row) and len(found.inputs) == 1):
            continue
        if found.source == "computed" and is_yearly(case.edition, row):
            continue
        zeros = [each for each in found.inputs if not (each.value or each.below)]
        others = [each for each in found.inputs if each.value or each.below]
        if not others:
            reason = text(
                "结果全部为 0，而实测值不会恰好为 0；未检出的应写明检出限。",
                "Every result is 0, which no measurement is; a non-detect is given with its limit.",
            )
            yield Doubt("zeros", row.id, reason, (zeros[0].path,))
        elif zeros and found.source == "posted":
            without = of_results(row, others, limit)
            if meets(row.spec.direction, without.floor, limit) != meets(row.spec.direction, found.floor, limit):
                ours, theirs = shown(found.value, row.symbol), shown(without.value, row.symbol)
                reason = text(
                    f"有 {len(zeros)} 个结果为 0：计入时为 {ours}，不计入时为 {theirs}，结论不同。",
                    f"{len(zeros)} of the results are 0. It is {ours} with them and {theirs} without, and only one of those passes.",
                )
                yield Doubt("zeros", row.id, reason, (zeros[0].path, others[0].path), of_a_fail=True)
