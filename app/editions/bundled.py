"""The data sets that come with the program."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import Field

from app import jsonio
from app.editions.reference import Reference
from app.editions.source import SourceFile
from app.editions.spec import Part
from app.text import Text, fold, text

COMBUSTION = "combustion-"
"""What the ids of the fuels' data sets start with."""


class Member(Part):
    id: str
    name: Text
    flows: dict[str, str] = Field(default={})
    inputs: dict[str, str] = Field(default={})


class Group(Part):
    source: str
    licence: str | None = None
    year: int
    per: str
    fills: list[str] = Field(default=[])
    excludes: Text
    datasets: list[Member]


class GroupTable(Part):
    groups: list[Group]


@dataclass(frozen=True, eq=False)
class Bundled:
    documents: dict[str, bytes]
    """By id, as JSON."""
    suggestions: dict[str, list[str]]
    """Ids by the folded name of a line that they might serve."""


def load_bundled(folder: Path, reference: Reference) -> Bundled:
    source = SourceFile(folder / "datasets.yaml")
    groups = [*source.read(GroupTable).groups, *_combustion(reference)]
    bundled = Bundled({}, {})
    for index, group in enumerate(groups):
        common: dict[str, Any] = group.model_dump(exclude={"fills", "datasets"}, exclude_none=True) | {
            "region": "CN",
            "origin": "domestic",
        }
        for member in group.datasets:
            if member.id in bundled.documents:
                source.faults.add(
                    "duplicate_name", f"/groups/{index}", f"{member.id} 重复。", f"{member.id} is listed twice."
                )
            bundled.documents[member.id] = jsonio.dumps(member.model_dump() | common)
        for name in group.fills:
            bundled.suggestions.setdefault(fold(name), []).append(group.datasets[0].id)
    source.raise_any()
    return bundled


def _combustion(reference: Reference) -> list[Group]:
    spec = reference.spec
    return [
        Group(
            source=spec.fuel_source or "",
            year=spec.fuel_year or 0,
            per=f"1 {fuel.per}",
            excludes=text(
                "仅含燃烧产生的 CO₂；不含其他排放及燃料本身的生产。",
                "CO₂ from burning only; no other emissions, and not the making of the fuel.",
            ),
            datasets=[
                Member(
                    id=COMBUSTION + fuel.id.replace("_", "-"),
                    name=text(f"{fuel.name['zh']}燃烧", f"{fuel.name['en']} combustion"),
                    flows={"CO2": f"{float(fuel.gigajoules) * fuel.co2_per_gigajoule:.14g} kg"},
                )
            ],
        )
        for fuel in spec.fuels
    ]
