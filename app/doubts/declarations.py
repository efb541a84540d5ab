"""A declaration that something does not exist, against an inventory that lists it."""

from collections.abc import Collection, Iterator, Mapping

from app.doubts.case import Case
from app.evaluation.doubt import Doubt
from app.language.bilingual import Text, quoted, text
from app.lca.lines import Entry


def check(case: Case, declared: Mapping[str, bool | None]) -> Iterator[Doubt]:
    for declaration in case.edition.spec.declarations:
        if declared.get(declaration.id) and (entry := _release(case, declaration.unless)):
            reason, paths = _reason(declaration.name, entry.name), (f"/declarations/{declaration.id}", entry.path)
            for row in declaration.indicators:
                if not case.measures[row].judged:
                    yield Doubt("declaration", row, reason, paths)


def _release(case: Case, names: Collection[str]) -> Entry | None:
    """The first line that releases one of these substances, or into one of these compartments."""
    for entry in case.lines:
        head = case.edition.vocabulary.specs.get(entry.substance.family)
        named = head and (head.id in names or head.compartment in names)
        if named and entry.kind in ("emission", "waste") and entry.amount.number:
            return entry
    return None


def _reason(declaration: Text, line: Text) -> Text:
    return text(
        f"已声明“{declaration['zh']}”，生命周期清单中却有 {quoted(line['zh'])}。",
        f'"{declaration["en"]}" is declared, yet the inventory lists {quoted(line["en"])}.',
    )
