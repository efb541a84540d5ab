"""Routes for whoever runs the service."""

from typing import Literal

from fastapi import APIRouter
from typing_extensions import TypedDict

from app import __version__

router = APIRouter(tags=["operation"])


class Health(TypedDict):
    status: Literal["ok"]
    version: str


@router.get("/health")
def get_health() -> Health:
    """200 once requests can be served."""
    return {"status": "ok", "version": __version__}
