"""The conclusion, and all that a reader needs to check it."""

from typing import Literal

from app.editions.edition import holds
from app.quantities.display import significant
from app.report.model import Cell, Column
from app.report.sections.conformity import tally
from app.report.sections.subject import Subject
from app.showing import DOUBT_TITLES, completeness, doubt_rows
from app.words import CONDITIONS, STATUSES, VERDICTS

_TONES: dict[str, Literal["pass", "fail", "missing"]] = {"green": "pass", "not_green": "fail", "incomplete": "missing"}


def write(report: Subject) -> None:
    say, result = report.say, report.result
    report.clause_heading(1, report.spec.report.headings.conclusion)
    report.heading(2, say("结论", "Finding"))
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
    lca = result["lca"]
    grounds = {
        "requirements": tally(report, [row["status"] for row in result["requirements"] if row["binding"]]),
        "indicators": tally(report, [row["status"] for row in result["indicators"]]),
        "lca_report": report.outside
        or (
            say("见第 3 章", "See chapter 3")
            if result["conditions"]["lca_report"] == "pass"
            else say("见“待补充事项”", "See “What is still lacking”")
        ),
    }
    rows: list[list[str | Cell]] = [
        [report.pick(CONDITIONS[name]), Cell(report.pick(STATUSES[str(status)]), str(status)), grounds[name]]
        for name, status in result["conditions"].items()
    ]
    report.table(
        say("三项条件（标准 4.2.1）", "The three conditions (clause 4.2.1)"),
        report.columns(("条件", "Condition", 2), ("结果", "Result", 1, "center"), ("依据", "Grounds", 4)),
        rows,
    )
    failed = [row["id"] for row in result["requirements"] if row["binding"] and row["status"] == "fail"] + [
        report.pick(row["name"]) for row in result["indicators"] if row["status"] == "fail"
    ]
    if failed:
        report.paragraph(
            say(
                f"须整改的项目：{report.listed(failed)}。所需的改变见改进方案。",
                f"To be put right: {report.listed(failed)}. The improvement plan gives the changes needed.",
            )
        )
    if found := [each for each in (lca["impacts"] if lca else ()) if each["by_line"]]:
        report.paragraph(
            say(
                "每吨产品的生命周期评价结果，以及改进时应首先考虑的清单行：",
                "The life-cycle results per tonne, each with the line to look at first for improvement:",
            )
        )
        report.bullets(
            say("{}：{} {}；{}", "{}: {} {}; {}").format(
                report.pick(each["name"]),
                significant(each["total"]),
                each["unit"],
                report.line_name(max(each["by_line"], key=lambda line: line["value"])["line"]),
            )
            for each in found
        )
    if lca and (sentence := completeness(lca, report.lang)):
        report.paragraph(sentence)
    report.paragraph(
        say(
            "本报告是自我评价，所用数据未经第三方核实；它不是认证证书，也不授予任何标识。",
            "This is a self-assessment from figures that no third party has verified. It is not a certificate and confers no label.",
        )
    )
    _readings(report)
    report.heading(2, say("追溯信息", "Traceability"))
    identity = [
        (say("评价编号", "Assessment id"), result["id"] or say("未保存（试算）", "Not stored (a dry run)")),
        (say("保存时间", "Stored at"), result["created_at"]),
        (say("所取代的评价", "Supersedes"), result["supersedes"]),
        (say("台账产品", "Ledger product"), result["product"]["key"] if result["product"] else None),
        (say("标准版本", "Edition"), f"{result['standard']} {result['edition']}"),
        (say("版本摘要 SHA-256", "Edition digest, SHA-256"), result["edition_digest"]),
    ]
    report.table(
        say("评价记录", "The record"),
        report.columns(("项目", "Item", 1), ("内容", "Details", 3.2)),
        [[label, value] for label, value in identity if value],
    )


def _readings(report: Subject) -> None:
    say, result = report.say, report.result
    touched = {
        ruling
        for row in result["indicators"]
        if row["status"] != "not_applicable"
        for ruling in row["trace"]["rulings"]
    }
    rulings = [
        each
        for each in report.spec.rulings
        if each.id in touched or (not each.indicators and holds(each.when, result["variant"]))
    ]
    if rulings:
        report.heading(2, say("对标准文本的理解", "How the text was read"))
        report.bullets(
            say(f"{each.clause}：{each.text['zh']}", f"{each.clause}: {each.text['en']}") for each in rulings
        )
    if doubts := doubt_rows(result, report.lang):
        report.heading(2, say("疑点及说明", "Doubts and their explanations"))
        columns = [Column(report.pick(title), width) for title, width in zip(DOUBT_TITLES, (1.6, 4, 3), strict=True)]
        report.table(say("数据核对中的疑点", "Doubts raised in checking the data"), columns, doubts)
    notices = []
    for notice in result["notices"]:
        steps = notice["path"].split("/")
        line = (
            report.line_name(int(steps[3])) + say("：", ": ")
            if steps[1:3] == ["inventory", "lines"] and len(steps) > 3
            else ""
        )
        if notice["code"] == "future_year":
            report.lacks.append((say("已经到来的报告年", "A reporting year that is not in the future"), notice["path"]))
        if notice["code"] not in ("ruling", "pass_released" if doubts else ""):
            notices.append(line + report.pick(notice["message"]))
    if notices:
        report.heading(2, say("提示", "Notices"))
        report.bullets(notices)
