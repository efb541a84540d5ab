"""The system boundary: the stages, and the plant's steps with what goes into and out of each."""

from app.editions.edition import PRODUCTION, RAW_MATERIALS
from app.language.spelling import fold
from app.lca.lines import Entry
from app.report import charts
from app.report.sections.subject import Subject

_STEPS, _NAMED = 10, 5


def write(report: Subject) -> None:
    say, method = report.say, report.spec.life_cycle
    stages = [report.stage_name(stage) for stage in report.edition.stages]
    steps, ordered = report.steps
    report.paragraph(
        say(
            f"系统边界包括 {len(stages)} 个阶段：{'；'.join(stages)}。",
            f"The system boundary has {len(stages)} stages: {'; '.join(stages)}.",
        ),
        "" if method.delivery else say("产品出厂后的运输不在边界之内。", "Delivery to customers lies outside it."),
        say(
            "下图中，左侧箭头为投入，右侧箭头为排放、固体废物和外供。",
            "In the figure, inputs come in from the left; releases, waste and exports leave to the right.",
        )
        if report.entries
        else "",
        say("各工序的排列不表示先后。", "The steps are in no particular order.") if steps[1:] and not ordered else "",
    )
    shown = steps if len(steps) <= _STEPS else steps[: _STEPS - 1]
    keys, rest = {fold(name) for name in shown}, ""
    members: dict[tuple[str, str], list[Entry]] = {}
    for entry in report.entries:
        if entry.kind != "delivery":
            step = fold(entry.line.get("process") or "")
            members.setdefault(_place(entry, step if step in keys else rest), []).append(entry)

    def box(name: str, place: tuple[str, str], *, follows: bool = False) -> charts.Box:
        entries = members.get(place, [])
        inputs, outputs = ([each for each in entries if _leaves(each) == out] for out in (False, True))
        return charts.Box(name, _named(report, inputs), _named(report, outputs), follows)

    boxes = [box(name, (PRODUCTION, fold(name)), follows=ordered and index > 0) for index, name in enumerate(shown)]
    if not shown:
        boxes.append(box(say(f"{report.product_name}生产", f"Making {report.product_name}"), (PRODUCTION, rest)))
    elif len(steps) > len(shown) or (PRODUCTION, rest) in members:
        other = say("其他工序及全厂共用", "Other steps, and the whole plant")
        more = len(steps) > len(shown) or any(each.line.get("process") for each in members[PRODUCTION, rest])
        boxes.append(box(other if more else say("全厂共用", "The whole plant"), (PRODUCTION, rest)))
    svg = charts.boundary(
        say("系统边界", "System boundary"),
        box(report.stage_name(RAW_MATERIALS), (RAW_MATERIALS, rest)),
        (report.stage_name(PRODUCTION), boxes),
        [
            box(report.stage_name(each), (each, rest))
            for each in report.edition.stages
            if each not in (RAW_MATERIALS, PRODUCTION)
        ],
    )
    report.figure(say("生命周期系统边界", "The life-cycle system boundary"), svg)


def _leaves(entry: Entry) -> bool:
    return entry.exported or entry.kind in ("emission", "waste")


def _place(entry: Entry, step: str) -> tuple[str, str]:
    """An input or an export is drawn at the plant, though it is counted where it would be made."""
    if step or entry.stage == PRODUCTION or (entry.stage == RAW_MATERIALS and entry.kind not in ("emission", "waste")):
        return PRODUCTION, step
    return entry.stage, ""


def _named(report: Subject, entries: list[Entry]) -> str:
    names = list(dict.fromkeys(report.lines[each.index]["name"] for each in entries))
    listed = report.listed(name if len(name) <= 24 else f"{name[:23]}…" for name in names[:_NAMED])
    more = report.say(f"等 {len(names)} 项", f" and {len(names) - _NAMED} more")
    return listed + (more if len(names) > _NAMED else "")
