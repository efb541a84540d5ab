"""Routes that judge."""

from typing import Any

import orjson
from fastapi import APIRouter, Response

from app.api.access import KEYED, Submitted, Who
from app.api.files import FILE_BODY, Uploaded
from app.api.inputs import LOCATION, JsonText, Service, header, json_body, reply
from app.api.problems import declared
from app.errors import Conflict, TooLarge, Unreadable
from app.intake.files import read_file
from app.schemas.lca import Impacts
from app.schemas.listing import BatchResult
from app.schemas.request import AssessRequest, BatchRequest, ImpactsRequest
from app.schemas.result import Assessment
from app.services.assessments import assessing
from app.services.assessments.submissions import Answer

WITH_BODY = declared(Unreadable, TooLarge, Conflict)
_REPLAYED = {"Idempotent-Replayed": header("`true` if this is an earlier request's result.", required=False)}
JUDGES: dict[str, Any] = {
    "status_code": 201,
    "response_model": Assessment,
    "responses": {
        200: {"model": Assessment, "description": "A dry run's result"},
        201: {"description": "The stored result", "headers": LOCATION | _REPLAYED},
        **WITH_BODY,
    },
}
"""How every route that makes one assessment answers."""

router = APIRouter(tags=["assess"], responses=KEYED)


def answered(answer: Answer) -> Response:
    if answer.id is None:
        return reply(answer.result)
    return reply(
        answer.result,
        201,
        {"Location": f"/assessments/{answer.id}"} | ({"Idempotent-Replayed": "true"} if answer.replayed else {}),
    )


@router.post("/assess", openapi_extra=json_body(AssessRequest), **JUDGES)
def assess(service: Service, submission: Submitted, source: JsonText) -> Response:
    """Judge a plant's year and store the result. Every verdict, `not_green` and `incomplete` too, comes with 201."""
    return answered(assessing.assess(service, submission, source))


@router.post("/assess/file", openapi_extra=FILE_BODY, **JUDGES)
def assess_file(service: Service, submission: Submitted, file: Uploaded) -> Response:
    """As `/assess`, from a filled template (xlsx, xls or CSV) or a JSON file. Faults name their sheet and cell."""
    return answered(assessing.assess_intake(service, submission, read_file(file.content, service.catalogue)))


@router.post("/assess/batch", response_model=BatchResult, responses=WITH_BODY, openapi_extra=json_body(BatchRequest))
def assess_batch(service: Service, submission: Submitted, source: JsonText) -> Response:
    """Judge up to 1,000 requests. Each gets its own status, in order, and a bad one does not affect the rest."""
    items = [
        {"status": 201 if each.id else 200, "result": orjson.Fragment(each.result)}
        if isinstance(each, Answer)
        else {"status": each["status"], "problem": each}
        for each in assessing.assess_batch(service, submission, source)
    ]
    return reply({"items": items})


@router.post(
    "/impacts",
    response_model=Impacts,
    responses=declared(Unreadable, TooLarge),
    openapi_extra=json_body(ImpactsRequest),
)
def compute_impacts(service: Service, caller: Who, source: JsonText) -> Response:
    """Life-cycle results for an inventory alone. Nothing is stored."""
    return reply(assessing.impacts(service, caller.organisation, source))
