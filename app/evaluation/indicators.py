"""Table 1 as a result: each row's value, status, margin, trend, trace and notices."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from app.editions.edition import Edition, Row
from app.errors import Remark, remark
from app.evaluation.doubt import Doubt, about_row
from app.evaluation.kinds import completed
from app.evaluation.measure import Measure, Measures, measure
from app.evaluation.period import OwnLimit, Period
from app.evaluation.remedy import Adviser
from app.evaluation.status import Decider
from app.evaluation.trace import trace
from app.language.bilingual import joined
from app.quantities.display import beside, plain
from app.quantities.exact import difference, nearest_float
from app.schemas.result import IndicatorResult, RecordedDoubt, Status, Trend

_ZERO = Fraction(0)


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
    doubts: list[RecordedDoubt] = field(default_factory=list)
    measures: dict[str, Measures] = field(init=False)
    base_measures: dict[str, Measures] = field(init=False)

    def __post_init__(self) -> None:
        rows, base = self.rows.items(), self.base
        self.notices += [*self.period.notices, *(base.notices if base else ())]
        self.measures = {name: measure(row, self.period, self.limit(row)) for name, row in rows}
        self.base_measures = {name: measure(row, base, self.limit(row)) for name, row in rows} if base else {}

    def judge(self, doubts: Mapping[str, Sequence[Doubt]], declared_away: Collection[str]) -> list[IndicatorResult]:
        decider = Decider(
            self.edition,
            self.period,
            self.site_limits,
            declared_away,
            doubts,
            self.explanations,
            self.notices,
            self.missing,
            self.doubts,
        )
        results = [self._result(row, decider) for row in self.rows.values()]
        if failed := [result for result in results if result["status"] == "fail"]:
            plan = self.adviser.plan({each["id"]: self.limit(self.rows[each["id"]]) for each in failed})
            for result in failed:
                result["remedy"] = plan[result["id"]]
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
        return Adviser(self.edition, self.rows, self.period, self.measures)

    def limit(self, row: Row) -> Fraction | None:
        own = self.site_limits.get(row.id)
        if not row.applies:
            return None
        return _ZERO if row.spec.kind == "not_detected" else own.value if own else row.limit

    def _result(self, row: Row, decider: Decider) -> IndicatorResult:
        measures, limit = self.measures[row.id], self.limit(row)
        found = measures.judged
        status = decider.status(row, measures, limit) if row.applies else "not_applicable"
        self._annotate(row, measures, status)
        earlier = self.base_measures[row.id].judged if self.base else None
        if earlier and row.spec.sum_of_samples not in (None, len(earlier.inputs)):
            earlier = None
        numeric = row.spec.kind in ("numeric", "by_reference")
        direction = row.spec.direction if numeric else "="
        value = None if found is None else found.value if numeric else found.floor
        before = None if earlier is None else earlier.value if numeric else earlier.floor
        lower = row.lower_limit
        shown = None if value is None else beside(value, lower if lower is not None and value < lower else limit)
        steps = trace(
            self.edition, row, measures, self.period, self.site_limits.get(row.id) if row.applies else None, shown
        )
        steps["needs"] = decider.needs.get(row.id, [])
        comparable = status != "missing" and limit is not None
        result: IndicatorResult = {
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
            "remedy": None,
        }
        return completed(result, row, value, before)

    def _notice(self, row: Row, code: str, path: str, zh: str, en: str) -> None:
        self.notices.append(about_row(row, code, path, zh, en))

    def _annotate(self, row: Row, measures: Measures, status: Status) -> None:
        """Notices that do not bear on the row's status."""
        computed, path = measures.computed, f"/indicators/{row.id}"
        if computed and computed.uncapped:
            rate = beside(computed.uncapped, computed.value)
            self._notice(
                row,
                "rate_capped",
                computed.inputs[0].path,
                f"算得 {rate}%（可能含上年库存），按 100% 计。",
                f"{rate}% counts as 100%; last year's stock may be in it.",
            )
        for ruling in row.rulings:
            if row.applies and (ruling.notice == "always" or (ruling.notice == "on_fail" and status == "fail")):
                self._notice(row, "ruling", path, ruling.text["zh"], ruling.text["en"])


def _marked(shown: str | None, found: Measure | None, row: Row) -> str | None:
    """A value that rests on non-detects is shown as the bound that it is."""
    if found is None or not found.non_detects or found.value == found.floor != 0:
        return shown
    if row.spec.kind == "not_detected" or not found.value:
        return shown if found.floor else "ND"
    sign = "≤" if any("≤" in (each.posted or "") for each in found.non_detects) else "<"
    return shown if row.spec.samples == "mean" else f"{sign}{shown}"
