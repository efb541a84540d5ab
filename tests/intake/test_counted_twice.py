"""Totals, parts and equal rows, and units that fit only some places."""

import pytest

from app import engine
from app.errors import Invalid
from app.intake.files import read_file
from tests.intake.support import assess, refused
from tests.support import catalogue, faults, judge, notices, row

PLANT = {"standard": "carbon-disulfide", "edition": "2020", "year": 2025, "figures": {"output": 80000}}
HEAD = "section,id,field,value,unit{}\nbasic,standard,value,carbon-disulfide,\nbasic,edition,value,2020,\nbasic,year,value,2025,\n"


def flat(*rows, columns=""):
    return (HEAD.format(columns) + "\n".join(rows)).encode()


def carriers(*entries):
    rows = (f"energy,{n},carrier,{name},\nenergy,{n},amount,{tce},tce" for n, (name, tce) in enumerate(entries, 1))
    return flat("figures,output,value,80000,t", *rows)


def energy(*names, amount="2000 tce"):
    return [{"carrier": name, "amount": amount} for name in names]


def with_lines(*lines, **more):
    return PLANT | {"inventory": {"lines": [{"amount": "5 t"} | each for each in lines], **more}}


@pytest.mark.parametrize(
    "entries",
    [
        [("电力", 2000), ("原煤", 28000), ("合 计", 30000)],
        [("Total", 30000), ("电力", 2000), ("原煤", 28000)],
        [("电力", 2000), ("小计", 2000), ("原煤", 20000), ("焦炭", 8000), ("小计", 28000), ("总计（tce）", 30000)],
    ],
)
def test_a_total_that_adds_up_is_left_out(entries):
    result = assess(carriers(*entries))
    assert row(result, "energy_use")["value"] == 375  # 30,000 tce / 80,000 t
    assert notices(result, "not_read")


def test_a_total_that_holds_more_than_its_rows_is_refused():
    assert refused(carriers(("电力", 2000), ("合计", 30000))) == {("", "D8"): "total_beside_entries"}


def test_a_mark_in_the_column_of_numbers_is_seen():
    content = carriers(("电力", 2000)) + "\nenergy,其中,carrier,电力,\nenergy,其中,amount,5,tce".encode()
    assert list(refused(content).values()) == ["total_beside_entries"]


@pytest.mark.parametrize(
    "name",
    [
        "合计",
        "能源合计",
        "电力小计",
        "电力(合计)",
        "总用电量",
        "能源消费总量",
        "其中：光伏",
        "of which solar",
        "Total electricity",
    ],
)
def test_json_lists_are_guarded(name):
    entries = energy("电力", name)
    assert faults(PLANT | {"energy": entries}) == {"/energy/1/carrier": "total_beside_entries"}
    assert faults(PLANT | {"by_month": {"3": {"energy": entries}}}) == {
        "/by_month/3/energy/1/carrier": "total_beside_entries"
    }


def test_what_is_not_added_twice_stays_accepted():
    assert row(judge(PLANT | {"energy": energy("合计")}), "energy_use")["value"] == 25
    assert row(judge(PLANT | {"energy": energy("原煤", "电力合计")}), "energy_use")["value"] == 50
    sold = {"carrier": "其中：外供", "amount": "400 tce", "exported": True}
    assert row(judge(PLANT | {"energy": [*energy("电力"), sold]}), "energy_use")["value"] == 20
    names = ("总氮", "Total phosphorus", "Total dissolved solids", "总悬浮颗粒物", "氨氮", "氮氧化物（以NO₂计）")
    assert judge(with_lines(*({"kind": "emission", "name": name} for name in names)))["lca"]


def test_lines_co_products_and_flows():
    so2, total = {"kind": "emission", "name": "SO2"}, "total_beside_entries"
    assert faults(with_lines(so2, so2 | {"process": "全厂合计"})) == {"/inventory/lines/1/process": total}
    shared = [{"name": "硫黄", "amount": 5}, {"name": "合计", "amount": 5}]
    assert faults(with_lines(so2, co_products=shared)) == {"/inventory/co_products/1/name": total}
    own = {"id": "a", "per": "1 t", "source": "x", "flows": {"CO2": "1 kg", "CO2(合计)": "1 kg"}}
    assert faults(with_lines(so2, datasets=[own])) == {"/inventory/datasets/0/flows/CO2(合计)": total}


