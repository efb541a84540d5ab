"""Months in the ledger. The expected values are worked by hand from the figures beside them."""

import random
from decimal import Decimal

import pytest

from app import engine
from app.documents import jsonio
from app.ledger.join import Joined
from app.quantities.amounts import read_amount, read_in
from app.quantities.months import in_name
from app.services.ledger import to_date
from tests.support import EDITIONS, by_id, catalogue, errors, example, faults, judge, notices, row, typed

SALT, CS2, BDO, IRON = (EDITIONS[index] for index in (4, 2, 0, 3))
ALL = range(1, 13)
POWER = {"carrier": "电力", "amount": "100 万kWh"}  # 122,900 kgce
CO2 = {"kind": "emission", "name": "CO2", "amount": "10 t"}


class Ledger:
    def __init__(self, service, edition=SALT):
        self.service, variant = service, example(*edition).get("variant")
        product = {"name": "x", "standard": edition[0], "edition": edition[1], "variant": variant}
        assert service.put("/products/p", json=product).status_code == 201

    def attempt(self, source, year=2025, **document):
        return self.service.put(f"/products/p/years/{year}/sources/{source}", json=document)

    def put(self, source, year=2025, **document):
        reply = self.attempt(source, year, **document)
        assert reply.status_code in (200, 201), reply.text

    def monthly(self, months, year=2025, name="mes", **document):
        for month in months:
            self.put(f"{name}-{month:02}", year, months=[month], **document)

    def view(self):
        return self.service.get("/products/p/years/2025").json()

    def assess(self, **options):
        """The stored request alone must give the result again, and a report."""
        reply = self.service.post("/products/p/years/2025/assess", json=options)
        assert reply.status_code == 201, reply.text
        result, url = reply.json(), reply.headers["location"]
        assert self.service.get(f"{url}/verify").json()["differences"] == []
        again = self.service.post(f"{url}/reassess", json={"edition": result["edition"]}).json()
        assert (again["indicators"], lacking(again), again["doubts"]) == (
            result["indicators"],
            lacking(result),
            result["doubts"],
        )
        assert self.service.get(f"{url}/report?format=html").status_code == 200
        return result


@pytest.fixture
def salt(client):
    return Ledger(client)


def joined(edition, *sources):
    """The result of (name, document) pairs, with no database."""
    found, variant = catalogue().get(*edition), example(*edition).get("variant") or {}
    year = Joined(found, variant, 2025, jsonio.loads(jsonio.dumps(sources).decode()))
    assert year.conflicts == []
    request = {"standard": edition[0], "edition": edition[1], "variant": variant, "year": 2025} | year.data
    result = engine.assess(jsonio.loads(jsonio.dumps(request).decode()), catalogue()).result
    return result | {"notices": result["notices"] + year.notices}


def span(first, last, name="mes", **document):
    return f"{name}{first}", {"months": list(range(first, last + 1))} | document


def lacking(result):
    return " ".join(each["message"]["en"] for each in result["missing"] if each["code"] == "months_missing")


def judged(result, name):
    return row(result, name)["value"], row(result, name)["status"]


def test_twelve_equal_months_add_up(salt):
    salt.put("erp", figures={"output": 30000})
    salt.monthly(ALL, figures={"fresh_water": 3000}, energy=[POWER], inventory={"lines": [CO2]})
    result = salt.assess()
    assert judged(result, "fresh_water_use") == (1.2, "fail")
    assert judged(result, "energy_use") == (49.16, "pass")
    assert [each["total"] for each in result["lca"]["flows"]] == [pytest.approx(4)]
    assert not [each for each in result["notices"] if "twice" in each["code"]]
    assert len(salt.view()["posted_by"]["/figures/fresh_water"]) == 12


