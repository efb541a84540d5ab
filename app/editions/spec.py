"""The format of an edition file. Stored assessments keep editions in this format, so it only ever gains optional fields."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, StringConstraints

from app.documents.shape import NUMERAL
from app.language.bilingual import Text

Id = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$", max_length=64)]
FlowId = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$", max_length=64)]
Numeral = Annotated[str, StringConstraints(pattern=NUMERAL)]
Direction = Literal["<=", "<", ">=", ">", "="]
Group = Literal["resource", "energy", "environment", "product"]
AnnexId = Literal["test_reports", "packaging_picture", "materials", "process", "data_collection", "other"]
RowKind = Literal["numeric", "by_reference", "yes_no", "not_detected"]

NONE = "-"
"""A table cell with no value for a variant."""


class Part(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, str_min_length=1, json_schema_serialization_defaults_required=True
    )


When = dict[Id, Id | list[Id]]
"""Variant id → the option, or options, for which something holds. Empty means always."""


class Case(Part):
    """One cell of a value that differs by variant. Every variant must match exactly one; `-` means none."""

    when: When
    value: str


ByVariant = str | list[Case]


class Named(Part):
    id: Id
    name: Text


class Variant(Named):
    options: list[Named] = Field(min_length=1)


class Requirement(Part):
    """A basic requirement. Two editions' clauses are the same in substance when number and question are the same."""

    id: str
    question: Text
    statement: Text | None = Field(None, description="The requirement as the report prints it.")
    binding: bool = True
    note: Text | None = None


class Figure(Named):
    """A yearly figure. Every edition has `output`, in t."""

    unit: str
    includes: Text
    excludes: Text | None = None
    substance: FlowId | None = Field(None, description="What it is an amount of; by default, what its name says.")
    without: list[FlowId] = Field([], description="Forms of the substance that it leaves out.")
    pure: bool = Field(False, description="It is the pure substance, not the amount as weighed.")
    co_product: bool = Field(False, description="It is made and sold, not consumed.")
    raw_material: bool = Field(False, description="The inventory must name it or explain why not.")
    water: bool = Field(False, description="Converts at 1 m³ = 1 t.")
    positive: bool = Field(False, description="Zero is refused.")
    test_result: bool = Field(False, description="May be a non-detect.")
    level: bool = Field(False, description="Such as a floor area: its months are averaged, not added.")
    default: Numeral | None = None
    default_from: Id | None = Field(None, description="The figure that stands in when this one is absent.")
    at_most: Id | None = Field(None, description="The figure that this one may not exceed.")
    concentration_of: Id | None = Field(None, description="The amount that this percentage is the strength of.")
    alternative: Id | None = Field(None, description="One figure of this group is enough; the others then count as 0.")


class Minimum(Part):
    """What the chemistry needs at the least, in the row's unit. A pass under 97% of it is withheld."""

    value: ByVariant
    sum_of: list[Id] = Field([], description="Rows whose values are added before comparing; by default this row alone.")
    basis: Text


class Indicator(Named):
    """A row of Table 1."""

    group: Group
    substance: FlowId | None = Field(None, description="What a row with no formula measures.")
    kind: RowKind = "numeric"
    unit: ByVariant = NONE
    direction: Direction = "<="
    limit: ByVariant | None = Field(
        None,
        description="Required for a numeric row. On other kinds: `-` where the row does not apply, else `applies`.",
    )
    clause: str
    formula: ByVariant | None = Field(None, description="Arithmetic over figure ids and `energy` (kgce).")
    method: Text
    stage: Text = Field(description="The life-cycle stage that Table 1 gives the row.")
    test_report: bool = Field(False, description="Table 1 asks for a test report.")
    samples: Literal["worst", "mean"] = "worst"
    rate: bool = Field(False, description="A computed value above 100 counts as 100.")
    above_100: bool = Field(False, description="A percentage that may exceed 100.")
    water: bool = Field(False, description="Converts at 1 m³ = 1 t.")
    site_limit: bool = Field(False, description="`site_limits` may replace the limit; always so for by-reference rows.")
    detection_limit: Numeral | None = Field(None, description="The coarsest method that a not-detected row accepts.")
    unit_is_label: bool = Field(False, description="The unit is not a listed one, and converts to nothing.")
    lower_limit: Numeral | None = Field(None, description="Makes a range, from this to `limit`, both included.")
    grades: list[str] = Field([], description="From worst to best. `limit` names the worst that passes.")
    binding: bool = Field(True, description="`false` makes the row advisory: it is judged, but not in the verdict.")
    sum_of_samples: int | None = Field(None, ge=2, le=24, description="The sum of exactly this many results is judged.")
    group_name: Text | None = Field(None, description="A further group; `group` is then the nearest of the four.")
    minimum: Minimum | None = None
    floor: Numeral | None = Field(None, description="A pass under it is withheld. It replaces the general floor.")
    site_limit_for: Text | None = Field(None, description="The only plants that may post a site limit.")


