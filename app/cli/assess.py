"""`greendesign assess`: a dry run with no server."""

import sys
from argparse import Namespace

from app import engine, limits
from app.cli.files import read_file
from app.cli.result_text import result_lines
from app.documents import jsonio
from app.editions.catalogue import Catalogue
from app.errors import Refusal
from app.intake import files
from app.schemas.problem import problem
from app.settings import Settings

_EXIT = {"green": 0, "not_green": 1, "incomplete": 3}


def assess(arguments: Namespace) -> int:
    catalogue = Catalogue(Settings.from_environment().standards_dir)
    content = b""
    try:
        content = read_file(arguments.file, limits.UPLOAD_BYTES)
        intake = files.read_file(content, catalogue)
        with intake.locating():
            judged = engine.assess(intake.document, catalogue, faults=intake.faults)
        judged.result["notices"] += intake.notices
        if arguments.report:
            from app.cli.report import write_report

            write_report(judged, arguments.report, arguments.attach, arguments.lang)
    except Refusal as refusal:
        if arguments.json:
            _print_json(problem(refusal))
        if files.is_json(content):
            raise
        raise type(refusal)({**error, "path": ""} for error in refusal.errors) from None  # Each names its cell.
    if arguments.json:
        _print_json(judged.result)
    else:
        print("\n".join(result_lines(judged.result, judged.edition, arguments.lang, judged.request)))
    return _EXIT[judged.result["verdict"]]


def _print_json(content: object) -> None:
    sys.stdout.buffer.write(jsonio.dumps(content, indent=True) + b"\n")
