"""Impact assessment: the results by stage, as a table, as charts and in words."""

from collections.abc import Iterator
from dataclasses import replace

from app.editions.edition import OUTPUT
from app.presenting.labels import NOT_COVERED, ORIGINS
from app.presenting.life_cycle import (
    PER_UNIT_TITLES,
    RANGE_CAPTION,
    RANGE_TITLES,
    completeness,
    impact_cells,
    per_unit_caption,
    per_unit_note,
    per_unit_rows,
    range_rows,
    stage_series,
)
from app.quantities.display import plain, significant, with_unit
from app.report import charts
from app.report.sections.subject import Subject
from app.schemas.lca import Impact, Lca

_NAMED = 6


def write(report: Subject, lca: Lca) -> None:
    say, impacts = report.say, lca["impacts"]
    stages = [report.stage_name(stage) for stage in report.edition.stages]
    table = report.spec.life_cycle.clause
    report.clause_heading(2, report.spec.report.headings.impacts)
    report.paragraph(
        say(
            f"各清单因子乘以标准表 {table} 的特征化因子后求和，结果如下。“{NOT_COVERED['zh']}”表示所用数据不涉及该类型，并不表示没有影响。",
            f"Each flow is multiplied by its factor in Table {table} of the standard, and the products are summed. “{NOT_COVERED['en']}” means that the data says nothing of the category, not that there is no impact.",
        )
    )
    columns = report.columns(
        ("影响类型", "Category", 2.5),
        ("单位", "Unit", 1.8),
        ("合计", "Total", 1.4, "right"),
        *((name, name, 1.6, "right") for name in stages),
    )
    report.table(
        say("每吨产品各阶段的特征化结果", "Characterised results by stage, per tonne of product"),
        columns,
        ([report.pick(each["name"]), each["unit"], *impact_cells(each, report.lang)] for each in impacts),
    )
    _per_functional_unit(report, lca)
    if sentence := completeness(lca, report.lang):
        report.paragraph(report.named(sentence))
    series = [stage_series(each, report.lang) for each in impacts]
    report.figure(
        say("各阶段在每类影响中的占比", "Each stage's share of each category"),
        charts.shares(series, stages, report.pick(NOT_COVERED)),
    )
    report.figure(
        say("每吨产品各类影响的阶段分布", "Each category by stage, per tonne of product"), charts.panels(series, stages)
    )
    report.paragraph(
        say(
            "各类影响的比较如下。占比按绝对值之和计算，负值为外供抵扣。",
            "The categories compare as follows. Shares are of the sum of magnitudes, and negative ones are credits.",
        )
    )
    report.bullets(_compared(report, lca, each) for each in impacts)
    rows = [
        [report.pick(each["name"]), *(f"{share:.1%}" for share in each["data_shares"].values())]
        for each in impacts
        if any(each.get("data_shares", {}).values())
    ]
    columns = report.columns(
        ("影响类型", "Category", 2.8), *((name["zh"], name["en"], 1.2, "right") for name in ORIGINS.values())
    )
    report.table(say("各类结果所依据的数据", "Whose data each result rests on"), columns, rows)
    _uncertainty(report, lca)


def _uncertainty(report: Subject, lca: Lca) -> None:
    found, say = lca.get("uncertainty"), report.say
    if not found:
        return
    report.paragraph(
        say(
            f"对给出不确定度的 {found['inputs']} 项清单行和数据集作了 {found['draws']} 次蒙特卡洛抽样（随机种子 {found['seed']}）。其余数据按定值处理，数据缺口也不在其中，因此真实的不确定度更大。",
            f"The {found['inputs']} lines and data sets that state an uncertainty were drawn {found['draws']} times (Monte Carlo, seed {found['seed']}). All else was held fixed, and gaps are not in it, so the true uncertainty is larger.",
        )
    )
    report.table(
        report.pick(RANGE_CAPTION),
        report.titled(RANGE_TITLES, 2.1, 1.6, 1.3, 2.5, 3.2),
        ([*row[:-1], report.named(row[-1])] for row in range_rows(lca, report.lang, report.line_name)),
    )


def _compared(report: Subject, lca: Lca, impact: Impact) -> str:
    say, name = report.say, report.pick(impact["name"])
    if not impact["by_flow"]:
        return say(
            f"{name}：所用数据不含此类型的任何清单因子，无法给出结果。",
            f"{name}: the data has none of this category's flows, so there is no result.",
        )
    parts = [
        say(
            f"{name}：合计 {significant(impact['total'])} {impact['unit']}。",
            f"{name}: {significant(impact['total'])} {impact['unit']} in all.",
        )
    ]
    parts += _stage_shares(report, impact)
    largest = max(impact["by_flow"], key=impact["by_flow"].__getitem__)
    if impact["by_flow"][largest] > 0:
        flow = next(report.pick(each["name"]) for each in lca["flows"] if each["flow"] == largest)
        parts.append(say(f"贡献最大的清单因子是{flow}。", f"The flow that weighs most: {flow}."))
    if impact["not_covered"] and "left_out" not in impact:
        lines = report.listed(map(report.line_name, impact["not_covered"][:_NAMED]))
        lines += " …" if len(impact["not_covered"]) > _NAMED else ""
        parts.append(say(f"{lines} 的数据集未覆盖此类型。", f"It leaves out {lines}, whose data sets do not cover it."))
    return report.sentences(*parts)


def _stage_shares(report: Subject, impact: Impact) -> Iterator[str]:
    """The burdens in one sentence, the largest first, and then each credit."""
    say, weight = report.say, sum(map(abs, impact["by_stage"].values()))
    shares = [(report.stage_name(stage), value / weight) for stage, value in impact["by_stage"].items() if value]
    shares.sort(key=lambda each: -each[1])
    if burdens := [each for each in shares if each[1] > 0]:
        (first, most), *rest = burdens
        then = report.listed(say(f"“{stage}”占 {share:.1%}", f"“{stage}” {share:.1%}") for stage, share in rest)
        then = then and say("，", "; then ") + then
        yield say(f"“{first}”最大，占 {most:.1%}{then}。", f"“{first}” is largest at {most:.1%}{then}.")
    for stage, share in shares[len(burdens) :]:
        yield say(f"“{stage}”为净抵扣，占 {-share:.1%}。", f"“{stage}” is a net credit of {-share:.1%}.")


def _output_and_count(report: Subject, count: str) -> str:
    figures, specs = report.period.figures, (report.edition.figures[name].spec for name in (OUTPUT, count))
    amounts = report.listed(
        [f"{report.pick(each.name)} {with_unit(plain(figures[each.id].value), each.unit)}" for each in specs]
    )
    return report.say(f"全年：{amounts}。", f"For the year: {amounts}.")


def _per_functional_unit(report: Subject, lca: Lca) -> None:
    if not (count := report.spec.life_cycle.counted_by):
        return
    say, unit = report.say, report.result.get("functional_unit")
    if unit is None:
        report.paragraph(
            say(
                "缺少全年的产量或功能单位数量，以上结果未能折算到功能单位。",
                "The year's output or count of functional units is missing, so these results are not given per functional unit.",
            )
        )
        return
    report.paragraph(_output_and_count(report, count), per_unit_note(unit, report.lang))
    *named, total = report.titled(PER_UNIT_TITLES, 4, 3, 3)
    columns = [*named, replace(total, align="right")]
    report.table(per_unit_caption(unit, report.lang), columns, per_unit_rows(lca, unit, report.lang))
