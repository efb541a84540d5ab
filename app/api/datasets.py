"""Routes on background data sets."""

from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response
from starlette.datastructures import FormData

from app import limits
from app.api.access import KEYED, Who, Writer
from app.api.assess import WITH_BODY
from app.api.files import FILE_BODY, SPREADSHEET, file_in, multipart, spreadsheet
from app.api.inputs import JsonText, Key, Limit, Service, Word, json_body, paged, puts, reply
from app.api.problems import declared
from app.documents import jsonio
from app.errors import Conflict, NotFound
from app.language.bilingual import Language
from app.schemas.inventory import DatasetRequest, LinkRequest
from app.schemas.listing import DatasetEntry, DatasetPage, DatasetStored, Imported
from app.services.background import dataset_files, datasets
from app.services.spreadsheets import Kind

router = APIRouter(prefix="/datasets", tags=["datasets"], responses=KEYED | declared(NotFound))


@router.get("", response_model=DatasetPage)
def list_datasets(
    request: Request, service: Service, caller: Who, q: Word = None, limit: Limit = 50, after: Word = None
) -> Response:
    """Your own data sets, then the bundled ones.

    `q` searches ids, names and products, in Chinese or English. Sets that make what is asked for come first, then the more
    complete ones, then the bundled ones.
    """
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


async def _form(request: Request, _: Writer) -> AsyncIterator[FormData]:
    async with multipart(request, limits.ILCD_BYTES) as form:
        yield form


@router.post("/import", response_model=Imported, responses=WITH_BODY, openapi_extra=FILE_BODY)
def import_datasets(
    service: Service, caller: Writer, form: Annotated[FormData, Depends(_form)], replace_newer: bool = False
) -> Response:
    """Turn an ILCD zip's processes, or the rows of a table of factors (xlsx, xls or CSV), into your data sets.

    The notices say what was assumed or skipped. `replace_newer` lets an older version of a process replace a newer one.
    """
    file = file_in(form, limits.ILCD_BYTES).file
    replace_newer = replace_newer or str(form.get("replace_newer")).lower() in ("true", "1", "yes", "on")
    return reply(dataset_files.import_file(service, caller, file, replace_newer=replace_newer))


@router.get("/import/template", **SPREADSHEET)
def get_factor_template(_: Who, format: Kind = "xlsx", lang: Language = "zh") -> Response:
    """A blank table of factors, to fill in and import."""
    return spreadsheet(dataset_files.template(format, lang), dataset_files.TEMPLATE_NAME, format)


@router.put(
    "/{id}/links/{flow}", response_model=DatasetStored, responses=WITH_BODY, openapi_extra=json_body(LinkRequest)
)
def link_dataset(service: Service, caller: Writer, id: Key, flow: Key, body: JsonText) -> Response:
    """Choose the data set that supplies one of an imported set's `needs`. Later imports keep the choice."""
    return reply(datasets.link(service, caller, id, flow, jsonio.loads(body)))
