"""Every limit, factor and coefficient, typed from the standards and not from the edition files."""

from decimal import Decimal
from itertools import product

import pytest

from tests.support import by_id, catalogue, judge, row

# id, direction, limit (one per route or colour), and for a formula: the figure to vary, its amount per unit of the
# row at an output of 1000 t, and the other figures.
DISULFIDE = """
sulfur_use <= 0.845 sulfur 1000
natural_gas_use <= 510 natural_gas 1250 natural_gas_heating_value=6800
fresh_water_use <= 4 fresh_water 1000
water_reuse_rate >= 80 reused_water 10
energy_use <= 590 energy 1000
hazardous_waste_generation <= 0.5 hazardous_waste 1
wastewater_cod <= 40
wastewater_ammonia_nitrogen <= 5
exhaust_so2 <= 100
exhaust_nox <= 100
exhaust_h2s <= 5
exhaust_particulates <= 10
noise_day <= 65
noise_night <= 55
distillation_yield >= 97.8
nonvolatile_matter <= 0.003
iodine_reducing_matter <= 0.0001
"""
BUTANEDIOL = """
acetylene_use <= 0.325/-/- acetylene 1000
formaldehyde_use <= 0.77/-/- formaldehyde 2500 formaldehyde_concentration=40
hydrogen_use <= 0.055/0.13/- hydrogen 1000
n_butane_use <= -/1.10/- n_butane 1000
allyl_alcohol_use <= -/-/0.975 allyl_alcohol 1250 allyl_alcohol_concentration=80
methanol_use <= -/-/0.60 methanol 1000
fresh_water_use <= 18 process_water,domestic_water,raw_water,circulating_water,steam_water,other_water 1000
spent_acid_reuse_rate >= 90/-/- spent_acid_regenerated 2 spent_acid_generated=200
purge_gas_recovery_rate >= 90 purge_gas_recovered 3 purge_gas_theoretical=300
butanol_recovery_rate >= 90 butanol_sold 4 butanol_theoretical=400
energy_use <= 900/760/890 energy 1000
wastewater_discharge <= 2.25 wastewater 800 conforming_output=800
organic_waste_disposal_rate = 100 organic_waste_disposed 5 organic_waste_generated=500
purity >= 99.7
water_content <= 200
heavy_metals <= 5 nickel,chromium,iron,copper,manganese 1
carbonyl_number <= 0.005
"""
SALT = """
fresh_water_use <= 0.84 fresh_water 1000
potassium_nitrate_use <= 0.42 potassium_nitrate 1000 sodium_nitrate=600
sodium_nitrate_use <= 0.64 sodium_nitrate 1000 potassium_nitrate=400
water_reuse_rate >= 95 reused_water 10
energy_use <= 80 energy 1000
wastewater_discharge <= 0.8 wastewater 1000
exhaust_particulates <= 30
fugitive_ammonia <= 15
solid_waste_disposal_rate = 100 solid_waste_disposed 2 solid_waste_generated=200
heavy_metals <= 10
arsenic <= 5
mercury <= 5
"""
OXIDE = """
fresh_water_use <= 12/25/20 fresh_water 1000
iron_use <= 0.75/0.68/0.73 ferrous_sulfate 2714
nitric_acid_use <= 0.56/-/- nitric_acid 2000 nitric_acid_concentration=50
sulfuric_acid_use <= 0.1/0.19/1.5 sulfuric_acid 2000 sulfuric_acid_concentration=49
water_reuse_rate >= 50 reused_water 10
solid_waste_recycling_rate >= {recycling} solid_waste_recycled 2 solid_waste_generated=200
energy_use <= 670/670/460 energy 1000
wastewater_discharge <= 18/{water}/{water} wastewater 1000
cod_discharge <= 0.7/2.0/- cod_discharged 1
total_nitrogen_discharge <= 0.27/-/- total_nitrogen_discharged 1
ammonia_nitrogen_discharge <= 0.15/-/- ammonia_nitrogen_discharged 1
nox_emission <= 0.18 nox_emitted 1
exhaust_odorants <= reference
exhaust_particulates <= reference
iron_content >= 95/83/95
water_soluble_matter <= 0.3/0.5/0.5
sieve_residue <= 0.1
volatile_matter <= 1
lead <= 5
mercury <= 5
cadmium <= 5
chromium <= {chromium}
"""
STEP = Decimal("1e-20")


