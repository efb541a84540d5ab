"""Lines that count for nothing because of how they are named or classed."""

from collections.abc import Iterator

from app import limits
from app.doubts.case import Case
from app.editions.vocabulary import Substance, names_in
from app.evaluation.doubt import Doubt
from app.language.bilingual import quoted, text
from app.language.spelling import fold
from app.lca.lines import FLOW_KINDS


def check(case: Case) -> Iterator[Doubt]:
    activities = case.study.system.linked.activities if case.study else {}
    resembled: dict[str, Substance | None] = {}
    for entry in case.lines:
        if entry.exported or not entry.amount.number:
            continue
        if entry.kind == "resource" and entry.substance.known and entry.substance.flow != "resource":
            name = quoted(entry.line["name"])
            reason = text(
                f"{name} 是外购的，却列为资源，其上游因此未计入。",
                f"{name} is bought, yet it is posted as a resource, so its upstream is not counted.",
            )
            how = text("请把类别改为原料、辅料或能源", "Make it a material, an auxiliary or energy")
            yield Doubt("name", "", reason, (entry.path,), remedy=how, line=entry.index)
        unknown = [entry.line["name"]] if entry.kind in FLOW_KINDS and not entry.substance.known else []
        if (activity := activities.get(entry.dataset or "")) and "imported" not in activity.document:
            unknown += activity.strangers
        for typed in unknown:
            if typed not in resembled:
                resembled[typed] = _resembled(case, typed, closely=len(resembled) < limits.SUGGESTIONS)
            if like := resembled[typed]:
                name = quoted(typed)
                reason = text(
                    f"无法识别 {name}，它未计入任何影响，却与有特征化因子的{like.name['zh']}相似。",
                    f"{name} is unknown and counts for nothing, yet it resembles {like.name['en'].lower()}, which has a factor.",
                )
                yield Doubt(
                    "name", "", reason, (entry.path,), remedy=text("请更正名称", "Correct the name"), line=entry.index
                )
                break


def _resembled(case: Case, typed: str, *, closely: bool) -> Substance | None:
    vocabulary, key = case.edition.vocabulary, fold(typed)
    counted = [each for each in vocabulary.by_id.values() if each.family in case.edition.characterised]
    for substance in counted:
        # A short Latin name stands inside too many words.
        names = (fold(name) for name in names_in(vocabulary.specs[substance.id]))
        if any(name in key for name in names if len(name) > (2 if name.isascii() else 1)):
            return substance
    return next(iter(vocabulary.near(typed, counted).values()), None) if closely else None
