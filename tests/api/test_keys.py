import pytest
from fastapi.testclient import TestClient

from tests.support import bearer, errors, in_process, request, run


def test_keys_take_effect_without_a_restart_and_revoking_the_last_does_not_reopen(service, database_url):
    url = service.post("/assess", json=request()).headers["location"]
    (key,) = run("keys", "create", "--org", "default", database_url=database_url).stdout.splitlines()
    headers, key_id = {"Authorization": f"Bearer {key}"}, key.split("_")[1]
    assert errors(service.get(url), 401) == {"": "key_required"}
    assert service.get(url).headers["www-authenticate"] == "Bearer"
    assert service.get(url, headers=headers).status_code == 200
    listed = run("keys", "list", database_url=database_url).stdout
    assert key_id in listed
    assert key not in listed
    assert run("keys", "revoke", key_id, database_url=database_url).returncode == 0
    assert errors(service.get(url, headers=headers), 401) == {"": "bad_key"}
    assert service.get(url).status_code == 401


def test_a_key_is_stored_hashed(client, tmp_path):
    secret = bearer(client, "plant")["Authorization"].split("_")[2]
    stored = b"".join(path.read_bytes() for path in tmp_path.iterdir())
    assert b"plant" in stored
    assert secret.encode() not in stored


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "plant.example"},
        {"Host": "localhost.example"},
        {"Host": "["},
        {"Origin": "https://site.example"},
        {"Origin": "null"},
        {"Origin": "http://localhost:3000"},
    ],
)
def test_with_no_key_foreign_names_and_origins_are_refused(client, headers):
    assert errors(client.post("/assess", json=request(), headers=headers), 403) == {"": "loopback_only"}
    assert client.get("/assessments", headers=headers | bearer(client, "default")).json()["items"] == []


@pytest.mark.parametrize("host", ["localhost:8000", "127.0.0.1", "[::1]:8000"])
def test_with_no_key_this_machine_is_served(client, host):
    assert client.get("/assessments", headers={"Host": host, "Origin": f"http://{host}"}).status_code == 200


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Sec-Fetch-Site": "same-origin"}, 200),
        ({"Sec-Fetch-Site": "same-site"}, 403),
        ({"X-Forwarded-Host": "localhost:8443"}, 200),
        ({"X-Forwarded-Host": "localhost:9443"}, 403),
        ({"Host": "localhost:8000"}, 403),
        ({"X-Forwarded-Host": "plant.example", "Origin": "http://plant.example"}, 403),
    ],
)
def test_with_no_key_a_port_that_a_proxy_dropped_is_not_held_against_a_page(client, headers, status):
    proxied = {"Host": "localhost", "Origin": "http://localhost:8443"} | headers
    assert client.get("http://localhost:8000/assessments", headers=proxied).status_code == status


def test_with_no_key_another_machine_is_refused(client):
    assert (
        TestClient(client.app, base_url="http://localhost", client=("192.0.2.1", 1)).get("/assessments").status_code
        == 403
    )


def test_with_no_key_binding_elsewhere_stops_with_the_command_to_run(sqlite_url):
    done = run("serve", "--host", "0.0.0.0", database_url=sqlite_url)
    assert done.returncode == 2
    assert "greendesign keys create --org" in done.stderr
    assert "GREENDESIGN_KEYS=off" in done.stderr


def test_with_keys_off_any_host_name_is_served_but_no_foreign_page(sqlite_url):
    with in_process(sqlite_url, keys_off=True) as client:
        assert client.get("/assessments", headers={"Host": "plant.example"}).status_code == 200
        assert client.post("/assess", json=request(), headers={"Origin": "https://site.example"}).status_code == 403
