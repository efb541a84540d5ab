import pytest

from app.ilcd.package import Package
from app.lca import background
from tests.ilcd.support import AIR, GROUND, WATER, flow, package, process, uid, written, zipped
from tests.lca.support import climate, gaps, line
from tests.support import errors, in_process, notices, request, run

KILN = process("kiln", ("lime", 1000), takes=[("power", 360)], gives=[("CO2", 700)])
PLANT = process("plant", ("power", 3.6), takes=[("coal", 0.3)], gives=[("CO2", 0.8)])
RIVAL = process("rival", ("power", 3.6), takes=[("coal", 0.2)], gives=[("CO2", 0.5)])
KILN_URL = f"/datasets/{uid('kiln')}"
LINK = f"{KILN_URL}/links/{uid('power')}"


def upload(client, *parts):
    return (
        client.post("/datasets/import", files={"file": ("ilcd.zip", zipped(package(*parts)))}).raise_for_status().json()
    )


def statuses(reply):
    return {each["name"]["en"]: each["status"] for each in reply["datasets"]}


def said(reply, code="import_assumed"):
    return " ".join(each["message"]["en"] for each in notices(reply, code))


def kiln(client, *parts, **exchanges):
    """The data set of a kiln with these exchanges, and what was assumed."""
    reply = upload(client, process("kiln", ("lime", 1000), **exchanges), *parts)
    return client.get(KILN_URL).raise_for_status().json(), said(reply)


def lime(client):
    """The results for a tonne of the kiln's lime."""
    inventory = {"output": 1, "lines": [line("material", "lime", "1 t", dataset=uid("kiln"))]}
    posted = {"standard": "carbon-disulfide", "edition": "2020", "inventory": inventory}
    return client.post("/impacts", json=posted).raise_for_status().json()


def co2(client):
    return round(climate(lime(client))["total"], 6)


def assessed(client, **more):
    lines = [*request()["inventory"]["lines"], line("material", "lime", "1 t", dataset=uid("kiln"), **more)]
    return client.post("/assess", json=request(inventory={"lines": lines}))


def test_a_process_becomes_a_data_set_linked_to_its_one_maker(service):
    assert statuses(upload(service, KILN, PLANT)) == {"kiln": "added", "plant": "added"}
    read = service.get(f"/datasets/{uid('plant')}").json()
    assert [read[field] for field in ("name", "per", "year", "region", "source", "licence")] == [
        {"zh": "某过程", "en": "plant"},
        "3.6 MJ",
        2024,
        "CN",
        "A supplier",
        "Free of charge",
    ]
    assert co2(service) == 700 + 100 * 0.8
    assert lime(service)["unlinked"] == []


def test_importing_twice_changes_nothing_and_what_is_read_can_be_put_back(service):
    upload(service, KILN, PLANT)
    read = service.get(KILN_URL).json()
    assert service.put(KILN_URL, json=read).status_code == 200
    assert set(statuses(upload(service, KILN, PLANT)).values()) == {"unchanged"}
    assert service.get(KILN_URL).json() == read


def test_an_input_with_no_maker_or_several_is_unlinked_whatever_the_order_of_imports(client):
    assert "power" in said(upload(client, KILN), "unlinked")
    assert [(each["flow"], each["amount"], each["unit"]) for each in lime(client)["unlinked"]] == [
        (uid("power"), 360, "MJ")
    ]
    assert statuses(upload(client, PLANT)) == {"plant": "added", "kiln": "updated"}
    assert co2(client) == 780
    assert "power" in said(upload(client, RIVAL), "unlinked")
    assert co2(client) == 700
    assert set(client.get(KILN_URL).json()["needs"][0]["candidates"]) == {uid("plant"), uid("rival")}


@pytest.mark.parametrize(("choice", "upstream"), [(uid("rival"), 50), ("grid-cn-2023", 53.06), (None, 0)])
def test_a_chosen_link_outlasts_imports_even_of_a_changed_process(client, choice, upstream):
    upload(client, KILN, PLANT, RIVAL)
    client.put(LINK, json={"dataset": choice}).raise_for_status()
    client.delete(f"/datasets/{uid('plant')}")
    assert statuses(upload(client, KILN))["kiln"] == "unchanged"
    assert co2(client) == pytest.approx(700 + upstream)
    upload(client, process("kiln", ("lime", 1000), takes=[("power", 720)], gives=[("CO2", 600)]))
    assert co2(client) == pytest.approx(600 + 2 * upstream)


def test_a_link_edited_in_the_document_outlasts_imports_too(client):
    upload(client, KILN, PLANT)
    read = client.get(KILN_URL).json()
    read["needs"][0]["dataset"] = "grid-cn-2023"
    client.put(KILN_URL, json=read).raise_for_status()
    upload(client, KILN, PLANT)
    assert co2(client) == 753.06


def test_a_link_goes_when_its_maker_turns_to_another_product(client):
    upload(client, KILN, PLANT)
    upload(client, flow("steam", unit="MJ"), process("plant", ("steam", 1), gives=[("CO2", 1)]))
    assert co2(client) == 700


