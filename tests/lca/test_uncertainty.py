import pytest

from app import limits
from app.downloads import templates
from app.layout.items import Items
from tests.lca.support import climate, impacts, line, refused
from tests.support import by_id, catalogue, notices, request


def co2(amount=100, uncertainty=None):
    """In tonnes, which come to as many kg per tonne of product."""
    return line("emission", "CO2", f"{amount} t", uncertainty=uncertainty)


def dataset(name, emitted, **more):
    return {"id": name, "per": "1 t", "flows": {"CO2": f"{emitted} t"}, "source": "illustration", **more}


def using(name):
    return line("material", name, "100 t", dataset=name)


def drawn(*lines, seed=0, **inventory):
    return climate(impacts(*lines, monte_carlo={"draws": 50_000, "seed": seed}, **inventory)["uncertainty"])


def interval(found):
    return found["low"], found["median"], found["high"]


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ("±10%", (90, 100, 110)),
        ("＋／－ １０％", (90, 100, 110)),
        ("normal 5%", (90.2, 100, 109.8)),
        ("normal 5 t", (90.2, 100, 109.8)),
        ({"distribution": "normal", "sd": "5000 kg"}, (90.2, 100, 109.8)),
        ("lognormal 1.2", (69.95, 100, 142.95)),  # 1.2 ** ±1.96
        ("对数正态分布 1.2", (69.95, 100, 142.95)),
        ("triangular 90% 120%", (92.74, 102.68, 116.13)),  # 90 + √7.5, 120 - √300, 120 - √15
        ("uniform 80 % 140 %", (81.5, 110, 138.5)),
        ({"distribution": "uniform", "min": "80 t", "max": "140 t"}, (81.5, 110, 138.5)),
    ],
)
def test_each_distribution_has_its_median_and_interval(stated, expected):
    assert interval(drawn(co2(100, stated))) == pytest.approx(expected, rel=0.005)


def test_a_normal_is_clipped_at_zero():
    assert drawn(co2(100, "normal 100%"))["low"] == 0


def test_a_data_set_used_directly_and_upstream_is_drawn_once():
    found = drawn(
        using("a"), using("b"), datasets=[dataset("a", 1, uncertainty="±10%"), dataset("b", 0, inputs={"a": "1 t"})]
    )
    assert interval(found) == pytest.approx((180, 200, 220), rel=0.003)  # Drawn twice, it would be ±14.
    assert found["drivers"] == [{"line": None, "dataset": "a", "share": pytest.approx(1)}]


@pytest.mark.parametrize("back", [0.5, 0.9])
def test_a_data_set_s_factor_scales_its_inputs_round_a_loop(back):
    looped = dataset("a", 1, inputs={"a": f"{back} t"}, uncertainty="uniform 90% 110%")
    expected = [100 * factor / (1 - back * factor) for factor in (0.905, 1, 1.095)]
    assert interval(drawn(using("a"), datasets=[looped])) == pytest.approx(expected, rel=0.02)


def test_a_loop_that_is_barren_in_some_draws_is_refused():
    looped = dataset("a", 1, inputs={"a": "0.9 t"}, uncertainty="uniform 50% 150%")
    assert refused(using("a"), datasets=[looped], monte_carlo={"draws": 100}) == {"/monte_carlo": "barren_loop"}


def test_the_seed_fixes_the_draws():
    assert drawn(co2(1, "±10%"), seed=1) == drawn(co2(1, "±10%"), seed=1) != drawn(co2(1, "±10%"), seed=2)


def test_drivers_share_the_variance_largest_first():
    found = drawn(co2(30, "±10%"), co2(40, "±10%"), co2(500), line("emission", "COD", "1 t", uncertainty="±50%"))
    assert interval(found) == pytest.approx((565, 570, 575), abs=0.15)
    assert [each["line"] for each in found["drivers"]] == [1, 0]
    assert [each["share"] for each in found["drivers"]] == pytest.approx([16 / 25, 9 / 25], abs=0.015)


def test_nothing_gets_an_invented_uncertainty():
    assert impacts(co2(100, "±10%"))["uncertainty"] is None
    certain = impacts(co2(), line("energy", "electricity", "1 kWh", dataset="grid-cn-2023"), monte_carlo={})
    assert certain["uncertainty"] is None
    assert notices(certain, "no_uncertainty")
    found = drawn(co2(), line("emission", "COD", "1 t", uncertainty="±50%"))
    assert (*interval(found), found["drivers"]) == (None, pytest.approx(100), None, [])


@pytest.mark.parametrize(
    "stated",
    [
        "10",
        "±200%",
        "±1.2.3%",
        "beta 1 2",
        "normal",
        "normal 5",
        "normal -5%",
        "normal 5kWh",
        "lognormal 0.5",
        "lognormal 20%",
        "uniform 110% 120%",
        "uniform 100% 100%",
        "triangular 120% 90%",
        {"distribution": "normal", "gsd": 2},
        0.1,
        True,
    ],
)
def test_a_bad_form_is_refused_by_its_path(stated):
    found = refused(co2(100, stated), using("a"), datasets=[dataset("a", 1, uncertainty=stated)])
    assert {path.partition("/uncertainty")[:2] for path in found} == {
        ("/lines/0", "/uncertainty"),
        ("/datasets/0", "/uncertainty"),
    }


@pytest.mark.parametrize(
    ("field", "value"), [("draws", 99), ("draws", limits.DRAWS + 1), ("seed", -1), ("seed", 2**32)]
)
def test_draws_and_seed_have_limits(field, value):
    assert list(refused(co2(100, "±10%"), monte_carlo={field: value})) == [f"/monte_carlo/{field}"]


def test_a_large_inventory_allows_fewer_draws(monkeypatch):
    monkeypatch.setattr(limits, "DRAW_WORK", 1000)
    assert list(refused(co2(100, "±10%"), monte_carlo={})) == ["/monte_carlo/draws"]


def test_a_stored_run_verifies_is_shown_and_survives_a_workbook(client):
    inventory = {
        "lines": [
            *request()["inventory"]["lines"],
            co2(9000, {"distribution": "normal", "sd": "900 t"}),
            using("lime"),
        ],
        "datasets": [dataset("lime", 90, uncertainty={"distribution": "lognormal", "gsd": 1.2})],
        "monte_carlo": {"draws": 2000, "seed": 7},
    }
    reply = client.post("/assess", json=request(inventory=inventory))
    url, found = reply.headers["location"], reply.json()["lca"]["uncertainty"]
    assert (found["draws"], found["seed"], found["inputs"]) == (2000, 7, 2)
    assert len(by_id(found["impacts"])["climate_change"]["drivers"]) == 2
    assert client.get(f"{url}/verify").json()["reproduced"]
    assert "每吨产品结果的不确定度" in client.get(f"{url}/report?format=html").text
    assert "仅含已给出的 2 项" in client.get(f"/ui{url}").text
    workbook = templates.workbook(
        Items(catalogue().get("carbon-disulfide", "2020"), {}), request(inventory=inventory), []
    )
    again = client.post("/assess/file", files={"file": ("again.xlsx", workbook)})
    assert again.json()["lca"]["uncertainty"] == found
