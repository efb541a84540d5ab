"""Lines made from the figures."""

import pytest
from pytest import approx

from app.errors import Invalid
from app.intake.files import read_file
from tests.intake.support import opened, saved, template
from tests.lca.support import gaps, line
from tests.support import EDITIONS, catalogue, example, faults, judge, notices, plant, totals

ON = {"from_figures": True, "default_datasets": True}


def alone(standard="carbon-disulfide", edition="2020", lines=(), **changes):
    return example(standard, edition) | changes | {"inventory": ON | {"lines": list(lines)}}


def derived(posted):
    return [(each["name"]["zh"], each["amount"], each["burned"]) for each in judge(posted)["lca"]["derived"]]


def gas(posted):
    return [(float(amount.split()[0]), burned) for name, amount, burned in derived(posted) if name == "天然气"]


def test_molten_salts_figures_alone_give_its_footprint():
    kg = 12210 * 2850 + 18360 * 4810 + 2.7e6 * 0.5306 + 17500 * 2.76 * 110 + 21600 * 0.233 + 140 * 9
    assert totals(judge(alone("molten-salt", "2021")))["climate_change"] == approx(kg / 30000)


@pytest.mark.parametrize(("standard", "edition"), EDITIONS)
def test_every_input_that_has_bundled_data_is_counted(standard, edition):
    lca = judge(alone(standard, edition))["lca"]
    served = {index for each in lca["datasets"] for index in each["lines"]}
    bare = [each["id"] for each in lca["derived"] if each["kind"] != "emission" and each["line"] not in served]
    assert bare == {"iron-oxide": ["ferrous_sulfate"], "butanediol": ["spent_acid_generated"]}.get(standard, [])


def test_without_the_switch_nothing_is_derived_and_a_line_needs_its_amount():
    assert judge(example() | {"inventory": {"default_datasets": True}})["lca"] is None
    assert faults(example() | {"inventory": {"lines": [line("material", "硫磺", None)]}}) == {
        "/inventory/lines/0/amount": "required"
    }
    assert faults(alone(lines=[line("auxiliary", "液碱", None)])) == {"/inventory/lines/0/amount": "required"}


def test_feedstock_beyond_the_chemical_minimum_is_burned():
    feed = 294 * 80000 * 8500 / 8450
    assert gas(alone()) == [(approx(feed, rel=1e-5), False), (approx(38.4e6 - feed, rel=1e-5), True)]
    assert notices(judge(alone()), "split_assumed")


@pytest.mark.parametrize(
    ("changes", "wanted"),
    [
        ({"lines": [line("material", "天然气", "2480 万m³")]}, [(13.6e6, True)]),
        ({"lines": [line("energy", "天然气", "1360 万m³", burned=True)]}, [(24.8e6, False)]),
        ({"lines": [line("material", "天然气", "3840 万m³")]}, []),
        (
            {
                "energy": [
                    {"carrier": "原料天然气", "amount": "2500 万m³"},
                    {"carrier": "燃料天然气", "amount": "1340 万m³"},
                ]
            },
            [(25e6, False), (13.4e6, True)],
        ),
    ],
)
def test_the_plants_own_split_wins(changes, wanted):
    assert gas(alone(**changes)) == wanted
    assert not notices(judge(alone(**changes)), "split_assumed")


def test_one_small_meter_is_not_the_plants_split():
    canteen = alone(lines=[line("energy", "天然气（食堂）", "2 万方", burned=True)])
    assert totals(judge(canteen)) == approx(totals(judge(alone())))


def test_beside_measured_co2_no_feedstock_is_burned():
    assert not any(burned for _, burned in gas(alone(lines=[line("emission", "CO2", "29000 t")])))


def test_a_posted_line_stands_for_its_figure_whatever_it_is_called():
    lines = [line("material", "绿矾", "7500 t"), line("water", "园区供水", "262500 t"), line("waste", "杂盐", "1 t")]
    names = [name for name, _, _ in derived(alone("iron-oxide", "2021", lines))]
    assert names == ["铁皮", "硝酸", "硫酸", "废水", "化学需氧量", "总氮", "氨氮", "氮氧化物", "电力", "蒸汽", "天然气"]
    assert "新鲜水" in [name for name, _, _ in derived(alone("iron-oxide", "2021", [line("water", "生活用水", "9 t")]))]


def test_an_unknown_name_with_the_figures_amount_is_pointed_out():
    assert notices(judge(alone(lines=[line("material", "黄料", "67480 t")])), "counted_twice")


def test_ready_made_values_state_amounts_too():
    posted = alone("butanediol", "2021", figures={"output": 1000}, energy=None)
    posted["indicators"] = {"formaldehyde_use": 0.74, "fresh_water_use": 16, "energy_use": 800}
    result = judge(posted)
    assert [each["amount"] for each in result["lca"]["derived"]] == ["740 t", "16000 t", "800000 kgce"]
    assert totals(result)["climate_change"] == approx(2000 * 0.7 + 16 * 0.233)
    assert gaps(result["lca"])["/explanations/total"] is False


def test_a_line_with_no_amount_takes_the_figures_in_its_own_form():
    haul = [{"dataset": "rail-average", "distance": "100 km"}]
    lca = judge(
        alone("iron-oxide", "2021", [line("material", "绿矾", None, transport=haul, explanation="钛白副产物")])
    )["lca"]
    assert (lca["derived"][0]["line"], float(lca["derived"][0]["amount"][:-2])) == (0, approx(4100 / 0.546))
    assert gaps(lca) == {"/inventory/lines/0": True, "/explanations/particulates": False}


