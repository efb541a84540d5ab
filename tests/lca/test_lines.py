import pytest
from pytest import approx

from tests.lca.support import climate, gaps, impacts, line, refused
from tests.support import by_id

TRUCK = [{"dataset": "truck-diesel-30t", "distance": "100 km"}]  # 7.8 kg of CO₂ a tonne
STUFF = {"id": "stuff", "per": "1 t", "flows": {"CO2": "500 kg"}, "source": "Made up"}
STANDARDS = ("carbon-disulfide", "butanediol", "iron-oxide", "molten-salt")
RAW, PRODUCTION = "raw_materials", "production"


def stuff(kind="material", amount="2000 t", **more):
    return line(kind, "stuff", amount, dataset="stuff", **more)


def stages(*lines, **more):
    """kg of CO₂, the only flow here. Iron oxide has no climate category to read it from."""
    flows = impacts(*lines, datasets=[STUFF], **more)["flows"]
    return {stage: value for flow in flows for stage, value in flow["by_stage"].items() if value}


@pytest.mark.parametrize("standard", STANDARDS)
@pytest.mark.parametrize(
    ("posted", "stage"),
    [
        (line("emission", "CO2", "1000 t"), PRODUCTION),
        (line("resource", "CO2", "1000 t"), RAW),
        *((stuff(kind), RAW) for kind in ("material", "auxiliary", "energy", "water")),
        (stuff("water", "2000 m3"), RAW),
        (stuff("waste"), PRODUCTION),
        (stuff(stage="production"), PRODUCTION),
    ],
)
def test_each_kind_counts_in_its_stage(standard, posted, stage):
    assert stages(posted, standard=standard) == approx({stage: 1000})


@pytest.mark.parametrize(
    ("standard", "packaging", "delivery"),
    list(zip(STANDARDS, (RAW, RAW, RAW, "packaging"), ("distribution", PRODUCTION, PRODUCTION, None), strict=True)),
)
def test_packaging_and_delivery_go_where_the_edition_has_room(standard, packaging, delivery):
    shipped = line("delivery", "product", "1000 t", transport=TRUCK)
    assert stages(stuff("packaging"), standard=standard) == approx({packaging: 1000})
    assert stages(shipped, standard=standard) == approx({delivery: 7.8} if delivery else {})
    codes = [notice["code"] for notice in impacts(shipped, standard=standard)["notices"]]
    assert ("outside_boundary" in codes) == (delivery is None)


def test_legs_add_up_in_the_stage_of_their_line():
    legs = [*TRUCK, {"dataset": "rail-average", "distance": "500 km"}]
    assert stages(stuff("waste", "2000000 kg", transport=legs)) == approx({PRODUCTION: 1000 + 15.6 + 10})


def test_a_credit_is_negative_but_its_transport_is_a_burden():
    assert stages(stuff(exported=True, transport=TRUCK)) == approx({RAW: -1000 + 15.6})


@pytest.mark.parametrize(
    ("fuel", "amount", "expected"),
    [
        ("柴油", "1000 t", 42.652 * 20.2 * 0.98 * 44 / 12),
        ("natural_gas", "1000 万m3", 389.31 * 15.3 * 0.99 * 44 / 12),
        ("天然气", "7174 t", 389.31 * 15.3 * 0.99 * 44 / 12),
        ("天然气", "1000 GJ", 15.3 * 0.99 * 44 / 12),
    ],
)
def test_a_fuel_burns_in_production_and_only_when_it_says_so(fuel, amount, expected):
    assert stages(line("energy", fuel, amount, burned=True)) == approx({PRODUCTION: expected})
    assert stages(line("energy", fuel, amount)) == {}


def test_burning_fills_production_and_gets_a_notice_beside_measured_carbon_dioxide():
    fuel = line("energy", "diesel", "1 t", burned=True)
    assert "/explanations/production" not in gaps(impacts(fuel))
    assert impacts(fuel)["notices"] == []
    notices = impacts(fuel, line("emission", "CO2", "3 t"))["notices"]
    assert [(each["code"], each["path"]) for each in notices] == [("burned_twice", "/inventory/lines/0/burned")]


