"""Text whose parts are raised, lowered or struck through."""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from app.language.bilingual import Text, text

_STRUCK = text(
    "部分内容带有删除线。请删除该部分，或去掉删除线。",
    "Part of this is struck through. Delete that part, or remove the line.",
)
_FOOTNOTE = text(
    "数字旁有上标或下标，可能是脚注，也可能是指数。请删除脚注标记；指数请写成 1.8×10⁻³ 或 1.8E-3。",
    "The number has a superscript or subscript, which could be a footnote or a power. Remove a footnote mark; write a power as 1.8×10⁻³ or 1.8E-3.",
)
_RAISED = str.maketrans("0123456789０１２３４５６７８９+＋-−–－", "⁰¹²³⁴⁵⁶⁷⁸⁹⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁺⁻⁻⁻⁻")
_ORDINALS = ("", "#", "＃", "st", "nd", "rd", "th")
"""As in 1#锅炉."""
_POWER = re.compile(r"\s*[⁺⁻]?[⁰¹²³⁴-⁹]*\s*")
_ENDS_IN_NUMBER = re.compile(r"(?:^|[;；、\n])[\s<>≤≥＜＞=+-]*\d[\d\s.,×xX*]*$")


class Font(NamedTuple):
    shift: int = 0
    """1 for raised, -1 for lowered."""
    struck: bool = False


Run = tuple[str, Font | None]
"""With no font, it has the cell's."""


def is_struck(runs: Sequence[Run], font: Font) -> bool:
    return {(own or font).struck for words, own in runs if words.strip()} == {True}


def joined(runs: Sequence[Run], font: Font) -> tuple[str, Text | None]:
    """Raised digits become superscripts. Lowered ones stay plain, since CO2 means what CO₂ does."""
    fonts = [(words, own or font) for words, own in runs if words]
    seen = {each for words, each in fonts if words.strip()}
    problem = _STRUCK if len({each.struck for each in seen}) > 1 else None
    if len({each.shift for each in seen}) < 2:
        whole = "".join(words for words, _ in fonts)
        # A raised 1 in a cell of its own may be a footnote to the cell beside it.
        marks = any(each.shift for each in seen) and len(whole) < 100 and _ENDS_IN_NUMBER.match(whole)
        return whole, problem or (_FOOTNOTE if marks else None)
    parts = [(shift, "".join(words for words, _ in group)) for shift, group in groupby(fonts, lambda run: run[1].shift)]
    done: list[str] = []
    for position, (shift, words) in enumerate(parts):
        if shift and words.strip() not in _ORDINALS:
            before = "".join(done[-4:])[-100:]
            after = parts[position + 1][1][:100] if position + 1 < len(parts) else ""
            power = shift > 0 and _POWER.fullmatch(raised := words.translate(_RAISED))
            words = raised if power else words
            beside = _ENDS_IN_NUMBER.search(before) or (not before.strip() and re.match(r"\s*\d", after))
            if beside and not (power and _is_power_of_ten(before, words, after)):
                problem = problem or _FOOTNOTE
        done.append(words)
    return "".join(done), problem


def _is_power_of_ten(before: str, power: str, after: str) -> bool:
    """10¹ or 10² could be a ten with a footnote, but not after a ×, and neither could 10⁻³ or 10⁴t."""
    ten = re.search(r"(?:([×xX*])\s*|(?<![\d.,]))10\s*$", before)
    return bool(ten and (ten[1] or "⁻" in power or (power.strip() not in "¹²" and re.match(r"\s*[^\W\d]", after))))


def within(font: Font, tag: str, style: str = "") -> Font:
    """The font inside an HTML element that has this CSS."""
    align = re.search(r"vertical-align\s*:\s*(super|sub)", style)
    shift = {"sup": 1, "sub": -1}.get(align[1][:3] if align else tag, font.shift)
    return Font(shift, font.struck or tag in ("s", "strike", "del") or "line-through" in style)
