"""Table 1 as a result: each row's value, status, margin, trend, trace and notices."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from app.editions.edition import Edition, Row
from app.errors import Remark, remark
from app.evaluation import wants
from app.evaluation.doubt import Doubt, about_row, lifted_by, recorded
from app.evaluation.kinds import completed
from app.evaluation.measure import Measure, Measures, measure
from app.evaluation.period import OwnLimit, Period
from app.evaluation.remedy import Adviser
from app.evaluation.status import Rules, Settled, Unless
from app.evaluation.trace import trace
from app.language.bilingual import Text, joined
from app.quantities.display import beside, plain
from app.quantities.exact import Fraction
from app.schemas.result import IndicatorResult, Need, RecordedDoubt, Status, Trend

_ZERO = Fraction(0)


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
    limits: dict[str, Fraction | None] = field(init=False)
    measures: dict[str, Measures] = field(init=False)
    base_measures: dict[str, Measures] = field(init=False)

    def __post_init__(self) -> None:
        rows, base = self.rows.items(), self.base
        self.notices += [*self.period.notices, *(base.notices if base else ())]
        self.limits = limits = {name: self.limit(row) for name, row in rows}
        self.measures = {name: measure(row, self.period, limits[name]) for name, row in rows}
        self.base_measures = {name: measure(row, base, limits[name]) for name, row in rows} if base else {}

    def judge(self, doubts: Mapping[str, Sequence[Doubt]], declared_away: Collection[str]) -> list[IndicatorResult]:
        rules, results = Rules(self.edition, self.period, self.site_limits, declared_away, self.explanations), []
        for name, row in self.rows.items():
            outcome = rules.outcome(row, self.measures[name], self.limits[name])
            if isinstance(outcome, Unless):
                outcome = self._unless_doubted(row, outcome, doubts[name]) if doubts.get(name) else outcome.status
            status: Status = "missing" if isinstance(outcome, list) else outcome
            needs = self._ask(row, outcome) if isinstance(outcome, list) else []
            self._annotate(row, status)
            results.append(self._result(row, status, needs))
        if failed := [result for result in results if result["status"] == "fail"]:
            plan = self.adviser.plan({each["id"]: self.limits[each["id"]] for each in failed})
            for result in failed:
                result["remedy"] = plan[result["id"]]
        if unnamed := [
            result["name"]
            for result in results
            if result["status"] == "pass" and not result["evidence"] and self.rows[result["id"]].spec.test_report
        ]:
            self.notices.append(_evidence_missing(unnamed))
        return results

    @property
    def adviser(self) -> Adviser:
        return Adviser(self.edition, self.rows, self.period, self.measures)

    def limit(self, row: Row) -> Fraction | None:
        if not row.applies:
            return None
        if row.kind == "not_detected":
            return _ZERO
        own = self.site_limits.get(row.id)
        return own.value if own else row.limit

    def _unless_doubted(self, row: Row, unless: Unless, doubts: Sequence[Doubt]) -> Settled:
        """Most doubts are only of a result that would help the plant."""
        doubts = [each for each in doubts if each.of_a_fail or unless.status != "fail"]
        standing = []
        for doubt in doubts:
            words = lifted_by(doubt, self.explanations.get(row.id))
            self.doubts.append(recorded(doubt, row.id, f"/explanations/{row.id}" if doubt.liftable else None, words))
            if not words:
                standing.append(doubt)
        if standing:
            return [wants.answer_to(row, standing)]
        if doubts:
            self.notices.append(wants.answered(row, doubts[0]))
        return unless.status

    def _ask(self, row: Row, wanted: Sequence[wants.Want]) -> list[Need]:
        for want in wanted:
            entry = about_row(row, want.code, want.needs[0]["path"], want.zh, want.en)
            if row.spec.binding:
                self.missing.append(entry)
            if want.is_notice:
                self.notices.append(entry)
        return [need for want in wanted for need in want.needs]

    def _annotate(self, row: Row, status: Status) -> None:
        """Notices that do not bear on the row's status."""
        computed = self.measures[row.id].computed
        if computed and computed.uncapped:
            self.notices.append(
                _rate_capped(row, computed.inputs[0].path, beside(computed.uncapped * 100 / row.whole, Fraction(100)))
            )
        for ruling in row.rulings if row.applies else ():
            if ruling.notice == "always" or (ruling.notice == "on_fail" and status == "fail"):
                zh, en = ruling.text["zh"], ruling.text["en"]
                self.notices.append(about_row(row, "ruling", f"/indicators/{row.id}", zh, en))

    def _result(self, row: Row, status: Status, needs: list[Need]) -> IndicatorResult:
        measures, limit, lower = self.measures[row.id], self.limits[row.id], row.lower_limit
        found, earlier = measures.judged, self._earlier(row)
        numeric = row.kind in ("numeric", "by_reference")
        direction = row.direction if numeric else "="
        value = before = shown = shown_before = margin = trend = None
        if found:
            value = found.value if numeric else found.floor
            shown = beside(value, lower if lower is not None and value < lower else limit)
        if earlier:
            before = earlier.value if numeric else earlier.floor
            shown_before = _marked(beside(before, limit), earlier, row)
        if value is not None and limit is not None:
            margin = _margin(direction, value, limit)
            if found and earlier and before is not None and status != "missing":
                trend = _trend(margin, _margin(direction, before, limit), found, earlier)
        own = self.site_limits.get(row.id) if row.applies else None
        result: IndicatorResult = {
            "id": row.id,
            "name": row.name,
            "group": row.spec.group,
            "unit": row.symbol,
            "direction": direction,
            "limit": None if limit is None else float(limit),
            "value": None if value is None else float(value),
            "status": status,
            "margin": None if margin is None else float(margin),
            "base_value": None if before is None else float(before),
            "trend": trend,
            "display": {
                "limit": None if limit is None else plain(limit),
                "value": _marked(shown, found, row) if found and shown and status != "fail" else shown,
                "base_value": shown_before,
            },
            "evidence": self.evidence.get(row.id),
            "trace": trace(self.edition, row, found, self.period, own, shown, needs),
            "remedy": None,
        }
        return completed(result, row, value, before)

    def _earlier(self, row: Row) -> Measure | None:
        """A sum of another count of samples is not comparable."""
        earlier = self.base_measures[row.id].judged if self.base else None
        return earlier if earlier and row.sum_of_samples in (None, len(earlier.inputs)) else None


