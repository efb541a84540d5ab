"""The tables of a year's basics, figures, energy, test results and requirements."""

from app.language.bilingual import text
from app.layout.columns import (
    AMOUNT_COLUMN,
    EVIDENCE_COLUMN,
    EXPORTED_COLUMN,
    HEATING_VALUE_COLUMN,
    HELP_COLUMN,
    ID_COLUMN,
    NUMBER_COLUMN,
    UNIT_COLUMN,
)
from app.layout.model import ID, NAME, VALUE, Field, Table

PERIODS = {"reporting": text("报告期", "Reporting year"), "base": text("基期", "Base year")}

BASIC = Table(
    "basic",
    text("基本信息", "Basics"),
    text(
        "填写浅黄色单元格。没有数据请留空，不要填 0。",
        "Fill in the pale yellow cells. Leave blank what you do not know; do not write 0.",
    ),
    NAME,
    (
        ID_COLUMN,
        Field(NAME, text("信息项", "Detail"), "label", 36),
        Field(
            VALUE,
            text("内容", "Entry"),
            width=40,
            help=text(
                "按本行的填写说明填写，没有的留空。", "Follow the row's guidance, and leave blank what does not apply."
            ),
        ),
        HELP_COLUMN,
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
        EVIDENCE_COLUMN,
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
        ID_COLUMN,
        Field(NAME, text("数据项", "Figure"), "label", 32),
        UNIT_COLUMN,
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
        HELP_COLUMN,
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
        ID_COLUMN,
        Field(NAME, text("指标", "Indicator"), "label", 34),
        UNIT_COLUMN,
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
        EVIDENCE_COLUMN,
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
        HELP_COLUMN,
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
        NUMBER_COLUMN,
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
        AMOUNT_COLUMN,
        UNIT_COLUMN,
        EXPORTED_COLUMN,
        HEATING_VALUE_COLUMN,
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
