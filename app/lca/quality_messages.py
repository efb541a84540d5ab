"""The notices on the quality of data."""

from collections.abc import Callable, Iterable, Sequence

from app.errors import Remark, remark
from app.language.bilingual import quoted
from app.lca.datasets import Activity
from app.lca.lines import Entry

YEARS = 3
"""Data that is older than the reporting year by more is old."""


def _some(every: Iterable[str]) -> str:
    names = list(every)
    return ", ".join(names[:5]) + (f" (+{len(names) - 5})" if len(names) > 5 else "")


def _old(activities: Sequence[Activity], path: str) -> Remark:
    names = _some(f"{each.id} ({each.year})" for each in activities)
    return remark(
        "old_data",
        path,
        f"以下数据集比报告年早 {YEARS} 年以上：{names}。如有近年数据请改用；否则请在该行的说明中写明。",
        f"More than {YEARS} years older than the reporting year: {names}. Use recent data if there is any; otherwise say so in the line's explanation.",
    )


def _foreign(activities: Sequence[Activity], path: str) -> Remark:
    names = _some(each.id for each in activities)
    return remark(
        "foreign_data",
        path,
        f"以下数据集是境外数据：{names}。应优先使用供应商或国内数据。",
        f"Foreign data: {names}. A supplier's or domestic data is preferred where there is any.",
    )


def _site_only(activities: Sequence[Activity], path: str) -> Remark:
    names = _some(each.id for each in activities)
    return remark(
        "gate_to_gate",
        path,
        f"以下数据集只含现场数据，未包含其上游：{names}。",
        f"These data sets hold site data only, and nothing upstream of it: {names}.",
    )


def _both_gases(activities: Sequence[Activity], path: str) -> Remark:
    names = _some(each.id for each in activities)
    return remark(
        "counted_twice",
        path,
        f"以下数据集同时给出了 CO2e 和 CO₂，两者已相加：{names}。若 CO2e 已含 CO₂，请只保留一项。",
        f"These data sets give both CO2e and CO₂, and the two were added: {names}. If the CO2e includes the CO₂, keep only one.",
    )


def _unlinked(activities: Sequence[Activity], path: str) -> Remark:
    names, count = _some(each.id for each in activities), sum(len(each.unlinked) for each in activities)
    return remark(
        "unlinked",
        path,
        f"数据集 {names} 共有 {count} 项输入未链接，其上游未覆盖，结果因此偏低。",
        f"{count} inputs of {names} are unlinked. Their upstream is not covered, so the results are understated.",
    )


WEAKNESSES: dict[str, Callable[[Sequence[Activity], str], Remark]] = {
    "old": _old,
    "foreign": _foreign,
    "site_only": _site_only,
    "both_gases": _both_gases,
    "unlinked": _unlinked,
}


def old_screening(count: int) -> Remark:
    return remark(
        "old_data",
        "/inventory",
        f"所用的筛查级数据集中，有 {count} 个比报告年早 {YEARS} 年以上。",
        f"Screening data sets more than {YEARS} years older than the reporting year: {count}.",
    )


def foreign_screening(count: int) -> Remark:
    return remark(
        "foreign_data",
        "/inventory",
        f"所用的筛查级数据集中，有 {count} 个是境外数据。有供应商或国内数据时，应以其为准。",
        f"Screening data sets that are foreign: {count}. A supplier's or domestic data is preferred where there is any.",
    )


def old_line(entry: Entry) -> Remark:
    return remark(
        "old_data",
        f"{entry.path}/year",
        f"此行数据比报告年早 {YEARS} 年以上。请尽量改用近年数据，或作出说明。",
        f"This line is more than {YEARS} years older than the reporting year. Use recent data if there is any, or explain.",
    )


def old_period() -> Remark:
    return remark(
        "old_data",
        "/inventory/period",
        f"清单的统计期不在报告年及其前 {YEARS} 年之内。请核对。",
        f"The inventory's period is not within the reporting year and the {YEARS} before it. Check it.",
    )


def part_beside_whole(entry: Entry) -> Remark:
    name = quoted(entry.line["name"])
    return remark(
        "counted_twice",
        entry.path,
        f"{name} 是另一行所列物质的一部分，两者已相加。若出自同一排放口，请删除此行。",
        f"{name} is a part of what another line lists, and the two were added. If they are of one outlet, remove this line.",
    )


def burned_twice(entry: Entry) -> Remark:
    zh, en = quoted(entry.name["zh"]), quoted(entry.name["en"])
    return remark(
        "burned_twice",
        f"{entry.path}/burned" if entry.line.get("burned") else f"{entry.path}/dataset",
        f"{zh} 的燃烧 CO₂ 已计入，而清单另有数量相近的实测 CO₂，两者可能是同一排放。",
        f"Burning {en} adds CO₂ beside a measured CO₂ line of about its size, and the two may be the same.",
    )


def aggregated_with_datasets(entry: Entry) -> Remark:
    return remark(
        "aggregated_with_datasets",
        f"{entry.path}/dataset",
        "清单已声明包含全部上游，却又使用了数据集，上游可能被计算两次。请核对。",
        "The inventory says that it includes everything upstream, yet it uses data sets too, so upstream may count twice. Check it.",
    )
