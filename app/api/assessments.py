"""Routes on stored assessments."""

from typing import Annotated

from fastapi import APIRouter, Path, Query, Request, Response

from app.api.inputs import NO_CONTROLS, Limit, Service, Word, paged, reply
from app.api.problems import declared
from app.errors import Invalid, NotFound
from app.schemas.listing import AssessmentPage
from app.schemas.request import AssessRequest
from app.schemas.result import Assessment, Verdict
from app.services import records
from app.services.context import DEFAULT_ORGANISATION

router = APIRouter(prefix="/assessments", tags=["assessments"], responses=declared(NotFound, Invalid))
AssessmentId = Annotated[str, Path(pattern=NO_CONTROLS)]


@router.get("", response_model=AssessmentPage)
def list_assessments(
    request: Request,
    service: Service,
    standard: Word = None,
    edition: Word = None,
    year: Annotated[int | None, Query(ge=1900, le=2200)] = None,
    verdict: Verdict | None = None,
    limit: Limit = 50,
    after: Word = None,
) -> Response:
    """Summaries, newest first. Follow `next` for more."""
    filters = {"standard": standard, "edition": edition, "year": year, "verdict": verdict}
    return paged(request, *records.page(service, DEFAULT_ORGANISATION, filters, after, limit))


@router.get("/{id}", response_model=Assessment)
def get_assessment(service: Service, id: AssessmentId) -> Response:
    """The result as it was stored."""
    return reply(records.get(service, DEFAULT_ORGANISATION, id).result_json)


@router.get("/{id}/request", response_model=AssessRequest)
def get_assessment_request(service: Service, id: AssessmentId) -> Response:
    """The request as it was posted."""
    return reply(records.get(service, DEFAULT_ORGANISATION, id).request)
