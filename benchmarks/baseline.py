"""A FastAPI route that only reads a request and sends a fixed reply, for the service to be measured against.

It bypasses FastAPI's own encoding. With `?store=true`, it first makes one durable SQLite insert of the request and the reply.
"""

import json
import sqlite3
import sys
import threading
from pathlib import Path

import uvicorn
from fastapi import FastAPI, Request, Response
from fastapi.responses import JSONResponse
from starlette.concurrency import run_in_threadpool


def baseline_app(folder: Path) -> FastAPI:
    app, written = FastAPI(), (folder / "reply.json").read_bytes()
    reply, lock = json.loads(written), threading.Lock()
    database = sqlite3.connect(folder / "baseline.db", check_same_thread=False, isolation_level=None)
    database.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE kept (request, reply)")

    def insert(body: bytes) -> None:
        with lock:
            database.execute("INSERT INTO kept VALUES (?, ?)", (body, written))

    @app.post("/lean")
    async def lean(request: Request, store: bool = False) -> Response:
        await request.json()
        if store:
            await run_in_threadpool(insert, await request.body())
        return JSONResponse(reply)

    return app


if __name__ == "__main__":
    uvicorn.run(baseline_app(Path(sys.argv[1])), port=int(sys.argv[2]), log_level="warning")
