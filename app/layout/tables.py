"""All the tables, in their order and as one flat table."""

from app.language.bilingual import text
from app.layout.columns import HELP_COLUMN, UNIT_COLUMN
from app.layout.inventory_tables import CO_PRODUCTS, DATASETS, EXCHANGE_ROWS, LINES
from app.layout.model import ID, NAME, VALUE, Field, Table
from app.layout.report_tables import EXPLANATIONS, EXTRA_ROWS
from app.layout.year_tables import BASIC, ENERGY, FIGURES, INDICATORS, REQUIREMENTS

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
        UNIT_COLUMN,
        HELP_COLUMN,
    ),
    monthly=True,
)
"""All the tables as one, a row for each cell."""