def test_a_data_set_on_a_line_with_no_amount_serves_feed_and_fuel():
    lca = judge(alone(lines=[line("material", "天然气", None, dataset="natural-gas-tw")]))["lca"]
    assert [len(each["lines"]) for each in lca["datasets"] if each["id"].startswith("natural-gas")] == [2]


def test_another_periods_lines_are_at_the_years_rate():
    posted = alone("molten-salt", "2021")
    longer = posted | {"inventory": ON | {"period": {"from": 2023, "to": 2025}, "output": 75000}}
    assert totals(judge(longer)) == approx(totals(judge(posted)))


def test_pooled_years_each_derive_from_their_own_figures(client):
    client.put("/products/p", json={"name": "盐", "standard": "molten-salt", "edition": "2021"})
    for year, tonnes in ((2023, 100), (2024, 200), (2025, 600)):
        place = f"/products/p/years/{year}/sources"
        lines = [line("material", "硝酸钾", None, origin="青海")]
        client.put(f"{place}/lca", json={"inventory": ON | {"lines": lines}}).raise_for_status()
        client.put(f"{place}/erp", json={"figures": {"output": 1000, "potassium_nitrate": tonnes}}).raise_for_status()
    reply = client.post("/products/p/years/2025/assess", json={"inventory_years": 3})
    assert totals(reply.json())["climate_change"] == approx(900 * 2.85 / 3)
    assert client.get(f"{reply.headers['location']}/verify").json()["reproduced"]


def test_a_plant_in_its_own_words_is_green_once_its_few_to_dos_are_answered():
    posted = plant("iron-red-own-words")
    result = judge(posted)
    assert result["conditions"]["indicators"] == "pass" and not notices(result, "unknown_flow")
    assert len(result["missing"]) <= 8
    for todo in result["missing"]:
        section, _, name = todo["path"].rpartition("/")
        if section == "/explanations":
            posted.setdefault("explanations", {})[name] = "固废的处置计入生产阶段。"
        else:
            posted["inventory"]["lines"][int(name)]["explanation"] = "供应商未提供数据。"
    assert judge(posted)["verdict"] == "green"


def test_a_blank_template_has_both_switches_on():
    for kind in ("xlsx", "csv"):
        content = template(("iron-oxide", "2021"), kind, filled=False)
        assert read_file(content, catalogue()).document["inventory"] == ON


def test_the_same_plant_gets_there_from_a_blank_workbook_in_two_uploads(client):
    own, book = plant("iron-red-own-words"), opened(template(("iron-oxide", "2021"), filled=False))
    sheets = {sheet.title.split()[0]: sheet for sheet in book}

    def fill(sheet, rows):
        """By the row's code or number, and the column's Chinese title."""
        columns = {str(cell.value).split("\n")[0]: cell.column for cell in sheets[sheet][4]}
        places = {str(cells[0].value): cells[0].row for cells in sheets[sheet].iter_rows(min_row=5)}
        for code, cells in rows:
            for title, value in cells.items():
                sheets[sheet].cell(places[str(code)], columns[title], "是" if value is True else value)

    def upload():
        return client.post("/assess/file", files={"file": saved(book)}).json()

    basics = {f"variant.{name}": option for name, option in own["variant"].items()}
    basics |= {"year": 2025, "base_period.year": 2024, "inventory.province": "浙江省"}
    fill("基本信息", ((name, {"内容": value}) for name, value in basics.items()))
    fill("基本要求", ((name, {"是否满足": True}) for name in own["requirements"]))
    fill(
        "年度数据",
        (
            (name, {"报告期": value, "基期": own["base_period"]["figures"][name]})
            for name, value in own["figures"].items()
        ),
    )
    fill("检测结果", ((name, {"结果 1": value}) for name, value in own["indicators"].items()))
    fill("检测结果", [("exhaust_particulates", {"企业限值": 30, "限值出处": "排污许可证"})])
    fill(
        "能源",
        enumerate(
            (
                {"能源品种": each["carrier"], "数量": each["amount"], "热值或焓值": each.get("heating_value")}
                for each in own["energy"]
            ),
            1,
        ),
    )
    rest = [own["inventory"]["lines"][index] for index in (4, 5, 6, 12, 13, 18, 19, 20, 21, 22, 24, 25)]
    fill(
        "清单",
        enumerate(
            (
                {
                    "清单类别": each["kind"],
                    "名称": each["name"],
                    "数量": each["amount"],
                    "处置方式": each.get("disposal"),
                }
                for each in rest
            ),
            1,
        ),
    )
    first = upload()
    assert first["verdict"] == "incomplete" and len(first["missing"]) <= 8
    for number, todo in enumerate(first["missing"], 1):
        section, _, name = todo["path"].rpartition("/")
        if section == "/explanations":
            fill("情况说明", [(number, {"说明对象": name, "原因": "供应商未提供数据。"})])
        else:
            fill("清单", [(int(name) + 1, {"说明": "供应商未提供数据。"})])
    second = upload()
    assert second["verdict"] == "green"
    report = client.get(f"/assessments/{second['id']}/report?format=html").text
    assert "铁皮 [14]†" in report and report.count(second["lca"]["completeness"]["zh"]) == 3


def test_a_line_that_waits_in_vain_is_told_which_line_took_its_figure():
    lines = [{"kind": "material", "name": "铁皮"}, line("material", "冷轧边角料", "4000 t")]
    with pytest.raises(Invalid) as refused:
        judge(alone("iron-oxide", "2021", lines))
    (fault,) = refused.value.errors
    assert (fault["path"], "冷轧边角料" in fault["message"]["zh"]) == ("/inventory/lines/0/amount", True)
