"""`greendesign serve` and `greendesign openapi`."""

import os
import sys
import tempfile
from argparse import Namespace

import uvicorn
from fastapi import FastAPI

from app import collector, jsonio, logs
from app.api.access import is_loopback
from app.main import create_app, routes_only
from app.services import keys
from app.settings import CannotStart


def serve(arguments: Namespace) -> int:
    if not 0 <= arguments.port < 2**16 or arguments.workers < 1:
        raise CannotStart(
            "--port 应在 0 到 65535 之间，--workers 至少为 1。", "--port must be 0 to 65535, and --workers at least 1."
        )
    app = create_app()  # Here even with workers, so that a fault stops the start once and plainly.
    context = app.state.context
    if not (is_loopback(arguments.host) or context.settings.keys_off or keys.ever_made(context)):
        raise CannotStart(
            f"尚未创建密钥，只能监听本机地址。请先运行：{keys.CREATE_COMMAND}（或设置 GREENDESIGN_KEYS=off，不用密钥对外服务）。",
            f"With no key, the service listens on loopback only. Run this first: {keys.CREATE_COMMAND} (or set GREENDESIGN_KEYS=off to serve anyone without keys).",
        )
    options = {"host": arguments.host, "port": arguments.port, "log_config": logs.CONFIGURATION, "access_log": False}
    if arguments.workers == 1:
        collector.tune()
        uvicorn.run(app, **options)
        return 0
    context.database.close()
    with tempfile.TemporaryDirectory(prefix="greendesign-metrics-") as folder:
        os.environ.setdefault("PROMETHEUS_MULTIPROC_DIR", folder)
        uvicorn.run(f"{__name__}:worker_app", factory=True, workers=arguments.workers, **options)
    return 0


def worker_app() -> FastAPI:
    app = create_app()
    collector.tune()
    return app


def openapi(_: Namespace) -> int:
    sys.stdout.buffer.write(jsonio.dumps(routes_only().openapi(), indent=True) + b"\n")
    return 0
