"""The sentence that says what the totals leave out."""

from collections.abc import Mapping

from app.editions.edition import Edition
from app.language.bilingual import Text, joined, text
from app.lca.completeness import LeftOut

_NAMED = 12
_HAULS = text("运输", "hauling")


def sentence(edition: Edition, left_out: Mapping[str, LeftOut]) -> Text:
    """One sentence for a table of totals. Categories that lack the same things share a clause."""
    groups: dict[tuple[object, ...], list[str]] = {}
    for category, lacks in left_out.items():
        if lacks.names:
            groups.setdefault((*lacks.names[: len(lacks.inputs)], bool(lacks.hauls)), []).append(category)
    if not groups:
        return text("各项合计已包含所列全部投入的上游。", "The totals include the upstream of every input listed.")
    names = {category.id: category.name for category in edition.spec.life_cycle.categories}
    clauses = []
    for categories in sorted(groups.values(), key=lambda each: len(left_out[each[0]].names)):
        if len(categories) == len(left_out):
            who = text("各项合计均", "the totals are")
        else:
            who = joined([names[each] for each in categories])
            who = text(f"{who['zh']}的合计", f"for {who['en'].lower()} the total is")
        what = _lacking(left_out[categories[0]])
        clauses.append(text(f"{who['zh']}未包含{what['zh']}", f"{who['en']} without {what['en']}"))
    en = "; ".join(each["en"] for each in clauses)
    return text("；".join(each["zh"] for each in clauses) + "。", f"{en[0].upper()}{en[1:]}.")


def _lacking(lacks: LeftOut) -> Text:
    more = len(lacks.inputs) - _NAMED
    names = [*lacks.inputs[:_NAMED], text(f"另 {more} 项", f"{more} more")] if more > 1 else list(lacks.inputs)
    names += [_HAULS] if lacks.hauls else []
    *others, last = names
    zh, en = f"{last['zh']}的上游", f"the upstream of {last['en']}"
    if others:
        first = joined(others)
        zh, en = f"{first['zh']}和{zh}", f"the upstream of {first['en']} and {last['en']}"
    if not lacks.share:
        return text(zh, en)
    share = _percent(lacks.share)
    return text(f"{zh}，占投入质量的 {share}", f"{en}, {share} of input mass")


def _percent(share: float) -> str:
    """Only nothing is 0%, and only all is 100%."""
    if share < 0.005:
        return "<1%"
    return ">99%" if 0.995 <= share < 1 - 1e-12 else f"{share:.0%}"
