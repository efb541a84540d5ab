"""The columns that several tables share."""

from app.language.bilingual import text
from app.layout.model import ID, UNIT, Field

ID_COLUMN = Field(ID, text("代码", "Id"), "label", 26, rare=True)
NUMBER_COLUMN = Field(ID, text("序号", "No."), "label", 7)
UNIT_COLUMN = Field(
    UNIT,
    text("单位", "Unit"),
    "unit",
    10,
    help=text(
        "本行数值的单位，可以改。数值自带单位时，以数值的为准。",
        "The unit of this row's numbers, which you may change. A number with its own unit keeps it.",
    ),
)
AMOUNT_COLUMN = Field(
    "amount",
    text("数量", "Amount"),
    "quantity",
    help=text("全年合计，不是每吨产品的量。", "The year's total, not the amount per tonne of product."),
)
HELP_COLUMN = Field("help", text("填写说明", "Guidance"), "info", 70)
EVIDENCE_COLUMN = Field(
    "evidence",
    text("证明材料", "Evidence"),
    width=28,
    help=text(
        "证书、检测报告或记录的名称和编号，会写入报告。",
        "The name and number of the certificate, test report or record. The report prints it.",
    ),
)
EXPORTED_COLUMN = Field(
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
PROCESS_COLUMN = Field(
    "process",
    text("工序", "Process"),
    help=text(
        "所属的工序，如“煅烧”。用于按工序列出结果，以及与联产品分摊。",
        "The step that it belongs to, such as calcining. Results are broken down by it, and co-products share by it.",
    ),
    rare=True,
)
SOURCE_COLUMN = Field(
    "source",
    text("数据来源", "Source"),
    width=30,
    help=text(
        "数据出自哪里，如台账、发票、监测报告或文献。",
        "Where the data comes from, such as a ledger, an invoice, a monitoring report or a paper.",
    ),
)
UNCERTAINTY_COLUMN = Field(
    "uncertainty",
    text("不确定度（如 ±10%）", "Uncertainty (as ±10%)"),
    width=22,
    help=text(
        "数量可能的偏差，如 ±10%。只在估算结果的区间时用到。",
        "How far off the amount may be, as in ±10%. Used only to estimate ranges for the results.",
    ),
    rare=True,
)
CONTENT_COLUMN = Field(
    "content",
    text("含量 %", "Content %"),
    "quantity",
    11,
    help=text(
        "有效成分的质量分数，如 30% 的液碱填 30。", "The active substance by mass: 30 for a 30% caustic solution."
    ),
    rare=True,
)
HEATING_VALUE_COLUMN = Field(
    "heating_value",
    text("热值或焓值", "Heating value"),
    "quantity",
    18,
    help=text(
        "燃料的实测低位热值或蒸汽的焓值，连单位写，如 2778 kJ/kg。",
        "A fuel's measured net heating value or steam's enthalpy, with its unit, as in 2778 kJ/kg.",
    ),
)
YEAR_COLUMN = Field(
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
