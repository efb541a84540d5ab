"""The pages of the standards: each edition's tables, and what changed between two editions."""

from collections.abc import Iterable

from fastapi import APIRouter, Request, Response

from app.api.inputs import Service
from app.editions.diff import Change, changes
from app.editions.formula import ENERGY
from app.editions.spec import ByVariant, Case, EditionSpec
from app.language.bilingual import Language, text
from app.presenting.indicator_rows import with_names
from app.presenting.labels import DASH
from app.speaking.speaker import Speaker
from app.web.pages import language, page
from app.web.session import Visitor

router = APIRouter()


@router.get("/standards")
def standard_list(request: Request, service: Service, _: Visitor) -> Response:
    return page(request, "standards", editions=[edition.spec for edition in service.catalogue.editions.values()])


def _cases(spec: EditionSpec, value: ByVariant | None, lang: Language) -> Iterable[tuple[str, str]]:
    """A cell's values, each with the variants that it is for."""
    if not isinstance(value, list):
        return [("", value or "-")]
    names = {(variant.id, option.id): option.name[lang] for variant in spec.variants for option in variant.options}

    def variants_of(case: Case) -> Iterable[str]:
        for variant, options in case.when.items():
            listed = [options] if isinstance(options, str) else options
            yield " / ".join(names[variant, option] for option in listed)

    return [(", ".join(variants_of(case)), case.value) for case in value]


def _in_words(formula: str, named: dict[str, str]) -> str:
    return with_names(formula, named).replace("*", "×")


def _subject(change: Change, named: dict[str, str]) -> str:
    """What changed, by its name or else its clause number."""
    for step in change["path"].split("/")[2:]:
        if step in named:
            return named[step]
    clause = change["id"] or ""
    return clause if clause[:1].isdecimal() else ""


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
    return DASH if value is None else _in_words(str(value), named)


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
            _subject(change, named),
            *(_described(side, named, lang) for side in (change["before"], change["after"])),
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
