"""The form's steps, in the order in which an engineer has the data, and what of each table is in view at first."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from app.language.bilingual import Text, text
from app.layout.items import NAMING, Item
from app.layout.model import MONTH, Field, Table
from app.layout.tables import TABLES
from app.layout.year_tables import BASIC

Column = tuple[str, Field, Text]


class Step(NamedTuple):
    id: str
    name: Text
    tables: tuple[str, ...]


_INVENTORY, _REPORT = "step-inventory", "step-report"
_NAMED = (
    Step("step-product", text("产品与年度", "Product and year"), ()),
    Step("step-figures", text("年度数据与能源", "Figures and energy"), ("figures", "energy")),
    Step("step-results", text("检测结果", "Test results"), ("indicators",)),
    Step("step-requirements", text("基本要求", "Requirements"), ("requirements",)),
    Step(_INVENTORY, text("清单与说明", "Inventory"), ()),
    Step(_REPORT, text("报告信息与附件", "Report and attachments"), ("extras",)),
)
_REST = tuple(name for name in TABLES if name != BASIC.id and all(name not in step.tables for step in _NAMED))
STEPS = tuple(step._replace(tables=_REST) if step.id == _INVENTORY else step for step in _NAMED)

_OF_BASICS = {"inventory": _INVENTORY, "lca_report": _INVENTORY, "report": _REPORT}
_SELDOM = (
    "inventory.period",
    "inventory.output",
    "inventory.aggregated",
    "inventory.monte_carlo",
    "lca_report",
    "months",
)
_UNSEEN = ("supersedes", *(item.id for item in NAMING))
_PROSE = ("profile", "process", "steps", "goal", "limitations", "function", "kinds", "packaging", "statement")
_ON_DEMAND = {
    ("indicators", "site_limit"),
    ("indicators", "site_source"),
    ("datasets", "dataset"),
    ("datasets", "name_en"),
}
"""Besides the rare columns."""
_SECTIONS = {
    "inventory": "lines",
    "site_limits": "indicators",
    "evidence": "indicators",
    "statements": "requirements",
    "base_period": "figures",
    "by_month": "figures",
    "month_sums": "figures",
}


def basics(items: Iterable[Item], step: Step, *, seldom: bool) -> list[Item]:
    """The basic table is dealt out over the steps."""
    return [
        item
        for item in items
        if item.id not in _UNSEEN
        and _OF_BASICS.get(item.id.partition(".")[0], STEPS[0].id) == step.id
        and item.id.startswith(_SELDOM) == seldom
    ]


def is_prose(name: str) -> bool:
    """Whether a basic item or a column takes sentences."""
    return name.rpartition(".")[2] in _PROSE and name != "process" and not name.startswith("variant.")


def columns(table: Table, rows: Iterable[Mapping[str, str]]) -> tuple[list[Column], list[Column]]:
    """Those that most rows need, and those that a row shows on demand."""
    usual: list[Column] = []
    rest: list[Column] = []
    for column in table.columns(rows):
        key, field, _ = column
        if field.sort not in ("label", "info"):
            further = int(key.partition(".")[2] or 1) > (2 if field.sort == "results" else 1)
            (rest if field.rare or further or field is MONTH or (table.id, key) in _ON_DEMAND else usual).append(column)
    return usual, rest


def anchor(path: str) -> str:
    """Where in the form a part of the request is filled in."""
    section, *rest = path.split("/")[1:] or [""]
    if section == "inventory" and rest[:1] == ["lines"] and rest[1:] and rest[1].isdecimal():
        return f"lines:{int(rest[1]) + 1}:name"
    table = _SECTIONS.get(section, section)
    return table if table in TABLES else _OF_BASICS.get(section, STEPS[0].id)
