"""Basic information: the report, the applicant, the product and the standard."""

from collections.abc import Iterator, Sequence

from app.evaluation.details import DETAILS
from app.language.bilingual import Text
from app.presenting.labels import DASH
from app.report.model import Cell
from app.report.sections.subject import Subject

_Rows = Iterator[Sequence[str | Cell]]


def write(report: Subject) -> None:
    say, heading = report.say, report.spec.report.headings.basic
    applicant = report.details.get("applicant") or {}
    report.clause_heading(1, heading)
    report.table(
        report.pick(heading.name),
        report.columns(("项目", "Item", 1), ("内容", "Details", 2.8)),
        [*_of_the_report(report), *_of_the_applicant(report), *_of_the_product(report), *_of_the_standard(report)],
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


def _row(report: Subject, label: Text, value: object, *, demanded: bool = True) -> _Rows:
    if demanded or value:
        yield [report.pick(label), str(value or "").strip() or DASH]


def _assessed_on(report: Subject) -> str:
    """A report that was issued before it was stored here was not assessed on the day of storing."""
    if given := report.details.get("assessment_date"):
        return given
    stored, issued = (report.result["created_at"] or "")[:10], report.details.get("issue_date")
    return "" if issued and issued < stored else stored


def _of_the_report(report: Subject) -> _Rows:
    say, result = report.say, report.result
    yield [Cell(say("报告信息", "The report"), "group")]
    for field in ("number", "author", "reviewer", "issue_date"):
        yield from _row(report, DETAILS[field], report.details.get(field))
    yield from _row(report, DETAILS["assessment_date"], _assessed_on(report), demanded=False)
    yield [say("报告期", "Reporting year"), str(result["year"])]
    if result["base_year"]:
        yield [say("基期", "Base year"), str(result["base_year"])]


def _of_the_applicant(report: Subject) -> _Rows:
    applicant = report.details.get("applicant") or {}
    yield [Cell(report.say("申请者信息", "The applicant"), "group")]
    for field in ("name", "code", "address", "contact"):
        label = report.spec.report.code if field == "code" else DETAILS[f"applicant/{field}"]
        yield from _row(report, label, applicant.get(field))
    yield from _row(report, DETAILS["applicant/phone"], applicant.get("phone"), demanded=not applicant.get("email"))
    yield from _row(report, DETAILS["applicant/email"], applicant.get("email"), demanded=False)


def _of_the_product(report: Subject) -> _Rows:
    say, clause, product = report.say, report.spec.report, report.product
    variants = {variant.id: variant for variant in report.spec.variants}
    yield [Cell(say("评估对象信息", "The product"), "group")]
    yield [report.pick(DETAILS["product/name"]), report.product_name]
    for name, chosen in report.result["variant"].items():
        option = next(each for each in variants[name].options if each.id == chosen)
        yield [report.pick(variants[name].name), report.pick(option.name)]
    for field in ("model", "manufacturer", "site", "kinds", "packaging"):
        yield from _row(
            report, DETAILS[f"product/{field}"], product.get(field), demanded=field in clause.product_details
        )
    if clause.parameters:
        lines = (
            say(f"{name}：{value}", f"{name}: {value}") for name, value in (product.get("parameters") or {}).items()
        )
        yield from _row(report, DETAILS["product/parameters"], "\n".join(lines))


def _of_the_standard(report: Subject) -> _Rows:
    say = report.say
    yield [Cell(say("采用的标准", "The standard"), "group")]
    yield [say("标准名称", "Title"), report.pick(report.spec.title)]
    yield [say("标准编号", "Designation"), report.result["designation"]]
    yield [say("适用范围", "Scope"), report.pick(report.spec.scope)]