def test_a_link_to_nothing_or_of_another_unit_is_refused(client):
    upload(client, KILN)
    assert errors(client.put(LINK, json={"dataset": "nothing"})) == {"/dataset": "unknown_dataset"}
    assert list(errors(client.put(LINK, json={"dataset": "resource-coal"})).values()) == ["wrong_unit"]
    assert errors(client.put(f"{KILN_URL}/links/other", json={"dataset": None}), 404) == {"/flow": "unknown_name"}
    assert co2(client) == 700


def test_waste_links_to_its_treatment(client):
    landfill = process("landfill", ("slag", 10), gives=[("CO2", 1)], treats=True)
    kiln(client, flow("slag", "Waste"), landfill, gives=[("slag", 50), ("CO2", 700)])
    assert co2(client) == 705


@pytest.mark.parametrize("takes", [[], [("water", 5)], [("raw coal", 5)]])
def test_site_data_alone_is_a_gap_that_withholds_green_until_explained(client, takes):
    kiln(client, flow("water", "Elementary", place="Resources/Resources from water"), takes=takes, gives=[("CO2", 700)])
    result = assessed(client).json()
    assert [path for path, explained in gaps(result["lca"]).items() if not explained] == ["/inventory/lines/12"]
    assert result["verdict"] != "green"
    assert assessed(client, explanation="The supplier has no more.").json()["verdict"] == "green"


@pytest.mark.parametrize(
    ("name", "cas", "place", "side", "ours"),
    [
        ("carbon dioxide (fossil)", "000124-38-9", AIR, "gives", "CO2"),
        ("carbon dioxide (biogenic)", "000124-38-9", AIR, "gives", "CO2_biogenic"),
        ("Carbon dioxide, non-fossil", "", AIR, "gives", "CO2_biogenic"),
        ("carbon dioxide (non-biogenic)", "124-38-9", AIR, "gives", "CO2"),
        ("二氧化碳（非生物源）", "124-38-9", AIR, "gives", "CO2"),
        ("laughing gas", "010024-97-2", AIR, "gives", "N2O"),
        ("natural gas", "74-82-8", GROUND, "takes", "natural_gas"),
        ("methane", "74-82-8", WATER, "gives", "methane [to water]"),
        ("carbon dioxide", "124-38-9", "Resources/Resources from air", "takes", "carbon dioxide [input]"),
        ("water", "7732-18-5", WATER, "gives", "water [to water]"),
    ],
)
def test_elementary_flows_map_by_number_name_direction_and_compartment(client, name, cas, place, side, ours):
    read, _ = kiln(client, flow("x", "Elementary", "t", name, cas, place), **{side: [("x", 2)]})
    assert read["flows"] == {ours: "2000.0 kg"}


@pytest.mark.parametrize(
    ("gives", "flows", "words"),
    [
        ([("SO2", 2)] * 4, {"SO2": "2.0 kg"}, "×4: listed again"),
        ([("SO2", n, f"End-of-pipe technology {n}") for n in (1, 4, 3, 2)], {"SO2": "4.0 kg"}, "largest"),
        ([("SO2", 1), ("SO2", 2)], {"SO2": "3.0 kg"}, "added up"),
        ([("Ammonia Nitrogen", 2)], {"ammonia_nitrogen": "2.0 kg"}, "no flow file"),
        ([("dust", 2)], {"particulates": "2.0 kg"}, "typed as waste"),
        ([("SO2", 2), ("power", 9)], {"SO2": "2.0 kg"}, "take no share"),
        *(
            ([("SO2", 2), ("CO2", bad)], {"SO2": "2.0 kg"}, "left out")
            for bad in ("", "NaN", "1,5", "1e999", "0" * 101 + "x")
        ),
    ],
)
def test_what_is_assumed_of_an_untidy_process_is_said_with_its_name(client, gives, flows, words):
    read, assumed = kiln(client, flow("dust", "Waste", name="industrial waste"), gives=gives)
    assert read["flows"] == flows
    assert words in assumed
    assert f"kiln ({uid('kiln')})" in assumed


def test_an_input_without_a_flow_file_is_listed_with_no_amount(client):
    kiln(client, takes=[("mystery", 3)], gives=[("CO2", 1)])
    assert [(each["name"]["en"], each["amount"]) for each in lime(client)["unlinked"]] == [("mystery", None)]


def test_an_elementary_reference_flow_is_kept_but_supplies_nobody(client):
    read, assumed = kiln(client, process("mine", ("coal", 1), gives=[("CO2", 9)]), takes=[("coal", 2)])
    assert "may be misnamed" in assumed
    assert (read["flows"], read["needs"]) == ({"coal": "2.0 kg"}, [])


def test_of_two_versions_the_later_is_taken(client):
    (later,) = process("kiln", ("lime", 1000), gives=[("CO2", 5)], version="02.00.000").values()
    upload(client, {"ILCD/processes/0.xml": later}, KILN)
    assert co2(client) == 5


