"""Conformity: the basic requirements, Table 1, and each calculation written out."""

from collections.abc import Iterator
from itertools import groupby

from app.language.placeholders import says_nothing
from app.presenting.indicator_rows import calculation_lines, limit_of, value_of
from app.presenting.labels import DASH, GROUPS, STATUSES, TRENDS
from app.quantities.display import significant, unit_of
from app.quantities.units import DECIBELS
from app.report.model import Cell
from app.report.sections.subject import Subject
from app.report.wording import cited, requirement
from app.schemas.result import EnergyStep, IndicatorResult


def write(report: Subject) -> None:
    report.clause_heading(1, report.spec.report.headings.conformity)
    _requirements(report)
    _indicators(report)
    _base_period(report)
    _calculations(report)


def _status(report: Subject, status: str) -> Cell:
    return Cell(report.pick(STATUSES[status]), "muted" if status == "not_applicable" else status)


def tally(report: Subject, statuses: list[str]) -> str:
    counts = {status: statuses.count(status) for status in STATUSES if status in statuses}
    return report.say("，", ", ").join(
        report.say(f"{STATUSES[status]['zh']} {count} 项", f"{count} {STATUSES[status]['en'].lower()}")
        for status, count in counts.items()
    )


def _requirements(report: Subject) -> None:
    say, rows = report.say, report.result["requirements"]
    binding: list[str] = [row["status"] for row in rows if row["binding"]]
    report.heading(2, say("基本要求", "Basic requirements"))
    report.paragraph(
        say(
            f"约束性条款共 {len(binding)} 项：{tally(report, binding)}。结果依据申请单位的声明。",
            f"Of the {len(binding)} binding clauses: {tally(report, binding)}. The results are as the applicant declares them.",
        )
    )
    table: list[list[str | Cell]] = []
    statements = report.request.get("statements") or {}
    for row in rows:
        words = [
            requirement(report.edition.clauses[row["id"]], report.lang),
            "" if row["binding"] else say("（鼓励性条款）", "(Advisory.)"),
        ]
        own = (statements.get(row["id"]) or "").strip()
        status = _status(report, row["status"])
        if not row["binding"] and row["status"] != "pass":
            status = Cell(
                say("未声明", "Not stated") if row["status"] == "missing" else say("未采纳", "Not adopted"), "muted"
            )
        table.append(
            [row["id"], report.sentences(*words), DASH if says_nothing(own) else own, row["evidence"] or DASH, status]
        )
    columns = report.columns(
        ("条款", "Clause", 0.95),
        ("要求", "Requirement", 4.3),
        ("企业情况说明", "How the plant complies", 3.1),
        ("证明材料", "Evidence", 1.7),
        ("结果", "Result", 1.05, "center"),
    )
    report.table(say("基本要求符合性", "Conformity with the basic requirements"), columns, table, every_row=True)


def _change(report: Subject, row: IndicatorResult) -> str:
    value, before, trend = row["value"], row["base_value"], row["trend"]
    if trend is None or value is None or before is None:
        return DASH
    shown = (row["display"]["value"] or "", row["display"]["base_value"] or "")
    if (
        trend == "unchanged"
        or not before
        or "grades" in row
        or any(each.startswith(("<", "≤", ">", "≥")) for each in shown)
    ):
        return report.pick(TRENDS[trend])
    size = _size_of_change(report, row["unit"], abs(value - before), abs(before))
    way = report.say("升高", "up") if value > before else report.say("降低", "down")
    return report.say(f"{TRENDS[trend]['zh']}（{way} {size}）", f"{TRENDS[trend]['en']} ({way} {size})")


def _size_of_change(report: Subject, unit: str, change: float, before: float) -> str:
    if unit == DECIBELS:
        return f"{significant(change, 2)} {DECIBELS}"
    if unit == "%":
        return significant(change, 2) + report.say(" 个百分点", " points")
    return f"{significant(change / before * 100, 2)}%"


def _indicator_rows(report: Subject) -> Iterator[list[str | Cell]]:
    rows = report.result["indicators"]
    for group, members in groupby(rows, lambda row: row.get("group_name") or GROUPS[row["group"]]):
        yield [Cell(report.pick(group), "group")]
        for row in members:
            yield [
                report.pick(row["name"]),
                unit_of(row["unit"]),
                limit_of(row, report.lang) + ("*" if row["trace"]["limit_source"] else ""),
                value_of(row, report.lang),
                _status(report, row["status"]),
                row["display"]["base_value"] or DASH,
                _change(report, row),
            ]


