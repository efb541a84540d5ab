"""The tables that all editions share: energy carriers, flows and fuels. An assessment keeps those that it was judged by."""

from collections.abc import Iterable
from fractions import Fraction
from pathlib import Path
from typing import Literal, Protocol, TypeVar

from pydantic import Field

from app import jsonio
from app.editions.source import SourceFile
from app.editions.spec import Flow, Named, Numeral, Part
from app.errors import Faults
from app.quantities.units import WATER, Unit, find_unit
from app.text import Text, fold

TOTAL = "total"
"""The carrier for a plant's own sum."""
HEAT = "heat"


class Carrier(Named):
    aliases: list[str] = Field([])
    kind: Literal["fuel", "power", "heat", "water", "medium", "total"]
    kgce: Numeral | None = Field(None, description="The default standard-coal coefficient, per `per`.")
    per: str | None = None
    lowest: Numeral | None = Field(
        None, description="Where the source gives a range: its lower end. `kgce` is the upper."
    )
    source: str


class CarrierTable(Part):
    carriers: list[Carrier]


class FlowTable(Part):
    flows: list[Flow]


class Fuel(Named):
    """Burning it gives heating value × carbon × oxidation × 44/12 of CO₂."""

    aliases: list[str] = Field([])
    per: str
    gigajoules: Numeral = Field(description="Net heating value, per `per`.")
    carbon: Numeral = Field(description="Tonnes of carbon per GJ.")
    oxidation: Numeral

    @property
    def co2_per_gigajoule(self) -> float:
        """In kg."""
        return float(self.carbon) * float(self.oxidation) * 44 / 12 * 1000


class FuelTable(Part):
    fuel_source: str | None = None
    fuel_year: int | None = None
    fuels: list[Fuel] = Field([])


class ReferenceSpec(CarrierTable, FlowTable, FuelTable):
    """Stored assessments keep this, so it only ever gains optional fields."""


class Nameable(Protocol):
    @property
    def id(self) -> str: ...
    @property
    def name(self) -> Text: ...


N = TypeVar("N", bound=Nameable)


def names_of(item: Nameable) -> list[str]:
    return [item.id, item.name["zh"], item.name["en"], *getattr(item, "aliases", ())]


def by_name(items: Iterable[N], faults: Faults | None = None, path: str = "") -> dict[str, N]:
    """Items under every folded name that they have. With `faults`, a name that two items share is one."""
    index: dict[str, N] = {}
    for position, item in enumerate(items):
        for name in names_of(item):
            if index.setdefault(fold(name), item) is not item and faults is not None:
                faults.add(
                    "duplicate_name", f"{path}/{position}", f"名称 {name} 已被占用。", f"The name {name} is taken."
                )
    return index


class Reference:
    def __init__(self, spec: ReferenceSpec) -> None:
        self.spec = spec
        self.content = jsonio.canonical(spec.model_dump(exclude_defaults=True))
        self.digest = jsonio.digest(self.content)
        self.carriers = by_name(spec.carriers)
        self.flows = by_name(spec.flows)
        self.fuels = by_name(spec.fuels)
        self.coefficients: dict[str, tuple[Fraction, Unit]] = {
            carrier.id: (Fraction(carrier.kgce), find_unit(carrier.per))
            for carrier in spec.carriers
            if carrier.kgce and carrier.per
        }
        self.densities = {key: Fraction(flow.density) for key, flow in self.flows.items() if flow.density} | {
            key: WATER for key, carrier in self.carriers.items() if carrier.kind == "water"
        }
        """kg per m³, by folded name, of the few things whose mass and volume convert."""


def load_reference(folder: Path) -> Reference:
    energy, flows, fuels = (SourceFile(folder / f"{name}.yaml") for name in ("energy", "flows", "fuels"))
    spec = ReferenceSpec(
        **dict(energy.read(CarrierTable)), **dict(flows.read(FlowTable)), **dict(fuels.read(FuelTable))
    )
    by_name(spec.fuels, fuels.faults, "/fuels")
    by_name(spec.carriers, energy.faults, "/carriers")
    for index, carrier in enumerate(spec.carriers):
        with energy.faults.at(f"/carriers/{index}/per"):
            if carrier.kgce:
                find_unit(carrier.per or "")
    by_name(spec.flows, flows.faults, "/flows")
    for source in (energy, flows, fuels):
        source.raise_any()
    return Reference(spec)
