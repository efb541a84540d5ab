"""The list of products, and archiving them."""

from fastapi import APIRouter, Request, Response

from app.api.inputs import Key, Service, Word
from app.services.ledger import products
from app.web.pages import PREFIX, address, go_to, page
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


@router.post("/{key}/archive")
def archive(service: Service, caller: Visitor, key: Key, _: Form) -> Response:
    products.set_archived(service, caller, key, archived=True)
    return go_to(f"{PREFIX}/products")


@router.post("/{key}/restore")
def restore(service: Service, caller: Visitor, key: Key, _: Form) -> Response:
    products.set_archived(service, caller, key, archived=False)
    return go_to(f"{PREFIX}/products")