def _indicators(report: Subject) -> None:
    say, rows = report.say, report.result["indicators"]
    report.heading(2, say("评价指标", "Indicators"))
    number = report.spec.report.indicator_table
    longest = max(len(row["display"]["value"] or "") for row in rows)
    counted = tally(report, [row["status"] for row in rows])
    has_advisory = not all(row.get("binding", True) for row in rows)
    report.paragraph(
        say(
            f"指标共 {len(rows)} 项：{counted}。判定使用未修约的全值，表中数值仅为显示而修约。",
            f"Of the {len(rows)} indicators: {counted}. Unrounded values are judged; the table rounds them for display only.",
        ),
        say("鼓励性指标不影响结论。", "Advisory indicators do not bear on the finding.") if has_advisory else "",
    )
    columns = report.columns(
        ("指标", "Indicator", 3.3),
        ("单位", "Unit", 1.05, "center"),
        ("基准值", "Limit", 1.25, "right"),
        ("报告期", "Value", min(2.6, max(1.45, 0.17 * longest)), "right"),
        ("结果", "Result", 1.35, "center"),
        ("基期", "Base year", 1.25, "right"),
        ("变化", "Change", 3.2),
    )
    report.table(
        say(f"评价指标符合性（标准表 {number}）", f"Conformity with the indicators (Table {number} of the standard)"),
        columns,
        _indicator_rows(report),
        every_row=True,
    )
    _indicator_notes(report)


def _indicator_notes(report: Subject) -> None:
    say, rows = report.say, report.result["indicators"]
    for row in rows:
        if source := row["trace"]["limit_source"]:
            report.paragraph(
                say(
                    f"* {row['name']['zh']}采用本厂适用的限值，出处：{source}",
                    f"* {row['name']['en']} is judged by the site's own limit, from: {source}",
                ),
                style="note",
            )
    report.bullets(
        say(f"{row['name']['zh']}的说明：{words}", f"On {row['name']['en']}: {words}")
        for row in rows
        if (words := report.explanations.get(row["id"]))
    )


def _base_period(report: Subject) -> None:
    say, rows, year = report.say, report.result["indicators"], report.result["base_year"]
    explanation = report.explanations.get("base_period")
    report.heading(2, say("报告期比基期改进情况", "Change from the base year"))
    if year is None:
        report.paragraph(say("未提供基期数据。", "No base period was given."))
    names = {trend: [report.pick(row["name"]) for row in rows if row["trend"] == trend] for trend in TRENDS}
    uncompared = [report.pick(row["name"]) for row in rows if row["value"] is not None and row["base_value"] is None]
    if any(names.values()):
        report.paragraph(
            say(f"{report.result['year']} 年与 {year} 年相比：", f"{report.result['year']} against {year}:")
        )
        report.bullets(
            say(
                f"{TRENDS[trend]['zh']} {len(listed)} 项：{report.listed(listed)}。",
                f"{TRENDS[trend]['en']} ({len(listed)}): {report.listed(listed)}.",
            )
            for trend, listed in names.items()
            if listed
        )
    if year and uncompared:
        report.paragraph(
            say(
                f"以下指标没有基期数值：{report.listed(uncompared)}。",
                f"These have no base-year value: {report.listed(uncompared)}.",
            )
        )
    if explanation:
        report.paragraph(say("申请单位的说明：", "The applicant explains:"), explanation)


def _calculations(report: Subject) -> None:
    say, rows = report.say, [row for row in report.result["indicators"] if row["trace"]["inputs"]]
    if not rows:
        return
    report.heading(2, say("计算说明", "Calculations"))
    table = [
        [
            report.pick(row["name"]),
            "\n".join(filter(None, (row["trace"]["clause"], report.pick(row["trace"]["method"]), row["evidence"]))),
            "\n".join(calculation_lines(row, report.lang, report.edition)),
        ]
        for row in rows
    ]
    columns = report.columns(
        ("指标", "Indicator", 1.9),
        ("依据及检测报告", "Clause, method, test report", 2.7),
        ("数据与计算", "Figures and calculation", 5.4),
    )
    report.table(say("各项指标的数据与计算", "How each indicator was found"), columns, table, every_row=True)
    if steps := next((row["trace"]["energy"] for row in rows if row["trace"]["energy"]), None):
        _energy(report, steps)


def _basis(report: Subject, step: EnergyStep) -> str:
    if step["rule"] == "calorific":
        return "GB/T 2589"
    return cited(step["source"] or "", report.lang) or report.say("申请单位的数据", "The applicant's figure")


def _energy(report: Subject, steps: list[EnergyStep]) -> None:
    say = report.say
    energy = [
        [
            report.pick(step["name"]) + (say("（外供）", " (exported)") if step["exported"] else ""),
            step["calculation"],
            _basis(report, step),
            significant(step["kgce"], 6),
        ]
        for step in steps
    ]
    energy.append([say("合计", "Total"), "", "", significant(sum(step["kgce"] for step in steps), 6)])
    columns = report.columns(
        ("能源", "Carrier", 1.8),
        ("折算", "Conversion", 4.2),
        ("系数来源", "Basis", 2.4),
        ("kgce", "kgce", 1.6, "right"),
    )
    report.table(say("能源折标准煤", "Energy in standard coal"), columns, energy)
