"""The pages of products: their list, each one's years, and archiving."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from app.api import ledger as routes
from app.api.inputs import Key, Service, Word
from app.quantities.months import spans
from app.services.ledger import products, years
from app.services.spreadsheets import Kind
from app.speaking.speaker import Speaker
from app.web.charts import chart, sparkline
from app.web.pages import PREFIX, address, go_to, language, page
from app.web.results import standard_names
from app.web.session import Form, Visitor

router = APIRouter(prefix=f"{PREFIX}/products")
_PAGE = 50


@router.get("")
def product_list(
    request: Request, service: Service, caller: Visitor, after: Word = None, include_archived: bool = False
) -> Response:
    items, last = products.page(service, caller.organisation, after, _PAGE, include_archived=include_archived)
    more = address(request, after=last) if last else None
    return page(
        request, "products", items=items, more=more, names=standard_names(service), include_archived=include_archived
    )


@router.get("/{key}")
def product(
    request: Request, service: Service, caller: Visitor, key: Key, year: Annotated[int | None, Query()] = None
) -> Response:
    history = years.history(service, caller.organisation, key)
    found = products.get(service, caller.organisation, key)
    edition = service.catalogue.editions.get((found["standard"], found["edition"]))
    rows = edition.spec.indicators if edition else ()
    lower_limits = {row.id: float(row.lower_limit) for row in rows if row.lower_limit}
    span = [each["year"] for each in history["years"]]
    monthly = [each["year"] for each in history["years"] if each.get("monthly")]
    shown = year if year in monthly else max(monthly, default=None)
    return page(
        request,
        "product",
        speaker=Speaker(edition, {}, language(request)),
        monthly=monthly,
        year=years.view(service, caller.organisation, key, shown) if shown else None,
        chart=chart,
        spans=spans,
        product=found,
        history=history,
        sparkline=lambda series: sparkline(series["values"], span, lower_limits.get(series["id"])),
    )


@router.get("/{key}/export")
def export_history(request: Request, service: Service, caller: Visitor, key: Key, format: Kind = "xlsx") -> Response:
    return routes.export_history(service, caller, key, format, language(request))


@router.post("/{key}/archive")
def archive(service: Service, caller: Visitor, key: Key, _: Form) -> Response:
    products.set_archived(service, caller, key, archived=True)
    return go_to(f"{PREFIX}/products")


@router.post("/{key}/restore")
def restore(service: Service, caller: Visitor, key: Key, _: Form) -> Response:
    products.set_archived(service, caller, key, archived=False)
    return go_to(f"{PREFIX}/products")
