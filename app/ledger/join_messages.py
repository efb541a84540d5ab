"""What is said when a year's sources cannot be joined, or perhaps should not have been."""

from collections.abc import Iterable

from app.errors import Remark, remark
from app.language.bilingual import quoted
from app.quantities.display import plain
from app.quantities.exact import Fraction
from app.quantities.months import YEAR, Months, listed


def values_differ(path: str, first: str, value: object, second: str) -> Remark:
    one, earlier, other = quoted(first), quoted(value), quoted(second)
    return remark(
        "source_conflict",
        path,
        f"来源 {one} 已填报 {earlier}，与来源 {other} 不同。请改成一致，或只由一方填报。",
        f"The source {one} gives {earlier}, and {other} differs. Make them agree, or let only one post it.",
    )


def months_overlap(path: str, first: str, second: str, both: Months) -> Remark:
    one, other, months = quoted(first), quoted(second), listed(both)
    return remark(
        "source_conflict",
        path,
        f"来源 {one} 已填报 {months['zh']}的此项数据，来源 {other} 不能再填。请核对月份，或只由一方填报。",
        f"The source {one} gives this for {months['en']}, and so does {other}. Check the months, or let only one post it.",
    )


def no_worst_result(path: str) -> Remark:
    return remark(
        "source_conflict",
        path,
        "此项有几个不同的检测结果，而各项指标对“最差”的要求不一致，无法选出一个。请只填报用于评价的那个结果。",
        "This has several results, and the rows that use it disagree on which is the worst. Post only the one to be judged.",
    )


def outputs_differ(source: str, whole: object, of_months: Fraction) -> Remark:
    first, monthly = quoted(source), plain(of_months)
    return remark(
        "source_conflict",
        "/inventory/output",
        f"来源 {first} 的清单产量为 {quoted(whole)}，各月合计却为 {monthly} t。请改成一致，或只保留一种。",
        f"The source {first} gives the inventory's output as {quoted(whole)}, but its months come to {monthly} t. Make them agree, or keep one.",
    )


def total_beside_carriers(of_total: str, of_carriers: str) -> Remark:
    one, other = quoted(of_total), quoted(of_carriers)
    return remark(
        "source_conflict",
        "/energy",
        f"来源 {one} 填的是综合能耗（total），{other} 填的是各品种，两者不能并列。请全年统一用一种。",
        f"The source {one} gives total energy and {other} gives carriers, which cannot stand together. Use one way for the whole year.",
    )


def posted_twice(code: str, path: str, name: str, first: str, second: str, both: Months) -> Remark:
    thing, one, other = quoted(name), quoted(first), quoted(second)
    zh, en = ("", "") if both == YEAR else (f"（{listed(both)['zh']}）", f" for {listed(both)['en']}")
    return remark(
        code,
        path,
        f"来源 {one} 和 {other} 都填报了 {thing}{zh}，两者已相加。请确认没有重复。",
        f"Both {one} and {other} post {thing}{en}, and the two were added. Check that it is not counted twice.",
    )


def aggregated_elsewhere(source: str, unaggregated: Iterable[str]) -> Remark:
    declaring, others = quoted(source), ", ".join(map(quoted, unaggregated))
    return remark(
        "aggregated_elsewhere",
        "/inventory/aggregated",
        f"来源 {declaring} 声明清单已含上游，但 {others} 也有清单行而未如此声明，因此该声明不成立。",
        f"{declaring} declares that the inventory includes everything upstream. That does not hold, since the lines of {others} are not declared so.",
    )
