"""The applicant's declaration, with room for signatures and the seal."""

from app.report.model import Heading
from app.report.sections.subject import Subject

_BLANK = "_" * 24


def write(report: Subject) -> None:
    say, result = report.say, report.result
    company = report.company or say("本单位", "The applicant")
    report.blocks.append(Heading(1, "", say("申请单位声明", "The applicant's declaration"), new_page=True))
    report.paragraph(
        say(
            f"{company}依据 {result['designation']}，对 {result['year']} 年生产的{report.product_name}进行了自我评价，并声明：",
            f"{company} has assessed the {report.product_name} that it made in {result['year']} under {result['designation']}, and declares:",
        )
    )
    report.bullets(
        [
            say(
                "本报告所用的现场数据、对基本要求的陈述及所附材料真实、准确，原始记录可供查验。",
                "The site data, the statements on the basic requirements and the attached material are true and accurate, and the records behind them can be inspected.",
            ),
            say(
                "评价所作的假设及其局限性已在本报告中说明。",
                "The assessment's assumptions and limitations are set out in this report.",
            ),
            say("本单位对本报告的内容负责。", "The applicant is responsible for the content of this report."),
        ]
    )
    for zh, en in (
        ("编制人（签字）", "Author (signature)"),
        ("审核人（签字）", "Reviewer (signature)"),
        ("法定代表人或授权代表（签字）", "Legal or authorised representative (signature)"),
        ("申请单位（盖章）", "Applicant (seal)"),
    ):
        report.paragraph(say(f"{zh}：{_BLANK}", f"{en}: {_BLANK}"), style="signature")
    report.paragraph(say("日期：________ 年 ____ 月 ____ 日", f"Date: {_BLANK}"), style="signature")
