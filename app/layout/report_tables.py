"""The tables of explanations, and of what only the report uses."""

from app.language.bilingual import text
from app.layout.columns import NUMBER_COLUMN
from app.layout.model import NAME, VALUE, Field, Table

EXTRAS = {
    "measures": text("改进措施", "Measure"),
    "parameters": text("技术参数", "Parameter"),
    "composition": text("材料构成", "Composition"),
    "attachments": text("附件", "Attachment"),
}
EXPLANATIONS = Table(
    "explanations",
    text("情况说明", "Explanations"),
    text(
        "某项指标、阶段、原料、能源或基期没有数据或数据异常的原因，会写入报告。",
        "Why an indicator, stage, raw material, carrier or base period is absent or unusual. The report prints it.",
    ),
    "subject",
    (
        NUMBER_COLUMN,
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
        NUMBER_COLUMN,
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
