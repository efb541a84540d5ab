"""`python -m tests.contract.release` records what a release promises: its API, its names, its Python surface and its database."""

import argparse
import ast
import hashlib
import importlib
import inspect
import json
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from alembic.script import ScriptDirectory
from typing_extensions import is_typeddict

from app import __version__, cli
from app.store.migrate import alembic_config
from tests.contract.support import YEAR, document, populate
from tests.support import ROOT, bearer, catalogue, example, in_process, request

RELEASED = Path(__file__).parent / "released"
"""0.1.0 stands in it, and each later version in a folder of its own."""
SURFACE = ("main", "testing", "cli", "engine", "errors", "limits")
DATABASES = ROOT / "tests/store/released"
SALT_YEAR = "/products/SALT/years/2025"


def recorded(name):
    """A file of each release, by its version."""
    return {
        "0.1.0" if path.parent == RELEASED else path.parent.name: json.loads(path.read_text("utf-8"))
        for path in sorted(RELEASED.rglob(name))
    }


def stripped(node, keys_are_names=False):
    """The document without its examples and prose."""
    if isinstance(node, list):
        return [stripped(each) for each in node]
    if not isinstance(node, dict):
        return node
    return {
        key: value if key == "default" else stripped(value, not keys_are_names and key == "properties")
        for key, value in node.items()
        if keys_are_names or key not in ("example", "examples", "description", "summary", "title")
    }


def names():
    """The ids and command-line words that callers write into their programs, by group."""
    installed = catalogue()
    found = {
        "editions": [" ".join(key) for key in installed.editions],
        "data sets": sorted(installed.datasets.documents),
        "carriers": [each.id for each in installed.reference.carriers.values()],
        "flows": [each.id for each in installed.reference.flows.values()],
    }
    for key, edition in installed.editions.items():
        spec = edition.spec
        groups = {
            "variants": spec.variants,
            **{f"variant {each.id}": each.options for each in spec.variants},
            "figures": spec.figures,
            "indicators": spec.indicators,
            "clauses": spec.requirements,
            "stages": spec.life_cycle.stages,
            "categories": spec.life_cycle.categories,
        }
        found |= {" ".join((*key, group)): [each.id for each in members] for group, members in groups.items()}
    return found | dict(_commands(cli._parser(), "greendesign"))


def _commands(parser, command):
    words, positionals, required = [], [], []
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            words += action.choices
            for name, child in action.choices.items():
                yield from _commands(child, f"{command} {name}")
        elif not isinstance(action, argparse._HelpAction):
            own = action.option_strings or [action.metavar or action.dest]
            (words if action.option_strings else positionals).extend(own)
            words += [f"{own[-1]}={choice}" for choice in action.choices or ()]
            required += own[-1:] if action.required else []
    yield from {command: words, f"{command} positionals": positionals, f"{command} required": required}.items()


def parameters(function):
    """With = after an optional one."""
    return [
        each.name + "=" * (each.default is not each.empty) for each in inspect.signature(function).parameters.values()
    ]


def python_surface():
    """Each public name that the modules define, with its parameters; None for what need only be there."""
    found = {}
    for short in SURFACE:
        module = importlib.import_module(f"app.{short}")
        for node in ast.parse(inspect.getsource(module)).body:
            if isinstance(node, ast.Assign):
                found |= {f"{short}.{each.id}": None for each in ast.walk(node) if _is_assigned(each)}
            elif isinstance(node, ast.FunctionDef | ast.ClassDef):
                thing = getattr(module, node.name)
                found[f"{short}.{node.name}"] = None if is_typeddict(thing) else parameters(thing)
                for each in node.body if isinstance(node, ast.ClassDef) else ():
                    if isinstance(each, ast.FunctionDef):
                        found[f"{short}.{node.name}.{each.name}"] = parameters(getattr(thing, each.name))
    return {name: each for name, each in found.items() if "._" not in name}


def _is_assigned(node):
    return isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)


