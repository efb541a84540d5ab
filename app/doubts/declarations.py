"""A declaration that something does not exist, against an inventory that lists it."""

from collections.abc import Iterator, Mapping

from app.doubts.case import Case
from app.evaluation.doubt import Doubt
from app.language.bilingual import quoted, text


def check(case: Case, declared: Mapping[str, bool | None]) -> Iterator[Doubt]:
    vocabulary = case.edition.vocabulary
    for declaration in case.edition.spec.declarations:
        for entry in case.lines if declared.get(declaration.id) else ():
            head = vocabulary.specs.get(entry.substance.family)
            listed = head is not None and not {head.id, head.compartment}.isdisjoint(declaration.unless)
            if listed and entry.kind in ("emission", "waste") and entry.amount.number:
                zh, en = quoted(entry.name["zh"]), quoted(entry.name["en"])
                reason = text(
                    f"已声明“{declaration.name['zh']}”，生命周期清单中却有 {zh}。",
                    f'"{declaration.name["en"]}" is declared, yet the inventory lists {en}.',
                )
                paths = f"/declarations/{declaration.id}", entry.path
                yield from (
                    Doubt("declaration", row, reason, paths)
                    for row in declaration.indicators
                    if not case.measures[row].judged
                )
                break
