"""`greendesign serve` and `greendesign openapi`."""

import logging.config
import os
import shutil
import sys
import tempfile
from argparse import Namespace
from contextlib import suppress
from pathlib import Path

import uvicorn
from fastapi import FastAPI

from app.api.access import is_loopback
from app.cli import stopping
from app.documents import jsonio
from app.main import create_app, routes_only
from app.runtime import collector, logs
from app.services import keys
from app.settings import CannotStart

_METRICS, _OWN_FOLDER = "PROMETHEUS_MULTIPROC_DIR", "greendesign-metrics-"
_IN_MEMORY = "/dev/shm"


def serve(arguments: Namespace) -> int:
    if not 0 <= arguments.port < 2**16 or arguments.workers < 1:
        raise CannotStart(
            "--port 应在 0 到 65535 之间，--workers 至少为 1。", "--port must be 0 to 65535, and --workers at least 1."
        )
    logging.config.dictConfig(logs.CONFIGURATION)
    app = create_app()  # Here even with workers, so that a fault stops the start once and plainly.
    context = app.state.context
    opened = {"database": context.database.name, "created": context.made_database}
    logging.getLogger("greendesign").info(
        "database created" if context.made_database else "database opened", extra={"fields": opened}
    )
    if not (is_loopback(arguments.host) or context.settings.keys_off or keys.ever_made(context)):
        raise CannotStart(
            f"尚未创建密钥，只能监听本机地址。请先运行：{keys.CREATE_COMMAND}（或设置 GREENDESIGN_KEYS=off，不用密钥对外服务）。",
            f"With no key, the service listens on loopback only. Run this first: {keys.CREATE_COMMAND} (or set GREENDESIGN_KEYS=off to serve anyone without keys).",
        )
    options = {
        "host": arguments.host,
        "port": arguments.port,
        "log_config": logs.CONFIGURATION,
        "access_log": False,
        "timeout_graceful_shutdown": context.settings.shutdown_seconds,
    }
    if arguments.workers == 1:
        uvicorn.run(_ready(app), **options)
        return 0
    context.database.close()
    # The workers map their metrics' files into memory, and a write to one on a full disk would kill the worker.
    place = _IN_MEMORY if os.access(_IN_MEMORY, os.W_OK) else None
    with tempfile.TemporaryDirectory(prefix=_OWN_FOLDER, dir=place) as folder:
        os.environ.setdefault(_METRICS, folder)
        uvicorn.run(f"{__name__}:worker_app", factory=True, workers=arguments.workers, **options)
    return 0


def _ready(app: FastAPI) -> FastAPI:
    stopping.set_deadline(app, app.state.context.settings.shutdown_seconds)
    with suppress(FileNotFoundError):
        tempfile.gettempdir()  # Chosen now: on a full disk Python would find none, and hide the cause.
    collector.tune()
    return app


def _remove_metrics() -> None:
    if (folder := Path(os.environ.get(_METRICS, ""))).name.startswith(_OWN_FOLDER):
        shutil.rmtree(folder, ignore_errors=True)


def worker_app() -> FastAPI:
    stopping.end_with_parent(_remove_metrics)
    return _ready(create_app())


def openapi(_: Namespace) -> int:
    sys.stdout.buffer.write(jsonio.dumps(routes_only().openapi(), indent=True) + b"\n")
    return 0
