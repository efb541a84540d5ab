"""Judges Table 1, row by row, on exact values."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import ROUND_FLOOR
from fractions import Fraction
from functools import partial

from app.editions.edition import Edition, Row
from app.editions.formula import ENERGY
from app.errors import Remark, remark
from app.evaluation.measure import Measure, Measures, measure
from app.evaluation.period import OwnLimit, Period
from app.evaluation.plausibility import doubt
from app.evaluation.remedy import Adviser
from app.evaluation.trace import figure_need, row_need, trace
from app.quantities.display import beside, plain, rounded
from app.quantities.exact import difference, nearest_float
from app.schemas.result import IndicatorResult, Need, Status, Trend
from app.text import Text, joined, text

_MEETS: dict[str, Callable[[int, int], bool]] = {
    "<=": operator.le,
    "<": operator.lt,
    ">=": operator.ge,
    ">": operator.gt,
    "=": operator.eq,
}
_ZERO = Fraction(0)


def _meets(direction: str, value: Fraction, limit: Fraction) -> bool:
    (a, b), (c, d) = value.as_integer_ratio(), limit.as_integer_ratio()
    return _MEETS[direction](a * d, c * b)


def _margin(direction: str, value: Fraction, limit: Fraction) -> float:
    if direction[0] == "<":
        return difference(limit, value)
    return difference(value, limit) if direction != "=" else 0.0 - abs(difference(value, limit))


def _trend(direction: str, value: Fraction, before: Fraction, limit: Fraction) -> Trend:
    if direction == "=":
        value, before = abs(value - limit), abs(before - limit)
    change = difference(value, before)
    return "unchanged" if not change else "improved" if (change > 0) == (direction[0] == ">") else "worsened"


@dataclass(slots=True)
class Table:
    """Judges one request's rows, collecting its notices and what it lacks."""

    edition: Edition
    rows: dict[str, Row]
    period: Period
    base: Period | None
    site_limits: Mapping[str, OwnLimit]
    explanations: Mapping[str, str]
    evidence: Mapping[str, str]
    notices: list[Remark] = field(default_factory=list)
    missing: list[Remark] = field(default_factory=list)
    _measures: dict[str, Measures] = field(default_factory=dict)
    _needs: dict[str, list[Need]] = field(default_factory=dict)

    def judge(self) -> list[IndicatorResult]:
        self._measures = {name: measure(row, self.period, self.limit(row)) for name, row in self.rows.items()}
        results = [self._result(row) for row in self.rows.values()]
        unnamed = [
            result["name"]
            for result in results
            if result["status"] == "pass" and self.rows[result["id"]].spec.test_report and not result["evidence"]
        ]
        if unnamed:
            names = joined(unnamed)
            self.notices.append(
                remark(
                    "evidence_missing",
                    "/evidence",
                    f"以下指标已达标，但未注明检测报告：{names['zh']}。请在 evidence 中填写报告编号。",
                    f"These rows pass, but their test reports are not named: {names['en']}. Give the report numbers in evidence.",
                )
            )
        return results

    @property
    def adviser(self) -> Adviser:
        """For a table that has been judged."""
        return Adviser(self.edition, self.rows, self.period, self._measures)

    def limit(self, row: Row) -> Fraction | None:
        own = self.site_limits.get(row.id)
        if not row.applies:
            return None
        return _ZERO if row.spec.kind == "not_detected" else own.value if own else row.limit

    def _result(self, row: Row) -> IndicatorResult:
        measures, limit = self._measures[row.id], self.limit(row)
        found = measures.judged
        status = self._status(row, measures, limit) if row.applies else "not_applicable"
        self._annotate(row, measures, status)
        earlier = measure(row, self.base, limit).judged if self.base else None
        numeric = row.spec.kind in ("numeric", "by_reference")
        direction = row.spec.direction if numeric else "="
        value = None if found is None else found.value if numeric else found.floor
        before = None if earlier is None else earlier.value if numeric else earlier.floor
        shown = None if value is None else beside(value, limit)
        steps = trace(
            self.edition, row, measures, self.period, self.site_limits.get(row.id) if row.applies else None, shown
        )
        steps["needs"] = self._needs.get(row.id, [])
        comparable = status != "missing" and limit is not None
        return {
            "id": row.id,
            "name": row.spec.name,
            "group": row.spec.group,
            "unit": row.symbol,
            "direction": direction,
            "limit": None if limit is None else nearest_float(limit),
            "value": None if value is None else nearest_float(value),
            "status": status,
            "margin": None if value is None or limit is None else _margin(direction, value, limit),
            "base_value": None if before is None else nearest_float(before),
            "trend": _trend(direction, value, before, limit or _ZERO)
            if comparable and value is not None and before is not None
            else None,
            "display": {
                "limit": None if limit is None else plain(limit),
                "value": shown if status == "fail" else _marked(shown, found, row),
                "base_value": None if before is None else _marked(beside(before, limit), earlier, row),
            },
            "evidence": self.evidence.get(row.id),
            "trace": steps,
            "remedy": self.adviser.remedy(row, limit) if status == "fail" else None,
        }

    def _status(self, row: Row, measures: Measures, limit: Fraction | None) -> Status:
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
            return "fail"
        if found.non_detects and not (
            meets(found.value, limit) and all(0 < each.value <= limit for each in found.non_detects)
        ):
            return self._too_coarse(row, found, limit)
        reason = doubt(self.edition, row, found, self.period, self._measures)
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
            self._notice(
                row,
                "pass_released",
                path,
                f"{reason['zh']}已按所附说明判为达标。",
                f"{reason['en']} It passes on the explanation given.",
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
        self._needs[row.id] = needs
        entry = _about(row, code, needs[0]["path"], zh, en)
        self.missing.append(entry)
        if notify:
            self.notices.append(entry)
        return "missing"

    def _notice(self, row: Row, code: str, path: str, zh: str, en: str) -> None:
        self.notices.append(_about(row, code, path, zh, en))

    def _annotate(self, row: Row, measures: Measures, status: Status) -> None:
        """Notices that do not bear on the row's status."""
        computed, posted, path = measures.computed, measures.posted, f"/indicators/{row.id}"
        if computed and posted and abs(computed.value - posted.value) * 100 > abs(computed.value):
            ours, theirs = beside(computed.value, None), beside(posted.value, None)
            self._notice(
                row,
                "posted_differs",
                path,
                f"填报值 {theirs} 与计算值 {ours} 相差超过 1%，按计算值判定。",
                f"the posted {theirs} is more than 1% from the computed {ours}, which is the one judged.",
            )
        if computed and computed.uncapped:
            rate = beside(computed.uncapped, computed.value)
            self._notice(
                row,
                "rate_capped",
                computed.inputs[0].path,
                f"算得 {rate}%（可能含上年库存），按 100% 计。",
                f"{rate}% counts as 100%; last year's stock may be in it.",
            )
        feedstock = self.edition.spec.feedstock
        if (
            feedstock
            and status == "pass"
            and computed
            and row.formula
            and ENERGY in row.formula.names
            and feedstock.figure not in self.period.figures
        ):
            name = self.edition.figures[feedstock.figure].spec.name
            self._notice(
                row,
                "feedstock_unchecked",
                f"/figures/{feedstock.figure}",
                f"未填{name['zh']}消耗量，无法核对能源清单是否含原料用量。",
                f"without the {feedstock.figure} figure, the energy list could not be checked for feedstock.",
            )
        for ruling in row.rulings:
            if row.applies and (ruling.notice == "always" or (ruling.notice == "on_fail" and status == "fail")):
                self._notice(row, "ruling", path, ruling.text["zh"], ruling.text["en"])


def _about(row: Row, code: str, path: str, zh: str, en: str) -> Remark:
    return remark(code, path, f"{row.spec.name['zh']}：{zh}", f"{row.spec.name['en']}: {en}")


def _marked(shown: str | None, found: Measure | None, row: Row) -> str | None:
    """A value that rests on non-detects is shown as the bound that it is."""
    if found is None or not found.non_detects or found.value == found.floor != 0:
        return shown
    if row.spec.kind == "not_detected" or not found.value:
        return shown if found.floor else "ND"
    return shown if row.spec.samples == "mean" else f"<{shown}"
