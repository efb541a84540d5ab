from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.lca.support import impacts, line

SETS = [
    {
        "id": "a",
        "per": "1 t",
        "flows": {"CO2": "90 kg", "SO2": "-2 kg"},
        "inputs": {"b": "300 kg"},
        "source": "Made up",
    },
    {
        "id": "b",
        "per": "2 kg",
        "flows": {"CH4": "7 g"},
        "inputs": {"a": "1 kg", "grid-cn-2019": "3 kWh"},
        "source": "Made up",
    },
]
TRUCK = [{"dataset": "truck-diesel-30t", "distance": "120 km"}]
SHAPES = [
    *({"kind": "emission", "name": flow} for flow in ("CO2", "CH4", "NOx", "COD")),
    {"kind": "resource", "name": "coal"},
    {"kind": "material", "dataset": "a", "transport": TRUCK},
    {"kind": "material", "dataset": "b", "exported": True, "transport": TRUCK},
    {"kind": "auxiliary", "toxic": False, "transport": TRUCK},
    {"kind": "energy", "name": "diesel", "burned": True},
    {"kind": "water", "dataset": "a"},
    {"kind": "packaging", "dataset": "b"},
    {"kind": "waste", "dataset": "b"},
    {"kind": "delivery", "transport": TRUCK},
]
tonnes = st.integers(1, 10_000)
rows = st.lists(st.tuples(st.sampled_from(SHAPES), tonnes, st.sampled_from([None, "p"])), min_size=1, max_size=12)
standards = st.sampled_from(["carbon-disulfide", "butanediol", "iron-oxide", "molten-salt"])


def run(rows, standard, written="{} t".format, output=1000, other=300, process="p", **every):
    lines = [line("", "x", written(mass), process=where) | shape | every for shape, mass, where in rows]
    others = [{"name": "other", "amount": written(other), "process": process}] if other else []
    return impacts(*lines, standard=standard, output=written(output), datasets=SETS, co_products=others)


def close(expected):
    return approx(expected, rel=1e-9, abs=1e-9)


def results(lca):
    return {
        (each.get("id") or each["flow"], stage): value
        for each in (*lca["impacts"], *lca["flows"])
        for stage, value in each["by_stage"].items()
    }


@given(rows, standards)
def test_stages_lines_and_flows_each_sum_to_the_total(rows, standard):
    for impact in run(rows, standard)["impacts"]:
        assert sum(impact["by_stage"].values()) == close(impact["total"])
        assert sum(impact["by_flow"].values()) == close(impact["total"])
        assert sum(each["value"] for each in impact["by_line"]) == close(impact["total"])


@given(rows, standards, st.integers(2, 1000))
def test_scaling_all_amounts_with_the_output_changes_nothing(rows, standard, times):
    assert results(run(rows, standard, lambda mass: f"{mass * times} t")) == close(results(run(rows, standard)))


@given(rows, standards, st.data())
def test_line_order_changes_nothing(rows, standard, data):
    assert results(run(data.draw(st.permutations(rows)), standard)) == close(results(run(rows, standard)))


@given(rows, standards, st.data())
def test_equivalent_units_change_nothing(rows, standard, data):
    def written(mass):
        return data.draw(st.sampled_from([f"{mass}000 kg", f"{mass}000000 g", f"{mass} 吨", f"{mass / 10_000} 万吨"]))

    assert results(run(rows, standard, written)) == close(results(run(rows, standard)))


@given(rows, standards, tonnes, tonnes)
def test_allocation_conserves_the_burden(rows, standard, first, second):
    def burden(output, other):
        lca = run(rows, standard, output=output, other=other, process=None, dedicated=False)
        return {key: value * output / 1000 for key, value in results(lca).items()}

    one, two = burden(first, second), burden(second, first)
    assert {key: one[key] + two[key] for key in one} == close(burden(1000, 0))
