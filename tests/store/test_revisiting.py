import shutil

import pytest
from sqlalchemy import select, update

from app.editions.catalogue import Catalogue
from app.runtime import paths
from app.store.tables import assessments
from tests.support import errors, notices, request, row


def test_a_2019_pass_is_incomplete_under_2020_until_two_clauses_are_answered(service):
    first = service.post(
        "/assess",
        json=request("carbon-disulfide-2019-fifteen-answers", standard="T/CPCIF 0031-2019", evidence={"5.1.1": "old"}),
    ).json()
    url = f"/assessments/{first['id']}/reassess"
    second = service.post(url, json={"edition": "2020"}).json()
    assert (first["verdict"], second["verdict"], second["reassessed_from"]) == ("green", "incomplete", first["id"])
    assert [each["path"] for each in second["missing"]] == ["/requirements/5.1.1", "/requirements/5.1.16"]
    assert second["requirements"][0]["evidence"] is None
    assert service.get(f"/assessments/{second['id']}/verify").json()["reproduced"]
    assert (
        service.post(url, json={"edition": "2020", "requirements": {"5.1.1": True, "5.1.16": True}}).json()["verdict"]
        == "green"
    )
    assert service.get(f"/assessments/{first['id']}").json() == first
    assert errors(service.post(url, json={"edition": "2031"})) == {"/edition": "unknown_edition"}


def test_an_answer_to_a_clause_that_is_gone_is_left_behind(service):
    first = service.post("/assess", json=request()).json()
    second = service.post(f"/assessments/{first['id']}/reassess", json={"edition": "2019"}).json()
    assert [each["path"] for each in notices(second, "not_carried_over")] == [
        "/requirements/5.1.1",
        "/requirements/5.1.16",
    ]


def install_changed(service, folder, file, old, new):
    shutil.copytree(paths.STANDARDS, folder)
    (folder / file).write_text((folder / file).read_text("utf-8").replace(old, new), "utf-8")
    object.__setattr__(service.app.state.context, "catalogue", Catalogue(bundled=folder))


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("carbon-disulfide-2020.yaml", "limit: 590", "limit: 500"),
        ("reference/substances/energy.yaml", "0.1229", "0.4040"),
    ],
)
def test_verify_uses_what_was_stored_and_not_what_is_installed(service, tmp_path, file, old, new):
    url = service.post("/assess", json=request()).headers["location"]
    assert service.get(f"{url}/verify").json() == {
        "reproduced": True,
        "differences": [],
        "installed_same": True,
        "rules_changed": False,
    }
    install_changed(service, tmp_path / "standards", file, old, new)
    assert service.post("/assess", json=request()).json()["verdict"] == "not_green"
    assert service.get(f"{url}/verify").json() == {
        "reproduced": True,
        "differences": [],
        "installed_same": False,
        "rules_changed": False,
    }


def test_a_figure_whose_unit_has_changed_is_not_carried_over(service, tmp_path):
    url = service.post("/assess", json=request()).headers["location"]
    install_changed(service, tmp_path / "standards", "carbon-disulfide-2020.yaml", "unit: mg/L", "unit: mg/m³")
    assert (
        row(service.post(f"{url}/reassess", json={"edition": "2020"}).json(), "wastewater_cod")["status"] == "missing"
    )


def test_verify_finds_a_result_that_was_tampered_with(service):
    url = service.post("/assess", json=request("carbon-disulfide-one-gram-over")).headers["location"]
    with service.app.state.context.database.write() as connection:
        result = connection.scalar(select(assessments.c.result))
        connection.execute(update(assessments).values(result=result.replace(b'"not_green"', b'"green"')))
    found = service.get(f"{url}/verify").json()
    assert (found["reproduced"], found["differences"]) == (
        False,
        [{"path": "/verdict", "stored": "green", "recomputed": "not_green"}],
    )
