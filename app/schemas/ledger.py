"""What the plant ledger answers."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from app.editions.spec import Direction
from app.errors import Remark
from app.language.bilingual import Text
from app.schemas.basics import Verbatim
from app.schemas.request import ReportDetails, YearData
from app.schemas.result import Conditions, Display, Status, Verdict


class Product(TypedDict):
    key: str
    name: str
    standard: str
    edition: str
    variant: dict[str, str]
    report: ReportDetails | None
    updated_at: str
    archived_at: NotRequired[str]


class ProductDetail(Product):
    """`years` are those that have a source."""

    years: list[int]


class ProductPage(TypedDict):
    """In the order of their keys."""

    items: list[Product]
    next: str | None


class Stamp(TypedDict):
    """Who wrote a revision, and when. Revisions count from 1 within a product's year."""

    source: str
    revision: int
    created_at: str
    key_id: str | None


class SourceStored(Stamp):
    """`notices` say what in a file was not read, and which sources have yet to follow a correction."""

    notices: list[Remark]


class Revision(Stamp):
    action: Literal["put", "delete"]
    document: YearData | Verbatim | None


class RevisionPage(TypedDict):
    """Newest first."""

    items: list[Revision]
    next: str | None


class MonthPoint(TypedDict):
    """The value from the start of the year to the end of a month."""

    month: int
    value: float


class ToDateDisplay(TypedDict):
    limit: str | None
    value: str | None
    remaining_average: str | None
    wanted: NotRequired[str]


class ToDate(TypedDict):
    """An indicator over the `months` that all its figures share. It is a warning, and no verdict.

    `remaining_average` is what `remaining_months` must average for the year to pass, if their output (for a rate, its
    denominator) is on average that of the months so far. `reachable` is false where that cannot be done.

    `on_track` is null where a value within the limit is not believed, or the year is judged otherwise. `lower_limit`,
    `grades`, `sum_of_samples`, `binding` and `display.wanted` are as in a result's row.
    """

    id: str
    name: Text
    unit: str
    direction: Direction
    limit: float | None
    months: list[int]
    value: float | None
    on_track: bool | None
    remaining_months: list[int]
    remaining_average: float | None
    reachable: bool | None
    display: ToDateDisplay
    points: list[MonthPoint]
    lower_limit: NotRequired[float]
    grades: NotRequired[list[str]]
    sum_of_samples: NotRequired[int]
    binding: NotRequired[bool]


class YearView(TypedDict):
    """A year's sources joined. `posted_by` maps each JSON Pointer into `data` to the sources that gave it.

    `errors` is not empty, and there is no verdict, if something that the sources rely on has changed since they were put,
    or one has corrected a figure and another has not followed. `to_date` is empty unless some amount is posted by the month.
    """

    product: str
    year: int
    sources: list[Stamp]
    data: YearData
    posted_by: dict[str, list[str]]
    verdict: Verdict | None
    conditions: Conditions | None
    missing: list[Remark]
    notices: list[Remark]
    errors: list[Remark]
    to_date: NotRequired[list[ToDate]]


class HistoryYear(TypedDict):
    """`assessment` is the year's last stored one. It is `outdated` if a source of any year that it used has changed since.

    `monthly` says that some amount is posted by the month. Both are absent unless true.
    """

    year: int
    verdict: Verdict | None
    assessment: str | None
    outdated: NotRequired[bool]
    monthly: NotRequired[bool]


class IndicatorPoint(TypedDict):
    year: int
    value: float | None
    limit: float | None
    status: Status
    display: Display


class IndicatorHistory(TypedDict):
    id: str
    name: Text
    unit: str
    direction: Direction
    values: list[IndicatorPoint]


class ImpactPoint(TypedDict):
    """`value` is null where the year's inventory has none of the category's flows."""

    year: int
    value: float | None


class ImpactHistory(TypedDict):
    id: str
    name: Text
    unit: str
    values: list[ImpactPoint]


class History(TypedDict):
    """Each year as the ledger has it now, judged by the product's present edition."""

    product: str
    years: list[HistoryYear]
    indicators: list[IndicatorHistory]
    impacts: list[ImpactHistory]
    completeness: NotRequired[dict[str, Text]]
