"""One row of a table, and faults that name a cell."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from app.errors import BadValue, Remark, remark
from app.intake.cells import Cell
from app.language.bilingual import quoted
from app.language.spelling import nearest
from app.layout.model import Table


class Record(NamedTuple):
    """One row of a table, by column key."""

    table: Table
    cells: dict[str, Cell]


def about(cell: Cell, code: str, path: str, zh: str, en: str) -> Remark:
    """A fault or notice that names its cell."""
    if not cell.address:
        return remark(code, path, zh, en)
    return {
        **remark(code, path, f"单元格 {cell.place}：{zh}", f"Cell {cell.place}: {en}"),
        "sheet": cell.sheet,
        "cell": cell.address,
    }


def at_cell(cell: Cell, entry: Remark) -> Remark:
    return about(cell, entry["code"], entry["path"], entry["message"]["zh"], entry["message"]["en"])


def bad_value(cell: Cell, error: BadValue, path: str = "/file") -> Remark:
    return about(cell, error.code, path, error.message["zh"], error.message["en"])


def unknown(cell: Cell, path: str, known: Iterable[str]) -> Remark:
    near, name = ", ".join(nearest(str(cell.value), known)), quoted(cell.value)
    return about(
        cell,
        "unknown_label",
        path,
        f"无法识别 {name}。" + (f"最接近的是：{near}。" if near else "请删除或更正。"),
        f"{name} is not recognised. " + (f"The nearest: {near}." if near else "Remove or correct it."),
    )


def twice(cell: Cell, first: Cell, path: str) -> Remark:
    here, there = quoted(cell.value), quoted(first.value)
    return about(
        cell,
        "given_twice",
        path,
        f"{here} 与 {first.place} 的 {there} 是同一项，但不一致。请只保留一个。",
        f"{here} and {there} in {first.place} are the same item, but differ. Keep one.",
    )


def entries(record: Record) -> Iterator[Cell]:
    """The cells that the user fills in."""
    return (
        cell
        for key, cell in record.cells.items()
        if record.table.by_id[key.partition(".")[0]].sort not in ("label", "info", "unit")
    )
