import pytest

from tests.lca.support import impacts, line
from tests.support import catalogue, example, faults, judge, notices, row, typed


def read(name):
    return catalogue().reference.vocabulary.read(name)


NAMES = {
    "SO2": "二氧化硫(SO2) 二氧化硫（SO₂） SO2（二氧化硫） 7446-09-5 007446-09-5 CAS:7446-09-5 废气中二氧化硫 二氧化硫排放量 二氧化硫（锅炉）",
    "NOx": "氮氧化物(以NO2计) 氮氧化物（NOx，以NO₂计） 氮氧化合物 氮氧化物【DA001】",
    "particulates": "烟（粉）尘 烟尘（颗粒物） 颗粒物(PM) 总悬浮颗粒物 粉尘颗粒物 无组织颗粒物 氧化铁粉尘 颗粒物（硝酸钾）",
    "total_nitrogen": "总氮（以N计） 总氮(TN) TN排放量",
    "ammonia_nitrogen": "氨氮(NH3-N) 氨氮（以氮计） NH₃-N",
    "COD": "化学需氧量(CODcr) COD（以O2计）",
    "CO2e": "CO2e CO₂当量 二氧化碳(当量) CO2-eq",
    "CO2_biogenic": "二氧化碳（生物源）",
    "NMHC": "非甲烷总烃 非甲烷总烃（以甲烷计） 非甲烷总烃(NMHC)",
    "sulfuric_acid_mist": "硫酸雾 硫酸(雾)",
    "potassium_nitrate": "农业级硝酸钾 硝酸钾(农业级) KNO3",
    "sulfuric_acid": "浓硫酸 98%硫酸 硫酸(98%) 工业硫酸 稀硫酸溶液",
    "spent_acid": "废硫酸 硫酸（废）",
    "natural_gas": "原料天然气 燃料天然气 煤层气 管道天然气 天然气（原料） 燃料(天然气)",
    "steam": "低压蒸汽 1.0MPa蒸汽 0.8MPa饱和蒸汽 外供蒸汽 蒸汽（天然气）",
    "diesel": "0#柴油 -10号柴油 柴油0# 叉车用柴油",
    "electricity": "网电 电耗 外购电力 用电量 10kV电",
    "bituminous_coal": "烟煤 一般烟煤",
    "coal": "煤 煤耗 原煤 raw_coal 原料煤",
    "kerosene": "煤油",
    "fuel_oil": "燃料油",
    "caustic_liquor": "液碱 32%液碱 液碱（32%）",
    "water": "自来水 新鲜水 新水 生产用水 水耗",
    "wastewater": "浓水 生产废水",
    "iron_sheet": "废铁皮 铁皮当量",
    "copperas": "绿矾 硫酸亚铁（七水） FeSO4·7H2O 硫酸亚铁(绿矾)",
    "waste_oil": "危废（废机油）",
    "polyacrylamide": "PAM 絮凝剂（聚丙烯酰胺）",
    "hydropower": "电力（水电）",
    "steel_drum": "200L铁桶",
    "sludge": "压滤污泥",
    "nitrite": "NO₂⁻",
}


@pytest.mark.parametrize(("name", "wanted"), [(name, key) for key, names in NAMES.items() for name in names.split()])
def test_a_name_is_read_as_plants_write_it(name, wanted):
    assert read(name).substance.id == wanted


@pytest.mark.parametrize(
    "name",
    [
        "甲烷（非甲烷总烃）",
        "二氧化硫(NOx)",
        "柴油(汽油)",
        "氨氮(以NH3计)",
        "四氯甲烷",
        "亚硫酸",
        "稀土",
        "丁烷（异）",
        "硫酸（铝）",
        "原料油",
        "催化剂（镍）",
        "浓煤",
    ],
)
def test_no_rule_crosses_substances(name):
    assert not read(name).substance.known


