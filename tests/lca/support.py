import json

import pytest

from app import engine
from app.documents import jsonio
from app.errors import Refusal
from tests.support import by_id, catalogue


def line(kind, name, amount, **more):
    return {"kind": kind, "name": name, "amount": amount, **more}


def impacts(*lines, standard="carbon-disulfide", explanations=None, **inventory):
    """The results of an inventory for 1,000 t of product, unless it says otherwise."""
    posted = {
        "standard": standard,
        "edition": "2020" if standard == "carbon-disulfide" else "2021",
        "inventory": {"output": 1000, "lines": list(lines)} | inventory,
        "explanations": explanations,
    }
    return engine.impacts(jsonio.loads(json.dumps(posted)), catalogue())


def refused(*lines, **more):
    """Path, less `/inventory`, → code."""
    with pytest.raises(Refusal) as refusal:
        impacts(*lines, **more)
    return {error["path"].removeprefix("/inventory"): error["code"] for error in refusal.value.errors}


def climate(result):
    return by_id(result["impacts"])["climate_change"]


def gaps(lca):
    return {gap["path"]: gap["explained"] for gap in lca["gaps"]}
