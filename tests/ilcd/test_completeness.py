"""Which sets may stand for their upstream, what is linked, and what the reply says."""

import io

import pytest

from app.ilcd.links import names_agree
from app.ilcd.package import Package
from app.lca.shortfall import shortfalls
from app.services.background.ilcd_import import import_package
from app.services.context import Caller
from tests.ilcd.support import AIR, GROUND, edited, flow, package, process, typed, uid, zipped
from tests.ilcd.test_import import KILN, KILN_URL, LINK, PLANT, co2, lime, said, statuses, upload
from tests.lca.support import gaps
from tests.support import notices

CATALYST = flow("catalyst") | process("catalyst", ("catalyst", 1), takes=[("coal", 1)], gives=[("CO2", 1)])
SITE_PLANT = process("plant", ("power", 3.6), gives=[("CO2", 0.8)])


def kiln(*takes, emitted=700):
    return process("kiln", ("lime", 1000), takes=takes, gives=[("CO2", emitted)])


@pytest.mark.parametrize(
    ("parts", "completeness", "words"),
    [
        ([kiln(("power", 3000), ("catalyst", 1e-5)), CATALYST], "partial", 'chiefly "power"'),
        ([kiln(("power", 3600), ("raw coal", 50)), PLANT], "complete", None),
        ([kiln(("power", 3600), ("raw coal", 250)), PLANT], "partial", "about 20%"),
        ([kiln(("power", 3600), ("tap water", 9000)), PLANT, flow("tap water")], "complete", None),
        ([kiln(("power", 3600), ("mystery", 1)), PLANT], "partial", "mystery"),
        ([kiln(("power", 3600), ("raw coal", "")), PLANT], "partial", "raw coal"),
        ([KILN, SITE_PLANT], "partial", "about 100%"),
        ([kiln(("coal", 100), ("raw coal", 0.1))], "complete", None),
        ([typed(kiln(), "LCI result")], "complete", None),
        ([typed(kiln(("raw coal", 1e-9)), "LCI result")], "complete", None),
        ([typed(kiln(("raw coal", 500)), "LCI result")], "partial", "raw coal"),
        (
            [process("kiln", ("lime", 1), takes=[("ore", 1)]), flow("ore", "Elementary", place=GROUND)],
            "site_only",
            "site",
        ),
        ([kiln(("coal", 1000), emitted=1_350_000)], "implausible", "1,350 kg of CO2 per kg"),
        ([kiln(("coal", 500_000), emitted=1_350_000)], "complete", None),
        ([KILN, edited(PLANT, ">0.8<", ">800<")], "implausible", "draws on"),
    ],
)
def test_a_set_that_lacks_much_of_its_upstream_or_cannot_be_true_is_a_gap(client, parts, completeness, words):
    reply = upload(client, *parts)
    assert {each["id"]: each["completeness"] for each in reply["datasets"]}[uid("kiln")] == completeness
    found = [each["message"]["en"] for each in lime(client)["gaps"] if each["path"] == "/inventory/lines/0"]
    assert [words in each for each in found] == ([True] if words else [])


def test_linking_closes_the_gap(client):
    upload(client, kiln(("power", 3000), ("catalyst", 1e-5)), CATALYST)
    client.put(LINK, json={"dataset": "grid-cn-2023"}).raise_for_status()
    assert "/inventory/lines/0" not in gaps(lime(client))


def test_what_a_loop_lacks_settles():
    def taking(other):
        return {"needs": [{"flow": "x", "amount": "96 kg", "dataset": other}, {"flow": "y", "amount": "4 kg"}]}

    assert {each.kind for each in shortfalls({"a": taking("b"), "b": taking("a")}).values()} == {"partial"}


