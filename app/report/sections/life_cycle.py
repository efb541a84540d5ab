"""The life-cycle assessment: its object and tools here, its inventory and impacts in their own modules."""

from app import __version__
from app.lca.lines import Entry
from app.report import charts
from app.report.sections import impacts, inventory
from app.report.sections.subject import Subject
from app.words import DETAILS

_SHOWN = 7


def write(report: Subject) -> None:
    say, headings, lca = report.say, report.spec.report.headings, report.result["lca"]
    entries = report.entries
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
    _object(report, entries)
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
    inventory.write(report, lca, entries)
    impacts.write(report, lca)


def _object(report: Subject, entries: list[Entry]) -> None:
    say, product, method = report.say, report.product, report.spec.life_cycle
    report.clause_heading(2, report.spec.report.headings.object)
    for field in () if report.outside else ("function", "composition", "parameters"):
        if not product.get(field):
            report.lacks.append((report.pick(DETAILS[f"product/{field}"]), f"/report/product/{field}"))
    unit = report.pick(method.functional_unit)
    report.paragraph(
        say(
            f"评价对象为{report.product_name}，功能单位为 {unit}。",
            f"The object is {report.product_name}, and the functional unit is {unit}.",
        ),
        say(
            f"计算使用 greendesign {__version__}，按标准附录 B 的方法进行。",
            f"The software is greendesign {__version__}, following Annex B of the standard.",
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
    stages = [report.stage_name(stage) for stage in report.edition.stages]
    report.paragraph(
        say(
            f"系统边界包括 {len(stages)} 个阶段：{'；'.join(stages)}。",
            f"The system boundary has {len(stages)} stages: {'; '.join(stages)}.",
        ),
        "" if method.delivery else say("产品出厂后的运输不在边界之内。", "Delivery to customers lies outside it."),
        say("下图各阶段内为所填清单的项目。", "The figure shows the inventory's items in each.") if entries else "",
    )
    boxes = []
    for stage, name in zip(report.edition.stages, stages, strict=True):
        items = list(
            dict.fromkeys(
                entry.line["name"]
                for entry in entries
                if entry.stage == stage and (method.delivery or entry.kind != "delivery")
            )
        )
        more = say(f"等 {len(items)} 项", f"and {len(items) - _SHOWN + 1} more")
        boxes.append(
            (
                name,
                [*items[: _SHOWN - 1], more] if len(items) > _SHOWN else items or [say("（无清单数据）", "(no lines)")],
            )
        )
    svg = charts.boundary(
        boxes,
        say("系统边界", "System boundary"),
        say("资源与能源", "Resources and energy"),
        say("向大气、水体的排放及固体废物", "Releases to air and water, and solid waste"),
    )
    report.figure(say("生命周期系统边界", "The life-cycle system boundary"), svg)
