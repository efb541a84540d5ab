"""Files made from each release's templates: its example and, of the first, a blank one typed into. Do not make them anew."""

from pathlib import Path

import pytest

from tests.intake.support import assess, expected
from tests.support import row

FILES = Path(__file__).parent / "released"


@pytest.mark.parametrize("name", ["filled.xlsx", "filled.csv", "filled-0.2.0.xlsx", "filled-0.2.0.csv"])
def test_the_example_is_still_green(name):
    result, today = assess((FILES / name).read_bytes()), expected(("molten-salt", "2021"))
    assert result["verdict"] == "green"
    assert [each["value"] for each in result["indicators"]] == [each["value"] for each in today["indicators"]]


@pytest.mark.parametrize(("name", "unread"), [("typed.xlsx", ["E4"]), ("typed.csv", [])])
def test_a_blank_template_that_was_typed_into_still_reads(name, unread):
    result = assess((FILES / name).read_bytes())
    assert row(result, "fresh_water_use")["value"] == 36000 / 30000
    assert any("rail" in each["id"] for each in result["lca"]["datasets"])
    assert [each["cell"] for each in result["notices"] if each["code"] == "not_read"] == unread
