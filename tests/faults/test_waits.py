"""A database that is paused or locked. The bounds are promises, not measures of speed."""

import sqlite3
import time
from contextlib import closing

import psycopg
import pytest
from sqlalchemy import make_url

from tests.faults.support import MOSTLY_WAITING, SHORT, assert_logged, crowd, logged, timed, until
from tests.support import PRODUCT, errors, request, run

pytestmark = MOSTLY_WAITING

CROWD = 100
"""Well over the server's 40 threads and 15 connections."""


def refused_within(seconds, futures):
    """The codes."""
    replies, times = zip(*(each.result() for each in futures), strict=True)
    assert max(times) < seconds
    assert {reply.headers.get("retry-after") for reply in replies} == {"5"}
    return {errors(reply, 503)[""] for reply in replies}


@pytest.mark.smoke
def test_with_postgres_paused_everyone_is_answered_within_the_default_bounds(cluster, tmp_path):
    key = run("keys", "create", "--org", "plant", database_url=cluster.url).stdout.strip()
    with logged(tmp_path, cluster.url) as server:
        server.headers["Authorization"] = f"Bearer {key}"
        url = server.post("/assess", json=request()).headers["location"]
        with cluster.paused(), crowd(server, CROWD, "POST", "/assess", json=request()) as writers:
            for host in ("localhost", "plant.example"):
                reply, seconds = timed(server.get, "/health", headers={"Host": host})
                assert errors(reply, 503) == {"": "database_unavailable"}
                assert seconds < 5
            assert server.get("/standards").status_code == 200
            assert "greendesign_requests_total" in server.get("/metrics").text
            assert "database_unavailable" in refused_within(15, writers)
        until(lambda: server.get("/health").status_code == 200)
        assert [each["id"] for each in server.get("/assessments").json()["items"]] == [url.rpartition("/")[2]]
        assert server.post("/assess", json=request()).status_code == 201
        assert_logged(server, "database_unavailable", "no answer in time")


def test_in_an_outage_the_metrics_stay_closed_to_those_without_a_live_key(cluster, tmp_path):
    live, revoked = (run("keys", "create", "--org", "a", database_url=cluster.url).stdout.strip() for _ in range(2))
    with logged(tmp_path, cluster.url, wait_seconds=1) as server:

        def status(key):
            return server.get("/metrics", headers={"Authorization": f"Bearer {key}"} if key else {}).status_code

        run("keys", "revoke", revoked, database_url=cluster.url)
        assert [status(key) for key in (live, revoked, None)] == [200, 401, 401]
        with cluster.paused():
            assert [status(key) for key in (live, revoked, None)] == [200, 503, 503]


def waiting_for_a_lock(connection):
    return connection.execute(
        "SELECT count(*) FROM pg_locks WHERE NOT granted AND database = "
        "(SELECT oid FROM pg_database WHERE datname = current_database())"
    ).fetchone()[0]


def connect(url):
    return psycopg.connect(make_url(url).set(drivername="postgresql").render_as_string(hide_password=False))


def test_writers_stuck_on_a_locked_table_leave_room_for_everyone_else(postgres_url, tmp_path):
    with logged(tmp_path, postgres_url) as server, connect(postgres_url) as holder:
        url = server.post("/assess", json=request()).headers["location"]
        holder.execute("LOCK TABLE assessments IN EXCLUSIVE MODE")
        with crowd(server, CROWD, "POST", "/assess", json=request()) as writers:
            until(lambda: waiting_for_a_lock(holder) == 9)
            time.sleep(1)
            assert [server.get(each).status_code for each in ("/health", url, "/products")] == [200] * 3
            assert not any(each.done() for each in writers)
            assert "database_busy" in refused_within(15, writers)
        holder.rollback()
        assert len(server.get("/assessments").json()["items"]) == 1
        assert server.post("/assess", json=request()).status_code == 201
        assert_logged(server, "database_busy", "lock timeout")


def test_a_wait_for_a_turn_and_a_wait_for_a_table_do_not_add_up(postgres_url, tmp_path):
    with logged(tmp_path, postgres_url, wait_seconds=SHORT) as server, connect(postgres_url) as holder:
        holder.execute("LOCK TABLE products")
        with (
            crowd(server, 20, "PUT", "/products/p", json=PRODUCT) as writers,
            crowd(server, 40, "GET", "/products") as readers,
        ):
            assert server.get("/health").status_code == 200
            refused_within(SHORT * 2, writers + readers)
        until(lambda: not waiting_for_a_lock(holder))  # None is left behind on the server.


def test_writers_stuck_on_a_locked_sqlite_file_leave_room_for_everyone_else(sqlite_url, tmp_path):
    with (
        logged(tmp_path, sqlite_url, wait_seconds=4) as server,
        closing(sqlite3.connect(tmp_path / "test.db")) as holder,
    ):
        holder.execute("BEGIN IMMEDIATE")
        with crowd(server, CROWD, "PUT", "/products/p", json=PRODUCT) as writers:
            time.sleep(1)
            assert [server.get(each).status_code for each in ("/health", "/products")] == [200] * 2
            assert not any(each.done() for each in writers)
            assert refused_within(7.5, writers) == {"database_busy"}
        holder.rollback()
        assert server.put("/products/p", json=PRODUCT).status_code == 201