def _margin(direction: str, value: Fraction, limit: Fraction) -> Fraction:
    if direction == "=":
        return -abs(value - limit)
    return limit - value if direction[0] == "<" else value - limit


def _trend(margin: Fraction, before: Fraction, found: Measure, earlier: Measure) -> Trend | None:
    """None where the lesser of the two is only a lower bound."""
    if margin == before:
        return "unchanged" if found.bound == earlier.bound else None
    if margin > before:
        return None if earlier.bound else "improved"
    return None if found.bound else "worsened"


def _marked(shown: str, found: Measure, row: Row) -> str:
    """A value that rests on non-detects, or on a lower bound, is shown as the bound that it is."""
    if found.bound:
        return found.bound + shown
    if not found.non_detects or found.value == found.floor != 0:
        return shown
    if row.kind == "not_detected" or not found.value:
        return shown if found.floor else "ND"
    if row.samples == "mean":
        return shown
    closed, strict = "≥>" if found.value < found.floor else "≤<"
    return (closed if any("≤" in (each.posted or "") for each in found.non_detects) else strict) + shown


def _rate_capped(row: Row, path: str, rate: str) -> Remark:
    return about_row(
        row,
        "rate_capped",
        path,
        f"算得 {rate}%（可能含上年库存），按 100% 计。",
        f"{rate}% counts as 100%; last year's stock may be in it.",
    )


def _evidence_missing(rows: Sequence[Text]) -> Remark:
    names = joined(rows)
    return remark(
        "evidence_missing",
        "/evidence",
        f"以下指标已达标，但未注明检测报告：{names['zh']}。请在 evidence 中填写报告编号。",
        f"These rows pass, but their test reports are not named: {names['en']}. Give the report numbers in evidence.",
    )
