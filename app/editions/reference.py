"""What all editions share: the list of substances. An assessment keeps the one that it was judged by."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Protocol, TypeVar

from pydantic import Field

from app.documents import jsonio
from app.editions.provinces import Province, Provinces
from app.editions.source import SourceFile
from app.editions.spec import Flow, Part
from app.editions.substances import AsCarrier, Burning, Carrier, Fuel, Naming, SubstanceSpec, of_flow
from app.editions.vocabulary import Vocabulary, names_in
from app.errors import Faults
from app.language.bilingual import Text, text
from app.language.spelling import fold
from app.quantities.units import WATER, find_unit

TOTAL = "total"
"""The carrier for a plant's own sum."""
HEAT = "heat"


class ReferenceSpec(Part):
    """Stored assessments keep this, so it only ever gains optional fields. Each file of the list gives a part of it."""

    substances: list[SubstanceSpec] = Field([])
    naming: Naming = Naming()
    provinces: list[Province] = Field([])
    fuel_source: str | None = None
    fuel_year: int | None = None
    # Stored assessments may have these three in place of `substances`.
    carriers: list[Carrier] = Field([])
    flows: list[Flow] = Field([])
    fuels: list[Fuel] = Field([])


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
                _taken(name, f"{path}/{position}", faults)
    return index


def _taken(name: str, path: str, faults: Faults) -> None:
    faults.add("duplicate_name", path, f"名称 {name} 已被占用。", f"The name {name} is taken.")


def _from_three_lists(spec: ReferenceSpec) -> list[SubstanceSpec]:
    """Entries of one id become one substance. A carrier or fuel that has a flow's name is a form of that flow."""
    flows, found = by_name(spec.flows), {flow.id: of_flow(flow) for flow in spec.flows}
    parts: list[tuple[Carrier | Fuel, Mapping[str, object]]] = [
        *((each, {"carrier": AsCarrier(**each.model_dump(exclude={"aliases"}))}) for each in spec.carriers),
        *((each, {"density": str(WATER)}) for each in spec.carriers if each.kind == "water"),
        *((each, {"fuel": Burning(**each.model_dump(include=set(Burning.model_fields)))}) for each in spec.fuels),
    ]
    for each, part in parts:
        flow = flows.get(fold(each.name["zh"])) or next(filter(None, map(flows.get, map(fold, each.aliases))), None)
        entry = found.get(each.id) or SubstanceSpec(id=each.id, name=each.name, form_of=flow.id if flow else None)
        found[each.id] = entry.model_copy(update={**part, "aliases": [*entry.aliases, *each.aliases]})
    return list(found.values())


class Reference:
    def __init__(self, spec: ReferenceSpec) -> None:
        self.spec = spec
        self.content = jsonio.canonical(spec.model_dump(exclude_defaults=True))
        self.digest = jsonio.digest(self.content)
        self.substances = spec.substances or _from_three_lists(spec)
        self.vocabulary = Vocabulary(self.substances, spec.naming)
        self.provinces = Provinces(spec.provinces)
        self.carriers = {each.id: each for entry in self.substances if (each := entry.as_carrier())}
        self.flows = {flow.id: flow for entry in self.substances if (flow := entry.as_flow())}


def load_reference(folder: Path) -> Reference:
    sources = [
        SourceFile(path)
        for path in (*sorted(folder.glob("substances/*.yaml")), folder / "naming.yaml", folder / "provinces.yaml")
    ]
    parts = [source.read(ReferenceSpec) for source in sources]
    substances = [entry for part in parts for entry in part.substances]
    heads, owners = [entry.id for entry in substances if not entry.form_of], dict[str, SubstanceSpec]()
    for source, part in zip(sources, parts, strict=True):
        for index, entry in enumerate(part.substances):
            _check(entry, f"/substances/{index}", heads, owners, source.faults)
        source.raise_any()
    fields = {name: getattr(part, name) for part in parts for name in part.model_fields_set}
    return Reference(ReferenceSpec.model_validate(fields | {"substances": substances}))


def _check(entry: SubstanceSpec, path: str, heads: list[str], owners: dict[str, SubstanceSpec], faults: Faults) -> None:
    for name in names_in(entry):
        if owners.setdefault(fold(name), entry) is not entry:
            _taken(name, path, faults)
    if entry.form_of and entry.form_of not in heads:
        faults.unknown("unknown_name", f"{path}/form_of", entry.form_of, heads, text("物质", "substance"))
    with faults.at(f"{path}/carrier/per"):
        if entry.carrier and entry.carrier.kgce:
            find_unit(entry.carrier.per or "")
