"""A database that answers but takes no writes."""

import os
import resource

from tests.faults.support import MOSTLY_WAITING, assert_logged, filled, logged, until
from tests.support import errors, request

pytestmark = MOSTLY_WAITING


def write_until_refused(server):
    for _ in range(100):
        if (reply := server.post("/attachments", files={"file": ("a.bin", os.urandom(200_000))})).status_code != 201:
            break
    return reply


def assert_only_writes_fail(server, url, code, cause):
    assert errors(write_until_refused(server), 503) == {"": code}
    assert errors(server.get("/health"), 503) == {"": code}
    assert_logged(server, code, cause)
    assert 'route="/attachments",status="503"' in server.get("/metrics").text
    assert server.get(url).status_code == 200
    assert server.post("/assess?dry_run=true", json=request()).status_code == 200


def assert_recovers(server, url):
    until(lambda: server.get("/health").status_code == 200)  # With no write to prompt it.
    assert server.get(f"{url}/verify").json()["reproduced"]
    assert server.post("/assess", json=request()).status_code == 201


def test_a_full_disk_under_sqlite(disk, tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(disk))
    with logged(tmp_path, f"sqlite:///{disk}/test.db", "--workers", "2") as server:
        until(lambda: sum("startup complete" in each["event"] for each in server.log()) == 2, 60)
        server.headers["Connection"] = "close"  # So that both workers answer.
        url = server.post("/assess", json=request()).headers["location"]
        with filled(disk):
            assert {server.get("/health").status_code for _ in range(6)} == {503}
            assert errors(server.post("/assess", json=request()), 503) == {"": "disk_full"}
            assert_only_writes_fail(server, url, "disk_full", "disk is full")
            spooled = server.post("/attachments", files={"file": ("large.bin", bytes(3 * 2**20))})
            assert errors(spooled, 503) == {"": "disk_full"}
            assert_logged(server, "disk_full", "No space left")
        assert_recovers(server, url)
        assert len(server.get("/assessments").json()["items"]) == 2


def test_a_limit_on_the_size_of_sqlite_s_files(sqlite_url, tmp_path):
    with logged(tmp_path, sqlite_url) as server:
        url = server.post("/assess", json=request()).headers["location"]
        before = resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE)
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (2**20, before[1]))
        assert_only_writes_fail(server, url, "disk_full", "SQLITE_IOERR_WRITE")
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, before)
        assert_recovers(server, url)


def test_a_full_disk_under_postgres(disk, cluster, tmp_path):
    cluster.own(disk)
    cluster.sql(f"CREATE TABLESPACE small LOCATION '{disk}'", "ALTER DATABASE postgres SET default_tablespace = small")
    with logged(tmp_path, cluster.url) as server:
        url = server.post("/assess", json=request()).headers["location"]
        with filled(disk):
            assert_only_writes_fail(server, url, "disk_full", "No space left")
        assert_recovers(server, url)


def test_read_only_postgres(cluster, tmp_path):
    with logged(tmp_path, cluster.url) as server:
        url = server.post("/assess", json=request()).headers["location"]
        cluster.sql("ALTER SYSTEM SET default_transaction_read_only = on", "SELECT pg_reload_conf()")
        until(lambda: server.get("/health").status_code == 503)  # Before any write has failed.
        assert errors(server.post("/assess", json=request()), 503) == {"": "database_read_only"}
        assert_only_writes_fail(server, url, "database_read_only", "read-only transaction")
        cluster.sql("ALTER SYSTEM RESET default_transaction_read_only", "SELECT pg_reload_conf()")
        assert_recovers(server, url)


def test_a_service_that_starts_on_read_only_postgres_writes_once_it_may(cluster, tmp_path):
    with logged(tmp_path, cluster.url) as server:
        url = server.post("/assess", json=request()).headers["location"]
    cluster.sql("ALTER DATABASE postgres SET default_transaction_read_only = on")
    with logged(tmp_path, cluster.url, healthy=False) as server:
        assert_only_writes_fail(server, url, "database_read_only", "read-only transaction")
        cluster.sql("ALTER DATABASE postgres RESET default_transaction_read_only")
        assert_recovers(server, url)
