"""Yes and no as people write them. Whatever hedges, as 基本符合 does, is neither."""

import re

from app.language.spelling import fold

_MET = r"(?:符合|满足|达到|达标|合格|通过)(?:(?:本|相关)?(?:标准|规范|条款)?(?:的?(?:要求|规定))?)"
_YES = re.compile(
    rf"(?:已经?|均|全部|完全)?{_MET}|是的?|[√✓✔☑✅]|y|yes|true|met|pass(?:ed)?|complies|compliant|conforms|是yes"
)
_NO = re.compile(
    rf"(?:不|尚?未能?|没有?){_MET}|否|不是|[×✗✘✕☒❌x]|no?|false|notmet|fail(?:ed)?|no[nt]compliant|doesnotcomply|否no"
)
_BOX = re.compile(r"([□☐▢○◻]|\(\)|\[\])|([☑■√✓✔✅●◼]|[(\[][√✓✔][)\]])")
_LONGEST = 60


def _word(key: str) -> bool | None:
    if _YES.fullmatch(key):
        return True
    return False if _NO.fullmatch(key) else None


def _ticked(key: str) -> bool | None:
    """The word beside the one ticked box. The boxes stand all before their words, or all after."""
    parts = _BOX.split(key)
    words, ticks = [each.strip(",;/、") for each in parts[::3]], parts[2::3]
    if not ticks or (words[0] and words[-1]):
        return None
    labels = words[:-1] if words[0] else words[1:]
    chosen = [label for label, tick in zip(labels, ticks, strict=True) if tick]
    return _word(chosen[0]) if len(chosen) == 1 and all(labels) else None


def read_answer(raw: object) -> bool | None:
    """None for what is no answer."""
    if isinstance(raw, bool):
        return raw
    if not isinstance(raw, str) or len(raw) > _LONGEST:
        return None
    key = fold(raw).replace("\ufe0f", "").rstrip(".。")
    if (found := _word(key)) is not None:
        return found
    agreed = {_word(part) for part in re.split(r"[,/(]", key.removesuffix(")"))}  # 是，符合要求
    return agreed.pop() if len(agreed) == 1 and None not in agreed else _ticked(key)