@pytest.mark.parametrize(
    ("posted", "expected"),
    [
        (stuff(), 800),
        (stuff(process="drying"), 800),
        (stuff(process="recovery"), 500),
        (stuff(process="recovery", dedicated=True), 1000),
        (stuff(exported=True), -800),
        (stuff(transport=TRUCK), 1015.6 * 0.8),
        (stuff("packaging"), 1000),
        (stuff("packaging", dedicated=False), 800),
        (line("delivery", "product", "1000 t", transport=TRUCK), 7.8),
    ],
)
def test_a_line_is_shared_by_mass_with_the_co_products_of_its_process(posted, expected):
    others = [{"name": "a", "amount": "250 t"}, {"name": "b", "amount": "750000 kg", "process": "recovery"}]
    assert sum(stages(posted, co_products=others).values()) == approx(expected)


def test_the_allocation_shares_are_told():
    others = [{"name": "a", "amount": 250}, {"name": "b", "amount": 750, "process": "recovery"}]
    lca = impacts(stuff(), stuff(process="recovery"), stuff("packaging"), datasets=[STUFF], co_products=others)
    assert lca["allocation"] == [
        {"process": None, "share": 0.8, "co_products": {"a": 0.2}, "lines": [0]},
        {"process": "recovery", "share": 0.5, "co_products": {"a": 0.125, "b": 0.375}, "lines": [1]},
    ]


@pytest.mark.parametrize(("step", "cut"), [(-1, [1]), (0, []), (1, [])])
@pytest.mark.parametrize(("standard", "limit"), list(zip(STANDARDS, (10_000, 3000, 3000, 3000), strict=True)))
def test_only_what_is_below_the_limit_is_cut_off(standard, limit, step, cut):
    small = line("auxiliary", "catalyst", f"{limit + step} kg", toxic=False, transport=TRUCK)
    lca = impacts(line("material", "ore", "1000 t"), small, standard=standard)
    assert lca["cut_off"] == cut
    assert ("/inventory/lines/1" in gaps(lca)) == bool(lca["flows"]) == (not cut)
    rags = line("waste", "rags", f"{1000 + step} kg", toxic=False)
    assert impacts(line("waste", "slag", "99 t"), rags, standard=standard)["cut_off"] == cut


@pytest.mark.parametrize(
    "small",
    [
        line("auxiliary", "x", "1 kg"),
        line("auxiliary", "x", "1 kg", toxic=True),
        line("auxiliary", "x", "1 L", toxic=False),
        line("material", "x", "1 kg", toxic=False),
        stuff("auxiliary", "1 kg", toxic=False),
    ],
)
def test_cut_off_needs_a_harmless_auxiliary_by_mass_with_no_data_set(small):
    assert impacts(stuff(), small, datasets=[STUFF])["cut_off"] == []


def test_a_line_with_no_data_set_is_a_gap_and_its_transport_still_counts():
    lca = impacts(line("material", "a", "1000 t", transport=TRUCK), line("waste", "b", "1 t", explanation="None found"))
    assert gaps(lca) == {"/inventory/lines/0": False, "/inventory/lines/1": True, "/explanations/distribution": False}
    assert climate(lca)["total"] == approx(7.8)


def test_a_category_is_covered_by_an_explicit_zero_or_from_upstream():
    sets = [STUFF, STUFF | {"id": "zero", "flows": {"SO2": "0 kg"}}]
    sets.append(STUFF | {"id": "powered", "inputs": {"grid-cn-2019": "1 kWh"}})
    lca = impacts(*(line("material", "x", "1 t", dataset=each["id"]) for each in sets), datasets=sets)
    assert by_id(lca["impacts"])["acidification"]["not_covered"] == [0]
    assert climate(lca)["not_covered"] == [1]


