"""The tables in which people fill a request in. The workbook, the flat CSV and the web form are all made from them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, TypeVar

from app.quantities import months
from app.text import Text, fold, text
from app.words import KINDS, ORIGINS

T = TypeVar("T")
Sort = Literal[
    "text", "quantity", "results", "unit", "yes_no", "year", "date", "choice", "count", "months", "label", "info"
]
ID, NAME, VALUE, UNIT = "id", "name", "value", "unit"


def label_index(named: Iterable[tuple[T, Iterable[str], Text]]) -> dict[str, T]:
    """Each thing under its folded ids, and under its name in either language or both."""
    listed = list(named)
    index = {
        fold(label): thing
        for thing, _, name in listed
        for label in (name["zh"], name["en"], name["zh"] + name["en"], name["en"] + name["zh"])
    }
    return index | {fold(label): thing for thing, ids, _ in listed for label in ids}


@dataclass(frozen=True)
class Field:
    """A column. A `repeated` one comes as several, numbered from 1, and more may be added."""

    id: str
    name: Text
    sort: Sort = "text"
    width: int = 14
    choices: Mapping[str, Text] = field(default_factory=dict)
    repeated: int = 0

    @cached_property
    def by_label(self) -> dict[str, str]:
        return label_index((name, [name], words) for name, words in self.choices.items())


MONTH = Field("month", text("月", "Month"), "quantity", 11, repeated=len(months.YEAR))
MONTH_KEYS = {f"{MONTH.id}.{month}": month for month in sorted(months.YEAR)}


@dataclass(frozen=True)
class Table:
    """A `keyed` table has a row for each thing that the edition names. In the others `id` only numbers the rows."""

    id: str
    name: Text
    hint: Text
    mark: str
    """The column by which the table is known, whatever its sheet is called."""
    fields: tuple[Field, ...]
    keyed: bool = False
    monthly: bool = False
    """It may have a column for each month."""

    @cached_property
    def by_id(self) -> dict[str, Field]:
        return {each.id: each for each in (*self.fields, *([MONTH] if self.monthly else []))}

    @cached_property
    def by_label(self) -> dict[str, Field]:
        # Several tables have a `name`, so a mark is known by its own label alone.
        return label_index((each, [] if each.id == self.mark == NAME else [each.id], each.name) for each in self.fields)

    def columns(self, rows: Iterable[Mapping[str, object]] = ()) -> list[tuple[str, Field, Text]]:
        """Each column's key, field and title, with as many of the repeated ones as `rows` need."""
        repeated = [each for each in self.fields if each.repeated]
        used = {key for row in rows for key in row} if repeated or self.monthly else set()
        count = max(
            [each.repeated for each in repeated] + [int(key.partition(".")[2]) for key in used if "." in key], default=0
        )
        found: list[tuple[str, Field, Text]] = []
        for each in self.fields:
            if not each.repeated:
                found.append((each.id, each, each.name))
            elif each is repeated[0]:
                found += [
                    (f"{one.id}.{n}", one, text(f"{one.name['zh']} {n}", f"{one.name['en']} {n}"))
                    for n in range(1, count + 1)
                    for one in repeated
                ]
        if not used.isdisjoint(MONTH_KEYS):
            place = len(found) - (found[-1][1].sort == "info")
            found[place:place] = [(key, MONTH, months.title(month)) for key, month in MONTH_KEYS.items()]
        return found

    def column(self, label: str) -> tuple[str, Field] | None:
        """The key and field of the column with this title."""
        key = fold(label)
        if found := self.by_label.get(key):
            return (f"{found.id}.1" if found.repeated else found.id), found
        if self.monthly and (month := months.month_titled(label)):
            return f"{MONTH.id}.{month}", MONTH
        digits = "".join(character if character.isdecimal() else " " for character in key).split()
        if len(set(digits)) != 1 or len(digits[0]) > 4:
            return None
        found = self.by_label.get(key.replace(digits[0], "").rstrip("."))
        return (f"{found.id}.{int(digits[0])}", found) if found and found.repeated else None


PERIODS = {"reporting": text("报告期", "Reporting year"), "base": text("基期", "Base year")}
EXCHANGES = {
    "flows": text("资源或排放", "Flow"),
    "inputs": text("上游数据集", "Input"),
    "needs": text("未链接的输入", "Unlinked input"),
    "wastes": text("未链接的废物", "Unlinked waste"),
}
EXTRAS = {
    "measures": text("改进措施", "Measure"),
    "parameters": text("技术参数", "Parameter"),
    "composition": text("材料构成", "Composition"),
    "attachments": text("附件", "Attachment"),
}
_ID = Field(ID, text("代码", "Id"), "label", 26)
_NUMBER = Field(ID, text("序号", "No."), "label", 7)
_UNIT = Field(UNIT, text("单位", "Unit"), "unit", 10)
_AMOUNT = Field("amount", text("数量", "Amount"), "quantity")
_HELP = Field("help", text("填写说明", "Guidance"), "info", 70)
_EVIDENCE = Field("evidence", text("证明材料", "Evidence"), width=28)
_EXPORTED = Field("exported", text("外供", "Exported"), "yes_no", 10)
_PROCESS = Field("process", text("工序", "Process"))
_SOURCE = Field("source", text("数据来源", "Source"), width=30)
_UNCERTAINTY = Field("uncertainty", text("不确定度（如 ±10%）", "Uncertainty (as ±10%)"), width=22)
_CONTENT = Field("content", text("含量 %", "Content %"), "quantity", 11)
_HEATING_VALUE = Field("heating_value", text("热值或焓值", "Heating value"), "quantity", 18)
_YEAR = Field("year", text("数据年份", "Year"), "year", 10)

