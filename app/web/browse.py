"""The pages of products and of standards, and the files that all pages share."""

import re
from collections.abc import Iterable, Sequence
from importlib.resources import files
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from app.api import ledger as routes
from app.api.inputs import Key, Service
from app.editions.diff import changes
from app.editions.formula import ENERGY
from app.editions.spec import ByVariant, EditionSpec
from app.language.bilingual import Language, text
from app.quantities.months import spans
from app.services.ledger import products, years
from app.services.spreadsheets import Kind
from app.speaking.speaker import Speaker
from app.web import datasets
from app.web.month_chart import chart
from app.web.pages import PREFIX, language, page
from app.web.session import Visitor

router = APIRouter(prefix=PREFIX)
router.include_router(datasets.router)


def _static(name: str, media_type: str) -> Response:
    content = (files("app.web") / "static" / name).read_bytes()
    return Response(content, media_type=media_type, headers={"Cache-Control": "max-age=600"})


@router.get("/style.css")
def style() -> Response:
    return _static("style.css", "text/css")


@router.get("/pages.js")
def script() -> Response:
    return _static("pages.js", "text/javascript")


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
    found = products.get(service, caller.organisation, key)
    span = [each["year"] for each in history["years"]]
    monthly = [each["year"] for each in history["years"] if each.get("monthly")]
    shown = year if year in monthly else max(monthly, default=None)
    return page(
        request,
        "product",
        speaker=Speaker(service.catalogue.editions.get((found["standard"], found["edition"])), {}, language(request)),
        monthly=monthly,
        year=years.view(service, caller.organisation, key, shown) if shown else None,
        chart=chart,
        spans=spans,
        product=found,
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


def _in_words(formula: str, named: dict[str, str]) -> str:
    return re.sub(r"[a-z][a-z0-9_]*", lambda name: named.get(name[0], name[0]), formula).replace("*", "×")


def _described(value: object, named: dict[str, str], lang: Language) -> str:
    """One side of a change, in words."""
    if isinstance(value, dict):
        if lang in value:
            return str(value[lang])
        said = value.get("question") or value.get("text") or value.get("name") or list(value.values())
        return _described(said, named, lang)
    if isinstance(value, list):
        return "; ".join(_described(each, named, lang) for each in value if each is not None)
    if isinstance(value, bool):
        return (text("是", "Yes") if value else text("否", "No"))[lang]
    return "—" if value is None else _in_words(str(value), named)


@router.get("/standards/{standard}/{edition}")
def standard(request: Request, service: Service, _: Visitor, standard: str, edition: str) -> Response:
    found, lang = service.catalogue.get(standard, edition), language(request)
    spec = found.spec
    line = sorted((each.spec for each in service.catalogue.editions_of(spec.standard)), key=lambda each: each.edition)
    at = max(line.index(spec), 1)
    pair = line[at - 1 : at + 1] if len(line) > 1 else []
    named = {ENERGY: text("综合能耗", "Total energy")[lang]} | {
        item.id: item.name[lang]
        for each in (*pair, spec)
        for item in (*each.indicators, *each.life_cycle.categories, *each.figures)
    }
    rows = [
        (
            change,
            next(
                (named[step] for step in change["path"].split("/")[2:] if step in named),
                change["id"] if (change["id"] or "")[:1].isdecimal() else "",
            ),
            _described(change["before"], named, lang),
            _described(change["after"], named, lang),
        )
        for change in (changes(*pair) if pair else ())
    ]
    return page(
        request,
        "standard",
        speaker=Speaker(found, {}, lang),
        edition=spec,
        in_words=lambda formula: _in_words(formula, named),
        flows={name: each.name for name, each in found.vocabulary.by_id.items()},
        cases=lambda value: _cases(spec, value, lang),
        pair=pair,
        changes=rows,
    )
