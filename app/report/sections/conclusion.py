"""The conclusion: conformity, life-cycle results, improvements, the finding and its limitations."""

from collections.abc import Iterator
from typing import Literal

from app.presenting.labels import CONDITIONS, DASH, NOT_COVERED, STATUSES, VERDICTS
from app.presenting.life_cycle import completeness, largest_line
from app.quantities.display import significant
from app.report.model import Cell
from app.report.sections.conformity import tally
from app.report.sections.subject import Subject
from app.schemas.lca import Impact, Lca
from app.schemas.result import PerUnit

_TONES: dict[str, Literal["pass", "fail", "missing"]] = {"green": "pass", "not_green": "fail", "incomplete": "missing"}


def write(report: Subject) -> None:
    say, lca = report.say, report.result["lca"]
    report.clause_heading(1, report.spec.report.headings.conclusion)
    report.heading(2, say("符合性结论", "Conformity"))
    report.table(
        say("绿色设计产品的三项条件", "The three conditions of a green-design product"),
        report.columns(("条件", "Condition", 2), ("结果", "Result", 1, "center"), ("依据", "Grounds", 4)),
        conditions(report),
    )
    if names := report.listed(failed(report)):
        report.paragraph(say(f"不符合的项目：{names}。", f"Not met: {names}."))
    report.heading(2, say("生命周期评价结果", "Life-cycle results"))
    if lca:
        _totals(report, lca)
    elif report.outside:
        report.paragraph(say(f"结果见报告“{report.outside}”。", f"They are in the report “{report.outside}”."))
    else:
        report.paragraph(say("尚无生命周期评价结果。", "There are none yet."))
    report.heading(2, say("改进方案", "Improvements"))
    report.bullets(report.improvements)
    if not report.improvements:
        report.paragraph(say("本次评价未提出改进措施。", "This assessment proposes none."))
    report.heading(2, say("初步判断", "Finding"))
    finding(report)
    report.heading(2, say("局限性", "Limitations"))
    report.bullets(filter(None, _limitations(report)))


def finding(report: Subject) -> None:
    say, result = report.say, report.result
    verdict = report.pick(VERDICTS[result["verdict"]])
    if withdrawn := "withdrawn" in result:
        report.paragraph(
            say(
                "本评价已撤回，以下结论不再有效。",
                "This assessment is withdrawn, and the finding below no longer stands.",
            ),
            style="fail",
        )
    report.paragraph(
        say(
            f"依据 {result['designation']}，对 {result['year']} 年{report.product_name}的初步判断为：{verdict}。",
            f"The preliminary finding on {report.product_name} for {result['year']}, under {result['designation']}: {verdict}.",
        ),
        style="body" if withdrawn else _TONES[result["verdict"]],
    )


def conditions(report: Subject) -> list[list[str | Cell]]:
    say, result = report.say, report.result
    is_whole = result["conditions"]["lca_report"] == "pass"
    own_report = say("见第 3 章", "See chapter 3") if is_whole else say("见“待补充事项”", "See “What is still lacking”")
    grounds = {
        "requirements": tally(report, [row["status"] for row in result["requirements"] if row["binding"]]),
        "indicators": tally(report, [row["status"] for row in result["indicators"] if row.get("binding", True)]),
        "lca_report": report.outside or own_report,
    }
    return [
        [report.pick(CONDITIONS[name]), Cell(report.pick(STATUSES[str(status)]), str(status)), grounds[name]]
        for name, status in result["conditions"].items()
    ]


def failed(report: Subject) -> list[str]:
    return [
        report.say(f"基本要求 {row['id']}", f"Requirement {row['id']}")
        for row in report.result["requirements"]
        if row["binding"] and row["status"] == "fail"
    ] + [
        report.pick(row["name"])
        for row in report.result["indicators"]
        if row["status"] == "fail" and row.get("binding", True)
    ]


def total(report: Subject, impact: Impact) -> str:
    return _amount(report, impact["total"] if impact["by_flow"] else None, impact)


def total_per_unit(report: Subject, impact: Impact, unit: PerUnit) -> str:
    return _amount(report, unit["impacts"][impact["id"]], impact)


def _amount(report: Subject, value: float | None, impact: Impact) -> str:
    return report.pick(NOT_COVERED) if value is None else f"{significant(value)} {impact['unit']}"


def _totals(report: Subject, lca: Lca) -> None:
    columns = report.columns(
        ("影响类型", "Category", 2.4),
        ("每吨产品", "Per tonne of product", 2.8, "right"),
        ("最大的来源", "Largest source", 3),
    )
    rows = [[report.pick(each["name"]), total(report, each), _largest(report, each)] for each in lca["impacts"]]
    if unit := report.result.get("functional_unit"):
        name = report.pick(unit["name"])
        columns[1:1] = report.columns((f"每功能单位（{name}）", f"Per functional unit ({name})", 2.8, "right"))
        for row, impact in zip(rows, lca["impacts"], strict=True):
            row.insert(1, total_per_unit(report, impact, unit))
    report.table(report.say("各类影响的合计", "The totals"), columns, rows)


def _largest(report: Subject, impact: Impact) -> str:
    line = largest_line(impact)
    return DASH if line is None else report.line_name(line)


def _limitations(report: Subject) -> Iterator[str]:
    say, result, lca = report.say, report.result, report.result["lca"]
    yield say(
        "本报告是自我评价，所用数据未经第三方核实；它不是认证证书，也不授予任何标识。",
        "This is a self-assessment from figures that no third party has verified. It is not a certificate and confers no label.",
    )
    if report.outside:
        yield say(
            "另行编制的生命周期评价报告未在本次评价中核对。",
            "The separate life-cycle report was not checked in this assessment.",
        )
    if lifted := sum(bool(each["explanation"]) for each in result.get("doubts", ())):
        yield say(
            f"数据核对中有 {lifted} 处疑点依据申请单位的说明解除，见附录 A。",
            f"The applicant's explanations lifted {lifted} of the doubts raised in checking the data; see Appendix A.",
        )
    if lca:
        names = report.listed(report.pick(each["name"]) for each in lca["impacts"])
        yield say(
            f"生命周期评价只涉及标准规定的影响类型（{names}），其结果不宜用于与其他企业的产品比较。",
            f"The life-cycle results cover only the standard's categories ({names}), and are no basis for comparing with other companies' products.",
        )
        yield report.named(completeness(lca, report.lang))
        if any(each.get("screening_share") for each in lca["impacts"]):
            yield say(
                "部分结果依据筛查级背景数据，其比例见“数据来源与数据质量”。",
                "Part of the results rests on screening data; “Data sources and quality” gives the shares.",
            )
        if any(each["code"] == "known_fault" for each in result["notices"]):
            yield say(
                "特征化因子按标准原文采用，其中存疑之处见附录 A。",
                "The factors are used as the standard prints them. Appendix A names those that are in doubt.",
            )
        if not lca.get("uncertainty"):
            yield say("未对结果作定量的不确定度分析。", "The uncertainty of the results was not quantified.")
    yield (report.details.get("limitations") or "").strip()
