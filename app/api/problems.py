"""Turns every refusal into a problem reply, and declares those replies in OpenAPI."""

from collections.abc import Callable, Mapping
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from app.api.inputs import header
from app.documents import jsonio
from app.documents.shape import describe
from app.errors import Faults, Invalid, NotFound, Refusal, Unreadable, WrongMethod
from app.schemas.problem import problem

MEDIA_TYPE = "application/problem+json"
_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 503: {"Retry-After": "5"}}
_DESCRIBED: dict[int, dict[str, Any]] = {
    401: {"headers": {"WWW-Authenticate": header("`Bearer`")}},
    503: {"headers": {"Retry-After": header("Seconds to wait before trying again.")}},
}


def problem_response(refusal: Refusal, headers: Mapping[str, str] | None = None) -> Response:
    return Response(jsonio.dumps(problem(refusal)), refusal.status, headers or _HEADERS.get(refusal.status), MEDIA_TYPE)


def declared(*kinds: type[Refusal]) -> dict[int | str, dict[str, Any]]:
    """A route's `responses` for the refusals that it can give."""
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}
    return {
        kind.status: {"description": kind.title["en"], "content": content} | _DESCRIBED.get(kind.status, {})
        for kind in kinds
    }


def as_refusal(error: Exception) -> Refusal:
    if isinstance(error, Refusal):
        return error
    if isinstance(error, RequestValidationError):
        faults = Faults()
        for each in error.errors():
            describe(each | {"loc": each["loc"][1:]}, None, faults)
        return Invalid(faults.found)
    status = error.status_code if isinstance(error, HTTPException) else 400
    if status == 404:
        return NotFound.of(
            "unknown_route",
            "",
            "没有这个地址。全部接口见 /docs。",
            "There is no such address. /docs lists every route.",
        )
    if status == 405:
        return WrongMethod.of(
            "wrong_method",
            "",
            "此地址不支持该请求方法。见 /docs。",
            "This address does not take that method. See /docs.",
        )
    return Unreadable.of(
        "bad_request",
        "",
        "请求不完整或格式有误。请重新发送。",
        "The request is incomplete or malformed. Send it again.",
    )


def install(app: FastAPI, as_page: Callable[[Request, Refusal], Response | None]) -> None:
    """`as_page` answers in place of a problem where the request was for a page."""

    async def handle(request: Request, error: Exception) -> Response:
        refusal = request.state.refusal = as_refusal(error)
        return as_page(request, refusal) or problem_response(
            refusal, error.headers if isinstance(error, HTTPException) else None
        )

    for kind in (Refusal, RequestValidationError, HTTPException, ClientDisconnect):
        app.add_exception_handler(kind, handle)
