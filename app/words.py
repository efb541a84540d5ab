"""The names of verdicts, statuses and the like, shared by everything that shows a result."""

from app.quantities.display import significant
from app.schemas.lca import Impact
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
