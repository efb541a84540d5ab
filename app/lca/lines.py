"""Reads an inventory's lines: what each is, how much, how far it travels, and the stage that it belongs to."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from app.editions.edition import PRODUCTION, RAW_MATERIALS, Edition
from app.editions.vocabulary import WATER_ID, Meaning, Substance
from app.errors import BadValue, Faults
from app.language.bilingual import Text, text
from app.language.spelling import fold
from app.lca.spread import Spread, read_spread
from app.quantities.amounts import (
    Amount,
    Rough,
    is_absent,
    positive,
    read_amount,
    read_required,
    read_strength,
)
from app.quantities.exact import Fraction
from app.quantities.units import KM, WATER, Unit, wrong_unit
from app.schemas.inventory import Kind, Line

END_OF_LIFE = "end_of_life"
FLOW_KINDS = ("emission", "resource")
"""Lines that count as the flow that they name."""
_NO_DATASET = (*FLOW_KINDS, "delivery")
_BURNABLE = ("material", "auxiliary", "energy", "resource")
# The first of these that the edition has.
_STAGES = {
    "emission": (PRODUCTION,),
    "waste": (PRODUCTION,),
    "packaging": ("packaging", RAW_MATERIALS),
    "delivery": ("distribution", PRODUCTION),
}


@dataclass(slots=True)
class Haul:
    dataset: str
    kilometres: float
    path: str


@dataclass(slots=True)
class Heat:
    """A heating value, or the enthalpy of steam."""

    kilojoules: float
    per: Unit


def heat_of(stated: Amount | None) -> Heat | None:
    """None unless it is an energy per mass or per volume."""
    if stated and stated.unit.kind in ("energy/mass", "energy/volume") and stated.unit.over and stated.unit.under:
        return Heat(float(stated.number) * stated.unit.over.scale, stated.unit.under)
    return None


@dataclass(slots=True, eq=False)
class Entry:
    """A line that could be read."""

    index: int
    path: str
    line: Line
    kind: Kind
    key: str
    """The folded name."""
    name: Text
    meaning: Meaning
    substance: Substance
    """The name's, except that a `water` line of an unknown name is water."""
    amount: Rough
    density: Fraction | None
    """kg per m³, if it is one of the few things whose mass and volume convert."""
    stage: str
    exported: bool
    dataset: str | None
    hauls: Sequence[Haul]
    spread: Spread | None
    strength: float | None
    """As a fraction."""
    heat: Heat | None
    """The plant's own."""
    open: bool
    """It waits for its amount from the figures."""
    derived: bool = False
    by_default: bool = False
    misfit: Text | None = None
    """Why its default data set cannot serve it."""

    @property
    def exact(self) -> Amount:
        """For comparing with a threshold."""
        return read_amount(self.line["amount"])

    @property
    def own_strength(self) -> bool:
        """Whether the line itself gives its strength, as against the figure."""
        return self.meaning.strength is not None or not is_absent(self.line.get("content"))

    @property
    def is_solid_waste(self) -> bool:
        """Wastewater is not."""
        return self.kind == "waste" and not (self.substance.waste and self.substance.flow)

    @property
    def is_typed(self) -> bool:
        """Whether the request has a line for it, with or without an amount."""
        return self.path.startswith("/inventory")

    @property
    def lacks_dataset(self) -> bool:
        return self.dataset is None and self.kind not in _NO_DATASET


def read_lines(
    edition: Edition, lines: Sequence[Line | None], faults: Faults, *, from_figures: bool = False
) -> list[Entry]:
    """With `from_figures`, a line may lack its amount, and waste goes where derived waste does."""
    entries = []
    for index, line in enumerate(lines):
        if line is not None and (
            entry := read_line(edition, index, f"/inventory/lines/{index}", line, faults, from_figures)
        ):
            entries.append(entry)
    return entries


