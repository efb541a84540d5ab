"""Evidence and explanations: text that the request attaches to an id. Blank text counts as none."""

from collections.abc import Iterable, Mapping
from typing import Any

from app.editions.edition import Edition
from app.errors import Faults, pointer
from app.evaluation.verdict import BASE_PERIOD
from app.language.bilingual import text
from app.language.placeholders import says_nothing, says_something

INVENTORY_PERIOD, CO_PRODUCTS, AGGREGATED, MONTHS = "inventory_period", "co_products", "aggregated", "months"
OF_THE_INVENTORY = {
    INVENTORY_PERIOD: text("清单的统计期", "The inventory's period"),
    CO_PRODUCTS: text("联产品", "Co-products"),
    AGGREGATED: text("已含上游的清单", "An inventory that includes upstream"),
    MONTHS: text("不足十二个月的清单行", "Lines that lack months"),
}
"""What doubts about a whole inventory are explained under."""


def check_declarations(edition: Edition, declared: Iterable[str], faults: Faults) -> None:
    known = [each.id for each in edition.spec.declarations]
    for name in declared:
        if name not in known:
            faults.unknown("unknown_field", pointer("/declarations", name), name, known, text("声明", "declaration"))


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
    return [BASE_PERIOD, *OF_THE_INVENTORY, *edition.stages, *figures, *edition.indicators]


def _own_names(request: Mapping[str, Any]) -> set[str]:
    """Of its energy entries and its lines."""
    parts = [request, request.get("month_sums"), *(request.get("by_month") or {}).values()]
    entries = (entry for part in parts if part for entry in part.get("energy") or () if entry)
    lines = (request.get("inventory") or {}).get("lines") or ()
    return {entry.get("carrier", "") for entry in entries} | {line.get("name", "") for line in lines if line}


def read_explanations(edition: Edition, request: Mapping[str, Any], faults: Faults) -> dict[str, str]:
    """Explanations by id; one under a substance's name is under its id too."""
    posted = request.get("explanations")
    if not posted:
        return {}
    known, own = set(explainable(edition)), _own_names(request)
    found = {}
    for name, words in posted.items():
        substance = edition.vocabulary.read(name).substance
        if not (name in known or name in own or substance.known):
            valid = [*sorted(known | own), *edition.reference.carriers]
            faults.unknown(
                "unknown_explanation", pointer("/explanations", name), name, valid, text("说明对象", "explanation id")
            )
        elif words and says_something(words, of_absence=True):
            found[name] = words
            if name not in known:
                found.setdefault(substance.id, words)
    return found
