"""Imports a file of data sets, whichever kind it is, and offers the template for a table of factors."""

from pathlib import Path
from typing import IO

from app import limits
from app.documents import jsonio
from app.errors import Remark, too_many_bytes
from app.ilcd.importing import Progress
from app.ilcd.package import Package
from app.intake import dataset_formats
from app.intake.cells import Cell
from app.intake.factors.reading import read_factors
from app.intake.records import about
from app.language.bilingual import Language, quoted
from app.lca.datasets import completeness_of
from app.schemas.listing import Imported, ImportedDataset
from app.services.background.ilcd_import import import_package
from app.services.background.imports import store_changed, totals
from app.services.context import Caller, Context
from app.services.spreadsheets import Kind
from app.store import datasets

TEMPLATE_NAME = "factors-template"


def template(kind: Kind, lang: Language) -> bytes:
    from app.downloads import factor_template

    return factor_template.template(kind, lang)


def import_file(
    context: Context, caller: Caller, file: IO[bytes], progress: Progress = iter, *, replace_newer: bool = False
) -> Imported:
    caller.must_write()
    if dataset_formats.kind_of(file) == "package":
        return import_package(context, caller, Package.of_zip(file), progress, replace_newer=replace_newer)
    content = file.read(limits.UPLOAD_BYTES + 1)
    if len(content) > limits.UPLOAD_BYTES:
        raise too_many_bytes(limits.UPLOAD_BYTES, "/file")
    return _import_table(context, caller, content)


def import_path(
    context: Context, caller: Caller, path: Path, progress: Progress = iter, *, replace_newer: bool = False
) -> Imported:
    if path.is_dir():
        dataset_formats.check_folder(path)
        return import_package(context, caller, Package.of_folder(path), progress, replace_newer=replace_newer)
    with path.open("rb") as file:
        return import_file(context, caller, file, progress, replace_newer=replace_newer)


def _import_table(context: Context, caller: Caller, content: bytes) -> Imported:
    factors, notices = read_factors(content, context.catalogue)
    with context.database.write("datasets", caller.organisation) as connection:
        stored = {
            name: jsonio.loads_own(each)
            for name, each in datasets.fetch(connection, caller.organisation, factors).items()
        }
        documents = {name: each.document for name, each in factors.items()}
        changed = store_changed(connection, caller.organisation, stored, documents)
    for name, (document, cell) in factors.items():
        if name in stored and stored[name]["source"] != document["source"]:
            notices.append(_replaced_another_source(cell, stored[name]["source"]))
        if name in context.catalogue.datasets.documents:
            notices.append(_shadows_bundled(cell))
    listed: list[ImportedDataset] = [
        {
            "id": name,
            "name": document["name"],
            "per": document["per"],
            "status": changed.get(name, "unchanged"),
            "completeness": completeness_of(document),
        }
        for name, document in documents.items()
    ]
    skipped = sum(notice["code"] == "import_skipped" for notice in notices)
    return {"totals": totals(listed, skipped), "datasets": listed, "notices": notices}


def _replaced_another_source(cell: Cell, source: object) -> Remark:
    return about(
        cell,
        "import_assumed",
        "/file",
        f"{quoted(cell.value)} 取代了来源为 {quoted(source)} 的数据集。若两份都要，请改用不同的名称，再分别导入。",
        f"{quoted(cell.value)} replaced the data set from {quoted(source)}. To keep both, name them apart and import each again.",
    )


def _shadows_bundled(cell: Cell) -> Remark:
    return about(
        cell,
        "shadows_bundled",
        "/file",
        "此数据集将代替代码相同的内置数据集。",
        "This data set now stands in for the bundled one of the same code.",
    )
