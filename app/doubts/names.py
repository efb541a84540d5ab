"""Lines that count for nothing because of how they are named or classed."""

from collections.abc import Iterator
from functools import lru_cache

from app import limits
from app.doubts.case import Case
from app.editions.edition import Edition
from app.editions.vocabulary import Substance, names_in
from app.evaluation.doubt import Doubt
from app.language.bilingual import Text, quoted, text
from app.language.spelling import fold
from app.lca.lines import FLOW_KINDS

_RECLASS = text("请把类别改为原料、辅料或能源", "Make it a material, an auxiliary or energy")
_RENAME = text("请更正名称", "Correct the name")


def check(case: Case) -> Iterator[Doubt]:
    activities = case.study.system.linked.activities if case.study else {}
    strangers = {
        name: each.strangers for name, each in activities.items() if each.strangers and "imported" not in each.document
    }
    resembled: dict[str, Substance | None] = {}
    for entry in case.lines:
        if entry.exported or not entry.amount.number:
            continue
        if entry.kind == "resource" and entry.substance.known and entry.substance.flow != "resource":
            yield Doubt("name", "", _bought(entry.line["name"]), (entry.path,), remedy=_RECLASS, line=entry.index)
        is_unknown = entry.kind in FLOW_KINDS and not entry.substance.known
        for typed in [entry.line["name"]] if is_unknown else strangers.get(entry.dataset or "", ()):
            if typed not in resembled:
                resembled[typed] = _resembled(case, typed, closely=len(resembled) < limits.SUGGESTIONS)
            if like := resembled[typed]:
                yield Doubt("name", "", _resembles(typed, like.name), (entry.path,), remedy=_RENAME, line=entry.index)
                break


def _resembled(case: Case, typed: str, *, closely: bool) -> Substance | None:
    counted, key = _counted(case.edition), fold(typed)
    for substance, names in counted.items():
        if any(name in key for name in names):
            return substance
    return next(iter(case.edition.vocabulary.near(typed, counted).values()), None) if closely else None


@lru_cache(maxsize=32)
def _counted(edition: Edition) -> dict[Substance, list[str]]:
    """The substances that have a factor, with their folded names. A short Latin name stands inside too many words."""
    found = {}
    for substance in edition.vocabulary.by_id.values():
        if substance.family in edition.characterised:
            names = map(fold, names_in(edition.vocabulary.specs[substance.id]))
            found[substance] = [name for name in names if len(name) > (2 if name.isascii() else 1)]
    return found


def _bought(name: str) -> Text:
    return text(
        f"{quoted(name)} 是外购的，却列为资源，其上游因此未计入。",
        f"{quoted(name)} is bought, yet it is posted as a resource, so its upstream is not counted.",
    )


def _resembles(name: str, like: Text) -> Text:
    return text(
        f"无法识别 {quoted(name)}，它未计入任何影响，却与有特征化因子的{like['zh']}相似。",
        f"{quoted(name)} is unknown and counts for nothing, yet it resembles {like['en'].lower()}, which has a factor.",
    )
