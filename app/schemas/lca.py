"""Life-cycle results, per tonne of product."""

from typing_extensions import TypedDict

from app.errors import Remark
from app.text import Text


class FlowTotal(TypedDict):
    """kg per tonne. `flow` is an id, or the name as posted if the flow is unknown."""

    flow: str
    name: Text
    total: float
    by_stage: dict[str, float]


class LineValue(TypedDict):
    line: int
    value: float


class Correction(TypedDict):
    """The total if a known fault of the printed factors were mended."""

    fault: str
    total: float


class Impact(TypedDict):
    """`not_covered` lists the lines whose data set says nothing of this category's flows."""

    id: str
    name: Text
    unit: str
    clause: str
    total: float
    by_stage: dict[str, float]
    by_flow: dict[str, float]
    by_line: list[LineValue]
    not_covered: list[int]
    corrections: list[Correction]


class Gap(TypedDict):
    """Something that the inventory leaves out. `path` is where to explain it."""

    path: str
    explained: bool
    message: Text
    explanation: str | None


class Lca(TypedDict):
    """`output` is the tonnes of product that the amounts were divided by."""

    output: float
    flows: list[FlowTotal]
    impacts: list[Impact]
    uncharacterised: list[str]
    cut_off: list[int]
    gaps: list[Gap]


class Impacts(Lca):
    notices: list[Remark]
