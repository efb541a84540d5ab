"""What an assessment answers. Stored results keep this shape, so fields are added as `NotRequired` and never removed."""

from typing import Literal, NotRequired

from pydantic import ConfigDict, with_config
from typing_extensions import TypedDict

from app.editions.spec import Direction, Group
from app.errors import Remark
from app.language.bilingual import Text
from app.schemas.lca import Lca

Verdict = Literal["green", "not_green", "incomplete"]
Condition = Literal["pass", "fail", "missing"]
Status = Literal["pass", "fail", "missing", "not_applicable"]
Trend = Literal["improved", "worsened", "unchanged"]


class Conditions(TypedDict):
    requirements: Condition
    indicators: Condition
    lca_report: Condition


class RequirementResult(TypedDict):
    id: str
    binding: bool
    status: Condition
    question: Text
    evidence: str | None


class TraceInput(TypedDict):
    """One input as posted and as converted. `origin` says why an input that was not posted has a value."""

    id: str
    name: Text
    path: str
    posted: str | None
    value: float | None
    unit: str
    origin: Literal["posted", "default", "alternative", "not_needed", "energy_list"]
    non_detect: bool


class EnergyStep(TypedDict):
    """One entry of the energy list in kgce, negative if exported. `rule` names what converted it."""

    path: str
    carrier: str
    name: Text
    posted: str
    exported: bool
    rule: Literal["as_posted", "coefficient", "heating_value", "default", "calorific"]
    source: str | None
    calculation: str
    kgce: float


class Need(TypedDict):
    """A field that would let the row be judged."""

    id: str
    name: Text
    path: str
    unit: str


class Trace(TypedDict):
    """How a row was judged. `calculation` is the formula written out with its figures."""

    clause: str
    method: Text
    source: Literal["computed", "posted"] | None
    formula: str | None
    calculation: str | None
    inputs: list[TraceInput]
    energy: list[EnergyStep]
    needs: list[Need]
    limit_source: str | None
    rulings: list[str]


class Display(TypedDict):
    """The row's numbers for people: rounded, but never so far that a value looks like a limit that it misses."""

    limit: str | None
    value: str | None
    base_value: str | None
    wanted: NotRequired[str]


class FigureChange(TypedDict):
    """One figure's change over the year, with output held as it is."""

    id: str
    name: Text
    path: str
    unit: str
    current: float
    target: float
    change: float


class Patch(TypedDict):
    """An operation of a JSON Patch (RFC 6902)."""

    op: Literal["replace"]
    path: str
    value: str | bool


class Remedy(TypedDict):
    """What would make a failed row pass. `patch` applied to the request shows that it does; it is a what-if, not data."""

    message: Text
    changes: list[FigureChange]
    patch: list[Patch]


class IndicatorResult(TypedDict):
    """A row of Table 1. `margin` is the room left, negative when failed."""

    id: str
    name: Text
    group: Group
    unit: str
    direction: Direction
    limit: float | None
    value: float | None
    status: Status
    margin: float | None
    base_value: float | None
    trend: Trend | None
    display: Display
    evidence: str | None
    trace: Trace
    remedy: NotRequired[Remedy | None]
    group_name: NotRequired[Text]
    sum_of_samples: NotRequired[int]
    binding: NotRequired[bool]
    grades: NotRequired[list[str]]
    lower_limit: NotRequired[float]


class RecordedDoubt(TypedDict):
    """A reason not to believe a pass or the inventory. `paths` are the places that it compares.

    `explain_at` is where an explanation lifts it, and null if none can; `explanation` is the one that did.
    """

    kind: str
    indicator: str | None
    paths: list[str]
    message: Text
    explain_at: str | None
    explanation: str | None


class ProductUsed(TypedDict):
    """The ledger product, and the revision of each source that was used, by year."""

    key: str
    revisions: dict[str, dict[str, int]]


class Withdrawal(TypedDict):
    """When the assessment was withdrawn, why, and with which key. Its verdict no longer stands."""

    at: str
    reason: str
    key_id: str | None


class PerUnit(TypedDict):
    """Results per functional unit, where that is not a tonne. An impact that the data does not cover is null."""

    name: Text
    tonnes: float
    impacts: dict[str, float | None]


@with_config(ConfigDict(defer_build=True))  # Routes name it only to describe their replies, and each would compile it.
class Assessment(TypedDict):
    """`missing` lists all that keeps the verdict from being decided, each with how to supply it.

    `report_needs` lists all that keeps the report a draft: `missing`, and then what the report clause demands besides.
    `report_ready` says that it is empty. The verdict does not depend on either.
    A result with no `rules_version` was judged by version 1. Only a withdrawn one has `withdrawn`.
    """

    id: str | None
    created_at: str | None
    standard: str
    edition: str
    designation: str
    edition_digest: str
    variant: dict[str, str]
    year: int
    base_year: int | None
    supersedes: str | None
    superseded_by: str | None
    withdrawn: NotRequired[Withdrawal]
    reassessed_from: NotRequired[str]
    product: ProductUsed | None
    verdict: Verdict
    conditions: Conditions
    missing: list[Remark]
    requirements: list[RequirementResult]
    indicators: list[IndicatorResult]
    lca: Lca | None
    functional_unit: NotRequired[PerUnit]
    doubts: NotRequired[list[RecordedDoubt]]
    rules_version: NotRequired[int]
    report_ready: NotRequired[bool]
    report_needs: NotRequired[list[Remark]]
    notices: list[Remark]
