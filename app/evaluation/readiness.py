"""What keeps a report a draft: all that the verdict lacks, and then what the edition's report clause demands besides."""

from collections.abc import Container, Iterator, Mapping

from app.editions.edition import Edition
from app.errors import Remark, pointer, remark
from app.evaluation.details import DETAILS, is_valid_code
from app.evaluation.verdict import BASE_PERIOD
from app.language.bilingual import Language, Text, joined, quoted, text
from app.language.placeholders import says_something
from app.schemas.request import AssessRequest, ReportDetails
from app.schemas.result import Assessment

_ASKING = text("报告尚缺：{}。", "The report still needs: {}.")


def settle(result: Assessment, edition: Edition, request: AssessRequest, at_hand: Container[str] | None = None) -> None:
    """Gives a result its `report_needs` and `report_ready`. With no `at_hand`, every cited file is there."""
    needs = report_needs(result, edition, request)
    if at_hand is not None:
        needs += _absent_files(request.get("report") or {}, at_hand)
    result["report_ready"], result["report_needs"] = not needs, needs


def report_needs(result: Assessment, edition: Edition, request: AssessRequest) -> list[Remark]:
    details = request.get("report") or {}
    outside = counts(result, (request.get("lca_report") or {"reference": ""})["reference"])
    return [
        *result["missing"],
        *_details(edition, details, outside=outside),
        *_of_rows(result, edition, request),
        *_annexes(result, edition, request),
        *(
            _need("future_year", "/year", text("已经到来的报告年", "A reporting year that is not in the future"))
            for notice in result["notices"]
            if notice["code"] == "future_year"
        ),
    ]


def _absent_files(details: ReportDetails, at_hand: Container[str]) -> Iterator[Remark]:
    """Only a report that is written with no server can cite a file that is not there."""
    for index, citation in enumerate(details.get("attachments") or ()):
        if citation["id"] not in at_hand:
            name = quoted(title) if (title := citation.get("title")) else index + 1
            what = text(f"所引附件 {name} 的文件", f"The file of the cited attachment {name}")
            yield _need("unknown_attachment", f"/report/attachments/{index}/id", what)


def counts(result: Assessment, words: str, *, of_absence: bool = False) -> bool:
    """The first rules took any text, and their reports say what their results rest on."""
    return says_something(words, of_absence=of_absence) if "rules_version" in result else bool(words.strip())


def thing(need: Remark, lang: Language) -> str:
    """What one of the report clause's needs asks for, as a noun."""
    before, after = _ASKING[lang].split("{}")
    return need["message"][lang].removeprefix(before).removesuffix(after)


def _need(code: str, path: str, what: Text) -> Remark:
    return remark(code, path, _ASKING["zh"].format(what["zh"]), _ASKING["en"].format(what["en"]))


def _is_given(value: object) -> bool:
    return bool(value.strip() if isinstance(value, str) else value)


def _details(edition: Edition, details: ReportDetails, *, outside: bool) -> Iterator[Remark]:
    clause, applicant = edition.spec.report, details.get("applicant") or {}
    product = [
        *clause.product_details,
        *(() if outside else ("function", "composition")),
        *(("parameters",) if clause.parameters or not outside else ()),
    ]
    phone = () if _is_given(applicant.get("email")) else ("phone",)
    demanded: list[tuple[str, Mapping[str, object], list[str]]] = [
        ("", details, ["number", "author", "reviewer", "issue_date"]),
        ("applicant/", applicant, ["name", "code", "address", "contact", *phone]),
        ("product/", details.get("product") or {}, product),
    ]
    for base, holder, fields in demanded:
        for field in fields:
            if not _is_given(holder.get(field)):
                label = clause.code if field == "code" else DETAILS[base + field]
                yield _need("detail_missing", f"/report/{base}{field}", label)
    if (code := (applicant.get("code") or "").strip()) and not is_valid_code(code):
        what = text("校验位正确的单位代码", "A code with the right check digit")
        yield _need("bad_check_digit", "/report/applicant/code", what)


def _of_rows(result: Assessment, edition: Edition, request: AssessRequest) -> Iterator[Remark]:
    rows = result["indicators"]
    for row in rows:
        if row["status"] != "not_applicable" and edition.indicators[row["id"]].test_report and not row["evidence"]:
            what = text(f"{row['name']['zh']}的检测报告编号", f"The test report number for {row['name']['en']}")
            yield _need("evidence_missing", pointer("/evidence", row["id"]), what)
    uncompared = [row["name"] for row in rows if row["value"] is not None and row["base_value"] is None]
    explained = counts(result, (request.get("explanations") or {}).get(BASE_PERIOD) or "", of_absence=True)
    if uncompared and not explained and all(each["code"] != "base_period_missing" for each in result["missing"]):
        names = joined(uncompared)
        what = text(
            f"{names['zh']}的基期数值，或没有基期数值的说明",
            f"Base-year values, or why there are none, for {names['en']}",
        )
        yield _need("base_values_missing", "/base_period", what)


def annexes_made(result: Assessment, request: AssessRequest) -> set[str]:
    """Those that the report makes from the inventory."""
    derived = result["lca"].get("derived", []) if result["lca"] else []
    lines = [*((request.get("inventory") or {}).get("lines") or ()), *derived]
    if any(line["kind"] == "material" for line in lines):
        return {"materials", "data_collection"}
    return {"data_collection"} if lines else set()


def _annexes(result: Assessment, edition: Edition, request: AssessRequest) -> Iterator[Remark]:
    cited = {each["annex"] for each in (request.get("report") or {}).get("attachments") or ()}
    supplied = {"other", *cited, *annexes_made(result, request)}
    for annex in edition.spec.report.annexes:
        if annex.id not in supplied:
            what = text(f"附件《{annex.name['zh']}》", f"The annex “{annex.name['en']}”")
            yield _need("annex_missing", "/report/attachments", what)
