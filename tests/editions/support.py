"""An edition of one row, x, over a few figures, and requests for it."""

import yaml

from tests.support import ROOT

BASE = yaml.load((ROOT / "tests/editions/extra/test-paint-2030.yaml").read_text("utf-8"), yaml.BaseLoader)
WORDS = {"zh": "某项", "en": "Something"}
UNITS = {"a": "t", "b": "t", "grams": "g", "share": "%", "water": "m³", "power": "万kWh", "cod": "mg/L", "hours": "1"}
REMOVAL = {"unit": "%", "direction": ">=", "limit": "90", "formula": "(inlet - found) / inlet * 100"}


def written(folder, figures=(), top=None, **indicator):
    kept = {key: BASE[key] for key in BASE.keys() - {"variants", "rulings", "declarations"}}
    figures = [{"name": WORDS, "includes": WORDS} | each for each in figures]
    figures += [{"id": name, "name": WORDS, "unit": unit, "includes": WORDS} for name, unit in UNITS.items()]
    own = {"id": "x", "name": WORDS, "group": "environment", "clause": "5.2", "method": WORDS, "stage": WORDS}
    own |= {"direction": "<=", "limit": "1"} | indicator
    tested = {"name": WORDS, "unit": "mg/L", "includes": WORDS, "test_result": True}
    figures += [{"id": name, **tested} for name in ("found", "inlet")]
    output = next(each for each in BASE["figures"] if each["id"] == "output")
    kept |= {"figures": [output, *figures], "indicators": [{key: each for key, each in own.items() if each}]}
    kept |= top or {}
    (path := folder / f"{kept['edition']}-edition.yaml").write_text(yaml.safe_dump(kept, allow_unicode=True), "utf-8")
    return path


def posted(**more):
    return {"standard": BASE["standard"], "edition": "2030", "year": 2030, **more}