def read_line(
    edition: Edition, index: int, path: str, line: Line, faults: Faults, from_figures: bool = False
) -> Entry | None:
    kind, name, dataset = line.get("kind"), line.get("name"), line.get("dataset")
    waits = from_figures and is_absent(line.get("amount"))
    amount = None if waits else read_required(line.get("amount"), path, "amount", faults)
    strength = heat = None
    if "content" in line and not is_absent(line["content"]):
        with faults.at(f"{path}/content"):
            strength = read_strength(line["content"])
    if "heating_value" in line and not is_absent(line["heating_value"]):
        with faults.at(f"{path}/heating_value"):
            heat = _heat(line["heating_value"])
    if dataset and kind in _NO_DATASET:
        dataset = None
        faults.add(
            "dataset_not_allowed",
            f"{path}/dataset",
            f"{kind} 行不使用数据集。请删除它，或改用 material、energy 等类别；运输数据集请写在 transport 中。",
            f"A line of kind {kind} takes no data set. Remove it, or use a kind such as material or energy; a freight data set goes in transport.",
        )
    if line.get("burned") and (line.get("exported") or (kind and kind not in _BURNABLE)):
        faults.add(
            "cannot_burn",
            f"{path}/burned",
            "只有本厂消耗的燃料才能标为 burned。请删除此标记。",
            "Only a fuel that the plant consumes can be burned. Remove the mark.",
        )
    if kind == "delivery" and not line.get("transport"):
        faults.required(
            f"{path}/transport",
            "delivery 行须写明运输方式和距离。",
            "A delivery is its transport: give a data set and a distance.",
        )
    named = line.get("stage")
    stage = _usual_stage(edition, kind, from_figures) if named is None else _stage(edition, named, path, faults)
    hauls = _hauls(line, path, faults) if line.get("transport") else ()
    spread = None
    if "uncertainty" in line and not waits:
        with faults.at(f"{path}/uncertainty"):
            spread = read_spread(line["uncertainty"], amount)
    if not (kind and name):
        return None
    key, both_names, meaning = _named(edition, name)
    substance = meaning.substance
    if kind == "water":
        substance = substance if substance.known else edition.vocabulary.by_id[WATER_ID]
        substance = edition.vocabulary.marked(substance, f"{name} {line.get('process') or ''}")
    # A line with a bad amount stays, so that its data sets are checked too; the request is refused either way.
    return Entry(
        index,
        path,
        line,
        kind,
        key,
        both_names,
        meaning,
        substance,
        amount or Rough(0.0, KM),
        WATER if kind == "water" else substance.density,
        stage,
        bool(line.get("exported")),
        dataset,
        hauls,
        spread,
        strength or meaning.strength,
        heat,
        waits,
    )


@lru_cache(maxsize=4096)
def _named(edition: Edition, name: str) -> tuple[str, Text, Meaning]:
    meaning = edition.vocabulary.read(name)
    english = meaning.substance.name["en"] if meaning.substance.known and not name.isascii() else name
    return fold(name), text(name, english), meaning


def _heat(raw: object) -> Heat:
    stated = read_amount(raw)
    positive(stated.number)
    if (heat := heat_of(stated)) is None:
        raise wrong_unit(stated.unit, "kJ/kg, kJ/m³")
    return heat


def _hauls(line: Line, path: str, faults: Faults) -> list[Haul]:
    hauls = []
    for index, leg in enumerate(line.get("transport") or ()):
        if leg is None:
            continue
        place, kilometres = f"{path}/transport/{index}", 0.0
        try:
            if distance := read_required(leg.get("distance"), place, "distance", faults):
                kilometres = distance.to(KM)
        except BadValue as error:
            faults.record(error, f"{place}/distance")
        if "dataset" in leg:
            hauls.append(Haul(leg["dataset"], kilometres, f"{place}/dataset"))
    return hauls


@lru_cache(maxsize=256)
def _usual_stage(edition: Edition, kind: Kind | None, from_figures: bool) -> str:
    if from_figures and kind == "waste" and END_OF_LIFE in edition.stages:
        return END_OF_LIFE
    return next(stage for stage in _STAGES.get(kind or "", (RAW_MATERIALS,)) if stage in edition.stages)


def _stage(edition: Edition, name: str, path: str, faults: Faults) -> str:
    if stage := edition.stages_by_name.get(fold(name)):
        return stage.id
    faults.unknown("unknown_stage", f"{path}/stage", name, edition.stages, text("阶段", "stage"))
    return PRODUCTION
