"""What is said of a process: what was assumed, and why one cannot be used."""

from app import limits
from app.errors import BadValue
from app.language.bilingual import Text, joined, text

ASSUMED = {
    "alternatives": text(
        "同一排放按不同治理技术重复列出，未相加，取最大值",
        "listed again for alternative treatments, so the largest is taken and not the sum",
    ),
    "summed": text("出现多次，已相加", "listed more than once, and added up"),
    "no_file": text("缺少流文件，按名称识别，单位按 kg 计", "no flow file, so known by name and taken to be in kg"),
    "retyped": text(
        "被标为废物或产品，按其描述计为排放",
        "typed as waste or a product, but counted as the emission that the process calls it",
    ),
    "fossil": text("未注明来源，按化石源计", "not said to be fossil or biogenic, and taken as fossil"),
    "misplaced": text(
        "方向或环境介质与本系统的同名因子不符，不计入影响",
        "of another direction or compartment than our flow of that name, so it counts towards no impact",
    ),
    "by_product": text(
        "其他产出，未参与分配，负荷全部归参考产品",
        "other outputs, which take no share: the reference product bears everything",
    ),
    "unreadable": text("数量、方向或单位无法使用，未计入", "amount, direction or unit cannot be used, so left out"),
    "reference": text(
        "参考流是基本流而非产品，名称可能有误；按过程名称理解，名称不符时不供其他数据集链接",
        "the reference flow is elementary, not a product, and may be misnamed; the process's name is trusted, and nothing is linked to it against that name",
    ),
    "commented": text("按该行备注所写的污染物计", "counted as the pollutant that the row's comment names"),
    "heating_value": text(
        "以能量给出而未注明热值，按该燃料的常用热值折算为质量",
        "given as energy with no heating value, and turned into mass by the fuel's usual one",
    ),
    "dust": text("粒径范围相互包含，未重复计入", "sizes that lie within each other, and are counted once"),
    "allocated": text("按文件中的分配比例计入", "shared with other products as the file allocates"),
    "emission_input": text(
        "排放流被用作输入，按外购产品处理，可以链接",
        "an emission flow used as an input, so taken as a purchase that can be linked",
    ),
    "uncertainty": text("文件中逐项的不确定度未导入", "the file's uncertainty for single exchanges is not imported"),
}
SITE_ONLY = text(
    "没有外购投入或能源，只含现场数据，不是从摇篮到大门的数据",
    "it has no purchased inputs or energy, and holds site data only, so it is not cradle-to-gate",
)


class Unusable(BadValue):
    """A process that cannot be a data set. Those of one `kind` share a notice."""

    def __init__(self, kind: str, zh: str, en: str) -> None:
        super().__init__("bad_file", zh, en)
        self.kind = kind


def results_only() -> Unusable:
    return Unusable(
        "results",
        "它是环境产品声明（EPD）或只含影响评价结果，没有清单。请把其 A1–A3 阶段的全球变暖结果作为碳足迹录入。",
        "It is an environmental product declaration (EPD), or holds impact results only, and has no inventory. Enter its global warming result for A1–A3 as a carbon footprint.",
    )


def no_process() -> Unusable:
    return Unusable("other", "不是带 UUID 的 ILCD 过程数据集。", "It is not an ILCD process with a UUID.")


def no_reference() -> Unusable:
    return Unusable("reference", "没有数量为正的参考流。", "It has no reference flow with a positive amount.")


def no_unit(flow: Text) -> Unusable:
    return Unusable(
        "unit",
        f"无法确定参考流 {flow['zh']} 的单位：缺少其流、流属性或单位组文件，或不支持该单位。",
        f"The unit of its reference flow, {flow['en']}, is unknown: its flow, property or unit group file is absent, or the unit is not supported.",
    )


def empty() -> Unusable:
    return Unusable(
        "empty", "除参考流外没有可用的输入或排放。", "It has no usable input or emission besides its reference flow."
    )


def too_large() -> Unusable:
    return Unusable(
        "size", f"输入或排放超过 {limits.EXCHANGES} 项。", f"It has more than {limits.EXCHANGES} inputs or flows."
    )


def left_out(names: list[Text]) -> Text:
    return text(f"未计入：{joined(names)['zh']}。", f"Left out: {joined(names)['en']}.")
