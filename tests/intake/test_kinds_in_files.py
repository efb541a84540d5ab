"""An invented edition, with grades, ranges and advisory rows, in templates and exports."""

from tests.editions.test_kinds import api, folder, posted  # noqa: F401
from tests.intake.support import RESULTS, at, csv_rows, opened

TEMPLATE = "/standards/test-paint/2030/template"


def test_a_template_words_limits_as_the_pages_do(api):  # noqa: F811
    sheet = opened(api.get(TEMPLATE).content)[RESULTS]
    assert [at(sheet, name, "D").value for name in ("finish", "ph", "odour")] == [
        "A 或更优\nA or better",
        "6–9",
        "≤ 1（鼓励性）\n≤ 1 (Advisory)",
    ]
    guidance = next(row[-1] for row in csv_rows(api.get(f"{TEMPLATE}?format=csv").content) if row[1] == "odour")
    assert "(Advisory)" in guidance


def test_an_export_gives_a_grade_and_not_its_rank(api):  # noqa: F811
    request = posted(ph=5.5, finish="B") | {"base_period": {"year": 2029, "indicators": {"finish": "C"}}}
    stored = api.post("/assess", json=request).json()
    sheet = opened(api.get(f"/assessments/{stored['id']}/export?lang=en").content)["Indicators"]
    shown = {name: [at(sheet, name, column).value for column in "CDEFI"] for name in ("finish", "ph", "strength")}
    assert shown == {
        "finish": [None, None, "A or better", "B", "C"],
        "ph": [None, None, "6–9", 5.5, None],
        "strength": ["MPa", "≥", 5, 6, None],
    }
    assert at(sheet, "finish", "L").value == "The grade must be A or better."
