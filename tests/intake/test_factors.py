"""Tables of factors, and the formats that are told apart from them. All numbers are invented."""

import io
import zipfile

import openpyxl
import pytest
from lxml import html

from tests.lca.support import climate, line
from tests.support import bearer, request, run

HEADER = "名称,单位,碳足迹(kgCO2e),来源,年份\n"


def send(client, content, **options):
    content = content.encode() if isinstance(content, str) else content
    return client.post("/datasets/import", files={"file": ("upload", content)}, **options)


def imported(client, content):
    reply = send(client, content)
    assert reply.status_code == 200, reply.text
    found = [client.get(f"/datasets/{each['id']}").json() for each in reply.json()["datasets"]]
    return {each["name"]["zh"]: each for each in found}, reply.json()["notices"]


def workbook(*rows, merged=()):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(buffer)
    return buffer.getvalue()


def zipped(name, content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(name, content)
    return buffer.getvalue()


def test_a_row_is_used_by_name_and_a_second_import_updates_it(service):
    def total():
        posted = request(inventory={"lines": [line("material", "sulfur", "10 万t", dataset="甲厂硫磺")]})
        return climate(service.post("/assess?dry_run=true", json=posted).json()["lca"])["total"]

    first = send(service, HEADER + "甲厂硫磺,kg,0.25,报告,2023\n石灰,t,1200,报告,2023").json()
    assert total() == pytest.approx(250)  # A tonne of sulfur for each tonne made.
    second = send(service, HEADER + "石灰,t,1200,报告,2023\n甲厂硫磺,t,300,新报告,2024").json()
    assert [(each["id"], each["status"]) for each in second["datasets"]] == [
        (first["datasets"][1]["id"], "unchanged"),
        (first["datasets"][0]["id"], "updated"),
    ]
    assert [(each["code"], each["cell"]) for each in second["notices"]] == [("import_assumed", "A3")]
    assert total() == pytest.approx(300)


@pytest.mark.parametrize(
    ("titles", "cells", "per", "flows"),
    [
        ("单位,碳足迹", "kgCO2e/kg,1.5", "1 kg", {"CO2e": "1.5 kg"}),
        ("单位,排放因子", "tCO₂e/t,1.5", "1 t", {"CO2e": "1.5 t"}),
        ("数值,单位", "0.57,kg CO2/kWh", "1 kWh", {"CO2": "0.57 kg"}),
        ("计量单位,因子,因子单位", "吨,2,吨二氧化碳当量/吨", "1 t", {"CO2e": "2 t"}),
        ("碳足迹（kg CO2-eq/t产品）", "850", "1 t", {"CO2e": "850 kg"}),
        ("Declared unit,GWP100 [kg CO2 eq.]", "1000 kg,8.5E+02", "1000 kg", {"CO2e": "850 kg"}),
        ("单位,碳足迹(kgCO2e/单位)", "t·km,0.078", "1 t·km", {"CO2e": "0.078 kg"}),
        ("单位,碳足迹(kgCO2e)", "t,1.2 tCO2e", "1 t", {"CO2e": "1.2 t"}),
        ("碳足迹", "1.2 tCO2e/t", "1 t", {"CO2e": "1.2 t"}),
        ("碳足迹(kgCO2e/kg),SO2(kg/t)", "2,3", "1 kg", {"CO2e": "2 kg", "SO2": "0.003 kg"}),
        ("单位,碳足迹,SO2(g)", "kgCO2e/t,2,3", "1 t", {"CO2e": "2 kg", "SO2": "3 g"}),
        (
            "单位,二氧化碳排放量/t,氮氧化物 g,耗水量(m³)",
            "t,1,0,4",
            "1 t",
            {"CO2": "1 t", "NOx": "0 g", "water": "4 m³"},
        ),
        ("单位,CO2(kg),SO2(kg),COD(kg),氨氮(kg)", "t,5,,—,N/A", "1 t", {"CO2": "5 kg"}),
        ("单位,碳足迹(kgCO2e),CO2(kg),甲烷(kg)", "t,100,72,1", "1 t", {"CO2e": "100 kg"}),
        ("单位,碳足迹(kgCO2e),CO2(kg),甲烷(kg)", "t,,72,1", "1 t", {"CO2": "72 kg", "CH4": "1 kg"}),
        ("单位,原料(kgCO2e),生产(kgCO2e),合计(kgCO2e)", "t,1,2,3", "1 t", {"CO2e": "3 kg"}),
    ],
)
def test_units_are_read_wherever_they_are_written(client, titles, cells, per, flows):
    found, _ = imported(client, f"名称,{titles},来源\n某物,{cells},报告")
    assert (found["某物"]["per"], found["某物"]["flows"]) == (per, flows)


@pytest.mark.parametrize(
    ("titles", "cells", "code", "cell"),
    [
        ("单位,碳足迹(kgCO2e)", "t,", "required", "C3"),
        ("单位,碳足迹(kgCO2e)", "t,<0.01", "not_a_number", "C3"),
        ("单位,碳足迹(kgCO2e)", "t,#REF!", "bad_cell", "C3"),
        ("单位,碳足迹(kgCO2e)", ",5", "unit_required", "B3"),
        ("单位,碳足迹(kgCO2e)", "桶,5", "unknown_unit", "B3"),
        ("单位,碳足迹", "t,5", "unit_required", "C3"),
        ("单位,碳足迹(kgCO2e/kg)", "t,5", "wrong_unit", "B3"),
        ("单位,碳足迹(kgCO2e)", "tCO2e/t,5", "wrong_unit", "C3"),
        ("单位,碳足迹(×10-3 kgCO2e)", "kg,850", "unknown_unit", "C3"),
        ("单位,碳足迹(10⁻³)", "kgCO2e/kg,850", "unknown_unit", "C3"),
        ("单位,甲烷(kgCO2e)", "t,5", "wrong_unit", "C3"),
        ("单位,SO2(kWh)", "t,5", "wrong_unit", "C3"),
        ("单位,SO2", "kgCO2e/t,5", "unit_required", "C3"),
        ("单位,某种物质(kg)", "t,5", "required", "C3"),
        ("单位,SO2(kg),二氧化硫(g)", "t,5,5", "given_twice", "D3"),
        ("单位,CO2(kg),年份", "t,5,去年", "wrong_type", "D3"),
        ("单位,CO2(kg),含量", "t,5,0.32", "ambiguous_concentration", "D3"),
    ],
)
def test_a_fault_names_its_cell(client, titles, cells, code, cell):
    reply = send(client, f"某公司因子表\n名称,{titles},来源\n某物,{cells},报告")
    assert (reply.status_code, [(each["code"], each["cell"]) for each in reply.json()["errors"]]) == (
        422,
        [(code, cell)],
    )


@pytest.mark.parametrize(
    ("name", "grade", "content"),
    [
        ("液碱（折百）", "32%", "100%"),
        ("液碱", "32%", "32%"),
        ("32%液碱", "", "32%"),
        ("硫酸（≥98%）", "", "98%"),
        ("纸箱", "再生料30%", None),
        ("30%再生纸箱", "", None),
    ],
)
def test_a_strength_in_the_name_or_the_grade(client, name, grade, content):
    found, notices = imported(client, f"名称,规格,单位,碳足迹(kgCO2e),来源\n{name},{grade},t,1400,报告")
    assert [each.get("content") for each in found.values()] == [content]
    assert len(notices) == bool(content)


def test_a_part_of_a_row_is_no_data_set_and_a_near_name_is_offered(client):
    found, notices = imported(client, f"{HEADER}液碱A（甲厂）,t,450,报告,2024\n其中：电力,t,300,报告,2024")
    assert (list(found), [each["code"] for each in notices]) == (["液碱A（甲厂）"], ["import_skipped"])
    lines = [{"kind": "material", "name": "液碱", "amount": "1 t", "dataset": "液碱A"}]
    (error,) = client.post("/assess", json=request(inventory={"lines": lines})).json()["errors"]
    assert "液碱A（甲厂）" in error["message"]["zh"] and "factor-" not in error["message"]["zh"]


def test_one_fault_stores_nothing_and_all_are_listed(client):
    reply = send(client, HEADER + "甲料,t,1,报告,\n甲料,t,2,报告,\n,t,3,报告,\n丁料,t,4,,")
    assert {each["cell"]: each["code"] for each in reply.json()["errors"]} == {
        "A3": "given_twice",
        "A4": "required",
        "D5": "required",
    }
    assert client.get("/datasets?q=甲料").json()["items"] == []


@pytest.mark.parametrize(
    ("name", "unit", "content"),
    [
        ("液碱", "1t（折100%NaOH）", ""),
        ("32%液碱", "t（折百）", ""),
        ("硫酸", "kgCO2e/t (折100% H2SO4)", "100%"),
    ],
)
def test_a_unit_may_say_that_it_is_of_the_pure_substance(client, name, unit, content):
    found, _ = imported(client, f"名称,单位,含量,碳足迹(kgCO2e),来源\n{name},{unit},{content},1400,报告")
    assert [found[name][key] for key in ("per", "content", "flows")] == ["1 t", "100%", {"CO2e": "1400 kg"}]


@pytest.mark.parametrize(
    ("name", "unit", "content"),
    [
        ("磷酸", "t（折100%P2O5）", ""),
        ("尿素", "t（折纯）", ""),
        ("纯碱", "t（折100%NaOH）", ""),
        ("某碱", "t（折100%NaOH）", ""),
        ("液碱", "t（折100%NaOH）", "32%"),
        ("液碱", "t（折30%NaOH）", ""),
        ("液碱", "m3（折百）", ""),
    ],
)
def test_a_unit_on_any_other_basis_is_refused(client, name, unit, content):
    reply = send(client, f"名称,单位,含量,碳足迹(kgCO2e),来源\n{name},{unit},{content},1400,报告")
    assert (reply.status_code, [each["cell"] for each in reply.json()["errors"]]) == (422, ["B2"])
    assert ("basis in brackets" in reply.text) == ("折100" in unit or "折百" in unit)


def test_a_consultants_workbook(client):
    content = workbook(
        ["原辅材料排放因子"],
        ["数据来源：某咨询报告"],
        ["序号", "物料名称", "规格", "单位", "碳足迹", "污染物排放量(g)", None, "单价(元)", "年份"],
        [None, None, None, None, "kgCO2e", "SO2", "COD"],
        ["一、原料"],
        [1, "液碱", "32%", "t", 850, 1200, None, 900, 2024],
        [2, "电力", None, "kWh", 0.6, None, 0.01, 1, "2022年"],
        [3, "电力", None, "kWh", 0.5, None, None, 1, 2023],
        [None, "合计", None, None, 851.1],
        ["注：空白表示没有数据。"],
        merged=("A1:I1", "A3:A4", "B3:B4", "C3:C4", "D3:D4", "F3:G3"),
    )
    found, notices = imported(client, content)
    assert {name: (each["flows"], each["year"], each["source"]) for name, each in found.items()} == {
        "液碱（32%）": ({"CO2e": "850 kg", "SO2": "1200 g"}, 2024, "某咨询报告"),
        "电力（2022）": ({"CO2e": "0.6 kg", "COD": "0.01 g"}, 2022, "某咨询报告"),
        "电力（2023）": ({"CO2e": "0.5 kg"}, 2023, "某咨询报告"),
    }
    assert {each["cell"]: each["code"] for each in notices} == {
        "H3": "not_read",
        "C6": "import_assumed",
        "B9": "import_skipped",
    }


def test_a_sheet_of_notes_is_passed_over_but_is_no_table_alone(client):
    notes = [["项目", "说明"], ["范围", "原料到出厂"]]
    found, notices = imported(client, workbook(*notes, HEADER.strip().split(","), ["石灰", "t", 1200, "报告"]))
    assert (list(found), [each["code"] for each in notices]) == (["石灰"], ["not_read"])
    assert [each["code"] for each in send(client, workbook(*notes)).json()["errors"]] == ["bad_layout"]


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_the_templates_are_read_back(client, lang):
    row = ["石灰", "t", 1200, "报告", 2024, None, 0.5]
    blank = client.get("/datasets/import/template", params={"lang": lang}).content
    assert send(client, blank).json()["errors"][0]["code"] == "required"
    book, buffer = openpyxl.load_workbook(io.BytesIO(blank)), io.BytesIO()
    book.active.append(row)
    book.save(buffer)
    flat = client.get("/ui/factor-template", params={"lang": lang, "format": "csv"}).content.decode("utf-8-sig")
    for content in (buffer.getvalue(), (flat + "石灰,t,1200,报告,2024,,0.5").encode("gbk")):
        found, notices = imported(client, content)
        assert (found["石灰"]["flows"], notices) == ({"CO2e": "1200 kg", "NOx": "0.5 kg"}, [])


def test_the_command_writes_the_template_once_and_imports_it(tmp_path, sqlite_url):
    path = tmp_path / "factors.csv"
    assert run("datasets", "template", str(path)).returncode == 0
    path.write_bytes(path.read_bytes() + "石灰,t,1200,报告".encode())
    assert run("datasets", "template", str(path)).returncode == 2
    done = run("datasets", "import", str(path), "--replace-newer", database_url=sqlite_url)
    assert (done.returncode, "added 1" in done.stdout) == (0, True)


def test_the_page_leads_with_totals(client):
    client.get("/ui/datasets")
    table = HEADER + "石灰,t,1200,报告,\n合计,,1200,,"
    files = {"token": (None, client.cookies["greendesign_token"]), "file": ("a.csv", table.encode())}
    cards = html.fromstring(client.post("/ui/import-datasets", files=files).text).find_class("card")
    assert "新增 1 个，更新 0 个，未变 0 个，跳过 1 个" in cards[0].text_content()


def test_a_reader_imports_nothing(client):
    assert send(client, HEADER + "石灰,t,1,报告,", headers=bearer(client, "a", read_only=True)).status_code == 403


@pytest.mark.parametrize(
    ("name", "content", "told"),
    [
        ("a.xml", '<?xml version="1.0"?>\n<processDataSet xmlns="http://lca.jrc.it/ILCD/Process"/>', "on its own"),
        ("processes/a.json", '{"name": "x", "@type": "Process"}', "JSON-LD"),
        ("a.xml", '<ecoSpold xmlns="http://www.EcoInvent.org/EcoSpold01"><dataset/></ecoSpold>', "ecoSpold 1"),
        ("datasets/a.spold", '<ecoSpold xmlns="http://www.EcoInvent.org/EcoSpold02"/>', "ecoSpold 2"),
        ("a.CSV", "{SimaPro 9.5}\r\n{processes}\r\n", "SimaPro"),
        ("data/processes/a.json", '{"processDataSet": {"@version": "1.1"}}', "TIDAS"),
    ],
)
def test_other_formats_are_named_plain_or_zipped(client, name, content, told):
    for sent in (content.encode("utf-8-sig"), content.encode("utf-16"), zipped(name, content)):
        reply = send(client, sent)
        (error,) = reply.json()["errors"]
        assert (reply.status_code, error["code"]) == (422, "bad_file")
        assert told in error["message"]["en"]
        assert "ILCD" in error["message"]["zh"]


def test_a_sum_is_no_data_set_in_any_of_its_words_unless_it_names_its_subject(client):
    sums = ("合计", "共计", "汇总", "合計", "Sub-total", "Grand total", "平均值")
    found, notices = imported(client, HEADER + "".join(f"{name},t,5,报告,\n" for name in ("电力合计", "总氮", *sums)))
    assert sorted(found) == sorted(["电力合计", "总氮"])
    assert [each["code"] for each in notices] == ["import_skipped"] * len(sums)
