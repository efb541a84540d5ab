"""Whether a text says anything. The one test for every text that switches something: an explanation, a source, a reference."""

import re
import unicodedata

from app.language.spelling import fold

_PLACEHOLDERS = """
无 没有 没 暂 未 尚 待 否 是 有 略 省略 空 空白 缺 缺失 同上 同前 见上 如上 见 详见 上同 其他 其它 等 中 已 的 后续 稍后 以后 正在 进行 后
补 补充 定 填 填写 确认 核实 提供 完善 更新 编制 编写 办理 申请 上传 未知 不详 不明 不知道 不清楚 正常 请
清单 说明 备注 原因 数据 报告 编号 来源 出处 内容 信息 资料 测试 特殊 情况 特殊情况
na nan none null nil no yes tbd tba todo string text str undefined unknown pending empty blank default test
placeholder ditto same sameasabove seeabove later true false ok nat xx xxx 0 ref value div name num error
"""
_DENIALS = "不适用 不涉及 未涉及 不存在 无此项 notapplicable"
_WORDS = dict.fromkeys(_PLACEHOLDERS.split(), False) | dict.fromkeys(_DENIALS.split(), True)
_LONGEST = max(map(len, _WORDS))
_INITIALS = {word[0] for word in _WORDS}
_NOT_A_LETTER = re.compile(r"[\W_]+")


def _letters(words: str) -> str:
    return _NOT_A_LETTER.sub("", unicodedata.normalize("NFKC", words).casefold())


def says_something(words: str | None, *, of_absence: bool = False) -> bool:
    """False for text made of placeholders and punctuation alone. 不适用 and 不涉及 say only that something does not exist."""
    if len(opening := _letters((words or "")[:4])) > 1 and opening[0] not in _INITIALS:
        return True
    key = _letters(words or "")
    if key and key[0] not in _INITIALS:
        return len(key) > 1 or not key.isdigit()
    # For each length of the text's start that is all placeholders, whether one of them is a denial.
    denies = {0: False}
    for start in range(len(key)):
        for end in range(start + 1, min(start + _LONGEST, len(key)) + 1) if start in denies else ():
            if (denial := _WORDS.get(key[start:end])) is not None:
                denies[end] = denies.get(end, False) or denies[start] or denial
    return len(key) not in denies or (of_absence and denies[len(key)])


def says_nothing(words: str | None) -> bool:
    """Whether text is blank, or only what people put in a field to leave it so."""
    return words is None or (len(words.strip()) < 9 and fold(words) in ("", "/", "\\", "n/a", "null"))
