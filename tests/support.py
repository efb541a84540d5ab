"""What many tests need: the worked cases, a way to judge a request, and a real server."""

import json
import os
import socket
import ssl
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

import httpx
import pytest
from fastapi.testclient import TestClient
from sqlalchemy import NullPool, create_engine

from app import engine
from app.documents import jsonio
from app.editions.catalogue import Catalogue
from app.errors import Refusal
from app.main import create_app
from app.services import keys
from app.settings import Settings
from tests import warm

ROOT = Path(__file__).parent.parent
CASES = sorted(path.stem for path in (ROOT / "tests/cases").glob("*.json"))
EDITIONS = [
    ("butanediol", "2021"),
    ("carbon-disulfide", "2019"),
    ("carbon-disulfide", "2020"),
    ("iron-oxide", "2021"),
    ("molten-salt", "2021"),
]
PLAIN_HTTP = {"trust_env": False, "verify": ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)}
"""Options of a client on loopback: no proxy, and no time spent on loading certificates."""


@cache
def catalogue():
    return Catalogue()


def case(name):
    return json.loads((ROOT / f"tests/cases/{name}.json").read_text("utf-8"))


def request(name="carbon-disulfide-green", **changes):
    """A worked case's request. A dict is merged into the field that it names; anything else replaces it."""
    posted = case(name)["request"]
    for field, change in changes.items():
        posted[field] = (posted.get(field) or {}) | change if isinstance(change, dict) else change
    return posted


def example(standard="carbon-disulfide", edition="2020"):
    return json.loads(catalogue().example(catalogue().get(standard, edition)))


def plant(name):
    return json.loads((ROOT / f"tests/plants/{name}.json").read_text("utf-8"))


def typed(standard="carbon-disulfide", edition="2020"):
    """A green plant that types every line with its amount, and brings its own data sets."""
    return plant(f"typed/{standard}-{edition}")


def patched(document, patch):
    """A JSON Patch of add, replace and remove, applied in place."""
    for step in patch:
        *parents, last = step["path"].split("/")[1:]
        node = document
        for key in parents:
            node = node[int(key) if isinstance(node, list) else key]
        key = (len(node) if last == "-" else int(last)) if isinstance(node, list) else last
        if step["op"] == "remove":
            del node[key]
        elif step["op"] == "add" and isinstance(node, list):
            node.insert(key, step["value"])
        else:
            node[key] = step["value"]
    return document


def totals(result):
    return {each["id"]: each["total"] for each in result["lca"]["impacts"]}


def judge(posted, editions=None):
    return engine.assess(jsonio.loads(json.dumps(posted)), editions or catalogue()).result


def faults(posted, editions=None):
    """Path → code of a request that must be refused."""
    with pytest.raises(Refusal) as refusal:
        judge(posted, editions)
    return {error["path"]: error["code"] for error in refusal.value.errors}


def by_id(items):
    return {item["id"]: item for item in items}


def row(result, indicator):
    return by_id(result["indicators"])[indicator]


def notices(result, code):
    return [notice for notice in result["notices"] if notice["code"] == code]


def assert_as_expected(result, expected):
    """Compare a result with a worked case's digest of it."""

    def compare(actual, wanted, path):
        if isinstance(wanted, dict):
            for key, value in wanted.items():
                compare(actual[key], value, f"{path}/{key}")
        else:
            assert actual == (pytest.approx(wanted, rel=1e-9, abs=0) if isinstance(wanted, float) else wanted), path

    digest = result | {"indicators": by_id(result["indicators"])}
    if "lca" in expected:
        gaps = {gap["path"]: gap["explained"] for gap in result["lca"]["gaps"]}
        assert gaps == expected["lca"]["gaps"]
        digest["lca"] = result["lca"] | {"impacts": by_id(result["lca"]["impacts"]), "gaps": gaps}
    compare(digest, expected, "")


def environment(**settings):
    """This process's environment with no GREENDESIGN_ settings but those given."""
    clean = {name: value for name, value in os.environ.items() if not name.startswith("GREENDESIGN_")}
    return {"PYTHONUTF8": "1"} | clean | {f"GREENDESIGN_{name.upper()}": str(value) for name, value in settings.items()}


def _start(arguments, settings, stdout, stderr, fresh):
    """The command line in a process of its own, writing to two paths. Only a `fresh` one starts an interpreter."""
    arguments, env = list(map(str, arguments)), environment(**settings)
    if warm.AVAILABLE and not fresh:
        return warm.Fork(arguments, ROOT, env, stdout, stderr)
    with Path(stdout).open("ab") as out, Path(stderr).open("ab") as err:
        return subprocess.Popen([sys.executable, "-m", "app", *arguments], cwd=ROOT, env=env, stdout=out, stderr=err)


def run(*arguments, fresh=False, **settings):
    """Run the command line to its end."""
    with tempfile.TemporaryDirectory() as folder:
        printed = Path(folder, "stdout"), Path(folder, "stderr")
        process = _start(arguments, settings, *printed, fresh)
        try:
            status = process.wait(120)
        finally:
            process.kill()
        return subprocess.CompletedProcess(arguments, status, *(each.read_text("utf-8") for each in printed))


def children(pid):
    """On Linux. A thread, or the whole process, may end while it is being read."""
    found = []
    with suppress(OSError):
        for thread in Path(f"/proc/{pid}/task").iterdir():
            with suppress(OSError):
                found += map(int, (thread / "children").read_text().split())
    return found


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until_healthy(client, process, status=200):
    deadline = time.monotonic() + 90
    while time.monotonic() < deadline and process.poll() is None:
        with suppress(httpx.TransportError):
            if client.get("/health").status_code == status:
                return
        time.sleep(0.05)
    pytest.fail("the server did not start")


@contextmanager
def serving(database_url, *arguments, log=None, healthy=True, fresh=False, **settings):
    """A client of `greendesign serve` on loopback; the server's process is its `process`.

    Ask for a `fresh` one to test how the interpreter starts or ends. One with workers always is, as a fork has no
    standard input to hand them.
    """
    port, output = free_port(), log.name if log else os.devnull
    settings["database_url"] = database_url
    process = _start(["serve", "--port", port, *arguments], settings, output, output, fresh or "--workers" in arguments)
    try:
        with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=60, **PLAIN_HTTP) as client:
            wait_until_healthy(client, process, 200 if healthy else 503)
            client.process = process
            yield client
    finally:
        process.terminate()
        try:
            process.wait(30)
        finally:
            process.kill()


def in_process(database_url, **settings):
    return TestClient(create_app(Settings(database_url, **settings)), base_url="http://localhost")


def errors(response, status=422):
    """Path → code of a reply that must be a problem."""
    assert response.status_code == status, response.text
    assert response.headers["content-type"] == "application/problem+json"
    assert response.json()["status"] == status
    assert all(error["message"]["zh"] and error["message"]["en"] for error in response.json()["errors"])
    return {error["path"]: error["code"] for error in response.json()["errors"]}


def bearer(client, organisation, read_only=False):
    """The headers for a new key."""
    return {"Authorization": f"Bearer {keys.create(client.app.state.context, organisation, read_only=read_only)}"}


def administer(statement):
    """Run a statement on the PostgreSQL server, outside the test's database."""
    server = create_engine(
        os.environ["GREENDESIGN_TEST_POSTGRES_URL"], isolation_level="AUTOCOMMIT", poolclass=NullPool
    )
    with server.connect() as connection:
        connection.exec_driver_sql(statement)


PRODUCT = {"name": "二硫化碳", "standard": "carbon-disulfide", "edition": "2020"}
