"""A package's processes as data sets, linked to each other and to those imported before."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from app import jsonio, limits
from app.editions.reference import Reference
from app.errors import PAST_LIMIT, BadValue, Invalid, Remark, TooLarge, remark
from app.ilcd.flows import Flows
from app.ilcd.package import Opener, Package, parse
from app.ilcd.processes import Process, about
from app.lca.datasets import both_languages
from app.quantities.amounts import is_absent, read_rough
from app.text import joined, quoted, text

Document = dict[str, Any]
Progress = Callable[[list[tuple[str, Opener]]], Iterable[tuple[str, Opener]]]
_CANDIDATES = 20


def read_processes(
    package: Package, reference: Reference, progress: Progress = iter
) -> tuple[dict[str, Document], list[Remark]]:
    """By id, with no links yet. A process that cannot be read gets a notice and does not hinder the rest."""
    if not package.processes:
        raise Invalid.of(
            "bad_file",
            "/file",
            "其中没有 processes 文件夹下的 XML 文件。请导出为 ILCD 格式。",
            "It has no XML file in a folder named processes. Export it as ILCD.",
        )
    if len(package.processes) > limits.ILCD_PROCESSES:
        raise TooLarge.of(
            PAST_LIMIT,
            "/file",
            f"一次最多导入 {limits.ILCD_PROCESSES} 个过程。请分批导入。",
            f"An import takes at most {limits.ILCD_PROCESSES} processes. Split it.",
        )
    flows, notices = Flows(package, reference), list(package.notices)
    found: dict[str, Process] = {}
    for name, opener in progress(package.processes):
        try:
            process = Process(parse(opener), flows)
        except BadValue as error:
            notices.append(
                remark(
                    "import_skipped",
                    "/file",
                    f"未导入 {quoted(name)}：{error.message['zh']}",
                    f"{quoted(name)} was not imported: {error.message['en']}",
                )
            )
            continue
        if other := found.get(process.id):
            process = max(other, process, key=lambda each: each.version)
            notices.append(
                about(
                    process.document,
                    "import_assumed",
                    f"包内有多份，采用版本 {process.version}。",
                    f"the package has it more than once, and version {process.version} is taken.",
                )
            )
        found[process.id] = process
    for process in found.values():
        process.document["imported"] = jsonio.digest(jsonio.canonical(process.document))
        notices += process.notices()
    return {name: process.document for name, process in found.items()}, notices


def merged(stored: Mapping[str, Document], fresh: Mapping[str, Document]) -> dict[str, Document]:
    """The library after an import. A process that has not changed keeps the user's edits; one that has, the links chosen."""
    library = dict(stored)
    for name, document in fresh.items():
        earlier = stored.get(name, {})
        if earlier.get("imported") != document["imported"]:
            chosen = {need["flow"]: need.get("dataset") for need in earlier.get("needs") or () if need.get("chosen")}
            library[name] = document | {
                "needs": [
                    need | {"dataset": chosen[need["flow"]], "chosen": True} if need["flow"] in chosen else need
                    for need in document["needs"]
                ]
            }
    makers: dict[tuple[str, bool], list[str]] = {}
    for name, document in sorted(library.items()):
        if flow := document.get("makes") or document.get("treats"):
            makers.setdefault((flow, not document.get("makes")), []).append(name)
    return {
        name: document | {"needs": [_linked(name, need, makers, library) for need in document["needs"]]}
        if document.get("imported") and document.get("needs")
        else document
        for name, document in library.items()
    }


def _linked(
    name: str, need: Document, makers: Mapping[tuple[str, bool], list[str]], library: Mapping[str, Document]
) -> Document:
    found = makers.get((need["flow"], bool(need.get("waste"))), [])
    if need.get("chosen"):
        return need
    plain = {field: value for field, value in need.items() if field not in ("dataset", "candidates")}
    if len(found) == 1 and not is_absent(need.get("amount")):
        amount, per = read_rough(need["amount"]), read_rough(library[found[0]]["per"])
        # A process that only passes its product on cannot be its own supplier.
        if amount.unit.kind == per.unit.kind and (found[0] != name or amount.to(per.unit) < per.number):
            return plain | {"dataset": found[0]}
    return plain | ({"candidates": found[:_CANDIDATES]} if found else {})


def unlinked_notice(document: Document) -> Remark | None:
    needs = [need for need in document.get("needs") or () if not need.get("dataset")]
    if not needs:
        return None
    names = joined(both_languages(need.get("name")) or text(need["flow"], need["flow"]) for need in needs[:30])
    return about(
        document,
        "unlinked",
        f"{len(needs)} 项没有唯一的生产或处置过程，未链接：{names['zh']}。可用 PUT /datasets/{{id}}/links/{{flow}} 指定。",
        f"{len(needs)} have no single process that makes or treats them, and stay unlinked: {names['en']}. Choose with PUT /datasets/{{id}}/links/{{flow}}.",
    )
