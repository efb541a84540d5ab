"""The pages that show stored assessments, their downloads, and withdrawing one."""

from collections.abc import Mapping
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, Depends, Request, Response

from app import limits
from app.api import assessments as routes
from app.api.assessments import ReportTurn
from app.api.inputs import Key, Service, Word
from app.editions.edition import Edition
from app.errors import Invalid, TooLarge
from app.intake.layout import BASIC, TABLES, Table
from app.report.source import Format
from app.schemas.result import Assessment, IndicatorResult
from app.services import filing, records, reports, withdrawing
from app.services.context import Caller, Context
from app.services.spreadsheets import Kind
from app.showing import line_names
from app.web.pages import PREFIX, address, go_to, language, page
from app.web.session import Form, Visitor

router = APIRouter(prefix=f"{PREFIX}/assessments")
_PAGE = 30


def _bar(row: IndicatorResult) -> tuple[float, float] | None:
    """Where the value and the limit lie along the bar, in percent."""
    value, limit = row["value"], row["limit"]
    if value is None or not limit:
        return None
    return max(0, min(100, value / limit * 75)), 75


def _table_for(path: str) -> Table:
    """Where in the workbook and the form a missing field is filled in."""
    section = path.split("/")[1]
    return TABLES.get(
        {"inventory": "lines", "site_limits": "indicators", "base_period": "figures"}.get(section, section), BASIC
    )


def result_page(
    request: Request,
    result: Assessment,
    edition: Edition,
    posted: Mapping[str, Any],
    lacks: list[str] | None = None,
    **more: Any,
) -> Response:
    lines = line_names((posted.get("inventory") or {}).get("lines") or (), result["lca"], language(request))
    return page(
        request,
        "result",
        result=result,
        edition=edition.spec,
        stages=edition.stages,
        line_name=lines.__getitem__,
        bar=_bar,
        table_for=_table_for,
        lacks=lacks,
        longest_reason=limits.TEXT_LENGTH,
        **more,
    )


def _stored_page(request: Request, context: Context, caller: Caller, assessment_id: str, **more: Any) -> Response:
    stored = records.get(context, caller.organisation, assessment_id)
    lacks = reports.lacks(context, caller.organisation, assessment_id, language(request))
    return result_page(request, stored.result, records.stored_edition(context, stored), stored.document, lacks, **more)


async def _filters(standard: Word = None, verdict: Word = None, include_withdrawn: bool = False) -> dict[str, object]:
    return {"standard": standard or None, "verdict": verdict or None, "include_withdrawn": include_withdrawn}


Filters = Annotated[dict[str, object], Depends(_filters)]


@router.get("")
def past_assessments(
    request: Request, service: Service, caller: Visitor, filters: Filters, after: Word = None
) -> Response:
    items, last = records.page(service, caller.organisation, filters, after, _PAGE)
    names = {name: edition.spec.name for (name, _), edition in service.catalogue.editions.items()}
    return page(
        request,
        "assessments",
        items=items,
        names=names,
        filters=filters,
        older=address(request, after=last) if last else None,
    )


@router.get("/export")
def export_list(
    request: Request, service: Service, caller: Visitor, filters: Filters, format: Kind = "xlsx"
) -> Response:
    return routes.export_assessments(service, caller, filters, format, language(request))


@router.get("/{id}")
def assessment(request: Request, service: Service, caller: Visitor, id: Key) -> Response:
    return _stored_page(request, service, caller, id)


@router.post("/{id}/withdraw")
def withdraw(request: Request, service: Service, caller: Visitor, id: Key, form: Form) -> Response:
    typed = form.get("reason")
    reason = typed.replace("\r\n", "\n") if isinstance(typed, str) else ""
    try:
        withdrawing.withdraw(service, caller, id, {"reason": reason})
    except (Invalid, TooLarge) as refusal:
        errors = [{**error, "cell": "withdraw"} for error in refusal.errors]  # Each links to the form, far below.
        return _stored_page(request, service, caller, id, status=refusal.status, errors=errors, reason=reason)
    return go_to(f"{PREFIX}/assessments/{id}")


@router.get("/{id}/report")
def report(
    request: Request, service: Service, caller: Visitor, id: Key, _: ReportTurn, format: Format = "html"
) -> Response:
    return routes.get_report(service, caller, id, None, format, language(request))


@router.get("/{id}/export")
def export(request: Request, service: Service, caller: Visitor, id: Key, format: Kind = "xlsx") -> Response:
    return routes.export_assessment(service, caller, id, format, language(request))


@router.post("/{id}/file")
def file_under_product(service: Service, caller: Visitor, id: Key, form: Form) -> Response:
    key = str(form.get("key", "")).strip()
    filing.file_assessment(service, caller, id, key)
    return go_to(f"{PREFIX}/products/{quote(key, safe='')}")
