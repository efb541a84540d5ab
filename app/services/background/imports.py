"""What every import of data sets does: store those that changed, and count them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, Literal

from sqlalchemy import Connection

from app.documents import jsonio
from app.schemas.listing import ImportedDataset, ImportTotals
from app.services.background.search import words
from app.store import datasets

Change = Literal["added", "updated", "unchanged"]


def store_changed(
    connection: Connection, organisation: str, stored: Mapping[str, Any], documents: Mapping[str, Any]
) -> dict[str, Change]:
    """What became of those that differ from `stored`."""
    changed = {name: document for name, document in documents.items() if document != stored.get(name)}
    if changed:
        entries = {name: (words(document), jsonio.dumps(document)) for name, document in changed.items()}
        datasets.replace(connection, organisation, entries)
    return {name: "updated" if name in stored else "added" for name in changed}


def totals(listed: Sequence[ImportedDataset], skipped: int, links: int = 0, unlinked: int = 0) -> ImportTotals:
    count = Counter[str](word for each in listed for word in (each["status"], each["completeness"]))
    return {
        "added": count["added"],
        "updated": count["updated"],
        "unchanged": count["unchanged"],
        "skipped": skipped,
        "complete": count["complete"],
        "partial": count["partial"],
        "site_only": count["site_only"],
        "implausible": count["implausible"],
        "links": links,
        "unlinked": unlinked,
    }
