"""The tables of the life-cycle inventory and its data sets."""

from dataclasses import replace

from app.language.bilingual import text
from app.layout.columns import (
    AMOUNT_COLUMN,
    CONTENT_COLUMN,
    EXPORTED_COLUMN,
    HEATING_VALUE_COLUMN,
    NUMBER_COLUMN,
    PROCESS_COLUMN,
    SOURCE_COLUMN,
    UNCERTAINTY_COLUMN,
    UNIT_COLUMN,
    YEAR_COLUMN,
)
from app.layout.model import NAME, Field, Table
from app.presenting.labels import KINDS, ORIGINS

EXCHANGES = {
    "flows": text("资源或排放", "Flow"),
    "inputs": text("上游数据集", "Input"),
    "needs": text("未链接的输入", "Unlinked input"),
    "wastes": text("未链接的废物", "Unlinked waste"),
}
LINES = Table(
    "lines",
    text("清单", "Inventory"),
    text(
        "填年度数据和能源以外的辅料、包装、排放、固废和运输。已填过的，若要补数据集、运输或说明，只写名称，数量留空。预先列出的排放，不填数量就不计入。燃料燃烧的二氧化碳会自动算出，有全厂实测值才填。",
        "Auxiliaries, packaging, emissions, waste and delivery beyond Figures and Energy. To give one of those a data set, transport or an explanation, name it and leave its amount blank. A listed emission with no amount is left out. Carbon dioxide from fuels is worked out; enter it only if measured for the whole plant.",
    ),
    "kind",
    (
        NUMBER_COLUMN,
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
        AMOUNT_COLUMN,
        UNIT_COLUMN,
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
        PROCESS_COLUMN,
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
        EXPORTED_COLUMN,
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
        CONTENT_COLUMN,
        replace(HEATING_VALUE_COLUMN, rare=True),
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
        replace(SOURCE_COLUMN, rare=True),
        YEAR_COLUMN,
        UNCERTAINTY_COLUMN,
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
        NUMBER_COLUMN,
        Field(
            NAME,
            text("联产品", "Co-product"),
            width=26,
            help=text(
                "同一装置产出并出售的其他产品的名称。",
                "The name of another product that the same plant makes and sells.",
            ),
        ),
        AMOUNT_COLUMN,
        UNIT_COLUMN,
        replace(PROCESS_COLUMN, rare=False),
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
        NUMBER_COLUMN,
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
        CONTENT_COLUMN,
        SOURCE_COLUMN,
        YEAR_COLUMN,
        UNCERTAINTY_COLUMN,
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
        Field(
            "aggregated",
            text("汇总的清单结果", "LCI result"),
            "yes_no",
            help=text(
                "由 ILCD 导入写入：其资源和排放已含上游。请勿修改。",
                "Set by an ILCD import whose flows include those upstream. Leave it as it is.",
            ),
            rare=True,
            newer=True,
        ),
        Field(
            "imported",
            text("导入标记", "Import mark"),
            help=text(
                "由 ILCD 导入写入，有此标记的数据会核对是否可信。请勿修改。",
                "Set by an ILCD import, whose amounts are then checked for plausibility. Leave it as it is.",
            ),
            rare=True,
            newer=True,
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
        NUMBER_COLUMN,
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
        replace(AMOUNT_COLUMN, help=text("每个基准量对应的数量。", "The amount for the data set's reference amount.")),
        UNIT_COLUMN,
        Field(
            "name_en",
            text("英文名称", "English name"),
            width=26,
            help=text("只用于未链接的输入或废物。可不填。", "Only for an unlinked input or waste. Optional."),
            rare=True,
            newer=True,
        ),
        Field(
            "linked_to",
            text("链接到", "Linked to"),
            width=26,
            help=text(
                "只用于未链接的输入或废物：填生产或处置它的数据集的代码，即可计入。",
                "Only for an unlinked input or waste: the id of the data set that makes or treats it, which has it counted.",
            ),
            rare=True,
            newer=True,
        ),
    ),
    rare=True,
)
