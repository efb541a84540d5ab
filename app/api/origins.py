"""Tells the service's own pages from other sites', behind a proxy too, and lets in the sites that the operator lists."""

from collections.abc import Sequence
from urllib.parse import urlsplit

from fastapi import FastAPI
from starlette.datastructures import Headers
from starlette.middleware.cors import CORSMiddleware

from app.api.addressing import METHODS

USUAL_PORTS = {"http": 80, "https": 443}


def foreign_origin(headers: Headers, *, port_may_be_lost: bool) -> bool:
    """Whether a browser sent this on behalf of another site's page, which cannot set any of the headers read here.

    nginx's `Host $host` drops the port. Where that may have happened and nothing else tells, the host name alone decides.
    """
    if "origin" not in headers:
        return False
    host = headers.get("x-forwarded-host", "").partition(",")[0].strip() or headers.get("host", "")
    if headers["origin"].partition("://")[2].lower() == headers.get("host", "").lower():
        return False
    try:
        origin, own = urlsplit(headers["origin"]), urlsplit("//" + host)
        if not origin.hostname or origin.hostname != own.hostname:
            return True
        if headers.get("sec-fetch-site") == "same-origin":
            return False
        if own.port:
            return own.port != (origin.port or USUAL_PORTS.get(origin.scheme))
        if not origin.port:
            return False
    except ValueError:
        return True
    if "sec-fetch-site" in headers:
        return True
    return not (port_may_be_lost or headers.get("x-forwarded-port") == str(origin.port))


def allow(app: FastAPI, origins: Sequence[str]) -> None:
    """Their scripts may call the API with a key. No cookie is allowed, so they cannot act as a visitor who is signed in."""
    app.add_middleware(
        CORSMiddleware,
        allow_origins=origins,
        allow_methods=METHODS,
        allow_headers=("Authorization", "Idempotency-Key", "If-Match", "If-None-Match", "X-Request-ID"),
        expose_headers=(
            "Content-Disposition",
            "ETag",
            "Idempotent-Replayed",
            "Location",
            "Retry-After",
            "X-Request-ID",
        ),
    )
