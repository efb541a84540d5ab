"""Test results of exactly zero, which a system sends for what it does not know."""

from collections.abc import Iterator
from operator import attrgetter

from app.doubts.case import Case, shown
from app.evaluation.doubt import Doubt
from app.evaluation.measure import meets, of_results
from app.language.bilingual import Text, text

_VALUE = attrgetter("value")
_ALL_ZERO = text(
    "结果全部为 0，而实测值不会恰好为 0；未检出的应写明检出限。",
    "Every result is 0, which no measurement is; a non-detect is given with its limit.",
)
_A_ZERO = text(
    "有一项检测结果为 0，而实测值不会恰好为 0；未检出的应写明检出限。",
    "One of its test results is 0, which no measurement is; a non-detect is given with its limit.",
)


def check(case: Case) -> Iterator[Doubt]:
    for row, found, limit in case.judged:
        if row.kind == "not_detected" or (row.yearly and found.source == "posted" and len(found.inputs) == 1):
            continue
        if all(map(_VALUE, found.inputs)):
            continue
        results = found.inputs if found.source == "posted" else [case.period.figures[name] for name in row.results]
        if not (zeros := [each for each in results if not (each.value or each.below)]):
            continue
        if not (others := [each for each in results if each.value or each.below]):
            yield Doubt("zeros", row.id, _ALL_ZERO, (zeros[0].path,))
        elif found.source == "computed" and (row.direction[0] == ">" or not found.value):
            yield Doubt("zeros", row.id, _A_ZERO, (zeros[0].path,))
        elif found.source == "posted":
            without = of_results(row, others, limit)
            if meets(row.direction, without.floor, limit) != meets(row.direction, found.floor, limit):
                reason = _some_zero(len(zeros), shown(found.value, row.symbol), shown(without.value, row.symbol))
                yield Doubt("zeros", row.id, reason, (zeros[0].path, others[0].path), of_a_fail=True)


def _some_zero(count: int, with_them: str, without: str) -> Text:
    return text(
        f"有 {count} 个结果为 0：计入时为 {with_them}，不计入时为 {without}，结论不同。",
        f"{count} of the results are 0. It is {with_them} with them and {without} without, and only one of those passes.",
    )
