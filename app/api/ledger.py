"""Routes of the plant ledger."""

from typing import Annotated

from fastapi import APIRouter, Depends, Header, Path, Query, Request, Response

from app.api.access import KEYED, Submitted, Who, Writer
from app.api.assess import JUDGES, WITH_BODY, answered
from app.api.files import FILE_BODY, SPREADSHEET, Upload, spreadsheet, upload
from app.api.inputs import (
    JsonText,
    Key,
    Limit,
    Service,
    Word,
    header,
    json_body,
    json_text,
    paged,
    puts,
    refuse_other_parameters,
    reply,
)
from app.api.problems import declared
from app.documents import jsonio
from app.errors import Conflict, NotFound, Stale
from app.language.bilingual import Language
from app.schemas.basics import Verbatim
from app.schemas.ledger import History, Product, ProductDetail, ProductPage, RevisionPage, SourceStored, YearView
from app.schemas.request import ProductRequest, YearData, YearRequest
from app.services import spreadsheets
from app.services.ledger import products, source_documents, whole_requests, years
from app.services.ledger.source_documents import Place, Precondition, etag
from app.services.spreadsheets import Kind

router = APIRouter(prefix="/products", tags=["ledger"], responses=KEYED | declared(NotFound))
Year = Annotated[int, Path(ge=1900, le=2200)]
SOURCE = "/{key}/years/{year}/sources/{source}"
_ETAG = {"ETag": header("The source's revision, for `If-Match`.")}


async def _place(key: Key, year: Year, source: Key) -> Place:
    return Place(key, year, source)


async def _precondition(
    match: Annotated[str | None, Header(alias="If-Match", description="The source's ETag as last read.")] = None,
    none_match: Annotated[
        str | None, Header(alias="If-None-Match", description="`*`: only if the source is new.")
    ] = None,
) -> Precondition:
    return Precondition(match, none_match)


Source = Annotated[Place, Depends(_place)]
Condition = Annotated[Precondition, Depends(_precondition)]


@router.get("", response_model=ProductPage)
def list_products(
    request: Request,
    service: Service,
    caller: Who,
    limit: Limit = 50,
    after: Word = None,
    include_archived: Annotated[bool, Query(description="List archived products too.")] = False,
) -> Response:
    """The organisation's products."""
    return paged(request, *products.page(service, caller.organisation, after, limit, include_archived=include_archived))


@router.put("/{key}", openapi_extra=json_body(ProductRequest), **puts(Product, WITH_BODY))
def put_product(service: Service, caller: Writer, key: Key, body: JsonText) -> Response:
    """Make or replace a product. The key is your own, such as an ERP material number."""
    product, new = products.put(service, caller, key, jsonio.loads(body))
    return reply(product, 201 if new else 200)


@router.get("/{key}", response_model=ProductDetail)
def get_product(service: Service, caller: Who, key: Key) -> Response:
    """A product, and the years that it has figures for."""
    return reply(products.get(service, caller.organisation, key))


@router.post("/{key}/archive", response_model=Product)
def archive_product(request: Request, service: Service, caller: Writer, key: Key) -> Response:
    """Take a product off the list. It and its sources stay readable, and cannot be changed until it is restored."""
    refuse_other_parameters(request, [])  # A dry_run would archive.
    return reply(products.set_archived(service, caller, key, archived=True))


@router.delete("/{key}/archive", response_model=Product)
def restore_product(request: Request, service: Service, caller: Writer, key: Key) -> Response:
    """Bring an archived product back."""
    refuse_other_parameters(request, [])
    return reply(products.set_archived(service, caller, key, archived=False))


@router.get("/{key}/history", response_model=History)
def get_history(service: Service, caller: Who, key: Key) -> Response:
    """Each indicator and impact across the product's years."""
    return reply(years.history(service, caller.organisation, key))


@router.get("/{key}/history/export", **SPREADSHEET)
def export_history(service: Service, caller: Who, key: Key, format: Kind = "xlsx", lang: Language = "zh") -> Response:
    """The history as a workbook or CSV."""
    return spreadsheet(
        spreadsheets.export_history(service, caller.organisation, key, format, lang), f"history-{key}", format
    )


@router.get("/{key}/years/{year}", response_model=YearView)
def get_year(service: Service, caller: Who, key: Key, year: Year) -> Response:
    """The year as one document, with each field's sources and what a verdict still needs."""
    return reply(years.view(service, caller.organisation, key, year))


@router.get("/{key}/years/{year}/revisions", response_model=RevisionPage)
def list_revisions(
    request: Request,
    service: Service,
    caller: Who,
    key: Key,
    year: Year,
    limit: Limit = 50,
    after: Annotated[int | None, Query(ge=1, le=2**31 - 1)] = None,
) -> Response:
    """Every write and deletion: when, by which key, and what it held."""
    return paged(request, *source_documents.revisions(service, caller.organisation, key, year, after, limit))


@router.post("/{key}/years/{year}/assess", openapi_extra=json_body(YearRequest, required=False), **JUDGES)
def assess_year(service: Service, submission: Submitted, key: Key, year: Year, body: JsonText) -> Response:
    """Judge the year as the ledger has it. The previous year's sources, if any, make the base period."""
    return answered(years.assess(service, submission, key, year, body))


async def _json_or_file(request: Request) -> str | Upload:
    if request.headers.get("content-type", "").lower().startswith("multipart/"):
        return await upload(request)
    return await json_text(request)


_JSON_OR_FILE = json_body(YearData)
_JSON_OR_FILE["requestBody"]["content"] |= FILE_BODY["requestBody"]["content"]


@router.put(SOURCE, openapi_extra=_JSON_OR_FILE, **puts(SourceStored, WITH_BODY | declared(Stale), headers=_ETAG))
def put_source(
    service: Service,
    caller: Writer,
    place: Source,
    condition: Condition,
    body: Annotated[str | Upload, Depends(_json_or_file)],
) -> Response:
    """Replace all that one system says of the year, as JSON or as a filled template. Repeating a put changes nothing."""
    if isinstance(body, Upload):
        stored, new = whole_requests.put_file(service, caller, place, body.content, condition)
    else:
        stored, new = source_documents.put(service, caller, place, jsonio.loads(body), condition)
    return reply(stored, 201 if new else 200, {"ETag": etag(stored["revision"])})


@router.get(SOURCE, response_model=YearData | Verbatim, responses={200: {"headers": _ETAG}})
def get_source(service: Service, caller: Who, place: Source) -> Response:
    """The document as it was put, with its ETag."""
    row = source_documents.get(service, caller.organisation, place)
    return reply(row.content, headers={"ETag": etag(row.revision)})


@router.delete(SOURCE, status_code=204, responses=declared(Conflict, Stale))
def delete_source(service: Service, caller: Writer, place: Source, condition: Condition) -> Response:
    """Withdraw a source. Its revisions stay."""
    source_documents.delete(service, caller, place, condition)
    return Response(status_code=204)
