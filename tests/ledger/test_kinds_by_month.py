"""The further kinds of row, posted by the month under an invented edition."""

import pytest
from fastapi.testclient import TestClient

from app.testing import throwaway_app
from tests.editions.test_kinds import write
from tests.support import by_id, row

ROWS = {
    "ph": 'unit: 1, direction: "<=", lower_limit: 6, limit: 9',
    "finish": 'grades: [不合格, 合格, 一等品], direction: ">=", limit: 合格',
    "metals": "unit: mg/kg, limit: 10, sum_of_samples: 3",
    "odour": "unit: mg/kg, limit: 1, binding: false",
    "yield": 'unit: "%", direction: ">=", limit: 90, formula: output / solvent * 100',
    "permitted": "unit: t/t, kind: by_reference, formula: solvent / output",
    "blend": 'unit: t/t, direction: "=", limit: 2, formula: resin / solvent',
    "zinc_least": 'unit: mg/kg, direction: ">=", limit: 5, formula: zinc',
    "zinc_most": "unit: mg/kg, limit: 9, formula: zinc",
}
FIGURES = """figures:
  - {id: resin, name: {zh: 树脂, en: Resin}, unit: t, includes: *words}
  - {id: zinc, name: {zh: 锌, en: Zinc}, unit: mg/kg, includes: *words, test_result: true}
"""
AMOUNTS = {"output": 100, "solvent": 100}
PERMIT = {"permitted": {"limit": 2, "source": "排污许可证 91370000-001P"}}


@pytest.fixture(scope="module")
def api(tmp_path_factory):
    file = write(tmp_path_factory.mktemp("kinds"), ROWS) / "paint.yaml"
    file.write_text(file.read_text("utf-8").replace("figures:\n", FIGURES, 1), "utf-8")
    with TestClient(throwaway_app(file.parent)) as client:
        yield client


@pytest.fixture
def year(api, tmp_path):
    """Puts each (months, document) as a source of a new product. Gives the rows to date, and the judged year."""

    def put(*sources):
        product = {"name": "Paint", "standard": "test-paint", "edition": "2030", "variant": {"form": "liquid"}}
        assert api.put(f"/products/{tmp_path.name}", json=product).status_code == 201
        place = f"/products/{tmp_path.name}/years/2030"
        for index, (months, document) in enumerate(sources):
            reply = api.put(f"{place}/sources/s{index}", json={"months": months and list(months), **document})
            assert reply.status_code == 201, reply.text
        return by_id(api.get(place).json()["to_date"]), api.post(f"{place}/assess?dry_run=true").json()

    return put


@pytest.mark.parametrize(
    ("name", "first", "second", "on_track"),
    [
        ("ph", 6, 9, True),
        ("ph", 5.9, 7, False),
        ("ph", 7, 9.1, False),
        ("finish", "一等品", "合格", True),
        ("finish", "不合格", "一等品", False),
        ("metals", [1, 2], 3, True),
        ("metals", 1, 2, None),
        ("metals", [4, 4], 4, False),
        ("odour", 2, 1, False),
    ],
)
def test_results_are_on_track_only_if_they_pass(year, name, first, second, on_track):
    rows, _ = year(([1], {"figures": AMOUNTS, "indicators": {name: first}}), ([2], {"indicators": {name: second}}))
    assert (rows[name]["months"], rows[name]["on_track"]) == ([1, 2], on_track)


def test_a_row_says_all_that_it_asks_for(year):
    rows, _ = year(([1], {"figures": AMOUNTS}))
    assert (rows["ph"]["lower_limit"], rows["ph"]["limit"], rows["ph"]["display"]["wanted"]) == (6, 9, "6–9")
    assert rows["finish"]["grades"] == ["不合格", "合格", "一等品"]
    assert (rows["metals"]["sum_of_samples"], rows["odour"]["binding"]) == (3, False)