class Declaration(Named):
    """Something that a plant may declare that it lacks, which makes some rows not applicable."""

    indicators: list[Id] = Field(min_length=1)
    unless: list[FlowId] = Field([], description="Substances, or `air` or `water`: a line of one contradicts it.")


class Unlikely(Part):
    """A combination of variants that gets a notice, at the last variant that `when` names."""

    when: When = Field(min_length=1)
    text: Text


class Feedstock(Part):
    """A raw material that is a fuel too, and so must appear in the energy list."""

    figure: Id
    heating_value: Id = Field(description="The figure that holds its heating value.")
    carriers: list[Id] = Field(
        min_length=1, description="Carriers that count as it; the first takes its heating value."
    )


class Ruling(Part):
    """How a silent or self-contradicting passage is read."""

    id: Id
    clause: str
    text: Text
    indicators: list[Id] = Field([], description="The rows that it touches; none means the edition as a whole.")
    when: When = {}
    notice: Literal["never", "always", "on_fail"] = "never"
    only_with: list[Id] = Field(
        [], description="The report prints it only if one of these is a figure above zero or a row with a site limit."
    )


class Flow(Part):
    """A resource taken from nature, or a substance released to it."""

    id: FlowId
    name: Text
    kind: Literal["resource", "emission"]
    aliases: list[str] = []
    density: Numeral | None = Field(None, description="kg per m³, for the few flows that may be posted by volume.")
    cas: list[str] = Field([], description="CAS numbers, by which imported flows are matched.")
    compartment: Literal["air", "water"] | None = Field(
        None, description="Where an imported emission must go to be this flow."
    )


class Category(Named):
    """An impact category, with its factors per kg of flow as the text prints them."""

    unit: str
    factors: dict[FlowId, Numeral] = Field(min_length=1)


class KnownFault(Part):
    """A fault of the printed factor table. It touches a result that has all of its flows."""

    id: Id
    category: Id
    flows: list[FlowId] = Field(min_length=1)
    corrected: dict[FlowId, Numeral] = {}
    text: Text


class CutOff(Part):
    """Percentages below which a harmless line may be left out."""

    clause: str
    auxiliary: Numeral
    waste: Numeral


class LifeCycle(Part):
    clause: str = Field(description="The table of characterisation factors.")
    functional_unit: Text
    counted_by: Id | None = Field(
        None, description="The figure that counts the year's functional units, if not tonnes."
    )
    stages: list[Named] = Field(min_length=2, description="Must include `raw_materials` and `production`.")
    delivery: bool = Field(True, description="Whether delivery to customers is inside the system boundary.")
    cut_off: CutOff
    categories: list[Category] = Field(min_length=1)
    known_faults: list[KnownFault] = []
    flows: list[Flow] = Field([], description="Flows that the bundled flow list lacks.")


class Heading(Part):
    clause: str
    name: Text


class Headings(Part):
    basic: Heading
    conformity: Heading
    life_cycle: Heading
    object: Heading
    inventory: Heading
    impacts: Heading
    improvement: Heading
    conclusion: Heading
    annexes: Heading


class InventoryTable(Part):
    """One of Annex B's data tables. `emissions` lists emissions and waste; `waste` lists waste and its disposal."""

    number: str
    kind: Literal["materials", "energy", "packaging", "delivery", "emissions", "waste"]
    name: Text


class Annex(Part):
    id: AnnexId
    name: Text


class ReportClause(Part):
    clause: str
    headings: Headings
    code: Text = Field(description="What the text calls the applicant's code.")
    product_details: list[Literal["model", "manufacturer", "site", "kinds", "packaging"]] = Field(
        description="What the basic information must say of the product, as fields of the request's `report.product`."
    )
    parameters: bool = Field(False, description="The basic information must give the technical parameters too.")
    indicator_table: str = Field("1", description="The number of the table of indicators.")
    method_annex: str = Field("B", description="The annex that gives the life-cycle method.")
    tables: list[InventoryTable]
    annexes: list[Annex]


class Provision(Part):
    """A clause outside the three conditions that a user should know of, such as one on labelling."""

    id: str
    text: Text


class EditionSpec(Part):
    format: Literal["1"]
    standard: Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9-]*$", max_length=64)]
    edition: Annotated[str, StringConstraints(pattern=r"^[0-9][0-9A-Za-z.-]*$", max_length=32)]
    name: Text
    aliases: list[str] = Field([], description="Other names of the product.")
    title: Text
    designations: list[str] = Field(min_length=1)
    misprints: list[str] = Field([], description="Designations as misprinted, accepted too.")
    scope: Text
    variants: list[Variant] = []
    requirements: list[Requirement] = Field(min_length=1)
    figures: list[Figure] = Field(min_length=1)
    feedstock: Feedstock | None = None
    indicators: list[Indicator] = Field(min_length=1)
    declarations: list[Declaration] = []
    unlikely: list[Unlikely] = []
    rulings: list[Ruling] = []
    provisions: list[Provision] = []
    life_cycle: LifeCycle
    report: ReportClause
