"""Routes for whoever runs the service."""

from typing import Literal

from fastapi import APIRouter, Request
from fastapi.responses import PlainTextResponse
from typing_extensions import TypedDict

from app import __version__
from app.api.access import KEYED, Who
from app.api.inputs import Service
from app.api.problems import declared
from app.errors import Forbidden, Unavailable
from app.services import keys

router = APIRouter(tags=["operation"])


class Health(TypedDict):
    status: Literal["ok"]
    version: str


@router.get("/health", responses=declared(Forbidden, Unavailable))
def get_health(service: Service) -> Health:
    """200 while the database answers."""
    keys.ever_made(service)
    return {"status": "ok", "version": __version__}


@router.get("/metrics", response_class=PlainTextResponse, responses=KEYED)
def get_metrics(request: Request, _: Who) -> PlainTextResponse:
    """Prometheus metrics: requests and their times, by route and status."""
    return PlainTextResponse(request.app.state.metrics.exposition(), media_type="text/plain; version=0.0.4")
