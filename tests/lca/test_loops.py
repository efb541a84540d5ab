import pytest
from pytest import approx

from app.errors import Refusal
from tests.lca.support import climate, impacts, line, refused
from tests.support import by_id

USE = line("material", "x", "1000 t", dataset="s0")
# Above 40 data sets, sparse matrices take over.
SIZES = pytest.mark.parametrize("size", [1, 2, 40, 41, 400])


def dataset(name, inputs, flows=None):
    return {"id": name, "per": "1 t", "flows": flows or {"CO2": "1 kg"}, "inputs": inputs, "source": "Made up"}


def ring(size, draw):
    return [dataset(f"s{index}", {f"s{(index + 1) % size}": f"{draw} t"}) for index in range(size)]


def chain(size, last, flows=None):
    return [*ring(size, 1)[:-1], dataset(f"s{size - 1}", last, flows)]


@SIZES
@pytest.mark.parametrize(("draw", "total"), [(0, 1), (0.5, 2), (0.99, 100), (0.99999, 100_000)])
def test_a_loop_sums_to_its_geometric_series_however_slowly(size, draw, total):
    assert climate(impacts(USE, datasets=ring(size, draw)))["total"] == approx(total, rel=1e-9)


@SIZES
@pytest.mark.parametrize("draw", [1, 1.001, 50])
def test_a_loop_that_makes_nothing_is_refused(size, draw):
    assert refused(USE, datasets=ring(size, draw)) == {"/datasets/0/inputs": "barren_loop"}


@SIZES
@pytest.mark.parametrize("draw", ["1 t", "1 g", "0 t"])
def test_a_barren_loop_far_upstream_is_named_alone_however_little_is_drawn(size, draw):
    loop = [dataset("hen", {"egg": "10 t"}), dataset("egg", {"hen": "100 kg"})]
    with pytest.raises(Refusal) as refusal:
        impacts(USE, datasets=[*chain(size, {"hen": draw}), *loop])
    (error,) = refusal.value.errors
    assert [name in error["message"]["en"] for name in ("hen", "egg", "s0")] == [True, True, False]


@SIZES
def test_an_explicit_zero_far_upstream_covers_its_category(size):
    found = by_id(impacts(USE, datasets=chain(size, {}, {"SO2": "0 kg"}))["impacts"])
    assert (found["acidification"]["not_covered"], found["eutrophication"]["not_covered"]) == ([], [0])
    assert found["climate_change"]["total"] == approx(size - 1)
