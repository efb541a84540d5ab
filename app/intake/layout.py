"""The tables in which people fill a request in. The workbook, the flat CSV and the web form are all made from them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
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
    help: Text = field(default_factory=lambda: text("", ""))
    """What to enter. Blank for a column that the user does not fill."""
    rare: bool = False
    """Few rows need it, so it is out of the way until it holds something."""
    newer: bool = False
    """Earlier templates lack it, so its absence does not suggest that it was renamed."""

    @cached_property
    def by_label(self) -> dict[str, str]:
        return label_index((name, [name], words) for name, words in self.choices.items())


MONTH = Field(
    "month",
    text("月", "Month"),
    "quantity",
    11,
    repeated=len(months.YEAR),
    help=text(
        "当月的数量。不知道请留空，停产填 0。", "The month's amount. Leave it blank if unknown; a shutdown is 0."
    ),
)
TITLED_YEAR = "month.year"
"""The id of a record that holds a month's title with a year in it, to be checked against the file's year."""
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
    rare: bool = False
    """Few plants need it."""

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
_ID = Field(ID, text("代码", "Id"), "label", 26, rare=True)
_NUMBER = Field(ID, text("序号", "No."), "label", 7)
_UNIT = Field(
    UNIT,
    text("单位", "Unit"),
    "unit",
    10,
    help=text(
        "本行数值的单位，可以改。数值自带单位时，以数值的为准。",
        "The unit of this row's numbers, which you may change. A number with its own unit keeps it.",
    ),
)
_AMOUNT = Field(
    "amount",
    text("数量", "Amount"),
    "quantity",
    help=text("全年合计，不是每吨产品的量。", "The year's total, not the amount per tonne of product."),
)
_HELP = Field("help", text("填写说明", "Guidance"), "info", 70)
_EVIDENCE = Field(
    "evidence",
    text("证明材料", "Evidence"),
    width=28,
    help=text(
        "证书、检测报告或记录的名称和编号，会写入报告。",
        "The name and number of the certificate, test report or record. The report prints it.",
    ),
)
_EXPORTED = Field(
    "exported",
    text("外供", "Exported"),
    "yes_no",
    10,
    help=text(
        "供给厂外或其他产品的能源选“是”，数量仍填正数。",
        "Yes for energy supplied off site or to other products. The amount stays positive.",
    ),
    rare=True,
)
_PROCESS = Field(
    "process",
    text("工序", "Process"),
    help=text(
        "所属的工序，如“煅烧”。用于按工序列出结果，以及与联产品分摊。",
        "The step that it belongs to, such as calcining. Results are broken down by it, and co-products share by it.",
    ),
    rare=True,
)
_SOURCE = Field(
    "source",
    text("数据来源", "Source"),
    width=30,
    help=text(
        "数据出自哪里，如台账、发票、监测报告或文献。",
        "Where the data comes from, such as a ledger, an invoice, a monitoring report or a paper.",
    ),
)
_UNCERTAINTY = Field(
    "uncertainty",
    text("不确定度（如 ±10%）", "Uncertainty (as ±10%)"),
    width=22,
    help=text(
        "数量可能的偏差，如 ±10%。只在估算结果的区间时用到。",
        "How far off the amount may be, as in ±10%. Used only to estimate ranges for the results.",
    ),
    rare=True,
)
_CONTENT = Field(
    "content",
    text("含量 %", "Content %"),
    "quantity",
    11,
    help=text(
        "有效成分的质量分数，如 30% 的液碱填 30。", "The active substance by mass: 30 for a 30% caustic solution."
    ),
    rare=True,
)
_HEATING_VALUE = Field(
    "heating_value",
    text("热值或焓值", "Heating value"),
    "quantity",
    18,
    help=text(
        "燃料的实测低位热值或蒸汽的焓值，连单位写，如 2778 kJ/kg。",
        "A fuel's measured net heating value or steam's enthalpy, with its unit, as in 2778 kJ/kg.",
    ),
)
_YEAR = Field(
    "year",
    text("数据年份", "Year"),
    "year",
    10,
    help=text(
        "数据所属的年份，如 2025。用于评价数据质量。",
        "The year that the data is for, as in 2025. It counts towards data quality.",
    ),
    rare=True,
)

BASIC = Table(
    "basic",
    text("基本信息", "Basics"),
    text(
        "填写浅黄色单元格。没有数据请留空，不要填 0。",
        "Fill in the pale yellow cells. Leave blank what you do not know; do not write 0.",
    ),
    NAME,
    (
        _ID,
        Field(NAME, text("信息项", "Detail"), "label", 36),
        Field(
            VALUE,
            text("内容", "Entry"),
            width=40,
            help=text(
                "按本行的填写说明填写，没有的留空。", "Follow the row's guidance, and leave blank what does not apply."
            ),
        ),
        _HELP,
    ),
    keyed=True,
)
REQUIREMENTS = Table(
    "requirements",
    text("基本要求", "Requirements"),
    text("逐条回答“是”或“否”。", "Answer each yes or no."),
    ID,
    (
        Field(ID, text("条款", "Clause"), "label", 9),
        Field("help", text("要求", "Requirement"), "info", 76),
        Field(
            VALUE,
            text("是否满足", "Met"),
            "yes_no",
            12,
            help=text(
                "满足选“是”，不满足选“否”；尚未核实请留空。",
                "Yes if it is met, no if not. Leave it blank until you have checked.",
            ),
        ),
        _EVIDENCE,
        Field(
            "statement",
            text("符合情况说明", "Statement"),
            width=40,
            help=text(
                "用一两句话写明本厂如何满足这一条，报告会照录。可不填。",
                "A sentence or two on how the plant complies, which the report prints as written. It may be left blank.",
            ),
            newer=True,
        ),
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
        Field(
            VALUE,
            PERIODS["reporting"],
            "quantity",
            16,
            help=text(
                "报告年的全年数据。不知道请留空，确实没有才填 0。",
                "For the whole reporting year. Leave it blank if unknown; 0 means that there was none.",
            ),
        ),
        Field(
            "base",
            PERIODS["base"],
            "quantity",
            16,
            help=text(
                "用于对比的年份（通常是上一年）的数据，口径与报告期相同。",
                "For the year to compare with, usually the one before, counted in the same way.",
            ),
        ),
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
        Field(
            VALUE,
            text("结果", "Result"),
            "results",
            10,
            repeated=4,
            help=text(
                "报告年的检测结果，一格一个，更多的用分号隔开。未检出写检出限，如 <0.01。",
                "A test result of the reporting year; separate further ones with semicolons. Give a non-detect with its limit, as in <0.01.",
            ),
        ),
        Field(
            "base",
            PERIODS["base"],
            "results",
            12,
            help=text(
                "对比年份的检测结果，多个用分号隔开。", "Results of the year to compare with, separated by semicolons."
            ),
        ),
        _EVIDENCE,
        Field(
            "site_limit",
            text("企业限值", "Site limit"),
            "quantity",
            11,
            help=text(
                "标准未给出数值的指标，填排污许可证或协议为本厂规定的限值。",
                "Where the standard gives no number, the limit that this site's permit or agreement sets.",
            ),
        ),
        Field(
            "site_source",
            text("限值出处", "Limit source"),
            width=18,
            help=text(
                "规定该限值的许可证或协议的名称和编号。",
                "The name and number of the permit or agreement that sets that limit.",
            ),
        ),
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
        Field(
            "period",
            text("期间", "Period"),
            "choice",
            22,
            PERIODS,
            help=text(
                "不填即为报告期。对比年份的能源另起一行，选“基期”。",
                "Blank means the reporting year. Give the base year's energy rows of its own.",
            ),
        ),
        Field(
            "carrier",
            text("能源品种", "Carrier"),
            width=22,
            help=text(
                "从列表中选，如电力、天然气。列表中没有的，写名称并填折标系数。",
                "Choose one, such as electricity or natural gas. For another, type its name and give its coefficient.",
            ),
        ),
        _AMOUNT,
        _UNIT,
        _EXPORTED,
        _HEATING_VALUE,
        Field(
            "coefficient",
            text("折标系数", "Coefficient"),
            "quantity",
            18,
            help=text(
                "不用内置的系数时才填，连单位写，如 0.7143 kgce/kg。",
                "Only to replace the built-in coefficient. Write its unit, as in 0.7143 kgce/kg.",
            ),
            rare=True,
        ),
    ),
    monthly=True,
)
LINES = Table(
    "lines",
    text("清单", "Inventory"),
    text(
        "填年度数据和能源以外的辅料、包装、排放、固废和运输。已填过的，若要补数据集、运输或说明，只写名称，数量留空。预先列出的排放，不填数量就不计入。燃料燃烧的二氧化碳会自动算出，有全厂实测值才填。",
        "Auxiliaries, packaging, emissions, waste and delivery beyond Figures and Energy. To give one of those a data set, transport or an explanation, name it and leave its amount blank. A listed emission with no amount is left out. Carbon dioxide from fuels is worked out; enter it only if measured for the whole plant.",
    ),
    "kind",
    (
        _NUMBER,
        Field(
            "kind",
            text("清单类别", "Kind"),
            "choice",
            18,
            KINDS,
            help=text(
                "本行是哪一类投入、排放或运输，从列表中选。",
                "What sort of input, emission or transport this is. Choose from the list.",
            ),
        ),
        Field(
            NAME,
            text("名称", "Name"),
            width=22,
            help=text(
                "物料或污染物的常用名称，如“液碱”“二氧化硫”。",
                "The usual name of the material or pollutant, such as caustic soda or sulfur dioxide.",
            ),
        ),
        _AMOUNT,
        _UNIT,
        Field(
            "dataset",
            text("数据集", "Data set"),
            width=30,
            help=text(
                "生产或处置它的背景数据，按名称选。留空则尽量使用内置数据；排放不用选。",
                "The background data for making or treating it, by name. Left blank, bundled data is used where it fits. Emissions need none.",
            ),
        ),
        Field(
            "stage",
            text("阶段", "Stage"),
            "choice",
            22,
            help=text(
                "生命周期阶段。留空则按清单类别确定。", "The life-cycle stage. Left blank, it follows from the kind."
            ),
            rare=True,
        ),
        _PROCESS,
        Field(
            "transport",
            text("运输数据集", "Transport"),
            width=24,
            repeated=2,
            help=text(
                "运输方式，按名称选，并填运距。联运的每一段各填一组。",
                "How it is carried, by name, with a distance beside it. Use a pair for each leg.",
            ),
        ),
        Field(
            "distance",
            text("运距 km", "Distance km"),
            "quantity",
            13,
            repeated=2,
            help=text("这一段的单程距离。", "The length of this leg, one way."),
        ),
        Field(
            "burned",
            text("燃烧", "Burned"),
            "yes_no",
            10,
            help=text(
                "燃料在厂内烧掉选“是”，用作原料选“否”。", "Yes for a fuel burned on site; no for one used as feedstock."
            ),
            rare=True,
        ),
        _EXPORTED,
        Field(
            "toxic",
            text("有毒有害", "Toxic"),
            "yes_no",
            10,
            help=text(
                "有毒有害物质选“是”：用量再少也不能舍去。",
                "Yes for a toxic or hazardous substance, which is never cut off, however little there is.",
            ),
            rare=True,
        ),
        Field(
            "dedicated",
            text("本产品专用", "Dedicated"),
            "yes_no",
            12,
            help=text(
                "只属于本产品、不与联产品分摊的选“是”。",
                "Yes if it belongs to this product alone, and no co-product shares it.",
            ),
            rare=True,
        ),
        _CONTENT,
        replace(_HEATING_VALUE, rare=True),
        Field(
            "origin",
            text("产地", "Origin"),
            width=18,
            help=text(
                "原料的产地或供应商，会写入报告。",
                "Where the material comes from, or its supplier. The report prints it.",
            ),
            rare=True,
        ),
        Field(
            "disposal",
            text("处置方式", "Disposal"),
            width=22,
            help=text(
                "固废的去向，如填埋、焚烧或综合利用。",
                "What becomes of the waste, such as landfill, incineration or reuse.",
            ),
            rare=True,
        ),
        replace(_SOURCE, rare=True),
        _YEAR,
        _UNCERTAINTY,
        Field(
            "explanation",
            text("说明", "Explanation"),
            width=30,
            help=text(
                "本行没有背景数据或数量异常的原因，会写入报告。",
                "Why this row has no background data, or an unusual amount. The report prints it.",
            ),
        ),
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
    (
        _NUMBER,
        Field(
            NAME,
            text("联产品", "Co-product"),
            width=26,
            help=text(
                "同一装置产出并出售的其他产品的名称。",
                "The name of another product that the same plant makes and sells.",
            ),
        ),
        _AMOUNT,
        _UNIT,
        replace(_PROCESS, rare=False),
    ),
    rare=True,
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
        Field(
            "dataset",
            text("数据集代码", "Data set id"),
            width=22,
            help=text(
                "自己起一个简短的代码，用小写字母、数字和连字符，如 a-2025。",
                "A short code of your choosing, in small letters, digits and hyphens, as in acid-2025.",
            ),
        ),
        Field(
            "name_zh",
            text("中文名称", "Chinese name"),
            width=26,
            help=text(
                "报告中显示的名称。清单中写这个名称即可选用它。",
                "The name that the report shows. Type it in the inventory to use this data set.",
            ),
        ),
        Field(
            "name_en",
            text("英文名称", "English name"),
            width=30,
            help=text("英文报告中显示的名称。", "The name that the English report shows."),
        ),
        Field(
            "per",
            text("基准量（如 1 t）", "Per (as 1 t)"),
            "quantity",
            16,
            help=text(
                "明细中的数量对应多少产品，连单位写，如 1 t 或 1 kWh。",
                "How much product its exchanges are for, with the unit, as in 1 t or 1 kWh.",
            ),
        ),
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
            help=text(
                "数据包含其原料和能源的生产选“含上游”，只有供应商厂内的选“仅现场”。",
                "Cradle to gate if it includes making its materials and energy; gate to gate if it covers the supplier's site alone.",
            ),
        ),
        Field(
            "excludes",
            text("未包含", "Excludes"),
            width=30,
            help=text("已知未计入的过程或排放。", "Processes or emissions that it is known to leave out."),
            rare=True,
        ),
        Field(
            "substance",
            text("所供物质", "Substance"),
            help=text(
                "它生产的物质，如“硫酸”。用于核对是否选错了数据集。",
                "What it makes, such as sulfuric acid. It is used to catch a wrong choice of data set.",
            ),
            rare=True,
        ),
        Field(
            "screening",
            text("筛查级数据", "Screening data"),
            "yes_no",
            12,
            help=text("只是粗略估计的数据选“是”，报告中会注明。", "Yes for a rough estimate. The report says so."),
            rare=True,
        ),
        Field(
            "caution",
            text("注意事项", "Caution"),
            width=30,
            help=text("使用这份数据时应当知道的局限。", "Limits that anyone who uses the data should know."),
            rare=True,
        ),
        Field(
            "licence",
            text("许可", "Licence"),
            help=text("数据的使用许可或授权。", "The terms under which the data may be used."),
            rare=True,
        ),
        Field(
            "region",
            text("地区", "Region"),
            width=10,
            help=text("数据代表的国家或地区。", "The country or region that the data stands for."),
            rare=True,
        ),
        Field(
            "origin",
            text("数据类别", "Whose data"),
            "choice",
            18,
            {name: words for name, words in ORIGINS.items() if name != "unstated"},
            help=text(
                "数据由谁提供，从列表中选。用于评价数据质量。",
                "Who the data comes from. It counts towards data quality.",
            ),
        ),
    ),
    rare=True,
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
        Field(
            "dataset",
            text("数据集代码", "Data set id"),
            width=22,
            help=text(
                "本行属于哪个数据集：填它在“数据集”中的代码或名称。",
                "The data set that this row belongs to: its code or name under Data sets.",
            ),
        ),
        Field(
            "type",
            text("明细类别", "Exchange"),
            "choice",
            20,
            EXCHANGES,
            help=text(
                "直接的资源消耗或排放、所用的另一个数据集，或者还没有背景数据的投入或废物。",
                "A direct resource use or emission, another data set that it draws on, or an input or waste that has no data yet.",
            ),
        ),
        Field(
            NAME,
            text("名称", "Name"),
            width=26,
            help=text(
                "资源、排放物或上游数据集的名称。", "The name of the resource, the emission or the upstream data set."
            ),
        ),
        replace(_AMOUNT, help=text("每个基准量对应的数量。", "The amount for the data set's reference amount.")),
        _UNIT,
    ),
    rare=True,
)
EXPLANATIONS = Table(
    "explanations",
    text("情况说明", "Explanations"),
    text(
        "某项指标、阶段、原料、能源或基期没有数据或数据异常的原因，会写入报告。",
        "Why an indicator, stage, raw material, carrier or base period is absent or unusual. The report prints it.",
    ),
    "subject",
    (
        _NUMBER,
        Field(
            "subject",
            text("说明对象", "Subject"),
            width=36,
            help=text(
                "要说明的指标、阶段、原料或能源，从列表中选。",
                "The indicator, stage, material or carrier to explain. Choose from the list.",
            ),
        ),
        Field(
            VALUE,
            text("原因", "Reason"),
            width=80,
            help=text(
                "用完整的句子写明原因，报告会照录。", "The reason, in full sentences. The report prints it as written."
            ),
        ),
    ),
)
EXTRA_ROWS = Table(
    "extras",
    text("报告补充", "Report extras"),
    text(
        "技术参数和材料构成填名称和内容；改进措施只填内容；附件的名称填其类别，内容填上传后得到的编号。",
        "Parameters and composition take a name and an entry; a measure, an entry alone; an attachment, its annex as name and the number given on upload as entry.",
    ),
    "type",
    (
        _NUMBER,
        Field(
            "type",
            text("补充类别", "Extra"),
            "choice",
            22,
            EXTRAS,
            help=text(
                "本行要写入报告的哪一部分，从列表中选。",
                "The part of the report that this row is for. Choose from the list.",
            ),
        ),
        Field(
            NAME,
            text("名称", "Name"),
            width=24,
            help=text(
                "参数或成分的名称；附件填其类别；改进措施不用填。",
                "The parameter's or component's name, or an attachment's annex. A measure needs none.",
            ),
        ),
        Field(
            VALUE,
            text("内容", "Entry"),
            width=70,
            help=text(
                "参数值、含量或措施的内容；附件填上传后得到的编号。",
                "The value, the share or the measure itself; for an attachment, the number given when it was uploaded.",
            ),
        ),
        Field(
            "title",
            text("附件标题", "Title"),
            width=24,
            help=text("附件在报告中的标题。", "The attachment's title in the report."),
            rare=True,
        ),
    ),
)
TABLES = {
    table.id: table
    for table in (
        BASIC,
        FIGURES,
        ENERGY,
        INDICATORS,
        LINES,
        CO_PRODUCTS,
        DATASETS,
        EXCHANGE_ROWS,
        REQUIREMENTS,
        EXPLANATIONS,
        EXTRA_ROWS,
    )
}
"""In the order in which an engineer has the data."""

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
