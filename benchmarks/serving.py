"""The service over HTTP on loopback, beside a route that does nothing but read and answer."""

import http.client
import os
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

from app.documents import jsonio
from benchmarks.plant import plant
from benchmarks.timing import medians, show

CLIENTS, EACH = 16, 25


@contextmanager
def server(*arguments: str, folder: str) -> Iterator[tuple[int, int]]:
    """Its port and process id. The port is passed as the last argument."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    environment = os.environ | {"GREENDESIGN_DATABASE_URL": f"sqlite:///{folder}/service.db"}
    with subprocess.Popen(
        [sys.executable, "-m", *arguments, str(port)], env=environment, stderr=subprocess.DEVNULL
    ) as process:
        try:
            for _ in range(600):
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.05)
            yield port, process.pid
        finally:
            process.terminate()


def poster(connection: http.client.HTTPConnection, path: str, body: bytes) -> Callable[[], bytes]:
    def post() -> bytes:
        connection.request("POST", path, body, {"Content-Type": "application/json"})
        reply = connection.getresponse()
        assert reply.status in (200, 201)
        return reply.read()

    return post


def under_load(port: int, path: str, body: bytes) -> tuple[float, list[float]]:
    """Requests a second, and the time that each took."""

    def client(_: int) -> list[float]:
        times = []
        with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
            post = poster(connection, path, body)
            for _ in range(EACH):
                started = time.perf_counter()
                post()
                times.append(time.perf_counter() - started)
        return times

    started = time.perf_counter()
    with ThreadPoolExecutor(CLIENTS) as pool:
        times = [taken for each in pool.map(client, range(CLIENTS)) for taken in each]
    return len(times) / (time.perf_counter() - started), times


def resident_megabytes(pid: int) -> float:
    return int(Path(f"/proc/{pid}/status").read_text().partition("VmRSS:")[2].split()[0]) / 1024


def main() -> None:
    body = jsonio.dumps(plant())
    with tempfile.TemporaryDirectory() as folder, server("app", "serve", "--port", folder=folder) as (ours, pid):
        idle = resident_megabytes(pid)
        Path(folder, "reply.json").write_bytes(poster(http.client.HTTPConnection("127.0.0.1", ours), "/assess", body)())
        with server("benchmarks.baseline", folder, folder=folder) as (theirs, _):
            targets = ((ours, "/assess?dry_run=true"), (theirs, "/lean"))
            dry, lean = medians(
                *(poster(http.client.HTTPConnection("127.0.0.1", port), path, body) for port, path in targets),
                rounds=15,
                repeats=20,
            )
            show(
                "dry run ÷ the lean route",
                dry / lean,
                "≤ 3",
                met=dry <= 3 * lean,
                basis=f"{dry * 1e3:.2f} ms ÷ {lean * 1e3:.2f} ms",
            )
            targets = ((ours, "/assess"), (theirs, "/lean?store=true"))
            runs = list(zip(*([under_load(port, path, body) for port, path in targets] for _ in range(3)), strict=True))
        stored, lean = (statistics.median(rate for rate, _ in each) for each in runs)
        show(
            "stored throughput ÷ the lean route with an insert",
            stored / lean,
            "≥ 0.5",
            met=stored >= lean / 2,
            basis=f"{stored:.0f}/s ÷ {lean:.0f}/s",
        )
        cuts = statistics.quantiles([taken for _, times in runs[0] for taken in times], n=100)
        show(
            "99th percentile ÷ median, 16 clients storing",
            cuts[98] / cuts[49],
            "≤ 5",
            met=cuts[98] <= 5 * cuts[49],
            basis=f"{cuts[98] * 1e3:.0f} ms ÷ {cuts[49] * 1e3:.0f} ms",
        )
        after = resident_megabytes(pid)
        show(
            "idle server, MB",
            max(idle, after),
            "< 150",
            met=max(idle, after) < 150,
            basis=f"{idle:.0f} at start, {after:.0f} after the load",
        )


if __name__ == "__main__":
    main()
