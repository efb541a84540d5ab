"""Whole requests, from a file or a stored assessment, entered into the ledger as sources."""

from collections.abc import Mapping
from typing import Any

from app import limits
from app.errors import Conflict, Faults, Invalid, NotFound, Remark, remark
from app.evaluation.months import refuse_sums
from app.intake.files import read_file
from app.language.bilingual import quoted
from app.schemas.ledger import Product, ProductDetail, SourceStored
from app.schemas.request import YearData
from app.schemas.result import Assessment
from app.services.assessments import stored_assessments
from app.services.context import Caller, Context
from app.services.ledger import products, source_documents
from app.services.ledger.source_documents import Place, Precondition

WEB_SOURCE = "web"
_NOT_OF_A_SOURCE = ("base_period", "report", "supersedes")


def put_file(
    context: Context, caller: Caller, place: Place, content: bytes, condition: Precondition
) -> tuple[SourceStored, bool]:
    product = products.get(context, caller.organisation, place.product)
    intake = read_file(content, context.catalogue, context.catalogue.get(product["standard"], product["edition"]))
    document, notices = intake.document, intake.notices
    with intake.locating():
        if isinstance(document, dict):
            _check_agreement(context, product, place.year, document, intake.faults)
            notices += [intake.locate(_left_out(field)) for field in _NOT_OF_A_SOURCE if document.get(field)]
            document = {
                field: value
                for field, value in document.items()
                if field not in ("standard", "edition", "variant", "year", *_NOT_OF_A_SOURCE)
            }
        stored, new = source_documents.put(context, caller, place, document, condition, intake.faults)
    return {**stored, "notices": [*notices, *map(intake.reword, stored["notices"])]}, new


def _left_out(field: str) -> Remark:
    return remark(
        "not_read",
        f"/{field}",
        f"{field} 不属于某一年的来源，未保存。基期数据请另存为该年的来源，报告信息请存入产品。",
        f"{field} is no part of one year's source, and was not stored. Put a base year as a source of that year, and report details on the product.",
    )


def _check_agreement(
    context: Context, product: Product, year: int, document: Mapping[str, Any], faults: Faults
) -> None:
    """A file need not say what it is for; but if it does, it must be for this product and year."""
    standard, variant = document.get("standard") or None, document.get("variant")
    stated = {
        "/standard": (standard and (context.catalogue.standard_id(str(standard)) or standard), product["standard"]),
        "/edition": (document.get("edition"), product["edition"]),
        "/year": (document.get("year"), year),
    }
    if isinstance(variant, dict):
        stated |= {f"/variant/{name}": (variant.get(name), option) for name, option in product["variant"].items()}
    for path, (given, expected) in stated.items():
        if given is not None and str(given) != str(expected):
            faults.add(
                "bad_value",
                path,
                f"文件中是 {quoted(given)}，而此产品和年度是 {expected}。请核对文件。",
                f"The file says {quoted(given)}, but this product and year have {expected}. Check that it is the right file.",
            )


def file_assessment(context: Context, caller: Caller, assessment_id: str, key: str) -> None:
    """Enter a stored request's year under a product, which is made if it is new; and its base year, if the ledger lacks that."""
    if not 0 < len(key) <= limits.KEY_LENGTH or not key.isprintable() or "/" in key or key in (".", ".."):
        raise Invalid.of(
            "bad_format",
            "/key",
            f"产品编号应为 1 到 {limits.KEY_LENGTH} 个字符，且不含“/”。",
            f"A product key is 1 to {limits.KEY_LENGTH} characters, without a slash.",
        )
    stored = stored_assessments.get(context, caller.organisation, assessment_id)
    result, request = stored.result, stored.document
    faults = Faults()
    refuse_sums(request, faults)
    faults.raise_any()
    product = _product_for(context, caller, key, result, request.get("report"))
    data = {field: request[field] for field in YearData.__annotations__ if field in request}
    source_documents.put(context, caller, Place(key, result["year"], WEB_SOURCE), data, Precondition())
    base_year = result["base_year"]
    # A base year that was joined from months is not whole without them.
    if base_year and base_year not in product["years"] and not request["base_period"].get("month_sums"):
        base = {field: value for field, value in request["base_period"].items() if field != "year"}
        source_documents.put(context, caller, Place(key, base_year, WEB_SOURCE), base, Precondition())


def _product_for(context: Context, caller: Caller, key: str, result: Assessment, report: Any) -> ProductDetail:
    """Made if it is new. Refused if it is judged otherwise than the assessment was."""
    identity = {"standard": result["standard"], "edition": result["edition"], "variant": result["variant"]}
    try:
        product = products.get(context, caller.organisation, key)
    except NotFound:
        name = stored_assessments.names_in({"report": report})["product_name"] or ""
        products.put(context, caller, key, identity | {"name": name.strip() or key, "report": report})
        product = products.get(context, caller.organisation, key)
    if any(dict(product)[field] != value for field, value in identity.items()):
        raise Conflict.of(
            "standard_in_use",
            "/key",
            f"产品 {quoted(key)} 的标准、版本或分类与此评价不同。请换一个编号。",
            f"The product {quoted(key)} has another standard, edition or variant. Use another key.",
        )
    return product
