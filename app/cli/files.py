"""Reads the files that commands are given."""

import sys
from pathlib import Path

from app.errors import too_many_bytes


def read_file(path: Path, most: int) -> bytes:
    """`-` is standard input."""
    with sys.stdin.buffer if str(path) == "-" else path.open("rb") as file:
        data = file.read(most + 1)
    if len(data) > most:
        raise too_many_bytes(most)
    return data
