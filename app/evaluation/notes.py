"""Evidence and explanations: text that the request attaches to an id. Blank text counts as none."""

from collections.abc import Iterable, Mapping

from app.editions.edition import Edition
from app.errors import Faults, pointer
from app.evaluation.verdict import BASE_PERIOD
from app.text import says_nothing, text


def read_evidence(edition: Edition, posted: Mapping[str, str | None], faults: Faults) -> dict[str, str]:
    for name in posted:
        if name not in edition.clauses and name not in edition.indicators:
            known = [*edition.clauses, *edition.indicators]
            faults.unknown(
                "unknown_evidence", pointer("/evidence", name), name, known, text("条款或指标", "clause or indicator")
            )
    return {name: words for name, words in posted.items() if words and not says_nothing(words)}


def explainable(edition: Edition) -> list[str]:
    """The ids that an explanation may have, besides the substances."""
    figures = (name for name, field in edition.figures.items() if field.substance)
    return [BASE_PERIOD, *edition.stages, *figures, *edition.indicators]


def read_explanations(
    edition: Edition, posted: Mapping[str, str | None], own_names: Iterable[str], faults: Faults
) -> dict[str, str]:
    """Explanations by id; one under a substance's name is under its id too. `own_names` are those of entries and lines."""
    if not posted:
        return {}
    known, own = set(explainable(edition)), set(own_names)
    found = {}
    for name, words in posted.items():
        substance = edition.vocabulary.read(name).substance
        if not (name in known or name in own or substance.known):
            valid = [*sorted(known | own), *edition.reference.carriers]
            faults.unknown(
                "unknown_explanation", pointer("/explanations", name), name, valid, text("说明对象", "explanation id")
            )
        elif words and not says_nothing(words):
            found[name] = words
            if name not in known:
                found.setdefault(substance.id, words)
    return found
