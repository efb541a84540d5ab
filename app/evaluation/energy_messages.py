"""The faults and notices of an energy list."""

from app.editions.substances import Carrier
from app.editions.vocabulary import Vocabulary
from app.errors import BadValue, Remark, remark
from app.language.bilingual import quoted
from app.quantities.units import Unit


def total_beside_entries() -> BadValue:
    return BadValue(
        "total_beside_entries",
        "综合能耗（total）已是合计，不能与其他能源并列。请只填合计，或只填各品种。",
        "total is the whole sum and cannot stand beside other entries. Give the total or the carriers, not both.",
    )


def unknown_carrier(vocabulary: Vocabulary, name: str) -> BadValue:
    near = ", ".join(vocabulary.near(name, (each for each in vocabulary.by_id.values() if each.carrier)))
    return BadValue(
        "unknown_carrier",
        f"能源品种 {quoted(name)} 没有默认折标系数。请填写 heating_value（热值）或 coefficient（折标系数）。"
        + (f"相近的名称：{near}。" if near else ""),
        f"The carrier {quoted(name)} has no default. Give its heating_value or its coefficient."
        + (f" Near names: {near}." if near else ""),
    )


def no_coefficient(carrier: Carrier, unit: Unit) -> BadValue:
    return BadValue(
        "no_coefficient",
        f'以 {unit.symbol} 计的{carrier.name["zh"]}没有默认折标系数。请填写 heating_value（热值，蒸汽填焓值，如 "2778 kJ/kg"）或 coefficient（如 "0.1085 kgce/kg"）。',
        f'{carrier.name["en"]} in {unit.symbol} has no default. Give its heating_value (for steam its enthalpy, as in "2778 kJ/kg") or a coefficient (as in "0.1085 kgce/kg").',
    )


def unused_field(field: str, calculation: str, path: str) -> Remark:
    return remark(
        "unused_field",
        f"{path}/{field}",
        f"未使用 {field}：此项按 {calculation} 折算。",
        f"{field} was not used: this entry counts as {calculation}.",
    )


def default_coefficient(carrier: Carrier, path: str) -> Remark:
    span = f"{carrier.lowest}–{carrier.kgce} kgce/{carrier.per}"
    return remark(
        "default_coefficient",
        f"{path}/heating_value",
        f"{carrier.name['zh']}的折标系数范围为 {span}，现取上限。请填写实测热值。",
        f"The coefficient of {carrier.name['en'].lower()} ranges over {span}, and the upper end was used. Give the measured heating value.",
    )
