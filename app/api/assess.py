"""Routes that judge."""

from fastapi import APIRouter, Response

from app import engine, jsonio
from app.api.inputs import DryRun, JsonText, Service, json_body, reply
from app.api.problems import declared
from app.errors import Conflict, Invalid, TooLarge, Unreadable
from app.schemas.lca import Impacts
from app.schemas.request import AssessRequest, ImpactsRequest
from app.schemas.result import Assessment
from app.services import assessing
from app.services.context import DEFAULT_ORGANISATION

router = APIRouter(tags=["assess"], responses=declared(Unreadable, TooLarge, Invalid))


@router.post(
    "/assess",
    status_code=201,
    response_model=Assessment,
    responses={200: {"model": Assessment, "description": "A dry run's result"}, **declared(Conflict)},
    openapi_extra=json_body(AssessRequest),
)
def assess(service: Service, source: JsonText, dry_run: DryRun = False) -> Response:
    """Judge a plant's year and store the result. A failed or incomplete assessment is a result, not an error."""
    answer = assessing.assess(service, DEFAULT_ORGANISATION, source, dry_run=dry_run)
    return reply(answer.result, 201, {"Location": f"/assessments/{answer.id}"}) if answer.id else reply(answer.result)


@router.post("/impacts", response_model=Impacts, openapi_extra=json_body(ImpactsRequest))
def compute_impacts(service: Service, source: JsonText) -> Response:
    """Life-cycle results for an inventory alone. Nothing is stored."""
    return reply(engine.impacts(jsonio.loads(source), service.catalogue))
