"""Evidence and explanations: text that the request attaches to an id. Blank text counts as none."""

from collections.abc import Iterable, Mapping

from app.editions.edition import Edition
from app.errors import Faults, pointer
from app.evaluation.verdict import BASE_PERIOD
from app.text import fold, says_nothing, text


def read_evidence(edition: Edition, posted: Mapping[str, str | None], faults: Faults) -> dict[str, str]:
    for name in posted:
        if name not in edition.clauses and name not in edition.indicators:
            known = [*edition.clauses, *edition.indicators]
            faults.unknown(
                "unknown_evidence", pointer("/evidence", name), name, known, text("条款或指标", "clause or indicator")
            )
    return {name: words for name, words in posted.items() if words and not says_nothing(words)}


def explainable(edition: Edition) -> list[str]:
    """The ids that an explanation may have, besides the carriers."""
    raw_materials = (figure.id for figure in edition.spec.figures if figure.raw_material)
    return [BASE_PERIOD, *edition.stages, *raw_materials, *edition.indicators]


def read_explanations(
    edition: Edition, posted: Mapping[str, str | None], own_carriers: Iterable[str], faults: Faults
) -> dict[str, str]:
    """Explanations by id. `own_carriers` are the energy list's names, which need not be known ones."""
    if not posted:
        return {}
    known = {*explainable(edition), *own_carriers}
    found = {}
    for name, words in posted.items():
        carrier = edition.reference.carriers.get(fold(name))
        if name not in known and carrier is None:
            valid = [*sorted(known), *(each.id for each in edition.reference.spec.carriers)]
            faults.unknown(
                "unknown_explanation", pointer("/explanations", name), name, valid, text("说明对象", "explanation id")
            )
        elif words and not says_nothing(words):
            found[carrier.id if carrier else name] = words
    return found
