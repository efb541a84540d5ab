"""Life-cycle results, per tonne of product."""

from typing import NotRequired

from typing_extensions import TypedDict

from app.errors import Remark
from app.language.bilingual import Text
from app.schemas.inventory import Kind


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


class HotSpot(TypedDict):
    """`share` is of the sum of all magnitudes, and keeps its sign. A line's `id` is its index; "" is no process."""

    id: str
    value: float
    share: float


class HotSpots(TypedDict):
    """The largest contributors, until they make up 80%, and five at the most."""

    stage: list[HotSpot]
    process: list[HotSpot]
    line: list[HotSpot]
    flow: list[HotSpot]


class SourceRange(TypedDict):
    """The total with each screening data set replaced by the lowest, and by the highest, of its substance's."""

    low: float
    high: float


class Impact(TypedDict):
    """`not_covered` lists the lines whose data set says nothing of this category's flows.

    A stage that is not in `stages_covered` has no data on them, so its zero says nothing.
    `data_shares` is how much of the result rests on site, supplier, domestic, foreign and unstated data, and
    `screening_share` how much on screening data; both are shares of the sum of magnitudes.
    `left_out` names the inputs and hauls whose upstream the total lacks. `left_out_share` is their part of the materials,
    auxiliaries and packaging that are given by mass.
    """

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
    stages_covered: NotRequired[list[str]]
    hot_spots: NotRequired[HotSpots]
    data_shares: NotRequired[dict[str, float]]
    left_out: NotRequired[list[str]]
    left_out_share: NotRequired[float | None]
    screening_share: NotRequired[float]
    source_range: NotRequired[SourceRange | None]


class Allocation(TypedDict):
    """The share of these lines that the product bears, by mass, and each co-product's."""

    process: str | None
    share: float
    co_products: dict[str, float]
    lines: list[int]


class DatasetUsed(TypedDict):
    """`lines` use it directly; with none, it is upstream of another. `kept` is where it was found.

    `by_default` lists the lines that took it as their default.
    """

    id: str
    name: Text
    per: str
    source: str
    year: int | None
    region: str | None
    origin: str
    excludes: Text | None
    kept: str
    lines: list[int]
    by_default: NotRequired[list[int]]
    screening: NotRequired[bool]
    caution: NotRequired[Text | None]


class DerivedLine(TypedDict):
    """A line that was made from the places that `stated` points to. Its number, `line`, follows those of the posted lines,
    and `id` is what to explain it under.

    `completes` is the posted line with no amount whose data set, transport and explanation it has; the first such
    derived line keeps that line's number.
    """

    line: int
    id: str
    completes: int | None
    stated: list[str]
    kind: Kind
    name: Text
    amount: str
    content: str | None
    heating_value: str | None
    burned: bool | None
    exported: bool
    stage: str | None


class Unlinked(TypedDict):
    """An input of a data set that nothing supplies, so that its upstream is not covered. `amount` is per tonne."""

    dataset: str
    flow: str
    name: Text
    amount: float | None
    unit: str | None


class Driver(TypedDict):
    """A line or a data set, and the share of the result's variance that goes with it."""

    line: int | None
    dataset: str | None
    share: float


class ImpactRange(TypedDict):
    """`low` to `high` is the 95% interval. Both are null if nothing that bears on the category states an uncertainty."""

    id: str
    median: float
    low: float | None
    high: float | None
    drivers: list[Driver]


class UncertaintyResult(TypedDict):
    """`inputs` counts the lines and data sets that state an uncertainty. All else was held fixed."""

    draws: int
    seed: int
    inputs: int
    impacts: list[ImpactRange]


class Gap(TypedDict):
    """Something that the inventory leaves out. `path` is where to explain it; `suggestions` are data sets that might fill it.

    `doubt` is the kind of doubt that opened it, if one did.
    """

    path: str
    explained: bool
    message: Text
    explanation: str | None
    suggestions: NotRequired[list[str]]
    doubt: NotRequired[str]


class Lca(TypedDict):
    """`output` is the tonnes of product that the amounts were divided by.

    `datasets` lists those that lines use and the first hundred upstream; `datasets_reached` counts them all.
    `unlinked` lists the nearest 200; the notices count them all. `completeness` says in one sentence what the totals lack.
    """

    output: float
    flows: list[FlowTotal]
    impacts: list[Impact]
    uncharacterised: list[str]
    cut_off: list[int]
    gaps: list[Gap]
    allocation: NotRequired[list[Allocation]]
    datasets: NotRequired[list[DatasetUsed]]
    datasets_reached: NotRequired[int]
    unlinked: NotRequired[list[Unlinked]]
    uncertainty: NotRequired[UncertaintyResult | None]
    derived: NotRequired[list[DerivedLine]]
    completeness: NotRequired[Text]


class Impacts(Lca):
    notices: list[Remark]
