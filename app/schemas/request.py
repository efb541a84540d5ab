"""What callers post. These types check a request's shape and describe it in OpenAPI; the readers check its meaning."""

from typing import Annotated, Literal, Required

from pydantic import BeforeValidator, Field, PlainValidator, StringConstraints, WithJsonSchema, with_config
from pydantic_core import PydanticCustomError
from typing_extensions import TypedDict

from app import limits
from app.editions.spec import AnnexId
from app.quantities.answers import read_answer
from app.schemas.basics import STRICT, Date, EditionId, Few, Label, Name, Prose, Quantity, Year
from app.schemas.inventory import Inventory, MonteCarlo


def _in_words(given: object) -> object:
    """`conform` puts the answer in the place of its words."""
    if isinstance(given, str) and (answer := read_answer(given)) is not None:
        raise PydanticCustomError("means", "an answer in words", {"value": answer})
    return given


Figures = Annotated[dict[str, Quantity | None], Few]
Results = Annotated[dict[str, Quantity | list[Quantity | None] | bool | None], Few]
Answer = Annotated[
    bool | None,
    BeforeValidator(_in_words),
    WithJsonSchema({"anyOf": [{"type": "boolean"}, {"type": "string", "examples": ["符合要求"]}, {"type": "null"}]}),
]
Answers = Annotated[dict[str, Answer], Few]
Notes = Annotated[dict[str, Prose | None], Few]


@with_config(STRICT)
class EnergyEntry(TypedDict, total=False):
    """A year's use, or export, of one energy carrier. The amount needs its unit."""

    carrier: Required[Name]
    amount: Required[Quantity]
    exported: bool | None
    coefficient: Quantity | None
    heating_value: Quantity | None


Energy = Annotated[list[EnergyEntry], Few]
MonthList = Annotated[list[Annotated[int, Field(ge=1, le=12)]], Few]
Index = Annotated[int, Field(ge=0, le=limits.LINES)]
MonthKey = Literal["1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12"]


@with_config(STRICT)
class MonthData(TypedDict, total=False):
    """One month's amounts: a column of a sheet that has twelve."""

    figures: Figures | None
    energy: Energy | None


@with_config(STRICT)
class FigureSum(TypedDict, total=False):
    """A figure over some months."""

    value: Quantity | None
    months: MonthList | None


@with_config(STRICT)
class EnergySum(EnergyEntry, total=False):
    """A carrier over some months. `restates` gives the indexes of the entries of `energy` that state it for the whole year."""

    months: MonthList | None
    restates: Annotated[list[Index], Few] | None


@with_config(STRICT)
class LineMonths(TypedDict):
    """The months that a line of the inventory was added up from."""

    line: Index
    months: MonthList


@with_config(STRICT)
class LikeMonths(TypedDict):
    """Sources that gave `path` and state no months, though their names differ only by a month or a quarter."""

    path: Name
    sources: Annotated[list[Name], Few]


@with_config(STRICT)
class MonthSums(TypedDict, total=False):
    """Written by the ledger: the months that are not simply a year's amount, since they are too few or stand beside one.

    `indicators` and `inventory_output` give the months that are posted. `exact` has, by path, the means that no decimal holds.
    """

    figures: Annotated[dict[str, FigureSum | None], Few] | None
    energy: Annotated[list[EnergySum], Few] | None
    indicators: Annotated[dict[str, MonthList | None], Few] | None
    lines: Annotated[list[LineMonths], Field(max_length=limits.LINES)] | None
    inventory_output: MonthList | None
    exact: (
        Annotated[dict[str, Annotated[str, StringConstraints(pattern=r"^[0-9]{1,300}/[1-9][0-9]{0,299}$")]], Few] | None
    )
    like_months: Annotated[list[LikeMonths], Few] | None


@with_config(STRICT)
class SiteLimit(TypedDict):
    """A limit that holds for this site alone, and the permit or agreement that sets it."""

    limit: Quantity
    source: Name


@with_config(STRICT)
class BasePeriod(TypedDict, total=False):
    """An earlier year to compare with."""

    year: Required[Year]
    figures: Figures | None
    energy: Energy | None
    indicators: Results | None
    month_sums: MonthSums | None


@with_config(STRICT)
class LcaReport(TypedDict):
    """A life-cycle report made elsewhere."""

    reference: Name


