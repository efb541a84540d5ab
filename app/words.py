"""The names of verdicts, statuses and the like, shared by everything that shows a result."""

import re
from collections.abc import Callable
from typing import NamedTuple

from app.quantities.display import significant
from app.schemas.lca import Impact, Lca
from app.schemas.result import IndicatorResult
from app.text import Language, Text, text

VERDICTS = {
    "green": text("符合绿色设计产品要求", "Meets the green-design requirements"),
    "not_green": text("不符合绿色设计产品要求", "Does not meet the green-design requirements"),
    "incomplete": text("资料不全，尚不能判定", "Incomplete: no verdict yet"),
}
STATUSES = {
    "pass": text("符合", "Pass"),
    "fail": text("不符合", "Fail"),
    "missing": text("待补充", "Missing"),
    "not_applicable": text("不适用", "Not applicable"),
}
CONDITIONS = {
    "requirements": text("基本要求", "Basic requirements"),
    "indicators": text("评价指标", "Indicators"),
    "lca_report": text("生命周期评价报告", "Life-cycle report"),
}
TRENDS = {
    "improved": text("改善", "Improved"),
    "worsened": text("变差", "Worsened"),
    "unchanged": text("持平", "Unchanged"),
}
GROUPS = {
    "resource": text("资源属性", "Resources"),
    "energy": text("能源属性", "Energy"),
    "environment": text("环境属性", "Environment"),
    "product": text("产品属性", "Product"),
}
KINDS = {
    "material": text("原料", "Material"),
    "auxiliary": text("辅料", "Auxiliary"),
    "energy": text("能源", "Energy"),
    "water": text("用水", "Water"),
    "packaging": text("包装", "Packaging"),
    "emission": text("排放", "Emission"),
    "resource": text("资源", "Resource"),
    "waste": text("固废", "Waste"),
    "delivery": text("产品运输", "Delivery"),
}
ORIGINS = {
    "site": text("现场", "Site"),
    "supplier": text("供应商", "Supplier"),
    "domestic": text("国内", "Domestic"),
    "foreign": text("国外", "Foreign"),
    "unstated": text("未注明", "Unstated"),
}
DETAILS = {
    "number": text("报告编号", "Report number"),
    "author": text("编制人员", "Author"),
    "reviewer": text("审核人员", "Reviewer"),
    "assessment_date": text("评价日期", "Date of assessment"),
    "issue_date": text("发布日期", "Date of issue"),
    "applicant/name": text("公司全称", "Company name"),
    "applicant/code": text("统一社会信用代码或组织机构代码", "Credit or organisation code"),
    "applicant/address": text("地址", "Address"),
    "applicant/contact": text("联系人", "Contact"),
    "applicant/phone": text("联系电话", "Telephone"),
    "applicant/email": text("电子邮箱", "Email"),
    "product/name": text("产品名称", "Product name"),
    "product/model": text("型号或类型", "Model or type"),
    "product/manufacturer": text("制造商", "Manufacturer"),
    "product/site": text("厂址", "Site"),
    "product/function": text("产品主要功能", "Main function"),
    "product/kinds": text("原材料、中间产物及最终产品", "Raw materials, intermediates and final products"),
    "product/packaging": text("包装规格与材质", "Packaging"),
    "product/composition": text("材料构成", "Composition"),
    "product/parameters": text("主要技术参数", "Technical parameters"),
}
"""By their paths under the request's `report`."""
_STAND_INS = {
    "default": text("默认值", "default"),
    "alternative": text("未使用", "not used"),
    "not_needed": text("无需填写", "not needed"),
}
SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">", "=": "="}
DASH = "—"


def both(words: Text, between: str = " ") -> str:
    return words["zh"] if words["zh"] == words["en"] else f"{words['zh']}{between}{words['en']}"


def limit_of(row: IndicatorResult) -> str:
    return DASH if row["display"]["limit"] is None else f"{SIGNS[row['direction']]} {row['display']['limit']}"


NOT_COVERED = text("未覆盖", "No data")


