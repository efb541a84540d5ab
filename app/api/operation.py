"""Routes for whoever runs the service."""

from typing import Literal

from fastapi import APIRouter, Request
from fastapi.responses import PlainTextResponse
from typing_extensions import TypedDict

from app import __version__
from app.api.access import KEYED, Monitor
from app.api.problems import declared
from app.errors import Forbidden, Unavailable

router = APIRouter(tags=["operation"])


class Health(TypedDict):
    status: Literal["ok"]
    version: str


@router.get("/health", responses=declared(Forbidden, Unavailable))
async def get_health(request: Request) -> Health:
    """200 while the database answers and takes writes. Otherwise 503 with the cause, within 5 seconds."""
    await request.app.state.watch.look()
    return {"status": "ok", "version": __version__}


@router.get("/metrics", response_class=PlainTextResponse, responses=KEYED)
async def get_metrics(request: Request, _: Monitor) -> PlainTextResponse:
    """Prometheus metrics: requests and their times, by route and status."""
    return PlainTextResponse(request.app.state.metrics.exposition(), media_type="text/plain; version=0.0.4")
