"""Routes on the files that reports cite."""

from fastapi import APIRouter, Request, Response

from app.api.access import KEYED, Who, Writer
from app.api.files import BYTES, FILE_BODY, Uploaded, download, files
from app.api.inputs import LOCATION, Key, Limit, Service, Word, paged, reply
from app.api.problems import declared
from app.errors import Conflict, NotFound, TooLarge, Unreadable
from app.schemas.listing import Attachment, AttachmentPage
from app.services import attachments

router = APIRouter(prefix="/attachments", tags=["attachments"], responses=KEYED | declared(NotFound))


@router.post(
    "",
    status_code=201,
    response_model=Attachment,
    responses={201: {"headers": LOCATION}, **declared(Unreadable, TooLarge)},
    openapi_extra=FILE_BODY,
)
def upload_attachment(service: Service, caller: Writer, file: Uploaded) -> Response:
    """Store a file, to be cited by its id in a request's `report.attachments`. The same file gets the same id."""
    stored = attachments.upload(service, caller, *file)
    return reply(stored, 201, {"Location": f"/attachments/{stored['id']}"})


@router.get("", response_model=AttachmentPage)
def list_attachments(
    request: Request, service: Service, caller: Who, limit: Limit = 50, after: Word = None
) -> Response:
    """The organisation's attachments."""
    return paged(request, *attachments.page(service, caller.organisation, after, limit))


@router.get("/{id}", response_class=Response, responses=files())
def get_attachment(service: Service, caller: Who, id: Key) -> Response:
    """The file, always as a download."""
    row = attachments.get(service, caller.organisation, id)
    return download(row.content, row.filename, BYTES)


@router.delete("/{id}", status_code=204, responses=declared(Conflict))
def delete_attachment(service: Service, caller: Writer, id: Key) -> Response:
    """Delete a file that no stored assessment cites."""
    attachments.delete(service, caller, id)
    return Response(status_code=204)
