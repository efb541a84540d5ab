"""Starting, stopping, being killed, and staying awake during long work."""

import os
import signal
import time
from contextlib import closing
from pathlib import Path

import pytest

from app.documents import jsonio
from app.store import datasets
from app.store.database import Database
from tests.faults.support import MOSTLY_WAITING, alive, crowd, listening, logged, timed, until
from tests.support import children, errors, request, serving

pytestmark = MOSTLY_WAITING


@pytest.mark.parametrize(("number", "workers"), [(signal.SIGTERM, "1"), (signal.SIGINT, "1"), (signal.SIGTERM, "2")])
def test_shutdown_has_a_deadline_however_long_a_request_is_stuck(cluster, number, workers):
    with (
        serving(cluster.url, "--workers", workers, wait_seconds=600, shutdown_seconds=1) as server,
        cluster.paused(),
        crowd(server, 1, "POST", "/assess", json=request()) as (stuck,),
    ):
        time.sleep(1)
        server.process.send_signal(number)
        server.process.wait(10)
        assert errors(stuck.result()[0], 503) == {"": "shutting_down"}


def test_a_request_that_can_finish_before_the_default_deadline_does(cluster):
    with serving(cluster.url, fresh=True) as server:
        pause = cluster.paused()
        pause.__enter__()
        with crowd(server, 1, "POST", "/assess", json=request()) as (slow,):
            try:
                time.sleep(1)
                server.process.terminate()
                until(lambda: not listening(server.base_url.port))
            finally:
                pause.__exit__(None, None, None)
            assert slow.result()[0].status_code == 201
        server.process.wait(12)


@pytest.mark.smoke
def test_workers_end_with_a_parent_that_is_killed(sqlite_url, tmp_path):
    with logged(tmp_path, sqlite_url, "--workers", "2") as server:
        until(lambda: sum("startup complete" in each["event"] for each in server.log()) == 2, 60)
        assert server.get(server.post("/assess", json=request()).headers["location"] + "/report").status_code == 200
        family = children(server.process.pid)
        mapped = " ".join(Path(f"/proc/{pid}/maps").read_text() for pid in family).split()
        (metrics,) = {Path(each).parent for each in mapped if "greendesign-metrics-" in each}
        family += [grandchild for child in family for grandchild in children(child)]
        assert len(family) >= 3
        server.process.kill()
        try:
            until(lambda: not any(map(alive, family)), 10)
        finally:
            for pid in filter(alive, family):
                os.kill(pid, signal.SIGKILL)
        assert not listening(server.base_url.port)
        assert not metrics.exists()


def test_one_line_that_reaches_20_000_processes_keeps_nobody_waiting(sqlite_url):
    size = 20_000
    library = {
        f"p{index}": {
            "id": f"p{index}",
            "per": "1 kg",
            "source": "Invented",
            "flows": {"CO2": "1 kg"},
            "inputs": {f"p{child}": "0.1 kg" for child in (2 * index + 1, 2 * index + 2) if child < size},
        }
        for index in range(size)
    }
    posted = request(inventory={"lines": [{"kind": "material", "name": "x", "amount": "1 t", "dataset": "p0"}]})
    with serving(sqlite_url) as server:
        with closing(Database(sqlite_url)) as database, database.write() as connection:
            datasets.replace(
                connection, "default", {name: (name, jsonio.dumps(each)) for name, each in library.items()}
            )
        with crowd(server, 1, "POST", "/assess", json=posted) as (judging,):
            waits = []
            while not judging.done():
                waits.append(timed(server.get, "/health")[1])
            reply, seconds = judging.result()
    assert reply.json()["lca"]["datasets_reached"] >= size
    assert max(waits) < seconds / 2  # On the event loop, one wait would be as long as the judging.


def test_the_start_names_the_database_and_whether_it_made_it(database_url, tmp_path):
    secret = "" if database_url.startswith("sqlite") else "?sslpassword=secret"
    for created in (True, False):
        with logged(tmp_path, database_url + secret) as server:
            first = server.log()[0]
        assert first["created"] is created
        assert first["database"].endswith(database_url.rpartition("/")[2])
        assert "secret" not in str(first)


def test_logs_are_utf_8_in_a_gbk_locale(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "gbk")
    with logged(tmp_path, f"sqlite:///{tmp_path}/化工厂₂.db", fresh=True) as server:
        assert server.log()[0]["database"].endswith("化工厂₂.db")
