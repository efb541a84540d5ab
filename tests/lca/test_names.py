"""Data sets by name."""

import pytest

from app.lca.library import Library
from app.lca.naming import with_ids
from tests.lca.support import climate, impacts, line, refused
from tests.lca.test_stored_datasets import dataset, total, using
from tests.support import PRODUCT, bearer, catalogue, errors, judge, typed

TRAIN = {"zh": "货运：电力机车", "en": "Freight by electric train"}
SULFUR = {"zh": "甲厂硫磺", "en": "Sulfur from Jia"}


def bought(name, **more):
    return line("material", "sulfur", "1000 t", dataset=name, **more)


@pytest.mark.parametrize("name", [*SULFUR.values(), "sulfur  from JIA"])
def test_a_line_names_a_data_set_in_either_language(name):
    result = impacts(bought(name), datasets=[dataset(2, id="a", name=SULFUR)])
    assert (climate(result)["total"], [each["id"] for each in result["datasets"]]) == (2000, ["a"])


@pytest.mark.parametrize("name", TRAIN.values())
def test_a_haul_names_a_bundled_set(name):
    def hauled(by):
        return impacts(line("delivery", "product", "1000 t", transport=[{"dataset": by, "distance": "100 km"}]))

    (used,) = hauled(name)["datasets"]
    assert used["name"] == TRAIN
    assert hauled(name) == hauled(used["id"])


def test_an_input_names_a_data_set():
    sets = [dataset(1, id="a", inputs={"甲厂硫磺": "500 kg"}), dataset(2, id="b", name=SULFUR)]
    assert climate(impacts(bought("a"), datasets=sets))["total"] == 2000


def test_an_id_wins_over_a_name():
    assert climate(impacts(bought("b"), datasets=[dataset(1, id="a", name="b"), dataset(2, id="b")]))["total"] == 2000


def test_a_shared_name_is_refused_with_its_candidates(client):
    sets = [dataset(1, id="first", name=SULFUR), dataset(2, id="second", name=SULFUR)]
    assert refused(bought("甲厂硫磺"), datasets=sets) == {"/lines/0/dataset": "ambiguous_dataset"}
    for each in sets:
        client.put(f"/datasets/{each['id']}", json=each)
    reply = client.post("/assess", json=using("甲厂硫磺"))
    assert errors(reply) == {"/inventory/lines/0/dataset": "ambiguous_dataset"}
    assert "first" in reply.text
    assert "second" in reply.text


def test_a_mistyped_name_is_answered_with_names(client):
    client.put("/datasets/a", json=dataset(1, name=SULFUR))
    assert "甲厂硫磺" in client.post("/assess", json=using("甲厂硫黄")).json()["errors"][0]["message"]["zh"]


def test_the_request_wins_then_the_organisation(service):
    a, b = bearer(service, "a"), bearer(service, "b")
    service.put("/datasets/mine", json=dataset(5, name=TRAIN), headers=a)
    service.put("/datasets/secret", json=dataset(5, name=SULFUR), headers=a)
    assert total(service, using(TRAIN["zh"]), headers=a) == 5000
    assert total(service, using(TRAIN["zh"], datasets=[dataset(7, id="x", name=TRAIN)]), headers=a) == 7000
    reply = service.post("/assess", json=using("甲厂硫磺"), headers=b)
    assert errors(reply) == {"/inventory/lines/0/dataset": "unknown_dataset"}
    assert "secret" not in reply.text


@pytest.mark.parametrize("stands_in", [False, True])
def test_an_assessment_reads_its_names_from_the_sets_that_it_kept(client, stands_in):
    key = "combustion-raw-coal" if stands_in else "a"
    name = client.get(f"/datasets/{key}").json()["name"]["zh"] if stands_in else "甲厂硫磺"
    client.put(f"/datasets/{key}", json=dataset(2, name=SULFUR))
    url = client.post("/assess", json=using(name)).headers["location"]
    client.delete(f"/datasets/{key}")
    client.put("/datasets/other", json=dataset(9, name=name))
    assert client.get(f"{url}/verify").json()["reproduced"]
    assert climate(client.post(f"{url}/reassess", json={"edition": "2019"}).json()["lca"])["total"] == 2000
    assert client.get(f"{url}/report?format=html").status_code == 200


def test_an_inventory_to_be_pooled_gets_ids_for_its_names():
    sets = [dataset(1, id="a", inputs={"甲厂硫磺": "1 kg"}), dataset(2, id="b", name=SULFUR)]
    haul = {"dataset": "货运：铁路(中国市场平均)", "distance": "1 km"}
    inventory = {"lines": [bought("甲厂硫磺", transport=[haul]), bought("无此数据集")], "datasets": sets}
    assert with_ids(inventory, Library(catalogue().datasets)) == {
        "lines": [bought("b", transport=[haul | {"dataset": "rail-average"}]), bought("无此数据集")],
        "datasets": [sets[0] | {"inputs": {"b": "1 kg"}}, sets[1]],
    }


def test_each_pooled_year_keeps_its_own_set_of_a_name(client):
    client.put("/products/p", json=PRODUCT)
    for year, co2 in ((2024, 1), (2025, 3)):
        inventory = {"lines": [bought("甲厂硫磺")], "datasets": [dataset(co2, id="a", name=SULFUR)]}
        client.put(f"/products/p/years/{year}/sources/erp", json={"figures": {"output": 1000}, "inventory": inventory})
    reply = client.post("/products/p/years/2025/assess", json={"inventory_years": 2})
    assert climate(reply.json()["lca"])["total"] == 2000


@pytest.mark.parametrize("cited", ["mine", "石灰石矿", "Limestone quarry"])
@pytest.mark.parametrize("by", ["inputs", "needs"])
def test_a_supplier_that_lacks_its_upstream_opens_a_gap_however_it_is_cited(by, cited):
    common = {"per": "1 t", "flows": {"CO2": "10 kg"}, "source": "An illustration"}
    mine = common | {"id": "mine", "name": {"zh": "石灰石矿", "en": "Limestone quarry"}, "boundary": "gate_to_gate"}
    draws = {"inputs": {cited: "1.8 t"}, "needs": [{"flow": "stone", "dataset": cited, "amount": "1.8 t"}]}
    plant = typed()
    plant["inventory"]["datasets"] += [mine, common | {"id": "kiln", by: draws[by]}]
    lines = plant["inventory"]["lines"]
    lines.append({"kind": "auxiliary", "name": "生石灰", "amount": "900 t", "dataset": "kiln"})
    result = judge(plant)
    assert result["verdict"] == "incomplete"
    assert [(each["code"], each["path"]) for each in result["missing"]] == [
        ("gap", f"/inventory/lines/{len(lines) - 1}")
    ]
