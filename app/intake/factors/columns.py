"""What the header of a table of factors says."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from app.editions.vocabulary import CO2, CO2E, Vocabulary
from app.intake.factors.measures import Measure, as_measure
from app.language.spelling import fold
from app.quantities.amounts import narrow

_TITLES = {
    "name": "名称|中文名称|中文名|数据集|数据集名称|品名|name|chinese name|data set|data set name",
    "thing": "产品|物料|材料|原料|原材料|原辅料|原辅材料|物质|能源|能源品种|排放源|因子名称|项目|product|material|item",
    "name_en": "英文名称|英文名|english name",
    "id": "数据集代码|id|data set id",
    "unit": "单位|计量单位|功能单位|声明单位|基准量|基准单位|因子单位|排放因子单位|碳足迹单位|unit|units|per|declared unit|functional unit",
    "source": "来源|数据来源|因子来源|资料来源|出处|依据|参考文献|source|data source|reference",
    "year": "年份|年度|年|数据年份|参考年份|基准年|数据时间|year|reference year|data year",
    "supplier": "供应商|供应商名称|生产商|生产厂家|厂家|supplier|manufacturer",
    "grade": "规格|型号|规格型号|牌号|grade|specification",
    "region": "地区|区域|国家|产地|地域|region|country|geography|location",
    "content": "含量|浓度|纯度|content|concentration|purity",
    "boundary": "边界|系统边界|核算边界|boundary|system boundary",
    "origin": "数据类别|whose data",
    "excludes": "未包含|excludes",
    "caution": "备注|说明|注意事项|note|notes|remark|remarks|comment|comments|caution",
    "licence": "许可|licence|license",
    "number": "序号|编号|no|no.|#",
}
_FIELDS = {fold(title): field for field, titles in _TITLES.items() for title in titles.split("|")}
_FOOTPRINT = re.compile(
    r"碳足迹|温室气体|全球变暖|气候变化|(?<![氧化机])碳排放|footprint|gwp|ghg|pcf|globalwarming|climatechange"
)
_AFTER_A_FLOW = re.compile(
    r"(?:排放|消耗)?(?:因子|系数|强度)(?:值)?$|\s*(?:emission\s*)?factors?$|\s*emissions?$", re.IGNORECASE
)
_ANY_FACTOR = ("", "数值", "值", "value", "ef")
_CUT = re.compile(r"[(\[【/,:\s]|(?<=[^\x00-\x7f₂])(?=[A-Za-z])")
_BRACKETED = re.compile(r"\(.*\)|\[.*]|【.*】")
_LONGEST = 120


class Column(NamedTuple):
    """One of amounts."""

    title: str
    """Without its unit."""
    flow: str | None
    """What to store it under. None if only its unit can tell, as for 排放因子."""
    measure: Measure


def field_of(title: str) -> str | None:
    """Also of a title in two languages, or with a remark in brackets."""
    title = " ".join(narrow(title[:_LONGEST]).split()).strip("*: ")
    plain = _BRACKETED.sub("", title).strip("*: ")
    chinese = re.sub(r"[\x00-\x7f]", "", plain)
    if field := next((_FIELDS[key] for key in map(fold, (title, plain, chinese)) if key in _FIELDS), None):
        return field
    named = re.sub(r"名称$|name$", "", fold(chinese or plain))
    return "thing" if _FIELDS.get(named) == "thing" else None


def fields_in(titles: Mapping[int, str]) -> dict[int, str]:
    """By column. Empty unless the row is a header. 物料 holds the name only where no column is called so."""
    fields = {column: field for column, title in titles.items() if (field := field_of(title))}
    if "name" not in fields.values():
        things = sorted(
            (column for column in fields if fields[column] == "thing"), key=lambda at: "名" not in titles[at]
        )
        fields |= dict.fromkeys((things or [column for column in fields if fields[column] == "name_en"])[:1], "name")
    others = len(fields) > 1 or any(is_footprint(each) or with_unit(each)[1].unit for each in titles.values())
    if not others or "name" not in fields.values():
        return {}
    return {at: field for at, field in fields.items() if field != "thing"}


def _cuts(title: str) -> Iterator[tuple[str, str]]:
    yield "", title
    for cut in _CUT.finditer(title):
        yield title[: cut.start()], title[cut.start() :]


def with_unit(title: str) -> tuple[str, Measure]:
    """A title, and the unit at its end."""
    title = " ".join(narrow(title[:_LONGEST]).split()).strip("* ")
    for words, rest in _cuts(title):
        rest = rest.lstrip("/,: ")
        if measure := as_measure((rest[1:-1] if _BRACKETED.fullmatch(rest) else rest).removeprefix("单位:")):
            return words.strip(), measure
    return title, Measure()


def is_footprint(title: str) -> bool:
    return _FOOTPRINT.search(fold(title)) is not None


def column_of(title: str, vocabulary: Vocabulary) -> Column | None:
    """None if it holds no flow. An unknown name with a mass is kept, as a data set keeps it."""
    words, measure = with_unit(title)
    bare = _AFTER_A_FLOW.sub("", words).strip()
    for name in (words, bare):
        if (meaning := vocabulary.read(name)).substance.flow:
            plain = meaning.factor == meaning.substance.factor and meaning.strength is None
            return Column(words, meaning.substance.id if plain else name, measure)
    if is_footprint(words):
        return Column(words, CO2E, measure)
    if measure.gas in (CO2, CO2E) or fold(bare) in _ANY_FACTOR:
        return Column(words, measure.gas, measure)
    return Column(words, words, measure) if measure.unit and measure.unit.kind == "mass" else None
