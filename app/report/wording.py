"""What was written for the page or the API, as a report prints it: statements, in the report's language."""

import re

from app.editions.spec import Requirement
from app.language.bilingual import Language
from app.quantities.exact import Fraction
from app.quantities.units import MULTIPLES, Unit, find_unit

_QUOTED = re.compile(r'"[^"]*"|“[^”]*”')
_SENTENCE = re.compile(r".+?(?:[。；]|[.;](?= |$)|$)", re.DOTALL)
_VERBS = (
    "post|give|check|use|prefer|state|say|remove|rename|delete|keep|convert|name|make|add|correct|explain|mark|list|set"
)
_ADVICE = {
    "zh": re.compile("(?<![申聘邀])请|可(?:填|在|用 |标|改)|应(?:优先|以)|^(?:如有|若有|相近的名称)"),
    "en": re.compile(
        rf"^ ?(?:(?:if|where|otherwise|with)\b[^.]*?,? )?(?:{_VERBS}) (?!of\b|by\b)|\bis preferred\b|\bcan be marked\b|^ ?(?:nearest|similar|did you mean)",
        re.IGNORECASE,
    ),
}
_PIECES = "个件只条"
_CITATIONS = {
    r"U\.S\. LCI Database .*": "美国生命周期清单数据库（美国能源部、国家可再生能源实验室及可持续能源联盟），2017 年 12 月导出",
    r"Regulation \(EU\) 2022/996, Annex IX.*": "欧盟条例 2022/996 附件九",
    r"Regulation \(EU\) 2025/2621, Annex I, China.*": "欧盟条例 2025/2621 附件一，中国默认值",
    r"ADEME Base Carbone V([0-9.]+).*": r"法国生态转型署碳数据库，\1 版",
    r"TianGong LCA database.*": "天工生命周期数据库",
    r"環境部 碳足跡排放係數.*": "台湾地区環境部碳足迹排放系数",
    r"(GB/T 2589-2020) \(calorific equivalent\)": r"\1（当量值）",
    r"(GB [0-9-]+) annex": r"\1 附录",
    r"(GB [0-9-]+) annex, as a main product \(([0-9.]+) as a by-product\)": r"\1 附录，按主产品计（副产品为 \2）",
    r"the plant's own sum": "申请单位的合计数",
    r"(按定义.*?) \(by definition.*": r"\1",
}
"""The bundled sources that are not cited in Chinese. The result keeps the entry within each."""


def stated(message: str, lang: Language) -> str:
    """A message says what is so, and then perhaps what to do about it. This is the first part."""
    masked = _QUOTED.sub(lambda found: "_" * len(found[0]), message)
    end = next((each.start() for each in _SENTENCE.finditer(masked) if _ADVICE[lang].search(each[0])), len(message))
    kept = message[:end].strip()
    if lang == "zh":
        kept = re.sub(r' ?"([^"]*)" ?', r"“\1”", kept)
    return kept[:-1] + {"；": "。", ";": "."}[kept[-1]] if kept.endswith(("；", ";")) else kept


def requirement(clause: Requirement, lang: Language) -> str:
    """An edition that gives no statement has only its question to go by."""
    if clause.statement:
        return clause.statement[lang]
    question = clause.question[lang]
    if lang == "en":
        return f"Met where the answer is yes: {question}"
    if "是否" not in question:
        return f"以下事项得到确认：{question}"
    return re.split("[？?]", question)[0].replace("是否为", "为").replace("是否", "") + "。"


def cited(source: str, lang: Language) -> str:
    """A bundled source."""
    if lang == "en":
        return source
    parts = []
    for part in re.split(r"; (?![^()]*\))", source):
        pattern = next((each for each in _CITATIONS if re.fullmatch(each, part)), None)
        parts.append(
            re.sub(pattern, _CITATIONS[pattern], part)
            if pattern
            else re.sub(r" \([A-Za-z][^()]*\)|, [^,]*[a-z]{3}.*", "", part)
        )
    return "；".join(parts)


def bare(unit: Unit) -> tuple[Unit, Fraction]:
    """Without its 万 or the like, and how many of those it is."""
    for prefix, multiple in MULTIPLES.items():
        if unit.symbol.startswith(prefix) and "/" not in unit.symbol:
            return find_unit(unit.symbol.removeprefix(prefix)), Fraction(multiple)
    return unit, Fraction(1)


def symbol(written: str, lang: Language, posted: object = "") -> str:
    """In Chinese, pieces are counted in the word that the plant used."""
    own = str(posted).strip()[-1:]
    return written.replace("item", own if own and own in _PIECES else "件") if lang == "zh" else written
