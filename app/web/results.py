"""The pages that show stored assessments, their downloads, answering their to-dos, and withdrawing one."""

from collections.abc import Mapping
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, Depends, Request, Response

from app import limits
from app.api import assessments as routes
from app.api.assessments import ReportTurn
from app.api.inputs import Key, Service, Word
from app.documents import jsonio
from app.editions.edition import Edition
from app.errors import Faults, Invalid, TooLarge
from app.intake.files import Intake
from app.language.bilingual import Text
from app.presenting.life_cycle import line_names
from app.report.source import Format
from app.schemas.result import Assessment
from app.services.assessments import assessing, overview, stored_assessments, withdrawal
from app.services.assessments.submissions import Submission
from app.services.background import datasets
from app.services.context import Caller, Context
from app.services.ledger import whole_requests
from app.services.spreadsheets import Kind
from app.speaking.speaker import Speaker, datasets_of
from app.web.answers import Asking, answered, put
from app.web.charts import bar
from app.web.naming import DatasetNames
from app.web.pages import PREFIX, address, go_to, language, page
from app.web.session import Form, Visitor
from app.web.submitting import MENDABLE, attached, to_correct

router = APIRouter(prefix=f"{PREFIX}/assessments")
_PAGE = 30


def standard_names(context: Context) -> dict[str, Text]:
    return {name: edition.spec.name for (name, _), edition in context.catalogue.editions.items()}


def _asking(
    request: Request, context: Context, caller: Caller, result: Assessment, edition: Edition, posted: Mapping[str, Any]
) -> Asking:
    gaps = result["lca"]["gaps"] if result["lca"] else []
    suggested = {name for gap in gaps for name in gap.get("suggestions", ())}
    names = {**datasets.named(context, caller.organisation, suggested), **datasets_of(result)}
    return Asking(edition, result, posted, Speaker(edition, posted, language(request), names=names))


def _result_page(
    request: Request,
    context: Context,
    caller: Caller,
    result: Assessment,
    edition: Edition,
    posted: Mapping[str, Any],
    **more: Any,
) -> Response:
    lang = language(request)
    lines = line_names((posted.get("inventory") or {}).get("lines") or (), result["lca"], lang)
    asking = _asking(request, context, caller, result, edition, posted)
    searches = any(each.sort == "dataset" for each in asking.asked.values())
    return page(
        request,
        "result",
        speaker=asking.speaker,
        result=result,
        edition=edition.spec,
        stages=edition.stages,
        line_name=lines.__getitem__,
        bar=bar,
        company=((posted.get("report") or {}).get("applicant") or {}).get("name"),
        tasks=asking.tasks,
        report_tasks=asking.report_tasks,
        datasets=DatasetNames(context, caller.organisation, lang) if searches else None,
        longest_reason=limits.TEXT_LENGTH,
        given=more.pop("given", {}),
        held=more.pop("held", ()),
        **more,
    )


def judged(request: Request, context: Context, caller: Caller, intake: Intake) -> Response:
    """A read-only key sees its result without storing it."""
    answer = assessing.assess_intake(context, Submission(caller, dry_run=caller.read_only), intake)
    if answer.id:
        return go_to(f"{PREFIX}/assessments/{answer.id}")
    result = jsonio.loads_own(answer.result)
    edition = context.catalogue.get(result["standard"], result["edition"])
    return _result_page(request, context, caller, result, edition, intake.document)


def _stored(context: Context, caller: Caller, assessment_id: str) -> tuple[Assessment, Edition, Mapping[str, Any]]:
    """With the edition that judged it, and its request."""
    stored = stored_assessments.get(context, caller.organisation, assessment_id)
    result = overview.with_needs(context, caller.organisation, stored.result)
    return result, stored_assessments.stored_edition(context, stored), stored.document


def _stored_page(request: Request, context: Context, caller: Caller, assessment_id: str, **more: Any) -> Response:
    return _result_page(request, context, caller, *_stored(context, caller, assessment_id), **more)


async def _filters(standard: Word = None, verdict: Word = None, include_withdrawn: bool = False) -> dict[str, object]:
    return {"standard": standard or None, "verdict": verdict or None, "include_withdrawn": include_withdrawn}


