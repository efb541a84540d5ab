"""The cover, whether the assessment still stands, what a draft lacks, and the summary, which is known only once the rest is written."""

from app.presenting.labels import DASH, VERDICTS
from app.presenting.xml_text import clean
from app.report.model import Document, Heading
from app.report.sections import summary
from app.report.sections.subject import Subject
from app.speaking.speaker import Speaker, datasets_of


def finish(report: Subject) -> Document:
    say, result, details = report.say, report.result, report.details
    chapters, report.blocks = report.blocks, []
    _standing(report)
    if report.needs:
        _todos(report)
    summary.write(report)
    finding = report.pick(VERDICTS[result["verdict"]])
    mark = say("草稿", "DRAFT") if report.needs else None
    if "withdrawn" in result:
        finding, mark = say(f"已撤回（原结论：{finding}）", f"Withdrawn (was: {finding})"), say("已撤回", "WITHDRAWN")
    cover = [
        (say("申请单位", "Applicant"), report.company),
        (say("报告编号", "Report number"), details.get("number")),
        (say("报告期", "Reporting year"), str(result["year"])),
        (say("编制", "Author"), details.get("author")),
        (say("审核", "Reviewer"), details.get("reviewer")),
        (say("发布日期", "Date of issue"), details.get("issue_date")),
        (say("自评结论", "Finding"), finding),
    ]
    title = say("绿色设计产品自评价报告", "Green-Design Product Self-Assessment Report")
    number = " ".join((details.get("number") or "").split())[:30]
    return Document(
        lang=report.lang,
        title=title,
        subtitle=clean(report.product_name),
        standard=f"{result['designation']}\n{report.pick(report.spec.title)}",
        cover=[(label, clean(value or DASH)) for label, value in cover],
        disclaimer=say(
            "本报告是申请单位依据自报数据所作的自我评价，不是认证证书。",
            "This is the applicant's self-assessment from its own figures. It is not a certificate.",
        ),
        draft=mark,
        running_head=clean(f"{title}\u2003{number}".strip()),
        contents=say("目录", "Contents"),
        front=report.blocks,
        blocks=chapters,
    )


def _standing(report: Subject) -> None:
    """Nothing, if the assessment still stands."""
    say, result = report.say, report.result
    if withdrawal := result.get("withdrawn"):
        when, reason = withdrawal["at"][:16].replace("T", " "), withdrawal["reason"]
        report.paragraph(
            say(
                f"本评价已于 {when}（UTC）撤回，其结论不再有效。撤回原因：{reason}",
                f"This assessment was withdrawn on {when} UTC, and its finding no longer stands. The reason: {reason}",
            ),
            style="fail",
        )
    if result["superseded_by"]:
        report.paragraph(
            say(
                f"本评价已被评价 {result['superseded_by']} 取代。",
                f"This assessment is superseded by assessment {result['superseded_by']}.",
            ),
            style="fail",
        )


def _todos(report: Subject) -> None:
    say, clause = report.say, report.spec.report.clause
    report.blocks.append(Heading(1, "", say("待补充事项", "What is still lacking")))
    report.paragraph(
        say(
            f"下列内容是判定或标准 {clause} 所要求的，尚未提供。补齐之前，本报告为草稿。",
            f"The verdict or clause {clause} demands the following, and it has not been supplied. Until it is, this report is a draft.",
        ),
        style="missing",
    )
    speaker = Speaker(report.edition, report.request, report.lang, names=datasets_of(report.result))
    items = []
    for todo in speaker.todos(report.needs):
        places = say("；", "; ").join(item.label for item in todo.items if item.label)
        items.append("\n".join(filter(None, (todo.message, places))))
    report.bullets(items)
