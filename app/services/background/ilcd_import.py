"""Imports an ILCD package into an organisation's data sets, all at once or not at all."""

from app.documents import jsonio
from app.ilcd.importing import Progress, merged, notes_on_links, read_processes, without_older
from app.ilcd.package import Package
from app.lca.shortfall import shortfalls
from app.schemas.listing import Imported, ImportedDataset, ImportedLink
from app.services.background.imports import store_changed, totals
from app.services.context import Caller, Context
from app.store import datasets


def import_package(
    context: Context, caller: Caller, package: Package, progress: Progress = iter, *, replace_newer: bool = False
) -> Imported:
    caller.must_write()
    fresh, notices = read_processes(package, context.catalogue.reference, progress)
    with context.database.write("datasets", caller.organisation) as connection:
        ids = datasets.every_id(connection, caller.organisation)
        stored = {
            name: jsonio.loads(content.decode())
            for name, content in datasets.fetch(connection, caller.organisation, ids).items()
        }
        library = merged(stored, fresh if replace_newer else without_older(stored, fresh, notices))
        changed = store_changed(connection, caller.organisation, stored, library)
    # A new process can change the links of sets that were imported before, so those are listed too.
    touched, lacking = {name: library[name] for name in (*fresh, *changed)}, shortfalls(library)
    for name, document in touched.items():
        for note in notes_on_links(document, lacking.get(name)):
            notices.add(document, note)
    listed: list[ImportedDataset] = [
        {
            "id": name,
            "name": document.get("name"),
            "per": document["per"],
            "status": changed.get(name, "unchanged"),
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
    unlinked = sum(not need.get("dataset") for _, need in needs)
    return {
        "totals": totals(listed, notices.skipped, len(links), unlinked),
        "datasets": listed,
        "notices": list(notices),
        "links": links,
    }
