"""Compares names however they are spelled, and finds those most like a mistyped one."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_COMPARED = 200
_NOISE = str.maketrans("", "", " \t\r\n_-‐‑–—−\u200b\ufeff")
_BESIDE_A_NUMBER = re.compile(r"((?<=\d)[⁺⁻]?[⁰¹²³⁴-⁹₀-₉①-⑳]++(?![⁺⁻])|(?<![^\s(])[⁰¹²³⁴-⁹①-⑳]++(?=\d))")


def plain_forms(words: str) -> str:
    """NFKC, except that no mark becomes a digit of the number beside it: 24¹ is not 241. The ³⁻ of PO4³⁻ is no such mark."""
    if words.isascii():
        return words
    parts = _BESIDE_A_NUMBER.split(words)
    parts[::2] = [unicodedata.normalize("NFKC", part) for part in parts[::2]]
    return "".join(parts)


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """The form in which names are compared: width, case, subscripts, spaces and dashes make no difference."""
    return plain_forms(name).casefold().translate(_NOISE)


def nearest(name: str, known: Iterable[str], count: int = 3, cutoff: float = 0.0) -> list[str]:
    """The known names most like a mistyped one, best first."""
    by_folded = {fold(candidate): candidate for candidate in known}
    key, candidates = fold(name[:80]), list(by_folded)
    if len(candidates) > _COMPARED:  # Comparing is slow, and a slip seldom changes both ends of a name.
        candidates = sorted(candidates, key=lambda each: -(each[:3] == key[:3]) - (each[-3:] == key[-3:]))[:_COMPARED]
    return [by_folded[match] for match in difflib.get_close_matches(key, candidates, count, cutoff)]
