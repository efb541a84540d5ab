"""What callers post. These types check a request's shape and describe it in OpenAPI; the readers check its meaning."""

from typing import Annotated, Any, Literal, Required

from pydantic import BeforeValidator, ConfigDict, Field, PlainValidator, StringConstraints, WithJsonSchema, with_config
from typing_extensions import TypeAliasType, TypedDict

from app import limits
from app.editions.spec import AnnexId

STRICT = ConfigDict(extra="forbid", strict=True)

Quantity = TypeAliasType(
    "Quantity",
    Annotated[
        Any,
        WithJsonSchema(
            {
                "anyOf": [{"type": "number"}, {"type": "string", "maxLength": limits.QUANTITY_LENGTH}],
                "description": "A number in the field's declared unit, or a string with a unit. Read digit for digit.",
                "examples": [84400, "8.44 万t", "4,950 万Nm³", "97.9%", "<0.01"],
            }
        ),
    ],
)
Name = Annotated[str, StringConstraints(max_length=limits.NAME_LENGTH, pattern=r"\S")]
Label = Annotated[str, StringConstraints(max_length=limits.NAME_LENGTH)]
Prose = Annotated[str, StringConstraints(max_length=limits.TEXT_LENGTH)]
EditionId = Annotated[Name, BeforeValidator(lambda given: str(given) if type(given) is int else given)]
Year = Annotated[int, Field(ge=1900, le=2200)]
Date = Annotated[
    str, StringConstraints(max_length=limits.NAME_LENGTH), Field(description="Year-month-day.", examples=["2026-03-31"])
]
Kind = Literal["emission", "resource", "material", "auxiliary", "energy", "water", "packaging", "waste", "delivery"]
Origin = Literal["site", "supplier", "domestic", "foreign"]
Few = Field(max_length=limits.ENTRIES)

Figures = Annotated[dict[str, Quantity | None], Few]
Results = Annotated[dict[str, Quantity | list[Quantity] | bool | None], Few]
Answers = Annotated[dict[str, bool | None], Few]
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


@with_config(STRICT)
class Names(TypedDict, total=False):
    zh: Prose | None
    en: Prose | None


def _in_both_languages(given: object) -> object:
    return {"zh": given, "en": given} if isinstance(given, str) else given


Words = Annotated[Names, BeforeValidator(_in_both_languages, json_schema_input_type=Names | str)]
DatasetId = Annotated[str, StringConstraints(max_length=limits.KEY_LENGTH + 10, pattern=r"\S")]


Uncertainty = TypeAliasType(
    "Uncertainty",
    Annotated[
        Any,
        WithJsonSchema(
            {
                "anyOf": [
                    {"type": "string", "maxLength": limits.QUANTITY_LENGTH},
                    {
                        "type": "object",
                        "additionalProperties": {"anyOf": [{"type": "number"}, {"type": "string"}]},
                        "required": ["distribution"],
                    },
                ],
                "description": "A 95% interval as a percentage; or a `distribution` with `sd` (normal), `gsd` (lognormal) or `min` and `max` (triangular, uniform).",
                "examples": ["±10%", "lognormal 1.2", {"distribution": "triangular", "min": "90%", "max": "120%"}],
            }
        ),
    ],
)
Many = Field(max_length=limits.EXCHANGES)


@with_config(STRICT)
class MonteCarlo(TypedDict, total=False):
    """Asks for each category's range. By default 10,000 draws with seed 0."""

    draws: Annotated[int, Field(ge=100, le=limits.DRAWS)] | None
    seed: Annotated[int, Field(ge=0, le=2**32 - 1)] | None


@with_config(STRICT)
class ProductNeed(TypedDict, total=False):
    """A product that an imported process takes, or a `waste` that it gives. With no `dataset` it is unlinked and not counted.

    `chosen` marks a link that the user set, which an import leaves alone.
    """

    flow: Required[Name]
    name: Words | None
    amount: Quantity | None
    waste: bool | None
    dataset: DatasetId | None
    chosen: bool | None
    candidates: Annotated[list[DatasetId], Few] | None


@with_config(STRICT)
class LinkRequest(TypedDict):
    """The data set that supplies the need; null leaves it unlinked."""

    dataset: DatasetId | None


