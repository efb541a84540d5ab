"""Decides whether a row passes or fails, on exact values; and where it can do neither, says what is needed."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import ROUND_FLOOR
from fractions import Fraction
from functools import partial

from app.editions.edition import Edition, Row
from app.editions.formula import ENERGY
from app.errors import Remark, remark
from app.evaluation.figures import Given
from app.evaluation.measure import Measure, Measures
from app.evaluation.period import Period
from app.evaluation.plausibility import doubt
from app.evaluation.trace import figure_need, row_need
from app.quantities.display import plain, rounded
from app.schemas.result import Need, Status
from app.text import Text, joined, quoted, text

_MEETS: dict[str, Callable[[int, int], bool]] = {
    "<=": operator.le,
    "<": operator.lt,
    ">=": operator.ge,
    ">": operator.gt,
    "=": operator.eq,
}


def _meets(direction: str, value: Fraction, limit: Fraction) -> bool:
    (a, b), (c, d) = value.as_integer_ratio(), limit.as_integer_ratio()
    return _MEETS[direction](a * d, c * b)


def about_row(row: Row, code: str, path: str, zh: str, en: str) -> Remark:
    return remark(code, path, f"{row.spec.name['zh']}：{zh}", f"{row.spec.name['en']}: {en}")


@dataclass(slots=True)
class Decider:
    edition: Edition
    period: Period
    measures: Mapping[str, Measures]
    explanations: Mapping[str, str]
    notices: list[Remark]
    missing: list[Remark]
    needs: dict[str, list[Need]] = field(default_factory=dict)

    def status(self, row: Row, measures: Measures, limit: Fraction | None) -> Status:
        finding, found = self.period.results.get(row.id), measures.judged
        if isinstance(finding, bool):
            return "pass" if finding else "fail"
        if found is None:
            return self._without_value(row, measures)
        if limit is None:
            return self._lacks(
                row,
                "site_limit_needed",
                [row_need(row, "site_limits")],
                "标准未给出数值限值。请在 site_limits 中填写适用限值及出处，或把检测报告的结论填为 true / false。",
                "the standard prints no number. Give the limit that applies, with its source, in site_limits, or post the test report's finding as true or false.",
            )
        if row.spec.kind == "not_detected":
            return self._not_detected(row, found)
        meets = partial(_meets, row.spec.direction)
        if not meets(found.floor, limit):
            short = [each for each in found.inputs if not meets(each.value, limit)]
            return self._only_bounds(row, short) if short and all(each.above for each in short) else "fail"
        if found.non_detects and not (
            meets(found.value, limit) and all(0 < each.value <= limit for each in found.non_detects)
        ):
            return self._too_coarse(row, found, limit)
        reason = doubt(self.edition, row, found, self.period, self.measures)
        return self._doubted(row, found, reason) if reason else "pass"

    def _without_value(self, row: Row, measures: Measures) -> Status:
        if measures.zero_denominator:
            if row.id in self.explanations:
                return "not_applicable"
            return self._lacks(
                row,
                "zero_denominator",
                [row_need(row, "explanations")],
                "分母为 0，无法计算。请更正数据或直接填报指标值；若确实不产生，请在 explanations 中说明。",
                "the denominator is zero. Correct the figures or post the value itself; if there truly is none, say why in explanations.",
            )
        if not measures.absent:
            zh, en = (
                ("true（符合）或 false（不符合）", "true (met) or false (not met)")
                if row.spec.kind == "yes_no"
                else (f"检测结果（{row.symbol}）", f"the test result, in {row.symbol},")
            )
            return self._lacks(
                row,
                "result_missing",
                [row_need(row, "indicators")],
                f"请在 indicators 中填写{zh}。",
                f"post {en} in indicators.",
                notify=False,
            )
        # A figure that defaults to another is not asked for; of alternatives, one is enough.
        specs = {name: self.edition.figures[name].spec for name in measures.absent if name != ENERGY}
        names = dict.fromkeys((specs[name].default_from or name) if name in specs else name for name in measures.absent)
        needs = [figure_need(self.edition, name) for name in names]
        listed = joined(text(f"{need['name']['zh']}（{need['id']}）", f"{need['id']}") for need in needs)
        one_of = [name for name, spec in specs.items() if spec.alternative]
        zh, en = (
            (f"（{'、'.join(one_of)} 填一项即可）", f" (one of {', '.join(one_of)} is enough)") if one_of else ("", "")
        )
        return self._lacks(
            row,
            "figure_missing",
            needs,
            f"请填写{listed['zh']}{zh}，或在 indicators 中直接填报指标值。",
            f"post {listed['en']}{en}, or post the value itself in indicators.",
            notify=False,
        )

    def _not_detected(self, row: Row, found: Measure) -> Status:
        if found.floor:
            return "fail"
        coarsest = Fraction(row.spec.detection_limit) if row.spec.detection_limit else None
        if zeros := [result for result in found.inputs if not result.below]:
            return self._lacks(
                row,
                "detection_limit",
                [{**row_need(row, "indicators"), "path": result.path} for result in zeros],
                '0 不等于未检出。请按检测报告填写，如 "<0.01"。',
                'zero is not a non-detect. Post it as the test report gives it, like "<0.01".',
            )
        if coarsest is not None and not all(0 < result.value <= coarsest for result in found.inputs):
            return self._too_coarse(row, found, coarsest)
        return "pass"

    def _only_bounds(self, row: Row, bounds: list[Given]) -> Status:
        return self._lacks(
            row,
            "detection_limit",
            [{**row_need(row, "indicators"), "path": each.path} for each in bounds],
            f"{quoted(bounds[0].posted)} 只是下限，不足以判定。请填写实测数值。",
            f"{quoted(bounds[0].posted)} is only a lower bound, and does not decide it. Post the measured value.",
        )

    def _too_coarse(self, row: Row, found: Measure, limit: Fraction) -> Status:
        # The detection limit at which the row would pass as counted, rounded down; never above the row's own limit.
        count = len(found.non_detects) or 1
        room = limit - found.floor
        if found.source == "computed":
            limit = room / count
        elif row.spec.samples == "mean":
            limit = min(limit, room * 2 * len(found.inputs) / count)
        sign = "<" if row.spec.direction == "<" else "≤"
        needed = f"{sign} {plain(Fraction(rounded(limit, 4, ROUND_FLOOR)))} {row.symbol}"
        places = [each.path for each in found.non_detects]
        return self._lacks(
            row,
            "detection_limit",
            [{**row_need(row, "indicators"), "path": path} for path in places],
            f'“未检出”不足以判定。请提供检出限 {needed} 的检测结果，并写明检出限，如 "<0.01"。',
            f'the non-detects do not decide it. Post results with a stated detection limit {needed}, written like "<0.01".',
        )

    def _doubted(self, row: Row, found: Measure, reason: Text) -> Status:
        path = (
            "/energy"
            if row.formula and ENERGY in row.formula.names and found.source == "computed"
            else next((each for each in found.inputs if each.posted), found.inputs[0]).path
        )
        if row.id in self.explanations:
            self.notices.append(
                about_row(
                    row,
                    "pass_released",
                    path,
                    f"{reason['zh']}已按所附说明判为达标。",
                    f"{reason['en']} It passes on the explanation given.",
                )
            )
            return "pass"
        return self._lacks(
            row,
            "pass_withheld",
            [{**row_need(row, "indicators"), "path": path}, row_need(row, "explanations")],
            f"暂不判为达标。{reason['zh']}若数据无误，请在 explanations.{row.id} 中说明。",
            f"the pass is withheld. {reason['en']} If the figures are right, say why in explanations.{row.id}.",
        )

    def _lacks(self, row: Row, code: str, needs: list[Need], zh: str, en: str, *, notify: bool = True) -> Status:
        self.needs[row.id] = needs
        entry = about_row(row, code, needs[0]["path"], zh, en)
        self.missing.append(entry)
        if notify:
            self.notices.append(entry)
        return "missing"