def test_nine_months_of_energy_are_not_a_year(salt):
    whole = example(*SALT)
    salt.put("erp", **{name: whole[name] for name in ("figures", "indicators", "requirements", "inventory")})
    salt.put("steam", energy=whole["energy"][1:])
    salt.put("mes", months=list(range(1, 10)), energy=[POWER])
    result = salt.assess()
    assert (result["verdict"], judged(result, "energy_use"), result["lca"]) == ("incomplete", (None, "missing"), None)
    assert lacking(result).count("months 10, 11, 12 of electricity") == 2
    assert "lacks months 10, 11, 12" in salt.service.get(f"/ui/assessments/{result['id']}/edit").text
    salt.put("later", months=[10, 11, 12], energy=[POWER])
    assert salt.assess()["lca"]


def shares(dice, amount, count):
    cuts = [0, *sorted(dice.choice((0, dice.randrange(1001))) for _ in range(count - 1)), 1000]
    exact = Decimal(amount.numerator) / amount.denominator
    return [exact * (cuts[index + 1] - cuts[index]) / 1000 for index in range(count)]


@pytest.mark.parametrize("make", [example, typed])
@pytest.mark.parametrize("edition", EDITIONS, ids="-".join)
@pytest.mark.parametrize("seed", range(2))
def test_months_summed_give_exactly_the_whole_years_result(edition, make, seed):
    dice, found = random.Random(seed), catalogue().get(*edition)
    whole = jsonio.loads(jsonio.dumps(make(*edition)).decode())
    months, count = dice.sample(ALL, 12), 12 if seed % 2 else dice.randrange(2, 12)
    parts = [{"months": months[index::count], "figures": {}, "energy": []} for index in range(count)]
    rest = {name: whole[name] for name in whole if name not in ("figures", "energy")} | {"figures": {}}
    for name, raw in whole["figures"].items():
        field = found.figures[name]
        if field.spec.test_result:
            dice.choice(parts)["figures"][name] = raw
            continue
        adds = field.unit.kind in ("mass", "volume")
        values = shares(dice, read_in(raw, field.unit, field.density), count) if adds else [raw] * count
        for part, value in zip(parts, values, strict=True):
            part["figures"][name] = value
    lines = whole["inventory"]["lines"]
    for part in parts:
        part["inventory"] = whole["inventory"] | {"lines": [], "output": None, "co_products": None}
    rest["inventory"] = whole["inventory"] | {"lines": []}
    for item in (*whole["energy"], *lines):
        amount = read_amount(item["amount"]) if item.get("amount") else None
        for part, value in zip(parts, shares(dice, amount.number, count) if amount else [None] * count, strict=True):
            own = part["energy"] if "carrier" in item else part["inventory"]["lines"]
            own.append(item | ({"amount": f"{value:f} {amount.unit.symbol}"} if amount else {}))
    year = Joined(
        found,
        whole.get("variant") or {},
        2025,
        [("erp", rest), *((f"mes-{n}", each) for n, each in enumerate(parts, 1))],
    )
    assert (year.conflicts, year.notices, year.data.get("month_sums")) == ([], [], None)
    ours, theirs = (engine.assess(each, catalogue()).result for each in (rest | year.data, whole))

    def digest(result):
        rows = [(each["value"], each["status"], each["margin"], each["display"]) for each in result["indicators"]]
        impacts = [(each["total"], each["by_stage"]) for each in result["lca"]["impacts"]]
        return result["verdict"], rows, impacts, sorted(each["code"] for each in result["notices"])

    assert digest(ours) == digest(theirs)
    so_far = {each["id"]: each["value"] for each in to_date.indicators(year.tally, ours)}
    assert so_far == {each["id"]: each["value"] for each in theirs["indicators"] if each["status"] != "not_applicable"}


