"""The rows of the table of basics."""

from collections.abc import Iterator

from app.editions.edition import Edition
from app.evaluation.details import DETAILS
from app.language.bilingual import joined, text
from app.layout.model import BLANK, Item
from app.layout.year_tables import PERIODS

STEPS = "report.product.steps"
"""The one detail that is a list in a single cell."""
_DETAIL_HELP = {
    "applicant/name": text("与营业执照一致。", "As on the business licence."),
    "applicant/profile": text(
        "一段话：成立时间、主要产品、产能等。可不填。",
        "A paragraph: when it was founded, what it makes and how much. Optional.",
    ),
    "product/function": text("产品的主要用途。", "What the product is used for."),
    "product/packaging": text("如“25 kg 纸袋”。", "As in 25 kg paper bags."),
    "product/process": text(
        "一段话：从原料到成品如何生产。可不填。",
        "A paragraph on how it is made, from raw materials to product. Optional.",
    ),
    "product/steps": text(
        "按顺序写，用顿号、分号、箭头或换行隔开，如“合成、过滤、干燥”。用于绘制系统边界图。",
        "In order, with semicolons, arrows or line breaks between, as in synthesis; filtering; drying. They are drawn in the boundary diagram.",
    ),
    "goal": text(
        "为什么做这次生命周期评价。不填则用通用的表述。",
        "Why the life-cycle study is made. Left blank, the usual wording is used.",
    ),
    "limitations": text(
        "需要补充说明的数据或方法上的局限。可不填。", "Any further limits of the data or the method. Optional."
    ),
}


NAMING = (
    Item("standard", text("标准", "Standard"), text("请勿修改。", "Leave this as it is.")),
    Item("edition", text("版本", "Edition"), text("请勿修改。", "Leave this as it is.")),
)


def basics(edition: Edition) -> Iterator[Item]:
    required = text("必填。", "Required.")
    yield from NAMING
    for variant in edition.spec.variants:
        yield Item(
            f"variant.{variant.id}",
            variant.name,
            required,
            sort="choice",
            choices={option.id: option.name for option in variant.options},
        )
    yield Item("year", PERIODS["reporting"], text("必填，如 2025。", "Required, as in 2025."), sort="year")
    yield Item(
        "base_period.year",
        PERIODS["base"],
        text("填了基期数据时必填，通常是上一年。", "Required with base-year figures; usually the year before."),
        sort="year",
    )
    yield Item(
        "months",
        text("月份", "Months"),
        text(
            "数据不是全年的才填，如 3、1-9 或“一季度”。",
            "Only if the amounts are not the whole year's, as in 3, 1-9 or Q1.",
        ),
        sort="months",
    )
    yield Item(
        "inventory.province",
        text("所在省份", "Province"),
        text(
            "如“浙江”，用于选择电网；不填则用全国电网。",
            "As in Zhejiang. It picks the grid; left blank, the national one is used.",
        ),
    )
    for each in edition.spec.declarations:
        rows = joined(edition.indicators[name].name for name in each.indicators)
        hint = text(f"选“是”则以下指标不适用：{rows['zh']}。", f"Yes makes these not applicable: {rows['en']}.")
        yield Item(f"declarations.{each.id}", each.name, hint, sort="yes_no")
    yield from _switches()
    yield from _details()


def _switches() -> Iterator[Item]:
    """How the life-cycle part is made, and what the assessment corrects."""
    yield Item(
        "inventory.from_figures",
        text("由年度数据生成清单", "Make lines from the figures"),
        text(
            "选“是”：年度数据和能源中已填的原料、能源、水、污染物和固废自动列入清单，不必再填一遍。",
            "Yes: the materials, energy, water, pollutants and waste under Figures and Energy enter the inventory by themselves.",
        ),
        sort="yes_no",
    )
    yield Item(
        "inventory.default_datasets",
        text("使用内置的上游数据", "Use the bundled upstream data"),
        text(
            "选“是”：未选数据集的清单行使用内置的筛查级数据，报告中会注明。",
            "Yes: a line with no data set takes bundled screening data, and the report says so.",
        ),
        sort="yes_no",
    )
    yield Item(
        "lca_report.reference",
        text("已有生命周期评价报告的编号", "Existing life-cycle report"),
        text(
            "另有现成的报告时，填其编号。没有请留空，报告由本服务编制。",
            "The number of a report made elsewhere. Leave it blank if there is none, and this service writes one.",
        ),
    )
    yield Item(
        "supersedes",
        text("所更正的评价编号", "Assessment that this corrects"),
        text("更正以前的评价时，填它的编号。", "To correct an earlier assessment, give its number."),
    )
    other = text("仅当清单不是报告年的数据时填写。", "Only if the inventory is not for the reporting year.")
    yield Item("inventory.period.from", text("清单起始年", "Inventory from year"), other, sort="year")
    yield Item("inventory.period.to", text("清单结束年", "Inventory to year"), other, sort="year")
    yield Item("inventory.output", text("清单期间产量（t）", "Inventory output (t)"), other, sort="quantity")
    yield Item(
        "inventory.aggregated",
        text("清单已含上游", "Inventory includes upstream"),
        text(
            "清单由 LCA 软件导出、已含全部上游时选“是”。",
            "Yes if the lines come from LCA software and include everything upstream.",
        ),
        sort="yes_no",
    )
    yield Item(
        "inventory.monte_carlo.draws",
        text("蒙特卡洛抽样次数", "Monte Carlo draws"),
        text("要得到不确定度区间时填写，如 10000。", "To get uncertainty ranges, as in 10000."),
        sort="count",
    )
    yield Item(
        "inventory.monte_carlo.seed",
        text("随机种子", "Monte Carlo seed"),
        text("通常不填。换一个整数即重新抽样。", "Usually left blank. Another whole number gives other draws."),
        sort="count",
    )


def _details() -> Iterator[Item]:
    """The company, the product and the study; the report's own number, people and dates are known last."""
    paths = [path for path in DETAILS if path not in ("product/composition", "product/parameters")]
    for path in sorted(paths, key=lambda each: ("/" not in each, each not in ("goal", "limitations"))):
        date = path.endswith("_date")
        yield Item(
            f"report.{path.replace('/', '.')}",
            DETAILS[path],
            text("如 2026-03-31。", "As in 2026-03-31.") if date else _DETAIL_HELP.get(path, BLANK),
            sort="date" if date else "text",
        )
