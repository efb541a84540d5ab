"""A stored request edited in the form. What the user did not change stays as it was stored, shown or not."""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from app.documents import jsonio
from app.editions.edition import Edition
from app.errors import Faults, remark
from app.intake.files import Intake, read_records
from app.layout.inventory_tables import LINES
from app.layout.model import VALUE
from app.layout.year_tables import ENERGY, FIGURES
from app.web import forms
from app.web.forms import Typed

SUMS = "month_sums"
_SHORT = "缺 "
"""How a cell starts that stands for a sum of too few months."""


def edited(edition: Edition, stored: dict[str, Any], shown: Typed, typed: Typed) -> Intake:
    """`shown` is how the form laid `stored` out, and `typed` is what came back."""
    before, after = (
        read_records(forms.records(_without_notes(stored, shown, each)), edition, Faults()) for each in (shown, typed)
    )
    lines = _rows(after, after.document.get("inventory", {}).get("lines"), "/inventory/lines")
    energy = {
        "reporting": _rows(after, after.document.get("energy"), "/energy"),
        "base": _rows(after, after.document.get("base_period", {}).get("energy"), "/base_period/energy"),
    }
    after.document = document = deepcopy(_merged(stored, before.document, after.document))
    for period, holder in (("reporting", document), ("base", document.get("base_period") or {})):
        if sums := holder.get(SUMS):
            _follow_energy(edition, sums.get("energy") or [], period, shown, typed, energy[period])
    if summed := (document.get(SUMS) or {}).get("lines"):
        document[SUMS]["lines"] = list(_follow_lines(summed, shown, typed, lines))
    return after


def _merged(stored: Any, before: Any, after: Any) -> Any:
    """`stored`, changed where the form's reading has changed from `before` to `after`."""
    if jsonio.canonical(before) == jsonio.canonical(after):
        return stored
    if isinstance(stored, dict) and isinstance(after, dict):
        earlier = before if isinstance(before, dict) else {}
        parts = {key: _merged(stored.get(key), earlier.get(key), after.get(key)) for key in stored | after}
        return {key: part for key, part in parts.items() if part is not None}
    if all(isinstance(each, list) for each in (stored, before, after)) and len(stored) == len(before):
        unchanged = {jsonio.canonical(read): entry for read, entry in zip(before, stored, strict=True)}
        return [unchanged.get(jsonio.canonical(entry), entry) for entry in after]
    return after


def _is_note(cell: str | None) -> bool:
    return (cell or "").startswith(_SHORT)


def _without_notes(stored: dict[str, Any], shown: Typed, typed: Typed) -> Typed:
    """A note of lacking months that was left standing states nothing: the sums themselves are carried along."""
    typed = deepcopy(typed)
    for table, key in ((FIGURES.id, VALUE), (FIGURES.id, "base"), (ENERGY.id, "amount"), (LINES.id, "amount")):
        for index, (name, was) in enumerate(shown[table].items()):
            row = typed[table].get(name, {})
            if not _is_note(was.get(key)) or row.get(key, "").strip() not in ("", was[key]):
                continue
            if table == ENERGY.id:
                row.clear()
            elif table == LINES.id and row.get(key):
                row[key] = str(stored["inventory"]["lines"][index].get("amount") or "")
            else:
                row.pop(key, None)
    return typed


def _rows(intake: Intake, entries: list[Any] | None, path: str) -> dict[str, int]:
    """Each entry's index, by the form's row that it was read from."""
    cells = (intake.locate(remark("", f"{path}/{index}", "", ""))["cell"] for index in range(len(entries or ())))
    return {cell.split(":")[1]: index for index, cell in enumerate(cells)}


def _follow_energy(
    edition: Edition, sums: list[dict[str, Any]], period: str, shown: Typed, typed: Typed, now: dict[str, int]
) -> None:
    """Points each sum at the entries that now state its carrier for the year. With none, it lacks its months again."""

    def carrier(row: dict[str, str]) -> tuple[str, bool]:
        return edition.vocabulary.read(row.get("carrier", "")).substance.id, row.get("exported") == "yes"

    rows = {name: row for name, row in shown[ENERGY.id].items() if row.get("period") == period}
    whole = [name for name, row in rows.items() if not _is_note(row.get("amount"))]
    notes = (name for name in rows if name not in whole)
    for each in sums:
        restated = each.get("restates")
        own = [whole[int(index)] for index in restated if index < len(whole)] if restated else [next(notes)]
        carriers = {carrier(rows[name]) for name in own}
        # A carrier that was typed again in a new row is still the one that the months are of.
        places = [name for name in own if name in now] or [name for name in now if name not in rows]
        restates = [now[name] for name in places if carrier(typed[ENERGY.id][name]) in carriers]
        if restates or restated:
            each["restates"] = restates


def _follow_lines(
    summed: list[dict[str, Any]], shown: Typed, typed: Typed, now: dict[str, int]
) -> Iterator[dict[str, Any]]:
    """A line's months go with it, until the user replaces the note of those it lacks by an amount for the year."""
    names = list(shown[LINES.id])
    for each in summed:
        name = names[int(each["line"])] if each["line"] < len(names) else ""
        if name in now:
            was, amount = shown[LINES.id][name].get("amount"), typed[LINES.id][name].get("amount", "").strip()
            if not _is_note(was) or amount in ("", was):
                yield each | {"line": now[name]}