def head(standard, edition="2021", **variant):
    return {"standard": standard, "edition": edition, "variant": variant, "year": 2025}


def tables():
    yield head("carbon-disulfide", "2019"), DISULFIDE, 0
    yield head("carbon-disulfide", "2020"), DISULFIDE, 0
    yield head("molten-salt"), SALT, 0
    for column, route in enumerate(["acetylene", "maleic_anhydride", "allyl_alcohol"]):
        yield head("butanediol", route=route), BUTANEDIOL, column
    for (column, colour), (process, water), (synthesis, chromium), (black, recycling) in product(
        enumerate(["red", "yellow", "black"]),
        [("iron_sheet", 25), ("liquid_phase", 35)],
        [("precipitation", 10), ("penniman", 200)],
        [("produced", 90), ("not_produced", 30)],
    ):
        posted = head("iron-oxide", colour=colour, process=process, synthesis=synthesis, iron_black=black)
        yield posted, OXIDE.format(water=water, chromium=chromium, recycling=recycling), column


def cells(table, column):
    for line in table.strip().splitlines():
        name, direction, limits, *recipe = line.split()
        yield name, direction, limits.split("/")[column if "/" in limits else 0], recipe


def year_giving(value, names, scale, *others):
    figures = {"output": 1000} | dict(other.split("=") for other in others)
    amount = value * Decimal(scale)
    if names == "energy":
        return {"figures": figures, "energy": [{"carrier": "total", "amount": f"{amount} kgce"}]}
    first, *rest = names.split(",")
    figures |= {first: str(amount - Decimal("0.5") * len(rest))} | dict.fromkeys(rest, "0.5")
    if first == "reused_water":
        figures["fresh_water"] = str(1000 - amount)
    return {"figures": figures}


every_variant = pytest.mark.parametrize(
    ("posted", "table", "column"),
    [pytest.param(p, t, c, id="-".join([p["standard"], p["edition"], *p["variant"].values()])) for p, t, c in tables()],
)


@every_variant
@pytest.mark.parametrize("side", [-1, 0, 1], ids=["below", "at", "above"])
def test_every_limit_holds_exactly_whether_posted_or_computed(posted, table, column, side):
    for name, direction, limit, recipe in cells(table, column):
        if limit in ("-", "reference"):
            continue
        value = Decimal(limit) + side * STEP
        # Above 100%, a posted rate is refused and a computed one counts as 100.
        years = [] if value > 100 and direction == "=" else [{"indicators": {name: str(value)}}]
        years += [year_giving(value, *recipe)] if recipe else []
        status = "pass" if (side <= 0 if direction == "<=" else side >= 0) else "fail"
        for year in years:
            found = row(judge(posted | year), name)
            assert (found["status"], found["direction"]) == (status, direction), year
            assert (found["limit"], found["value"]) == (float(limit), pytest.approx(float(value))), year
            assert (found["margin"] < 0) == (status == "fail"), year
            assert status == "pass" or found["display"]["value"] != found["display"]["limit"], year


@every_variant
def test_with_nothing_posted_the_rows_are_in_order_and_missing_or_not_applicable(posted, table, column):
    assert [(each["id"], each["status"], each["value"]) for each in judge(posted)["indicators"]] == [
        (name, "not_applicable" if limit == "-" else "missing", None) for name, _, limit, _ in cells(table, column)
    ]


@every_variant
def test_a_row_with_no_limit_stays_not_applicable_whatever_is_posted(posted, table, column):
    for name, _, limit, recipe in cells(table, column):
        if limit == "-":
            found = row(judge(posted | year_giving(50, *recipe) | {"indicators": {name: 50}}), name)
            assert (found["status"], found["limit"]) == ("not_applicable", None)


