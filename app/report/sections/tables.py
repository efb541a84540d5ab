"""The inventory tables of Annex B, filled from the lines."""

from collections.abc import Sequence

from app.editions.spec import InventoryTable
from app.lca.converting import measured_in
from app.lca.lines import Entry
from app.presenting.labels import DASH
from app.quantities.amounts import is_absent, read_in
from app.quantities.display import plain, significant
from app.quantities.units import KG, PERCENT, find_unit
from app.report.model import Column
from app.report.sections.subject import Subject
from app.report.wording import bare, symbol
from app.schemas.lca import Lca

_KINDS = {
    "materials": ("material", "auxiliary"),
    "energy": ("energy", "water"),
    "packaging": ("packaging",),
    "delivery": ("delivery",),
    "emissions": ("emission", "waste"),
    "waste": ("waste",),
}
_PER_TONNE = {"mass": KG, "volume": find_unit("m³")}


def per_tonne(report: Subject, entry: Entry, lca: Lca) -> str:
    """Before allocation. A credit is negative."""
    unit, _ = bare(entry.amount.unit)
    unit = _PER_TONNE.get(unit.kind) or (
        find_unit("kWh" if "Wh" in unit.symbol or "度" in unit.symbol else "MJ") if unit.kind == "energy" else unit
    )
    number = significant(entry.amount.to(unit) / lca["output"] * (-1 if entry.exported else 1))
    return f"{number} {symbol(unit.symbol, report.lang, entry.line.get('amount'))}"


def total(report: Subject, entry: Entry) -> str:
    unit, multiple = (entry.amount.unit, 1) if report.lang == "zh" else bare(entry.amount.unit)
    number = plain(entry.exact.number * multiple)
    return f"{'-' if entry.exported else ''}{number} {symbol(unit.symbol, report.lang, entry.line.get('amount'))}"


def write(report: Subject, table: InventoryTable, lca: Lca, entries: Sequence[Entry]) -> None:
    say, names = report.say, report.dataset_names
    name, amount, each = (
        ("名称", "Item", 2.2),
        ("统计期总量", "Total for the period", 1.8),
        ("每吨产品", "Per tonne of product", 1.7),
    )
    haul = report.columns(
        ("运输方式", "Transport", 2.4),
        ("运距 km", "Distance, km", 1.15, "right"),
        ("每吨产品 t·km", "t·km per tonne", 1.2, "right"),
    )

    def hauls(entry: Entry) -> list[str]:
        if not entry.hauls:
            return [DASH] * 3
        tonnes = measured_in(entry, KG) / 1000 / lca["output"]
        modes = " + ".join(names.get(leg.dataset, leg.dataset) for leg in entry.hauls)
        return [
            modes,
            " + ".join(significant(leg.kilometres, 6) for leg in entry.hauls),
            significant(tonnes * sum(leg.kilometres for leg in entry.hauls)),
        ]

    def row(entry: Entry) -> list[str]:
        line = entry.line
        if table.kind == "materials":
            content = significant(entry.strength * 100, 6) if entry.strength else DASH
            content = content if is_absent(line.get("content")) else plain(read_in(line["content"], PERCENT))
            return [content, per_tonne(report, entry, lca), line.get("origin") or DASH, *hauls(entry)]
        if table.kind == "delivery":
            return [total(report, entry), *hauls(entry)]
        return [
            total(report, entry),
            per_tonne(report, entry, lca),
            *([line.get("disposal") or DASH] if table.kind in ("emissions", "waste") else []),
        ]

    columns: list[Column]
    if table.kind == "materials":
        columns = (
            report.columns(name, ("含量 %", "Content, %", 1.1, "right"), (*each, "right"), ("产地", "Origin", 1.4))
            + haul
        )
    elif table.kind == "delivery":
        columns = report.columns(name, (*amount, "right")) + haul
    else:
        columns = report.columns(name, (*amount, "right"), (*each, "right")) + (
            report.columns(("处置方式", "Disposal", 2.6)) if table.kind in ("emissions", "waste") else []
        )
    title = say(
        f"{table.name['zh']}（标准表 {table.number}）", f"{table.name['en']} (Table {table.number} of the standard)"
    )
    rows = [[report.line_name(entry.index), *row(entry)] for entry in entries if entry.kind in _KINDS[table.kind]]
    report.table(title, columns, rows)
    if not rows:
        report.paragraph(
            say(f"{title}：清单中没有此类项目。", f"{title}: the inventory has no such lines."), style="note"
        )
