"""Links each need to the one process that makes or treats its flow, where that process's name says so too."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from app.language.bilingual import both_languages
from app.quantities.amounts import is_absent, read_rough

Document = dict[str, Any]
_CANDIDATES = 20
_ACTIVITY = re.compile(
    r"(?:production|manufactur(?:e|ing)|making|extraction|min(?:e|ing)|generation|supply|market|mix|grid|process|preparation"
    r"|synthesis|treatment|disposal|landfill(?:ing)?|incineration|plant|work|factory|mill|kiln|boiler|unit|the|of|a)s?"
)
_ACTIVITY_ZH = re.compile(r"(?:的?(?:生产|制造|制备|开采|供应|处理|处置|填埋|焚烧|过程|工艺))+$")
_CHINESE = re.compile(r"[\u4e00-\u9fff]")
_QUALIFIER = re.compile(r"[,(]| (?:from|by|via|for|at|in|with) ")
_SPELLINGS = (("aluminum", "aluminium"), ("sulph", "sulf"), ("power", "electricity"), ("发电", "电力"))


def _core(name: str) -> list[str]:
    """The words that say what is made."""
    name = unicodedata.normalize("NFKC", name).lower()
    for spelling, usual in _SPELLINGS:
        name = name.replace(spelling, usual)
    words = re.findall(r"[^\W\d_]+", _QUALIFIER.split(name.strip())[0])
    cores = (_ACTIVITY_ZH.sub("", word).removesuffix("s") for word in words if not _ACTIVITY.fullmatch(word))
    return list(filter(None, cores))


@lru_cache(maxsize=4096)
def names_agree(flow: str, process: str) -> bool:
    """A process is named "activity; product; …", and in the pollution census "…; product; materials; route; scale; source".

    A name that only says what kind of works it is, such as "landfill", contradicts no flow.
    """
    parts = re.split("[;；]", process)
    parts = parts[:-4] if len(parts) > 4 and re.search("NESPS|污染普查", parts[-1]) else parts[:2]
    wanted, made = _core(re.split("[;；]", flow)[0]), [core for part in parts if (core := _core(part))]
    return not made or any(wanted and core[-len(wanted) :] == wanted for core in made)


def linked(library: Mapping[str, Document]) -> dict[str, Document]:
    makers: dict[tuple[str, bool], list[str]] = {}
    for name, document in sorted(library.items()):
        if flow := document.get("makes") or document.get("treats"):
            makers.setdefault((flow, not document.get("makes")), []).append(name)
    return {
        name: document | {"needs": [_linked(name, need, makers, library) for need in document["needs"]]}
        if document.get("imported") and document.get("needs")
        else document
        for name, document in library.items()
    }


def _linked(
    name: str, need: Document, makers: Mapping[tuple[str, bool], list[str]], library: Mapping[str, Document]
) -> Document:
    if need.get("chosen"):
        return need
    found = makers.get((need["flow"], bool(need.get("waste"))), [])
    plain = {field: value for field, value in need.items() if field not in ("dataset", "candidates")}
    there = found
    if region := need.get("region"):
        places = {each: library[each].get("region") or "GLO" for each in found}
        there = [each for each in found if places[each] == region] or [each for each in found if places[each] == "GLO"]
    if len(there) == 1 and _supplies(library[there[0]], need, itself=there[0] == name):
        return plain | {"dataset": there[0]}
    return plain | ({"candidates": found[:_CANDIDATES]} if found else {})


def _supplies(maker: Document, need: Document, *, itself: bool) -> bool:
    wanted, made = both_languages(need.get("name")), both_languages(maker.get("name"))
    if is_absent(need.get("amount")) or not (wanted and made):
        return False
    amount, per = read_rough(need["amount"]), read_rough(maker["per"])
    # A process that only passes its product on cannot be its own supplier.
    if amount.unit.kind != per.unit.kind or (itself and amount.to(per.unit) >= per.number):
        return False
    if made["en"] == maker.get("id"):  # It has no name, so nothing contradicts the flow's UUID.
        return True
    # A flow's two names may be of different things, and the English one is what its users chose it by.
    untranslated = _CHINESE.search(wanted["en"] + made["en"])
    return names_agree(wanted["en"], made["en"]) or bool(untranslated and names_agree(wanted["zh"], made["zh"]))
