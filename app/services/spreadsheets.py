"""Templates and exports. The workbook library is imported with the first of them."""

from collections.abc import Mapping
from typing import Any, Literal

from app import jsonio, limits
from app.editions.edition import Edition
from app.errors import PAST_LIMIT, Faults, TooLarge
from app.evaluation.period import read_variant
from app.intake.items import Items
from app.services import records, years
from app.services.context import Context
from app.text import Language

Kind = Literal["xlsx", "csv"]
MEDIA_TYPES = {"xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "csv": "text/csv"}

_SWITCHES = {"from_figures": True, "default_datasets": True}
"""On in a blank template and form, though off when absent from a request."""


def starting_request(context: Context, edition: Edition, variant: Mapping[str, str], *, filled: bool) -> dict[str, Any]:
    """What a template or a form starts from: the edition's name and whatever variants are chosen, and perhaps its example."""
    faults = Faults()
    choice = read_variant(edition, variant, faults)
    faults.found = [fault for fault in faults.found if fault["code"] != "required"]
    faults.raise_any()
    request: dict[str, Any] = (
        jsonio.loads(context.catalogue.example(edition)) if filled else {"inventory": dict(_SWITCHES)}
    )
    return request | {
        "standard": edition.spec.standard,
        "edition": edition.spec.edition,
        "variant": (request.get("variant") or {}) | choice,
    }


def template(
    context: Context, edition: Edition, variant: Mapping[str, str], kind: Kind, *, filled: bool, monthly: bool = False
) -> bytes:
    from app.intake import templates

    request = starting_request(context, edition, variant, filled=filled)
    items = Items(edition, request["variant"])
    return (
        templates.flat_csv(items, request, monthly=monthly)
        if kind == "csv"
        else templates.workbook(items, request, list(context.catalogue.datasets.documents), monthly=monthly)
    )


def export_result(context: Context, organisation: str, assessment_id: str, kind: Kind, lang: Language) -> bytes:
    from app.intake import exports

    stored = records.get(context, organisation, assessment_id)
    return exports.export(exports.of_result(stored.result, records.stored_edition(context, stored), lang), kind, lang)


def export_list(
    context: Context, organisation: str, filters: Mapping[str, object], kind: Kind, lang: Language
) -> bytes:
    from app.intake import exports

    items, more = records.page(context, organisation, filters, None, limits.EXPORT_ROWS)
    if more:
        raise TooLarge.of(
            PAST_LIMIT,
            "",
            f"一次最多导出 {limits.EXPORT_ROWS} 条。请按年份或标准筛选。",
            f"An export holds at most {limits.EXPORT_ROWS} assessments. Filter by year or standard.",
        )
    return exports.export(exports.of_list(items, lang), kind, lang)


def export_history(context: Context, organisation: str, key: str, kind: Kind, lang: Language) -> bytes:
    from app.intake import exports

    return exports.export(exports.of_history(years.history(context, organisation, key), lang), kind, lang)
