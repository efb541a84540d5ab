"""The pages on which an assessment is made: by upload, by typing, or from the example."""

from collections.abc import Mapping
from typing import Any

from fastapi import APIRouter, Request, Response

from app import limits
from app.api.files import file_in, spreadsheet
from app.api.inputs import Key, Service, Word
from app.api.standards import template_name, variant_asked
from app.documents import jsonio
from app.editions.edition import Edition
from app.errors import Faults, Refusal
from app.intake.files import Intake, is_json, read_file, read_records
from app.language.bilingual import Language
from app.layout.filling import laid_out
from app.layout.items import Items
from app.layout.model import VALUE
from app.layout.tables import TABLES
from app.layout.year_tables import BASIC
from app.services import spreadsheets
from app.services.context import Caller, Context
from app.speaking.speaker import Speaker
from app.web import forms, steps
from app.web.editing import edited
from app.web.naming import DatasetNames, names_a_dataset, with_dataset_ids, with_substance_names
from app.web.pages import PREFIX, language, page
from app.web.results import judged
from app.web.session import Form, Visitor
from app.web.submitting import MENDABLE, attached, to_correct

router = APIRouter()


def _home(request: Request, context: Context, **more: Any) -> Response:
    editions = [(edition, context.catalogue.has_example(edition)) for edition in context.catalogue.editions.values()]
    return page(request, "home", editions=editions, **more)


@router.get("/")
def home(request: Request, service: Service, _: Visitor) -> Response:
    return _home(request, service)


@router.post(f"{PREFIX}/upload")
def upload(request: Request, service: Service, caller: Visitor, form: Form) -> Response:
    content, intake = b"", None
    try:
        content = file_in(form, limits.UPLOAD_BYTES).file.read()
        intake = read_file(content, service.catalogue)
        return judged(request, service, caller, intake)
    except MENDABLE as refusal:
        posted = intake.document if intake and isinstance(intake.document, dict) else {}
        named = [name if isinstance(name, str) else None for name in map(posted.get, ("standard", "edition"))]
        speaker = Speaker(service.catalogue.resolve(named[0], named[1], Faults()), posted, language(request))
        # A workbook's faults have their places in them already.
        errors = refusal.errors if is_json(content) else [{**each, "path": ""} for each in refusal.errors]
        return _home(request, service, status=refusal.status, errors=errors, speaker=speaker)


@router.post(f"{PREFIX}/example/{{standard}}/{{edition}}")
def try_example(request: Request, service: Service, caller: Visitor, standard: str, edition: str, _: Form) -> Response:
    source = service.catalogue.example(service.catalogue.get(standard, edition))
    return judged(request, service, caller, Intake(jsonio.loads(source), source))


@router.get(f"{PREFIX}/start/{{standard}}/{{edition}}")
def start(
    request: Request, service: Service, caller: Visitor, standard: str, edition: str, to: Word = None
) -> Response:
    """The first page's buttons: a template, or the form."""
    found = service.catalogue.get(standard, edition)
    variant = variant_asked(request, found)
    if to in ("xlsx", "csv", "example"):
        kind: spreadsheets.Kind = "csv" if to == "csv" else "xlsx"
        return spreadsheet(
            spreadsheets.template(
                service, found, variant, kind, filled=to == "example", organisation=caller.organisation
            ),
            template_name(found, variant, filled=to == "example"),
            kind,
        )
    blank = spreadsheets.starting_request(service, found, variant, filled=False)
    return _form_page(request, service, caller, found, _laid_out(found, blank, language(request)))


@router.get(f"{PREFIX}/assessments/{{id}}/edit")
def edit(request: Request, service: Service, caller: Visitor, id: Key) -> Response:
    edition, document = to_correct(service, caller, id)
    return _form_page(request, service, caller, edition, _laid_out(edition, document), origin=id)


def _laid_out(edition: Edition, document: Mapping[str, Any], usual: Language | None = None) -> forms.Typed:
    """With `usual`, the edition's usual emissions are listed too."""
    return with_substance_names(
        forms.typed_from_rows(laid_out(Items(edition, document["variant"]), document, usual=usual)), edition
    )


def _form_page(
    request: Request,
    context: Context,
    caller: Caller,
    edition: Edition,
    typed: forms.Typed,
    *,
    origin: str = "",
    opened: str = "",
    refusal: Refusal | None = None,
    document: Mapping[str, Any] | None = None,
) -> Response:
    """`origin` is the assessment that is being edited, and `document` the request that was refused."""
    chosen = {each.id: typed[BASIC.id].get(f"variant.{each.id}", {}).get(VALUE) for each in edition.spec.variants}
    choice = {
        each.id: option.id for each in edition.spec.variants for option in each.options if option.id == chosen[each.id]
    }
    items, lang = Items(edition, choice), language(request)
    names = DatasetNames(context, caller.organisation, lang, typed)
    cells = [cell for rows in typed.values() for row in rows.values() for cell in row.values()]
    speaker = Speaker(edition, document or {}, lang, names=names.named, typed=cells)
    errors = forms.at_inputs(refusal.errors if refusal else (), items)
    return page(
        request,
        "form",
        refusal.status if refusal else 200,
        speaker=speaker,
        edition=edition.spec,
        tables=TABLES,
        steps=steps,
        items=items,
        typed=forms.with_spare_rows(names.by_name(typed), opened),
        errors=errors,
        faulty={error["cell"]: speaker.message(error) for error in errors if "cell" in error},
        label=lambda name: forms.label(name, items)[lang],
        opened=opened,
        origin=origin,
        fresh=request.method == "GET",
        datasets=names,
        names_a_dataset=names_a_dataset,
    )


@router.post(f"{PREFIX}/form/{{standard}}/{{edition}}")
def submit_form(
    request: Request, service: Service, caller: Visitor, standard: str, edition: str, form: Form
) -> Response:
    found, typed = service.catalogue.get(standard, edition), with_dataset_ids(forms.typed_from_form(form.multi_items()))
    more, origin = str(form.get("more", "")), str(form.get("origin", ""))
    stored = to_correct(service, caller, origin)[1] if origin else None
    names = DatasetNames(service, caller.organisation, language(request), typed)
    typed = names.by_id(typed)
    typed[BASIC.id] |= {"standard": {VALUE: found.spec.standard}, "edition": {VALUE: found.spec.edition}}
    for row in form.getlist("detach"):
        typed["extras"].pop(str(row), None)
    intake = None
    try:
        # As rows of the form, so that they are not lost if it comes back.
        for cited in attached(service, caller, form):
            forms.add_row(
                typed,
                "extras",
                {"type": "attachments", "name": cited["annex"], VALUE: cited["id"], "title": cited["title"]},
            )
        if more:
            return _form_page(request, service, caller, found, typed, origin=origin, opened=more)
        if stored:
            intake = edited(found, stored, names.by_id(_laid_out(found, stored)), typed)
        else:
            intake = read_records(forms.records(typed), found, Faults())
        return judged(request, service, caller, intake)
    except MENDABLE as refusal:
        document = intake.document if intake else None
        return _form_page(request, service, caller, found, typed, origin=origin, refusal=refusal, document=document)
