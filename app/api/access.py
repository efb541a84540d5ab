"""Who may ask: keys, and the guard that stands in for them until the first one is made."""

import ipaddress
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import Depends, Header, Query, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send

from app.api.inputs import NO_CONTROLS, Service, refuse_other_parameters
from app.api.problems import declared, problem_response
from app.errors import Forbidden, Invalid, Refusal, Unauthorised, Unavailable
from app.services import keys
from app.services.context import Caller
from app.services.storing import Submission

KEYED = declared(Unauthorised, Forbidden, Invalid, Unavailable)
"""The refusals of every route that needs a key."""

_bearer = HTTPBearer(
    auto_error=False, scheme_name="key", description="From `greendesign keys create`. Needed once any key exists."
)


async def _caller(
    request: Request, service: Service, credentials: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)]
) -> Caller:
    key = credentials.credentials if credentials else None
    # A SQLite reader never waits for a writer, and the lookup is quicker than handing it to a thread.
    caller = (
        keys.identify(service, key) if service.database.file else await run_in_threadpool(keys.identify, service, key)
    )
    request.state.caller = caller
    return caller


Who = Annotated[Caller, Depends(_caller)]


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


def is_loopback(host: str) -> bool:
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host.lower().rstrip(".") == "localhost"
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback


def foreign_origin(headers: Headers) -> bool:
    """Whether a browser sent this on behalf of another site's page."""
    origin = headers.get("origin")
    return origin is not None and origin.partition("://")[2].lower() != headers.get("host", "").lower()


def _from_elsewhere(scope: Scope, headers: Headers) -> bool:
    peer = (scope.get("client") or ("",))[0]
    if (peer[:1].isdigit() or ":" in peer) and not is_loopback(peer):  # An in-process client has no address.
        return True
    try:
        return not is_loopback(urlsplit("//" + headers.get("host", "")).hostname or "")
    except ValueError:
        return True


class LoopbackGuard:
    """With no key ever made, serves only this machine under its own names, so that no web page can reach the service."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        self._keyed = False

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            try:
                await self._check(scope)
            except Refusal as refusal:
                await problem_response(refusal)(scope, receive, send)
                return
        await self.app(scope, receive, send)

    async def _check(self, scope: Scope) -> None:
        context, headers = scope["app"].state.context, Headers(scope=scope)
        if context.settings.keys_off:
            refused = foreign_origin(headers) and "authorization" not in headers
        elif refused := not self._keyed and (foreign_origin(headers) or _from_elsewhere(scope, headers)):
            self._keyed = await run_in_threadpool(keys.ever_made, context)
            refused = not self._keyed
        if refused:
            raise Forbidden.of(
                "loopback_only",
                "",
                f"不使用密钥时，不接受其他主机名或其他网站发来的请求。请创建密钥：{keys.CREATE_COMMAND}",
                f"Without a key, requests under other host names or from other sites are refused. Make a key: {keys.CREATE_COMMAND}",
            )
