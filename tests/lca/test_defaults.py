"""Default data sets, conversions against them, and what a total says of itself. Amounts are for 1,000 t of product."""

import pytest
from pytest import approx

from app.presenting.life_cycle import total_notes
from tests.lca.support import climate, gaps, impacts, line, refused
from tests.support import by_id, judge, notices, totals, typed


def defaults(*lines, standard="molten-salt", **more):
    return impacts(*lines, standard=standard, default_datasets=True, **more)


def taken(lca):
    return [each["id"] for each in lca["datasets"] if each["by_default"]]


@pytest.mark.parametrize(
    ("standard", "kind", "name", "amount", "dataset"),
    [
        ("molten-salt", "material", "纯碱", "1 t", "soda-ash-uslci"),  # most categories
        ("molten-salt", "material", "硝酸钠", "1 t", "sodium-nitrate-cbam-cn"),  # then CN
        ("molten-salt", "material", "氮气", "1 t", "nitrogen-eu"),
        ("molten-salt", "water", "自来水", "1 t", "tap-water-tw"),  # then the newest
        ("butanediol", "material", "氢气", "1 t", "hydrogen-cbam-cn"),  # 9.1 is under half of 26.64
        ("iron-oxide", "material", "氢气", "1 t", "hydrogen-uslci"),  # no climate here
        ("butanediol", "material", "冷轧钢板", "1 t", "steel-sheet-uslci"),  # 2.58 is over half of 3.205
        ("iron-oxide", "material", "铁皮", "1 t", "steel-scrap-tw"),
        ("iron-oxide", "energy", "电", "1 kWh", "grid-cn-2023-derived"),
        ("iron-oxide", "energy", "低压蒸汽", "1 GJ", "heat-cn-derived"),
        ("molten-salt", "energy", "光伏发电", "1 kWh", "power-pv-mee-2024"),
        ("molten-salt", "energy", "LNG", "1 t", "natural-gas-uslci"),
    ],
)
def test_a_line_takes_its_substances_default(standard, kind, name, amount, dataset):
    lca = defaults(line(kind, name, amount), standard=standard)
    assert taken(lca) == [dataset]
    assert "/inventory/lines/0" not in gaps(lca)


def test_without_the_switch_or_with_a_choice_no_default_is_taken():
    assert gaps(impacts(line("material", "纯碱", "1 t")))["/inventory/lines/0"] is False
    assert taken(defaults(line("material", "纯碱", "1 t", dataset="soda-ash-tw"))) == []
    assert taken(defaults(line("material", "纯碱", "1 t"), aggregated=True)) == []


@pytest.mark.parametrize(
    ("province", "kg"),
    [
        *((name, 0.4974) for name in ("浙江", "浙江省", "浙", "Zhejiang Province", "CN-ZJ", "中国浙江省湖州市")),
        *((name, 0.6479) for name in ("内蒙古自治区", "内蒙", "inner-mongolia", "Nei Mongol")),
        ("Shanxi", 0.6634),
        ("Shaanxi", 0.6335),
        ("广西壮族自治区", 0.4476),
        ("西藏", 0.5306),
    ],
)
def test_the_province_picks_the_grid(province, kg):
    lca = defaults(line("energy", "电力", "1 MWh"), province=province)
    assert climate(lca)["total"] == approx(kg)
    assert bool(notices(lca, "unused_field")) == (province == "西藏")


@pytest.mark.parametrize("province", ["青岛", "HB", "Atlantis"])
def test_a_place_that_is_no_province_is_refused(province):
    assert refused(line("energy", "电力", "1 MWh"), default_datasets=True, province=province) == {
        "/province": "unknown_choice"
    }


def test_default_heat_has_thermal_powers_other_flows_in_proportion_to_co2():
    flows = {each["flow"]: each["total"] for each in defaults(line("energy", "热力", "1000 GJ"))["flows"]}
    share = 110 / 0.8341
    wanted = {"CO2": 110, "SO2": 142.2e-6 * share, "NOx": 227e-6 * share, "particulates": 29e-6 * share}
    assert flows == approx(wanted | {"coal": 0.3937 * share, "natural_gas": 0.0075 * share}, rel=1e-5)


