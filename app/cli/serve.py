"""`greendesign serve` and `greendesign openapi`."""

import sys
from argparse import Namespace

import uvicorn

from app import jsonio
from app.main import create_app, routes_only
from app.settings import CannotStart


def serve(arguments: Namespace) -> int:
    if not 0 <= arguments.port < 2**16 or arguments.workers < 1:
        raise CannotStart(
            "--port 应在 0 到 65535 之间，--workers 至少为 1。", "--port must be 0 to 65535, and --workers at least 1."
        )
    app = create_app()  # Here even with workers, so that a fault stops the start once and plainly.
    several = arguments.workers > 1
    if several:
        app.state.context.database.close()
    uvicorn.run(
        "app.main:create_app" if several else app,
        factory=several,
        host=arguments.host,
        port=arguments.port,
        workers=arguments.workers,
    )
    return 0


def openapi(_: Namespace) -> int:
    sys.stdout.buffer.write(jsonio.dumps(routes_only().openapi(), indent=True) + b"\n")
    return 0
