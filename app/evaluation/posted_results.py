"""Reads what is posted for a row: test results, a ready-made value, a grade or a finding."""

import re
from collections.abc import Iterator

from app import limits
from app.editions.edition import Edition, Row
from app.errors import PAST_LIMIT, BadValue, Faults, Remark, remark
from app.evaluation.figures import Given
from app.language.bilingual import quoted
from app.quantities.amounts import read_in
from app.quantities.answers import read_answer
from app.quantities.grades import read_grade
from app.quantities.results import lower_bound, read_result
from app.quantities.units import Unit

_GROUPED = re.compile(r"(?<![.0-9])\d{1,3}[,，\s]\d{3}(?!\d)")


def read_results(row: Row, raw: object, path: str, faults: Faults) -> list[Given] | bool:
    if row.kind in ("by_reference", "yes_no") and (answer := read_answer(raw)) is not None:
        return answer
    if row.kind == "yes_no":
        faults.add(
            "wrong_type",
            path,
            "此项应为 true（符合）或 false（不符合）。",
            "This row takes true (met) or false (not met).",
        )
        return []
    if isinstance(raw, list) and len(raw) > limits.SAMPLES:
        faults.add(
            PAST_LIMIT,
            path,
            f"每项指标最多 {limits.SAMPLES} 个检测结果。请改报日均值。",
            f"An indicator takes at most {limits.SAMPLES} results. Post daily means instead.",
        )
        return []
    results = []
    for index, each in enumerate(raw) if isinstance(raw, list) else [(None, raw)]:
        place = path if index is None else f"{path}/{index}"
        try:
            if each is not None and row.unit:
                results.append(_result(row, row.unit, each, place))
            elif each is not None and row.grades:
                results.append(Given(read_grade(each, row.grades), False, str(each), place))
        except BadValue as error:
            faults.record(error, place)
    return results


def _result(row: Row, unit: Unit, raw: object, path: str) -> Given:
    if not isinstance(raw, str):
        return Given(read_in(raw, unit, row.density, above_100=row.above_100), False, str(raw), path)
    bound, number = lower_bound(raw)
    if bound:
        _check_lower_bound(row, raw)
    value, below = read_result(number, unit, row.density, above_100=row.above_100)
    if below:
        _check_non_detect(row)
    return Given(value, below, raw, path, bound=bound)


def _check_lower_bound(row: Row, raw: str) -> None:
    if row.direction[0] != ">" or not row.tested:
        raise BadValue(
            "not_a_number",
            f"{quoted(raw)} 只是下限，不能用于判定此指标。请填写实际数值。",
            f"{quoted(raw)} is only a lower bound, which cannot decide this row. Give the actual value.",
        )


def _check_non_detect(row: Row) -> None:
    if row.kind != "not_detected" and row.direction[0] != "<":
        raise BadValue(
            "non_detect_refused",
            f"此指标要求 {row.direction} 限值，“未检出”不能说明问题。请填写实测数值。",
            f"A non-detect says nothing on a {row.direction} row. Give the measured value.",
        )
    if row.spec.lower_limit:
        raise BadValue(
            "non_detect_refused",
            "此指标有下限，“未检出”或“小于”不能说明问题。请填写实测数值。",
            "This row has a lower limit too, so a non-detect or a bound says nothing. Give the measured value.",
        )
    if not row.tested:
        raise BadValue(
            "non_detect_refused",
            "此指标由年度数据算出，不是检测结果，不能填“未检出”。请填写数值。",
            "This row is a yearly figure, not a test result, so it has no non-detects. Give the value.",
        )


def grouped(edition: Edition, figures: dict[str, Given], results: dict[str, list[Given] | bool]) -> Iterator[Remark]:
    """Test results such as 98,102, which is read as one number and may have been meant as two. One a row is told."""
    tested = [[figures[name]] for name in edition.test_results if name in figures]
    for each in (*tested, *results.values()):
        for given in each if isinstance(each, list) else ():
            if given.posted and given.posted.strip("0123456789.") and _GROUPED.search(given.posted):
                yield _grouped_number(given)
                break


def _grouped_number(given: Given) -> Remark:
    return remark(
        "grouped_number",
        given.path,
        f"{quoted(given.posted)} 已按一个数读取，其中的分隔符视为千位分隔。若是几个结果，请分开填写；小数点请用“.”。",
        f"{quoted(given.posted)} was read as one number, with its thousands grouped. If it is several results, give them apart; for decimals use a point.",
    )
