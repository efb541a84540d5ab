"""Inventory analysis: the data, where it came from, how it was shared and what was left out."""

from collections.abc import Collection

from app.editions.vocabulary import CO2
from app.evaluation.notes import OF_THE_INVENTORY
from app.presenting.labels import DASH
from app.quantities.display import significant
from app.report.sections import quality, tables
from app.report.sections.subject import DERIVED, Subject
from app.report.wording import symbol
from app.schemas.lca import Gap, Lca
from app.speaking.places import steps_of


def write(report: Subject, lca: Lca) -> None:
    say, year = report.say, report.result["year"]
    period = report.inventory.get("period") or {"from": year, "to": year}
    years = "–".join(dict.fromkeys((str(period["from"]), str(period["to"]))))
    output = significant(lca["output"], 8)
    report.clause_heading(2, report.spec.report.headings.inventory)
    report.heading(3, say("清单数据", "Inventory data"))
    report.paragraph(
        say(
            f"统计期为 {years} 年，产量 {output} t。各表为分配前的数量，负值表示外供；方括号内为该行在附件数据收集表中的序号。",
            f"The period is {years}, with an output of {output} t. The tables give amounts before allocation; negative ones are exported. Square brackets give each line's number in the data collection annex.",
        ),
        say(
            "申请单位声明，所填排放和资源数据已包含全部上游过程。",
            "The applicant declares that the emission and resource lines include everything upstream.",
        )
        if report.inventory.get("aggregated")
        else "",
        say(
            f"标有 {DERIVED} 的行由申请单位填报的年度数据和能源清单得出。",
            f"Lines marked {DERIVED} are derived from the applicant's yearly figures and energy list.",
        )
        if report.derived
        else "",
    )
    for table in report.spec.report.tables:
        tables.write(report, table, lca)
    quality.write(report, lca)
    _allocation(report, lca)
    _omissions(report, lca)
    _flows(report, lca)


def _allocation(report: Subject, lca: Lca) -> None:
    say, groups = report.say, lca.get("allocation", [])
    report.heading(3, say("数据分配", "Allocation"))
    if not groups:
        report.paragraph(
            say(
                "没有联产品参与分配，全部负荷由本产品承担。",
                "No co-product takes a share, so the product bears the whole burden.",
            )
        )
        return
    report.paragraph(
        say(
            "共用的清单行在本产品与联产品之间按质量分配；其余各行全部计入本产品。",
            "Shared lines are allocated by mass between the product and its co-products. The product bears the other lines in full.",
        )
    )
    rows = [
        [
            group["process"] or say("全厂", "Whole plant"),
            f"{group['share']:.2%}",
            report.listed(f"{name} {share:.2%}" for name, share in group["co_products"].items()),
            ", ".join(str(line + 1) for line in group["lines"]),
        ]
        for group in groups
    ]
    report.table(
        say("分配比例", "Allocation shares"),
        report.columns(
            ("工序", "Process", 1.6),
            ("本产品", "Product", 1.1, "right"),
            ("联产品", "Co-products", 2.4),
            ("清单行", "Lines", 3.6),
        ),
        rows,
    )


def _gap_name(report: Subject, lca: Lca, gap: Gap) -> str:
    section, *_, name = steps_of(gap["path"])
    if section != "explanations":
        return report.say(
            f"{report.line_name(int(name))}：背景数据不全", f"{report.line_name(int(name))}: background data lacking"
        )
    if name in report.edition.stages:
        return report.say(f"{report.stage_name(name)}：没有清单数据", f"{report.stage_name(name)}: no lines")
    label = _input_name(report, name)
    if any(each["id"] == name for each in lca.get("derived", ())):
        return report.say(f"{label}：背景数据不全", f"{label}: background data lacking")
    return report.say(f"{label}：未列入清单", f"{label}: not in the inventory")


def _input_name(report: Subject, name: str) -> str:
    if name in report.edition.figures:
        return report.pick(report.edition.figures[name].spec.name)
    if name in report.edition.stages:
        return report.stage_name(name)
    if name in OF_THE_INVENTORY:
        return report.pick(OF_THE_INVENTORY[name])
    known = report.edition.reference.carriers.get(name) or report.edition.vocabulary.by_id.get(name)
    return report.pick(known.name) if known else report.named(name)