BASIC = Table(
    "basic",
    text("基本信息", "Basics"),
    text(
        "填写浅黄色单元格。没有数据请留空，不要填 0。",
        "Fill in the pale yellow cells. Leave blank what you do not know; do not write 0.",
    ),
    NAME,
    (_ID, Field(NAME, text("信息项", "Detail"), "label", 36), Field(VALUE, text("内容", "Entry"), width=40), _HELP),
    keyed=True,
)
REQUIREMENTS = Table(
    "requirements",
    text("基本要求", "Requirements"),
    text("逐条回答“是”或“否”。", "Answer each yes or no."),
    ID,
    (
        Field(ID, text("条款", "Clause"), "label", 9),
        Field("help", text("要求", "Requirement"), "info", 100),
        Field(VALUE, text("是否满足", "Met"), "yes_no", 12),
        _EVIDENCE,
    ),
    keyed=True,
)
FIGURES = Table(
    "figures",
    text("年度数据", "Figures"),
    text(
        "填全年合计。可以改单位，也可以连单位一起写，如 8.44 万t。按月填报时，可加“1月”至“12月”各列。",
        "Totals for the year. You may change the unit, or write one with the number, as in 8.44 万t. For months, add columns Jan to Dec.",
    ),
    NAME,
    (
        _ID,
        Field(NAME, text("数据项", "Figure"), "label", 32),
        _UNIT,
        Field(VALUE, PERIODS["reporting"], "quantity", 16),
        Field("base", PERIODS["base"], "quantity", 16),
        _HELP,
    ),
    keyed=True,
    monthly=True,
)
INDICATORS = Table(
    "indicators",
    text("检测结果", "Results"),
    text(
        "一格一个结果，更多结果可用分号隔开。未检出请写明检出限，如 <0.01。",
        "One result a cell; separate further ones with semicolons. Give a non-detect with its limit, as in <0.01.",
    ),
    NAME,
    (
        _ID,
        Field(NAME, text("指标", "Indicator"), "label", 34),
        _UNIT,
        Field("limit", text("基准值", "Limit"), "info", 14),
        Field(VALUE, text("结果", "Result"), "results", 10, repeated=4),
        Field("base", PERIODS["base"], "results", 12),
        _EVIDENCE,
        Field("site_limit", text("企业限值", "Site limit"), "quantity", 11),
        Field("site_source", text("限值出处", "Limit source"), width=18),
        _HELP,
    ),
    keyed=True,
)
ENERGY = Table(
    "energy",
    text("能源", "Energy"),
    text(
        "每种能源一行，用作原料的也要填。蒸汽按吨计时须填焓值，如 2778 kJ/kg。",
        "A row for each carrier, feedstock included. Steam in tonnes needs its enthalpy, as in 2778 kJ/kg.",
    ),
    "carrier",
    (
        _NUMBER,
        Field("period", text("期间", "Period"), "choice", 22, PERIODS),
        Field("carrier", text("能源品种", "Carrier"), width=22),
        _AMOUNT,
        _UNIT,
        _EXPORTED,
        _HEATING_VALUE,
        Field("coefficient", text("折标系数", "Coefficient"), "quantity", 18),
    ),
    monthly=True,
)
LINES = Table(
    "lines",
    text("清单", "Inventory"),
    text(
        "填年度数据和能源以外的辅料、包装、排放、固废和运输。已填过的，若要补数据集、运输或说明，只写名称，数量留空。",
        "Auxiliaries, packaging, emissions, waste and delivery beyond Figures and Energy. To give one of those a data set, transport or an explanation, name it and leave its amount blank.",
    ),
    "kind",
    (
        _NUMBER,
        Field("kind", text("清单类别", "Kind"), "choice", 18, KINDS),
        Field(NAME, text("名称", "Name"), width=22),
        _AMOUNT,
        _UNIT,
        Field("dataset", text("数据集", "Data set"), width=22),
        Field("stage", text("阶段", "Stage"), "choice", 22),
        _PROCESS,
        Field("transport", text("运输数据集", "Transport"), width=20, repeated=2),
        Field("distance", text("运距 km", "Distance km"), "quantity", 13, repeated=2),
        Field("burned", text("燃烧", "Burned"), "yes_no", 10),
        _EXPORTED,
        Field("toxic", text("有毒有害", "Toxic"), "yes_no", 10),
        Field("dedicated", text("本产品专用", "Dedicated"), "yes_no", 12),
        _CONTENT,
        _HEATING_VALUE,
        Field("origin", text("产地", "Origin"), width=18),
        Field("disposal", text("处置方式", "Disposal"), width=22),
        _SOURCE,
        _YEAR,
        _UNCERTAINTY,
        Field("explanation", text("说明", "Explanation"), width=50),
    ),
)
CO_PRODUCTS = Table(
    "co_products",
    text("联产品", "Co-products"),
    text(
        "按质量分担负荷的其他产品。填了工序，就只分担该工序的清单行。",
        "Other products, which share the burden by mass. One with a process shares only that process's lines.",
    ),
    NAME,
    (_NUMBER, Field(NAME, text("联产品", "Co-product"), width=26), _AMOUNT, _UNIT, _PROCESS),
)
DATASETS = Table(
    "datasets",
    text("数据集", "Data sets"),
    text(
        "供应商提供的或自有的背景数据，每个一行；数量填在“数据集明细”中。",
        "Suppliers' or your own background data, a row for each. Their amounts go under Exchanges.",
    ),
    "per",
    (
        _NUMBER,
        Field("dataset", text("数据集代码", "Data set id"), width=22),
        Field("name_zh", text("中文名称", "Chinese name"), width=26),
        Field("name_en", text("英文名称", "English name"), width=30),
        Field("per", text("基准量（如 1 t）", "Per (as 1 t)"), "quantity", 16),
        _CONTENT,
        _SOURCE,
        _YEAR,
        _UNCERTAINTY,
        Field(
            "boundary",
            text("边界", "Boundary"),
            "choice",
            26,
            {"cradle_to_gate": text("含上游", "Cradle to gate"), "gate_to_gate": text("仅现场", "Gate to gate")},
        ),
        Field("excludes", text("未包含", "Excludes"), width=30),
        Field("substance", text("所供物质", "Substance")),
        Field("screening", text("筛查级数据", "Screening data"), "yes_no", 12),
        Field("caution", text("注意事项", "Caution"), width=30),
        Field("licence", text("许可", "Licence")),
        Field("region", text("地区", "Region"), width=10),
        Field(
            "origin",
            text("数据类别", "Whose data"),
            "choice",
            18,
            {name: words for name, words in ORIGINS.items() if name != "unstated"},
        ),
    ),
)
EXCHANGE_ROWS = Table(
    "exchanges",
    text("数据集明细", "Exchanges"),
    text(
        "每个基准量所对应的资源、排放和上游数据集。",
        "The flows and upstream data sets for each data set's reference amount.",
    ),
    "type",
    (
        _NUMBER,
        Field("dataset", text("数据集代码", "Data set id"), width=22),
        Field("type", text("明细类别", "Exchange"), "choice", 20, EXCHANGES),
        Field(NAME, text("名称", "Name"), width=26),
        _AMOUNT,
        _UNIT,
    ),
)
EXPLANATIONS = Table(
    "explanations",
    text("情况说明", "Explanations"),
    text(
        "某项指标、阶段、原料、能源或基期没有数据或数据异常的原因，会写入报告。",
        "Why an indicator, stage, raw material, carrier or base period is absent or unusual. The report prints it.",
    ),
    "subject",
    (_NUMBER, Field("subject", text("说明对象", "Subject"), width=36), Field(VALUE, text("原因", "Reason"), width=80)),
)
EXTRA_ROWS = Table(
    "extras",
    text("报告补充", "Report extras"),
    text(
        "技术参数和材料构成填名称和内容；改进措施只填内容；附件的名称填其类别，内容填上传后得到的编号。",
        "Parameters and composition take a name and an entry; a measure, an entry alone; an attachment, its annex as name and its uploaded id as entry.",
    ),
    "type",
    (
        _NUMBER,
        Field("type", text("补充类别", "Extra"), "choice", 22, EXTRAS),
        Field(NAME, text("名称", "Name"), width=24),
        Field(VALUE, text("内容", "Entry"), width=70),
        Field("title", text("附件标题", "Title"), width=24),
    ),
)
TABLES = {
    table.id: table
    for table in (
        BASIC,
        REQUIREMENTS,
        FIGURES,
        INDICATORS,
        ENERGY,
        LINES,
        CO_PRODUCTS,
        DATASETS,
        EXCHANGE_ROWS,
        EXPLANATIONS,
        EXTRA_ROWS,
    )
}

FLAT = Table(
    "flat",
    text("数据", "Data"),
    text("", ""),
    "section",
    (
        Field(
            "section", text("部分", "Section"), "choice", choices={name: table.name for name, table in TABLES.items()}
        ),
        Field(ID, text("代码或序号", "Id or number"), "label"),
        Field(NAME, text("名称", "Name"), "label"),
        Field("field", text("字段", "Field"), "label"),
        Field(VALUE, text("值", "Value")),
        _UNIT,
        _HELP,
    ),
    monthly=True,
)
"""All the tables as one, a row for each cell."""
