"""What an inventory leaves out, and where it disagrees with the year's figures."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from app.editions.edition import Edition
from app.editions.reference import TOTAL
from app.editions.vocabulary import Substance
from app.errors import pointer
from app.language.bilingual import Text
from app.language.placeholders import says_something
from app.lca import gap_messages as messages
from app.lca.defaults import Defaults, Offer
from app.lca.facts import Fact
from app.lca.lines import Entry
from app.lca.linking import Linked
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
    linked: Linked,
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
        short = _falls_short(entry, linked) if linked.shortfalls else None
        if not (short or entry.lacks_dataset):
            continue
        fact, words = origins.get(entry.index), [entry.line.get("explanation")]
        words += [fact.explanation(explanations)] if fact else []
        words += [explanations.get(entry.line["name"]), explanations.get(entry.substance.id)] if by_name else []
        explanation = next((each.strip() for each in words if each and says_something(each)), None)
        # A line that nobody typed is explained under the id of what states it.
        subject = fact.first.id if fact and not entry.is_typed else None
        path = pointer("/explanations", subject) if subject else entry.path
        if path not in told:
            told.add(path)
            found = gap(path, explanation, *_why(entry, short, linked, messages.where_to_explain(subject)))
            ranked = [] if entry.misfit or explanation else defaults.ranked(entry)
            yield _with_suggestions(found, defaults, entry.substance, ranked, entry.line["name"], entry.dataset)


def _falls_short(entry: Entry, linked: Linked) -> str | None:
    """The data set of the line, or an imported one of its hauls, that cannot stand for its upstream."""
    own = linked.shortfalls.get(entry.dataset or "")
    if own and (entry.kind != "waste" or own.kind == "implausible"):  # Waste treatment has no upstream to speak of.
        return entry.dataset
    for haul in entry.hauls:
        if haul.dataset in linked.shortfalls and linked.activities[haul.dataset].document.get("imported"):
            return haul.dataset
    return None


def _why(entry: Entry, short: str | None, linked: Linked, place: Text) -> tuple[str, str]:
    if entry.substance.id == TOTAL:
        return messages.no_carriers(place)
    if entry.misfit:
        return messages.default_misfits(entry, entry.misfit, place)
    if entry.lacks_dataset or short is None:
        return messages.no_dataset(entry, place) if entry.is_typed else messages.no_dataset_or_line(entry, place)
    kind, why = linked.shortfalls[short]
    if kind == "implausible":
        return messages.implausible(entry, why, place)
    if kind == "partial" or short != entry.dataset:
        return messages.partial(entry, linked.activities[short].name, why, place)
    return messages.site_only(entry, place)


def stage_gaps(edition: Edition, filled: set[str], explanations: Mapping[str, str]) -> Iterator[Gap]:
    for stage, name in edition.stages.items():
        if stage not in filled:
            yield gap(f"/explanations/{stage}", explanations.get(stage), *messages.empty_stage(stage, name))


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
        found = gap(pointer("/explanations", first.id), fact.explanation(explanations), *messages.unlisted(first))
        yield _with_suggestions(found, defaults, fact.substance, defaults.of(fact.substance), first.name["zh"])
