"""The improvement plan, derived from the numbers, and then the applicant's own measures."""

from collections.abc import Iterator
from fractions import Fraction

from app.editions.edition import Row
from app.editions.formula import ENERGY, solve
from app.errors import Faults
from app.evaluation.indicators import Table
from app.evaluation.levers import levers
from app.evaluation.measure import formula_values
from app.evaluation.period import read_period, read_site_limits
from app.evaluation.remedy import Adviser
from app.language.bilingual import text
from app.presenting.indicator_rows import limit_of, value_of
from app.presenting.labels import STATUSES
from app.quantities.display import plain, significant
from app.quantities.units import DECIBELS
from app.report.model import Cell
from app.report.sections.subject import Subject
from app.report.wording import requirement, stated

_ROOM = Fraction(1, 20)
"""A pass with less room than this is tight."""
_NEARLY = Fraction(4, 5)
"""With this much of that room, the rest is too little to plan for."""
_WILL_DO = text("余量已接近 5%，保持现有水平。", "The room is nearly 5%, so the present level will do.")


def write(report: Subject) -> None:
    say = report.say
    report.clause_heading(2, report.spec.report.headings.improvement)
    report.heading(3, say("基本要求与评价指标", "Requirements and indicators"))
    unmet = [
        say(
            f"基本要求 {row['id']} 未满足，整改目标为：{words}",
            f"Requirement {row['id']} is not met. The target: {words}",
        )
        for row in report.result["requirements"]
        if row["binding"]
        and row["status"] == "fail"
        and (words := requirement(report.edition.clauses[row["id"]], report.lang))
    ]
    report.bullets(unmet)
    rows = list(_indicator_plans(report))
    measures = [each for each in report.details.get("measures") or () if each.strip()]
    failing, tight = (
        [
            str(row[4]) if str(row[4]).startswith(str(row[0])) else say(f"{row[0]}：{row[4]}", f"{row[0]}: {row[4]}")
            for row in rows
            if isinstance(row[3], Cell) and row[3].tone == tone and row[4] != report.pick(_WILL_DO)
        ]
        for tone in ("fail", "missing")
    )
    has_noise = any(row["unit"] == DECIBELS for row in report.result["indicators"])
    noise = say("，噪声为不足 1 dB(A)", ", or 1 dB(A) for noise") if has_noise else ""
    report.improvements = [*unmet, *failing, *measures, *_first_to_cut(report), *tight]
    report.paragraph(
        say(
            f"下表列出不符合或余量偏小（不足 5%{noise}）的指标，以及产量不变时全年所需的改变。各项改变已合并考虑。",
            f"The table lists the indicators that fail or have little room (under 5%{noise}), with the change needed over a year at the same output. The changes allow for each other.",
        )
        if rows
        else say(
            "已判定的指标中，没有不符合或余量偏小的。",
            "No indicator that could be judged fails or has little room.",
        )
    )
    columns = report.columns(
        ("指标", "Indicator", 2.2),
        ("基准值", "Limit", 1.15, "right"),
        ("报告期", "Value", 1.35, "right"),
        ("状态", "State", 1, "center"),
        ("所需改变", "What must change", 4.6),
    )
    report.table(say("指标改进目标", "Targets for the indicators"), columns, rows)
    _hot_spots(report)
    if measures:
        report.heading(3, say("申请单位的改进措施", "The applicant's own measures"))
        report.bullets(measures)


