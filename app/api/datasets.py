"""Routes on background data sets."""

from fastapi import APIRouter, Request, Response

from app import jsonio
from app.api.access import KEYED, Who, Writer
from app.api.assess import WITH_BODY
from app.api.inputs import JsonText, Key, Limit, Service, Word, json_body, paged, puts, reply
from app.api.problems import declared
from app.errors import Conflict, NotFound
from app.schemas.listing import DatasetEntry, DatasetPage, DatasetStored
from app.schemas.request import DatasetRequest
from app.services import datasets

router = APIRouter(prefix="/datasets", tags=["datasets"], responses=KEYED | declared(NotFound))


@router.get("", response_model=DatasetPage)
def list_datasets(
    request: Request, service: Service, caller: Who, q: Word = None, limit: Limit = 50, after: Word = None
) -> Response:
    """Your own data sets, then the bundled ones. `q` searches ids and names, in Chinese or English."""
    return paged(request, *datasets.page(service, caller.organisation, q, after, limit))


@router.put("/{id}", openapi_extra=json_body(DatasetRequest), **puts(DatasetStored, WITH_BODY))
def put_dataset(service: Service, caller: Writer, id: Key, body: JsonText) -> Response:
    """Store a data set. Assessments that used an earlier version keep it."""
    stored, new = datasets.put(service, caller, id, jsonio.loads(body))
    return reply(stored, 201 if new else 200)


@router.get("/{id}", response_model=DatasetEntry)
def get_dataset(service: Service, caller: Who, id: Key) -> Response:
    """Your own data set of this id, or else the bundled one."""
    return reply(datasets.get(service, caller.organisation, id))


@router.delete("/{id}", status_code=204, responses=declared(Conflict))
def delete_dataset(service: Service, caller: Writer, id: Key) -> Response:
    """Delete your own data set. Assessments that used it keep it."""
    datasets.delete(service, caller, id)
    return Response(status_code=204)
