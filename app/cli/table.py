"""Lines and tables that are safe to print in a terminal."""

from collections.abc import Iterator, Sequence

from wcwidth import wcswidth


def printable(words: str) -> str:
    return "".join(character if character.isprintable() else " " for character in words)


def aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """A header, a rule and the rows, in columns that line up although a Chinese character is two cells wide."""
    rows = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(wcswidth, column)) for column in zip(*rows, strict=True)]
    for row in (rows[0], ["-" * width for width in widths], *rows[1:]):
        yield "  ".join(cell + " " * (width - wcswidth(cell)) for cell, width in zip(row, widths, strict=True)).rstrip()
