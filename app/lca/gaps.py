"""What an inventory leaves out, and where it disagrees with the year's figures."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from app.editions.edition import Edition
from app.editions.reference import TOTAL
from app.editions.vocabulary import Substance
from app.errors import pointer
from app.language.bilingual import quoted
from app.language.placeholders import says_something
from app.lca.datasets import Activity
from app.lca.defaults import Defaults, Offer
from app.lca.facts import Fact
from app.lca.lines import Entry
from app.schemas.lca import Gap

_BUNDLED_SUGGESTED = 3


def gap(path: str, explanation: str | None, zh: str, en: str) -> Gap:
    return {
        "path": path,
        "explained": explanation is not None,
        "message": {"zh": zh, "en": en},
        "explanation": explanation,
    }


def _with_suggestions(
    found: Gap, defaults: Defaults, substance: Substance, ranked: Sequence[Offer], typed: str, but: str | None = None
) -> Gap:
    found["suggestions"] = []
    if found["explained"]:
        return found
    bundled = [each.activity.id for each in ranked]
    # The plain grid is suggested beside the one that is derived from it.
    bundled = [*bundled[:1], *(name for name in bundled[1:] if bundled[0].startswith(name)), *bundled[1:]]
    best = defaults.library.suggest({typed, substance.name["zh"], substance.name["en"]}, bundled[:_BUNDLED_SUGGESTED])
    suggestions = [name for name in dict.fromkeys(best) if name != but]
    if suggestions:
        found["suggestions"] = suggestions
        found["message"]["zh"] += f"可考虑的数据集：{'、'.join(suggestions)}。"
        found["message"]["en"] += f" Data sets that might serve: {', '.join(suggestions)}."
    return found


def line_gaps(
    entries: Iterable[Entry],
    activities: Mapping[str, Activity],
    facts: Iterable[Fact],
    explanations: Mapping[str, str],
    defaults: Defaults,
    *,
    by_name: bool,
) -> Iterator[Gap]:
    """`by_name` lets an explanation under a line's name or substance serve as the line's own."""
    origins = {entry.index: fact for fact in facts for entry in fact.lines if entry.derived}
    told: set[str] = set()
    for entry in entries:
        short = _falls_short(entry, activities)
        if not (entry.lacks_dataset or short):
            continue
        fact, words = origins.get(entry.index), [entry.line.get("explanation")]
        words += [fact.explanation(explanations)] if fact else []
        words += [explanations.get(entry.line["name"]), explanations.get(entry.substance.id)] if by_name else []
        explanation = next((each.strip() for each in words if each and says_something(each)), None)
        path, where = entry.path, ("该行的 explanation", "the line's explanation")
        if fact and not path.startswith("/inventory"):
            path, where = pointer("/explanations", fact.first.id), (f"explanations.{fact.first.id}",) * 2
        if path not in told:
            told.add(path)
            found = gap(path, explanation, *_lacks(entry, short, *where))
            ranked = [] if entry.misfit or explanation else defaults.ranked(entry)
            yield _with_suggestions(found, defaults, entry.substance, ranked, entry.line["name"], entry.dataset)


def _falls_short(entry: Entry, activities: Mapping[str, Activity]) -> Activity | None:
    """The data set of the line, or an imported one of its hauls, that cannot stand for its upstream."""
    own = activities.get(entry.dataset or "")
    # Waste treatment has no upstream to speak of.
    if own and own.shortfall and (entry.kind != "waste" or own.shortfall.kind == "implausible"):
        return own
    hauls = (activities[haul.dataset] for haul in entry.hauls)
    return next((each for each in hauls if each.shortfall and each.document.get("imported")), None)


def _lacks(entry: Entry, short: Activity | None, zh_place: str, en_place: str) -> tuple[str, str]:
    zh, en = quoted(entry.name["zh"]), quoted(entry.name["en"])
    if entry.substance.id == TOTAL:
        return (
            f"综合能耗没有分品种，其上游和燃烧无法计算。请在能源清单中按品种填写，或在 {zh_place} 中说明。",
            f"The total energy names no carriers, so its upstream and burning cannot be counted. List the carriers, or say why in {en_place}.",
        )
    if entry.misfit:
        return (
            f"{zh} 无法使用内置数据集，其上游或处置未计入。{entry.misfit['zh']}也可以另填 dataset，或在 {zh_place} 中说明。",
            f"The bundled data set does not fit {en}, so its upstream or treatment is not counted. {entry.misfit['en']} Or give it a dataset, or say why in {en_place}.",
        )
    if short and short.shortfall and not entry.lacks_dataset:
        kind, why = short.shortfall
        if kind == "implausible":
            return (
                f"{zh} 所用的数据集不可能属实：{why['zh']}。请更正该数据集、另选数据集，或在 {zh_place} 中说明。",
                f"The data set used for {en} cannot be true: {why['en']}. Correct it, choose another, or say why in {en_place}.",
            )
        if kind == "partial" or short.id != entry.dataset:
            return (
                f"{zh} 所用的数据集 {quoted(short.name['zh'])} 不是从摇篮到大门的：{why['zh']}。请链接其输入、另选数据集，或在 {zh_place} 中说明。",
                f"The data set {quoted(short.name['en'])}, used for {en}, is not cradle-to-gate: {why['en']}. Link its inputs, choose another, or say why in {en_place}.",
            )
        return (
            f"{zh} 的数据集为空或只含现场数据，不是从摇篮到大门的。请链接其输入、另选数据集，或在 {zh_place} 中说明。",
            f"The data set of {en} is empty or holds site data only, and is not cradle-to-gate. Link its inputs, choose another, or say why in {en_place}.",
        )
    if not entry.path.startswith("/inventory"):
        return (
            f"{zh} 没有背景数据集，其上游或处置未计入。请在清单中加一行同名的（数量留空）并填写数据集或说明，或在 {zh_place} 中说明。",
            f"{en} has no data set, so its upstream or treatment is not counted. Add a line of that name with no amount, and give it a data set or an explanation; or say why in {en_place}.",
        )
    return (
        f"{zh} 没有背景数据集，其上游或处置未计入。请填写 dataset，或在{zh_place} 中说明。",
        f"{en} has no data set, so its upstream or treatment is not counted. Give it a dataset, or say why in {en_place}.",
    )


def stage_gaps(edition: Edition, filled: set[str], explanations: Mapping[str, str]) -> Iterator[Gap]:
    for stage, name in edition.stages.items():
        if stage not in filled:
            yield gap(
                f"/explanations/{stage}",
                explanations.get(stage),
                f"“{name['zh']}”阶段没有清单数据。请把属于它的清单行的阶段改为“{name['zh']}”，或在 explanations.{stage} 中说明。",
                f'No line belongs to the stage "{name["en"]}". Give that stage to the lines that do, or say why in explanations.{stage}.',
            )


def unlisted(facts: Sequence[Fact]) -> list[Fact]:
    """The raw materials and carriers that are consumed, and that no line names."""
    named = {fact.first.path for fact in facts if fact.lines}  # One ready-made value may state several.
    families = {(fact.substance.family, fact.exported) for fact in facts if fact.lines and fact.uses}
    return [
        fact
        for fact in facts
        if fact.consumed
        and fact.first.path not in named
        and fact.substance.id != TOTAL
        and (fact.first.kind == "material" or (fact.uses and (fact.substance.family, False) not in families))
    ]


def input_gaps(absent: Iterable[Fact], explanations: Mapping[str, str], defaults: Defaults) -> Iterator[Gap]:
    for fact in absent:
        first = fact.first if fact.first.kind == "material" or not fact.uses else fact.uses[0]
        found = gap(
            pointer("/explanations", first.id),
            fact.explanation(explanations),
            f"已填报{first.name['zh']}的消耗，但清单中没有它。请补充同名的清单行，或在 explanations.{first.id} 中说明。",
            f"{first.name['en']} is consumed, but no line names it. Add a line of that name, or say why in explanations.{first.id}.",
        )
        yield _with_suggestions(found, defaults, fact.substance, defaults.of(fact.substance), first.name["zh"])
