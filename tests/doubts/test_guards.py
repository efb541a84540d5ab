"""Ways in which a result could be better than the plant, each refused or spoken of."""

import pytest
from lxml import html

from tests.lca.support import climate, gaps, impacts, line, refused
from tests.support import PRODUCT, errors, example, faults, judge, notices, request, row, typed

CO2 = line("emission", "CO2", "1 t")


@pytest.mark.parametrize("posted", [{"energy_use": "<590"}, {"sulfur_use": "ND"}, {"fresh_water_use": "4L"}])
def test_a_yearly_figure_is_no_non_detect(posted):
    assert faults(request(indicators=posted)) == {f"/indicators/{name}": "non_detect_refused" for name in posted}


@pytest.mark.parametrize("reference", ["无", "/", "—", "N/A", "none"])
def test_a_placeholder_names_no_life_cycle_report(reference):
    assert faults(request(lca_report={"reference": reference})) == {"/lca_report/reference": "required"}


def test_a_placeholder_explains_nothing():
    result = judge(
        request(
            figures={"sulfur": 8.441},
            explanations={"sulfur_use": "/"},
            inventory={"lines": [line("material", "x", "1 t", explanation="—")]},
        )
    )
    assert row(result, "sulfur_use")["status"] == "missing"
    assert gaps(result["lca"])["/inventory/lines/0"] is False


@pytest.mark.parametrize(
    ("changes", "code", "path"),
    [
        ({"energy": [{"carrier": "total", "amount": "5.6 tce"}]}, "pass_withheld", "/energy"),
        ({"indicators": {"wastewater_cod": [60, 0]}}, "pass_withheld", "/indicators/wastewater_cod/1"),
        ({"inventory": {"output": 1_000_000}}, "inventory_differs", "/inventory/output"),
        (
            {"inventory": {"lines": [line("energy", "电力", "1850 kWh")], "aggregated": False}},
            "inventory_differs",
            "/inventory/lines/0/amount",
        ),
        ({"inventory": {"lines": [CO2 | {"exported": True}]}}, "negative_impact", "/inventory"),
        (
            {"inventory": {"lines": [line("energy", "x", "1 GJ", dataset="heat-cn")]}},
            "aggregated_with_datasets",
            "/inventory/lines/0/dataset",
        ),
        ({"inventory": {"period": {"from": 1990, "to": 1990}, "output": 1}}, "old_data", "/inventory/period"),
    ],
)
def test_what_is_allowed_but_unlikely_gets_a_notice(changes, code, path):
    assert notices(judge(request()), code) == []
    assert [each["path"] for each in notices(judge(request(**changes)), code)] == [path]


def test_a_credit_and_a_co_product_are_one_thing_under_any_of_its_names():
    assert refused(line("energy", "蒸汽", "1 t", exported=True), co_products=[{"name": "steam", "amount": 1}]) == {
        "/co_products/0/name": "credited_twice"
    }


def test_an_energy_remedy_spares_feedstock_or_says_that_it_does_not():
    def changed(gas, power):
        energy = [{"carrier": "天然气", "amount": f"{gas} 万m³"}, {"carrier": "电力", "amount": f"{power} 万kWh"}]
        remedy = row(judge(request(figures={"natural_gas": f"{gas} 万m³"}, energy=energy)), "energy_use")["remedy"]
        return [each["path"] for each in remedy["changes"]], [each["path"] for each in remedy["patch"]]

    assert changed(4000, 40000) == (["/energy"], ["/energy/1/amount"])
    assert changed(9000, 10) == (
        ["/energy", "/figures/natural_gas"],
        ["/energy/0/amount", "/energy/1/amount", "/figures/natural_gas"],
    )


def test_a_mistyped_parameter_stores_and_lists_nothing(client):
    assert errors(client.post("/assess?dryrun=true", json=request())) == {"/dryrun": "unknown_field"}
    assert errors(client.get("/assessments?verdit=green")) == {"/verdit": "unknown_field"}


