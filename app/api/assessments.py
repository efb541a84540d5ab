"""Routes on stored assessments."""

from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request, Response
from starlette.concurrency import run_in_threadpool

from app.api.access import KEYED, Submitted, Who, Writer
from app.api.assess import JUDGES, answered
from app.api.files import SPREADSHEET, download, files, spreadsheet
from app.api.inputs import JsonText, Key, Limit, Service, Word, json_body, paged, refuse_other_parameters, reply
from app.api.problems import declared
from app.documents import jsonio
from app.errors import NotFound, TooLarge, Unreadable
from app.language.bilingual import Language
from app.report.source import MEDIA_TYPES, Format
from app.schemas.basics import Verbatim
from app.schemas.listing import AssessmentPage, Verification, WithdrawRequest
from app.schemas.request import AssessRequest, ReassessRequest
from app.schemas.result import Assessment, Verdict
from app.services import spreadsheets
from app.services.assessments import reassessment, reports, stored_assessments, verification, withdrawal
from app.services.spreadsheets import Kind

router = APIRouter(prefix="/assessments", tags=["assessments"], responses=KEYED | declared(NotFound))


async def _filters(
    request: Request,
    standard: Word = None,
    edition: Word = None,
    year: Annotated[int | None, Query(ge=1900, le=2200)] = None,
    verdict: Verdict | None = None,
    product: Word = None,
    include_withdrawn: Annotated[bool, Query(description="List withdrawn assessments too.")] = False,
) -> dict[str, object]:
    filters: dict[str, object] = {
        "standard": standard,
        "edition": edition,
        "year": year,
        "verdict": verdict,
        "product": product,
        "include_withdrawn": include_withdrawn,
    }
    # A mistyped filter would list everything.
    refuse_other_parameters(request, [*filters, "limit", "after", "format", "lang"])
    return filters


Filters = Annotated[dict[str, object], Depends(_filters)]


@router.get("", response_model=AssessmentPage)
def list_assessments(
    request: Request, service: Service, caller: Who, filters: Filters, limit: Limit = 50, after: Word = None
) -> Response:
    """Summaries, newest first. Follow `next` for more."""
    return paged(request, *stored_assessments.page(service, caller.organisation, filters, after, limit))


@router.get("/export", response_class=Response, responses=SPREADSHEET["responses"] | declared(TooLarge))
def export_assessments(
    service: Service, caller: Who, filters: Filters, format: Kind = "xlsx", lang: Language = "zh"
) -> Response:
    """The list as a workbook or CSV."""
    return spreadsheet(
        spreadsheets.export_list(service, caller.organisation, filters, format, lang), "assessments", format
    )


@router.get("/{id}/export", **SPREADSHEET)
def export_assessment(service: Service, caller: Who, id: Key, format: Kind = "xlsx", lang: Language = "zh") -> Response:
    """The result as a workbook or CSV."""
    return spreadsheet(
        spreadsheets.export_result(service, caller.organisation, id, format, lang), f"greendesign-{id}", format
    )


@router.get("/{id}", response_model=Assessment)
def get_assessment(service: Service, caller: Who, id: Key) -> Response:
    """The result as it was stored, and whether it has been superseded or withdrawn since."""
    return reply(stored_assessments.get(service, caller.organisation, id).result_json)


@router.get("/{id}/request", response_model=AssessRequest | Verbatim)
def get_assessment_request(service: Service, caller: Who, id: Key) -> Response:
    """The request as it was posted."""
    return reply(stored_assessments.get(service, caller.organisation, id).request)


@router.post("/{id}/reassess", openapi_extra=json_body(ReassessRequest), **JUDGES)
def reassess(service: Service, submission: Submitted, id: Key, source: JsonText) -> Response:
    """Judge the stored request by another edition. Answers to clauses that changed or went are not carried over."""
    return answered(reassessment.reassess(service, submission, id, source))


@router.post(
    "/{id}/withdraw",
    response_model=Assessment,
    responses=declared(Unreadable, TooLarge),
    openapi_extra=json_body(WithdrawRequest),
)
def withdraw_assessment(request: Request, service: Service, caller: Writer, id: Key, source: JsonText) -> Response:
    """Take it back for good. It stays readable, leaves the lists and frees what it superseded. A repeat changes nothing."""
    refuse_other_parameters(request, [])  # A dry_run would withdraw.
    return reply(withdrawal.withdraw(service, caller, id, jsonio.loads(source)).result_json)


@router.get("/{id}/verify", response_model=Verification)
def verify_assessment(service: Service, caller: Who, id: Key) -> Response:
    """Judge it again by all that was kept with it, and compare the two results."""
    return reply(verification.verify(service, caller.organisation, id))


async def _wait_for_the_printer(request: Request, service: Service, id: Key) -> AsyncIterator[None]:
    # Here, and not in a thread: a queue of reports must not use up the threads that other requests need.
    lane = await run_in_threadpool(reports.lane, service, request.state.caller.organisation, id)
    async with lane.queue:
        yield


ReportTurn = Annotated[None, Depends(_wait_for_the_printer, scope="function")]


@router.get("/{id}/report", response_class=Response, responses=files(*MEDIA_TYPES.values()) | declared(TooLarge))
def get_report(
    service: Service, caller: Who, id: Key, _: ReportTurn, format: Format = "html", lang: Language = "zh"
) -> Response:
    """The assessment report. `zip` holds it in all three formats, with its attachments, request and result."""
    content = reports.report(service, caller.organisation, id, format, lang)
    return download(content, f"greendesign-{id}-{lang}.{format}", MEDIA_TYPES[format], inline=format == "html")
