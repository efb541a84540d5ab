"""A stated uncertainty, as the spread of a factor by which an amount is multiplied."""

import math
import re
from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from app.errors import BadValue
from app.language.spelling import fold
from app.quantities.amounts import Rough, is_absent, narrow, split
from app.quantities.units import PERCENT

Shape = Literal["normal", "lognormal", "triangular", "uniform"]
DRAWS = 10_000
"""Unless a request says otherwise."""
_Z95 = 1.959963984540054
_PARAMETERS: dict[Shape, tuple[str, ...]] = {
    "normal": ("sd",),
    "lognormal": ("gsd",),
    "triangular": ("min", "max"),
    "uniform": ("min", "max"),
}
_SHAPES: dict[str, Shape] = {"正态": "normal", "对数正态": "lognormal", "三角": "triangular", "均匀": "uniform"}
_SHAPES.update((shape, shape) for shape in _PARAMETERS)


class Spread(NamedTuple):
    shape: Shape
    first: float
    """Normal: the standard deviation. Lognormal: that of the logarithm. Otherwise the least factor."""
    second: float = 0.0
    """The greatest factor."""


def _refused(zh: str = "", en: str = "") -> BadValue:
    forms = '"±10%", "lognormal 1.2", "normal 5%", "triangular 90% 120%", "uniform 90% 110%"'
    return BadValue(
        "bad_uncertainty", f"{zh}不确定度请写成：{forms}。", f"{en} Write an uncertainty as one of {forms}.".strip()
    )


def as_written(stated: object) -> str:
    """The one-line form of a valid uncertainty, for a cell."""
    if not isinstance(stated, Mapping):
        return str(stated)
    return " ".join(
        [
            stated["distribution"],
            *(str(stated[name]).replace(" ", "") for name in _PARAMETERS[_SHAPES[fold(stated["distribution"])]]),
        ]
    )


def read_spread(stated: Any, amount: Rough | None = None) -> Spread | None:
    """`amount` lets a line's parameters be quantities as well as percentages of it."""
    if is_absent(stated):
        return None
    if isinstance(stated, str):
        typed = narrow(stated)
        if match := re.fullmatch(r"(?:±|\+/?-)?\s*([0-9.]+\s*%)", typed):
            return Spread("normal", _share(match[1], None, most=1) / _Z95)
        name, *given = re.sub(r"(?<=[0-9]) +(?=[^-+. 0-9])", "", typed).split() or [""]  # "5 kg" is one parameter.
        shape = _SHAPES.get(fold(name).removesuffix("分布"))
        if shape is None or len(given) != len(_PARAMETERS[shape]):
            raise _refused()
        stated = {"distribution": shape, **dict(zip(_PARAMETERS[shape], given, strict=True))}
    shape = _SHAPES.get(fold(str(stated.get("distribution")))) if isinstance(stated, Mapping) else None
    if shape is None or {name for name, value in stated.items() if value is not None} != {
        "distribution",
        *_PARAMETERS[shape],
    }:
        raise _refused(
            "normal 须有 sd，lognormal 须有 gsd，triangular 和 uniform 须有 min 和 max。",
            "Normal takes sd, lognormal gsd, and triangular and uniform min and max.",
        )
    if shape == "normal":
        return Spread(shape, _share(stated["sd"], amount, most=1))
    if shape == "lognormal":
        gsd, unit = split(stated["gsd"])
        if unit or not 1 <= gsd <= 10:
            raise _refused("几何标准差应在 1 到 10 之间。", "A geometric standard deviation lies between 1 and 10.")
        return Spread(shape, math.log(gsd))
    least, most = (_share(stated[name], amount, most=1000) for name in ("min", "max"))
    if not least <= 1 <= most or least == most:
        raise _refused(
            "min 和 max 应分别在数量（100%）的两侧。",
            "min and max must lie on either side of the amount, which is 100%.",
        )
    return Spread(shape, least, most)


def _share(raw: object, amount: Rough | None, most: float) -> float:
    number, unit = split(raw)
    if unit is PERCENT:
        share = float(number) / 100
    elif unit and amount and amount.number:
        share = Rough(float(number), unit).to(amount.unit) / amount.number
    else:
        raise _refused(
            "请用百分数；清单行也可以用带单位的数量。", "Give a percentage or, on a line, a quantity with its unit."
        )
    if not 0 <= share <= most:
        raise _refused(f"应在数量的 0 到 {most:.0%} 之间。", f"It must be between 0 and {most:.0%} of the amount.")
    return share
