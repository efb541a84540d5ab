"""`python -m tests.contract.release` records what a release promises: its API, its names and its database."""

import argparse
import hashlib
import json
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from alembic.script import ScriptDirectory

from app import cli
from app.store.migrate import alembic_config
from tests.contract.support import YEAR, document, populate
from tests.support import ROOT, bearer, catalogue, in_process

RELEASED = Path(__file__).parent / "released"
DATABASES = ROOT / "tests/store/released"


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


def write_database(target):
    """Write a database with a record of every kind and, beside it, what its routes answer."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "released.db"
        with in_process(f"sqlite:///{file}") as client:
            client.headers.update(bearer(client, "acme"))
            ids = populate(client)

            def get(url):
                return client.get(url).raise_for_status()

            stored = [
                f"/assessments/{ids[name]}{part}" for name in ("assessment", "drawn") for part in ("", "/request")
            ]
            fixed = [*stored, f"/attachments/{ids['attachment']}", f"{YEAR}/sources/erp", f"{YEAR}/sources/lab"]
            growing = ["/assessments", "/attachments", "/products/CS2", f"{YEAR}/revisions", "/datasets/lime"]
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
    parser.add_argument("--force", action="store_true", help="replace the database of the current migration too")
    force = parser.parse_args(argv).force
    _write(RELEASED / "openapi.json", stripped(document()), depth=3)
    _write(RELEASED / "names.json", names(), depth=1)
    print(f"Wrote {RELEASED}")
    target = DATABASES / f"{ScriptDirectory.from_config(alembic_config()).get_current_head()}.sqlite"
    if target.exists() and not force:
        print(f"Kept {target}: --force replaces it")
    else:
        write_database(target)
        print(f"Wrote {target}")


if __name__ == "__main__":
    main()
