"""The inventory tables of Annex B, filled from the lines."""

from app.editions.spec import InventoryTable
from app.lca.converting import measured_in
from app.lca.lines import Entry
from app.presenting.labels import DASH
from app.quantities.amounts import is_absent, read_in
from app.quantities.display import plain, significant
from app.quantities.units import KG, PERCENT, Unit, find_unit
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


def _usual_unit(posted: Unit) -> Unit:
    unit, _ = bare(posted)
    if unit.kind == "energy":
        return find_unit("kWh" if "Wh" in unit.symbol or "度" in unit.symbol else "MJ")
    return _PER_TONNE.get(unit.kind, unit)


def _per_tonne(report: Subject, entry: Entry, lca: Lca) -> str:
    """Before allocation. A credit is negative."""
    unit = _usual_unit(entry.amount.unit)
    number = significant(entry.amount.to(unit) / lca["output"] * (-1 if entry.exported else 1))
    return f"{number} {symbol(unit.symbol, report.lang, entry.line.get('amount'))}"


def total(report: Subject, entry: Entry) -> str:
    unit, multiple = (entry.amount.unit, 1) if report.lang == "zh" else bare(entry.amount.unit)
    number = plain(entry.exact.number * multiple)
    return f"{'-' if entry.exported else ''}{number} {symbol(unit.symbol, report.lang, entry.line.get('amount'))}"


def _content(entry: Entry) -> str:
    if not is_absent(entry.line.get("content")):
        return plain(read_in(entry.line["content"], PERCENT))
    return significant(entry.strength * 100, 6) if entry.strength else DASH


def _hauls(report: Subject, entry: Entry, lca: Lca) -> list[str]:
    if not entry.hauls:
        return [DASH] * 3
    tonnes = measured_in(entry, KG) / 1000 / lca["output"]
    return [
        " + ".join(report.dataset_names.get(leg.dataset, leg.dataset) for leg in entry.hauls),
        " + ".join(significant(leg.kilometres, 6) for leg in entry.hauls),
        significant(tonnes * sum(leg.kilometres for leg in entry.hauls)),
    ]


def _columns(report: Subject, kind: str) -> list[Column]:
    name, amount, each, content, origin, disposal, *haul = report.columns(
        ("名称", "Item", 2.2),
        ("统计期总量", "Total for the period", 1.8, "right"),
        ("每吨产品", "Per tonne of product", 1.7, "right"),
        ("含量 %", "Content, %", 1.1, "right"),
        ("产地", "Origin", 1.4),
        ("处置方式", "Disposal", 2.6),
        ("运输方式", "Transport", 2.4),
        ("运距 km", "Distance, km", 1.15, "right"),
        ("每吨产品 t·km", "t·km per tonne", 1.2, "right"),
    )
    if kind == "materials":
        return [name, content, each, origin, *haul]
    if kind == "delivery":
        return [name, amount, *haul]
    if kind in ("emissions", "waste"):
        return [name, amount, each, disposal]
    return [name, amount, each]


def _cells(report: Subject, kind: str, entry: Entry, lca: Lca) -> list[str]:
    name, line = report.line_name(entry.index), entry.line
    if kind == "materials":
        origin = line.get("origin") or DASH
        return [name, _content(entry), _per_tonne(report, entry, lca), origin, *_hauls(report, entry, lca)]
    if kind == "delivery":
        return [name, total(report, entry), *_hauls(report, entry, lca)]
    if kind in ("emissions", "waste"):
        return [name, total(report, entry), _per_tonne(report, entry, lca), line.get("disposal") or DASH]
    return [name, total(report, entry), _per_tonne(report, entry, lca)]


def write(report: Subject, table: InventoryTable, lca: Lca) -> None:
    say = report.say
    title = say(
        f"{table.name['zh']}（标准表 {table.number}）", f"{table.name['en']} (Table {table.number} of the standard)"
    )
    rows = [_cells(report, table.kind, entry, lca) for entry in report.entries if entry.kind in _KINDS[table.kind]]
    report.table(title, _columns(report, table.kind), rows)
    if not rows and table.kind == "delivery" and any(entry.hauls for entry in report.entries):
        zh, en = (
            "清单中没有产品的运输；其他运输随所运的物料计入。",
            "the inventory has no delivery of the product; other hauls count with what they carry.",
        )
        report.paragraph(say(f"{title}：{zh}", f"{title}: {en}"), style="note")
    elif not rows:
        report.paragraph(
            say(f"{title}：清单中没有此类项目。", f"{title}: the inventory has no such lines."), style="note"
        )
