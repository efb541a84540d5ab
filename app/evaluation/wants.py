"""What a row that can neither pass nor fail asks for: where to post it, and the words. `status` decides which applies."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_FLOOR
from typing import NamedTuple

from app.editions.edition import Edition, Row
from app.editions.formula import ENERGY
from app.errors import Remark
from app.evaluation.doubt import Doubt, about_row
from app.evaluation.figures import Given
from app.evaluation.months import Lack, worded
from app.evaluation.trace import ENERGY_NAME
from app.language.bilingual import joined, quoted, text
from app.quantities.display import plain, rounded
from app.quantities.exact import Fraction
from app.quantities.results import may_equal
from app.schemas.result import Need


class Want(NamedTuple):
    code: str
    needs: list[Need]
    zh: str
    en: str
    is_notice: bool = True
    """False where something is simply not posted yet."""


def row_need(row: Row, section: str) -> Need:
    return {"id": row.id, "name": row.name, "path": f"/{section}/{row.id}", "unit": row.symbol}


def _needs_at(row: Row, paths: Iterable[str]) -> list[Need]:
    return [{"id": row.id, "name": row.name, "path": path, "unit": row.symbol} for path in paths]


def _figure_need(edition: Edition, name: str) -> Need:
    if name == ENERGY:
        return {"id": ENERGY, "name": ENERGY_NAME, "path": "/energy", "unit": "kgce"}
    spec = edition.figures[name].spec
    return {"id": name, "name": spec.name, "path": f"/figures/{name}", "unit": spec.unit}


def result(row: Row) -> Want:
    if row.kind == "yes_no":
        zh, en = "true（符合）或 false（不符合）", "true (met) or false (not met)"
    elif grades := row.grades:
        zh, en = f"等级（{'、'.join(grades)}）", f"the grade ({', '.join(grades)})"
    else:
        zh, en = f"检测结果（{row.symbol}）", f"the test result, in {row.symbol},"
    needs = [row_need(row, "indicators")]
    return Want("result_missing", needs, f"请在 indicators 中填写{zh}。", f"post {en} in indicators.", is_notice=False)


def figures(edition: Edition, names: Iterable[str], one_of: Sequence[str]) -> Want:
    needs = [_figure_need(edition, name) for name in names]
    listed = joined(text(f"{need['name']['zh']}（{need['id']}）", need["id"]) for need in needs)
    zh, en = (f"（{'、'.join(one_of)} 填一项即可）", f" (one of {', '.join(one_of)} is enough)") if one_of else ("", "")
    return Want(
        "figure_missing",
        needs,
        f"请填写{listed['zh']}{zh}，或在 indicators 中直接填报指标值。",
        f"post {listed['en']}{en}, or post the value itself in indicators.",
        is_notice=False,
    )


def months(row: Row, lacks: Sequence[Lack]) -> Want:
    needs: list[Need] = [
        {"id": each.id, "name": each.name, "path": each.path, "unit": each.unit or row.symbol} for each in lacks
    ]
    words = worded(lacks)
    return Want("months_missing", needs, words["zh"], words["en"], is_notice=False)


def all_samples(row: Row, given: int) -> Want:
    count = row.sum_of_samples
    return Want(
        "result_missing",
        [row_need(row, "indicators")],
        f"此指标是 {count} 个结果之和，现有 {given} 个。请逐个填写，恰好 {count} 个。",
        f"this is the sum of {count} results, and there are {given}. Post exactly {count}, each by itself.",
    )


def site_limit(row: Row) -> Want:
    return Want(
        "site_limit_needed",
        [row_need(row, "site_limits")],
        "标准未给出数值限值。请在 site_limits 中填写适用限值及出处，或把检测报告的结论填为 true / false。",
        "the standard prints no number. Give the limit that applies, with its source, in site_limits, or post the test report's finding as true or false.",
    )


def site_limit_source(row: Row, source: str) -> Want:
    return Want(
        "site_limit_needed",
        _needs_at(row, [f"/site_limits/{row.id}/source"]),
        f"企业限值的出处 {quoted(source)} 没有说明任何内容。请写明规定该限值的许可证或协议。",
        f"the site limit's source, {quoted(source)}, says nothing. Name the permit or agreement that sets it.",
    )


def denominator(edition: Edition, name: str) -> Want:
    return Want(
        "zero_denominator",
        [_figure_need(edition, name)],
        "分母为 0，分子却不为 0，两者不可能同时成立。请更正数据。",
        "the denominator is zero but the numerator is not, and both cannot be true. Correct the figures.",
    )


def no_quotient(row: Row, non_detects: Iterable[Given]) -> Want:
    return Want(
        "zero_denominator",
        _needs_at(row, (each.path for each in non_detects)),
        "分母为 0 或未检出，无法计算。请填写实测数值，或直接填报指标值。",
        "the denominator is zero or a non-detect. Post a measured value for it, or the row's value itself.",
    )


def reason_for_none(row: Row) -> Want:
    return Want(
        "zero_denominator",
        [row_need(row, "explanations")],
        "分母为 0，无法计算。请更正数据或直接填报指标值；若确实不产生，请在 explanations 中说明。",
        "the denominator is zero. Correct the figures or post the value itself; if there truly is none, say why in explanations.",
    )


def non_detects(row: Row, zeros: Iterable[Given]) -> Want:
    return Want(
        "detection_limit",
        _needs_at(row, (each.path for each in zeros)),
        '0 不等于未检出。请按检测报告填写，如 "<0.01"。',
        'zero is not a non-detect. Post it as the test report gives it, like "<0.01".',
    )


def measured_values(row: Row, bounds: Sequence[Given]) -> Want:
    return Want(
        "detection_limit",
        _needs_at(row, (each.path for each in bounds)),
        f"{quoted(bounds[0].posted)} 只是下限，不足以判定。请填写实测数值。",
        f"{quoted(bounds[0].posted)} is only a lower bound, and does not decide it. Post the measured value.",
    )


def finer_tests(row: Row, coarse: Sequence[Given], detection_limit: Fraction, unit: str) -> Want:
    if not detection_limit:
        return Want(
            "detection_limit",
            _needs_at(row, (each.path for each in coarse)),
            "已检出的部分恰好等于基准值，未检出项只要不为 0 就会超标，无法判定。请重新检测，或核对各结果的位数。",
            "what was detected is exactly at the limit, which any trace in the non-detects would pass beyond. Test again, or check the results' digits.",
        )
    may_reach = row.direction == "<" and any(may_equal(each.posted or "") for each in coarse)
    needed = f"{'<' if may_reach else '≤'} {plain(Fraction(rounded(detection_limit, 4, ROUND_FLOOR)))} {unit}"
    return Want(
        "detection_limit",
        _needs_at(row, (each.path for each in coarse)),
        f'“未检出”不足以判定。请提供检出限 {needed} 的检测结果，并写明检出限，如 "<0.01"。',
        f'the non-detects do not decide it. Post results with a stated detection limit {needed}, written like "<0.01".',
    )


def answer_to(row: Row, standing: Iterable[Doubt]) -> Want:
    """A doubt that no explanation lifts is told first."""
    doubts = sorted(standing, key=lambda each: each.liftable)
    first, needs = doubts[0], _needs_at(row, doubts[0].paths)
    if first.remedy:
        zh, en = f"{first.remedy['zh']}。", f"{first.remedy['en']}."
    elif first.kind in ("minimum", "floor"):
        zh, en = "请核对数值和单位，是否漏了“万”？", "Check the numbers and units: is a 万 missing?"
    else:
        zh, en = "请核对数值和单位。", "Check the numbers and units."
    if first.liftable:
        needs.append(row_need(row, "explanations"))
        zh += f"若数据无误，请在 explanations.{row.id} 中写明原因。"
        en += f" If they are right, say why in explanations.{row.id}."
    else:
        zh, en = f"{zh}此项只能更正数据，说明无效。", f"{en} Only a correction will do; no explanation lifts this."
    reasons = [each.reason for each in doubts[:2]]
    return Want(
        "pass_withheld",
        needs,
        f"暂不判定。{''.join(each['zh'] for each in reasons)}{zh}",
        f"the result is withheld. {' '.join(each['en'] for each in reasons)} {en}",
    )


def answered(row: Row, doubt: Doubt) -> Remark:
    zh, en = "已按所附说明判定。", "It is judged on the explanation given."
    return about_row(row, "pass_released", doubt.paths[0], doubt.reason["zh"] + zh, f"{doubt.reason['en']} {en}")
