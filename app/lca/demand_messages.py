"""The faults and notices of what a line asks for."""

from app.editions.edition import Edition
from app.errors import BadValue, Remark, remark
from app.language.bilingual import quoted
from app.lca.datasets import Activity
from app.lca.lines import Entry


def misfit(activity: Activity, error: BadValue) -> BadValue:
    name, unit = quoted(activity.id), activity.unit.symbol
    return BadValue(
        error.code,
        f"数据集 {name} 以 {unit} 计。{error.message['zh']}",
        f"The data set {name} is per {unit}. {error.message['en']}",
    )


def transport_needs_mass() -> BadValue:
    return BadValue(
        "transport_needs_mass",
        "运输按质量计算。请把该行的数量改用 t 或 kg。",
        "Transport is counted by mass. Give the line's amount in t or kg.",
    )


def not_freight(activity: Activity) -> BadValue:
    name, unit = quoted(activity.id), activity.unit.symbol
    return BadValue(
        "wrong_unit",
        f"数据集 {name} 以 {unit} 计。运输须用以 t·km 计的数据集。",
        f"The data set {name} is per {unit}. Transport needs one that is per t·km.",
    )


def cannot_burn(edition: Edition, entry: Entry) -> BadValue:
    name, fuels = quoted(entry.line["name"]), [each for each in edition.reference.substances if each.fuel]
    return BadValue(
        "cannot_burn",
        f"没有 {name} 的燃烧因子。请把其 CO₂ 另列为 emission 行，或改用：{'、'.join(each.name['zh'] for each in fuels)}。",
        f"There is no combustion factor for {name}. Post its CO₂ as an emission line, or name one of: {', '.join(each.id for each in fuels)}.",
    )


def strength_assumed(entry: Entry) -> Remark:
    zh, en = quoted(entry.name["zh"]), quoted(entry.name["en"])
    return remark(
        "strength_assumed",
        f"{entry.path}/content",
        f"{zh} 的浓度不明，按纯品计，其上游可能偏高。请填写含量，如 32%。",
        f"The strength of {en} is unknown, so it counts as pure and its upstream may be overstated. Give its content, as in 32%.",
    )


def resource_once(entry: Entry) -> Remark:
    name = quoted(entry.line["name"])
    return remark(
        "counted_once",
        entry.path,
        f"默认数据集已含 {name} 这一资源本身，此行只计超出的部分。",
        f"A default data set holds the resource {name} itself, so this line counts only beyond that.",
    )


def burned_once(entry: Entry) -> Remark:
    name = quoted(entry.line["name"])
    return remark(
        "counted_once",
        f"{entry.path}/burned",
        f"{name} 的数据集已含其燃烧，燃烧只计一次。",
        f"The data set of {name} has its burning in it, which counts once.",
    )
