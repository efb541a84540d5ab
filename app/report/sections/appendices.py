"""What a reader needs to check the finding: how the text was read, what was assumed or explained, and the record."""

import re

from app.editions.edition import holds
from app.editions.spec import Ruling
from app.errors import Remark
from app.presenting.indicator_rows import DOUBT_TITLES, doubt_rows
from app.report.sections.subject import Subject
from app.report.wording import stated

_ELSEWHERE = frozenset(
    {"ruling", "evidence_missing", "future_year", "foreign_data", "unlinked", "pass_withheld"}
    | {"zero_denominator", "detection_limit", "site_limit_needed"}
)
"""Notices whose matter has a place of its own in the report."""
_OF_THE_POSTING = frozenset({"placeholder", "not_read", "not_carried_over", "supersedes_other", "no_uncertainty"})
"""Notices about how the data was entered, which say nothing of the product."""


def write(report: Subject) -> None:
    say = report.say
    rulings, assumptions = _rulings(report), _assumptions(report)
    doubts = [
        [about, report.named(stated(doubt, report.lang)), explanation]
        for about, doubt, explanation in doubt_rows(report.result, report.lang)
    ]
    report.appendix(say("判定依据、假设与说明", "Readings, assumptions and explanations"))
    if not (rulings or assumptions or doubts):
        report.paragraph(say("本次评价没有需要说明的事项。", "This assessment rests on none."))
    report.table(
        say("对标准文本的理解", "How the text was read"),
        report.columns(
            ("条款", "Clause", 0.9, "center"), ("涉及的指标", "Indicators", 2.6), ("本报告的理解", "Reading", 6.5)
        ),
        rulings,
    )
    report.table(
        say("计算中的假设与处理", "What was assumed or noted in calculating"),
        report.columns(("对象", "About", 2.6), ("说明", "Statement", 7.4)),
        assumptions,
    )
    columns = report.titled(DOUBT_TITLES, 1.6, 4, 3)
    report.table(say("数据核对中的疑点及说明", "Doubts raised in checking the data"), columns, doubts)
    _record(report)


def _rulings(report: Subject) -> list[list[str]]:
    rows = [row for row in report.result["indicators"] if row["status"] != "not_applicable"]
    given = {each["id"] for row in rows for each in row["trace"]["inputs"] if each["value"] and each["id"] != row["id"]}
    given |= {row["id"] for row in rows if row["trace"]["limit_source"]}

    def about(ruling: Ruling) -> str:
        if ruling.only_with and given.isdisjoint(ruling.only_with):
            return ""
        if ruling.indicators:
            return report.listed(report.pick(row["name"]) for row in rows if ruling.id in row["trace"]["rulings"])
        if not holds(ruling.when, report.result["variant"]):
            return ""
        if ruling.clause in report.edition.clauses:
            return report.say(f"基本要求 {ruling.clause}", f"Requirement {ruling.clause}")
        return report.say("全部", "All")

    return [
        [each.clause, names, words]
        for each in report.spec.rulings
        if (names := about(each)) and (words := stated(report.pick(each.text), report.lang))
    ]


def _is_printed(report: Subject, notice: Remark) -> bool:
    code, path = notice["code"], notice["path"]
    if code == "old_data":  # The age of data sets is under data quality.
        return path.endswith(("/year", "/period"))
    if code == "unused_field":
        return path == "/inventory/province"
    if code == "pass_released":
        return not report.result.get("doubts")
    return code not in _ELSEWHERE and code not in _OF_THE_POSTING


def _assumptions(report: Subject) -> list[list[str]]:
    """One row for each statement, naming all that it is about."""
    found: dict[str, dict[str, None]] = {}
    for notice in report.result["notices"]:
        if _is_printed(report, notice) and (words := stated(report.pick(notice["message"]), report.lang)):
            found.setdefault(report.named(words), {})[_about(report, notice)] = None
    return [[report.listed(names), words] for words, names in found.items()]


def _about(report: Subject, notice: Remark) -> str:
    say, path, rows = report.say, notice["path"], report.result["indicators"]
    if notice["code"] == "other_year":
        return say("其他年度的数据", "Another year's data")
    if found := re.match(r"/inventory/(lines|datasets)/([0-9]+)", path):
        index, datasets = int(found[2]), report.inventory.get("datasets") or []
        if found[1] == "lines" and index < len(report.lines):
            return report.line_name(index)
        if found[1] == "datasets" and index < len(datasets) and datasets[index]["id"] in report.dataset_names:
            return report.dataset_names[datasets[index]["id"]]
    names = {f"/{part}/{row['id']}": row["name"] for row in rows for part in ("indicators", "site_limits")}
    names |= {f"/figures/{each.id}": each.name for each in report.spec.figures}
    names |= {f"/variant/{each.id}": each.name for each in report.spec.variants}
    names |= {step["path"]: step["name"] for row in rows for step in row["trace"]["energy"]}
    if name := names.get("/".join(path.split("/")[:3])):
        return report.pick(name)
    return {
        "inventory": say("生命周期清单", "The inventory"),
        "energy": say("能源消耗", "Energy use"),
        "base_period": say("基期", "The base year"),
    }.get([*path.split("/"), ""][1], say("本次评价", "This assessment"))


def _record(report: Subject) -> None:
    say, result = report.say, report.result
    report.appendix(say("追溯信息", "Traceability"))
    identity = [
        (say("评价编号", "Assessment id"), result["id"] or say("未保存（试算）", "Not stored (a dry run)")),
        (say("保存时间（UTC）", "Stored at (UTC)"), (result["created_at"] or "")[:19].replace("T", " ")),
        (say("所取代的评价", "Supersedes"), result["supersedes"]),
        (say("台账产品", "Ledger product"), result["product"]["key"] if result["product"] else None),
        (say("标准版本", "Edition"), result["designation"]),
        (say("版本摘要 SHA-256", "Edition digest, SHA-256"), result["edition_digest"]),
    ]
    report.table(
        say("评价记录", "The record"),
        report.columns(("项目", "Item", 1), ("内容", "Details", 3.2)),
        [[label, value] for label, value in identity if value],
    )
    report.table(
        say("附件的校验值", "Checksums of the attached files"),
        report.columns(("文件", "File", 1), ("SHA-256", "SHA-256", 1)),
        ([each["filename"], f"{each['sha256'][:32]}\n{each['sha256'][32:]}"] for each in report.attachments.values()),
    )
