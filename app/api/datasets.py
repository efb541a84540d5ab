"""Routes on background data sets."""

from collections.abc import AsyncIterator
from typing import IO, Annotated

from fastapi import APIRouter, Depends, Request, Response

from app import jsonio, limits
from app.api.access import KEYED, Who, Writer
from app.api.assess import WITH_BODY
from app.api.files import FILE_BODY, file_in, multipart
from app.api.inputs import JsonText, Key, Limit, Service, Word, json_body, paged, puts, reply
from app.api.problems import declared
from app.errors import Conflict, NotFound
from app.ilcd.package import Package
from app.schemas.inventory import DatasetRequest, LinkRequest
from app.schemas.listing import DatasetEntry, DatasetPage, DatasetStored, Imported
from app.services import datasets
from app.services.importing import import_package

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


async def _archive(request: Request, _: Writer) -> AsyncIterator[IO[bytes]]:
    async with multipart(request, limits.ILCD_BYTES) as form:
        yield file_in(form, limits.ILCD_BYTES).file


@router.post("/import", response_model=Imported, responses=WITH_BODY, openapi_extra=FILE_BODY)
def import_datasets(service: Service, caller: Writer, archive: Annotated[IO[bytes], Depends(_archive)]) -> Response:
    """Turn an ILCD zip's processes into your data sets, under their UUIDs. The notices say what was assumed or skipped."""
    return reply(import_package(service, caller, Package.of_zip(archive)))


@router.put(
    "/{id}/links/{flow}", response_model=DatasetStored, responses=WITH_BODY, openapi_extra=json_body(LinkRequest)
)
def link_dataset(service: Service, caller: Writer, id: Key, flow: Key, body: JsonText) -> Response:
    """Choose the data set that supplies one of an imported set's `needs`. Later imports keep the choice."""
    return reply(datasets.link(service, caller, id, flow, jsonio.loads(body)))
