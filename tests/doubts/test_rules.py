"""Each check at its edge, and what lifts it."""

import json

import pytest
from sqlalchemy import update

from app.language.placeholders import says_something
from app.store.tables import assessments
from tests.evaluation.plants import butanediol, disulfide, oxide, salt
from tests.lca.support import climate, gaps, impacts, line
from tests.support import example, judge, notices, patched, plant, request, row, run, totals, typed

WHY = "已与计量台账核对，数据无误。"


def status(posted, name):
    return row(judge(posted), name)["status"]


def kinds(result):
    return {each["kind"] for each in result["doubts"]}


@pytest.mark.parametrize(
    "words",
    [
        "无",
        "暂无。",
        "略",
        "同上",
        "待补充…",
        "编制中",
        "报告编制中",
        "未编制",
        "清单",
        "NA",
        "n.a.",
        "NaN",
        "None",
        "TBD",
        "string",
        "0",
        "0.0",
        "——",
        "???",
        "无;无",
        "ＮＡ",
        "暂无数据 #REF! #DIV/0! 后补",
    ],
)
def test_a_placeholder_says_nothing(words):
    assert not says_something(words, of_absence=True)


@pytest.mark.parametrize(
    "words", ["同上协议", "无外购蒸汽", "2026014", "No outfall.", "供应商未提供数据", "排污许可证"]
)
def test_a_reason_says_something(words):
    assert says_something(words)


def test_a_denial_serves_only_for_what_does_not_exist():
    said = {"explanations": {"hazardous_waste_generation": "不涉及"}}
    assert status(disulfide({"hazardous_waste": 0}) | said, "hazardous_waste_generation") == "pass"
    assert status(disulfide({"hazardous_waste": 0.001}) | said, "hazardous_waste_generation") == "missing"
    lca = impacts(line("material", "x", "1 t", explanation="不适用"), explanations={"distribution": "不适用"})
    assert (gaps(lca)["/inventory/lines/0"], gaps(lca)["/explanations/distribution"]) == (False, True)


NEVER = {"explain-wu-withheld", "explain-negative-energy", "only-negative"}


@pytest.mark.parametrize(
    "name", [name for name, slip in plant("slips").items() if "explain" not in name or name in NEVER]
)
def test_an_explanation_where_a_doubt_says_lifts_it_unless_nothing_can(name):
    slip = plant("slips")[name]
    posted = patched(plant(f"typed/{slip['base']}"), slip["patch"])
    doubts = judge(posted)["doubts"]
    assert any(each["explain_at"] is None for each in doubts) == (name in NEVER)
    for place in filter(None, (each["explain_at"] for each in doubts)):
        posted.setdefault("explanations", {})
        patched(
            posted, [{"op": "add", "path": place if "explanations" in place else f"{place}/explanation", "value": WHY}]
        )
    assert [each["explanation"] for each in judge(posted)["doubts"]] == [
        WHY if each["explain_at"] else None for each in doubts
    ]


