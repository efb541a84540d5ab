"""The pages of products and of standards."""

from collections.abc import Iterable, Sequence
from importlib.resources import files
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from app.api import ledger as routes
from app.api.inputs import Key, Service
from app.editions.diff import changes
from app.editions.spec import ByVariant, EditionSpec
from app.quantities.months import spans
from app.services import products, years
from app.services.spreadsheets import Kind
from app.text import Language
from app.web.month_chart import chart
from app.web.pages import PREFIX, language, page
from app.web.session import Visitor

router = APIRouter(prefix=PREFIX)


@router.get("/style.css")
def style() -> Response:
    return Response(
        (files("app.web") / "static/style.css").read_bytes(),
        media_type="text/css",
        headers={"Cache-Control": "max-age=600"},
    )


def _sparkline(points: Sequence[Any], span: Sequence[int]) -> dict[str, Any] | None:
    """Coordinates in a box of 140 × 36, with the limit's height if there is one."""
    known = [point for point in points if point["value"] is not None]
    if not known:
        return None
    limit = known[-1].get("limit")
    values = [point["value"] for point in known] + ([] if limit is None else [limit])
    low, high = min(values), max(values)

    def height(value: float) -> float:
        return round(31 - 26 * (value - low) / (high - low), 1) if high > low else 18

    dots = [
        (round(6 + 128 * (point["year"] - span[0]) / (span[-1] - span[0] or 1), 1), height(point["value"]))
        for point in known
    ]
    return {"dots": dots, "limit": None if limit is None else height(limit)}


@router.get("/products/{key}")
def product(
    request: Request, service: Service, caller: Visitor, key: Key, year: Annotated[int | None, Query()] = None
) -> Response:
    history = years.history(service, caller.organisation, key)
    span = [each["year"] for each in history["years"]]
    monthly = [each["year"] for each in history["years"] if each.get("monthly")]
    shown = year if year in monthly else max(monthly, default=None)
    return page(
        request,
        "product",
        monthly=monthly,
        year=years.view(service, caller.organisation, key, shown) if shown else None,
        chart=chart,
        spans=spans,
        product=products.get(service, caller.organisation, key),
        history=history,
        sparkline=lambda points: _sparkline(points, span),
    )


@router.get("/products/{key}/export")
def export_history(request: Request, service: Service, caller: Visitor, key: Key, format: Kind = "xlsx") -> Response:
    return routes.export_history(service, caller, key, format, language(request))


@router.get("/standards")
def standard_list(request: Request, service: Service, _: Visitor) -> Response:
    return page(request, "standards", editions=[edition.spec for edition in service.catalogue.editions.values()])


def _cases(spec: EditionSpec, value: ByVariant | None, lang: Language) -> Iterable[tuple[str, str]]:
    """A cell's values, each with the variants that it is for."""
    if not isinstance(value, list):
        return [("", value or "-")]
    names = {(variant.id, option.id): option.name[lang] for variant in spec.variants for option in variant.options}
    return [
        (
            ", ".join(
                " / ".join(names[variant, option] for option in ([options] if isinstance(options, str) else options))
                for variant, options in case.when.items()
            ),
            case.value,
        )
        for case in value
    ]


def _described(value: object, lang: Language) -> str:
    """One side of a change, in words."""
    if isinstance(value, dict):
        return (
            str(value[lang])
            if lang in value
            else _described(value.get("question") or value.get("text") or value.get("name") or str(value), lang)
        )
    return "—" if value is None else str(value)


@router.get("/standards/{standard}/{edition}")
def standard(request: Request, service: Service, _: Visitor, standard: str, edition: str) -> Response:
    found, lang = service.catalogue.get(standard, edition), language(request)
    spec = found.spec
    line = sorted((each.spec for each in service.catalogue.editions_of(spec.standard)), key=lambda each: each.edition)
    at = max(line.index(spec), 1)
    pair = line[at - 1 : at + 1] if len(line) > 1 else []
    named = {
        item.id: item.name[lang]
        for each in pair
        for item in (*each.indicators, *each.figures, *each.life_cycle.categories)
    }
    rows = [
        (
            change,
            next((named[step] for step in change["path"].split("/")[2:] if step in named), change["id"] or ""),
            _described(change["before"], lang),
            _described(change["after"], lang),
        )
        for change in (changes(*pair) if pair else ())
    ]
    return page(
        request,
        "standard",
        edition=spec,
        flows={name: each.name for name, each in found.vocabulary.by_id.items()},
        cases=lambda value: _cases(spec, value, lang),
        pair=pair,
        changes=rows,
    )
