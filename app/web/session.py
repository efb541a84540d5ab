"""Signing in with a key, and the guard against forms posted from other sites."""

import secrets
from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response
from starlette.datastructures import FormData

from app import limits
from app.api.files import multipart
from app.api.inputs import Service
from app.api.origins import foreign_origin
from app.errors import Forbidden, Unauthorised
from app.services import keys
from app.services.context import Caller
from app.web.pages import KEY_COOKIE, PREFIX, TOKEN_COOKIE, go_to, page, set_cookie

router = APIRouter(prefix=PREFIX)


def _visitor(request: Request, service: Service) -> Caller:
    # The cookie is the key itself, so revoking the key ends the session in every process. The API never reads it.
    caller = request.state.caller = keys.identify(service, request.cookies.get(KEY_COOKIE) or None)
    return caller


Visitor = Annotated[Caller, Depends(_visitor)]


def _check_token(request: Request, form: FormData) -> FormData:
    token, sent = request.cookies.get(TOKEN_COOKIE, ""), str(form.get("token", ""))
    if (
        not token
        or foreign_origin(request.headers, port_may_be_lost=True)  # Cookies go to every port of a host anyway.
        or not secrets.compare_digest(token.encode(), sent.encode(errors="replace"))
    ):
        raise Forbidden.of(
            "cross_site",
            "",
            "此表单不是从本站页面提交的，或已过期。请刷新页面后重试。",
            "This form did not come from this site's page, or has expired. Reload the page and try again.",
        )
    return form


async def _form(request: Request, _: Visitor) -> AsyncIterator[FormData]:
    async with multipart(request, limits.FORM_BYTES, limits.FORM_FIELDS, limits.ATTACHMENTS) as form:
        yield _check_token(request, form)


async def _archive(request: Request, caller: Visitor) -> AsyncIterator[FormData]:
    caller.must_write()
    async with multipart(request, limits.ILCD_BYTES) as form:
        yield _check_token(request, form)


async def _small_form(request: Request) -> AsyncIterator[FormData]:
    async with multipart(request, 2**12) as form:
        yield _check_token(request, form)


Form = Annotated[FormData, Depends(_form)]
Archive = Annotated[FormData, Depends(_archive)]
_AnyonesForm = Annotated[FormData, Depends(_small_form)]


def _within_the_site(url: str) -> str:
    return url if url.startswith((f"{PREFIX}/", "/?")) and url.isprintable() else "/"


@router.get("/sign-in")
def sign_in_page(request: Request, next: str = "/") -> Response:
    return page(request, "sign_in", next=next)


@router.post("/sign-in")
def sign_in(request: Request, service: Service, form: _AnyonesForm) -> Response:
    key, target = str(form.get("key", "")).strip(), _within_the_site(str(form.get("next", "/")))
    try:
        keys.identify(service, key)
    except Unauthorised as refusal:
        return page(request, "sign_in", refusal.status, next=target, errors=refusal.errors)
    response = go_to(target)
    set_cookie(request, response, KEY_COOKIE, key)
    return response


@router.post("/sign-out")
def sign_out(request: Request, _: _AnyonesForm) -> Response:
    response = go_to("/")
    set_cookie(request, response, KEY_COOKIE, None)
    return response
