"""`greendesign assess`: a dry run with no server."""

import sys
from argparse import Namespace
from pathlib import Path

from app import engine, jsonio, limits
from app.cli.table import result_lines
from app.editions.catalogue import Catalogue
from app.errors import Refusal, too_many_bytes
from app.schemas.problem import problem
from app.settings import Settings

_EXIT = {"green": 0, "not_green": 1, "incomplete": 3}


def assess(arguments: Namespace) -> int:
    catalogue = Catalogue(Settings.from_environment().standards_dir)
    try:
        judged = engine.assess(
            jsonio.loads(jsonio.to_text(_read(arguments.file, limits.JSON_BYTES), guess=True)), catalogue
        )
    except Refusal as refusal:
        if arguments.json:
            _print_json(problem(refusal))
        raise
    if arguments.json:
        _print_json(judged.result)
    else:
        print("\n".join(result_lines(judged.result, judged.edition, arguments.lang)))
    return _EXIT[judged.result["verdict"]]


def _read(path: Path, most: int) -> bytes:
    with sys.stdin.buffer if str(path) == "-" else path.open("rb") as file:
        data = file.read(most + 1)
    if len(data) > most:
        raise too_many_bytes(most)
    return data


def _print_json(content: object) -> None:
    sys.stdout.buffer.write(jsonio.dumps(content, indent=True) + b"\n")