def _omissions(report: Subject, lca: Lca) -> None:
    say, rule = report.say, report.spec.life_cycle.cut_off
    cut = report.listed(map(report.line_name, lca["cut_off"]))
    report.heading(3, say("数据取舍与缺口", "Cut-off and gaps"))
    report.paragraph(
        say(
            f"按标准 {rule.clause}，无毒害且不足原料总量 {rule.auxiliary}% 的辅料、不足固废总量 {rule.waste}% 的固废可以舍去。",
            f"Under clause {rule.clause}, harmless auxiliaries below {rule.auxiliary}% of the materials, and harmless solid waste below {rule.waste}% of all waste, may be left out.",
        ),
        say(f"本次舍去：{cut}。", f"Left out here: {cut}.")
        if cut
        else say("本次没有舍去任何项目。", "Nothing was left out on that ground."),
        "" if lca["gaps"] else _without_gaps(report, lca),
    )
    rows = [
        [_gap_name(report, lca, gap), gap["explanation"] or say("未说明", "Not explained")]
        for gap in lca["gaps"]
        if "doubt" not in gap
    ]
    report.table(
        say("数据缺口及说明", "Gaps and their explanations"),
        report.columns(("缺口", "Gap", 2), ("申请单位的说明", "The applicant's explanation", 3)),
        rows,
    )
    rows = [
        [
            report.pick(each["name"]),
            report.dataset_names.get(each["dataset"], each["dataset"]),
            DASH
            if each["amount"] is None
            else f"{significant(each['amount'])} {symbol(each['unit'] or '', report.lang)}",
        ]
        for each in lca.get("unlinked", ())
    ]
    columns = report.columns(
        ("输入", "Input", 3), ("所属数据集", "Of the data set", 4), ("每吨产品", "Per tonne of product", 2, "right")
    )
    report.table(say("未链接的输入，其上游未覆盖", "Unlinked inputs, whose upstream is not covered"), columns, rows)
    other_explanations(report, {gap["explanation"] for gap in lca["gaps"]})


def _without_gaps(report: Subject, lca: Lca) -> str:
    if any(impact.get("left_out") for impact in lca["impacts"]):
        return report.say(
            "各项投入均有背景数据，但有的数据只涉及部分影响类型，未包含的内容随影响评价结果列出。",
            "Every input has background data, but some of it covers only some categories. What is left out is named with the impacts.",
        )
    return report.say("清单没有缺口。", "The inventory has no gaps.")


def other_explanations(report: Subject, told: Collection[str | None] = ()) -> None:
    """Those of stages, inputs and lines that no table has printed."""
    others = [
        (_input_name(report, name), words)
        for name, words in report.explanations.items()
        if name != "base_period" and name not in report.edition.indicators
    ]
    others += [
        (report.line_name(index), words)
        for index, line in enumerate(report.lines)
        if report.counts(words := (line.get("explanation") or "").strip())
    ]
    report.bullets(report.say(f"{name}：{words}", f"{name}: {words}") for name, words in others if words not in told)


def _flows(report: Subject, lca: Lca) -> None:
    say, stages = report.say, list(report.edition.stages)
    if not lca["flows"]:
        return
    report.heading(3, say("清单结果", "Inventory results"))
    rows = [
        [
            report.pick(flow["name"]) + ("*" if flow["flow"] in lca["uncharacterised"] else ""),
            significant(flow["total"]),
            *(significant(flow["by_stage"][stage]) if flow["by_stage"][stage] else DASH for stage in stages),
        ]
        for flow in lca["flows"]
    ]
    columns = report.columns(
        ("清单因子", "Flow", 2.2),
        ("合计", "Total", 1.4, "right"),
        *((report.stage_name(stage), report.stage_name(stage), 1.7, "right") for stage in stages),
    )
    report.table(
        say("每吨产品的清单因子（kg，分配后）", "Flows per tonne of product (kg, after allocation)"), columns, rows
    )
    if lca["uncharacterised"]:
        report.paragraph(
            say(
                "* 本标准未给出其特征化因子，不计入任何影响类型。",
                "* The standard has no factor for it, so it counts towards no category.",
            ),
            style="note",
        )
    if fuels := _unburned(report):
        report.paragraph(
            say(
                f"{'、'.join(fuels)}未按燃烧计，表中的二氧化碳不含其燃烧排放。",
                f"Not counted as burned, so the carbon dioxide above leaves out their burning: {', '.join(fuels)}.",
            ),
            style="note",
        )


def _unburned(report: Subject) -> list[str]:
    """Where CO₂ has no factor, nothing asks whether a fuel burns, yet the table of flows shows it."""
    entries = report.entries
    if CO2 in report.edition.characterised or any(each.substance.id == CO2 for each in entries):
        return []
    return [
        report.line_name(each.index)
        for each in entries
        if each.kind == "energy"
        and each.substance.fuel
        and each.line.get("burned") is None
        and not (each.exported or each.substance.carbon_free)
    ]