def test_bad_processes_do_not_sink_the_rest(client):
    reply = upload(
        client,
        KILN,
        {"ILCD/processes/cut.xml": "<processDataSet><exch", "ILCD/processes/other.xml": "<html/>"},
        {"ILCD/processes/coded.xml": '<?xml version="1.0" encoding="nonsense"?><a/>'},
        process("zero", ("lime", 0), gives=[("CO2", 1)]),
        process("unitless", ("absent", 1), gives=[("CO2", 1)]),
        process("empty", ("lime", 1)),
    )
    assert statuses(reply) == {"kiln": "added"}
    assert len(notices(reply, "import_skipped")) == 6
    assert "Use UTF-8" in said(reply, "import_skipped")


@pytest.mark.parametrize(
    ("content", "status"), [(b"no zip", 400), (zipped(package()), 422)], ids=["no zip", "no process"]
)
def test_a_file_that_is_no_package_is_refused(client, content, status):
    assert errors(client.post("/datasets/import", files={"file": ("a.zip", content)}), status) == {"/file": "bad_file"}


def test_entities_outside_references_and_paths_are_not_followed(client, tmp_path):
    outside = written(flow("x", "Elementary", name="methane", place=AIR), tmp_path) / f"ILCD/flows/{uid('x')}.xml"
    ((path, plant),), (rival,) = PLANT.items(), RIVAL.values()
    entity = plant.replace("?>", f'?><!DOCTYPE p [<!ENTITY e SYSTEM "{outside.as_uri()}">]>').replace(
        ">plant<", ">&e;<"
    )
    pointing = process("kiln", ("lime", 1), gives=[("CO2", 1), ("x", 1)])
    pointing = {name: xml.replace(f"../flows/{uid('x')}.xml", outside.as_uri()) for name, xml in pointing.items()}
    reply = upload(client, pointing, {path: entity, "../processes/a.xml": rival, f"{tmp_path}/processes/b.xml": rival})
    assert statuses(reply) == {"kiln": "added"}
    assert "DTD" in said(reply, "import_skipped")
    assert said(reply, "import_skipped").count("leads outside") == 2
    assert client.get(KILN_URL).json()["flows"] == {"CO2": "1.0 kg"}


def test_symbolic_links_out_of_a_folder_are_not_followed(tmp_path):
    folder, outside = written(package(KILN), tmp_path / "in"), written(PLANT, tmp_path / "out")
    (folder / "ILCD/processes/link.xml").symlink_to(outside / next(iter(PLANT)))
    (folder / "processes").symlink_to(outside / "ILCD/processes")
    found = Package.of_folder(folder)
    assert [name for name, _ in found.processes] == [f"{uid('kiln')}.xml"]
    assert "link.xml" in found.notices[0]["message"]["en"]


def test_the_command_imports_a_folder_and_a_zip_alike(tmp_path, sqlite_url):
    files = package(KILN, PLANT)
    (tmp_path / "ilcd.zip").write_bytes(zipped(files))
    first = run("datasets", "import", written(files, tmp_path / "folder"), database_url=sqlite_url)
    assert (first.returncode, "added 2" in first.stdout, "2/2" in first.stderr) == (0, True, True)
    assert "unchanged 2" in run("datasets", "import", tmp_path / "ilcd.zip", database_url=sqlite_url).stdout
    with in_process(sqlite_url) as client:
        assert co2(client) == 780


def test_a_system_is_solved_once_per_version_and_a_stored_assessment_keeps_its_own(client, monkeypatch):
    upload(client, KILN, PLANT)
    background.memory.clear()
    calls, solve = [], background.footprints
    monkeypatch.setattr(background, "footprints", lambda *arguments: calls.append(1) or solve(*arguments))
    url = assessed(client).headers["location"]
    assert co2(client) == 780
    upload(client, KILN, PLANT, process("mine", ("raw coal", 1), gives=[("CO2", 1)]))
    assert (co2(client), len(calls)) == (780, 1)
    upload(client, process("plant", ("power", 3.6), takes=[("coal", 0.3)], gives=[("CO2", 0.9)]))
    assert (co2(client), co2(client), len(calls)) == (790, 790, 2)
    background.memory.clear()
    assert client.get(f"{url}/verify").json()["reproduced"]


def test_a_unit_with_a_power_of_ten_is_linked_and_counted(client):
    plant = process("plant", ("power", 2), gives=[("CO2", 4)])
    upload(client, KILN, plant, flow("power", unit="10^4kWh"))
    assert co2(client) == 700 + 360 / 2 * 4


def test_a_negative_mass_per_unit_does_not_turn_an_emission_into_a_credit(client):
    mass = f'<flowProperty><referenceToFlowPropertyDataSet refObjectId="{uid("kg")}"/><meanValue>-2</meanValue></flowProperty>'
    gas = flow("gas", "Elementary", unit="MJ", name="methane", place=AIR)
    gas = {path: xml.replace("</flowProperties>", f"{mass}</flowProperties>") for path, xml in gas.items()}
    _, assumed = kiln(client, gas, gives=[("CO2", 700), ("gas", 5)])
    assert co2(client) == 700
    assert "methane: amount, direction or unit cannot be used" in assumed