def test_a_concentration_is_weighted_exactly_and_a_shutdown_needs_none(client):
    ledger = Ledger(client, BDO)
    ledger.put("a", months=[1, 2, 3], figures={"output": 100, "formaldehyde": 100, "formaldehyde_concentration": 40})
    ledger.put("b", months=[4], figures={"output": 0, "formaldehyde": 0, "formaldehyde_concentration": 0})
    ledger.put("c", months=[5], figures={"output": 0, "formaldehyde": 0, "formaldehyde_concentration": 99})
    ledger.put("d", months=[6], figures={"output": 0, "formaldehyde": 0})
    ledger.put("e", months=list(range(7, 13)), figures={"output": 100, "formaldehyde": 200})
    assert "months 7, 8, 9, 10, 11, 12 of formaldehyde" in lacking(ledger.view())
    ledger.put("lab", months=list(range(7, 13)), figures={"formaldehyde_concentration": "50%"})
    found = row(ledger.assess(), "formaldehyde_use")
    assert (found["value"], found["display"]["value"]) == (0.7, "0.7")  # (40 + 100) / 200, at 46.66…%
    assert errors(ledger.attempt("a", months=[1], figures={"formaldehyde": 1, "formaldehyde_concentration": 0})) == {
        "/figures/formaldehyde_concentration": "zero"
    }


def test_a_heating_value_is_weighted_and_its_default_fills_no_month():
    gas = {"carrier": "天然气", "amount": "1000 m³"}
    first = span(1, 6, figures={"output": 5, "natural_gas": 1000, "natural_gas_heating_value": 8000}, energy=[gas])
    second = {"output": 5, "natural_gas": 3000}
    result = joined(CS2, first, span(7, 12, figures=second, energy=[gas]))
    assert [judged(result, name) for name in ("natural_gas_use", "energy_use")] == [(None, "missing")] * 2
    result = joined(CS2, first, span(7, 12, figures=second | {"natural_gas_heating_value": 9000}))
    assert row(result, "natural_gas_use")["value"] == pytest.approx(35e6 / 8500 / 10)


def test_monthly_concentrations_of_a_years_amount_cannot_be_weighted():
    labs = [span(first, first + 5, figures={"formaldehyde_concentration": 30 + first}) for first in (1, 7)]
    result = joined(BDO, ("erp", {"figures": {"output": 100, "formaldehyde": 100}}), *labs)
    assert judged(result, "formaldehyde_use") == (None, "missing")
    assert "weighted by its amount" in lacking(result)


@pytest.mark.parametrize(
    ("edition", "whole", "part", "name"),
    [
        (IRON, {"iron_sheet": 60}, {"ferrous_sulfate": 50}, "iron_use"),
        (BDO, {"wastewater": 100}, {"conforming_output": 10}, "wastewater_discharge"),
    ],
)
def test_nothing_stands_in_for_a_figure_that_lacks_months(edition, whole, part, name):
    result = joined(edition, ("erp", {"figures": {"output": 100} | whole}), span(1, 11, figures=part))
    assert judged(result, name) == (None, "missing")
    assert "month 12 of" in lacking(result)


def test_the_worst_sample_of_test_figures_counts_and_need_not_cover_the_year():
    metals = dict.fromkeys(("nickel", "chromium", "iron", "copper", "manganese"), 0.1)
    samples = span(1, 1, figures=metals | {"iron": 0.5}), span(2, 2, figures=metals | {"nickel": 0.3})
    assert row(joined(BDO, *samples), "heavy_metals")["value"] == 0.9


def test_a_month_is_posted_once(salt):
    salt.put("q1", months=[1, 2, 3], figures={"output": 5})
    reply = salt.attempt("mes", months=[3, 4], figures={"output": 5})
    assert errors(reply, 409) == {"/figures/output": "source_conflict"}
    assert "month 3" in reply.text and "q1" in reply.text
    salt.put("mes", months=[4], figures={"output": 5})
    assert salt.attempt("mes", months=[3], figures={"output": 5}).status_code == 409