@pytest.mark.parametrize(
    ("name", "strength"),
    [
        ("32%液碱", 0.32),
        ("硝酸(含量≥65%)", 0.65),
        ("硫酸(折百)", 1),
        ("硫酸(含水2%)", None),
        ("液碱（30%-32%）", 0.31),
        ("液碱", None),
    ],
)
def test_only_a_strength_is_read_as_one(name, strength):
    assert read(name).strength == strength


@pytest.mark.parametrize(
    ("name", "flow", "kg"),
    [
        ("一氧化氮", "NOx", 46.006 / 30.006),
        ("氮氧化物（以NO计）", "NOx", 46.006 / 30.006),
        ("硝酸盐（以N计）", "nitrate", 62.004 / 14.007),
        ("硝态氮", "nitrate", 62.004 / 14.007),
        ("磷酸盐", "total_phosphorus", 30.974 / 94.971),
        ("磷酸盐（以P计）", "total_phosphorus", 1),
        ("二氧化碳(以C计)", "CO2", 44.009 / 12.011),
        ("氯化氢", "HCl", 1),
    ],
)
def test_an_emission_counts_on_its_flows_basis(name, flow, kg):
    result = impacts(line("emission", name, "1 t"))
    assert {each["flow"]: each["total"] for each in result["flows"]} == pytest.approx({flow: kg}, rel=1e-3)
    assert not notices(result, "unknown_flow")


@pytest.mark.parametrize(
    ("carrier", "amount", "kgce"),
    [("网电", "1000 kWh", 122.9), ("烟煤", "1 t", 714.3), ("0#柴油", "1 t", 1457.1), ("氢气", "89.9 kg", 332.9)],
)
def test_the_energy_list_reads_the_same_names(carrier, amount, kgce):
    posted = {"standard": "molten-salt", "edition": "2021", "year": 2025, "figures": {"output": 1}}
    result = judge(posted | {"energy": [{"carrier": carrier, "amount": amount}]})
    assert row(result, "energy_use")["value"] == pytest.approx(kgce)
    assert bool(notices(result, "density_assumed")) == (carrier == "氢气")


def test_coalbed_methane_counts_as_the_feedstock():
    posted = typed()
    posted["energy"][0]["carrier"] = "煤层气"
    assert row(judge(posted), "energy_use")["value"] == row(judge(typed()), "energy_use")["value"]


def test_a_stored_set_of_another_substance_is_no_suggestion(client):
    for name, words in (("a", "航空煤油生产"), ("b", "原煤开采")):
        client.put(f"/datasets/{name}", json={"per": "1 t", "flows": {"CO2": "1 kg"}, "source": "x", "name": words})
    inventory = {"output": 1, "lines": [line("energy", "煤", "1 t")]}
    reply = client.post("/impacts", json={"standard": "molten-salt", "edition": "2021", "inventory": inventory})
    assert reply.json()["gaps"][0]["suggestions"] == ["b", "coal-uslci", "resource-coal"]


@pytest.mark.parametrize(
    ("indicator", "result", "status"),
    [
        ("nonvolatile_matter", "≤0.003", "pass"),
        ("nonvolatile_matter", "≤0.004", "missing"),
        ("nonvolatile_matter", "0.002 w%", "pass"),
        ("nonvolatile_matter", "0.004 w/%", "fail"),
        ("iodine_reducing_matter", "≤ 0.000 1", "pass"),
        ("iodine_reducing_matter", "0.000 2", "fail"),
        ("distillation_yield", "≥97.8", "pass"),
        ("distillation_yield", "≥97", "missing"),
        ("distillation_yield", ["≥97", 97.5], "fail"),
    ],
)
def test_results_are_read_as_table_1_prints_them(indicator, result, status):
    posted = example()
    posted["indicators"][indicator] = result
    assert row(judge(posted), indicator)["status"] == status


def test_a_bound_is_no_yearly_figure():
    posted = example()
    posted["indicators"] |= {"sulfur_use": "≤0.845", "water_reuse_rate": "≥80"}
    assert faults(posted).keys() == {"/indicators/sulfur_use", "/indicators/water_reuse_rate"}
