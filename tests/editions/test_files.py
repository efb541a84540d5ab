import json

import pytest

from app.editions.catalogue import Catalogue
from app.editions.diff import changes, unchanged_clauses
from app.editions.source import BrokenFile
from tests.support import EDITIONS, ROOT, catalogue, faults, judge, row, run

EXTRA = ROOT / "tests/editions/extra"
PAINT = (EXTRA / "test-paint-2030.yaml").read_text("utf-8")


@pytest.fixture(scope="module")
def six():
    return Catalogue(EXTRA)


def paint(form="liquid", **indicators):
    return {
        "standard": "T/TEST 0001-2030",
        "year": 2030,
        "variant": {"form": form},
        "requirements": {"5.10": True},
        "indicators": {"solvent_use": 0.1, "free_of_asbestos": True, "benzene": "<1", "voc": 4} | indicators,
        "lca_report": {"reference": "LCA-1"},
    }


@pytest.mark.parametrize(
    ("form", "name", "value", "status"),
    [
        ("liquid", "solvent_use", 0.1999, "pass"),
        ("liquid", "solvent_use", 0.2, "fail"),
        ("liquid", "free_of_asbestos", True, "pass"),
        ("liquid", "free_of_asbestos", False, "fail"),
        ("liquid", "free_of_asbestos", None, "missing"),
        ("liquid", "benzene", ["<2", "1L"], "pass"),
        ("liquid", "benzene", ["<2", 0.001], "fail"),
        ("liquid", "benzene", "<3", "missing"),
        ("liquid", "benzene", "ND", "missing"),
        ("liquid", "benzene", 0, "missing"),
        ("liquid", "voc", "80000 mg/L", "pass"),
        ("powder", "voc", "0.5%", "pass"),
        ("powder", "voc", 6, "fail"),
    ],
)
def test_a_sixth_standard_is_judged_with_no_new_code(six, form, name, value, status):
    assert row(judge(paint(form, **{name: value}), six), name)["status"] == status


def test_each_variant_takes_only_its_own_unit_and_a_ban_only_a_boolean(six):
    posted = paint("powder", voc="4 g/L", free_of_asbestos=1)
    assert set(faults(posted, six)) == {"/indicators/voc", "/indicators/free_of_asbestos"}


def test_a_default_zero_is_not_a_non_detect(tmp_path):
    (tmp_path / "paint.yaml").write_text(PAINT.replace(" detection_limit: 2,", ""), "utf-8")
    editions = Catalogue(tmp_path)
    assert [judge(paint(benzene=each), editions)["verdict"] for each in ("ND", 0)] == ["green", "incomplete"]


def test_the_command_line_loads_the_extra_folder(tmp_path):
    file = tmp_path / "request.json"
    file.write_text(json.dumps(paint()))
    assert (run("assess", file, standards_dir=EXTRA).returncode, run("assess", file).returncode) == (0, 2)


def test_check_accepts_a_sound_file():
    assert run("standards", "check", EXTRA / "test-paint-2030.yaml").returncode == 0


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("format: 1", "format: 1: 2", ":2:"),
        ("edition: 2030", "edition: 2030\nedition: 2031", ":5: /edition"),
        ("CH4: 28", "CO2: 28", ":36: /life_cycle/categories/0/factors/CO2"),
        ("CH4: 28", "CH5: 28", ":36: /life_cycle/categories/0/factors/CH5"),
        *(
            ("solvent / output", formula, ":17: /indicators/0/formula")
            for formula in (
                "solvant / output",
                "solvent.real",
                "solvent ** 2",
                "abs(solvent)",
                "1 / 2",
                "solvent / 0",
                "solvent * " + "9" * 400,
            )
        ),
        ("      - {when: {form: powder}, value: 5}\n", "", ":25: /indicators/3/limit"),
        ("{form: powder}, value: 5", "{form: [liquid, powder]}, value: 5", ":25: /indicators/3/limit"),
        ("unit: t/t", "unit: furlongs", ":17: /indicators/0/unit"),
        ("limit: 0.2", "limit: low", ":17: /indicators/0/limit"),
        ("limit: 0.2", "limit: 0.2, limt: 1", ":17: /indicators/0/limt"),
        ("id: benzene", "id: solvent_use", ":19: /indicators/2/id"),
        ("standard: test-paint\nedition: 2030", "standard: molten-salt\nedition: 2021", ": /edition"),
        ("T/TEST 0001-2030", "HG/T 5867-2021", ": /designations"),
    ],
)
def test_a_broken_file_is_named_with_the_place(tmp_path, old, new, place):
    (tmp_path / "broken.yaml").write_text(PAINT.replace(old, new), "utf-8")
    with pytest.raises(BrokenFile) as broken:
        Catalogue(tmp_path)
    assert f"broken.yaml{place}" in str(broken.value)


def test_a_broken_file_stops_check_and_serve_plainly(tmp_path, sqlite_url):
    file = tmp_path / "broken.yaml"
    file.write_text(PAINT.replace("unit: t/t", "unit: furlongs"), "utf-8")
    for done in (
        run("standards", "check", file),
        run("serve", "--port", 0, standards_dir=tmp_path, database_url=sqlite_url),
    ):
        assert done.returncode == 2
        assert "broken.yaml:17: /indicators/0/unit" in done.stderr
        assert "Traceback" not in done.stderr


def test_the_bundled_editions_are_the_five():
    assert sorted(catalogue().editions) == EDITIONS


def test_2020_changed_clauses_and_names_but_no_limit_formula_or_factor():
    old, new = (catalogue().get("carbon-disulfide", year).spec for year in ("2019", "2020"))
    found = {change["path"]: change["change"] for change in changes(old, new)}
    assert found["/requirements/5.1.16"] == "added"
    assert {"/scope", "/requirements/5.1.1/question", "/indicators/noise_day/method"} <= set(found)
    assert {kind for path, kind in found.items() if path.startswith("/provisions/7")} == {"removed"}
    assert [path.split("/")[-1] for path in found if "/categories/" in path] == ["name", "name"]
    assert not [path for path in found if {"limit", "formula", "factors", "unit"} & set(path.split("/"))]
    assert unchanged_clauses(old, new) == {f"5.1.{number}" for number in range(2, 16)}
    assert changes(new, new) == []


@pytest.mark.parametrize(
    ("own", "copied", "place"),
    [
        ("Ink specification", "Test paint specification", "/title"),
        ("油墨,", "试验涂料,", "/name"),
    ],
)
def test_a_clash_is_reported_at_the_field_that_was_copied(tmp_path, own, copied, place):
    (tmp_path / "a.yaml").write_text(PAINT, "utf-8")
    other = PAINT.replace("test-paint", "ink").replace("0001-2030", "0002-2030")
    other = other.replace("试验涂料", "油墨").replace("Test paint", "Ink")
    (tmp_path / "b.yaml").write_text(other.replace(own, copied), "utf-8")
    with pytest.raises(BrokenFile) as broken:
        Catalogue(tmp_path)
    assert [each["path"] for each in broken.value.faults] == [place]


@pytest.mark.parametrize("written", ["6~10", "6～10", "6 - 10", "6至10"])
def test_a_range_in_one_string_is_shown_how_to_be_written(tmp_path, written):
    (tmp_path / "paint.yaml").write_text(PAINT.replace("limit: 0.2,", f'limit: "{written}",'), "utf-8")
    with pytest.raises(BrokenFile, match="Write lower_limit: 6, limit: 10"):
        Catalogue(tmp_path)
