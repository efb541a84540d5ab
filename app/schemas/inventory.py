"""The shape of an inventory and of its data sets."""

from typing import Annotated, Any, Literal, Required

from pydantic import BeforeValidator, Field, StringConstraints, WithJsonSchema, with_config
from typing_extensions import TypeAliasType, TypedDict

from app import limits
from app.schemas.basics import STRICT, Few, Label, Name, Prose, Quantity, Year

Kind = Literal["emission", "resource", "material", "auxiliary", "energy", "water", "packaging", "waste", "delivery"]
Completeness = Literal["complete", "partial", "site_only", "implausible"]
Origin = Literal["site", "supplier", "domestic", "foreign"]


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

    `chosen` marks a link that the user set, which an import leaves alone. `region` is where the file says it comes from.
    """

    flow: Required[Name]
    name: Words | None
    amount: Quantity | None
    waste: bool | None
    dataset: DatasetId | None
    chosen: bool | None
    candidates: Annotated[list[DatasetId], Few] | None
    region: Label | None


@with_config(STRICT)
class ImportNote(TypedDict):
    """Something that the import assumed or left out."""

    code: Label
    message: Words


@with_config(STRICT)
class LinkRequest(TypedDict):
    """The data set that supplies the need; null leaves it unlinked."""

    dataset: DatasetId | None


@with_config(STRICT)
class DatasetContent(TypedDict, total=False):
    """What `per` of something costs: `flows` to and from nature, and `inputs` of other data sets, by id. All need units.

    `origin` is whose data it is; `excludes` says what it leaves out. An import sets `needs`, the flow that it `makes` or
    `treats`, and `imported`, a digest of what it read. `substance` names what it supplies or treats, and `content` the
    strength that it is for; without `content` it is per amount as posted. `screening` marks rough data, and `caution` is
    printed where the set is a hot spot. An import also sets `product`, the name of what it makes or treats, the file's
    `version`, its `notes`, and `aggregated` for an LCI result, whose flows include those upstream.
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
    substance: Label | None
    content: Quantity | None
    screening: bool | None
    caution: Words | None
    product: Words | None
    version: Label | None
    aggregated: bool | None
    notes: Annotated[list[ImportNote], Few] | None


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
    """One total of the inventory's period. The amount needs its unit.

    With `from_figures`, a line with no amount takes the one that the figures or the energy list state.
    """

    kind: Required[Kind]
    name: Required[Name]
    amount: Quantity | None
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
    heating_value: Quantity | None
    disposal: Label | None
    source: Prose | None
    year: Year | None


Period = TypedDict("Period", {"from": Year, "to": Year})
with_config(STRICT)(Period)


@with_config(STRICT)
class Inventory(TypedDict, total=False):
    """What went in and out over the period.

    `from_figures` adds a line for whatever the figures or the energy list state and no line does. With
    `default_datasets`, a line with no data set takes a bundled one, and `province` picks the grid.
    """

    lines: Annotated[list[Line], Field(max_length=limits.LINES)] | None
    output: Quantity | None
    period: Period | None
    co_products: Annotated[list[CoProduct], Few] | None
    datasets: Annotated[list[Dataset], Few] | None
    monte_carlo: MonteCarlo | None
    aggregated: bool | None
    from_figures: bool | None
    default_datasets: bool | None
    province: Label | None
