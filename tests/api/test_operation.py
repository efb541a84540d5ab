import json
import re
import threading

import pytest
from fastapi.testclient import TestClient

from app.testing import throwaway_app
from tests.support import PRODUCT, administer, errors, free_port, in_process, request, run, serving


def test_an_outage_gives_503_and_the_service_recovers_by_itself(service):
    url = service.post("/assess", json=request()).headers["location"]
    database = service.app.state.context.database
    if database.file:
        database.file.rename(away := database.file.with_name("away"))
    else:
        administer(f"ALTER DATABASE {database.url.database} ALLOW_CONNECTIONS false")
        administer(
            f"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{database.url.database}'"
        )
    for reply in (service.get("/health"), service.get(url), service.post("/assess", json=request())):
        assert errors(reply, 503) == {"": "database_unavailable"}
        assert reply.headers["retry-after"] == "5"
    assert service.get("/standards").status_code == 200
    if database.file:
        away.rename(database.file)
    else:
        administer(f"ALTER DATABASE {database.url.database} ALLOW_CONNECTIONS true")
    assert [service.get(each).status_code for each in ("/health", url)] == [200, 200]


@pytest.mark.parametrize(
    "url",
    ["nonsense", "mysql://x/y", "sqlite://", "postgresql+psycopg://user:secret@127.0.0.1:{port}/x", "sqlite:///{junk}"],
)
def test_a_database_that_cannot_be_used_stops_the_start_with_the_setting_to_check(url, tmp_path):
    (tmp_path / "junk").write_text("not a database" * 100)
    done = run("serve", database_url=url.format(port=free_port(), junk=tmp_path / "junk"))
    assert done.returncode == 2
    assert "GREENDESIGN_DATABASE_URL" in done.stderr
    assert "secret" not in done.stderr


def test_logs_and_metrics_cover_every_worker_and_hold_no_secrets(sqlite_url, tmp_path):
    key = run("keys", "create", "--org", "plant", database_url=sqlite_url).stdout.strip()
    with (tmp_path / "log").open("w") as log, serving(sqlite_url, "--workers", "2", log=log) as server:
        server.headers.update({"Authorization": f"Bearer {key}", "Connection": "close"})
        for _ in range(10):
            server.post("/assess", json=request())
        server.put("/products/trade-secret", json=PRODUCT)
        reply = server.post("/assess", json=request(figures={"sulfur": "-84410"}), headers={"X-Request-ID": "erp-7"})
        metrics = server.get("/metrics").text
    logged = (tmp_path / "log").read_text("utf-8")
    (entry,) = [
        entry
        for entry in map(json.loads, logged.splitlines())
        if entry.get("request_id") == reply.headers["x-request-id"] == "erp-7"
    ]
    assert (entry["route"], entry["status"], entry["organisation"]) == ("/assess", 422, "plant")
    assert 'greendesign_requests_total{method="POST",route="/assess",status="201"} 10.0' in metrics
    assert 'route="/products/{key}"' in metrics
    assert not re.search(rf"{key}|\b84410\b|trade-secret", logged + metrics)


def test_a_failure_is_logged_without_its_message(client, monkeypatch, caplog):
    monkeypatch.setattr("app.engine.assess", lambda *_: int("sulfur 84410"))
    reply = client.post("/assess", json=request())
    assert errors(reply, 500) == {"": "internal_error"}
    (record,) = [record for record in caplog.records if record.levelname == "ERROR"]
    assert (record.fields["error"], record.fields["request_id"]) == ("ValueError", reply.headers["x-request-id"])
    assert "sulfur" not in str(vars(record))


def test_a_backup_taken_while_serving_opens_whole(sqlite_url, tmp_path):
    copy, done = tmp_path / "copy.db", threading.Event()
    with serving(sqlite_url) as server:
        first = server.post("/assess", json=request())

        def keep_writing():
            while not done.wait(0.01):
                server.post("/assess", json=request())

        (writer := threading.Thread(target=keep_writing)).start()
        statuses = [run("backup", copy, database_url=sqlite_url).returncode for _ in range(2)]
        done.set()
        writer.join()
    assert statuses == [0, 2]
    with in_process(f"sqlite:///{copy}") as restored:
        assert restored.get(first.headers["location"]).content == first.content


def test_a_throwaway_app_starts_empty_and_needs_no_key():
    for _ in range(2):
        client = TestClient(throwaway_app())
        assert client.get("/assessments").json()["items"] == []
        assert client.post("/assess", json=request()).status_code == 201