@pytest.mark.parametrize(
    ("name", "more", "dataset"),
    [
        ("废硫酸", {}, None),
        ("硫酸", {}, None),
        ("废机油", {}, "hazardous-incineration-ademe"),
        ("危废", {"disposal": "安全填埋"}, "hazardous-landfill-ademe"),
        ("污泥", {"disposal": "委托填埋"}, "landfill-ademe"),
        ("污泥", {"disposal": "外售制砖"}, None),
        ("污泥", {"toxic": True}, "hazardous-incineration-ademe"),
        ("杂盐", {"disposal": "填埋"}, "landfill-ademe"),
        ("污泥（HW17）", {}, "hazardous-incineration-ademe"),
        ("污泥（非危废）", {}, "landfill-ademe"),
        ("杂盐", {}, None),
        ("废水", {}, "wastewater-ademe"),
    ],
)
def test_a_waste_takes_only_a_treatment_of_its_route(name, more, dataset):
    assert taken(defaults(line("waste", name, "1 t", **more))) == ([dataset] if dataset else [])


@pytest.mark.parametrize(
    ("name", "amount", "more", "kg", "assumed"),
    [
        ("硝酸", "1000 t", {"content": "60%"}, 0.6 * 3080, False),
        ("60%硝酸", "1000 t", {}, 0.6 * 3080, False),
        ("稀硝酸", "1000 t", {}, 3080, True),
        ("硝酸", "1000 t", {"content": 0.6}, 3080, True),
        ("硝酸", "1000 t", {"content": 0}, 3080, True),
        ("硝酸", "1000 t", {"content": 49, "dataset": "nitric-acid-tw"}, 1370 / 2, False),
        ("甲醛", "1000 t", {"content": 37}, 700, False),
        ("甲醛", "1000 t", {}, 700 / 0.37, True),
        ("氢气", "100 万m³", {}, 89.9 * 26.64, False),
    ],
)
def test_a_solution_counts_by_its_strength(name, amount, more, kg, assumed):
    lca = defaults(line("material", name, amount, **more))
    assert climate(lca)["total"] == approx(kg)
    assert bool(notices(lca, "strength_assumed")) == assumed


@pytest.mark.parametrize(
    ("name", "content", "dataset", "kg"),
    [
        ("液碱", "32%", {}, 100),
        ("液碱", "32%", {"content": "50%"}, 64),
        ("液碱", None, {"content": "50%"}, 100),
        ("绿矾", None, {"content": 100, "substance": "硫酸亚铁"}, 54.6),
        ("绿矾", "90%", {"content": 100, "substance": "硫酸亚铁"}, 54.6 * 0.9),
        ("绿矾", "50%", {"content": 100, "substance": "硫酸亚铁"}, 50),
        ("绿矾", "90%", {"content": 90, "name": "七水硫酸亚铁"}, 100),
    ],
)
def test_a_users_set_is_per_amount_as_posted_unless_it_gives_a_strength(name, content, dataset, kg):
    own = {"id": "own", "per": "1 t", "flows": {"CO2e": "100 kg"}, "source": "x"} | dataset
    lca = impacts(line("material", name, "1000 t", content=content, dataset="own"), datasets=[own])
    assert climate(lca)["total"] == approx(kg)
    assert [each["id"] for each in lca["impacts"] if not each["left_out"]] == ["climate_change"]


def test_a_default_that_does_not_fit_leaves_a_gap_that_says_why():
    lca = defaults(line("energy", "蒸汽", "10 t"), line("packaging", "钢桶", "10 个"))
    steam, drums = lca["gaps"][:2]
    assert "enthalpy" in steam["message"]["en"] and "kg" in drums["message"]["en"]
    assert climate(defaults(line("energy", "蒸汽", "1000 t", heating_value="2800 kJ/kg")))["total"] == approx(2.8 * 110)


