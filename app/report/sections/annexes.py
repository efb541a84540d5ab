"""The annexes that the edition asks for: attached files, and the two that the inventory itself provides."""

from collections.abc import Container

from app.evaluation.readiness import annexes_made
from app.lca.lines import Entry
from app.presenting.labels import DASH, KINDS
from app.presenting.life_cycle import datasets_by_line
from app.report.model import Cell
from app.report.pictures import Album
from app.report.sections.subject import Subject
from app.report.sections.tables import total
from app.schemas.request import Citation


def write(report: Subject) -> None:
    say, clause = report.say, report.spec.report
    names: dict[str, str] = {annex.id: report.pick(annex.name) for annex in clause.annexes}
    made = annexes_made(report.result, report.request)
    report.clause_heading(1, clause.headings.annexes)
    _attachments(report, names, made)
    if "materials" in made and "materials" in names:
        _materials(report, names["materials"])
    if report.entries:
        _data_collection(report, names.get("data_collection") or say("数据收集表", "Data collection"))


def _cited(report: Subject, annexes: Container[str]) -> dict[str, list[Citation]]:
    """The files at hand, by annex."""
    cited: dict[str, list[Citation]] = {}
    for citation in report.details.get("attachments") or ():
        if citation["id"] in report.attachments:
            listed = cited.setdefault(citation["annex"] if citation["annex"] in annexes else "other", [])
            if citation not in listed:
                listed.append(citation)
    return cited


def _attachments(report: Subject, asked: dict[str, str], made: Container[str]) -> None:
    """Their list, and then the pictures among them."""
    say, cited, album = report.say, _cited(report, asked), Album()
    names = {annex: asked.get(annex, say("其他", "Other")) for annex in (*asked, *cited)}
    drawn = {name: found for name, content in report.pictures.items() if (found := album.draw(content))}
    # A file that is cited twice is printed once, in the first of its annexes.
    printed_in = {each["id"]: names[annex] for annex in reversed(cited) for each in cited[annex] if each["id"] in drawn}
    report.heading(2, say("附件目录", "List of annexes"))
    report.table(
        say("标准要求的附件", "The annexes that the standard asks for"),
        report.columns(("附件", "Annex", 3), ("文件", "File", 4.4), ("位置", "Where", 2.6)),
        (
            row
            for annex, name in names.items()
            for row in _rows(report, annex, name, cited.get(annex, []), made, printed_in)
        ),
    )
    for annex, citations in cited.items():
        shown = [(each, drawn.pop(each["id"])) for each in citations if each["id"] in drawn]
        if shown:
            report.heading(2, names[annex])
        for citation, picture in shown:
            report.picture(_title(report, citation) or names[annex], *picture)


def _materials(report: Subject, title: str) -> None:
    columns = report.columns(
        ("名称", "Item", 3),
        ("类别", "Kind", 1.5),
        ("统计期总量", "Total for the period", 2, "right"),
        ("产地", "Origin", 2),
    )
    rows = (
        [
            report.line_name(each.index),
            report.pick(KINDS[each.kind]),
            total(report, each),
            each.line.get("origin") or DASH,
        ]
        for each in report.entries
        if each.kind in ("material", "auxiliary", "packaging")
    )
    report.heading(2, title)
    report.table(title, columns, rows)


def _data_collection(report: Subject, title: str) -> None:
    datasets = _datasets(report)
    by_process: dict[str, list[list[str | Cell]]] = {}
    for entry in report.entries:
        process = (entry.line.get("process") or "").strip()
        by_process.setdefault(process, []).append(_collected(report, entry, datasets.get(entry.index)))
    rows: list[list[str | Cell]] = []
    for process, members in by_process.items():
        rows += [[Cell(process or report.say("全厂", "Whole plant"), "group")], *members]
    columns = report.columns(
        ("序号", "No.", 0.7, "center"),
        ("名称", "Item", 2.1),
        ("类别", "Kind", 1.3),
        ("统计期总量", "Total for the period", 1.6, "right"),
        ("阶段", "Stage", 2.4),
        ("来源及数据集", "Source and data set", 2.4),
    )
    report.heading(2, title)
    report.table(title, columns, rows)


def _collected(report: Subject, entry: Entry, dataset: str | None) -> list[str | Cell]:
    say, line = report.say, entry.line
    derived = say("由年度数据得出", "Derived from the figures") if entry.index in report.derived else ""
    sources = (line.get("source") or derived, str(line.get("year") or ""), dataset)
    return [
        str(entry.index + 1),
        report.lines[entry.index]["name"],
        report.pick(KINDS[entry.kind]) + (say("（燃烧）", " (burned)") if line.get("burned") else ""),
        total(report, entry),
        report.stage_name(entry.stage),
        report.listed(filter(None, sources)) or DASH,
    ]


def _datasets(report: Subject) -> dict[int, str]:
    lca = report.result["lca"]
    return {line: report.dataset_names[each["id"]] for line, each in datasets_by_line(lca).items()} if lca else {}


def _title(report: Subject, citation: Citation) -> str | None:
    """The form gives a file's name as its title, which says nothing more."""
    title = citation.get("title")
    return None if title == report.attachments[citation["id"]]["filename"] else title


def _rows(
    report: Subject, annex: str, name: str, citations: list[Citation], made: Container[str], printed_in: dict[str, str]
) -> list[list[str | Cell]]:
    say, below = report.say, report.say("见下文", "Below")
    rows: list[list[str | Cell]] = []
    for citation in citations:
        file = report.attachments[citation["id"]]
        label = f"{file['filename']} ({max(1, round(file['size'] / 1024))} KB)"
        section = printed_in.get(citation["id"])
        if section is None:
            where = say("另附", "A separate file")
        else:
            where = below if section == name else say(f"见下文“{section}”", f"Below, under “{section}”")
        rows.append([name, "\n".join(filter(None, (_title(report, citation), label))), where])
    if annex in made:
        rows.append([name, say("由清单生成", "Made from the inventory"), below])
    absent = say("无", "None") if annex == "other" else Cell(say("未提供", "Not supplied"), "missing")
    return rows or [[name, absent, DASH]]
