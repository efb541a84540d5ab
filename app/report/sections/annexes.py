"""The annexes that the edition asks for: attached files, and the two that the inventory itself provides."""

from app.editions.spec import Annex
from app.report.model import Cell
from app.report.sections.subject import Subject
from app.report.sections.tables import total
from app.showing import datasets_by_line
from app.text import text
from app.words import DASH, KINDS


def write(report: Subject) -> None:
    say, clause = report.say, report.spec.report
    entries = report.entries
    materials = [entry for entry in entries if entry.kind in ("material", "auxiliary", "packaging")]
    built_in = {"materials": any(entry.kind == "material" for entry in materials), "data_collection": bool(entries)}
    report.clause_heading(1, clause.headings.annexes)
    report.heading(2, say("附件目录", "List of annexes"))
    rows = [row for annex in clause.annexes for row in _rows(report, annex, built_in=built_in.get(annex.id, False))]
    report.table(
        say("标准要求的附件", "The annexes that the standard asks for"),
        report.columns(("附件", "Annex", 2.4), ("文件", "File", 3.3), ("SHA-256", "SHA-256", 4.3)),
        rows,
    )
    names = {annex.id: report.pick(annex.name) for annex in clause.annexes}
    if built_in["materials"] and "materials" in names:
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
                    total(each),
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
                [str(each.index + 1), line["name"], kind, total(each), report.stage_name(each.stage), source]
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
    if not (lca := report.result["lca"]):
        return {}
    names, renamed = report.dataset_names, lca.copy()
    renamed["datasets"] = [
        {**each, "name": text(names[each["id"]], names[each["id"]])} for each in lca.get("datasets", ())
    ]
    return datasets_by_line(renamed, report.lang)


def _rows(report: Subject, annex: Annex, *, built_in: bool) -> list[list[str | Cell]]:
    say, name = report.say, report.pick(annex.name)
    known = {each.id for each in report.spec.report.annexes}
    rows: list[list[str | Cell]] = []
    for index, citation in enumerate(report.details.get("attachments") or ()):
        if (citation["annex"] if citation["annex"] in known else "other") != annex.id:
            continue
        if file := report.attachments.get(citation["id"]):
            label = "\n".join(
                filter(None, (citation.get("title"), f"{file['filename']} ({max(1, round(file['size'] / 1024))} KB)"))
            )
            rows.append([name, label, f"{file['sha256'][:32]}\n{file['sha256'][32:]}"])
        else:
            report.lacks.append(
                (
                    say(f"所引附件 {citation['id']} 的文件", f"The file of the cited attachment {citation['id']}"),
                    f"/report/attachments/{index}",
                )
            )
    if built_in:
        rows.append([name, say("由清单生成，见下文", "Made from the inventory; see below"), DASH])
    if rows:
        return rows
    if annex.id == "other":
        return [[name, say("无", "None"), DASH]]
    report.lacks.append((say(f"附件：{name}", f"Annex: {name}"), f"/report/attachments, annex: {annex.id}"))
    return [[name, Cell(say("未提供", "Not supplied"), "missing"), DASH]]
