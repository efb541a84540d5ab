"""Templates, what they and the web form start from, and exports. The workbook library is imported when first needed."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, Literal, NamedTuple

from app import limits
from app.documents import jsonio
from app.editions.edition import Edition
from app.errors import PAST_LIMIT, BadValue, Faults, TooLarge
from app.evaluation.period import read_variant
from app.language.bilingual import Language
from app.layout.items import Items
from app.lca.library import Library
from app.lca.naming import labels, own_names
from app.quantities.amounts import read_rough
from app.services.assessments import stored_assessments
from app.services.background.available_datasets import OwnLibrary
from app.services.context import Context
from app.services.ledger import years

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


class DatasetChoices(NamedTuple):
    """Data sets as a person picks them. Each label, put in a request, means that set."""

    labels: dict[str, str]
    """By id."""
    supplies: list[str]
    """For a line."""
    freight: list[str]
    """For a haul."""


def dataset_choices(
    context: Context, organisation: str | None, request: Mapping[str, Any], lang: Language = "zh"
) -> DatasetChoices:
    """Those that the request holds, then the organisation's if it is known, then the bundled ones."""
    bundled = context.catalogue.datasets
    own = None if organisation is None else OwnLibrary(context, organisation)
    posted = (request.get("inventory") or {}).get("datasets") or ()
    inline, held = own_names(posted), own.listed if own else {}
    held = held | {name: content for name, content in bundled.documents.items() if name not in held}
    documents = {each["id"]: each for each in posted}
    documents |= {name: jsonio.loads_own(content) for name, content in held.items() if name not in inline}
    shown = labels(own_names(documents.values()), inline, own or Library(bundled), lang)
    freight = {name for name, document in documents.items() if _is_freight(document)}
    return DatasetChoices(
        shown,
        [label for name, label in shown.items() if name not in freight],
        [label for name, label in shown.items() if name in freight],
    )


def _is_freight(document: Mapping[str, Any]) -> bool:
    with suppress(BadValue):
        return read_rough(document.get("per")).unit.kind == "freight"
    return False


def template(
    context: Context,
    edition: Edition,
    variant: Mapping[str, str],
    kind: Kind,
    *,
    filled: bool,
    monthly: bool = False,
    organisation: str | None = None,
) -> bytes:
    from app.downloads import templates

    request = starting_request(context, edition, variant, filled=filled)
    items, choices = Items(edition, request["variant"]), dataset_choices(context, organisation, request)
    if kind == "csv":
        return templates.flat_csv(items, request, monthly=monthly, names=choices.labels)
    return templates.workbook(
        items, request, choices.supplies, monthly=monthly, freight=choices.freight, names=choices.labels
    )


def export_result(context: Context, organisation: str, assessment_id: str, kind: Kind, lang: Language) -> bytes:
    from app.downloads import exports

    stored = stored_assessments.get(context, organisation, assessment_id)
    grids = exports.of_result(stored.result, stored_assessments.stored_edition(context, stored), lang, stored.document)
    return exports.export(grids, kind, lang)


def export_list(
    context: Context, organisation: str, filters: Mapping[str, object], kind: Kind, lang: Language
) -> bytes:
    from app.downloads import exports

    items, more = stored_assessments.page(context, organisation, filters, None, limits.EXPORT_ROWS)
    if more:
        raise TooLarge.of(
            PAST_LIMIT,
            "",
            f"一次最多导出 {limits.EXPORT_ROWS} 条。请按年份或标准筛选。",
            f"An export holds at most {limits.EXPORT_ROWS} assessments. Filter by year or standard.",
        )
    return exports.export(exports.of_list(items, lang), kind, lang)


def export_history(context: Context, organisation: str, key: str, kind: Kind, lang: Language) -> bytes:
    from app.downloads import exports

    return exports.export(exports.of_history(years.history(context, organisation, key), lang), kind, lang)
