"""The words by which a ledger marks a row as the sum of others, or as a part of another."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from app.language.spelling import plain_forms

_SUM = (
    r"合\s*计|小\s*计|总\s*计|共\s*计|累\s*计|总\s*和|汇\s*总|加总|合計|小計|總計|\bsub[- ]?totals?\b|\bgrand total\b"
)
_PART = re.compile(
    r"^[\W\d_]*(?:[一二三四五六七八九十][、.)]\s*)?(?:其\s*中|内[:含]|of[ _]which|thereof|incl\.|including)|\((?:其中|of which)\)"
)
_SURE = re.compile(rf"{_SUM}|^\W*(?:totals?|sum|总量|总数|总额|[σ∑])\W*(?:\(.*\))?$|\(total\)")
_MAYBE = re.compile(r"^(?:全厂)?总|总量$|^(?:total|sum of)\b|\btotal$")
_WHOLE = re.compile(r"^\s*\(.*\)$|全厂|全年|年度|本年|以上|各项|\(\s*\)|^[\W_]+|[\s,:-]+$")
_HINT = re.compile(r"[计計总汇其内Σ∑]|total|sum|which|thereof|incl", re.IGNORECASE)
"""In every such name, and in few others."""


class Mark(NamedTuple):
    kind: Literal["sum", "maybe", "part"]
    """`maybe` is for words that substances have too, as 总氮 does."""
    subject: str = ""
    """The rest of the name: the 电力 of 电力合计."""


@lru_cache(maxsize=4096)
def mark_of(name: str) -> Mark | None:
    if not _HINT.search(words := plain_forms(name[:200]).casefold().strip().replace("σ", "∑")):
        return None
    if _PART.search(words):
        return Mark("part")
    if _SURE.search(words):
        return Mark("sum", _WHOLE.sub("", _SURE.sub("", words)))
    return Mark("maybe", _WHOLE.sub("", _MAYBE.sub("", words))) if _MAYBE.search(words) else None
