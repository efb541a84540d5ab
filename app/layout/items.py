"""What an edition puts into the tables: the rows of the keyed ones, and the lists to choose from."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from app.editions.edition import OUTPUT, Choice, Edition, Row, choices
from app.editions.vocabulary import CO2E
from app.evaluation.details import DETAILS
from app.evaluation.notes import OF_THE_INVENTORY
from app.evaluation.verdict import BASE_PERIOD
from app.language.bilingual import Text, joined, text
from app.layout.inventory_tables import LINES
from app.layout.model import Sort, label_index
from app.layout.report_tables import EXPLANATIONS
from app.layout.year_tables import BASIC, FIGURES, INDICATORS, PERIODS, REQUIREMENTS
from app.presenting.labels import SIGNS
from app.quantities.display import plain

_BLANK = text("", "")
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


class Item(NamedTuple):
    """A row of a keyed table. In the basic table, `id` is the request's path with dots."""

    id: str
    name: Text
    help: Text = _BLANK
    unit: str = ""
    sort: Sort = "text"
    choices: Mapping[str, Text] = {}
    limit: str = ""
    used: bool = True
    """Whether the chosen variant needs it."""
    site_limit: bool = False


NAMING = (
    Item("standard", text("标准", "Standard"), text("请勿修改。", "Leave this as it is.")),
    Item("edition", text("版本", "Edition"), text("请勿修改。", "Leave this as it is.")),
)


def _basics(edition: Edition) -> Iterator[Item]:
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
    yield from _details()


def _details() -> Iterator[Item]:
    """The company, the product and the study; the report's own number, people and dates are known last."""
    paths = [path for path in DETAILS if path not in ("product/composition", "product/parameters")]
    for path in sorted(paths, key=lambda each: ("/" not in each, each not in ("goal", "limitations"))):
        date = path.endswith("_date")
        yield Item(
            f"report.{path.replace('/', '.')}",
            DETAILS[path],
            text("如 2026-03-31。", "As in 2026-03-31.") if date else _DETAIL_HELP.get(path, _BLANK),
            sort="date" if date else "text",
        )


def _usual_emissions(edition: Edition, indicators: Iterable[Item]) -> dict[str, Text]:
    """What the edition limits or has a factor for, by id. Wastewater is a figure, and CO₂e would repeat the gases."""
    ids = (
        *(edition.indicators[item.id].substance for item in indicators if item.used),
        *(figure.substance.id for figure in edition.figures.values() if figure.substance),
        *(flow for factors in edition.factors.values() for flow in factors),
    )
    substances = (edition.vocabulary.by_id.get(name or "") for name in ids if name != CO2E)
    return {each.id: each.name for each in substances if each and each.flow == "emission" and not each.waste}


def _joined(*parts: Text | None) -> Text:
    return text("".join(part["zh"] for part in parts if part), " ".join(part["en"] for part in parts if part))


def _indicator(rows: list[Row]) -> Item:
    """One indicator as it stands in each variant that is still possible."""
    spec, applying = rows[0].spec, [row for row in rows if row.applies]
    if spec.kind in ("by_reference", "yes_no"):
        note = (
            text("填“符合”或“不符合”。", "Enter yes if met, or no.")
            if spec.kind == "yes_no"
            else text(
                "填“符合”或“不符合”；填数值时须同时填企业限值。",
                "Enter yes if met, or no; or a value with a site limit.",
            )
        )
    elif spec.grades:
        note = text(f"填等级：{'、'.join(spec.grades)}。", f"Enter a grade: {', '.join(spec.grades)}.")
    elif count := spec.sum_of_samples:
        note = text(f"填 {count} 个结果，按其和判定。", f"Enter {count} results; their sum counts.")
    elif any(row.formula for row in applying):
        note = text("由年度数据算出，可不填。", "Computed from the figures; may be left blank.")
    else:
        note = (
            text("多个结果取平均。", "Several results are averaged.")
            if spec.samples == "mean"
            else text("多个结果取最差值。", "The worst result counts.")
        )
    limits = dict.fromkeys(
        row.wanted or f"{SIGNS[spec.direction]} {plain(row.limit)}" for row in applying if row.limit is not None
    )
    # A number in the unit column is taken for shifted columns.
    units = {"" if row.symbol == "1" else row.symbol for row in applying}
    return Item(
        spec.id,
        spec.name,
        note
        if spec.method["zh"] in note["zh"]
        else _joined(note, text(f"{spec.method['zh']}。", f"{spec.method['en']}.")),
        units.pop() if len(units) == 1 else "",
        limit=" / ".join(limits),
        used=bool(applying),
        site_limit=rows[0].takes_site_limit,
    )


class Items:
    def __init__(self, edition: Edition, choice: Choice) -> None:
        """`choice` may be partial."""
        self.edition, spec = edition, edition.spec
        tables = [edition.rows(each) for each in choices(spec) if choice.items() <= each.items()]
        needed = {
            name
            for table in tables
            for row in table.values()
            if row.applies and row.formula
            for name in row.formula.names
        }
        if count := spec.life_cycle.counted_by:
            needed |= {OUTPUT, count}
        advisory = text("（鼓励性条款，可不答）", "(Advisory; may be left blank.)")
        self.rows: dict[str, list[Item]] = {
            BASIC.id: list(_basics(edition)),
            REQUIREMENTS.id: [
                Item(
                    each.id,
                    text(each.id, each.id),
                    _joined(each.question, None if each.binding else advisory, each.note),
                    sort="yes_no",
                )
                for each in spec.requirements
            ],
            FIGURES.id: [
                Item(
                    each.id,
                    each.name,
                    _joined(
                        each.includes,
                        each.excludes and text(f"不含：{each.excludes['zh']}", f"Excludes: {each.excludes['en']}"),
                    ),
                    each.unit,
                    used=each.id in needed or each.id == "output",
                )
                for each in spec.figures
            ],
            INDICATORS.id: [_indicator([table[name] for table in tables]) for name in edition.indicators],
        }
        self.by_label = {
            table: label_index((item, [item.id], item.name) for item in items) for table, items in self.rows.items()
        }
        carriers = edition.reference.carriers.values()
        measured = {
            row.substance: edition.vocabulary.by_id[row.substance].name for row in spec.indicators if row.substance
        }
        subjects = {BASE_PERIOD: PERIODS["base"], **edition.stages, **OF_THE_INVENTORY, **measured} | {
            each.id: each.name
            for each in (
                *(figure for figure in spec.figures if edition.figures[figure.id].substance),
                *spec.indicators,
                *carriers,
            )
        }
        self.choices: dict[tuple[str, str], Mapping[str, Text]] = {
            (LINES.id, "stage"): edition.stages,
            (EXPLANATIONS.id, "subject"): subjects,
        }
        self.choices_by_label = {
            key: label_index((name, [name], words) for name, words in named.items())
            for key, named in self.choices.items()
        }
        self.emissions = _usual_emissions(edition, self.rows[INDICATORS.id])
        """Listed in the inventory beforehand."""
        self.emissions_by_label = label_index((name, [], name) for name in self.emissions.values())
        self.carriers = [each.name["zh"] for each in carriers]