@pytest.mark.parametrize(("output", "on_track"), [(89, False), (110, True), (111, None)])
def test_a_yield_far_above_100_is_not_on_track(year, output, on_track):
    rows, _ = year(([1], {"figures": {"output": output, "solvent": 100}}))
    assert (rows["yield"]["value"], rows["yield"]["on_track"]) == (output, on_track)


@pytest.mark.parametrize(("finding", "on_track"), [(None, True), (False, None)])
def test_a_row_that_is_declared_failed_is_not_on_track(year, finding, on_track):
    rows, _ = year(([1], {"figures": AMOUNTS}), (None, {"site_limits": PERMIT, "indicators": {"permitted": finding}}))
    assert rows["permitted"]["on_track"] is on_track


def test_a_whole_year_whose_pass_is_withheld_is_not_on_track(year):
    rows, result = year((range(1, 13), {"figures": {"output": 100, "solvent": 0.001}}))
    assert (row(result, "solvent_use")["status"], rows["solvent_use"]["on_track"]) == ("missing", None)


def test_too_much_for_an_exact_limit_cannot_be_made_up_for(year):
    rows, _ = year((range(1, 7), {"figures": {"resin": 500, "solvent": 100}}))
    assert (rows["blend"]["remaining_average"], rows["blend"]["reachable"]) == (-1, False)  # (12 × 2 − 6 × 5) / 6


def test_the_worst_month_of_an_exact_limit_may_be_the_highest(year):
    _, result = year((range(1, 7), {"indicators": {"blend": 2}}), (range(7, 13), {"indicators": {"blend": 3}}))
    assert (row(result, "blend")["value"], row(result, "blend")["status"]) == (3, "fail")


@pytest.mark.parametrize(("results", "failed"), [((4, 7), "zinc_least"), ((7, 10), "zinc_most")])
def test_a_sample_that_fails_one_row_is_not_hidden_by_another_row(year, results, failed):
    _, result = year(*(([month], {"figures": {"zinc": each}}) for month, each in enumerate(results, 1)))
    assert row(result, failed)["status"] == "fail"


def posted_apart(tmp_path, rows, *months):
    """The reply to a request with these figures in its months, under an edition whose tested figures are zinc and ash."""
    file = write(tmp_path, rows) / "paint.yaml"
    ash = "  - {id: ash, name: {zh: 灰分, en: Ash}, unit: mg/kg, includes: *words, test_result: true}\n"
    file.write_text(file.read_text("utf-8").replace("figures:\n", FIGURES + ash, 1), "utf-8")
    request = {"standard": "test-paint", "edition": "2030", "variant": {"form": "liquid"}, "year": 2030}
    by_month = {str(month): {"figures": figures} for month, figures in enumerate(months, 1)}
    with TestClient(throwaway_app(file.parent)) as client:
        return client.post("/assess?dry_run=true", json=request | {"figures": AMOUNTS, "by_month": by_month})


def test_the_worst_result_of_an_impurity_is_the_highest_though_its_row_wants_much(tmp_path):
    rows = {"purity": 'unit: mg/kg, direction: ">=", limit: 999990, formula: 1000000 - zinc - ash'}
    reply = posted_apart(tmp_path, rows, {"zinc": 2}, {"zinc": 9}, {"ash": 3})
    assert (row(reply.json(), "purity")["value"], row(reply.json(), "purity")["status"]) == (999988, "fail")


def test_results_that_rows_of_yearly_amounts_disagree_on_are_refused(tmp_path):
    rows = {
        "zinc_least": 'unit: mg/kg, direction: ">=", limit: 5, formula: zinc * solvent / output',
        "zinc_most": "unit: mg/kg, limit: 9, formula: zinc",
    }
    reply = posted_apart(tmp_path, rows, {"zinc": 4}, {"zinc": 7})
    assert [(each["code"], each["path"]) for each in reply.json()["errors"]] == [("source_conflict", "/figures/zinc")]
