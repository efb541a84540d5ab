"""Data sets are found, and suggested, by what they make."""

from tests.lca.support import line

CENSUS = " ; 某法 ; 所有规模 ; 某普查"


def put(client, key, name, **more):
    """Unless told otherwise, as the released version stored an imported process: with no word of its product."""
    document = {"per": "1 t", "flows": {"CO2": "1 kg"}, "source": "illustration", "name": name, "imported": "x"}
    client.put(f"/datasets/{key}", json=document | more).raise_for_status()


def found(client, query, limit=200):
    ids, url = [], f"/datasets?limit={limit}&q={query}"
    while url:
        page = client.get(url).json()
        ids, url = ids + [item["id"] for item in page["items"]], page["next"]
    return ids


def suggested(client, kind, name, amount="1 t"):
    inventory = {"output": 1, "lines": [line(kind, name, amount)]}
    reply = client.post("/impacts", json={"standard": "molten-salt", "edition": "2021", "inventory": inventory})
    return reply.json()["gaps"][0]["suggestions"]


def test_makers_come_before_consumers_and_complete_sets_before_others(service):
    put(service, "a-consumer", "铁黄 ; 硫酸，液碱" + CENSUS)
    put(service, "b-consumer", "甲醛 ; 液碱" + CENSUS)
    put(service, "c-site", "电解工段 ; 烧碱 ; 原盐" + CENSUS, boundary="gate_to_gate")
    put(service, "d-whole", "氯碱 ; 离子膜法", product="氢氧化钠")
    put(service, "e-treats", "中和", product="液碱", treats="some-flow")
    makers = ["sodium-hydroxide-uslci", "sodium-hydroxide-eu", "d-whole", "c-site"]
    assert (
        found(service, "液碱") == found(service, "液碱", limit=2) == [*makers, "e-treats", "a-consumer", "b-consumer"]
    )
    assert found(service, "caustic soda")[:4] == makers
    assert suggested(service, "material", "液碱") == makers


def test_the_bundled_grid_leads(client):
    put(client, "a", "电力生产 ; 混合电力 ; 湖北", per="1 kWh")
    put(client, "b", "电力电缆")
    ids = found(client, "电力", limit=30)
    assert ids[0] == "grid-cn-2023"
    assert len(ids) == len(set(ids))
    assert ids.index("a") < ids.index("b")
    offered = suggested(client, "energy", "电力", "1 kWh")
    assert (offered[0][:7], offered[-1], "b" in offered) == ("grid-cn", "a", False)


def test_a_longer_name_is_the_substance_only_if_it_is_a_kind_of_it(client):
    for key, name in (
        ("a", "亚硫酸"),
        ("b", "硫酸钡"),
        ("c", "冶炼烟气硫酸"),
        ("d", "硫酸生产"),
        ("e", "磷肥，耗硫酸"),
    ):
        put(client, key, name)
    assert [each for each in suggested(client, "material", "硫酸") if len(each) == 1] == ["c", "d"]
    assert found(client, "硫酸")[-3:] == ["a", "b", "e"]
