"""What a process's rows come to. Expected values are worked by hand from the rows."""

import io

import pytest

from app.ilcd.importing import read_processes
from app.ilcd.package import Package
from tests.ilcd.support import AIR, GROUND, WATER, edited, flow, package, process, typed, uid, zipped
from tests.support import catalogue


def read(*parts):
    fresh, notices = read_processes(Package.of_zip(io.BytesIO(zipped(package(*parts)))), catalogue().reference)
    return fresh.get(uid("kiln")), " ".join(each["message"]["en"] for each in notices)


def kilograms(*parts):
    return {name: pytest.approx(float(mass.split()[0]), rel=1e-3) for name, mass in read(*parts)[0]["flows"].items()}


def kiln(**exchanges):
    return process("kiln", ("lime", 1000), **exchanges)


def census(pollutant, efficiency=None):
    return f"污染物指标{pollutant}的末端治理技术是某法" + ("" if efficiency is None else f"，其效率为{efficiency}，k=1")


@pytest.mark.parametrize(
    ("name", "cas", "place", "flows"),
    [
        ("Nitrogen, organic bound", "7727-37-9", WATER, {"total_nitrogen": 1}),
        ("nitrogen, total (excluding N2)", "", WATER, {"total_nitrogen": 1}),
        ("nitrogen", "", AIR, {"nitrogen [to air]": 1}),
        ("Ammonium, ion", "", WATER, {"ammonia_nitrogen": 14.007 / 18.039}),
        ("ammonia", "7664-41-7", WATER, {"ammonia_nitrogen": 14.007 / 17.031}),
        ("ammonia", "7664-41-7", AIR, {"NH3": 1}),
        ("Phosphorus", "", WATER, {"total_phosphorus": 1}),
        ("phosphate", "", WATER, {"total_phosphorus": 30.974 / 94.971}),
        ("nitrogen monoxide", "", AIR, {"NOx": 46.006 / 30.006}),
        ("volatile organic compound", "", AIR, {"VOC": 1}),
        ("COD, Chemical Oxygen Demand", "", WATER, {"COD": 1}),
        ("Methane, fossil", "", AIR, {"CH4": 1}),
        ("Methane, dichlorodifluoro-, CFC-12", "75-71-8", AIR, {"Methane, dichlorodifluoro-, CFC-12 [to air]": 1}),
        ("Methane, bromo-", "", AIR, {"Methane, bromo- [to air]": 1}),
        ("nitrogen oxides", "10024-97-2", AIR, {"N2O": 1}),
    ],
)
def test_an_emission_is_known_by_number_then_name(name, cas, place, flows):
    assert kilograms(flow("x", "Elementary", "kg", name, cas, place), kiln(gives=[("x", 1)])) == flows


@pytest.mark.parametrize(
    ("name", "unit", "amount", "flows"),
    [
        ("hard coal; 26.3 MJ/kg", "MJ", 52.6, {"coal": 2}),
        ("Oil, crude, 42.3 MJ per kg, in ground", "GJ", 0.0423, {"crude_oil": 1}),
        ("hard coal", "MJ", 20.908, {"coal": 1}),
        ("Gas, natural, in ground", "m3", 1, {"natural_gas": 0.7174}),
        ("Oil, vegetable", "kg", 1, {"Oil, vegetable [input]": 1}),
    ],
)
def test_fuels_become_masses(name, unit, amount, flows):
    assert kilograms(flow("x", "Elementary", unit, name, place=GROUND), kiln(takes=[("x", amount)])) == flows


def test_a_reference_flow_of_ilcd_is_known_by_its_uuid_without_its_file():
    assert kilograms(edited(kiln(takes=[("x", 23.8)]), uid("x"), "fe0acd60-3ddc-11dd-a6f9-0050c2490048")) == {"coal": 2}


@pytest.mark.parametrize(
    ("name", "kind", "comment", "flows"),
    [
        ("nitrous oxide", "Elementary", "NOx", {"NOx": 1}),
        ("carbon dioxide", "Elementary", "methane", {"CO2": 1}),
        ("Nitrogen oxides", "Product", "", {"NOx": 1}),
        ("Flue dust", "Product", "", {"particulates": 1}),
        ("something", "Product", census("总磷", 50), {"total_phosphorus": 1}),
        ("chlorine", "Product", "", {}),
    ],
)
def test_a_misbooked_emission_is_counted_as_what_it_is(name, kind, comment, flows):
    rows = [("SO2", 1), ("x", 1, comment)]
    assert kilograms(flow("x", kind, name=name, place=AIR), kiln(gives=rows)) == flows | {"SO2": 1}


