"""CSV, read as spreadsheets and ERP systems write it."""

import csv
import io
import re
from collections.abc import Callable
from itertools import islice

from app import limits
from app.errors import Unreadable
from app.intake.cells import Cell, Sheet, address, error_in, too_many_cells
from app.language.bilingual import Text, text

# What Excel would take for a formula, or would change: digits that it rounds or strips of zeros, and "1-2" as a date.
UNSAFE = re.compile(r"\s*[=+\-@＝＋－＠]|(?:0[0-9]+|[0-9]{12,}|[0-9]{1,2}[-/][0-9]{1,2})$")
_COMMA = re.compile(r"[0-9]{1,3},[0-9]{3}(?![0-9,.])")
# GBK has no raised characters, and a spreadsheet saves each as "?". Only a unit's cubic metre can be restored.
_LOST_CUBE = re.compile(r"(?<![A-Za-z])([Nn]?m)\?(?=$|[/;；、)）\n])")
_LOST_POWER = re.compile(r"(?:^|[×xX*])\s?10\?|[·.]\s?[A-Za-z]{1,3}\?")


def read_csv(source: str, is_header: Callable[[list[str]], bool], is_row: Callable[[list[str]], bool]) -> Sheet:
    """The delimiter is the one with which some early row is a header. `is_row` tells a row from a line of prose."""
    source = source.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\x00")
    delimiter = delimiter_of(source, is_header) or ","
    reader = csv.reader(io.StringIO(source), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows, count, width, index, line = [], 0, None, -1, 0
    lines = source.split("\n", limits.CELLS) if '"' in source else []
    try:
        for index, fields in enumerate(reader):
            first, line = line, reader.line_num
            count += (len(fields) or 1) + line - first - 1
            if count > limits.CELLS:
                raise too_many_cells(limits.CELLS)
            if width and line - first > 1 and _swallows(lines[first:line], delimiter, width, is_row):
                raise Unreadable.of(
                    "bad_file",
                    "/file",
                    f"CSV 第 {index + 1} 行的引号到后面的行才闭合，其间各行会被当成一个值。请删除多余的引号。",
                    f"A quote in row {index + 1} of the CSV is closed only in a later row, which would make the rows between one value. Remove the stray quotes.",
                )
            if width is None and index < limits.TITLE_ROWS and is_header(fields):
                width = len(fields)
            spilled = width is not None and any(each.strip() for each in fields[width:])
            if row := {
                column: _cell(index, column, words, delimiter, spilled=spilled)
                for column, field in enumerate(fields)
                if (words := field.strip())
            }:
                rows.append(row)
    except csv.Error:
        row_number = index + 2
        raise Unreadable.of(
            "bad_file",
            "/file",
            f"CSV 第 {row_number} 行的引号不成对，或内容过长。请检查该行。",
            f"Row {row_number} of the CSV has an unmatched quote or an overlong field. Check it.",
        ) from None
    return Sheet("", rows)


def delimiter_of(source: str, is_header: Callable[[list[str]], bool]) -> str | None:
    return next((each for each in ",;\t|" if _has_header(source, each, is_header)), None)


def _swallows(lines: list[str], delimiter: str, width: int, is_row: Callable[[list[str]], bool]) -> bool:
    """Whether the lines of one record are rows, joined by two stray quotes, and not a value with line breaks."""
    first, *others = (line.split(delimiter) for line in lines)
    return any(is_row(fields) or 2 < width == len(fields) <= len(first) for fields in others)


def _has_header(source: str, delimiter: str, is_header: Callable[[list[str]], bool]) -> bool:
    rows = csv.reader(io.StringIO(source[:100_000], None), delimiter=delimiter, skipinitialspace=True)
    try:
        return any(map(is_header, islice(rows, limits.TITLE_ROWS)))
    except csv.Error:
        return False


def _cell(row: int, column: int, words: str, delimiter: str, *, spilled: bool) -> Cell:
    problem: Text | None = error_in(words)
    if spilled:
        problem = text(
            "此行的列数多于表头，各列可能已错位。含分隔符的内容请加双引号。",
            "This row has more columns than the header, so they may have shifted. Put a value that holds the delimiter in double quotes.",
        )
    elif delimiter == ";" and _COMMA.fullmatch(words.partition(" ")[0]):
        problem = text(
            "在分号分隔的文件中，逗号可能是小数点，也可能是千位符。请去掉千位符，小数点用“.”。",
            "In a file with semicolons, this comma could be a decimal or a thousands mark. Use a point for decimals and no thousands mark.",
        )
    elif words.startswith("'") and UNSAFE.match(words, 1):
        words = words[1:]
    elif "?" in words and len(words) <= limits.QUANTITY_LENGTH and _LOST_POWER.search(words) and "://" not in words:
        problem = text(
            "“?”处原为上标，以 GBK 编码保存时丢失。请改写（如 1.8E-3、mg/m3），或另存为“CSV UTF-8”。",
            "The ? was a raised character, lost when the file was saved in the GBK encoding. Retype it, as in 1.8E-3 or mg/m3, or save as CSV UTF-8.",
        )
    elif "m?" in words:
        words = _LOST_CUBE.sub(r"\1³", words)
    return Cell("", address(row, column), words, problem)
