"""The released Python surface keeps its names and calls."""

import functools
import importlib

import pytest

from tests.contract.release import parameters, python_surface, recorded

SURFACES = recorded("python.json")


@pytest.mark.parametrize(("version", "name"), [(version, name) for version in SURFACES for name in SURFACES[version]])
def test_a_released_call_still_works(version, name):
    module, *path = name.split(".")
    found = functools.reduce(getattr, path, importlib.import_module(f"app.{module}"))
    if (then := SURFACES[version][name]) is None:
        return
    now = parameters(found)
    assert all(new in (old, f"{old}=") for old, new in zip(then, now[: len(then)], strict=True))
    assert all(each.endswith("=") for each in now[len(then) :])


def test_a_new_record_would_hold_every_released_name():
    assert set(SURFACES["0.1.0"]) <= set(python_surface())