def test_editing_in_the_form_keeps_unlinked_inputs_and_their_gap(client):
    posted = typed()
    posted["inventory"]["datasets"][0] |= {
        "inputs": None,
        "needs": [{"flow": "f", "name": "coal", "amount": "1 t"}, {"flow": "g", "waste": True}],
    }
    first = client.post("/assess", json=posted).json()
    (form,) = html.fromstring(client.get(f"/ui/assessments/{first['id']}/edit").text).forms
    reply = client.post(form.action, files={name: (None, value) for name, value in form.form_values()})
    second = client.get(reply.url.path.removeprefix("/ui")).json()
    assert first["verdict"] == second["verdict"] == "incomplete"
    assert [each["amount"] for each in second["lca"]["unlinked"]] == [pytest.approx(0.8435), None]
    assert client.get(f"/assessments/{second['id']}/request").json()["inventory"] == posted["inventory"]


def test_the_report_prints_explanations_without_an_inventory_too(client):
    posted = request("iron-red-green", explanations={"end_of_life": "Used up in paint."})
    assert "Used up in paint." in client.get(client.post("/assess", json=posted).headers["location"] + "/report").text


def test_reassessing_changes_the_edition_and_not_the_data_sets(client):
    client.put("/datasets/s", json={"per": "1 t", "flows": {"CO2": "1 t"}, "source": "s"})
    url = client.post(
        "/assess", json=request(inventory={"lines": [line("material", "x", "1000 t", dataset="s")]})
    ).headers["location"]
    client.delete("/datasets/s")
    again = client.post(f"{url}/reassess", json={"edition": "2019"})
    assert climate(again.json()["lca"])["total"] == pytest.approx(10)
    assert client.get(again.headers["location"] + "/verify").json()["reproduced"]


@pytest.fixture
def put(client):
    client.put("/products/p", json=PRODUCT)
    return lambda year, source, **document: client.put(
        f"/products/p/years/{year}/sources/{source}", json=document
    ).raise_for_status()


def test_what_sources_may_have_doubled_or_switched_off_gets_a_notice(client, put):
    for source, name in (("erp", "CO2"), ("mes", "二氧化碳")):
        put(2025, source, figures={"output": 1}, inventory={"lines": [CO2 | {"name": name}]})
        put(2024, source, energy=[{"carrier": "柴油", "amount": "1 t"}])
    put(2025, "lca", inventory={"aggregated": True})
    reply = client.post("/products/p/years/2025/assess")
    assert [
        notices(reply.json(), code)[0]["path"] for code in ("line_twice", "aggregated_elsewhere", "other_year")
    ] == ["/inventory/lines/1", "/inventory/aggregated", "/years/2024/energy/1"]
    assert client.get(reply.headers["location"] + "/verify").json()["reproduced"]


def test_a_pooled_year_cannot_leave_out_what_the_others_consume_without_a_word(client, put):
    whole, url = example(), "/products/p/years/2025/assess"
    for year in (2024, 2025):
        put(year, "erp", **{part: whole[part] for part in ("figures", "energy", "inventory")})
    thin = {
        "figures": {"output": 100_000},
        "inventory": {"lines": [CO2 | {"stage": stage} for stage in ("raw_materials", "production", "distribution")]},
    }
    put(2023, "erp", **thin)
    lacking = ("sulfur", "natural_gas", "electricity")
    assert errors(client.post(url, json={"inventory_years": 3})) == {
        f"/years/2023/explanations/{name}": "gap" for name in lacking
    }
    put(2023, "erp", **thin, explanations=dict.fromkeys(lacking, "Records lost."))
    reply = client.post(url, json={"inventory_years": 3})
    assert len(notices(reply.json(), "other_year")) == 3
    assert "Records lost." in client.get(reply.headers["location"] + "/report").text


def test_an_empty_data_set_covers_nothing_and_closes_no_gap():
    result = impacts(
        line("material", "x", "1 t", dataset="d"), datasets=[{"id": "d", "per": "1 t", "flows": {}, "source": "s"}]
    )
    assert (climate(result)["not_covered"], gaps(result)["/inventory/lines/0"]) == ([0], False)
