"""Imports an ILCD package into an organisation's data sets, all at once or not at all."""

from collections import Counter
from typing import Literal

from app.documents import jsonio
from app.ilcd.importing import Progress, merged, notes_on_links, read_processes, without_older
from app.ilcd.package import Package
from app.lca.shortfall import shortfalls
from app.schemas.listing import Imported, ImportedDataset, ImportedLink
from app.services.background.datasets import words
from app.services.context import Caller, Context
from app.store import datasets


def import_package(
    context: Context, caller: Caller, package: Package, progress: Progress = iter, *, replace_newer: bool = False
) -> Imported:
    caller.must_write()
    fresh, notices = read_processes(package, context.catalogue.reference, progress)
    with context.database.write("datasets", caller.organisation) as connection:
        ids = datasets.search(connection, caller.organisation)
        stored = {
            name: jsonio.loads(content.decode())
            for name, content in datasets.fetch(connection, caller.organisation, ids).items()
        }
        library = merged(stored, fresh if replace_newer else without_older(stored, fresh, notices))
        changed = {name: document for name, document in library.items() if document != stored.get(name)}
        if changed:
            datasets.replace(
                connection,
                caller.organisation,
                {name: (words(document), jsonio.dumps(document)) for name, document in changed.items()},
            )

    def status(name: str) -> Literal["added", "updated", "unchanged"]:
        return "unchanged" if name not in changed else "updated" if name in stored else "added"

    # A new process can change the links of sets that were imported before, so those are listed too.
    touched, lacking = {name: library[name] for name in fresh | changed}, shortfalls(library)
    for name, document in touched.items():
        for note in notes_on_links(document, lacking.get(name)):
            notices.add(document, note)
    listed: list[ImportedDataset] = [
        {
            "id": name,
            "name": document.get("name"),
            "per": document["per"],
            "status": status(name),
            "completeness": lacking[name].kind if name in lacking else "complete",
        }
        for name, document in touched.items()
    ]
    needs = [(name, need) for name, document in touched.items() for need in document.get("needs") or ()]
    links: list[ImportedLink] = [
        {
            "dataset": name,
            "flow": need["flow"],
            "name": need.get("name"),
            "supplier": need["dataset"],
            "supplier_name": library.get(need["dataset"], {}).get("name"),
        }
        for name, need in needs
        if need.get("dataset") and not need.get("chosen")
    ]
    counts = Counter[str](word for each in listed for word in (each["status"], each["completeness"]))
    return {
        "totals": {
            "added": counts["added"],
            "updated": counts["updated"],
            "unchanged": counts["unchanged"],
            "skipped": notices.skipped,
            "complete": counts["complete"],
            "partial": counts["partial"],
            "site_only": counts["site_only"],
            "implausible": counts["implausible"],
            "links": len(links),
            "unlinked": sum(not need.get("dataset") for _, need in needs),
        },
        "datasets": listed,
        "notices": list(notices),
        "links": links,
    }