@pytest.mark.parametrize(
    ("document", "path"),
    [
        ({"months": []}, "/months"),
        ({"months": [1, 1]}, "/months"),
        ({"months": [13]}, "/months/0"),
        ({"months": ["1"], "by_month": {"1": {}}}, "/months/0"),
        ({"by_month": {"0": {}}}, "/by_month/0"),
        ({"by_month": {"2": {"figures": {"output": -1}}}}, "/by_month/2/figures/output"),
        ({"months": [1], "figures": {"output": 1}, "by_month": {"1": {"figures": {"output": 1}}}}, "/figures/output"),
        ({"months": list(ALL), "figures": {"output": 0}}, "/figures/output"),
        ({"months": [1], "inventory": {"period": {"from": 2023, "to": 2025}}}, "/inventory/period"),
        ({"months": [1], "month_sums": {"inventory_output": [1]}}, "/month_sums"),
    ],
)
def test_bad_months_are_refused(salt, document, path):
    assert list(errors(salt.attempt("mes", **document))) == [path]
    assert list(faults({"standard": SALT[0], "edition": SALT[1], "year": 2025} | document)) == [path]


def test_total_energy_adds_up_but_does_not_mix_with_carriers(salt):
    salt.put("h1", months=[1, 2, 3, 4, 5, 6], energy=[{"carrier": "total", "amount": "1 tce"}])
    assert errors(salt.attempt("h2", months=[7], energy=[POWER]), 409) == {"/energy": "source_conflict"}
    salt.put("h2", months=[7, 8, 9, 10, 11], energy=[{"carrier": "综合能耗", "amount": "500 kgce"}])
    salt.put("shut", months=[12], energy=[{"carrier": "total", "amount": 0}])
    salt.put("erp", figures={"output": 30})
    assert judged(salt.assess(), "energy_use") == (50, "pass")


def test_a_carriers_month_from_two_sources_is_added_with_a_notice():
    result = joined(SALT, span(1, 12, energy=[POWER], figures={"output": 4000}), span(3, 3, energy=[POWER]))
    assert row(result, "energy_use")["value"] == 61.45
    assert ["for month 3" in each["message"]["en"] for each in notices(result, "carrier_twice")] == [True]


def test_one_grade_does_not_cover_for_another():
    low, high = ({"carrier": name, "amount": "100 GJ"} for name in ("低压蒸汽", "中压蒸汽"))
    result = joined(SALT, span(1, 9, energy=[low, high]), span(10, 12, energy=[low]))
    assert "months 10, 11, 12 of steam (中压蒸汽)" in lacking(result)
    assert not lacking(joined(SALT, span(1, 9, energy=[POWER]), span(10, 12, energy=[POWER | {"carrier": "外购电力"}])))


@pytest.mark.parametrize(
    ("last", "water", "status", "told"),
    [(12, 800, "pass", 0), (12, 830, "pass", 1), (12, 1200, "missing", 1), (9, 600, "pass", 0), (9, 800, "missing", 1)],
)
def test_months_beside_a_whole_year_are_a_second_statement(salt, last, water, status, told):
    salt.put("erp", figures={"output": 1000, "fresh_water": 800})
    salt.put("mes", months=list(range(1, last + 1)), figures={"fresh_water": water})
    result = salt.assess()
    assert (judged(result, "fresh_water_use"), len(notices(result, "months_differ"))) == ((0.8, status), told)
    salt.put("ehs", explanations={"fresh_water_use": "分表含外供邻厂的水，总表已扣除"})
    assert row(salt.assess(), "fresh_water_use")["status"] == "pass"


@pytest.mark.parametrize(("amount", "status"), [(100, "pass"), (140, "missing"), (40, "missing"), (20, "pass")])
def test_a_carriers_months_are_not_added_to_its_year(amount, status):
    year = ("erp", {"figures": {"output": 2000}, "energy": [POWER]})  # The limit is 130.2 万kWh.
    result = joined(SALT, year, span(1, 12, energy=[POWER | {"amount": f"{amount} 万kWh"}]))
    assert judged(result, "energy_use") == (61.45, status)
    assert not notices(result, "carrier_twice")


