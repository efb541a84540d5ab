import pytest

from tests.lca.support import climate, line
from tests.support import PRODUCT, bearer, errors, notices, request


def dataset(co2, **more):
    return {"per": "1 t", "flows": {"CO2": f"{co2} t"}, "source": "illustration", **more}


def using(name, **inventory):
    return request(inventory={"lines": [line("material", "sulfur", "10 万t", dataset=name)], **inventory})


def total(service, posted, **options):
    return climate(service.post("/assess?dry_run=true", json=posted, **options).json()["lca"])["total"]


def test_an_assessment_keeps_the_data_sets_that_it_used(service):
    service.put("/datasets/upstream", json=dataset(1, inputs={"grid-cn-2023": "1000 kWh"}))
    service.put("/datasets/sulfur", json=dataset(2, inputs={"upstream": "500 kg"}))
    first = service.post("/assess", json=using("sulfur"))
    assert climate(first.json()["lca"])["total"] == pytest.approx(2000 + 0.5 * 1530.6)
    assert service.put("/datasets/upstream", json=dataset(3)).status_code == 200
    assert total(service, using("sulfur")) == pytest.approx(3500)
    assert service.delete("/datasets/upstream").status_code == 204
    refused = service.post("/assess", json=using("sulfur"))
    assert errors(refused) == {"/inventory/lines/0/dataset": "unknown_dataset"}
    assert "upstream" in refused.text
    assert service.get(first.headers["location"]).content == first.content
    assert service.get(first.headers["location"] + "/verify").json()["reproduced"]


def test_an_id_is_looked_up_in_the_request_then_the_organisation_then_the_bundle(service):
    a, b = bearer(service, "a"), bearer(service, "b")
    stored = service.put("/datasets/combustion-raw-coal", json=dataset(5), headers=a)
    assert [each["code"] for each in stored.json()["notices"]] == ["shadows_bundled"]
    posted = using("combustion-raw-coal")
    assert total(
        service, using("combustion-raw-coal", datasets=[dataset(7, id="combustion-raw-coal")]), headers=a
    ) == pytest.approx(7000)
    assert total(service, posted, headers=a) == pytest.approx(5000)
    assert total(service, posted, headers=b) == pytest.approx(20.908 * 0.02637 * 0.94 * 44 / 12 * 1000)
    assert errors(service.delete("/datasets/combustion-raw-coal", headers=b), 409) == {"": "bundled_dataset"}


def test_a_loop_is_put_one_set_at_a_time_and_a_barren_one_is_refused(service):
    assert [
        each["code"] for each in service.put("/datasets/a", json=dataset(1, inputs={"b": "1 t"})).json()["notices"]
    ] == ["unknown_dataset"]
    assert errors(service.put("/datasets/b", json=dataset(1, inputs={"a": "1 t"}))) == {"/inputs": "barren_loop"}
    assert errors(service.put("/datasets/b", json=dataset(1, inputs={"a": "1 kWh"}, id="c"))) == {
        "/inputs/a": "wrong_unit",
        "/id": "bad_value",
    }
    service.put("/datasets/b", json=dataset(1, inputs={"a": "0.5 t"}))
    assert total(service, using("a")) == pytest.approx(4000)  # x = 1 + (1 + x/2)


def test_what_is_read_can_be_put_back(service):
    read = service.get("/datasets/grid-cn-2019").json()
    assert service.put("/datasets/grid-cn-2019", json=read).status_code == 201
    assert service.get("/datasets/grid-cn-2019").json() == read | {"bundled": False}