def test_steam_made_on_site_is_not_charged_as_bought():
    assert taken(defaults(line("energy", "自产蒸汽", "1 GJ"), line("energy", "电（余热发电）", "1 kWh"))) == []
    assert taken(defaults(line("energy", "余热蒸汽", "1 GJ", exported=True))) == ["heat-cn-derived"]


def test_a_line_may_be_explained_under_its_name():
    lca = defaults(
        line("material", "绿矾", "1 t"),
        line("auxiliary", "助剂甲", "1 t"),
        explanations={"绿矾": "副产物", "助剂甲": "供应商不提供"},
    )
    assert [gaps(lca)[f"/inventory/lines/{index}"] for index in (0, 1)] == [True, True]


def test_fine_dust_beside_total_dust_is_pointed_out():
    assert notices(impacts(line("emission", "颗粒物", "1 t"), line("emission", "PM2.5", "1 t")), "counted_twice")
    assert not notices(impacts(line("emission", "PM2.5", "1 t")), "counted_twice")


def test_a_resource_that_a_default_holds_is_counted_once():
    lca = defaults(line("energy", "天然气", "1000 m³"), line("resource", "天然气", "1500 m³"))
    assert {each["flow"]: each["total"] for each in lca["flows"]}["natural_gas"] == approx(0.8142 + 0.5 * 0.7174)


def test_a_fuel_burns_at_the_plants_own_heating_value():
    assert totals(judge(typed()))["climate_change"] == approx(555.5, abs=0.05)
    for more, gigajoules in (({}, 26.377), ({"heating_value": "25 MJ/kg"}, 25)):  # 0.9 kgce/kg is 26.377 GJ/t.
        lca = impacts(line("energy", "洗精煤", "1000 t", burned=True, **more))
        assert climate(lca)["total"] == approx(gigajoules * 26.37 * 0.94 * 44 / 12, rel=1e-4)


def test_steam_in_tonnes_takes_the_enthalpy_of_its_own_entry():
    posted = typed("molten-salt", "2021")
    posted["energy"][1:] = [
        {"carrier": "低压蒸汽", "amount": "10000 t", "heating_value": "2700 kJ/kg"},
        {"carrier": "中压蒸汽", "amount": "5000 t", "heating_value": "3000 kJ/kg"},
    ]
    for name, enthalpy in (("中压蒸汽", 3), ("蒸汽", 2.8)):
        posted["inventory"]["lines"] = [line("energy", name, "30000 t", dataset="heat-cn")]
        assert totals(judge(posted))["climate_change"] == approx(enthalpy * 110)


def test_a_total_says_what_it_lacks_and_what_it_rests_on():
    haul = [{"dataset": "rail-average", "distance": "1000 km"}]
    lca = defaults(
        line("material", "硝酸钠", "380 t", transport=haul),
        line("material", "秘方", "600 t", explanation="供应商不提供"),
        line("packaging", "吨袋", "20 t"),
        line("emission", "CO2", "168.4 t"),
    )
    found, health = climate(lca), by_id(lca["impacts"])["human_health"]
    assert (found["left_out"], found["left_out_share"]) == (["秘方", "吨袋"], approx(0.62))
    assert health["left_out"] == ["秘方", "硝酸钠", "吨袋", "货运：铁路(中国市场平均)"]
    assert (found["total"], found["screening_share"]) == approx((2000, 380 * 4.81 / 2000))
    assert found["source_range"] == approx({"low": 2000 - 380 * (4.81 - 3.22), "high": 2000})
    assert "without the upstream of 秘方 and Woven bag, 62% of input mass" in lca["completeness"]["en"]


def test_a_caution_is_printed_only_for_a_hot_spot():
    def notes(tonnes):
        lines = (
            line("material", "硫磺", f"{tonnes} t"),
            line("material", "纯碱", "100 t"),
            line("resource", "石油", "1000 t"),
        )
        return " ".join(total_notes(defaults(*lines, standard="carbon-disulfide"), "en"))

    assert "Claus" in notes(1000) and "Claus" not in notes(0.001)
