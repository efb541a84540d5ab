"""Every code that the service can give is documented, and no other."""

import ast
import re

from tests.support import ROOT

# The function or method, and which of its arguments is the code.
GIVERS = {
    "remark": 0,
    "BadValue": 0,
    "add": 0,
    "of": 0,
    "unknown": 0,
    "Want": 0,
    "Note": 0,
    "_need": 0,
    "_notice": 1,
    "_note_twice": 0,
    "of_year": 1,
    "_tell": 1,
    "differs": 0,
    "about": 1,
    "about_row": 1,
}


def codes_in_source():
    for path in (ROOT / "app").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and len(node.args) > 2:
                place = GIVERS.get(getattr(node.func, "id", None) or getattr(node.func, "attr", None))
                if place is not None and isinstance(node.args[place], ast.Constant) and node.args[place].value:
                    yield node.args[place].value


def test_the_documented_codes_are_the_ones_in_use():
    rows = re.findall(r"^\| (`[^|]+)\|", (ROOT / "docs/codes.md").read_text("utf-8"), re.MULTILINE)
    assert set(re.findall(r"`(\w+)`", " ".join(rows))) == {*codes_in_source(), "past_limit", "gap"}