Filters = Annotated[dict[str, object], Depends(_filters)]


@router.get("")
def past_assessments(
    request: Request, service: Service, caller: Visitor, filters: Filters, after: Word = None
) -> Response:
    items, last = stored_assessments.page(service, caller.organisation, filters, after, _PAGE)
    return page(
        request,
        "assessments",
        items=[overview.described(service, caller.organisation, item) for item in items],
        names=standard_names(service),
        filters=filters,
        older=address(request, after=last) if last else None,
    )


@router.get("/export")
def export_list(
    request: Request, service: Service, caller: Visitor, filters: Filters, format: Kind = "xlsx"
) -> Response:
    return routes.export_assessments(service, caller, filters, format, language(request))


@router.get("/{id}")
def assessment(request: Request, service: Service, caller: Visitor, id: Key) -> Response:
    return _stored_page(request, service, caller, id)


@router.post("/{id}/answer")
def answer(request: Request, service: Service, caller: Visitor, id: Key, form: Form) -> Response:
    """The stored request, with the answers in it, is assessed as its correction."""
    caller.must_write()
    result, edition, _ = _stored(service, caller, id)
    _, posted = to_correct(service, caller, id)
    asked = _asking(request, service, caller, result, edition, posted).asked
    given = {name: each.replace("\r\n", "\n") for name, each in form.items() if name in asked and isinstance(each, str)}
    names, faults = DatasetNames(service, caller.organisation, language(request)), Faults()
    meant = {name: names.id_of(each) if asked[name].sort == "dataset" else each for name, each in given.items()}
    # Files that came with answers that were refused.
    kept = zip(*(map(str, form.getlist(f"held:{key}")) for key in ("id", "annex", "title")), strict=False)
    held = [{"id": file, "annex": annex, "title": title} for file, annex, title in kept]
    try:
        held += attached(service, caller, form)
        document = answered(posted, asked, meant, faults)
        if held:
            put(document, "/report/attachments", [*((posted.get("report") or {}).get("attachments") or ()), *held])
        if document == posted and not faults.found:
            faults.required("", "还没有填写任何一项。", "Nothing has been answered yet.")
        # Answers from a page that a colleague has overtaken are refused, and do not start a second line of corrections.
        if result["superseded_by"]:
            document["supersedes"] = id
        return judged(request, service, caller, Intake(document, None, faults))
    except MENDABLE as refusal:
        errors = [{**each, "cell": each["path"]} if each["path"] in asked else each for each in refusal.errors]
        return _stored_page(request, service, caller, id, status=refusal.status, errors=errors, given=given, held=held)


@router.post("/{id}/withdraw")
def withdraw(request: Request, service: Service, caller: Visitor, id: Key, form: Form) -> Response:
    typed = form.get("reason")
    reason = typed.replace("\r\n", "\n") if isinstance(typed, str) else ""
    try:
        withdrawal.withdraw(service, caller, id, {"reason": reason})
    except (Invalid, TooLarge) as refusal:
        errors = [{**error, "cell": "withdraw"} for error in refusal.errors]  # Each links to the form, far below.
        return _stored_page(request, service, caller, id, status=refusal.status, errors=errors, reason=reason)
    return go_to(f"{PREFIX}/assessments/{id}")


@router.get("/{id}/report")
def report(
    request: Request, service: Service, caller: Visitor, id: Key, _: ReportTurn, format: Format = "html"
) -> Response:
    return routes.get_report(service, caller, id, None, format, language(request))


@router.get("/{id}/export")
def export(request: Request, service: Service, caller: Visitor, id: Key, format: Kind = "xlsx") -> Response:
    return routes.export_assessment(service, caller, id, format, language(request))


@router.post("/{id}/file")
def file_under_product(service: Service, caller: Visitor, id: Key, form: Form) -> Response:
    key = str(form.get("key", "")).strip()
    whole_requests.file_assessment(service, caller, id, key)
    return go_to(f"{PREFIX}/products/{quote(key, safe='')}")
