"""Why a row's amounts cannot be read."""

from app.errors import BadValue


def multiplied() -> BadValue:
    return BadValue(
        "unknown_unit",
        "此列的表头带有倍数，无法确定数值的大小。请把倍数乘入数值，或换用相应的单位，如 gCO2e。",
        "This column's title has a multiplier, so the size of its numbers is unsure. Multiply it in, or use a unit of that size, such as gCO2e.",
    )


def no_unit() -> BadValue:
    return BadValue(
        "unit_required",
        "看不出此数的单位。请写在表头中，如“碳足迹(kgCO2e)”；或写在“单位”列中，如 kgCO2e/t。",
        "Nothing says what this number is in. Put that in the header, as in Carbon footprint (kgCO2e), or under Unit, as in kgCO2e/t.",
    )


def given_as_co2() -> BadValue:
    return BadValue(
        "wrong_unit",
        "此项以二氧化碳计，不是它本身的质量。请改填其质量，或把各项合计为一列碳足迹。",
        "This is given as CO₂, not as its own mass. Give the mass, or add the gases up in one column of footprints.",
    )


def no_basis() -> BadValue:
    return BadValue(
        "unit_required",
        "看不出此行的数值是每多少产品的。请在“单位”列中填写，如 t、kg 或 kWh。",
        "Nothing says how much of the product this row is for. Give that in a column titled Unit, as t, kg or kWh.",
    )


def no_amount() -> BadValue:
    return BadValue(
        "required",
        "此行没有碳足迹，也没有可识别的排放或资源；空白不会按 0 计。请填写数值，或删除此行。",
        "This row has no footprint and no known emission or resource, and a blank is never taken for zero. Give a number, or delete the row.",
    )


def same_item(other: str) -> BadValue:
    return BadValue(
        "given_twice",
        f"此格与 {other} 是同一项。若是各阶段的数值，请加一列“合计”；否则每行只保留一个。",
        f"This and {other} are the same item. If they are stages, add a column for their total; otherwise keep one in each row.",
    )


def disagreeing() -> BadValue:
    return BadValue(
        "wrong_unit",
        "表头中的单位与此行的单位不一致，无法判断以哪个为准。请改为一致，或只在一处写单位。",
        "The unit in the header and the row's unit differ, and either could be meant. Make them agree, or give the unit in one place.",
    )


def unsure_basis() -> BadValue:
    return BadValue(
        "unknown_unit",
        "无法确定括号中的折算是按本行物质的质量、含量 100% 计的。请只写单位（如 t），含量写在“含量”列；按其他物质计的，请先换算。",
        "The basis in brackets may not be the mass of this row's own substance at 100%. Give the unit alone, as t, and the strength under Content; convert an amount that is counted as another substance.",
    )
