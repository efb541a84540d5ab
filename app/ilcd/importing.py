"""A package's processes as data sets, merged with those imported before."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from app import limits
from app.documents import jsonio
from app.editions.reference import Reference
from app.errors import PAST_LIMIT, BadValue, Invalid, TooLarge
from app.ilcd.flows import Flows
from app.ilcd.links import Document, linked
from app.ilcd.notices import Note, Notices
from app.ilcd.package import Opener, Package, parse
from app.ilcd.process_messages import Unusable
from app.ilcd.processes import Process
from app.language.bilingual import both_languages, quoted, text
from app.lca.shortfall import TOLERATED, Shortfall

Progress = Callable[[list[tuple[str, Opener]]], Iterable[tuple[str, Opener]]]
_TWICE = text("包内有多份，采用最新版本", "the package has it more than once, and the latest version is taken")
_OLDER = text(
    '文件的版本比已保存的旧，未替换。确要替换，请在导入时允许旧版本替换新版本（"replace_newer"，命令行为 "--replace-newer"）',
    'the file\'s version is older than the stored one, which stays. To replace it, let older versions replace newer ones ("replace_newer", or "--replace-newer")',
)
_UNLINKED = text(
    "没有唯一且名称相符的生产或处置过程，未链接。可用 PUT /datasets/{id}/links/{flow} 指定",
    "needs stay unlinked, as no single process of a fitting name makes or treats them. Choose with PUT /datasets/{id}/links/{flow}. Until then they are not counted",
)
_PARTIAL = text(
    f"超过 {TOLERATED:.0%} 的投入缺少上游，在评价中使用时列为缺口",
    f"more than {TOLERATED:.0%} of the inputs lack their upstream, which is a gap in an assessment",
)
_IMPLAUSIBLE = text(
    "数量不可能属实，在评价中使用时列为缺口", "the amounts cannot be true, which is a gap in an assessment"
)


def _version(written: str) -> list[int]:
    """1.10 is later than 1.9, and the same as 01.10.000."""
    return [*map(int, re.findall("[0-9]{1,9}", written)), 0, 0, 0][:3]


def read_processes(
    package: Package, reference: Reference, progress: Progress = iter
) -> tuple[dict[str, Document], Notices]:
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
    flows, notices = Flows(package, reference), Notices()
    for outside in package.notices:
        notices.skip("outside", outside["message"])
    found: dict[str, Process] = {}
    repeated = set()
    for name, opener in progress(package.processes):
        try:
            process = Process(parse(opener), flows)
        except BadValue as error:
            notices.skip(
                error.kind if isinstance(error, Unusable) else error.message["en"].partition(" (")[0],
                text(
                    f"未导入 {quoted(name)}：{error.message['zh']}",
                    f"{quoted(name)} was not imported: {error.message['en']}",
                ),
            )
            continue
        if other := found.get(process.id):
            process = max(other, process, key=lambda each: _version(each.version))
            repeated.add(process.id)
        found[process.id] = process
    for process in found.values():
        process.document["imported"] = jsonio.digest(jsonio.canonical(process.document))
        for note in process.notes():
            notices.add(process.document, note)
        if process.id in repeated:
            notices.add(process.document, Note("import_assumed", _TWICE, [text(process.version, process.version)]))
    return {name: process.document for name, process in found.items()}, notices


def without_older(
    stored: Mapping[str, Document], fresh: Mapping[str, Document], notices: Notices
) -> dict[str, Document]:
    kept = {}
    for name, document in fresh.items():
        offered, held = document.get("version") or "0", stored.get(name, {}).get("version") or "0"
        if _version(offered) < _version(held):
            notices.add(document, Note("import_older", _OLDER, [text(f"{offered} < {held}", f"{offered} < {held}")]))
        else:
            kept[name] = document
    return kept


def merged(stored: Mapping[str, Document], fresh: Mapping[str, Document]) -> dict[str, Document]:
    """The library after an import. A process that has not changed keeps the user's edits; one that has, the links chosen."""
    library = dict(stored)
    for name, document in fresh.items():
        earlier = stored.get(name, {})
        if earlier.get("imported") != document["imported"]:
            chosen = {need["flow"]: need for need in earlier.get("needs") or () if need.get("chosen")}
            library[name] = document | {
                "needs": [_as_chosen(need, chosen.get(need["flow"])) for need in document["needs"]]
            }
    return linked(library)


def _as_chosen(need: Document, earlier: Document | None) -> Document:
    if earlier is None:
        return need
    # Where the file gives no unit, the user supplied the amount in order to link it.
    return need | {"dataset": earlier.get("dataset"), "chosen": True, "amount": need["amount"] or earlier.get("amount")}


def notes_on_links(document: Document, shortfall: Shortfall | None) -> Iterator[Note]:
    """These change with the rest of the library, so they are not kept with the set."""
    if needs := [need for need in document.get("needs") or () if not need.get("dataset")]:
        names = [both_languages(need.get("name")) or text(need["flow"], need["flow"]) for need in needs]
        yield Note("unlinked", _UNLINKED, names)
    if shortfall and shortfall.kind == "partial":
        yield Note("gate_to_gate", _PARTIAL, [shortfall.why])
    elif shortfall and shortfall.kind == "implausible":
        yield Note("import_implausible", _IMPLAUSIBLE, [shortfall.why])
