"""Where the data came from and how good it is. Each source is described once, however many lines use it."""

from app.presenting.labels import DASH, ORIGINS
from app.presenting.life_cycle import screening_notes
from app.report.sections.subject import Subject
from app.report.wording import cited
from app.schemas.lca import DatasetUsed, Lca

_LINES = 12
_RECENT = 3
"""Years, as Annex B has it."""


def write(report: Subject, lca: Lca) -> None:
    say, used = report.say, lca.get("datasets", [])
    report.heading(3, say("数据来源与数据质量", "Data sources and quality"))
    report.paragraph(
        say("清单数量为申请单位的现场数据。", "The amounts are the applicant's site data."),
        _described(report, used) if used else say("未使用背景数据集。", "No background data set is used."),
    )
    sources: dict[tuple[str, str], int] = {}
    rows = []
    for each in used:
        source = cited(each["source"], report.lang) if each["kept"] == "bundled" else each["source"]
        number = sources.setdefault(
            (source, report.pick(each["excludes"]) if each["excludes"] else DASH), len(sources) + 1
        )
        name, short = report.whole_dataset_names[each["id"]], report.dataset_names[each["id"]]
        rows.append(
            [
                name if name == short else f"{name} {short.rpartition('… ')[2]}",
                str(number),
                str(each["year"] or DASH),
                report.pick(ORIGINS[each["origin"]])
                + (say("，筛查级", ", screening") if each.get("screening") else ""),
                _numbers(each["lines"]) or say("上游", "Upstream"),
            ]
        )
    columns = report.columns(
        ("数据集", "Data set", 4.6),
        ("来源序号", "Source no.", 1.1, "center"),
        ("年份", "Year", 0.9, "center"),
        ("类别", "Origin", 1.7, "center"),
        ("清单行", "Lines", 1.7),
    )
    report.table(say("背景数据集", "Background data sets"), columns, rows)
    if (more := lca.get("datasets_reached", 0) - len(used)) > 0:
        report.paragraph(
            say(f"另有 {more} 个上游数据集未列出。", f"{more} more data sets lie upstream and are not listed."),
            style="note",
        )
    report.table(
        say("背景数据的来源及范围", "Sources of the background data, and what they cover"),
        report.columns(("序号", "No.", 0.7, "center"), ("来源", "Source", 4.3), ("范围", "Coverage", 5)),
        ([str(number), *source] for source, number in sources.items()),
    )
    report.bullets(map(report.named, screening_notes(lca, report.lang)))


def _numbers(lines: list[int]) -> str:
    return ", ".join(str(line + 1) for line in lines[:_LINES]) + ("…" if len(lines) > _LINES else "")


def _described(report: Subject, used: list[DatasetUsed]) -> str:
    say, count = report.say, len(used)
    bundled = sum(each["kept"] == "bundled" for each in used)
    rough = sum(bool(each.get("screening")) for each in used)
    foreign = sum(each["origin"] == "foreign" for each in used)
    old = sum(report.result["year"] - each["year"] > _RECENT for each in used if each["year"])
    return report.sentences(
        say(
            f"背景数据集共 {count} 个，其中软件内置的公开数据 {bundled} 个，申请单位提供的 {count - bundled} 个。",
            f"Of the {count} background data sets, {bundled} are public data that comes with the software and {count - bundled} are the applicant's.",
        )
        if bundled < count
        else say(
            f"背景数据集共 {count} 个，均为软件内置的公开数据。",
            f"All {count} background data sets are public data that comes with the software.",
        ),
        say(
            f"{rough} 个为筛查级，即用于没有供应商数据的投入的粗略数据，不同来源常相差一倍。",
            f"{rough} are screening data: rough figures for inputs that have no supplier's data, whose sources often differ twofold.",
        )
        if rough
        else "",
        say(f"{foreign} 个为境外数据。", f"{foreign} are foreign.") if foreign else "",
        say(
            f"{old} 个比报告期早 {_RECENT} 年以上。",
            f"{old} are more than {_RECENT} years older than the reporting year.",
        )
        if old
        else "",
    )
