"""The units that plants write, as exact multiples of one base unit per kind."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache

from app.errors import BadValue, Remark, remark
from app.language.bilingual import quoted
from app.language.spelling import plain_forms
from app.quantities.exact import Fraction


@dataclass(frozen=True, slots=True)
class Unit:
    symbol: str
    kind: str
    """A quotient's kind is `top/bottom`, except that mass per mass is a `ratio`."""
    size: Fraction
    """In the kind's base unit: kg, m³, kJ, kgce, km, t·km or 1."""
    yearly: bool = False
    """It was written per year, as t/a, and so fits only a whole year's amount."""
    of_co2: bool = False
    """It was written as tCO₂ or tCO₂e, and so fits only an emission of that."""
    over: "Unit | None" = None
    under: "Unit | None" = None
    """A quotient's two units."""
    scale: float = field(init=False)
    """`size` as a float."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "scale", float(self.size))


_TABLE: dict[str, list[tuple[str, ...]]] = {
    # size, symbol, other spellings
    "mass": [
        ("1e-9", "μg", "ug", "微克"),
        ("1e-6", "mg", "毫克"),
        ("1e-3", "g", "克"),
        ("1", "kg", "kgs", "千克", "公斤"),
        ("1e3", "t", "吨", "公吨", "tonne", "tonnes", "ton", "tons", "TO", "TNE", "噸"),
        ("1e6", "kt"),
    ],
    "volume": [
        ("1e-6", "mL", "ml", "毫升"),
        ("1e-3", "L", "升", "公升", "litre", "litres", "liter", "liters"),
        ("1", "m³", "Nm³", "立方米", "立方", "方", "标方", "标立方米", "标准立方米"),
        ("1", "m³", "Sm³", "标m³", "标准m³", "标立方", "标立", "标准立方", "标米³", "米³", "N立方米", "cbm"),
        ("1e3", "千m³", "kNm³", "kSm³"),
    ],
    "energy": [
        ("1e-3", "J", "焦", "焦耳"),
        ("1", "kJ", "千焦"),
        ("1e3", "MJ", "兆焦", "兆焦耳"),
        ("1e6", "GJ", "吉焦", "吉焦耳"),
        ("1e9", "TJ"),
        ("3.6", "Wh"),
        ("3600", "kWh", "度", "千瓦时", "千瓦小时", "kW时", "kWhr", "度电"),
        ("3.6e6", "MWh", "兆瓦时", "兆瓦小时"),
        ("3.6e9", "GWh", "吉瓦时"),
        ("4.1868", "kcal", "千卡", "大卡"),
        ("4186.8", "Mcal"),
        ("4186800", "Gcal"),
    ],
    "coal": [
        ("1e-3", "gce", "克标准煤", "克标煤"),
        ("1", "kgce", "千克标准煤", "千克标煤", "公斤标准煤", "公斤标煤", "kg标准煤", "kg标煤"),
        ("1e3", "tce", "吨标准煤", "吨标煤", "t标准煤", "t标煤"),
    ],
    "distance": [("1e-3", "m", "米"), ("1", "km", "公里", "千米")],
    "freight": [("1e-3", "kg·km"), ("1", "t·km", "吨公里", "吨千米")],
    "ratio": [
        ("1e-2", "%", "w%", "wt%", "ω%", "φ%", "v%", "vol%", "%(w)", "%(wt)"),
        ("1e-2", "%", "%wt", "(wt)%", "m%", "mass%", "质量%", "%vol", "%(vol)", "%(v)", "体积%"),
        ("1e-3", "‰"),
        ("1e-6", "ppm", "ppmw"),
        ("1e-9", "ppb"),
    ],
    "noise": [("1", "dB(A)", "dBA", "dB", "分贝")],
    "area": [("1", "m²", "平方米")],
    "count": [("1", "item", "items", "item(s)", "piece", "pieces", "个", "件", "只", "条")],
    "number": [("1", "1")],
}
MULTIPLES = {"百万": 10**6, "千万": 10**7, "万": 10**4, "亿": 10**8, "千": 10**3}
POWERS = {f"10{power}": 10**n for n, raised in enumerate("²³⁴⁵⁶⁷⁸⁹", 2) for power in (f"^{n}", raised)}
TIMES = "×xX*"
_PUNCTUATION = str.maketrans("", "", " ·•⋅∙・*.-^")
_LONGEST = 200
_AMBIGUOUS = {"Mg", "ML", "Ml", "mJ", "mWh"}
"""Spellings whose letter case changes their size a billionfold, so that they are not read loosely."""
_PERCENT_BY = re.compile(r"[wωφ]/%|%\(?(?:m/m|w/w|v/v|质量分数|体积分数|质量|体积)\)?", re.IGNORECASE)
_INVERSE = re.compile(r"([^/]+?)[ ·•⋅∙・*.]+\(?([^ ·•⋅∙・*./()^]+?)\)?\^?\(?[-⁻−–]([123¹²³])\)?")
"""mg·m⁻³, and mg·L-1 once its raised characters are lost."""
_PER_TIME = re.compile(
    r"(.+?)\s*/\s*(?:a|年|yr?|year|annum|(?P<other>[dh天日时月]|小时|day|hr|hour|month|季度?))", re.IGNORECASE
)
_OF_CO2 = re.compile(r"(.+?)[ -]*\(?(?:CO[2₂]|二氧化碳)[ -]*(?:e|eq\.?|当量)?\)?", re.IGNORECASE)
_STATE = re.compile(r"(?:(?<=m3)|(?<=[³米方]))\s*\((?:N|标|标[况态干准]|标准状态)\)|\s*\(实物量?\)", re.IGNORECASE)
_COAL = re.compile(r"\s*\((标准?煤)\)")


def _key(spelling: str) -> str:
    return plain_forms(spelling).translate(_PUNCTUATION)


_SIMPLE = {
    _key(spelling).casefold(): Unit(row[1], kind, Fraction(row[0]))
    for kind, rows in _TABLE.items()
    for row in rows
    for spelling in row[1:]
}


def _listed(spelling: str) -> Unit | None:
    key = _key(spelling)
    return None if key in _AMBIGUOUS else _SIMPLE.get(key.casefold())


def _simple(spelling: str) -> Unit | None:
    if found := _listed(spelling):
        return found
    if spelling.startswith(tuple(TIMES)) and spelling[1:].lstrip().startswith(tuple(POWERS)):
        spelling = spelling[1:].lstrip()
    for prefix, multiple in (MULTIPLES | POWERS).items():
        if spelling.startswith(prefix) and (rest := _listed(spelling[len(prefix) :])):
            return Unit(prefix + rest.symbol, rest.kind, rest.size * multiple)
    return None


def _as_quotient(spelling: str) -> str:
    """With a slash for each way of saying "per", and without remarks that change nothing."""
    words = spelling.replace("／", "/").replace("每", "/").replace("（", "(").replace("）", ")")
    if words[:1] + words[-1:] in ("()", "[]") and "(" not in words[1:]:
        words = words[1:-1]
    words = _COAL.sub(r"\1", _STATE.sub("", words))
    if inverse := _INVERSE.fullmatch(words):
        return f"{inverse[1]}/{inverse[2]}{inverse[3].strip('1¹')}"
    return words


def _amount_unit(words: str) -> Unit | None:
    if (gas := _OF_CO2.fullmatch(words)) and (unit := _simple(gas[1])) and unit.kind == "mass":
        return replace(unit, of_co2=True)
    unit = _simple(words)
    return unit if unit and unit.kind not in ("ratio", "noise", "number", "distance") else None


@lru_cache(maxsize=1024)
def find_unit(spelling: str) -> Unit:
    if _PERCENT_BY.fullmatch(_key(spelling)):
        return _SIMPLE["%"]
    if spelling.casefold() in ("无量纲", "dimensionless"):
        return _SIMPLE["1"]
    words = _as_quotient(spelling) if len(spelling) <= _LONGEST else ""
    if (rate := _PER_TIME.fullmatch(words)) and (unit := _amount_unit(rate[1])):
        if rate["other"]:
            raise BadValue(
                "unknown_unit",
                f"{quoted(spelling)} 是单位时间的量，无法得知总量。请填写整个期间的实际数量，单位写 {unit.symbol}。",
                f"{quoted(spelling)} is a rate, which does not tell the total. Give the whole period's actual amount, in {unit.symbol}.",
            )
        return replace(unit, yearly=True)
    if (unit := _amount_unit(words)) and unit.of_co2:
        return unit
    parts = [_simple(part.strip()) for part in words.split("/")]
    top, bottom = parts[0], parts[-1]
    if top is None or bottom is None or len(parts) > 2 or (top.kind == "number" and spelling != "1"):
        raise BadValue(
            "unknown_unit",
            f"无法识别单位 {quoted(spelling)}。可用单位如 t、kg、万t、m³、kWh、GJ、tce、%、mg/kg。",
            f"Unknown unit {quoted(spelling)}. Units are written like t, kg, 万t, m³, kWh, GJ, tce, % or mg/kg.",
        )
    if len(parts) == 1:
        return top
    kind = "ratio" if top.kind == bottom.kind == "mass" else f"{top.kind}/{bottom.kind}"
    return Unit(f"{top.symbol}/{bottom.symbol}", kind, top.size / bottom.size, over=top, under=bottom)


LABEL = "label"
DECIBELS = "dB(A)"


def label(symbol: str) -> Unit:
    """A unit that converts to nothing. Only an edition makes one, and only by saying so."""
    return Unit(symbol, LABEL, Fraction(1))


KG, TONNE, KM, KJ, KGCE, PERCENT = map(find_unit, ("kg", "t", "km", "kJ", "kgce", "%"))
COMMON_UNITS = {
    symbol: find_unit(symbol)
    for symbol in (*(row[1] for rows in _TABLE.values() for row in rows if row[1] != "1"), "万t", "万m³", "万kWh")
}
_ONE = Fraction(1)
WATER = Fraction(1000)
"""Density in kg/m³."""
KJ_PER_KGCE = Fraction("29307.6")


def ratio(source: Unit, target: Unit, density: Fraction | None = None) -> Fraction | None:
    """How many of `target` make one `source`, or None if they do not convert. Mass and volume need a density."""
    if source is target:
        return _ONE
    if source.kind == target.kind:
        return source.size / target.size
    if density is not None:
        kinds = (source.kind, target.kind)
        if kinds in (("volume", "mass"), ("volume/mass", "ratio")):
            return source.size * density / target.size
        if kinds in (("mass", "volume"), ("ratio", "volume/mass")):
            return source.size / density / target.size
    return None


def density_notice(density: Fraction, path: str) -> Remark:
    shown = f"{float(density):g} kg/m³"
    return remark(
        "density_assumed",
        path,
        f"体积与质量按 {shown} 换算。若有实测密度，请自行换算后填报。",
        f"Volume and mass were converted at {shown}. If you know the density, convert it yourself.",
    )


def wrong_unit(source: Unit, wanted: str) -> BadValue:
    return BadValue(
        "wrong_unit",
        f"单位 {source.symbol} 不能换算为 {wanted}。请用 {wanted} 或同类单位填写。",
        f"{source.symbol} does not convert to {wanted}. Give it in {wanted} or a unit of that kind.",
    )