HEALTH = {"human_health": {"NOx": 1.2, "SO2": 0.096, "particulates": 0.82}}
FACTORS = {
    "carbon-disulfide": {
        "resource_depletion": {"coal": 5.69e-8, "crude_oil": 1.42e-4, "natural_gas": 1.18e-7},
        "climate_change": {"CO2": 1, "CH4": 25},
        "eutrophication": {"nitrate": 1},
        "photochemical_smog": {"SO2": 0.048, "NOx": 0.028},
        "acidification": {"SO2": 1, "NOx": 0.7},
    },
    "butanediol": {
        "resource_depletion": {"coal": 5.69e-8, "natural_gas": 1.42e-4},
        "climate_change": {"CO2": 1},
        "eutrophication": {"total_nitrogen": 2.61, "ammonia_nitrogen": 3.64, "total_phosphorus": 28.2},
    },
    "molten-salt": {
        "resource_depletion": {"coal": 5.69e-8, "natural_gas": 1.18e-7},
        "climate_change": {"CO2": 1, "CH4": 25, "N2O": 298},
        "eutrophication": {"NOx": 0.13, "total_nitrogen": 0.42},
    },
    "iron-oxide": {"resource_depletion": {"coal": 5.69e-8, "crude_oil": 1.42e-4, "natural_gas": 1.42e-4}},
}


@pytest.mark.parametrize("posted", {(p["standard"], p["edition"]): p for p, _, _ in tables()}.values())
def test_a_kilogram_of_each_flow_counts_as_its_printed_factor(posted):
    resources = ["coal", "crude_oil", "natural_gas"]
    emissions = "CO2 CH4 N2O SO2 NOx particulates nitrate total_nitrogen ammonia_nitrogen total_phosphorus"
    lines = [{"kind": "resource", "name": name, "amount": "1 kg"} for name in resources]
    lines += [{"kind": "emission", "name": name, "amount": "1 kg"} for name in emissions.split()]
    impacts = by_id(judge(posted | {"figures": {"output": 1}, "inventory": {"lines": lines}})["lca"]["impacts"])
    expected = FACTORS[posted["standard"]] | HEALTH
    assert {name: impact["by_flow"] for name, impact in impacts.items()} == {
        name: pytest.approx(factors, rel=1e-12, abs=0) for name, factors in expected.items()
    }


CARRIERS = """
electricity 电力 0.1229 kWh; heat 热力 0.03412 MJ; total 综合能耗 1 kgce; raw_coal 原煤 0.7143 kg; washed_coal 洗精煤 0.9 kg;
coke 焦炭 0.9714 kg; fuel_oil 燃料油 1.4286 kg; gasoline 汽油 1.4714 kg; kerosene 煤油 1.4714 kg; diesel 柴油 1.4571 kg;
lpg 液化石油气 1.7143 kg; lng 液化天然气 1.7572 kg; natural_gas 天然气 1.33 m3; crude_oil 原油 1.4286 kg;
refinery_gas 炼厂干气 1.5714 kg; coke_oven_gas 焦炉煤气 0.6143 m3; hydrogen 氢气 0.3329 m3; methanol 甲醇 0.6794 kg;
new_water 新水 0.2571 t; softened_water 软化水 0.4857 t; deaerated_water 除氧水 0.9714 t; circulating_water 循环水 0.143 t;
compressed_air 压缩空气 0.04 m3; oxygen 氧气 0.4 m3; nitrogen 氮气 0.6714 m3; steam 蒸汽 0.03412 MJ;
anthracite 无烟煤 0.911 kg
"""


@pytest.mark.parametrize(("carrier", "chinese", "kgce", "per"), [each.split() for each in CARRIERS.split(";")])
def test_each_carrier_has_its_published_coefficient(carrier, chinese, kgce, per):
    for name in (carrier, chinese):
        year = {"figures": {"output": 1}, "energy": [{"carrier": name, "amount": f"1 {per}"}]}
        assert row(judge(head("molten-salt") | year), "energy_use")["value"] == float(kgce)


def test_no_carrier_goes_untested():
    assert {each.id for each in catalogue().reference.carriers.values()} == {e.split()[0] for e in CARRIERS.split(";")}