@pytest.mark.parametrize(
    ("posted", "name", "wanted"),
    [
        (salt({"fresh_water": 16.8}), "fresh_water_use", "pass"),  # 2% of 0.84
        (salt({"fresh_water": 16.7}), "fresh_water_use", "missing"),
        (salt(indicators={"energy_use": 16}), "energy_use", "pass"),  # 20% of 80
        (salt(indicators={"energy_use": 15.9}), "energy_use", "missing"),
        (
            salt({"fresh_water": 100}, base_period={"year": 2024, "indicators": {"fresh_water_use": 0.8}}),
            "fresh_water_use",
            "pass",
        ),
        (
            salt({"fresh_water": 99}, base_period={"year": 2024, "indicators": {"fresh_water_use": 0.8}}),
            "fresh_water_use",
            "missing",
        ),
        (salt({"solid_waste_disposed": 110, "solid_waste_generated": 100}), "solid_waste_disposal_rate", "pass"),
        (salt({"solid_waste_disposed": 111, "solid_waste_generated": 100}), "solid_waste_disposal_rate", "missing"),
        (salt(energy=[{"carrier": "蒸汽", "amount": "1000 t", "heating_value": "1500 kJ/kg"}]), "energy_use", "pass"),
        (
            salt(energy=[{"carrier": "蒸汽", "amount": "1000 t", "heating_value": "1499 kJ/kg"}]),
            "energy_use",
            "missing",
        ),
        (salt(energy=[{"carrier": "电", "amount": "100 万度", "coefficient": "0.041 kgce/kWh"}]), "energy_use", "pass"),
        (
            salt(energy=[{"carrier": "电", "amount": "100 万度", "coefficient": "0.040 kgce/kWh"}]),
            "energy_use",
            "missing",
        ),
        (disulfide(indicators={"wastewater_cod": "30 g/m³"}), "wastewater_cod", "pass"),
        (disulfide(indicators={"wastewater_cod": [30, "<50 mg/m³"]}), "wastewater_cod", "missing"),
        (disulfide(indicators={"exhaust_so2": "0.05 mg/L"}), "exhaust_so2", "missing"),
        (disulfide(indicators={"exhaust_so2": [0, 90]}), "exhaust_so2", "pass"),
        (disulfide(indicators={"exhaust_so2": [0, 250]}), "exhaust_so2", "fail"),
        (disulfide(indicators={"exhaust_so2": [0, 150]}), "exhaust_so2", "missing"),
        (butanediol(indicators={"water_content": [120, 0.03]}), "water_content", "missing"),
        (oxide({"sulfuric_acid": 0}), "sulfuric_acid_use", "pass"),
        (
            oxide({"total_nitrogen_discharged": 0.1, "ammonia_nitrogen_discharged": 0.1}),
            "total_nitrogen_discharge",
            "pass",
        ),
        (
            oxide({"total_nitrogen_discharged": 0.1}, indicators={"ammonia_nitrogen_discharge": 0.11}),
            "total_nitrogen_discharge",
            "missing",
        ),
    ],
)
def test_each_threshold(posted, name, wanted):
    assert status(posted, name) == wanted


def test_a_doubt_names_both_places_and_keeps_the_value():
    posted = typed("iron-oxide", "2021")
    posted["inventory"]["lines"][10]["amount"] = "35 t"
    result = judge(posted)
    (doubt,) = result["doubts"]
    assert (doubt["paths"], doubt["explain_at"]) == (
        ["/figures/nox_emitted", "/inventory/lines/10/amount"],
        "/explanations/nox_emission",
    )
    assert (row(result, "nox_emission")["status"], row(result, "nox_emission")["value"]) == ("missing", 0.14)
    posted["inventory"]["lines"][10]["amount"] = "4.5 t"  # 0.18 kg/t still passes.
    assert judge(posted)["verdict"] == "green" and notices(judge(posted), "inventory_differs")


def test_the_report_shows_a_doubt_beside_the_words_that_lifted_it(client):
    posted = typed("iron-oxide", "2021") | {"explanations": {"nox_emission": "清单含全厂锅炉。"}}
    posted["inventory"]["lines"][10]["amount"] = "35 t"
    result = client.post("/assess", json=posted).json()
    assert result["verdict"] == "green"
    for url in (f"/assessments/{result['id']}/report?format=html", f"/ui/assessments/{result['id']}"):
        page = client.get(url).text
        assert 0 < page.rindex("清单含全厂锅炉。") - page.index(result["doubts"][0]["message"]["zh"]) < 6000


def test_an_omitted_iron_source_states_zero():
    posted = typed("iron-oxide", "2021")
    posted["figures"] |= {"iron_sheet": 18000, "ferrous_sulfate": None}
    posted["inventory"]["lines"][0]["amount"], posted["base_period"]["figures"] = "18000 t", None
    assert status(posted, "iron_use") == "missing"


def test_a_ready_made_iron_use_is_covered_by_any_source():
    posted = plant("honest")["iron-red-sulfate-no-nitric"]["request"]
    del posted["figures"]["ferrous_sulfate"]
    posted["indicators"]["iron_use"] = 0.7056
    assert judge(posted)["verdict"] == "green"
    posted["inventory"]["lines"][0]["amount"] = "5366 t"
    assert kinds(judge(posted)) == {"coverage"}


