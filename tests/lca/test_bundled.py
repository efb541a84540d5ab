import json

import pytest

from tests.lca.support import impacts, line
from tests.support import catalogue, notices


def flows(dataset, amount):
    lca = impacts(line("material", "x", amount, dataset=dataset), output=1)
    assert not notices(lca, "unknown_flow")
    return {each["flow"]: each["total"] for each in lca["flows"]}


def test_every_bundled_data_set_reads_and_states_its_source_year_and_limits():
    for name, content in catalogue().datasets.documents.items():
        document = json.loads(content)
        assert all((document["source"], document["year"], document["excludes"]["zh"], document["excludes"]["en"]))
        masses = flows(name, document["per"]).values()
        assert min(masses) >= 0 < max(masses)


@pytest.mark.parametrize(
    ("dataset", "amount", "expected"),
    [
        ("grid-cn-2021", "1 MWh", {"CO2": 556.8}),
        ("grid-cn-2023", "3.6 MJ", {"CO2": 0.5306}),
        ("grid-shanxi-2022", "1 kWh", {"CO2": 0.7096}),
        ("grid-shaanxi-2023", "1 kWh", {"CO2": 0.6335}),
        ("heat-cn", "1 GJ", {"CO2": 110}),
        ("truck-diesel-2t", "1 t·km", {"CO2": 0.286}),
        ("ship-container-200teu", "1 t·km", {"CO2": 0.012}),
        ("combustion-raw-coal", "1 t", {"CO2": 20.908 * 26.37 * 0.94 * 44 / 12}),
        ("combustion-natural-gas", "10000 m3", {"CO2": 389.31 * 15.3 * 0.99 * 44 / 12}),
        ("resource-coal", "1 t", {"coal": 1000}),
        ("resource-crude-oil", "1 t", {"crude_oil": 1000}),
        ("resource-natural-gas", "1 m3", {"natural_gas": 0.7174}),
    ],
)
def test_a_bundled_figure_is_its_sources(dataset, amount, expected):
    assert flows(dataset, amount) == pytest.approx(expected)


def test_the_2019_grid_is_its_thermal_share():
    thermal = {"CO2": 834.1, "SO2": 0.1422, "NOx": 0.227, "particulates": 0.029, "coal": 393.7, "natural_gas": 7.5}
    assert flows("grid-cn-2019", "1 MWh") == pytest.approx({flow: mass * 0.696 for flow, mass in thermal.items()})
