"""What routes take from a request, and how they answer in JSON."""

from collections.abc import AsyncGenerator, Mapping, Sequence
from typing import Annotated, Any
from urllib.parse import quote, urlencode

from fastapi import Depends, Path, Query, Request, Response

from app import limits
from app.documents import jsonio
from app.errors import Faults, pointer, too_many_bytes
from app.language.bilingual import text
from app.services.context import Context

NO_CONTROLS = r"^[^\x00-\x1f]*$"


async def _context(request: Request) -> Context:
    context: Context = request.app.state.context
    return context


async def chunks(request: Request, most: int, envelope: int = 0) -> AsyncGenerator[bytes]:
    """The body, refused as soon as it is known to be too long, whether or not it is chunked."""
    declared, size = request.headers.get("content-length", ""), 0
    if declared.isdecimal() and (len(declared) > 15 or int(declared) > most + envelope):
        raise too_many_bytes(most)
    async for chunk in request.stream():
        size += len(chunk)
        if size > most + envelope:
            raise too_many_bytes(most)
        yield chunk


async def json_text(request: Request) -> str:
    # FastAPI's own parsing would read numbers through a float.
    charset = request.headers.get("content-type", "").lower().partition("charset=")[2].partition(";")[0].strip(' "')
    return jsonio.to_text(b"".join([chunk async for chunk in chunks(request, limits.JSON_BYTES)]), charset or None)


Service = Annotated[Context, Depends(_context)]
JsonText = Annotated[str, Depends(json_text)]
Key = Annotated[str, Path(max_length=limits.KEY_LENGTH, pattern=NO_CONTROLS)]
Limit = Annotated[int, Query(ge=1, le=limits.PAGE, description="Items a page.")]
Word = Annotated[str | None, Query(max_length=limits.NAME_LENGTH, pattern=NO_CONTROLS)]


def refuse_other_parameters(request: Request, known: Sequence[str]) -> None:
    faults = Faults()
    for name in request.query_params:
        if name not in known:
            faults.unknown("unknown_field", pointer("", name), name, known, text("参数", "parameter"))
    faults.raise_any()


def json_body(shape: Any, *, required: bool = True) -> dict[str, Any]:
    """A route's `openapi_extra` for a body that it reads itself."""
    schema = {"$ref": f"#/components/schemas/{shape.__name__}"}
    return {"requestBody": {"required": required, "content": {"application/json": {"schema": schema}}}}


def header(description: str, *, required: bool = True) -> dict[str, Any]:
    """How a reply's header is described."""
    return {"description": description, "required": required, "schema": {"type": "string"}}


LOCATION = {"Location": header("Where to read it again.")}


def puts(shape: Any, refusals: dict[int | str, dict[str, Any]], **described: Any) -> dict[str, Any]:
    """How a PUT answers: 200 if it replaced something, 201 if not."""
    made = {"model": shape, "description": "Made anew", **described}
    return {"response_model": shape, "responses": {200: described, 201: made, **refusals}}


def reply(content: object, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    return Response(
        content if isinstance(content, bytes) else jsonio.dumps(content), status, headers, "application/json"
    )


def paged(request: Request, items: object, after: object | None) -> Response:
    """A page of a list. The link names no host, so that it holds behind a proxy; the path has the prefix already."""
    query = urlencode({**request.query_params, "after": after})
    return reply({"items": items, "next": None if after is None else f"{quote(request.scope['path'])}?{query}"})