@pytest.mark.parametrize(("toxic", "wanted"), [(None, "missing"), (False, "pass")])
def test_waste_not_marked_harmless_states_hazardous_waste(toxic, wanted):
    posted = typed()
    posted["inventory"]["lines"].append(line("waste", "炉渣", "100 t", toxic=toxic))
    assert status(posted, "hazardous_waste_generation") == wanted


def test_a_zero_is_confirmed_by_an_itemised_inventory_but_never_with_from_figures():
    posted = plant("honest")["iron-yellow-pickle-liquor-zero-nox"]["request"]
    assert status(posted, "nox_emission") == "pass"
    posted["inventory"]["from_figures"] = True
    assert status(posted, "nox_emission") == "missing"


def test_lines_that_the_whole_site_shares_are_no_statement():
    posted = typed("molten-salt", "2021")
    posted["inventory"]["lines"][7]["amount"] = "90000 t"
    assert status(posted, "fresh_water_use") == "missing"
    posted["inventory"]["co_products"] = [{"name": "硝酸钙", "amount": 3400}]
    assert status(posted, "fresh_water_use") == "pass"


def test_a_remedys_patch_moves_the_lines_too():
    posted = typed()
    posted["figures"] |= {"sulfur": 70000, "natural_gas": 44_000_000}
    posted["energy"][0]["amount"], lines = "4400 万m³", posted["inventory"]["lines"]
    lines[0]["amount"], lines[4]["amount"] = "70000 t", "1920 万m³"
    failed = [each for each in judge(posted)["indicators"] if each["remedy"]]
    assert [each["id"] for each in failed] == ["sulfur_use", "natural_gas_use", "energy_use"]
    for each in failed:
        assert status(patched(json.loads(json.dumps(posted)), each["remedy"]["patch"]), each["id"]) == "pass"


@pytest.mark.parametrize(
    ("name", "gap"), [("二氧化炭", True), ("锅炉房NOx折算", True), ("非甲烷总烃", False), ("某种气味", False)]
)
def test_an_unknown_name_that_resembles_a_factors_is_a_gap(name, gap):
    posted = typed()
    posted["inventory"]["lines"].append(line("emission", name, "1 t"))
    assert ("name" in kinds(judge(posted))) == gap


def test_a_suppliers_own_use_of_fuel_is_not_the_plants_burning():
    own = {"id": "gas", "per": "1000 m³", "inputs": {"combustion-natural-gas": "50 m³"}, "source": "x"}
    lca = impacts(line("energy", "天然气", "1000 m³", dataset="gas", burned=True), datasets=[own])
    assert climate(lca)["total"] == pytest.approx(1.05 * 38.931 * 15.3 * 0.99 * 44 / 12 / 1000)


def test_a_plant_with_no_outfall_has_no_wastewater_rows_unless_its_inventory_says_otherwise():
    posted = example() | {"declarations": {"no_wastewater_outfall": True}}
    assert status(posted, "wastewater_cod") == "pass"  # A result that is given is judged.
    posted["indicators"] |= {"wastewater_cod": None, "wastewater_ammonia_nitrogen": None}
    assert status(posted, "wastewater_cod") == "missing" and kinds(judge(posted)) == {"declaration"}
    water = ("废水", "化学需氧量", "氨氮", "硝酸盐")
    posted["inventory"]["lines"] = [each for each in posted["inventory"]["lines"] if each["name"] not in water]
    assert (status(posted, "wastewater_cod"), judge(posted)["verdict"]) == ("not_applicable", "green")


def test_a_future_year_keeps_the_report_a_draft_and_superseding_another_year_is_told(client):
    first = client.post("/assess", json=request()).json()
    second = client.post("/assess", json=request(year=2152, supersedes=first["id"])).json()
    assert second["verdict"] == "green" and notices(second, "supersedes_other")
    assert "已经到来的报告年" in client.get(f"/assessments/{second['id']}/report?format=html").text
    assert client.get(f"/assessments/{second['id']}/verify").json()["reproduced"]