def test_ready_made_values_are_weighted_by_output_and_must_cover_the_year():
    first = span(1, 9, figures={"output": 300}, indicators={"fresh_water_use": 0.7})
    second = span(10, 12, figures={"output": 100}, indicators={"fresh_water_use": 1.1})
    assert judged(joined(SALT, first), "fresh_water_use") == (None, "missing")
    assert judged(joined(SALT, first, second), "fresh_water_use") == (0.8, "pass")
    alone = [(name, each | {"figures": None}) for name, each in (first, second)]
    assert judged(joined(SALT, *alone), "fresh_water_use") == (None, "missing")


def test_lines_that_skip_months_are_a_gap_and_too_few_months_give_no_result():
    dust = {"kind": "emission", "name": "颗粒物", "amount": "1 t"}
    year, first = ("erp", {"figures": {"output": 10}}), span(1, 9, inventory={"lines": [CO2, dust]})
    assert joined(SALT, year, first)["lca"] is None
    later = span(10, 12, inventory={"lines": [CO2]})

    def gaps(*sources):
        return [each["explained"] for each in joined(SALT, *sources)["lca"]["gaps"] if each.get("doubt") == "months"]

    assert gaps(year, first, later) == [False]
    assert gaps(year, first, later, ("ehs", {"explanations": {"months": "四季度干燥工序停用"}})) == [True]
    assert gaps(year, first, span(10, 12, figures={"output": 0})) == []


def test_a_base_year_or_pooled_year_that_lacks_months_is_not_taken_as_whole(salt):
    inventory = {"lines": [CO2]}
    salt.put("erp", figures={"output": 10, "fresh_water": 8}, energy=[POWER], inventory=inventory)
    salt.put("erp", 2024, figures={"output": 10, "wastewater": 5}, energy=[{"carrier": "蒸汽", "amount": "1 GJ"}])
    salt.put("a", 2024, months=[1, 2], figures={"fresh_water": 1}, energy=[POWER], inventory=inventory)
    names = ("fresh_water_use", "energy_use", "wastewater_discharge")
    result = salt.assess()
    assert [row(result, name)["base_value"] for name in names] == [None, None, 0.5]
    reply = salt.service.post("/products/p/years/2025/assess", json={"inventory_years": 2})
    assert errors(reply) == {"/years/2024/inventory": "months_missing"}
    salt.put("b", 2024, months=list(range(3, 13)), inventory=inventory)
    salt.put("erp", 2024, figures={"output": 10}, explanations={"electricity": "另行统计，不在清单内"})
    salt.put("ehs", explanations={"electricity": "另行统计，不在清单内"})
    assert [each["total"] for each in salt.assess(inventory_years=2)["lca"]["flows"]] == [pytest.approx(1500)]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("mes-01", "mes-02"),
        ("2025-03", "2025-04"),
        ("erp202511", "erp202512"),
        ("mes_2501", "mes_2502"),
        ("2025-01-31", "2025-02-28"),
        ("3月", "10月"),
        ("２０２５年１月份", "２０２５年２月份"),
        ("一月台账", "十一月台账"),
        ("Q1", "q2"),
        ("2025Q1", "2025Q4"),
        ("一季度", "第2季度"),
        ("Jan", "February"),
        ("mesMar", "mesSept"),
        ("上半年", "7-9月"),
        ("line2-01", "line2-02"),
    ],
)
def test_sources_named_like_months_withhold_the_pass(first, second):
    month = {"figures": {"fresh_water": 3000}, "energy": [POWER]}
    result = joined(SALT, ("plant", {"figures": {"output": 5000, "wastewater": 3000}}), (first, month), (second, month))
    statuses = [row(result, name)["status"] for name in ("fresh_water_use", "energy_use", "wastewater_discharge")]
    assert statuses == ["missing", "missing", "pass"]
    assert all('"months": [3]' in each["message"]["en"] for each in notices(result, "pass_withheld"))


@pytest.mark.parametrize("name", ["erp", "summary", "line-1", "2号炉", "车间3", "boiler_02", "mes-13", "2025"])
def test_other_names_are_no_months(name):
    assert in_name(name, 2025) is None