def _add_later_kinds(client):
    """A withdrawn assessment, an archived product, and a year by the month with derived lines. Gives the new assessments."""

    def send(method, url, **content):
        return client.request(method, url, **content).raise_for_status()

    withdrawn = send("POST", "/assess", json=request()).headers["location"]
    send("POST", f"{withdrawn}/withdraw", json={"reason": "产量误填为上一年的数"})
    salt = example("molten-salt", "2021")
    product = {name: salt[name] for name in ("standard", "edition", "variant") if name in salt}
    send("PUT", "/products/SALT", json=product | {"name": "熔盐"})
    for half, months in (("first", [1, 2, 3, 4, 5, 6]), ("second", [7, 8, 9, 10, 11, 12])):
        amounts = {"figures": {"output": 15000}, "energy": [{"carrier": "电力", "amount": "132 万kWh"}]}
        send("PUT", f"{SALT_YEAR}/sources/{half}", json=amounts | {"months": months})
    send("PUT", f"{SALT_YEAR}/sources/study", json={"inventory": {"from_figures": True, "default_datasets": True}})
    monthly = send("POST", f"{SALT_YEAR}/assess", json={}).headers["location"]
    send("POST", "/products/SALT/archive")
    return [withdrawn, monthly, send("POST", "/assess", json=salt).headers["location"]]


def write_database(target):
    """Write a database with a record of every kind and, beside it, what its routes answer."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "released.db"
        with in_process(f"sqlite:///{file}") as client:
            client.headers.update(bearer(client, "acme"))
            later, ids = _add_later_kinds(client), populate(client)

            def get(url):
                return client.get(url).raise_for_status()

            assessments = [*later, *(f"/assessments/{ids[name]}" for name in ("assessment", "drawn"))]
            stored = [url + part for url in assessments for part in ("", "/request")]
            sources = [f"{YEAR}/sources/erp", f"{YEAR}/sources/lab", f"{SALT_YEAR}/sources/first"]
            fixed = [*stored, f"/attachments/{ids['attachment']}", *sources]
            growing = [
                "/assessments",
                "/attachments",
                "/products/CS2",
                "/products/SALT",
                f"{YEAR}/revisions",
                "/datasets/lime",
            ]
            then = {
                "key": client.headers["authorization"].split()[1],
                "sha256": {url: hashlib.sha256(get(url).content).hexdigest() for url in fixed},
                "replies": {url: get(url).json() for url in (*growing, f"/datasets/{ids['imported']}")},
                "gone": [f"{YEAR}/sources/withdrawn"],
                "retry": ids["retry"] | {"id": ids["assessment"]},
            }
        target.unlink(missing_ok=True)
        with closing(sqlite3.connect(file, isolation_level=None)) as database:
            database.execute("PRAGMA journal_mode = DELETE")
            database.execute("PRAGMA page_size = 1024")
            database.execute("VACUUM INTO ?", (str(target),))
    _write(target.with_suffix(".json"), then, depth=2)


def _lines(value, depth, indent=""):
    """JSON with one member a line down to `depth`: small, and still readable in a diff."""
    if not (depth and value and isinstance(value, dict)):
        return json.dumps(value, ensure_ascii=False)
    inner = f"{indent}  "
    members = (f"{inner}{_lines(key, 0)}: {_lines(each, depth - 1, inner)}" for key, each in value.items())
    return "{\n" + ",\n".join(members) + f"\n{indent}}}"


def _write(path, value, depth):
    path.write_text(_lines(value, depth) + "\n", "utf-8")


def main(argv=None):
    parser = argparse.ArgumentParser(prog="python -m tests.contract.release", description=__doc__)
    parser.add_argument("--force", action="store_true", help="replace the records of this version and this migration")
    force, folder = parser.parse_args(argv).force, RELEASED / __version__
    if folder.exists() and not force:
        print(f"Kept {folder}: raise the version for a new release")
    else:
        folder.mkdir(exist_ok=True)
        _write(folder / "openapi.json", stripped(document()), depth=3)
        _write(folder / "names.json", names(), depth=1)
        _write(folder / "python.json", python_surface(), depth=1)
        print(f"Wrote {folder}")
    target = DATABASES / f"{ScriptDirectory.from_config(alembic_config()).get_current_head()}.sqlite"
    if target.exists() and not force:
        print(f"Kept {target}")
    else:
        write_database(target)
        print(f"Wrote {target}")


if __name__ == "__main__":
    main()