def test_verify_tells_a_corrected_rule_from_tampering(service, database_url):
    slip = plant("slips")["zero-tests"]
    clean = service.post("/assess", json=typed()).json()
    assert run("verify", database_url=database_url).returncode == 0
    then = service.post("/assess", json=typed()).json()
    del then["rules_version"]
    stored = {"result": json.dumps(then).encode(), "request": json.dumps(patched(typed(), slip["patch"])).encode()}
    with service.app.state.context.database.write() as connection:
        connection.execute(update(assessments).where(assessments.c.id == then["id"]).values(stored))
    found = service.get(f"/assessments/{then['id']}/verify").json()
    assert (found["reproduced"], found["rules_changed"]) == (False, True)
    listed = run("verify", "--lang", "en", database_url=database_url)
    assert listed.returncode == 1 and clean["id"] not in listed.stdout
    assert f"{then['id']}  default  carbon-disulfide 2025  green → incomplete" in listed.stdout
    assert totals(service.get(f"/assessments/{then['id']}").json()) == totals(then)


def with_line(edition, index, **changes):
    posted = typed(edition, "2021")
    lines = posted["inventory"]["lines"]
    lines[index : index + 1] = [(lines[index] if index < len(lines) else {}) | changes]
    return posted


@pytest.mark.parametrize(
    ("posted", "name", "wanted"),
    [
        (with_line("molten-salt", 7, name="外购脱盐水", amount="30000 t"), "fresh_water_use", "missing"),
        (with_line("molten-salt", 99, **line("water", "自来水", "9000 t", process="生活")), "fresh_water_use", "pass"),
        (with_line("molten-salt", 99, **line("water", "新鲜水（生活）", "9000 t")), "fresh_water_use", "pass"),
        (with_line("molten-salt", 15, amount="280 t"), "solid_waste_disposal_rate", "missing"),
        (with_line("molten-salt", 15, amount="150 t"), "solid_waste_disposal_rate", "pass"),
        (with_line("butanediol", 18, amount="18000 t"), "spent_acid_reuse_rate", "missing"),
        (with_line("iron-oxide", 7, kind="material", amount="450 万m³"), "energy_use", "missing"),
        (with_line("molten-salt", 5, kind="material", amount="68640 GJ"), "energy_use", "missing"),
    ],
)
def test_a_line_states_its_amount_whatever_it_is_called_or_classed(posted, name, wanted):
    assert status(posted, name) == wanted


def test_a_waste_that_is_listed_cannot_be_said_not_to_exist():
    posted = typed("butanediol", "2021") | {"explanations": {"spent_acid_reuse_rate": "不涉及"}}
    posted["figures"] |= {"spent_acid_generated": 0, "spent_acid_regenerated": 0}
    assert status(posted, "spent_acid_reuse_rate") == "missing"


def test_steam_may_be_net_on_one_side_and_gross_on_the_other():
    posted = typed("butanediol", "2021")
    steam = posted["energy"][1]
    posted["energy"][1:2] = [steam | {"amount": "55 万t"}, steam | {"amount": "10 万t", "exported": True}]
    result = judge(posted)
    assert (result["verdict"], notices(result, "inventory_differs")) == ("green", [])


def test_pooling_three_years_does_not_hide_the_years_own_lines(client):
    client.put("/products/p", json={"name": "盐", "standard": "molten-salt", "edition": "2021"})
    for year, water in ((2023, "21600 t"), (2024, "21600 t"), (2025, "30000 t")):
        posted = with_line("molten-salt", 7, amount=water)
        client.put(
            f"/products/p/years/{year}/sources/erp",
            json={part: posted[part] for part in ("figures", "energy", "inventory")},
        )
    reply = client.post("/products/p/years/2025/assess", json={"inventory_years": 3})
    assert row(reply.json(), "fresh_water_use")["status"] == "missing"
    assert client.get(f"{reply.headers['location']}/verify").json()["reproduced"]


def test_a_carrier_that_is_listed_twice_beside_a_base_year_with_no_energy_is_told():
    request = example("molten-salt", "2021")
    before = request["base_period"].pop("energy")
    assert not notices(judge(request), "counted_twice")
    first = len(request["energy"])
    request["energy"] += before
    assert [each["path"] for each in notices(judge(request), "counted_twice")] == [f"/energy/{first}"]