@pytest.mark.parametrize(
    ("posted", "field", "code"),
    [
        (line("material", "x", "1 t", dataset="absent"), "dataset", "unknown_dataset"),
        (stuff("emission"), "dataset", "dataset_not_allowed"),
        (stuff("resource"), "dataset", "dataset_not_allowed"),
        (stuff("delivery", transport=TRUCK), "dataset", "dataset_not_allowed"),
        (line("delivery", "x", "1 t"), "transport", "required"),
        (stuff(amount="1 kWh"), "amount", "wrong_unit"),
        (stuff(amount="1 m3"), "amount", "wrong_unit"),
        (stuff(amount=1, transport=TRUCK), "amount", "unit_required"),
        (stuff(stage="end_of_life"), "stage", "unknown_stage"),
        (line("energy", "x", "1 kWh", transport=TRUCK), "transport", "transport_needs_mass"),
        (stuff(transport=[{"dataset": "stuff", "distance": "1 km"}]), "transport/0/dataset", "wrong_unit"),
        (stuff(transport=[{"dataset": "absent", "distance": "1 km"}]), "transport/0/dataset", "unknown_dataset"),
        (stuff(transport=[{"dataset": "rail-average", "distance": "1 t"}]), "transport/0/distance", "wrong_unit"),
        (stuff(burned=True), "burned", "cannot_burn"),
        (line("energy", "diesel", "1 t", burned=True, exported=True), "burned", "cannot_burn"),
    ],
)
def test_a_bad_line_is_refused_by_path(posted, field, code):
    assert refused(posted, datasets=[STUFF]) == {f"/lines/0/{field}": code}


@pytest.mark.parametrize(
    ("more", "path", "code"),
    [
        ({"co_products": [{"name": "Stuff", "amount": 1}]}, "/co_products/0/name", "credited_twice"),
        ({"co_products": [{"name": "a", "amount": "1 GJ"}]}, "/co_products/0/amount", "wrong_unit"),
        ({"period": {"from": 2024, "to": 2022}}, "/period", "bad_period"),
        ({"datasets": [STUFF, STUFF]}, "/datasets/1/id", "duplicate_name"),
        ({"datasets": [STUFF | {"flows": None}]}, "/datasets/0/flows", "required"),
        ({"datasets": [STUFF | {"flows": {"CO2": "1 GJ"}}]}, "/datasets/0/flows/CO2", "wrong_unit"),
        ({"datasets": [STUFF | {"inputs": {"absent": "1 t"}}]}, "/datasets/0/inputs/absent", "unknown_dataset"),
        ({"datasets": [STUFF | {"inputs": {"heat-cn": "1 t"}}]}, "/datasets/0/inputs/heat-cn", "wrong_unit"),
    ],
)
def test_a_bad_inventory_is_refused_by_path(more, path, code):
    assert refused(stuff(exported=True), **{"datasets": [STUFF]} | more) == {path: code}


@pytest.mark.parametrize(
    ("about", "codes"),
    [
        ({"year": 2021, "region": "CN"}, []),
        ({"year": 2020}, ["old_data"]),
        ({"region": "DE"}, ["foreign_data"]),
        ({"origin": "foreign"}, ["foreign_data"]),
    ],
)
def test_old_or_foreign_data_gets_a_notice_even_upstream(about, codes):
    sets = [STUFF | {"inputs": {"far": "1 t"}}, STUFF | {"id": "far"} | about]
    lca = impacts(stuff(), datasets=sets, period={"from": 2024, "to": 2024})
    assert [notice["code"] for notice in lca["notices"]] == codes


def test_data_shares_follow_each_flow_to_whose_data_it_is():
    sets = [STUFF | {"origin": "supplier", "inputs": {"heat-cn": "1 GJ", "far": "0.5 t"}}]
    sets.append(STUFF | {"id": "far", "origin": "foreign"})
    lca = impacts(stuff(amount="1000 t"), line("emission", "CO2", "140 t"), datasets=sets)
    expected = {"site": 0.14, "supplier": 0.5, "domestic": 0.11, "foreign": 0.25, "unstated": 0}
    assert climate(lca)["data_shares"] == approx(expected)


def test_hot_spots_reach_four_fifths_and_a_credit_keeps_its_sign():
    lines = [
        line("emission", "CO2", "100 t", process="boiler"),
        line("emission", "CH4", "24 t", process="reactor"),
        stuff(amount="600 t", exported=True, process="recovery"),
    ]
    spots = climate(impacts(*lines, datasets=[STUFF]))["hot_spots"]
    assert {by: {spot["id"]: round(spot["value"]) for spot in found} for by, found in spots.items()} == {
        "stage": {PRODUCTION: 700, RAW: -300},
        "process": {"reactor": 600, "recovery": -300},
        "line": {"1": 600, "2": -300},
        "flow": {"CH4": 600, "CO2": -200},
    }
    assert [spot["share"] for spot in spots["line"]] == approx([0.6, -0.3])
