"""Uses every runtime dependency once, through a real server. `make lowest` runs it on the lowest versions allowed."""

import re
import tomllib

import pytest
from fastapi.testclient import TestClient

from app.testing import throwaway_app
from tests.support import EDITIONS, PRODUCT, ROOT, example, run, serving

pytestmark = pytest.mark.smoke


def pins(name):
    return re.findall(r"^([\w-]+)==(\S+)", (ROOT / f"requirements/{name}.txt").read_text("utf-8"), re.MULTILINE)


def test_the_lowest_pins_are_the_stated_floors():
    def plain(version):
        return re.sub(r"(\.0)+$", "", version)

    lowest = {(name, plain(version)) for name, version in pins("lowest")}
    for dependency in tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]:
        name, floor = re.match(r"([\w-]+)(?:\[\w+\])?>=([\d.]+)", dependency).groups()
        assert (name, plain(floor)) in lowest, "run make pins, and raise the floor if it cannot be installed"
        assert name in dict(pins("runtime"))


def test_the_service_does_each_of_its_jobs(database_url):
    with serving(database_url, fresh=True) as server:
        for standard, edition in EDITIONS:
            assert server.post("/assess", json=example(standard, edition)).json()["verdict"] == "green"
        for kind in ("xlsx", "csv"):
            file = server.get(f"/standards/molten-salt/2021/template?filled=true&format={kind}").content
            reply = server.post("/assess/file", files={"file": file})
            assert reply.json()["verdict"] == "green"
        url = reply.headers["location"]
        for kind, start in (("pdf", b"%PDF"), ("docx", b"PK"), ("html", b"<!doctype")):
            assert server.get(f"{url}/report?format={kind}").content.startswith(start)
        assert server.get(f"{url}/verify").json()["reproduced"]

        loop = {"per": "1 kg", "source": "Invented", "flows": {"CO2": "1 kg"}, "inputs": {"loop": "0.5 kg"}}
        server.put("/datasets/loop", json=loop).raise_for_status()
        line = {"kind": "material", "name": "x", "amount": "1 t", "dataset": "loop"}
        inventory = {"output": "1 t", "lines": [line], "monte_carlo": {"draws": 100}}
        result = server.post(
            "/impacts", json={"standard": "carbon-disulfide", "edition": "2020", "inventory": inventory}
        )
        totals = {each["id"]: each["total"] for each in result.json()["impacts"]}
        assert totals["climate_change"] == pytest.approx(1000 / (1 - 0.5))

        server.put("/products/p", json=PRODUCT).raise_for_status()
        server.put("/products/p/years/2025/sources/erp", json={"figures": {"output": 1}}).raise_for_status()
        assert server.post("/assess", json={"standard": 1}).status_code == 422
        assert server.patch("/products/p").headers["allow"].startswith("GET, HEAD, PUT")
        for each in ("/", f"/ui{url}", f"{url}/export", "/ui/products/p", "/docs", "/openapi.json", "/metrics"):
            assert server.head(each).status_code == 200, each


def test_the_command_line_and_the_harness_work():
    assert run("assess", ROOT / "standards/examples/molten-salt-2021.json", fresh=True).returncode == 0
    assert TestClient(throwaway_app()).post("/assess", json=example()).status_code == 201
