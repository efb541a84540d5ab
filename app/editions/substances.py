"""The format of the list of substances. Stored assessments keep it, so it only ever gains optional fields."""

from typing import Literal

from pydantic import Field

from app.editions.spec import Flow, FlowId, Id, Named, Numeral, Part
from app.language.bilingual import Text

CarrierKind = Literal["fuel", "power", "heat", "water", "medium", "total"]
Route = Literal["incineration", "landfill", "recovery", "treatment"]


class Coefficient(Part):
    """How something counts in an energy list."""

    kind: CarrierKind
    kgce: Numeral | None = Field(default=None, description="The default standard-coal coefficient, per `per`.")
    per: str | None = None
    lowest: Numeral | None = Field(
        default=None, description="Where the source gives a range: its lower end. `kgce` is the upper."
    )
    source: str


class AsCarrier(Coefficient):
    """`id` and `name` are given where an energy list has its own for the substance."""

    id: Id | None = None
    name: Text | None = None


class Carrier(Coefficient, Named):
    aliases: list[str] = Field(default=[])


class Burning(Part):
    """Burning it gives heating value × carbon × oxidation × 44/12 of CO₂."""

    per: str
    gigajoules: Numeral = Field(description="Net heating value, per `per`.")
    carbon: Numeral = Field(description="Tonnes of carbon per GJ.")
    oxidation: Numeral

    @property
    def co2_per_gigajoule(self) -> float:
        """In kg."""
        return float(self.carbon) * float(self.oxidation) * 44 / 12 * 1000


class Fuel(Burning, Named):
    aliases: list[str] = Field(default=[])


class SubstanceSpec(Part):
    """Something that a plant buys, burns, releases or disposes of."""

    id: FlowId
    name: Text
    aliases: list[str] = Field(default=[])
    cas: list[str] = Field(default=[])
    endings: list[str] = Field(default=[], description="Any name that ends so is this: 氧化铁粉尘.")
    marks: list[str] = Field(
        default=[], description="Words of a line's name or process that make its family this form."
    )
    part_of: FlowId | None = Field(default=None, description="The substance whose measurement includes it.")
    form_of: FlowId | None = Field(
        default=None, description="The substance that it counts as, and takes what it lacks from."
    )
    factor: Numeral | None = Field(default=None, description="kg of `form_of` in one kg; 1 if absent.")
    bases: dict[str, Numeral] = Field(
        default={}, description="kg that it counts as for each kg given “as” one of these."
    )
    density: Numeral | None = Field(default=None, description="kg per m³. A form does not inherit it.")
    solution: bool = Field(default=False, description="It is sold dissolved, so its strength matters.")
    flow: Literal["resource", "emission"] | None = None
    compartment: Literal["air", "water"] | None = None
    carrier: AsCarrier | None = None
    fuel: Burning | None = None
    carbon_free: bool = Field(default=False, description="A fuel that gives no CO₂.")
    waste: Route | None = Field(default=None, description="It is a waste, and this is its usual route.")

    def as_carrier(self) -> Carrier | None:
        if self.carrier is None:
            return None
        own = {"id": self.carrier.id or self.id, "name": self.carrier.name or self.name, "aliases": self.aliases}
        return Carrier.model_validate(dict(self.carrier) | own)

    def as_flow(self) -> Flow | None:
        if self.flow is None:
            return None
        shared = self.model_dump(include={"id", "name", "aliases", "density", "cas", "compartment"})
        return Flow(kind=self.flow, **shared)


def of_flow(flow: Flow) -> SubstanceSpec:
    return SubstanceSpec(flow=flow.kind, **flow.model_dump(exclude={"kind"}))


class Naming(Part):
    """Words around a name. `standards/reference/naming.yaml` says what each list does."""

    before: list[str] = Field(default=[])
    after: list[str] = Field(default=[])
    solution_before: list[str] = Field(default=[])
    solution_after: list[str] = Field(default=[])
    feedstock: list[str] = Field(default=[])
    fuel: list[str] = Field(default=[])
    own: list[str] = Field(default=[])
    states: list[str] = Field(default=[])
    hazardous: list[str] = Field(default=[])
    harmless: list[str] = Field(default=[])
    plain_bases: list[str] = Field(default=[])
    pure_bases: list[str] = Field(default=[])
    routes: dict[Route, list[str]] = Field(default={})