@with_config(STRICT)
class Applicant(TypedDict, total=False):
    """`code` is the unified social credit code or the older organisation code. `profile` introduces the company."""

    name: Label | None
    code: Label | None
    address: Label | None
    contact: Label | None
    phone: Label | None
    email: Label | None
    profile: Prose | None


@with_config(STRICT)
class ProductDetails(TypedDict, total=False):
    """`kinds` lists raw materials, intermediates and final products; `parameters` and `composition` map a name to its value.

    `process` describes how it is made. `steps` name the steps of the boundary diagram; by default the lines' `process` does.
    """

    name: Label | None
    model: Label | None
    function: Prose | None
    manufacturer: Label | None
    site: Label | None
    kinds: Prose | None
    packaging: Prose | None
    process: Prose | None
    steps: Annotated[list[Label], Few] | None
    parameters: Annotated[dict[Name, Label], Few] | None
    composition: Annotated[dict[Name, Label], Few] | None


@with_config(STRICT)
class Citation(TypedDict, total=False):
    """An uploaded attachment, and which of the report's annexes it is."""

    id: Required[Name]
    annex: Required[AnnexId]
    title: Label | None


@with_config(STRICT)
class ReportDetails(TypedDict, total=False):
    """What the report states and no figure gives. `measures` are the applicant's own plans for improvement.

    `goal` replaces the usual goal of the life-cycle study, and `limitations` is added to those that the result shows.
    """

    number: Label | None
    author: Label | None
    reviewer: Label | None
    assessment_date: Date | None
    issue_date: Date | None
    applicant: Applicant | None
    product: ProductDetails | None
    attachments: Annotated[list[Citation], Field(max_length=limits.ATTACHMENTS)] | None
    measures: Annotated[list[Prose], Few] | None
    goal: Prose | None
    limitations: Prose | None


@with_config(STRICT)
class YearData(TypedDict, total=False):
    """Any part of what a plant knows of one year.

    `months` are those that its amounts are for; without it they are the whole year's. `by_month` gives months one by one.
    `statements` say, by clause, how the plant complies with a basic requirement.
    """

    months: MonthList | None
    by_month: dict[MonthKey, MonthData | None] | None
    month_sums: MonthSums | None
    figures: Figures | None
    energy: Energy | None
    indicators: Results | None
    site_limits: Annotated[dict[str, SiteLimit | None], Few] | None
    requirements: Answers | None
    declarations: Answers | None
    evidence: Notes | None
    statements: Notes | None
    explanations: Notes | None
    inventory: Inventory | None
    lca_report: LcaReport | None


@with_config(STRICT)
class AssessRequest(YearData, total=False):
    """A plant's year. `standard` is an id, a Chinese name or a designation; only a designation makes `edition` needless."""

    standard: Required[Name]
    edition: EditionId | None
    variant: Annotated[dict[str, Name | None], Few] | None
    year: Required[Year]
    base_period: BasePeriod | None
    supersedes: Name | None
    report: ReportDetails | None


@with_config(STRICT)
class ImpactsRequest(TypedDict, total=False):
    """An inventory alone. It must give its own `output`. `year` is what the age of its data is measured from."""

    year: Year | None
    standard: Required[Name]
    edition: EditionId | None
    inventory: Required[Inventory]
    explanations: Notes | None


@with_config(STRICT)
class BatchRequest(TypedDict):
    """Each item is a request for `/assess`, and is refused or judged on its own."""

    items: Annotated[
        list[Annotated[AssessRequest, PlainValidator(lambda item: item, json_schema_input_type=AssessRequest)]],
        Field(max_length=limits.BATCH),
    ]


@with_config(STRICT)
class ReassessRequest(TypedDict, total=False):
    """`requirements` answers the clauses that are new or changed in the edition."""

    edition: Required[EditionId]
    requirements: Answers | None


@with_config(STRICT)
class ProductRequest(TypedDict, total=False):
    """What stays the same from year to year."""

    name: Required[Name]
    standard: Required[Name]
    edition: EditionId | None
    variant: Annotated[dict[str, Name | None], Few] | None
    report: ReportDetails | None


@with_config(STRICT)
class YearRequest(TypedDict, total=False):
    """Options for assessing a ledger year. The fields of `report` replace the product's.

    `inventory_years: 3` pools the inventories of the year and the two before it.
    """

    monte_carlo: MonteCarlo | None
    inventory_years: Annotated[int, Field(ge=1, le=3)] | None
    supersedes: Name | None
    report: ReportDetails | None