def test_data_sets_are_searched_in_both_languages_and_suggested_for_gaps(service):
    service.put("/datasets/s1", json=dataset(1, name={"zh": "回收硫磺", "en": "Recovered Sulfur"}))

    def found(query):
        return [item["id"] for item in service.get("/datasets", params={"q": query}).json()["items"]]

    assert found("硫磺") == found("SULFUR")[:2] == ["s1", "sulfur-uslci"]
    assert found("江苏 2023") == found("jiangsu 2023") == ["grid-jiangsu-2023", "grid-jiangsu-2023-derived"]
    assert found("%") == ["formaldehyde-37-tw", "nitric-acid-tw", "nitrogen-tw"]  # No wildcard.
    reply = service.post("/assess", json=request(inventory={"aggregated": False}))
    suggested = {gap["path"]: gap.get("suggestions") for gap in reply.json()["lca"]["gaps"]}
    assert suggested["/explanations/sulfur"] == ["s1", "sulfur-uslci"]
    assert "grid-cn-2023" in suggested["/explanations/electricity"]
    assert service.get(reply.headers["location"] + "/verify").json()["reproduced"]


def test_paging_reaches_every_data_set_once(service):
    service.put("/datasets/heat-cn", json=dataset(1))
    ids, url = [], "/datasets?limit=40"
    while url:
        page = service.get(url).json()
        ids, url = ids + [item["id"] for item in page["items"]], page["next"]
    assert ids[0] == "heat-cn"
    assert len(ids) == len(set(ids)) == 63 + 2 + 1 + 14 + 3 + 12 + 32 + 81


def put_year(service, year, output, lines, source="erp", figures=None, **inventory):
    document = {"figures": {"output": output} | (figures or {}), "inventory": {"lines": lines, **inventory}}
    return service.put(f"/products/p/years/{year}/sources/{source}", json=document)


def test_three_years_are_pooled_amounts_over_pooled_output(service):
    service.put("/products/p", json=PRODUCT)
    url, pooling = "/products/p/years/2025/assess", {"inventory_years": 3}
    for year, output, factor in ((2025, 700, 1), (2024, 200, 2), (2023, 100, 6)):
        assert set(errors(service.post(url, json=pooling))) == {
            f"/years/{each}/inventory/lines" for each in range(2023, year + 1)
        }
        put_year(
            service,
            year,
            output,
            [line("material", "sulfur", f"{output} t", dataset="s")],
            datasets=[dataset(factor, id="s")],
        ).raise_for_status()
    reply = service.post(url, json=pooling)
    assert climate(reply.json()["lca"])["total"] == pytest.approx(700 + 400 + 600)
    assert list(reply.json()["product"]["revisions"]) == ["2025", "2024", "2023"]
    assert service.get(reply.headers["location"] + "/request").json()["inventory"]["period"] == {
        "from": 2023,
        "to": 2025,
    }
    assert service.get(reply.headers["location"] + "/verify").json()["reproduced"]
    assert climate(service.post(url).json()["lca"])["total"] == pytest.approx(1000)
    put_year(service, 2023, 100, [line("resource", "coal", "1 t")], figures={"sulfur": 85})
    assert errors(service.post(url, json=pooling)) == {"/years/2023/explanations/sulfur": "gap"}


def test_sources_share_data_sets_and_co_products_without_doubling_them(service):
    service.put("/products/p", json=PRODUCT)
    uses, shares = [line("material", "sulfur", "100 t", dataset="s")], [{"name": "NaHS", "amount": 100}]
    assert errors(put_year(service, 2025, 100, uses)) == {"/inventory/lines/0/dataset": "unknown_dataset"}
    put_year(service, 2025, 100, [], "lca", datasets=[dataset(1, id="s")], co_products=shares).raise_for_status()
    put_year(service, 2025, 100, uses, co_products=shares).raise_for_status()
    assert errors(put_year(service, 2025, 100, [line("material", "x", "1 t", dataset="t")], "mes")) == {
        "/inventory/lines/0/dataset": "unknown_dataset"
    }
    assert errors(put_year(service, 2025, 100, [], "mes", datasets=[dataset(2, id="s")]), 409) == {
        "/inventory/datasets/0": "source_conflict"
    }
    result = service.post("/products/p/years/2025/assess").json()
    assert climate(result["lca"])["total"] == pytest.approx(500)
    assert notices(result, "co_product_unused") == []
