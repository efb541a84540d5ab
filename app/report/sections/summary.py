"""The whole assessment on one page."""

from app.presenting.labels import CONDITIONS, DASH, TRENDS
from app.presenting.life_cycle import completeness, per_unit_caption
from app.report.model import Cell, Heading
from app.report.sections import conclusion
from app.report.sections.subject import Subject

_IMPROVEMENTS, _CHARACTERS = 4, 130


def _short(words: str, most: int = _CHARACTERS) -> str:
    words = " ".join(words.split())
    return words if len(words) <= most else f"{words[:most]}…"


def write(report: Subject) -> None:
    say, result, lca = report.say, report.result, report.result["lca"]
    report.blocks.append(Heading(1, "", say("摘要", "Summary"), new_page=bool(report.needs)))
    conclusion.finding(report)
    trends = [row["trend"] for row in result["indicators"]]
    changes = say("，", ", ").join(
        say(f"{name['zh']} {count} 项", f"{count} {name['en'].lower()}")
        for trend, name in TRENDS.items()
        if (count := sum(each == trend for each in trends))
    )
    rows: list[list[str | Cell]] = [
        [say("申请单位", "Applicant"), _short(report.company) or DASH],
        [say("评价对象", "Product"), _short(_product(report))],
        [say("评价依据", "Standard"), f"{result['designation']} {report.pick(report.spec.title)}"],
        [say("报告期", "Reporting year"), str(result["year"])],
    ]
    for name, (_, status, grounds) in zip(result["conditions"], conclusion.conditions(report), strict=True):
        assert isinstance(status, Cell)
        words = (
            say(f"{status.text}（{grounds}）", f"{status.text} ({grounds})") if name == "lca_report" else str(grounds)
        )
        rows.append([report.pick(CONDITIONS[name]), Cell(_short(words), status.tone)])
    if names := conclusion.failed(report):
        rows.append([say("不符合的项目", "Not met"), _short(report.listed(names))])
    if changes:
        rows.append([say(f"指标与 {result['base_year']} 年相比", f"Indicators against {result['base_year']}"), changes])
    unit = result.get("functional_unit")
    if lca and unit:
        rows.append([Cell(per_unit_caption(unit, report.lang), "group")])
        rows += [[report.pick(each["name"]), conclusion.total_per_unit(report, each, unit)] for each in lca["impacts"]]
    if lca:
        rows.append([Cell(say("每吨产品的生命周期评价结果", "Life-cycle results per tonne of product"), "group")])
        rows += [[report.pick(each["name"]), conclusion.total(report, each)] for each in lca["impacts"]]
    report.table("", report.columns(("项目", "Item", 1), ("内容", "Details", 2.8)), rows, every_row=True)
    if lca and (sentence := completeness(lca, report.lang)):
        report.paragraph(_short(report.named(sentence), 4 * _CHARACTERS), style="note")
    if report.improvements:
        report.paragraph(say("主要改进措施：", "The main improvements:"))
        report.bullets(map(_short, report.improvements[:_IMPROVEMENTS]))
    report.paragraph(
        say(
            "完整的改进方案和本次评价的局限性见第 4 章。",
            "Chapter 4 has all the improvements and the limitations.",
        ),
        style="note",
    )


def _product(report: Subject) -> str:
    model = (report.product.get("model") or "").strip()
    return report.product_name if model in report.product_name else f"{report.product_name} {model}"