def _indicator_plans(report: Subject) -> Iterator[list[str | Cell]]:
    edition, request, faults = report.edition, report.request, Faults()
    rows = edition.rows(report.result["variant"])
    own = read_site_limits(edition, rows, request.get("site_limits") or {}, faults)
    table = Table(edition, rows, read_period(edition, rows, request, "", faults), None, own, {}, {})
    results, adviser = report.result["indicators"], table.adviser
    # Planned again, so that the tight rows start from what the failed ones change.
    mending = adviser.plan({each["id"]: table.limit(rows[each["id"]]) for each in results if each["status"] == "fail"})
    for result in results:
        row, limit = rows[result["id"]], table.limit(rows[result["id"]])
        if result["status"] == "fail":
            state = Cell(report.pick(STATUSES["fail"]), "fail")
            plan = report.pick(mending[row.id]["message"])
            plan = plan if mending[row.id]["patch"] else stated(plan, report.lang)
        elif result["status"] == "pass" and limit is not None and (plan := _for_more_room(report, adviser, row, limit)):
            state = Cell(report.say("偏紧", "Tight"), "missing")
        else:
            continue
        yield [report.pick(result["name"]), limit_of(result), value_of(result, report.lang), state, plan]


def _first_to_cut(report: Subject) -> Iterator[str]:
    lca = report.result["lca"]
    categories: dict[int, list[str]] = {}
    for impact in lca["impacts"] if lca else ():
        if burdens := [each for each in impact["by_line"] if each["value"] > 0]:
            line = max(burdens, key=lambda each: each["value"])["line"]
            categories.setdefault(line, []).append(report.pick(impact["name"]))
    for line, names in categories.items():
        name, listed = report.lines[line]["name"], report.listed(names)
        yield report.say(
            f"{name}是“{listed}”的最大来源，为降低该影响的首要对象。",
            f"{name} is the largest source of “{listed}”, and the first target for lowering it.",
        )


def _for_more_room(report: Subject, adviser: Adviser, row: Row, limit: Fraction) -> str:
    """Empty unless the row is tight."""
    found, direction = adviser.measures[row.id].judged, row.spec.direction
    if (
        found is None
        or row.wanted
        or row.spec.sum_of_samples
        or found.non_detects
        or direction == "="
        or row.spec.kind == "not_detected"
    ):
        return ""
    # A percentage that must be high has only the way to 100 to give.
    wanted = _ROOM * (100 - limit if direction[0] == ">" and row.symbol == "%" else limit)
    room = abs(found.value - limit)
    if row.symbol == DECIBELS:  # A share of a level means nothing, and less than a decibel cannot be measured.
        if room >= 1:
            return ""
        wanted = Fraction(2)
    if room >= wanted:
        return ""
    if room >= wanted * _NEARLY:
        return report.pick(_WILL_DO)
    if row.minimum is not None and row.spec.minimum:
        # No plan may ask for less than the chemistry needs.
        wanted = Fraction(0) if row.spec.minimum.sum_of else min(wanted, (limit - row.minimum) / 2)
    if room < wanted:
        goal = limit + (wanted if direction[0] == ">" else -wanted)
        remedy = adviser.remedy(row, goal)
        plan = remedy["message"]
        if row.symbol == DECIBELS or not remedy["patch"]:
            return stated(report.pick(plan), report.lang)
        return report.say(
            f"要达到 {plain(goal)} {row.symbol}：{plan['zh']}",
            f"To reach {plain(goal)} {row.symbol}: {plan['en'][:1].lower()}{plan['en'][1:]}",
        )
    name, rise = report.pick(row.spec.name), f"{significant(float(room))} {row.symbol}"
    if found.source == "computed" and row.formula:
        values = formula_values(row.formula, adviser.period)
        lever = max(
            (each for each in levers(adviser.edition, row.formula, adviser.period) if each != ENERGY),
            key=values.__getitem__,
            default=None,
        )
        if lever and (most := solve(row.formula, values, lever, limit)) is not None:
            figure = adviser.edition.figures[lever].spec
            name, rise = report.pick(figure.name), f"{significant(float(most - values[lever]))} {figure.unit}"
    return report.say(
        f"已接近理论需要量，重在保持：{name}的增加不得超过 {rise}。",
        f"Close to the least possible, so hold it there. {name} may rise by no more than {rise}.",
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
