"""The life-cycle assessment: its object and tools here, its inventory and impacts in their own modules."""

from app import __version__
from app.evaluation.details import DETAILS
from app.report.sections import boundary, impacts, inventory
from app.report.sections.subject import Subject


def write(report: Subject) -> None:
    say, headings, lca = report.say, report.spec.report.headings, report.result["lca"]
    report.clause_heading(1, headings.life_cycle)
    if report.outside:
        report.paragraph(
            say(
                f"本产品的生命周期评价见另行编制的报告“{report.outside}”，其内容未经本软件核对。",
                f"The product's life-cycle assessment is in the separate report “{report.outside}”, which this software has not checked.",
            ),
            say(
                "以下结果由所填清单算出，作为补充。",
                "The results below, computed from the posted inventory, supplement it.",
            )
            if lca
            else "",
        )
        if lca is None:
            inventory.other_explanations(report)
            return
    _object(report)
    if lca is None:
        report.paragraph(
            say(
                "尚无可计算的清单，因此没有清单分析和影响评价。",
                "There is no inventory to compute yet, and so no inventory analysis or impact assessment.",
            ),
            style="missing",
        )
        inventory.other_explanations(report)
        return
    inventory.write(report, lca)
    impacts.write(report, lca)


def _object(report: Subject) -> None:
    say, product, method = report.say, report.product, report.spec.life_cycle
    report.clause_heading(2, report.spec.report.headings.object)
    report.paragraph(
        say("评价目的：", "The goal:"),
        (report.details.get("goal") or "").strip()
        or say(
            f"量化{report.product_name}在系统边界内各阶段的环境影响，找出主要来源，据此提出绿色设计的改进方案，并为判断其是否为绿色设计产品提供依据。",
            f"to quantify the environmental impacts of {report.product_name} at each stage within the boundary, find their main sources, propose design improvements from them, and support the finding on whether it is a green-design product.",
        ),
    )
    unit = report.pick(method.functional_unit)
    report.paragraph(
        say(
            f"评价对象为{report.product_name}，功能单位为 {unit}。",
            f"The object is {report.product_name}, and the functional unit is {unit}.",
        ),
        say(
            f"计算使用 greendesign {__version__}，按标准附录 {report.spec.report.method_annex} 的方法进行。",
            f"The software is greendesign {__version__}, following Annex {report.spec.report.method_annex} of the standard.",
        ),
    )
    if function := product.get("function"):
        report.paragraph(say("主要功能：", "Main function:"), function)
    parts = (("composition", product.get("composition")), ("parameters", product.get("parameters")))
    rows = [
        [report.pick(DETAILS[f"product/{field}"]), name, value]
        for field, values in parts
        for name, value in (values or {}).items()
    ]
    report.table(
        say("材料构成及主要技术参数", "Composition and main technical parameters"),
        report.columns(("类别", "Kind", 1), ("项目", "Item", 1.5), ("数值", "Value", 1.5)),
        rows,
    )
    boundary.write(report)
