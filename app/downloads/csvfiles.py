"""CSV, written so that Excel neither garbles nor runs it."""

import csv
import io
from collections.abc import Iterable, Sequence

from app.intake.csvfiles import UNSAFE


def write_csv(rows: Iterable[Sequence[object]]) -> bytes:
    buffer = io.StringIO()
    csv.writer(buffer).writerows(
        [f"'{cell}" if isinstance(cell, str) and UNSAFE.match(cell) else cell for cell in row] for row in rows
    )
    return buffer.getvalue().encode("utf-8-sig")  # Without the mark, Chinese Excel reads it as GBK.
