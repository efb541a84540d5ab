"""Some months beside a whole year's amount, and months that cannot be weighted. The plant makes 30,000 t."""

import pytest

from tests.ledger.test_months import Ledger
from tests.support import example, notices, row


@pytest.fixture
def ledger(client):
    return Ledger(client)


def put_the_year(ledger, without=None):
    whole = example("molten-salt", "2021")
    ledger.put("erp", figures=whole["figures"] | ({without: None} if without else {}), energy=whole["energy"])


@pytest.mark.parametrize(("water", "status"), [(20900, "missing"), (15800, "pass")])
def test_months_that_leave_the_rest_of_the_year_almost_nothing_are_a_statement(ledger, water, status):
    put_the_year(ledger)  # 21,600 t of water
    ledger.put("mes", months=list(range(1, 12)), figures={"output": 22000, "fresh_water": water})
    assert row(ledger.assess(), "fresh_water_use")["status"] == status


@pytest.mark.parametrize("last", [11, 12])
def test_another_meter_is_doubted_however_many_months_it_has(ledger, last):
    put_the_year(ledger)
    steam = {"carrier": "蒸汽", "amount": "7250 t", "heating_value": "2760 kJ/kg"}
    ledger.put("mes", months=list(range(1, last + 1)), energy=[steam])
    assert row(ledger.assess(), "energy_use")["status"] == "missing"


def test_unweighted_months_on_both_sides_of_the_limit_decide_nothing(ledger):
    put_the_year(ledger, without="fresh_water")
    ledger.put("a", months=[1], indicators={"fresh_water_use": 0.9})
    ledger.put("b", months=list(range(2, 13)), indicators={"fresh_water_use": 0.7})
    result = ledger.assess()
    assert row(result, "fresh_water_use")["status"] == "missing" and notices(result, "months_unweighted")


@pytest.mark.parametrize(("name", "told"), [("1-9月", True), ("mes-2025-Q1", True), ("line-1", False)])
def test_one_source_named_for_part_of_a_year_gets_a_notice(ledger, name, told):
    put_the_year(ledger, without="fresh_water")
    ledger.put(name, figures={"fresh_water": 3000})
    assert bool(notices(ledger.assess(), "month_in_name")) == told
