"""A data set read into numbers: what one unit of something takes from nature, gives to it, and draws from other sets."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from app.editions.edition import Edition
from app.errors import BadValue, Faults, pointer
from app.lca.flows import mass_of
from app.quantities.amounts import Rough, is_absent, positive, read_rough
from app.quantities.units import Unit
from app.text import Text, fold, text

Kept = Literal["request", "stored", "bundled"]
UNSTATED = "unstated"
ORIGINS = ("site", "supplier", "domestic", "foreign", UNSTATED)
_CHINA = re.compile(r"(?:.*-)?CN(?:-.*)?|CHN|PRC|(?i:china)|中国.*")
_ABROAD = re.compile(r"[A-Z]{2}|GLO|RER|RoW")


@dataclass(slots=True)
class Activity:
    """Amounts are per one `unit` of the data set's product."""

    id: str
    document: Mapping[str, Any]
    kept: Kept
    path: str
    """Where it stands in the request; empty if it does not."""
    unit: Unit
    origin: str
    year: int | None
    flows: dict[str, float]
    """kg, by flow."""
    inputs: dict[str, Rough]
    strangers: list[str]
    """Its unknown flows."""
    assumed_density: Fraction | None

    @property
    def name(self) -> Text:
        return both_languages(self.document.get("name")) or text(self.id, self.id)

    def density(self, edition: Edition) -> Fraction | None:
        """Its product's, if its id or name says that this is water or natural gas."""
        densities = edition.reference.densities
        return next(
            (
                densities[key]
                for name in (self.id, self.name["zh"], self.name["en"])
                if (key := fold(name)) in densities
            ),
            None,
        )


def both_languages(words: Any) -> Text | None:
    zh, en = (words, words) if isinstance(words, str) else ((words or {}).get("zh"), (words or {}).get("en"))
    return text(str(zh or en), str(en or zh)) if zh or en else None


def _origin(document: Mapping[str, Any]) -> str:
    region = (document.get("region") or "").strip()
    return document.get("origin") or (
        "domestic" if _CHINA.fullmatch(region) else "foreign" if _ABROAD.fullmatch(region) else UNSTATED
    )


def read_dataset(
    edition: Edition, name: str, document: Mapping[str, Any], kept: Kept, path: str, faults: Faults
) -> Activity | None:
    """None if `per` is at fault. Other faults are recorded, and the rest is still read."""
    per = None
    if is_absent(document.get("per")):
        faults.required(f"{path}/per")
    else:
        with faults.at(f"{path}/per"):
            read = read_rough(document["per"])
            positive(read.number)
            per = read
    size = per.number if per else 1.0
    flows: dict[str, float] = {}
    inputs: dict[str, Rough] = {}
    strangers, density = [], None
    for flow, raw in (document.get("flows") or {}).items():
        try:
            if not is_absent(raw):
                mass = mass_of(edition, flow, read_rough(raw, signed=True))
                flows[mass.flow] = flows.get(mass.flow, 0.0) + mass.kilograms / size
                density = min(density or mass.density, mass.density) if mass.density else density
                if not mass.known:
                    strangers.append(mass.flow)
        except BadValue as error:
            faults.record(error, pointer(path, "flows", flow))
    for other, raw in (document.get("inputs") or {}).items():
        try:
            if not is_absent(raw):
                number, unit = read_rough(raw)
                inputs[other] = Rough(number / size, unit)
        except BadValue as error:
            faults.record(error, pointer(path, "inputs", other))
    if not (flows or inputs or faults.within(path)):
        faults.required(
            f"{path}/flows",
            '数据集至少要有一项 flows 或 inputs；确为零时请写明，如 "CO2": "0 kg"。',
            'A data set needs a flow or an input. If it is truly zero, say so, as in "CO2": "0 kg".',
        )
    return (
        Activity(
            name,
            document,
            kept,
            path,
            per.unit,
            _origin(document),
            document.get("year"),
            flows,
            inputs,
            strangers,
            density,
        )
        if per
        else None
    )
