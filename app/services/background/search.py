"""Which data sets answer a search, and in what order: by what they make, then by completeness, then by whose they are."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from enum import IntEnum
from functools import lru_cache
from typing import Any

from app.editions.vocabulary import Substance, Vocabulary, names_in
from app.language.bilingual import both_languages
from app.language.spelling import fold
from app.lca.datasets import completeness_of

Document = Mapping[str, Any]
_COMPLETENESS = ("complete", "partial", "site_only", "implausible")
_SECTIONS = re.compile(r"[;|]")
_REMARK = re.compile(r"\([^()]*\)")
_SEVERAL = re.compile(r"[、/\s_-]")
_MAKING = re.compile(
    r"(?:的)?(?:生产|制造|制备|合成|开采|供应|产品)(?:过程|工艺)?[0-9]*$|^生产"
    r"|^(?:production|manufacture|supply) of | (?:production|manufacturing|mining|extraction|supply)$"
)
_COMPOUNDING = frozenset("亚次高过聚偏焦基化酸代氯氟溴磺硫硝乙丙丁苯二三四废含耐脱除无耗用")
"""Before a name, each makes it another thing: 亚硫酸 is no 硫酸, as 回收硫酸 is."""


class Fit(IntEnum):
    MAKES = 0
    MAKES_A_FORM = 1
    """Of the same substance: wind power for electricity."""
    IN_PRODUCT = 2
    """The word is in the name of what it makes."""
    IN_NAME = 3


def _both(given: Any) -> list[str]:
    found = both_languages(given)
    return [found["zh"], found["en"]] if found else []


def words(document: Document) -> str:
    """What a search looks in."""
    named = (*_both(document.get("name")), *_both(document.get("product")), document.get("substance") or "")
    return " ".join(map(fold, (document["id"], *named, document.get("region") or "")))


def _products(document: Document) -> Iterator[str]:
    """The names of what a set makes, or treats. One that does not say is taken by the start of its own name."""
    if product := _both(document.get("product")):
        yield from product
    for name in _both(document.get("name")):
        sections = _SECTIONS.split(unicodedata.normalize("NFKC", name))
        # Names run "process; product; route", or "product; raw materials; route; scale; source" after any stage.
        if not product:
            yield from sections[: 1 if len(sections) == 5 else 2]
        elif _MAKING.search(sections[0].strip().casefold()):
            yield sections[0]
    if "imported" not in document:
        yield document["id"]


@lru_cache(maxsize=2**15)
def _things(vocabulary: Vocabulary, label: str) -> list[tuple[str, Substance]]:
    """Each thing that a label names, folded and as a substance."""
    label = unicodedata.normalize("NFKC", label).casefold().strip()
    plain = _REMARK.sub("", label).strip()
    if (whole := vocabulary.read(label).substance).known:
        return [(fold(plain), whole)]
    head = plain.partition(",")[0]
    parts = [head] if head.isascii() else _SEVERAL.split(head)
    return [(fold(name), vocabulary.read(name).substance) for part in parts if (name := _MAKING.sub("", part.strip()))]


class Wanted:
    """One word of a search, or a line's name, with the other names of its substance."""

    def __init__(self, vocabulary: Vocabulary, typed: str) -> None:
        self._vocabulary, self.key = vocabulary, fold(typed)
        self.substance = vocabulary.read(typed).substance
        family = [
            each for each in vocabulary.by_id.values() if self.substance.known and each.family == self.substance.family
        ]
        names = {fold(name): each for each in family for name in names_in(vocabulary.specs[each.id])}
        # A letter or two is in every id.
        self._names = {name: each for name, each in names.items() if len(name) > 2 or not name.isascii()}
        self._names[self.key] = self.substance
        self._pattern = re.compile("|".join(map(re.escape, self._names)))

    def might_be_in(self, searched: str) -> bool:
        """Judged by a set's `words`, which spares reading most sets."""
        return self._pattern.search(searched) is not None

    def fit(self, document: Document) -> Fit | None:
        labels = list(_products(document))
        stated = self._vocabulary.read(document.get("substance") or "").substance
        things = (
            [("", stated)] if stated.known else [each for label in labels for each in _things(self._vocabulary, label)]
        )
        made = [found for name, substance in things if (found := self._made(name, substance))]
        if made and (self.substance.waste or not self.substance.known or not document.get("treats")):
            return Fit.MAKES if any(each.lineage[0] in self.substance.lineage for each in made) else Fit.MAKES_A_FORM
        if any(self.key in fold(label) for label in labels):
            return Fit.IN_PRODUCT
        return Fit.IN_NAME if self.key in words(document) else None

    def _made(self, name: str, substance: Substance) -> Substance | None:
        """The wanted substance, or the form of it, that a thing is. An unknown name is what it ends with: 甲厂液碱."""
        if name == self.key:
            return self.substance
        if substance.known:
            return substance if substance.family == self.substance.family else None
        for start in range(1, len(name) - 1):
            if name[start:] in self._names and not name[start - 1].isascii():
                return None if name[start - 1] in _COMPOUNDING else self._names[name[start:]]
        return None


def standing(document: Document, *, bundled: bool) -> tuple[int, int]:
    """Of sets that fit alike, the lowest is first. Bundled sets lead, but screening data yields to what the user entered."""
    completeness = _COMPLETENESS.index(completeness_of(document))
    if bundled:
        return completeness, 2 if document.get("screening") else 0
    return completeness, 3 if "imported" in document else 1
