"""The released Python surface keeps its names and calls."""

import functools
import importlib
import inspect
import json

import pytest

from tests.contract.release import RELEASED

# Name → its parameters, with = after an optional one; null for a constant or a type, which need only be there.
SURFACE = json.loads((RELEASED / "python.json").read_text("utf-8"))


@pytest.mark.parametrize("name", SURFACE)
def test_a_released_call_still_works(name):
    module, *path = name.split(".")
    found = functools.reduce(getattr, path, importlib.import_module(f"app.{module}"))
    if (then := SURFACE[name]) is None:
        return
    now = [each.name + "=" * (each.default is not each.empty) for each in inspect.signature(found).parameters.values()]
    assert all(new in (old, f"{old}=") for old, new in zip(then, now[: len(then)], strict=True))
    assert all(each.endswith("=") for each in now[len(then) :])
