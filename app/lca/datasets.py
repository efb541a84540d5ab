"""A data set read into numbers: what one unit of something takes from nature, gives to it, and draws from other sets."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any, Literal, NamedTuple

from app.editions.edition import Edition
from app.editions.vocabulary import Meaning, stranger
from app.errors import BadValue, Faults, pointer
from app.language.bilingual import Text, both_languages, text
from app.lca.flows import mass_of
from app.lca.shortfall import is_site_only, shortfalls
from app.lca.spread import Spread, read_spread
from app.quantities.amounts import Rough, is_absent, read_required, read_rough, read_strength
from app.quantities.exact import Fraction
from app.quantities.units import Unit
from app.schemas.inventory import Completeness

Kept = Literal["request", "stored", "bundled"]
UNSTATED = "unstated"
ORIGINS = ("site", "supplier", "domestic", "foreign", UNSTATED)
SCREENING = "*"
_CHINA = re.compile(r"(?:.*-)?CN(?:-.*)?|CHN|PRC|(?i:china)|中国.*")
_ABROAD = re.compile(r"[A-Z]{2}|GLO|RER|RoW")


class Need(NamedTuple):
    """An input that no data set supplies."""

    flow: str
    name: Any
    amount: Rough | None


@dataclass(slots=True)
class Activity:
    """Amounts are per one `unit` of the data set's product. A bundled one is shared between requests."""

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
    inputs: list[tuple[str, Rough]]
    unlinked: list[Need]
    spread: Spread | None
    strangers: list[str]
    """Its unknown flows."""
    assumed_density: Fraction | None
    strength: float | None
    """What it says that it is for, as a fraction."""
    screening: bool
    name: Text
    site_only: bool

    @property
    def basis(self) -> str:
        """Its origin, marked if it is screening data."""
        return self.origin + SCREENING if self.screening else self.origin

    def meaning(self, edition: Edition) -> Meaning | None:
        """What it supplies, if it says so or its id or name does."""
        names = (self.document.get("substance") or "", self.id, self.name["zh"], self.name["en"])
        return next((each for each in map(edition.vocabulary.read, names) if each.substance.known), None)

    def density(self, edition: Edition) -> Fraction | None:
        made = self.meaning(edition)
        return made.substance.density if made else None


def completeness_of(document: Mapping[str, Any]) -> Completeness:
    """Of the data set alone, its suppliers taken to be complete."""
    found = shortfalls({"": document}).get("")
    return found.kind if found else "complete"


def _origin_by_region(region: str) -> str:
    if _CHINA.fullmatch(region):
        return "domestic"
    return "foreign" if _ABROAD.fullmatch(region) else UNSTATED


def read_dataset(
    edition: Edition, name: str, document: Mapping[str, Any], kept: Kept, path: str, faults: Faults
) -> Activity | None:
    """None if `per` is at fault. Other faults are recorded, and the rest is still read."""
    per = read_required(document.get("per"), path, "per", faults, above_zero=True)
    size = per.number if per else 1.0
    flows, strangers, density = _flows(edition, document, size, path, faults)
    inputs: list[tuple[str, Rough]] = []
    for other, raw in (document.get("inputs") or {}).items():
        try:
            if type(raw) is str or not is_absent(raw):
                inputs.append((other, read_rough(raw, size)))
        except BadValue as error:
            faults.record(error, pointer(path, "inputs", other))
    unlinked = _needs(document["needs"], size, inputs, path, faults) if document.get("needs") else []
    spread = strength = None
    if "uncertainty" in document:
        with faults.at(f"{path}/uncertainty"):
            spread = read_spread(document["uncertainty"])
    if "content" in document and not is_absent(document["content"]):
        with faults.at(f"{path}/content"):
            strength = _strength(document["content"])
    if not (document.get("flows") is not None or inputs or unlinked or faults.within(path)):
        faults.required(
            f"{path}/flows",
            '数据集至少要有一项 flows 或 inputs；确为零时请写明，如 "CO2": "0 kg"。',
            'A data set needs a flow or an input. If it is truly zero, say so, as in "CO2": "0 kg".',
        )
    if per is None:
        return None
    return Activity(
        name,
        document,
        kept,
        path,
        per.unit,
        document.get("origin") or _origin_by_region((document.get("region") or "").strip()),
        document.get("year"),
        flows,
        inputs,
        unlinked,
        spread,
        strangers,
        density,
        strength,
        bool(document.get("screening")),
        both_languages(document.get("name")) or text(name, name),
        is_site_only(document),
    )


def _flows(
    edition: Edition, document: Mapping[str, Any], size: float, path: str, faults: Faults
) -> tuple[dict[str, float], list[str], Fraction | None]:
    """kg by flow, the unknown flows, and the least density that converted a volume."""
    flows: dict[str, float] = {}
    strangers, least = [], None
    # An import has matched its flows already, and what it left unmatched is not to be guessed at.
    read = partial(_exactly, edition) if "imported" in document else edition.vocabulary.read
    for name, raw in (document.get("flows") or {}).items():
        if type(raw) is not str and is_absent(raw):
            continue
        try:
            flow, kilograms, known, density = mass_of(read(name), read_rough(raw, size, signed=True))
        except BadValue as error:
            faults.record(error, pointer(path, "flows", name))
            continue
        flows[flow] = flows.get(flow, 0.0) + kilograms
        if density:
            least = min(least or density, density)
        if not known:
            strangers.append(flow)
    return flows, strangers, least


@lru_cache(maxsize=4096)
def _exactly(edition: Edition, name: str) -> Meaning:
    substance = edition.vocabulary.exactly(name) or stranger(name)
    return Meaning(substance, substance.factor)


def _strength(raw: object) -> float:
    if (strength := read_strength(raw)) is None:
        raise BadValue(
            "ambiguous_concentration",
            '含量应大于 0，并写明 %，如 "32%"。',
            'A content is above zero and has its % sign, as in "32%".',
        )
    return strength


def _needs(needs: Sequence[Any], size: float, inputs: list[tuple[str, Rough]], path: str, faults: Faults) -> list[Need]:
    """Adds the linked ones to `inputs`, and gives the rest."""
    unlinked = []
    for index, need in enumerate(needs):
        if need is None:
            continue
        try:
            amount = None if is_absent(need.get("amount")) else read_rough(need["amount"], size)
        except BadValue as error:
            faults.record(error, f"{path}/needs/{index}/amount")
            continue
        if not need.get("dataset"):
            unlinked.append(Need(need.get("flow", ""), need.get("name"), amount))
        elif amount:
            inputs.append((need["dataset"], amount))
        else:
            faults.required(
                f"{path}/needs/{index}/amount",
                "要链接此项，须先写明其数量和单位。",
                "To be linked, it needs an amount with its unit.",
            )
    return unlinked