def test_a_withheld_pass_is_stored_and_an_explanation_lifts_it(salt):
    salt.put("erp", figures={"output": 10000})
    for quarter in range(1, 5):
        salt.put(f"mes-q{quarter}", figures={"fresh_water": 3000}, energy=[POWER])
    result = salt.assess()
    assert (judged(result, "fresh_water_use"), judged(result, "energy_use")) == ((0.3, "missing"), (49.16, "pass"))
    salt.put("ehs", explanations={"fresh_water_use": "每个季度的来源都重复全年的总表读数"})
    assert judged(salt.assess(), "fresh_water_use") == (0.3, "pass")


def test_september_shows_what_the_rest_of_the_year_must_average(salt):
    salt.monthly(range(1, 10), figures={"output": 1000, "fresh_water": 900, "reused_water": 8100})
    salt.put("oct", months=[10], figures={"output": 5000})
    salt.put("q1", months=[1, 2, 3], energy=[POWER], figures={"wastewater": 12000})
    salt.put("lab", months=[2], indicators={"arsenic": 1})
    rows = by_id(salt.view()["to_date"])
    fields = ("months", "value", "on_track", "remaining_average", "reachable")
    assert [rows["fresh_water_use"][each] for each in fields] == [list(range(1, 10)), 0.9, False, 0.66, True]
    assert [rows["water_reuse_rate"][each] for each in fields[1:]] == [90, False, 110, False]
    assert [rows["wastewater_discharge"][each] for each in fields[:3]] == [[1, 2, 3], 4, False]
    assert rows["wastewater_discharge"]["reachable"] is False
    assert rows["energy_use"]["points"] == [{"month": 3, "value": pytest.approx(122900 / 3000)}]
    assert [rows["arsenic"][each] for each in fields] == [[2], 1, True, None, None]
    assert rows["sodium_nitrate_use"]["value"] is None
    page = salt.service.get("/ui/products/p?lang=en").text
    assert "Months 10–12 must average ≤ 0.66 t/t" in page
    assert page.count('r="3"') == 9 + 9 + 1 + 1


def test_a_request_may_have_months_without_the_ledger():
    whole = example(*SALT)
    assert judge(whole | {"months": list(ALL)})["verdict"] == "green"
    assert judge(whole | {"months": [1, 2]})["verdict"] == "incomplete"


def test_sources_that_agree_correct_a_figure_in_turn(salt):
    salt.put("erp", figures={"output": 100, "fresh_water": 80})
    salt.put("mes", figures={"output": 100})
    salt.put("mes", figures={"output": 90})
    assert (salt.view()["verdict"], [each["path"] for each in salt.view()["errors"]]) == (None, ["/figures/output"])
    assert salt.service.post("/products/p/years/2025/assess").status_code == 409
    salt.put("lab", indicators={"arsenic": 1})
    assert salt.attempt("third", figures={"output": 95}).status_code == 409
    assert errors(salt.attempt("mes", figures={"output": 90, "fresh_water": 70}), 409) == {
        "/figures/fresh_water": "source_conflict"
    }
    reply = salt.attempt("mes", figures={"output": 90})
    assert [each["code"] for each in reply.json()["notices"]] == ["correction_pending"]
    salt.put("erp", figures={"output": 90, "fresh_water": 80})
    assert judged(salt.assess(), "fresh_water_use") == (80 / 90, "fail")


def test_history_says_when_the_last_assessment_is_older_than_the_figures(salt):
    def outdated():
        return salt.service.get("/products/p/history").json()["years"][-1].get("outdated")

    salt.put("erp", figures={"output": 1})
    assert not outdated()
    for change in (
        lambda: salt.put("erp", figures={"output": 2}),
        lambda: salt.put("erp", 2024, figures={"output": 2}),
        lambda: salt.service.delete("/products/p/years/2024/sources/erp"),
    ):
        salt.service.post("/products/p/years/2025/assess")
        salt.put("erp", 2020, figures={"output": 3})
        assert not outdated()
        change()
        assert outdated()
    assert "Figures changed since" in salt.service.get("/ui/products/p?lang=en").text
