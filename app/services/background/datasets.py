"""Puts, links, reads, lists and deletes an organisation's data sets, beside the bundled ones."""

from collections.abc import Collection, Mapping
from typing import Any

from sqlalchemy import Connection

from app.documents import jsonio
from app.documents.shape import checked, conform
from app.errors import Conflict, Faults, NotFound, Remark, remark
from app.evaluation.listed import check_flows
from app.evaluation.qualified import check_dataset_units
from app.language.bilingual import Text, both_languages, quoted, text
from app.lca.background import background
from app.lca.datasets import read_dataset
from app.lca.flows import FlowNotices
from app.lca.linking import unknown_dataset
from app.schemas.basics import with_nulls
from app.schemas.inventory import DatasetRequest, LinkRequest
from app.schemas.listing import DatasetEntry, DatasetStored
from app.services.background.available_datasets import OwnLibrary
from app.services.background.search import words
from app.services.context import Caller, Context
from app.services.paging import first_page
from app.store import datasets

_NAMES = 500
"""Of an organisation's own, offered at once."""


def put(context: Context, caller: Caller, name: str, posted: Any) -> tuple[DatasetStored, bool]:
    """The data set with its notices, and whether it is new."""
    caller.must_write()
    with context.database.write("datasets", caller.organisation) as connection:
        return _put(context, connection, caller.organisation, name, posted)


def link(context: Context, caller: Caller, name: str, flow: str, posted: Any) -> DatasetStored:
    """Choose what supplies one need of an imported data set."""
    caller.must_write()
    with context.database.write("datasets", caller.organisation) as connection:
        content = datasets.fetch(connection, caller.organisation, [name]).get(name)
        if content is None:
            raise _not_found(name)
        document, supplier = jsonio.loads(content.decode()), checked(LinkRequest, posted)["dataset"]
        needs = [need for need in document.get("needs") or () if need["flow"] == flow]
        if not needs:
            raise NotFound.of(
                "unknown_name",
                "/flow",
                f"此数据集的 needs 中没有 {quoted(flow)}。请读取数据集查看。",
                f"The data set has no need {quoted(flow)}. Read it to see its needs.",
            )
        library, faults = OwnLibrary(context, caller.organisation, connection), Faults()
        if supplier and not library.fetch([supplier]):
            unknown_dataset(supplier, "/dataset", {}, library, faults)
        faults.raise_any()
        for need in needs:
            need |= {"dataset": supplier, "chosen": True}
        return _put(context, connection, caller.organisation, name, document)[0]


def _put(
    context: Context, connection: Connection, organisation: str, name: str, posted: Any
) -> tuple[DatasetStored, bool]:
    faults, notices = Faults(), list[Remark]()
    document: Any = {**conform(DatasetRequest, posted, faults)}
    if document.get("id") not in (None, name):
        faults.add(
            "bad_value",
            "/id",
            f"id 应与地址中的 {quoted(name)} 相同，或不填。",
            f"The id must be {quoted(name)}, as in the address, or be left out.",
        )
    document = {field: value for field, value in document.items() if field != "bundled"} | {"id": name}
    edition = next(iter(context.catalogue.editions.values()))
    check_flows(edition.vocabulary, document, "", faults)
    check_dataset_units(edition, document, "", faults)
    activity = read_dataset(edition, name, document, "request", "", faults)
    linking = Faults()
    background(edition, {name: ""}, {name: activity}, OwnLibrary(context, organisation, connection), linking)
    for fault in linking.found:
        # Sets that draw on each other are put one at a time, so an input that is not there yet is no fault.
        (notices if fault["code"] == "unknown_dataset" else faults.found).append(fault)
    faults.raise_any()
    assert activity is not None
    flows = FlowNotices(edition, notices)
    for stranger in () if document.get("imported") else activity.strangers:
        flows.unknown(stranger, "/flows")
    if name in context.catalogue.datasets.documents:
        notices.append(_shadows_bundled())
    document = with_nulls(document, lists=("needs", "candidates"))
    earlier = datasets.fetch(connection, organisation, [name]).get(name)
    if earlier and document.get("imported"):
        _mark_chosen(document, jsonio.loads_own(earlier))
    datasets.replace(connection, organisation, {name: (words(document), jsonio.dumps(document))})
    stored: DatasetStored = document | {"bundled": False, "notices": notices}
    return stored, earlier is None