@with_config(STRICT)
class DatasetContent(TypedDict, total=False):
    """What `per` of something costs: `flows` to and from nature, and `inputs` of other data sets, by id. All need units.

    `origin` is whose data it is; `excludes` says what it leaves out. An import sets `needs`, the flow that it `makes` or
    `treats`, and `imported`, a digest of what it read.
    """

    per: Required[Quantity]
    flows: Annotated[dict[Name, Quantity | None], Many] | None
    inputs: Annotated[dict[DatasetId, Quantity | None], Many] | None
    source: Required[Annotated[Prose, StringConstraints(pattern=r"\S")]]
    name: Words | None
    year: Year | None
    region: Label | None
    origin: Origin | None
    licence: Prose | None
    excludes: Words | None
    boundary: Literal["cradle_to_gate", "gate_to_gate"] | None
    uncertainty: Uncertainty | None
    needs: Annotated[list[ProductNeed], Many] | None
    makes: Label | None
    treats: Label | None
    imported: Label | None


@with_config(STRICT)
class Dataset(DatasetContent):
    id: DatasetId


@with_config(STRICT)
class DatasetRequest(DatasetContent, total=False):
    """A data set to store. An `id` must be the one in the address. What reading adds is ignored, so it can be put back."""

    id: DatasetId | None
    bundled: bool | None


@with_config(STRICT)
class Leg(TypedDict):
    """A haul: a data set per t·km, and a distance with its unit."""

    dataset: DatasetId
    distance: Quantity


@with_config(STRICT)
class CoProduct(TypedDict, total=False):
    """Tonnes of another product. It shares the lines of its `process`, or, with none, every line."""

    name: Required[Name]
    amount: Required[Quantity]
    process: Label | None


@with_config(STRICT)
class Line(TypedDict, total=False):
    """One total of the inventory's period. The amount needs its unit."""

    kind: Required[Kind]
    name: Required[Name]
    amount: Required[Quantity]
    stage: Name | None
    process: Label | None
    dataset: DatasetId | None
    transport: Annotated[list[Leg], Field(max_length=limits.LEGS)] | None
    burned: bool | None
    dedicated: bool | None
    uncertainty: Uncertainty | None
    exported: bool | None
    toxic: bool | None
    explanation: Prose | None
    origin: Label | None
    content: Quantity | None
    disposal: Label | None
    source: Prose | None
    year: Year | None


Period = TypedDict("Period", {"from": Year, "to": Year})
with_config(STRICT)(Period)


@with_config(STRICT)
class Inventory(TypedDict, total=False):
    """What went in and out over the period."""

    lines: Annotated[list[Line], Field(max_length=limits.LINES)] | None
    output: Quantity | None
    period: Period | None
    co_products: Annotated[list[CoProduct], Few] | None
    datasets: Annotated[list[Dataset], Few] | None
    monte_carlo: MonteCarlo | None
    aggregated: bool | None


@with_config(STRICT)
class LcaReport(TypedDict):
    """A life-cycle report made elsewhere."""

    reference: Name


@with_config(STRICT)
class Applicant(TypedDict, total=False):
    """`code` is the unified social credit code or the older organisation code."""

    name: Label | None
    code: Label | None
    address: Label | None
    contact: Label | None
    phone: Label | None
    email: Label | None


@with_config(STRICT)
class ProductDetails(TypedDict, total=False):
    """`kinds` lists raw materials, intermediates and final products; `parameters` and `composition` map a name to its value."""

    name: Label | None
    model: Label | None
    function: Prose | None
    manufacturer: Label | None
    site: Label | None
    kinds: Prose | None
    packaging: Prose | None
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
    """What the report states and no figure gives. `measures` are the applicant's own plans for improvement."""

    number: Label | None
    author: Label | None
    reviewer: Label | None
    assessment_date: Date | None
    issue_date: Date | None
    applicant: Applicant | None
    product: ProductDetails | None
    attachments: Annotated[list[Citation], Field(max_length=limits.ATTACHMENTS)] | None
    measures: Annotated[list[Prose], Few] | None


@with_config(STRICT)
class YearData(TypedDict, total=False):
    """Any part of what a plant knows of one year."""

    figures: Figures | None
    energy: Energy | None
    indicators: Results | None
    site_limits: Annotated[dict[str, SiteLimit | None], Few] | None
    requirements: Answers | None
    evidence: Notes | None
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