def test_a_column_that_sums_the_months():
    columns = ",1月,2月,合计"
    intake = read_file(flat("figures,output,value,,t,10,20,30", columns=columns), catalogue())
    assert (intake.faults.found, [each["code"] for each in intake.notices]) == ([], ["not_read"])
    assert "unknown_label" in refused(flat("figures,output,value,,t,10,20,90", columns=columns)).values()


def test_equal_rows_all_count_with_a_notice():
    result = judge(PLANT | {"energy": energy("电力", "电力")})
    assert (row(result, "energy_use")["value"], len(notices(result, "equal_rows"))) == (50, 1)
    so2 = {"kind": "emission", "name": "SO2"}
    assert notices(judge(with_lines(so2, so2)), "equal_rows")
    assert not notices(judge(with_lines(so2, so2 | {"process": "锅炉"})), "equal_rows")


@pytest.mark.parametrize(("second", "summed", "told"), [("50,kg", "100 kg", ["equal_rows"]), ("1,t", "1050 kg", [])])
def test_exchanges_add_up(second, summed, told):
    rows = [
        f"exchanges,{n},dataset,a,\nexchanges,{n},type,flows,\nexchanges,{n},name,CO2,\nexchanges,{n},amount,{amount}"
        for n, amount in enumerate(("50,kg", second))
    ]
    intake = read_file(flat("datasets,1,dataset,a,", *rows), catalogue())
    assert intake.document["inventory"]["datasets"][0]["flows"] == {"CO2": summed}
    assert [each["code"] for each in intake.notices] == told


def test_an_amount_per_year_is_only_a_whole_years():
    yearly, wrong = {"figures": {"output": "8 万t/a"}}, "wrong_unit"
    assert row(judge(PLANT | yearly | {"energy": energy("电力", amount="2000 tce/a")}), "energy_use")["value"] == 25
    assert faults(PLANT | yearly | {"months": [1]}) == {"/figures/output": wrong}
    assert faults(PLANT | {"by_month": {"1": yearly}}) == {"/by_month/1/figures/output": wrong}
    line = {"kind": "emission", "name": "SO2", "amount": "5 t/a"}
    years = with_lines(line, period={"from": 2023, "to": 2025}, output=9)
    assert faults(years) == {"/inventory/lines/0/amount": wrong}
    assert "wrong_unit" in refused(flat("figures,output,value,,t/a,10", columns=",1月")).values()


def test_tonnes_of_carbon_dioxide_are_of_nothing_else():
    line = {"kind": "emission", "name": "二氧化碳", "amount": "80 tCO2"}
    assert judge(with_lines(line))["lca"]["flows"] == judge(with_lines(line | {"amount": "80 t"}))["lca"]["flows"]
    assert faults(with_lines(line | {"name": "甲烷"})) == {"/inventory/lines/0/amount": "wrong_unit"}
    assert faults(PLANT | {"energy": energy("原煤", amount="5 tCO2")}) == {"/energy/0/amount": "wrong_unit"}


def test_a_comma_in_a_result_is_told_of():
    result = judge(PLANT | {"indicators": {"exhaust_so2": "98,102", "exhaust_nox": "98.102"}})
    assert (row(result, "exhaust_so2")["value"], len(notices(result, "grouped_number"))) == (98102, 1)


@pytest.mark.parametrize("typed", ["小于0.3", "未检出（检出限：0.3）", "0.3L"])
def test_a_non_detect_takes_its_rows_unit(typed):
    result = assess(flat(f"indicators,exhaust_so2,value,{typed},g/m³"))
    assert row(result, "exhaust_so2")["value"] == 150  # Half of 300 mg/m³.


def test_answers_in_words_in_json():
    answers = {"requirements": {"5.1.1": "☑是□否", "5.1.2": "不符合要求"}}
    for posted in (PLANT | answers, PLANT | answers | {"months": [1]}):
        assert [each["status"] for each in judge(posted)["requirements"][:2]] == ["pass", "fail"]
    assert faults(PLANT | {"requirements": {"5.1.1": "基本符合"}}) == {"/requirements/5.1.1": "wrong_type"}


def test_an_inventory_alone_is_guarded():
    lines = [{"kind": "emission", "name": name, "amount": "5 tCO2e"} for name in ("甲烷", "合计")]
    posted = {"standard": "carbon-disulfide", "edition": "2020", "inventory": {"output": 1, "lines": lines}}
    with pytest.raises(Invalid) as refusal:
        engine.impacts(posted, catalogue())
    assert {each["code"] for each in refusal.value.errors} == {"total_beside_entries", "wrong_unit"}
