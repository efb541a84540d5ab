"""Who may ask: keys, and the guard that stands in for them until the first one is made."""

import ipaddress
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import lru_cache, partial
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import Depends, Header, Query, Request
from fastapi.security import HTTPBearer
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send

from app.api.inputs import NO_CONTROLS, refuse_other_parameters
from app.api.origins import USUAL_PORTS, foreign_origin
from app.api.patience import soonest
from app.api.problems import declared
from app.errors import Forbidden, Invalid, Unauthorised, Unavailable
from app.services import keys
from app.services.assessments.submissions import Submission
from app.services.context import Caller
from app.services.database_health import Watch

KEYED = declared(Unauthorised, Forbidden, Invalid, Unavailable)
"""The refusals of every route that needs a key."""


def bearer_key(request: Request) -> str | None:
    scheme, _, key = request.headers.get("authorization", "").partition(" ")
    return (key.strip() or None) if scheme.lower() == "bearer" else None


async def _caller(request: Request) -> Caller:
    state = request.app.state
    caller = await soonest(partial(keys.identify, state.context, bearer_key(request)))
    if caller.key_id:
        state.watch.keyed = True
    return caller


async def _monitor(request: Request) -> Caller:
    watch: Watch = request.app.state.watch
    with suppress(Unavailable):
        await watch.look()
    return watch.last_known(bearer_key(request)) or await _caller(request)


class _Keyed(HTTPBearer):
    """Declares the key in OpenAPI and finds its holder, as one dependency: FastAPI takes its time over each."""

    def __init__(self, identify: Callable[[Request], Awaitable[Caller]]) -> None:
        super().__init__(scheme_name="key", description="From `greendesign keys create`. Needed once any key exists.")
        self._identify = identify

    async def __call__(self, request: Request) -> Caller:  # type: ignore[override]
        caller = request.state.caller = await self._identify(request)
        return caller


Who = Annotated[Caller, Depends(_Keyed(_caller))]
Monitor = Annotated[Caller, Depends(_Keyed(_monitor))]
"""As `Who`, but in an outage the keys count as they were last seen."""


async def _writer(caller: Who) -> Caller:
    caller.must_write()
    return caller


async def _submission(
    request: Request,
    caller: Who,
    dry_run: Annotated[bool, Query(description="Judge, but store nothing.")] = False,
    idempotency_key: Annotated[
        str | None,
        Header(
            alias="Idempotency-Key",
            max_length=255,
            pattern=NO_CONTROLS,
            description="A repeat with the same key and body returns the first result.",
        ),
    ] = None,
) -> Submission:
    refuse_other_parameters(request, ["dry_run"])  # A mistyped dry_run would store.
    if not dry_run:
        caller.must_write()
    return Submission(caller, dry_run, idempotency_key or None)


Writer = Annotated[Caller, Depends(_writer)]
Submitted = Annotated[Submission, Depends(_submission)]


@lru_cache(maxsize=32)
def is_loopback(host: str) -> bool:
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host.lower().rstrip(".") == "localhost"
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback


def _foreign_page(scope: Scope, headers: Headers) -> bool:
    origin = headers.get("origin")
    if origin is None or origin in scope["app"].state.context.settings.cors_origins:
        return False
    # A browser that comes straight to an unusual port names it in Host.
    port = (scope.get("server") or ("", None))[1]
    return foreign_origin(headers, port_may_be_lost=port not in USUAL_PORTS.values())


def _from_elsewhere(scope: Scope, headers: Headers) -> bool:
    peer = (scope.get("client") or ("",))[0]
    if (peer[:1].isdigit() or ":" in peer) and not is_loopback(peer):  # An in-process client has no address.
        return True
    names = [headers.get("host", ""), *(headers.getlist("x-forwarded-host") if "origin" in headers else ())]
    try:
        return not all(is_loopback(urlsplit("//" + name).hostname or "") for name in names)
    except ValueError:
        return True


async def _is_refused(scope: Scope) -> bool:
    state, headers = scope["app"].state, Headers(scope=scope)
    if state.context.settings.keys_off:
        return _foreign_page(scope, headers) and "authorization" not in headers
    watch: Watch = state.watch
    if watch.keyed or not (_foreign_page(scope, headers) or _from_elsewhere(scope, headers)):
        return False
    try:
        await watch.look()  # Another process may have made the first key.
    except Unavailable:
        if not watch.keyed:
            raise
    return not watch.keyed


class LoopbackGuard:
    """With no key ever made, serves only this machine under its own names, so that no web page can reach the service."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and await _is_refused(scope):
            raise Forbidden.of(
                "loopback_only",
                "",
                f"不使用密钥时，不接受其他主机名或其他网站发来的请求。请创建密钥：{keys.CREATE_COMMAND}",
                f"Without a key, requests under other host names or from other sites are refused. Make a key: {keys.CREATE_COMMAND}",
            )
        await self.app(scope, receive, send)
