"""The pages on which an assessment is made: by upload, by typing, or from the example."""

from collections.abc import Mapping, Sequence
from typing import Any

from fastapi import APIRouter, Request, Response
from starlette.datastructures import FormData, UploadFile

from app import jsonio, limits
from app.api.files import file_in, spreadsheet
from app.api.inputs import Key, Service, Word
from app.api.standards import template_name, variant_asked
from app.editions.edition import Edition
from app.errors import Conflict, Faults, Invalid, Remark, TooLarge, Unreadable, too_many_bytes
from app.intake.files import Intake, read_file, read_records
from app.intake.filling import laid_out
from app.intake.items import Items
from app.intake.layout import BASIC, TABLES, VALUE
from app.services import assessing, attachments, records, spreadsheets
from app.services.context import Caller, Context
from app.services.storing import Submission
from app.web import forms
from app.web.pages import PREFIX, go_to, page
from app.web.results import result_page
from app.web.session import Form, Visitor

router = APIRouter()
_MENDABLE = (Invalid, Unreadable, TooLarge, Conflict)


def _home(request: Request, context: Context, status: int = 200, errors: Sequence[Remark] = ()) -> Response:
    editions = [(edition, context.catalogue.has_example(edition)) for edition in context.catalogue.editions.values()]
    return page(request, "home", status, editions=editions, errors=errors)


@router.get("/")
def home(request: Request, service: Service, _: Visitor) -> Response:
    return _home(request, service)


def _judged(request: Request, context: Context, caller: Caller, intake: Intake) -> Response:
    """A read-only key sees its result without storing it."""
    answer = assessing.assess_intake(context, Submission(caller, dry_run=caller.read_only), intake)
    if answer.id:
        return go_to(f"{PREFIX}/assessments/{answer.id}")
    result = jsonio.loads_own(answer.result)
    return result_page(request, result, context.catalogue.get(result["standard"], result["edition"]), intake.document)


def _attached(context: Context, caller: Caller, form: FormData) -> list[dict[str, str]]:
    """Stores the form's attachments, and gives their citations."""
    cited = []
    for name, file in form.multi_items():
        if name.startswith("annex:") and isinstance(file, UploadFile) and file.size:
            if file.size > limits.UPLOAD_BYTES:
                raise too_many_bytes(limits.UPLOAD_BYTES, "/report/attachments")
            stored = attachments.upload(context, caller, file.filename or "", file.file.read())
            cited.append({"id": stored["id"], "annex": name.removeprefix("annex:"), "title": stored["filename"]})
    return cited


@router.post(f"{PREFIX}/upload")
def upload(request: Request, service: Service, caller: Visitor, form: Form) -> Response:
    try:
        return _judged(
            request, service, caller, read_file(file_in(form, limits.UPLOAD_BYTES).file.read(), service.catalogue)
        )
    except _MENDABLE as refusal:
        return _home(request, service, refusal.status, refusal.errors)


@router.post(f"{PREFIX}/example/{{standard}}/{{edition}}")
def try_example(request: Request, service: Service, caller: Visitor, standard: str, edition: str, _: Form) -> Response:
    source = service.catalogue.example(service.catalogue.get(standard, edition))
    return _judged(request, service, caller, Intake(jsonio.loads(source), source))


@router.get(f"{PREFIX}/start/{{standard}}/{{edition}}")
def start(request: Request, service: Service, _: Visitor, standard: str, edition: str, to: Word = None) -> Response:
    """The first page's buttons: a template, or the form."""
    found = service.catalogue.get(standard, edition)
    variant = variant_asked(request, found)
    if to in ("xlsx", "csv", "example"):
        kind: spreadsheets.Kind = "csv" if to == "csv" else "xlsx"
        return spreadsheet(
            spreadsheets.template(service, found, variant, kind, filled=to == "example"),
            template_name(found, variant, filled=to == "example"),
            kind,
        )
    return _filled_form(request, service, found, spreadsheets.starting_request(service, found, variant, filled=False))


@router.get(f"{PREFIX}/assessments/{{id}}/edit")
def edit(request: Request, service: Service, caller: Visitor, id: Key) -> Response:
    stored = records.get(service, caller.organisation, id)
    result = stored.result
    edition = service.catalogue.get(result["standard"], result["edition"])
    # A new try at a withdrawn correction corrects what that one freed.
    corrected = result
    if "withdrawn" in result and result["supersedes"]:
        corrected = records.get(service, caller.organisation, result["supersedes"]).result
    identity = {
        "standard": result["standard"],
        "edition": result["edition"],
        "variant": result["variant"],
        "supersedes": None if corrected["superseded_by"] else corrected["id"],
    }
    return _filled_form(request, service, edition, stored.document | identity)


def _filled_form(request: Request, context: Context, edition: Edition, document: Mapping[str, Any]) -> Response:
    typed = forms.typed_from_rows(laid_out(Items(edition, document["variant"]), document))
    return _form_page(request, context, edition, forms.with_spare_rows(typed))


def _form_page(
    request: Request,
    context: Context,
    edition: Edition,
    typed: forms.Typed,
    status: int = 200,
    errors: Sequence[Remark] = (),
    opened: str = "",
) -> Response:
    chosen = {each.id: typed[BASIC.id].get(f"variant.{each.id}", {}).get(VALUE) for each in edition.spec.variants}
    choice = {
        each.id: option.id for each in edition.spec.variants for option in each.options if option.id == chosen[each.id]
    }
    return page(
        request,
        "form",
        status,
        edition=edition.spec,
        tables=TABLES,
        items=Items(edition, choice),
        typed=typed,
        errors=errors,
        faulty={error["cell"]: error["message"] for error in errors if "cell" in error},
        opened=opened,
        datasets=list(context.catalogue.datasets.documents),
    )


@router.post(f"{PREFIX}/form/{{standard}}/{{edition}}")
def submit_form(
    request: Request, service: Service, caller: Visitor, standard: str, edition: str, form: Form
) -> Response:
    found, typed, more = (
        service.catalogue.get(standard, edition),
        forms.typed_from_form(form.multi_items()),
        str(form.get("more", "")),
    )
    typed[BASIC.id] |= {"standard": {VALUE: found.spec.standard}, "edition": {VALUE: found.spec.edition}}
    try:
        # As rows of the form, so that they are not lost if it comes back.
        for cited in _attached(service, caller, form):
            forms.add_row(
                typed,
                "extras",
                {"type": "attachments", "name": cited["annex"], VALUE: cited["id"], "title": cited["title"]},
            )
        if more:
            return _form_page(request, service, found, forms.with_spare_rows(typed, more), opened=more)
        return _judged(request, service, caller, read_records(forms.records(typed), found, Faults()))
    except _MENDABLE as refusal:
        return _form_page(
            request,
            service,
            found,
            forms.with_spare_rows(typed),
            refusal.status,
            forms.without_addresses(refusal.errors),
        )
