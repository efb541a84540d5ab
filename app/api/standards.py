"""The catalogue: what an integrator needs to build a request."""

from contextlib import suppress
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from app.api.access import bearer_key
from app.api.addressing import root
from app.api.files import SPREADSHEET, spreadsheet
from app.api.inputs import Key, Service, reply
from app.api.problems import declared
from app.editions.diff import changes
from app.editions.edition import Edition
from app.errors import Forbidden, Invalid, NotFound, Refusal
from app.schemas.listing import EditionDetail, EditionDiff, EditionList
from app.schemas.request import AssessRequest
from app.services import keys, spreadsheets
from app.services.context import Context
from app.services.spreadsheets import Kind

router = APIRouter(prefix="/standards", tags=["standards"], responses=declared(Forbidden, NotFound, Invalid))


@router.get("", response_model=EditionList)
def list_standards(request: Request, service: Service) -> Response:
    """Every installed edition."""
    items = [
        {
            "id": standard,
            **edition.spec.model_dump(include={"standard", "edition", "name", "variants"}),
            "designation": edition.designation,
            "edition_digest": edition.digest,
            "url": f"{root(request.scope)}/standards/{standard}/{name}",
        }
        for (standard, name), edition in service.catalogue.editions.items()
    ]
    return reply({"items": items, "next": None})


@router.get("/{id}/diff", response_model=EditionDiff)
def diff_editions(service: Service, id: Key, old: Annotated[str, Query(alias="from")], to: str) -> Response:
    """What changed between two editions, computed from their files."""
    before, after = (service.catalogue.get(id, name).spec for name in (old, to))
    return reply(
        {"standard": before.standard, "from": before.edition, "to": after.edition, "changes": changes(before, after)}
    )


@router.get("/{id}/{edition}", response_model=EditionDetail)
def get_standard(service: Service, id: Key, edition: Key) -> Response:
    """Variants, clauses, figures, limits, factors and rulings."""
    found = service.catalogue.get(id, edition)
    identity = {"id": found.spec.standard, "designation": found.designation, "edition_digest": found.digest}
    reference = found.reference
    lists = {
        "carriers": reference.carriers.values(),
        "flows": reference.flows.values(),
        "substances": reference.substances,
    }
    dumped = {name: [each.model_dump() for each in items] for name, items in lists.items()}
    return reply(identity | found.spec.model_dump() | dumped)


@router.get("/{id}/{edition}/example", response_model=AssessRequest)
def get_example(service: Service, id: Key, edition: Key) -> Response:
    """An invented plant's request, which comes out green."""
    return reply(service.catalogue.example(service.catalogue.get(id, edition)).encode())


@router.get("/{id}/{edition}/template", **SPREADSHEET)
def get_template(
    request: Request,
    service: Service,
    id: Key,
    edition: Key,
    format: Kind = "xlsx",
    filled: bool = False,
    monthly: bool = False,
) -> Response:
    """A workbook or flat CSV to fill in: blank, or filled with the example. `monthly` adds a column for each month.

    Name variants as further parameters, as in `?route=acetylene`, for their rows and limits alone. With a key, the
    workbook offers your organisation's data sets too.
    """
    found = service.catalogue.get(id, edition)
    variant = variant_asked(request, found)
    return spreadsheet(
        spreadsheets.template(
            service,
            found,
            variant,
            format,
            filled=filled,
            monthly=monthly,
            organisation=_organisation(request, service),
        ),
        template_name(found, variant, filled=filled),
        format,
    )


def _organisation(request: Request, context: Context) -> str | None:
    """A template needs no key and no database, so a caller who cannot be identified still gets one."""
    with suppress(Refusal):
        return keys.identify(context, bearer_key(request)).organisation
    return None


def variant_asked(request: Request, edition: Edition) -> dict[str, str]:
    return {
        each.id: request.query_params[each.id] for each in edition.spec.variants if request.query_params.get(each.id)
    }


def template_name(edition: Edition, variant: dict[str, str], *, filled: bool) -> str:
    return "-".join(
        (edition.spec.standard, edition.spec.edition, *variant.values(), "example" if filled else "template")
    )