@pytest.mark.parametrize(
    ("wanted", "made", "agree"),
    [
        ("Fuel Oil", "Crude oil extraction ; normal crude oil", False),
        ("polyvinylchloride resin (E-PVC)", "Production of epoxy resin", False),
        ("Nickel", "Wire ; Nickel ; Drawing ; All sizes; NESPS2", False),
        ("苯", "甲苯生产", False),
        ("苯", "苯的生产", True),
        ("Aluminium fluoride", "Aluminum fluoride production", True),
        ("Silica sand", "Extraction ; Silica Sand ; Raw ore ; Surface mining ; All sizes; NESPS2", True),
        ("electricity, high voltage", "Coal-fired power generation", True),
    ],
)
def test_names_agree_when_the_process_says_that_it_makes_the_flow(wanted, made, agree):
    assert names_agree(wanted, made) is agree


def test_links_are_listed_and_one_against_the_name_is_only_offered(client):
    (link,) = upload(client, KILN, PLANT)["links"]
    assert (link["dataset"], link["flow"], link["supplier"]) == (uid("kiln"), uid("power"), uid("plant"))
    assert upload(client, edited(PLANT, ">plant<", ">Epoxy resin production<"))["links"] == []
    assert client.get(KILN_URL).json()["needs"][0]["candidates"] == [uid("plant")]


def test_a_maker_with_no_name_is_linked_by_its_flow(client):
    nameless = edited(edited(PLANT, ">plant<", "><"), ">某过程<", "><")
    assert [each["supplier"] for each in upload(client, KILN, nameless)["links"]] == [uid("plant")]


def test_an_input_from_a_stated_place_links_to_the_maker_there(client):
    abroad = edited(process("power mix", ("power", 3.6), gives=[("CO2", 0.4)]), '"CN"', '"DE"')
    upload(client, kiln(("power", 360, "", "<location>DE</location>")), PLANT, abroad)
    assert co2(client) == 740


def test_an_emission_flow_used_as_an_input_can_be_linked(client):
    upload(client, kiln(("x", 10)), flow("x", "Elementary", name="sodium hydroxide", place=AIR), CATALYST)
    client.put(f"{KILN_URL}/links/{uid('x')}", json={"dataset": uid("catalyst")}).raise_for_status()
    assert co2(client) == 710


def test_an_older_version_replaces_a_newer_one_only_when_asked(client):
    upload(client, process("kiln", ("lime", 1000), gives=[("CO2", 5)], version="1.10"))
    older = process("kiln", ("lime", 1000), gives=[("CO2", 9)], version="1.9")
    reply = upload(client, older)
    assert (statuses(reply), co2(client)) == ({"kiln": "unchanged"}, 5)
    assert "1.9 < 1.10" in said(reply, "import_older")
    package_ = Package.of_zip(io.BytesIO(zipped(package(older))))
    import_package(client.app.state.context, Caller("default"), package_, replace_newer=True)
    assert co2(client) == 9


def test_the_reply_leads_with_totals_and_has_one_notice_of_a_kind(client):
    reply = upload(client, *(process(f"p{n}", ("lime", 1), gives=[("SO2", 0.1), ("SO2", 0.2)]) for n in range(25)))
    assert next(iter(reply)) == "totals"
    assert (reply["totals"]["added"], reply["totals"]["site_only"], len(reply["notices"])) == (25, 25, 2)
    (summed,) = notices(reply, "import_assumed")
    assert sum(uid(f"p{n}") in summed["message"]["zh"] for n in range(25)) == 20
    for n in range(25):
        assert "added up" in client.get(f"/datasets/{uid(f'p{n}')}").json()["notes"][0]["message"]["en"]


def test_importing_again_mends_an_earlier_import_and_keeps_its_links(client):
    need = {"flow": uid("mystery"), "name": "mystery", "amount": "100 kWh", "dataset": "grid-cn-2023", "chosen": True}
    earlier = {"per": "1000.0 kg", "source": "s", "flows": {"CO2": "1.0 kg"}, "needs": [need], "imported": "0" * 64}
    client.put(KILN_URL, json=earlier).raise_for_status()
    assert co2(client) == 54.06
    assert statuses(upload(client, kiln(("mystery", 100)))) == {"kiln": "updated"}
    assert co2(client) == 753.06
