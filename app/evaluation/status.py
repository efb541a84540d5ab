"""Decides whether a row passes or fails, on exact values; and where it can do neither, says what is needed."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_FLOOR
from fractions import Fraction

from app.editions.edition import Edition, Row
from app.editions.formula import ENERGY
from app.errors import Remark
from app.evaluation.doubt import Doubt, about_row, lifted_by, recorded
from app.evaluation.figures import Given
from app.evaluation.measure import Measure, Measures, formula_values, meets
from app.evaluation.months import Lack, lacks_of, worded
from app.evaluation.period import OwnLimit, Period
from app.evaluation.trace import figure_need, row_need
from app.language.bilingual import joined, quoted, text
from app.language.placeholders import says_something
from app.quantities.display import plain, rounded
from app.quantities.results import may_equal
from app.schemas.result import Need, RecordedDoubt, Status


def _fine_enough(direction: str, found: Measure, limit: Fraction) -> bool:
    """Whether a row passes with its non-detects as counted. What is below 1 meets even the strict limit < 1."""
    if not all(0 < each.value <= limit for each in found.non_detects):
        return False
    strictly = not any(may_equal(each.posted or "") for each in found.non_detects)
    return meets("<=" if direction == "<" and strictly else direction, found.value, limit)


def _to_post(row: Row) -> tuple[str, str]:
    if row.spec.kind == "yes_no":
        return "true（符合）或 false（不符合）", "true (met) or false (not met)"
    if grades := row.spec.grades:
        return f"等级（{'、'.join(grades)}）", f"the grade ({', '.join(grades)})"
    return f"检测结果（{row.symbol}）", f"the test result, in {row.symbol},"


@dataclass(slots=True)
class Decider:
    edition: Edition
    period: Period
    site_limits: Mapping[str, OwnLimit]
    declared_away: Collection[str]
    """The rows that a declaration makes not applicable."""
    doubts: Mapping[str, Sequence[Doubt]]
    explanations: Mapping[str, str]
    notices: list[Remark]
    missing: list[Remark]
    records: list[RecordedDoubt]
    needs: dict[str, list[Need]] = field(default_factory=dict)

    def status(self, row: Row, measures: Measures, limit: Fraction | None) -> Status:
        finding, found = self.period.results.get(row.id), measures.judged
        # A declared pass does not outweigh figures that can be held against a limit.
        if finding is False or (finding is True and (found is None or limit is None)):
            return "pass" if finding else "fail"
        if found is None and self.period.sums.lacking and (lacks := self._short_of_months(row, measures)):
            return self._without_months(row, measures, lacks)
        if found is None and row.id in self.declared_away:
            return self._unless_doubted(row, "not_applicable", self.doubts.get(row.id, ()))
        if found is None:
            return self._without_value(row, measures)
        if (own := self.site_limits.get(row.id)) and not says_something(own.source):
            return self._lacks(
                row,
                "site_limit_needed",
                [{**row_need(row, "site_limits"), "path": f"/site_limits/{row.id}/source"}],
                f"企业限值的出处 {quoted(own.source)} 没有说明任何内容。请写明规定该限值的许可证或协议。",
                f"the site limit's source, {quoted(own.source)}, says nothing. Name the permit or agreement that sets it.",
            )
        if limit is None:
            return self._lacks(
                row,
                "site_limit_needed",
                [row_need(row, "site_limits")],
                "标准未给出数值限值。请在 site_limits 中填写适用限值及出处，或把检测报告的结论填为 true / false。",
                "the standard prints no number. Give the limit that applies, with its source, in site_limits, or post the test report's finding as true or false.",
            )
        if (count := row.spec.sum_of_samples) and len(found.inputs) != count:
            return self._lacks(
                row,
                "result_missing",
                [row_need(row, "indicators")],
                f"此指标是 {count} 个结果之和，现有 {len(found.inputs)} 个。请逐个填写，恰好 {count} 个。",
                f"this is the sum of {count} results, and there are {len(found.inputs)}. Post exactly {count}, each by itself.",
            )
        if row.spec.kind == "not_detected":
            return self._not_detected(row, found)
        direction, doubts = row.spec.direction, self.doubts.get(row.id, ())
        if row.lower_limit is not None and found.value < row.lower_limit:
            return "fail"
        if not meets(direction, found.floor, limit):
            short = [each for each in found.inputs if not meets(direction, each.value, limit)]
            if short and all(each.above for each in short):
                return self._only_bounds(row, short)
            return self._unless_doubted(row, "fail", [each for each in doubts if each.of_a_fail])
        if found.non_detects and not _fine_enough(direction, found, limit):
            return self._too_coarse(row, found, limit)
        return self._unless_doubted(row, "pass", doubts)

    def _asked_for(self, name: str) -> str:
        """A figure that defaults to another is not asked for, unless some months have it."""
        if name == ENERGY or name in self.period.sums.lacking:
            return name
        return self.edition.figures[name].spec.default_from or name

    def _short_of_months(self, row: Row, measures: Measures) -> list[Lack]:
        lacking = self.period.sums.lacking
        return lacks_of(lacking, map(self._asked_for, measures.absent)) or lacks_of(lacking, [f"/indicators/{row.id}"])

    def _without_months(self, row: Row, measures: Measures, lacks: Sequence[Lack]) -> Status:
        needs: list[Need] = [
            {"id": each.id, "name": each.name, "path": each.path, "unit": each.unit or row.symbol} for each in lacks
        ]
        words, lacking = worded(lacks), self.period.sums.lacking
        self._lacks(row, "months_missing", needs, words["zh"], words["en"], notify=False)
        groups = {
            name: field.spec.alternative for name, field in self.edition.figures.items() if field.spec.alternative
        }
        begun = {group for name, group in groups.items() if name in lacking}
        unposted = [
            name for name in measures.absent if self._asked_for(name) not in lacking and groups.get(name) not in begun
        ]
        if unposted and lacks[0].path != f"/indicators/{row.id}":
            self._without_value(row, Measures(absent=unposted))
            self.needs[row.id] = needs + self.needs[row.id]
        return "missing"

    def _has_numerator(self, row: Row) -> bool:
        """Whether a formula that divides by zero has something above the line: it then grows without bound near zero."""
        assert row.formula is not None
        values = {
            name: value or Fraction(1, 10**200) for name, value in formula_values(row.formula, self.period).items()
        }
        try:
            return abs(row.formula.compute(values)) > 10**100
        except ZeroDivisionError:
            return False

    def _without_value(self, row: Row, measures: Measures) -> Status:
        if measures.zero_denominator and self._has_numerator(row):
            assert row.formula is not None
            zero = next(name for name, value in formula_values(row.formula, self.period).items() if not value)
            return self._lacks(
                row,
                "zero_denominator",
                [figure_need(self.edition, zero)],
                "分母为 0，分子却不为 0，两者不可能同时成立。请更正数据。",
                "the denominator is zero but the numerator is not, and both cannot be true. Correct the figures.",
            )
        if measures.zero_denominator:
            if says_something(self.explanations.get(row.id), of_absence=True):
                return self._unless_doubted(row, "not_applicable", self.doubts.get(row.id, ()))
            return self._lacks(
                row,
                "zero_denominator",
                [row_need(row, "explanations")],
                "分母为 0，无法计算。请更正数据或直接填报指标值；若确实不产生，请在 explanations 中说明。",
                "the denominator is zero. Correct the figures or post the value itself; if there truly is none, say why in explanations.",
            )
        if not measures.absent:
            zh, en = _to_post(row)
            return self._lacks(
                row,
                "result_missing",
                [row_need(row, "indicators")],
                f"请在 indicators 中填写{zh}。",
                f"post {en} in indicators.",
                notify=False,
            )
        specs = {name: self.edition.figures[name].spec for name in measures.absent if name != ENERGY}
        names = dict.fromkeys(map(self._asked_for, measures.absent))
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
        if found.source == "computed" or row.spec.sum_of_samples:
            limit = room / count
        elif row.spec.samples == "mean":
            limit = min(limit, room * 2 * len(found.inputs) / count)
        needed = f"≤ {plain(Fraction(rounded(limit, 4, ROUND_FLOOR)))} {row.symbol}"
        places = [each.path for each in found.non_detects]
        return self._lacks(
            row,
            "detection_limit",
            [{**row_need(row, "indicators"), "path": path} for path in places],
            f'“未检出”不足以判定。请提供检出限 {needed} 的检测结果，并写明检出限，如 "<0.01"。',
            f'the non-detects do not decide it. Post results with a stated detection limit {needed}, written like "<0.01".',
        )

    def _unless_doubted(self, row: Row, status: Status, doubts: Sequence[Doubt]) -> Status:
        standing, place = [], row_need(row, "explanations")
        for doubt in doubts:
            words = lifted_by(doubt, self.explanations.get(row.id))
            self.records.append(recorded(doubt, row.id, place["path"] if doubt.liftable else None, words))
            standing += [] if words else [doubt]
        if standing:
            return self._withheld(row, sorted(standing, key=lambda each: each.liftable))
        if doubts:
            reason, zh, en = doubts[0].reason, "已按所附说明判定。", "It is judged on the explanation given."
            self.notices.append(
                about_row(row, "pass_released", doubts[0].paths[0], reason["zh"] + zh, f"{reason['en']} {en}")
            )
        return status

    def _withheld(self, row: Row, doubts: Sequence[Doubt]) -> Status:
        needs: list[Need] = [{**row_need(row, "indicators"), "path": path} for path in doubts[0].paths]
        zh, en = "请核对数值和单位。", "Check the numbers and units."
        if doubts[0].kind in ("minimum", "floor"):
            zh, en = "请核对数值和单位，是否漏了“万”？", "Check the numbers and units: is a 万 missing?"
        if remedy := doubts[0].remedy:
            zh, en = f"{remedy['zh']}。", f"{remedy['en']}."
        if doubts[0].liftable:
            needs.append(row_need(row, "explanations"))
            zh += f"若数据无误，请在 explanations.{row.id} 中写明原因。"
            en += f" If they are right, say why in explanations.{row.id}."
        else:
            zh, en = f"{zh}此项只能更正数据，说明无效。", f"{en} Only a correction will do; no explanation lifts this."
        reasons = [each.reason for each in doubts[:2]]
        return self._lacks(
            row,
            "pass_withheld",
            needs,
            f"暂不判定。{''.join(each['zh'] for each in reasons)}{zh}",
            f"the result is withheld. {' '.join(each['en'] for each in reasons)} {en}",
        )

    def _lacks(self, row: Row, code: str, needs: list[Need], zh: str, en: str, *, notify: bool = True) -> Status:
        self.needs[row.id] = needs
        entry = about_row(row, code, needs[0]["path"], zh, en)
        if row.spec.binding:
            self.missing.append(entry)
        if notify:
            self.notices.append(entry)
        return "missing"
