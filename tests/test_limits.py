"""Each limit, just past and where it matters just within, against a server with capped memory and processor time."""

import io
import json
import re
import sys
import zipfile

import pytest

from app import limits
from tests.support import PRODUCT, ROOT, errors, example, request, serving

pytestmark = [
    pytest.mark.xdist_group("limits"),
    pytest.mark.skipif(sys.platform != "linux", reason="caps a process as only Linux can"),
]
LINE = {"kind": "emission", "name": "CO2", "amount": "1 t"}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    import resource

    with serving(f"sqlite:///{tmp_path_factory.mktemp('limits') / 'test.db'}", fresh=True) as client:
        resource.prlimit(client.process.pid, resource.RLIMIT_DATA, (2**30, 2**30))
        resource.prlimit(client.process.pid, resource.RLIMIT_CPU, (120, 120))
        yield client
        assert client.get("/health").status_code == 200


def lines(count, line=LINE, **more):
    return request(inventory={"lines": [line] * count, **more})


PAST = {
    "lines": (lines(limits.LINES + 1), "/inventory/lines"),
    "samples": (request(indicators={"noise_day": [60] * (limits.SAMPLES + 1)}), "/indicators/noise_day"),
    "entries": (request(energy=[{"carrier": "diesel", "amount": "1 t"}] * (limits.ENTRIES + 1)), "/energy"),
    "legs": (
        lines(1, LINE | {"transport": [{"dataset": "rail-average", "distance": "1 km"}] * (limits.LEGS + 1)}),
        "/inventory/lines/0/transport",
    ),
    "text": (request(evidence={"5.1.1": "x" * (limits.TEXT_LENGTH + 1)}), "/evidence/5.1.1"),
    "name": (lines(1, LINE | {"name": "x" * (limits.NAME_LENGTH + 1)}), "/inventory/lines/0/name"),
    "nesting": (request(figures={"sulfur": json.loads("[" * limits.NESTING + "]" * limits.NESTING)}), ""),
    "draws": (lines(1, monte_carlo={"draws": limits.DRAWS + 1}), "/inventory/monte_carlo/draws"),
    "draw work": (
        lines(5000, LINE | {"uncertainty": "±5%"}, monte_carlo={"draws": limits.DRAWS}),
        "/inventory/monte_carlo/draws",
    ),
    "attachments": (
        request(report={"attachments": [{"id": "x", "annex": "other"}] * (limits.ATTACHMENTS + 1)}),
        "/report/attachments",
    ),
    "unknown fields": (request() | {f"f{index}": 0 for index in range(600_000)}, ""),
    "tiny items": (request(indicators={"noise_day": [0] * 3_000_000}), "/indicators/noise_day"),
    "empty lists": (request(energy=[[]] * 2_000_000), "/energy"),
}


@pytest.mark.parametrize("name", PAST)
def test_a_request_past_a_limit_is_refused_by_field(server, name):
    posted, path = PAST[name]
    assert errors(server.post("/assess", json=posted), 413)[path] == "past_limit"


def test_requests_at_the_limits_are_served(server):
    reply = server.post(
        "/assess", json=lines(limits.LINES) | {"indicators": {"wastewater_cod": [30.5] * limits.SAMPLES}}
    )
    assert reply.json()["lca"]["impacts"][1]["total"] == pytest.approx(100)
    assert server.get(reply.headers["location"] + "/report").status_code == 200
    assert (
        server.post(
            "/assess", json=lines(40, LINE | {"uncertainty": "±5%"}, monte_carlo={"draws": limits.DRAWS})
        ).status_code
        == 201
    )
    assert [
        item["status"]
        for item in server.post("/assess/batch", json={"items": [request()] * limits.BATCH}).json()["items"]
    ] == [201] * limits.BATCH
    assert errors(server.post("/assess/batch", json={"items": [{}] * (limits.BATCH + 1)}), 413) == {
        "/items": "past_limit"
    }
    assert server.post("/assess", content=json.dumps(example()).ljust(limits.JSON_BYTES)).status_code == 201


def test_every_fault_of_the_longest_inventory_is_listed(server):
    posted = request(
        inventory={
            "lines": [
                {"kind": "material", "name": "x", "amount": "1 t", "dataset": f"set-{index}"}
                for index in range(limits.LINES)
            ]
        }
    )
    assert len(errors(server.post("/assess", json=posted))) == limits.LINES


def test_a_batch_of_items_that_are_each_within_the_limits_is_limited_as_a_whole(server):
    heavy = lines(3000, LINE | {"uncertainty": "±5%"}, monte_carlo={"draws": limits.DRAWS})
    wrong = dict.fromkeys(map(str, range(900)), 0)
    for items in ([heavy] * 30, [request(figures=wrong)] * 400):
        assert errors(server.post("/assess/batch?dry_run=true", json={"items": items}), 413) == {"/items": "past_limit"}


def endless(start=b""):
    """A chunked body of 700 MB."""
    yield start
    yield from [b" " * 2**20] * 700


FORM = {"Content-Type": "multipart/form-data; boundary=b"}
PART = b'--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n'


@pytest.mark.parametrize(
    "url", ["/assess", "/assess/batch", "/impacts", "/assess/file", "/attachments", "/datasets/import"]
)
def test_a_chunked_body_is_cut_off_at_its_limit(server, url):
    upload = url.endswith(("file", "attachments", "import"))
    assert errors(
        server.post(url, content=endless(PART if upload else b""), headers=FORM if upload else None), 413
    ) == {"": "past_limit"}


def test_an_upload_may_be_exactly_its_limit(server):
    assert [
        server.post("/attachments", files={"file": bytes(limits.UPLOAD_BYTES + more)}).status_code for more in (0, 1)
    ] == [201, 413]


@pytest.mark.parametrize(
    ("url", "most"), [("/assess/file", limits.WORKBOOK_UNPACKED), ("/datasets/import", limits.ILCD_UNPACKED)]
)
def test_a_zip_that_unpacks_past_its_limit_is_not_opened(server, url, most):
    buffer = io.BytesIO()
    with (
        zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("processes/a.xml", "w", force_zip64=True) as member,
    ):
        for _ in range(most // 2**24 + 1):
            member.write(bytes(2**24))
    assert errors(server.post(url, files={"file": buffer.getvalue()}), 413) == {"/file": "past_limit"}


def test_a_file_of_too_many_cells_is_refused(server):
    assert errors(
        server.post("/assess/file", files={"file": b"section,id,value\n" + b"a,b,c\n" * (limits.CELLS // 3)}), 413
    ) == {"/file": "past_limit"}


def test_a_year_has_a_limited_number_of_sources(server):
    server.put("/products/p", json=PRODUCT)
    statuses = [
        server.put(f"/products/p/years/2025/sources/{index}", json={}).status_code
        for index in range(limits.SOURCES + 1)
    ]
    assert statuses == [201] * limits.SOURCES + [413]


def test_the_documented_limits_are_the_real_ones():
    documented = re.findall(r"\| ([0-9,]+)( MB)?[^|]*\| `(\w+)` \|", (ROOT / "docs/limits.md").read_text("utf-8"))
    assert {name: int(number.replace(",", "")) * (2**20 if unit else 1) for number, unit, name in documented} == {
        name: value for name, value in vars(limits).items() if name.isupper()
    }
