"""The improvement plan, derived from the numbers, and then the applicant's own measures."""

from collections.abc import Iterator

from app.presenting.indicator_rows import limit_of, value_of
from app.presenting.labels import STATUSES
from app.presenting.life_cycle import largest_line
from app.quantities.display import significant
from app.quantities.units import DECIBELS
from app.report.model import Cell
from app.report.sections.subject import Subject
from app.report.sections.targets import Target, targets
from app.report.wording import requirement


def write(report: Subject) -> None:
    say = report.say
    unmet, found = list(_unmet(report)), list(targets(report))
    measures = [each for each in report.details.get("measures") or () if each.strip()]
    failing: list[str] = []
    optional: list[str] = []
    for target in found:
        if target.needs_action:
            is_needed = target.row["status"] == "fail" and target.row.get("binding", True)
            (failing if is_needed else optional).append(_in_short(report, target))
    report.improvements = [*unmet, *failing, *measures, *_first_to_cut(report), *optional]

    report.clause_heading(2, report.spec.report.headings.improvement)
    report.heading(3, say("基本要求与评价指标", "Requirements and indicators"))
    report.bullets(unmet)
    _targets(report, found)
    _hot_spots(report)
    if measures:
        report.heading(3, say("申请单位的改进措施", "The applicant's own measures"))
        report.bullets(measures)


def _unmet(report: Subject) -> Iterator[str]:
    for row in report.result["requirements"]:
        if row["binding"] and row["status"] == "fail":
            words = requirement(report.edition.clauses[row["id"]], report.lang)
            yield report.say(
                f"基本要求 {row['id']} 未满足，整改目标为：{words}",
                f"Requirement {row['id']} is not met. The target: {words}",
            )


def _in_short(report: Subject, target: Target) -> str:
    name, plan = report.pick(target.row["name"]), target.plan
    return plan if plan.startswith(name) else report.say(f"{name}：{plan}", f"{name}: {plan}")


def _targets(report: Subject, found: list[Target]) -> None:
    say, lang = report.say, report.lang
    if not found:
        report.paragraph(
            say(
                "已判定的指标中，没有不符合或余量偏小的。",
                "No indicator that could be judged fails or has little room.",
            )
        )
        return
    has_noise = any(row["unit"] == DECIBELS for row in report.result["indicators"])
    noise = say("，噪声为不足 1 dB(A)", ", or 1 dB(A) for noise") if has_noise else ""
    report.paragraph(
        say(
            f"下表列出不符合或余量偏小（不足 5%{noise}）的指标，以及产量不变时全年所需的改变。各项改变已合并考虑。",
            f"The table lists the indicators that fail or have little room (under 5%{noise}), with the change needed over a year at the same output. The changes allow for each other.",
        )
    )
    columns = report.columns(
        ("指标", "Indicator", 2.2),
        ("基准值", "Limit", 1.15, "right"),
        ("报告期", "Value", 1.35, "right"),
        ("状态", "State", 1, "center"),
        ("所需改变", "What must change", 4.6),
    )
    states = {"fail": Cell(STATUSES["fail"][lang], "fail"), "pass": Cell(say("偏紧", "Tight"), "missing")}
    report.table(
        say("指标改进目标", "Targets for the indicators"),
        columns,
        (
            [row["name"][lang], limit_of(row, lang), value_of(row, lang), states[row["status"]], plan]
            for row, plan, _ in found
        ),
    )


def _first_to_cut(report: Subject) -> Iterator[str]:
    lca = report.result["lca"]
    categories: dict[int, list[str]] = {}
    for impact in lca["impacts"] if lca else ():
        if (line := largest_line(impact)) is not None:
            categories.setdefault(line, []).append(report.pick(impact["name"]))
    for line, names in categories.items():
        name, listed = report.lines[line]["name"], report.listed(names)
        yield report.say(
            f"{name}是“{listed}”的最大来源，为降低该影响的首要对象。",
            f"{name} is the largest source of “{listed}”, and the first target for lowering it.",
        )


def _hot_spots(report: Subject) -> None:
    say, lca = report.say, report.result["lca"]
    rows = []
    for impact in lca["impacts"] if lca else ():
        spots = impact["hot_spots"]["line"] if "hot_spots" in impact else []
        for spot in (spot for spot in spots if spot["value"] > 0):
            gain = spot["value"] / 10
            of_total = f" ({gain / impact['total']:.1%})" if impact["total"] > 0 else ""
            rows.append(
                [
                    report.pick(impact["name"]),
                    report.line_name(int(spot["id"])),
                    f"{spot['share']:.1%}",
                    f"{significant(gain)} {impact['unit']}{of_total}",
                ]
            )
    if rows:
        report.heading(3, say("生命周期热点", "Life-cycle hot spots"))
        report.paragraph(
            say(
                "下表列出每类影响贡献最大的清单行，以及该行减少 10% 时每吨产品可减少的影响。",
                "The table gives the lines that weigh most in each category, and what a 10% cut in each would save per tonne of product.",
            )
        )
        columns = report.columns(
            ("影响类型", "Category", 2.5),
            ("清单行", "Line", 2.7),
            ("占比", "Share", 1, "right"),
            ("减少 10% 的效果（占合计）", "A 10% cut saves (share of total)", 3.8, "right"),
        )
        report.table(say("热点及其改进潜力", "Hot spots and what cutting them gives"), columns, rows)
