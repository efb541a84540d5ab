"""The annexes that the edition asks for: attached files, and the two that the inventory itself provides."""

from collections.abc import Container

from app.evaluation.readiness import annexes_made
from app.presenting.labels import DASH, KINDS
from app.presenting.life_cycle import datasets_by_line
from app.report.model import Cell
from app.report.pictures import Album
from app.report.sections.subject import Subject
from app.report.sections.tables import total
from app.schemas.request import Citation


def write(report: Subject) -> None:
    say, clause = report.say, report.spec.report
    entries = report.entries
    materials = [entry for entry in entries if entry.kind in ("material", "auxiliary", "packaging")]
    made = annexes_made(report.result, report.request)
    report.clause_heading(1, clause.headings.annexes)
    report.heading(2, say("附件目录", "List of annexes"))
    names: dict[str, str] = {annex.id: report.pick(annex.name) for annex in clause.annexes}
    cited: dict[str, list[Citation]] = {}
    for citation in report.details.get("attachments") or ():
        if citation["id"] in report.attachments:
            listed = cited.setdefault(citation["annex"] if citation["annex"] in names else "other", [])
            if citation not in listed:
                listed.append(citation)
    album = Album()
    drawn = {name: found for name, content in report.pictures.items() if (found := album.draw(content))}
    report.table(
        say("标准要求的附件", "The annexes that the standard asks for"),
        report.columns(("附件", "Annex", 3), ("文件", "File", 4.4), ("位置", "Where", 2.6)),
        (
            row
            for annex in names | dict.fromkeys(cited)
            for row in _rows(report, annex, names.get(annex, say("其他", "Other")), cited.get(annex, []), made, drawn)
        ),
    )
    for annex, citations in cited.items():
        # A file that is cited twice is printed once.
        if shown := [(each, drawn.pop(each["id"])) for each in citations if each["id"] in drawn]:
            report.heading(2, name := names.get(annex, say("其他", "Other")))
            for citation, picture in shown:
                report.picture(_title(report, citation) or name, *picture)
    if "materials" in made and "materials" in names:
        report.heading(2, names["materials"])
        columns = report.columns(
            ("名称", "Item", 3),
            ("类别", "Kind", 1.5),
            ("统计期总量", "Total for the period", 2, "right"),
            ("产地", "Origin", 2),
        )
        report.table(
            names["materials"],
            columns,
            (
                [
                    report.line_name(each.index),
                    report.pick(KINDS[each.kind]),
                    total(report, each),
                    each.line.get("origin") or DASH,
                ]
                for each in materials
            ),
        )
    if entries:
        title = names.get("data_collection") or say("数据收集表", "Data collection")
        report.heading(2, title)
        by_process: dict[str, list[list[str | Cell]]] = {}
        datasets = _datasets(report)
        for each in entries:
            line = each.line
            kind = report.pick(KINDS[each.kind]) + (say("（燃烧）", " (burned)") if line.get("burned") else "")
            whence = line.get("source") or (
                say("由年度数据得出", "Derived from the figures") if each.index in report.derived else ""
            )
            source = (
                report.listed(filter(None, (whence, str(line.get("year") or ""), datasets.get(each.index)))) or DASH
            )
            by_process.setdefault((line.get("process") or "").strip(), []).append(
                [
                    str(each.index + 1),
                    report.lines[each.index]["name"],
                    kind,
                    total(report, each),
                    report.stage_name(each.stage),
                    source,
                ]
            )
        table: list[list[str | Cell]] = []
        for process, members in by_process.items():
            table += [[Cell(process or say("全厂", "Whole plant"), "group")], *members]
        columns = report.columns(
            ("序号", "No.", 0.7, "center"),
            ("名称", "Item", 2.1),
            ("类别", "Kind", 1.3),
            ("统计期总量", "Total for the period", 1.6, "right"),
            ("阶段", "Stage", 2.4),
            ("来源及数据集", "Source and data set", 2.4),
        )
        report.table(title, columns, table)


def _datasets(report: Subject) -> dict[int, str]:
    lca = report.result["lca"]
    return {line: report.dataset_names[each["id"]] for line, each in datasets_by_line(lca).items()} if lca else {}


def _title(report: Subject, citation: Citation) -> str | None:
    """The form gives a file's name as its title, which says nothing more."""
    title = citation.get("title")
    return None if title == report.attachments[citation["id"]]["filename"] else title


def _rows(
    report: Subject, annex: str, name: str, citations: list[Citation], made: Container[str], drawn: Container[str]
) -> list[list[str | Cell]]:
    say, below = report.say, report.say("见下文", "Below")
    rows: list[list[str | Cell]] = []
    for citation in citations:
        file = report.attachments[citation["id"]]
        label = f"{file['filename']} ({max(1, round(file['size'] / 1024))} KB)"
        where = below if citation["id"] in drawn else say("另附", "A separate file")
        rows.append([name, "\n".join(filter(None, (_title(report, citation), label))), where])
    if annex in made:
        rows.append([name, say("由清单生成", "Made from the inventory"), below])
    absent = say("无", "None") if annex == "other" else Cell(say("未提供", "Not supplied"), "missing")
    return rows or [[name, absent, DASH]]