def impact_cells(impact: Impact, lang: Language) -> list[str]:
    """The total, then each stage. Where the data says nothing, so does the cell, rather than show a zero."""
    covered = impact.get("stages_covered", [stage for stage, value in impact["by_stage"].items() if value])
    stages = [
        significant(value) if stage in covered else NOT_COVERED[lang] for stage, value in impact["by_stage"].items()
    ]
    return [significant(impact["total"]) if impact["by_flow"] else NOT_COVERED[lang], *stages]


class Series(NamedTuple):
    """One category by stage, for a chart. A value is None where there is no data."""

    name: str
    unit: str
    values: list[float | None]
    labels: list[str]


def stage_series(impact: Impact, lang: Language) -> Series:
    labels = impact_cells(impact, lang)[1:]
    values = [
        None if label == NOT_COVERED[lang] else value
        for label, value in zip(labels, impact["by_stage"].values(), strict=True)
    ]
    return Series(impact["name"][lang], impact["unit"], values, labels)


def value_of(row: IndicatorResult, lang: Language) -> str:
    if row["display"]["value"] is None and row["status"] in ("pass", "fail"):
        return text("按结论填报", "As declared")[lang]
    return row["display"]["value"] or DASH


def calculation_lines(row: IndicatorResult, lang: Language) -> list[str]:
    """A row's trace in words: its inputs, its formula by name, and the formula with the figures."""
    trace, unit = row["trace"], row["unit"]
    inputs = trace["inputs"]
    if trace["source"] == "computed" or (trace["source"] is None and row["status"] not in ("pass", "fail")):
        lines = []
        for each in inputs:
            value = (
                f"{'<' if each['non_detect'] else ''}{significant(each['value'] or 0, 10 if each['origin'] == 'energy_list' else 15)}"
                if each["value"] or not each["non_detect"]
                else "ND"
            )
            remark = _STAND_INS[each["origin"]][lang] if each["origin"] in _STAND_INS else each["posted"]
            lines.append(
                f"{each['name'][lang]} = {value} {each['unit']}"
                + (f" ({remark})" if remark and remark != value else "")
            )
        names = {each["id"]: each["name"][lang] for each in (*inputs, *trace["needs"])}
        lines += (
            [re.sub(r"[a-z][a-z0-9_]*", lambda name: names.get(name[0], name[0]), trace["formula"])]
            if trace["formula"]
            else []
        )
        return lines + ([f"= {trace['calculation']} {unit}"] if trace["calculation"] else [])
    if not inputs:
        return []
    if trace["source"] is None:
        return [text("填报的结论：", "Finding as posted: ")[lang] + STATUSES[row["status"]][lang]]
    posted = ", ".join(each["posted"] or "" for each in inputs[:24]) + (
        f" … ({len(inputs)})" if len(inputs) > 24 else ""
    )
    return [
        text("填报值：", "As posted: ")[lang] + posted,
        f"{trace['calculation'] or '= ' + (row['display']['value'] or '')} {unit}",
    ]


RANGE_TITLES = (
    text("影响类型", "Category"),
    text("单位", "Unit"),
    text("中位数", "Median"),
    text("95% 区间", "95% interval"),
    text("主要来源（方差占比）", "Drivers (share of variance)"),
)


def range_rows(lca: Lca, lang: Language, line_name: Callable[[int], str]) -> list[list[str]]:
    """A Monte Carlo run's results, under `RANGE_TITLES`."""
    impacts, names = (
        {each["id"]: each for each in lca["impacts"]},
        {each["id"]: each["name"][lang] for each in lca.get("datasets", ())},
    )
    rows, run = [], lca.get("uncertainty")
    for found in run["impacts"] if run else ():
        impact, low, high = impacts[found["id"]], found["low"], found["high"]
        drivers = [
            f"{names.get(each['dataset'] or '', each['dataset']) if each['line'] is None else line_name(each['line'])} {each['share']:.0%}"
            for each in found["drivers"]
        ]
        interval = (
            text("未给出不确定度", "None stated")[lang]
            if low is None or high is None
            else f"{significant(low)} ~ {significant(high)}"
        )
        rows.append(
            [
                impact["name"][lang],
                impact["unit"],
                significant(found["median"]) if impact["by_flow"] else NOT_COVERED[lang],
                interval,
                "; ".join(drivers) or DASH,
            ]
        )
    return rows
