"""The ledger's products."""

from typing import Any

from sqlalchemy import Connection

from app import engine
from app.documents import jsonio
from app.documents.shape import conform
from app.errors import Conflict, Faults, NotFound
from app.evaluation.details import check_details
from app.evaluation.period import read_variant
from app.language.bilingual import quoted
from app.schemas.ledger import Product, ProductDetail
from app.schemas.request import ProductRequest
from app.services.context import Caller, Context, now
from app.services.paging import first_page
from app.store import ledger


def put(context: Context, caller: Caller, key: str, document: Any) -> tuple[Product, bool]:
    """The product, and whether it is new."""
    caller.must_write()
    faults = Faults()
    posted = conform(ProductRequest, document, faults)
    edition = engine.named_edition(context.catalogue, posted, faults)
    choice = read_variant(edition, posted.get("variant") or {}, faults)
    check_details(posted.get("report") or {}, faults)
    faults.raise_any()
    product: Product = {
        "key": key,
        "name": posted["name"],
        "standard": edition.spec.standard,
        "edition": edition.spec.edition,
        "variant": choice,
        "report": posted.get("report"),
        "updated_at": now(),
    }
    with context.database.write("product", caller.organisation, key) as connection:
        content = ledger.product(connection, caller.organisation, key)
        earlier = _unless_archived(jsonio.loads_own(content)) if content else None
        standard = (earlier or product)["standard"]
        if standard != product["standard"] and ledger.years(connection, caller.organisation, key):
            raise Conflict.of(
                "standard_in_use",
                "/standard",
                f"该产品已有按 {standard} 填报的数据。请使用新的产品编号，或先删除这些来源。",
                f"This product has figures posted under {standard}. Use another key, or delete those sources first.",
            )
        ledger.put_product(connection, caller.organisation, key, jsonio.dumps(product))
    return product, earlier is None


def find(connection: Connection, organisation: str, key: str) -> Product:
    content = ledger.product(connection, organisation, key)
    if content is None:
        raise NotFound.of(
            "unknown_product",
            "",
            f"没有产品 {quoted(key)}。请先用 PUT /products/{{key}} 建立。",
            f"There is no product {quoted(key)}. Make it with PUT /products/{{key}} first.",
        )
    product: Product = jsonio.loads_own(content)
    return product


def find_to_change(connection: Connection, organisation: str, key: str) -> Product:
    """As `find`, for one who holds the product's turn and is about to change its sources."""
    return _unless_archived(find(connection, organisation, key))


def _unless_archived(product: Product) -> Product:
    if "archived_at" in product:
        name = quoted(product["key"])
        raise Conflict.of(
            "product_archived",
            "",
            f"产品 {name} 已归档，未作任何改动。请先在产品列表页恢复（或调用 DELETE /products/{{key}}/archive），再重新提交。",
            f"The product {name} is archived, and nothing was changed. Restore it on the products page or with DELETE /products/{{key}}/archive, then repeat this.",
        )
    return product


def set_archived(context: Context, caller: Caller, key: str, *, archived: bool) -> Product:
    """Archive a product or bring it back. A repeat changes nothing."""
    caller.must_write()
    with context.database.write("product", caller.organisation, key) as connection:
        product = find(connection, caller.organisation, key)
        if archived:
            product.setdefault("archived_at", now())
        else:
            product.pop("archived_at", None)
        ledger.put_product(connection, caller.organisation, key, jsonio.dumps(product), archived=archived)
    return product


def get(context: Context, organisation: str, key: str) -> ProductDetail:
    with context.database.read() as connection:
        return {**find(connection, organisation, key), "years": ledger.years(connection, organisation, key)}


def page(
    context: Context, organisation: str, after: str | None, limit: int, *, include_archived: bool = False
) -> tuple[list[Product], str | None]:
    with context.database.read() as connection:
        found = ledger.products_after(
            connection, organisation, after or "", limit + 1, include_archived=include_archived
        )
    items: list[Product] = [jsonio.loads_own(content) for content in found]
    return first_page(items, limit, lambda item: item["key"])
