"""What the process behind `tests.warm` does once, so that its forks need not: the imports, and one of each usual request."""

import gc
import tempfile
import threading

import uvicorn.loops.uvloop
import uvicorn.protocols.http.auto  # noqa: F401

import app.cli.serve  # noqa: F401
from tests.support import PRODUCT, in_process, request

with tempfile.TemporaryDirectory() as folder, in_process(f"sqlite:///{folder}/preload.db") as client:
    stored = client.post("/assess", json=request()).headers["location"]
    client.put("/products/p", json=PRODUCT)
    client.put("/products/p/years/2025/sources/s", json={})
    for url in ("/", f"/ui{stored}", f"/ui{stored}/edit", "/nowhere"):
        client.get(url)
for thread in set(threading.enumerate()) - {threading.current_thread()}:
    thread.join()  # A fork would inherit its locks.
tempfile.tempdir = None  # Each fork has an environment of its own.
gc.collect()
gc.freeze()
