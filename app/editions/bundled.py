"""The data sets that come with the program."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import Field

from app.documents import jsonio
from app.editions.reference import Reference
from app.editions.source import SourceFile
from app.editions.spec import Part
from app.editions.substances import Route
from app.editions.vocabulary import CO2
from app.language.bilingual import Text, text
from app.quantities.amounts import read_rough
from app.quantities.units import KG

COMBUSTION = "combustion-"
"""What the ids of the fuels' data sets start with."""
CHINA = "CN"
Document = dict[str, Any]


class Shared(Part):
    """What a group says of all its members, or a member of itself."""

    year: int | None = None
    per: str | None = None
    substance: str | None = None


class Member(Shared):
    id: str
    name: Text
    flows: dict[str, str] = Field(default={})
    inputs: dict[str, str] = Field(default={})
    region: str = CHINA
    province: str | None = None
    route: Route | None = None
    content: str | None = None
    entry: str | None = None
    caution: Text | None = None


class Group(Shared):
    source: str
    licence: str | None = None
    screening: bool = False
    derive: str | None = None
    excludes: Text
    datasets: list[Member]


class GroupTable(Part):
    groups: list[Group]


@dataclass(frozen=True, eq=False)
class Bundled:
    documents: dict[str, bytes] = field(default_factory=dict)
    """By id, as JSON."""
    offers: dict[str, list[Document]] = field(default_factory=dict)
    """By the substance that they supply or treat, each with its `province` and `route`."""


def load_bundled(folder: Path, reference: Reference) -> Bundled:
    bundled = Bundled()
    for name in ("datasets", "upstream"):
        source = SourceFile(folder / f"{name}.yaml")
        groups = source.read(GroupTable).groups
        for index, group in enumerate(groups):
            for document in _documents(group, groups):
                if document["id"] in bundled.documents:
                    said = document["id"]
                    source.faults.add(
                        "duplicate_name", f"/groups/{index}", f"{said} 重复。", f"{said} is listed twice."
                    )
                if (substance := document.get("substance")) and substance not in reference.vocabulary.by_id:
                    known, what = reference.vocabulary.by_id, text("物质", "substance")
                    source.faults.unknown("unknown_name", f"/groups/{index}", substance, known, what)
                _add(bundled, document)
        source.raise_any()
    for group in _combustion(reference):
        _add(bundled, _document(group, group.datasets[0]))
    return bundled


def _add(bundled: Bundled, document: Document) -> None:
    public = {key: value for key, value in document.items() if key not in ("province", "route")}
    bundled.documents[document["id"]] = jsonio.dumps(public)
    if substance := document.get("substance"):
        bundled.offers.setdefault(substance, []).append(document)


def _documents(group: Group, groups: list[Group]) -> Iterator[Document]:
    documents = [_document(group, member) for member in group.datasets]
    yield from documents
    for other in groups:
        for model in other.datasets:
            if model.id == group.derive:
                yield from (_derived(each, _document(other, model)) for each in documents)


def _document(group: Group, member: Member) -> Document:
    document = group.model_dump(exclude={"datasets", "derive"}, exclude_defaults=True)
    document |= member.model_dump(exclude={"entry"}, exclude_none=True)
    document["origin"] = "domestic" if member.region == CHINA else "foreign"
    if member.entry:
        document["source"] += f", {member.entry}"
    if group.screening:
        document["boundary"] = "cradle_to_gate"
        if member.substance and not member.route:
            document.setdefault("content", "100%")
    return document


def _derived(document: Document, model: Document) -> Document:
    """A set that has CO₂ alone, with the other flows that go with as much CO₂ in `model`."""
    masses = {flow: read_rough(amount).to(KG) for flow, amount in model["flows"].items()}
    scale = read_rough(document["flows"][CO2]).to(KG) / masses[CO2]
    name, basis = document["name"], model["name"]
    return document | {
        "id": f"{document['id']}-derived",
        "name": text(f"{name['zh']}（含推算的污染物和燃料）", f"{name['en']}, with derived pollutants and fuels"),
        "flows": {flow: f"{mass * scale:.6g} kg" for flow, mass in masses.items()} | document["flows"],
        "source": f"{document['source']}; {model['source']}",
        "licence": model["licence"],
        "excludes": text(
            f"CO₂ 取自原始来源；其他排放和燃料按“{basis['zh']}”与 CO₂ 的比例推算，并非实测。不含燃料开采。",
            f"CO₂ is the source's own. Other emissions and fuels are derived from “{basis['en']}” in proportion to CO₂, not measured. No fuel extraction.",
        ),
    }


def _combustion(reference: Reference) -> Iterator[Group]:
    for entry in reference.substances:
        if fuel := entry.fuel:
            named = entry.as_carrier() or entry
            yield Group(
                source=reference.spec.fuel_source or "",
                year=reference.spec.fuel_year,
                per=f"1 {fuel.per}",
                excludes=text(
                    "仅含燃烧产生的 CO₂；不含其他排放及燃料本身的生产。",
                    "CO₂ from burning only; no other emissions, and not the making of the fuel.",
                ),
                datasets=[
                    Member(
                        id=COMBUSTION + named.id.replace("_", "-"),
                        name=text(f"{named.name['zh']}燃烧", f"{named.name['en']} combustion"),
                        flows={CO2: f"{float(fuel.gigajoules) * fuel.co2_per_gigajoule:.14g} kg"},
                    )
                ],
            )
