"""Assembles the ASGI application."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache, partial

from fastapi import APIRouter, FastAPI
from fastapi_offline import FastAPIOffline
from starlette.routing import BaseRoute

from app.api import assess, assessments, attachments, datasets, ledger, openapi, operation, origins, problems, standards
from app.api.access import LoopbackGuard
from app.api.addressing import Addressing
from app.api.observe import Metrics, Observer
from app.api.patience import BoundedWaits
from app.services.context import Context
from app.services.database_health import Watch
from app.settings import Settings
from app.web import assess as assess_pages
from app.web import browse, products, results, session
from app.web.pages import refusal_page


def create_app(settings: Settings | None = None) -> FastAPI:
    """The service, on a migrated database. Settings come from the environment unless given."""
    settings = settings or Settings.from_environment()
    app = routes_only(settings.root_path)
    app.state.context = Context.open(settings)
    app.state.watch = Watch(app.state.context)
    app.state.metrics = Metrics()
    # From the inside out.
    app.add_middleware(BoundedWaits, seconds=settings.wait_seconds)
    app.add_middleware(LoopbackGuard)
    app.add_middleware(Addressing, prefix=settings.root_path)
    app.add_middleware(Observer, metrics=app.state.metrics)
    if settings.cors_origins:
        origins.allow(app, settings.cors_origins)
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    yield
    app.state.watch.close()
    app.state.context.close()


@cache
def _routes() -> list[BaseRoute]:
    """Shared by every application in the process: they hold no state, and take longer to build than all the rest of one."""
    router = APIRouter(generate_unique_id_function=lambda route: route.name)
    for module in (assess, assessments, ledger, datasets, attachments, standards, operation):
        router.include_router(module.router)
    for pages in (assess_pages, results, products, browse, session):
        router.include_router(pages.router, include_in_schema=False)
    return router.routes


def routes_only(root_path: str = "") -> FastAPI:
    """The application with no database behind it, which is enough to describe it."""
    app: FastAPI = FastAPIOffline(
        title="greendesign",
        redoc_url=None,
        lifespan=_lifespan,
        swagger_ui_parameters={"validatorUrl": None},
    )
    app.router.routes.extend(_routes())
    problems.install(app, refusal_page)
    app.openapi = cache(partial(openapi.document, app, root_path))  # type: ignore[method-assign]
    return app
