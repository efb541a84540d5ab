"""Imports an ILCD package into an organisation's data sets, all at once or not at all."""

from typing import Literal

from app import jsonio
from app.ilcd.importing import Progress, merged, read_processes, unlinked_notice
from app.ilcd.package import Package
from app.schemas.listing import Imported
from app.services.context import Caller, Context
from app.services.datasets import words
from app.store import datasets


def import_package(context: Context, caller: Caller, package: Package, progress: Progress = iter) -> Imported:
    caller.must_write()
    fresh, notices = read_processes(package, context.catalogue.reference, progress)
    with context.database.write("datasets", caller.organisation) as connection:
        ids = datasets.search(connection, caller.organisation)
        stored = {
            name: jsonio.loads(content.decode())
            for name, content in datasets.fetch(connection, caller.organisation, ids).items()
        }
        library = merged(stored, fresh)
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
    touched = list(fresh | changed)
    notices += filter(None, (unlinked_notice(library[name]) for name in touched))
    return {
        "datasets": [
            {"id": name, "name": library[name].get("name"), "per": library[name]["per"], "status": status(name)}
            for name in touched
        ],
        "notices": notices,
    }