@pytest.mark.parametrize(
    ("rows", "total"),
    [
        ({"particles (PM10)": 1, "particles (PM2.5)": 0.5}, 1),
        ({"Particulates, < 2.5 um": 1, "Particulates, > 2.5 um, and < 10um": 2, "Particulates, > 10 um": 4}, 7),
        ({"TSP": 5, "PM10": 2, "particles (> PM10)": 1}, 5),
    ],
)
def test_dust_of_one_size_is_counted_once(rows, total):
    files = [flow(name.replace("<", "&lt;"), "Elementary", place=AIR) for name in rows]
    gives = [(name.replace("<", "&lt;"), amount) for name, amount in rows.items()]
    assert kilograms(*files, kiln(gives=gives)) == {"particulates": total}


@pytest.mark.parametrize(
    ("rows", "total"),
    [
        ([(0.000605, 99.5), (0.00121, 99), (0.00605, 95)], 0.00605),
        ([(0.1, 90), (0.16, 96)], 0.26),
        ([(0.1, 90), (0.5, 50), (0.16, 96), (0.04, 99)], 0.66),
        ([(0.1, 90), (1, None)], 1),
        ([(0.1, 0.9), (0.5, 0.5)], 0.5),
        ([(0, 100), (0.1, 90)], 0.1),
    ],
)
def test_rows_are_alternatives_when_they_agree_before_treatment(rows, total):
    assert kilograms(kiln(gives=[("SO2", amount, census("二氧化硫", each)) for amount, each in rows])) == {"SO2": total}


def test_equal_rows_of_two_places_or_outlets_are_added():
    assert kilograms(kiln(gives=[("CO2", 5, "stack 1"), ("CO2", 5, "stack 2")])) == {"CO2": 10}
    rows = [("CO2", 5, "", f"<location>{place}</location>") for place in ("CN", "DE")]
    assert kilograms(kiln(gives=rows)) == {"CO2": 10}


@pytest.mark.parametrize(
    ("variable", "flows"),
    [
        ("<meanValue>2000</meanValue>", {"CO2": 2}),
        ("<formula>(b + 1) * 10^3</formula>", {"CO2": 4}),
        *((f"<formula>{bad}</formula>", {}) for bad in ("k + 1", "1 / 0", "f(1)", "9^9^9", "")),
    ],
)
def test_an_amount_is_its_mean_times_its_variable(variable, flows):
    variables = f'<variableParameter name="k">{variable}</variableParameter><variableParameter name="b"><meanValue>3</meanValue></variableParameter>'
    files = kiln(gives=[("SO2", 1), ("CO2", 0.001, "", "<referenceToVariable>k</referenceToVariable>")])
    files = edited(files, "<time>", f"<mathematicalRelations>{variables}</mathematicalRelations><time>")
    assert kilograms(files) == flows | {"SO2": 1}


@pytest.mark.parametrize(("shares", "borne"), [({2: 40, 0: 60}, 4), ({2: 0.4, 0: 0.6}, 4), ({0: 70}, 3), ({}, 10)])
def test_the_first_reference_product_bears_its_allocated_share(shares, borne):
    each = "".join(
        f'<allocation internalReferenceToCoProduct="{n}" allocatedFraction="{x}"/>' for n, x in shares.items()
    )
    files = kiln(gives=[("power", 1), ("CO2", 10, "", f"<allocations>{each}</allocations>")])
    second = "<referenceToReferenceFlow>0</referenceToReferenceFlow></quantitativeReference>"
    assert kilograms(edited(files, "</quantitativeReference>", second)) == {"CO2": borne}


def test_the_name_is_the_full_one_and_the_product_is_named():
    route = '<treatmentStandardsRoutes xml:lang="en">shaft kiln</treatmentStandardsRoutes></name>'
    document, _ = read(edited(kiln(gives=[("CO2", 1)]), "</name>", route))
    assert (document["name"]["en"], document["product"]["en"]) == ("kiln; shaft kiln", "lime")


def test_an_epd_is_refused_as_one():
    module = '<common:other><amount module="A1-A3">5</amount></common:other>'
    document, said = read(typed(process("kiln", ("absent", 1), takes=[("PERE", "", "", module)]), "EPD"))
    assert document is None
    assert "(EPD)" in said