def _shadows_bundled() -> Remark:
    return remark(
        "shadows_bundled",
        "/id",
        "此数据集将代替同名的内置数据集。",
        "This data set now stands in for the bundled one of the same id.",
    )


def _mark_chosen(document: Mapping[str, Any], earlier: Mapping[str, Any]) -> None:
    """A link that was edited in the document is the user's choice too, so the next import must not undo it."""
    links = {(need["flow"], need.get("dataset")) for need in earlier.get("needs") or ()}
    for need in document.get("needs") or ():
        if (need["flow"], need.get("dataset")) not in links:
            need["chosen"] = True


def _entries(context: Context, organisation: str, ids: list[str]) -> list[DatasetEntry]:
    found = OwnLibrary(context, organisation).fetch(ids)
    return [_entry(*found[name]) for name in ids if name in found]


def _entry(kept: str, content: bytes) -> DatasetEntry:
    document = jsonio.loads_own(content)
    entry: DatasetEntry = (
        document
        | {"bundled": kept == "bundled"}
        | {field: both_languages(document[field]) for field in ("name", "excludes", "caution") if field in document}
    )
    return entry


def _not_found(name: str) -> NotFound:
    return NotFound.of(
        "unknown_dataset",
        "",
        f"没有数据集 {quoted(name)}。请在 GET /datasets 中查找。",
        f"There is no data set {quoted(name)}. Search GET /datasets.",
    )


def get(context: Context, organisation: str, name: str) -> DatasetEntry:
    if found := _entries(context, organisation, [name]):
        return found[0]
    raise _not_found(name)


def _places(context: Context, organisation: str, query: str | None) -> list[tuple[str, str]]:
    """The ids in order, each after a text that sorts as it does, from which a later page can go on."""
    library = OwnLibrary(context, organisation)
    if query and query.strip():
        return library.search(query)
    own = library.stored_ids()
    bundled = context.catalogue.datasets.documents.keys() - own
    return sorted([(f"1{name}", name) for name in own] + [(f"2{name}", name) for name in bundled])


def page(
    context: Context, organisation: str, query: str | None, after: str | None, limit: int
) -> tuple[list[DatasetEntry], str | None]:
    """The best answers to `query` first. Without one, the organisation's own and then the bundled ones, each by id."""
    later = [each for each in _places(context, organisation, query) if each[0] > (after or "")]
    places, last = first_page(later, limit, lambda each: each[0])
    return _entries(context, organisation, [name for _, name in places]), last


def named(context: Context, organisation: str, ids: Collection[str]) -> dict[str, Text]:
    """The names of those that exist. One without a name goes by its id."""
    return {
        each["id"]: both_languages(each.get("name")) or text(each["id"], each["id"])
        for each in _entries(context, organisation, list(ids))
    }


def names(context: Context, organisation: str, query: str | None = None, also: Collection[str] = ()) -> dict[str, Text]:
    """To choose from, by id: the organisation's first matches, the bundled ones that match, and `also`."""
    ids, bundled = [name for _, name in _places(context, organisation, query)], context.catalogue.datasets.documents
    spare = set([name for name in ids if name not in bundled][_NAMES:])
    return named(context, organisation, dict.fromkeys([*(name for name in ids if name not in spare), *sorted(also)]))


def delete(context: Context, caller: Caller, name: str) -> None:
    caller.must_write()
    with context.database.write("datasets", caller.organisation) as connection:
        if datasets.fetch(connection, caller.organisation, [name]):
            datasets.replace(connection, caller.organisation, {name: None})
            return
    if name in context.catalogue.datasets.documents:
        raise Conflict.of(
            "bundled_dataset",
            "",
            "内置数据集不能删除。可用同一 id 保存自己的数据集来代替它。",
            "A bundled data set cannot be deleted. Put your own under its id to stand in for it.",
        )
    raise _not_found(name)
