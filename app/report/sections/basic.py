"""Basic information: the report, the applicant, the product and the standard."""

from collections.abc import Mapping, Sequence

from app.evaluation.details import DETAILS
from app.presenting.labels import DASH
from app.report.model import Cell
from app.report.sections.subject import Subject


def write(report: Subject) -> None:
    say, spec, result, details = report.say, report.spec, report.result, report.details
    applicant = details.get("applicant") or {}

    def row(holder: Mapping[str, object], path: str, *, demanded: bool = True) -> list[list[str | Cell]]:
        value, label = (
            holder.get(path.rpartition("/")[2]),
            report.pick(spec.report.code if path == "applicant/code" else DETAILS[path]),
        )
        return [[label, str(value or "").strip() or DASH]] if demanded or value else []

    def group(zh: str, en: str) -> list[Cell]:
        return [Cell(say(zh, en), "group")]

    parameters = "\n".join(
        say(f"{name}：{value}", f"{name}: {value}") for name, value in (report.product.get("parameters") or {}).items()
    )
    stored = (result["created_at"] or "")[:10]
    # A report that was issued before it was stored here was not assessed on the day of storing.
    assessed = details.get("assessment_date") or (stored if stored <= (details.get("issue_date") or stored) else "")
    options = {
        variant.id: (variant.name, {option.id: option.name for option in variant.options}) for variant in spec.variants
    }
    rows: list[Sequence[str | Cell]] = [
        group("报告信息", "The report"),
        *(each for path in ("number", "author", "reviewer", "issue_date") for each in row(details, path)),
        *row({"assessment_date": assessed}, "assessment_date", demanded=False),
        [say("报告期", "Reporting year"), str(result["year"])],
        *([[say("基期", "Base year"), str(result["base_year"])]] if result["base_year"] else []),
        group("申请者信息", "The applicant"),
        *(each for field in ("name", "code", "address", "contact") for each in row(applicant, f"applicant/{field}")),
        *row(applicant, "applicant/phone", demanded=not applicant.get("email")),
        *row(applicant, "applicant/email", demanded=False),
        group("评估对象信息", "The product"),
        [report.pick(DETAILS["product/name"]), report.product_name],
        *(
            [report.pick(options[name][0]), report.pick(options[name][1][option])]
            for name, option in result["variant"].items()
        ),
        *(
            each
            for field in ("model", "manufacturer", "site", "kinds", "packaging")
            for each in row(report.product, f"product/{field}", demanded=field in spec.report.product_details)
        ),
        *(row({"parameters": parameters}, "product/parameters") if spec.report.parameters else ()),
        group("采用的标准", "The standard"),
        [say("标准名称", "Title"), report.pick(spec.title)],
        [say("标准编号", "Designation"), result["designation"]],
        [say("适用范围", "Scope"), report.pick(spec.scope)],
    ]
    report.clause_heading(1, spec.report.headings.basic)
    report.table(
        report.pick(spec.report.headings.basic.name),
        report.columns(("项目", "Item", 1), ("内容", "Details", 2.8)),
        rows,
        every_row=True,
    )
    if profile := (applicant.get("profile") or "").strip():
        report.heading(2, say("企业简介", "The company"))
        report.paragraph(profile)
    process, (steps, ordered) = (report.product.get("process") or "").strip(), report.steps
    if process or ordered:
        report.heading(2, say("生产工艺", "The process"))
    if process:
        report.paragraph(process)
    if ordered:
        report.paragraph(say(f"主要工序依次为：{'、'.join(steps)}。", f"The steps, in order: {', '.join(steps)}."))
