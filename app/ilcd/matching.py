"""Which of our flows an ILCD flow is: by UUID, then CAS number, then name, and only where direction and compartment fit."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from app.editions.reference import Reference
from app.editions.spec import Flow
from app.editions.vocabulary import Substance
from app.language.bilingual import Text
from app.language.spelling import fold
from app.quantities.units import find_unit

# Reference flows of ILCD and TianGong, which packages often leave out, with the MJ per kg that the fuels are defined by.
_FUELS = {
    "fe0acd60-3ddc-11dd-a6f8-0050c2490048": ("crude_oil", 42.3),
    "fe0acd60-3ddc-11dd-a6f9-0050c2490048": ("coal", 11.9),
    "fe0acd60-3ddc-11dd-a6fa-0050c2490048": ("natural_gas", 44.1),
    "fe0acd60-3ddc-11dd-a6fc-0050c2490048": ("coal", 26.3),
}
_BY_UUID = {flow: name for flow, (name, _) in _FUELS.items()} | {
    "08a91e70-3ddc-11dd-923d-0050c2490048": "CO2",
    "08a91e70-3ddc-11dd-9c12-0050c2490048": "CO2",
    "08a91e70-3ddc-11dd-9c15-0050c2490048": "CO2_biogenic",
    "08a91e70-3ddc-11dd-9610-0050c2490048": "CH4",
    "fe0acd60-3ddc-11dd-a8e8-0050c2490048": "CH4",
    "08a91e70-3ddc-11dd-94c3-0050c2490048": "N2O",
    "fe0acd60-3ddc-11dd-ac48-0050c2490048": "SO2",
    "f79d0f8f-2b0e-49cb-bed0-b1ea0fbd8625": "NOx",
    "08a91e70-3ddc-11dd-9155-0050c2490048": "VOC",
    "08a91e70-3ddc-11dd-97ef-0050c2490048": "COD",
    "0dd1dfef-db07-4e19-ba7b-ee8128fc96e1": "total_nitrogen",
    "adace266-38eb-4979-877e-45a826bb798d": "ammonia_nitrogen",
    "46854df3-e13d-4a5a-9e11-6319f1f8347e": "total_phosphorus",
}
# What ILCD calls our flows, where a plant's own line of that name would mean something else. Factors are of molar masses.
_ILCD_NAMES = {
    fold(name): (flow, factor)
    for flow, factor, names in (
        ("ammonia_nitrogen", 0.7765, "14798-03-9|ammonium|ammonium ion|NH4+|铵|铵根|铵离子"),
        ("ammonia_nitrogen", 0.8224, "7664-41-7|ammonia|NH3|氨"),
        ("total_nitrogen", 1, "nitrogen|organic bound nitrogen|organic nitrogen|氮|有机氮"),
        ("total_phosphorus", 1, "7723-14-0|phosphorus|磷"),
        ("total_phosphorus", 0.3261, "phosphate anion|phosphate ion|orthophosphate"),
        ("total_phosphorus", 0.3161, "7664-38-2|phosphoric acid"),
        ("total_phosphorus", 0.4364, "1314-56-3|phosphorus pentoxide|P2O5"),
        ("VOC", 1, "volatile organic compound"),
        ("NMHC", 1, "non-methane volatile organic compounds|non-methane volatile organic compound"),
        ("NOx", 1, "nitrogen oxide|oxides of nitrogen"),
        ("SO2", 1, "sulfur oxide|sulphur oxide"),
        ("BOD", 1, "biological oxygen demand"),
        ("petroleum_oils", 1, "oils"),
        ("particulates", 1, "flue dust|smoke dust|total particulate matter|total suspended particulate"),
        ("water", 1, "freshwater|river water|lake water|ground water|surface water"),
    )
    for name in names.split("|")
}
_BIOGENIC = re.compile(r"(?<!non-)(?<!non )\bbio(?:genic|tic)|non[- ]?fossil|(?<!非)生物|非化石", re.IGNORECASE)
_HEATING_VALUE = re.compile(r"(\d{1,3}(?:\.\d{1,9})?)\s*MJ\s*(?:/|per)\s*kg", re.IGNORECASE)
_PARTS = re.compile(r"[()（）\[\];；,，]")
# A qualifier that leaves the substance what it is. "Methane, dichlorodifluoro-" and "Oil, vegetable" have none.
_HARMLESS = re.compile(
    r"(?:non)?(?:fossil|biogenic|biotic)|total|unspecified.*|average|ion|(?:un)?treated|excludingn2|inground|in(?:air|water)"
    r"|(?:emissions?)?to.*|landuse.*|landtransformation|fromsoil.*|peatoxidation|as(?:so2|no2)|[\d.]+mj(?:/|per)(?:kg|m3)"
    r"|非?(?:化石|生物)[源质]?|总量?|未指定.*|排放到.*"
)
_QUALIFIED_FREELY = ("water", "coal", "particulates", "wastewater")
_CENSUS = re.compile(r"污染物指标(.{1,40}?)[①-⑳a-c]?的末端治理技术")
_SIZE = re.compile(r"(?<![\d.])(0\.2|2[.,_]5|10)(?![\d.])")
_WHOLE_DUST = re.compile(r"total|tsp|总|^(?:particulates|particulate matter|pm|颗粒物)$", re.IGNORECASE)


class Match(NamedTuple):
    flow: Flow
    factor: float
    """kg of our flow in one kg."""
    substance: Substance
    borrowed: bool
    """Known only by what ILCD calls it."""

    def fits(self, place: str) -> bool:
        if (self.flow.kind == "resource") != (place == "resource"):
            return False
        # "Nitrogen" is a load on water only where it is said to go there.
        return self.flow.compartment in (None, place) or not (
            place or (self.borrowed and self.flow.compartment == "water")
        )


class Matcher:
    """A `place` is `resource`, `air`, `water` or `soil`; empty for an emission that does not say."""

    def __init__(self, reference: Reference) -> None:
        self._vocabulary, self._flows = reference.vocabulary, reference.flows
        self._candidates = lru_cache(maxsize=None)(lambda *labels: list(self._find(*labels)))

    def candidates(self, name: Text, uuid: str = "", cas: str = "") -> list[Match]:
        """Best first, wherever they go."""
        return self._candidates(name["en"], name["zh"], uuid, cas)

    def match(self, name: Text, place: str, uuid: str = "", cas: str = "") -> Match | None:
        return next((each for each in self.candidates(name, uuid, cas) if each.fits(place)), None)

    def commented(self, comment: Text, place: str) -> Match | None:
        """The emission that a row's comment says it is. TianGong books a pollutant under the nearest flow, and names it there."""
        census = _CENSUS.match(comment["zh"])
        said = _PARTS.split(census[1])[0] if census else comment["zh"].rstrip("。.")
        return next((each for each in self._named(said) if each.fits(place)), None) if len(said) < 50 else None

    def _find(self, en: str, zh: str, uuid: str, cas: str) -> Iterator[Match]:
        found = [each for label in (_BY_UUID.get(uuid, ""), cas, en, zh) for each in self._named(label)]
        for each in (*found, *self._qualified(en), *self._qualified(zh)):
            yield from (
                self._named("CO2_biogenic") if each.flow.id == "CO2" and _BIOGENIC.search(f"{en} {zh}") else [each]
            )

    def _named(self, label: str) -> Iterator[Match]:
        for name, factor in ((label, 1.0), _ILCD_NAMES.get(fold(label), ("", 1.0))):
            substance = self._vocabulary.exactly(name) if name else None
            if substance and (flow := self._flows.get(substance.family)):
                yield Match(flow, factor * substance.factor, substance, borrowed=name != label)

    def _qualified(self, label: str) -> Iterator[Match]:
        head, *rest = [part.strip() for part in _PARTS.split(label) if part.strip()] or [""]
        # "Oil, crude" is crude oil.
        for name, others in ((f"{rest[0]} {head}", rest[1:]), (head, rest)) if rest else ():
            for each in self._named(name):
                if each.flow.id in _QUALIFIED_FREELY or all(
                    _HARMLESS.fullmatch(fold(part)) or any(same.flow.id == each.flow.id for same in self._named(part))
                    for part in others
                ):
                    yield each


def fuel_in_megajoules(uuid: str) -> bool:
    return uuid in _FUELS


def heating_value(found: Match, uuid: str, labels: str) -> tuple[float, bool] | None:
    """MJ per kg of a fuel, and whether it is the flow's own and not the usual one of our list."""
    if (stated := _HEATING_VALUE.search(labels)) and float(stated[1]):
        return float(stated[1]), True
    if uuid in _FUELS:
        return _FUELS[uuid][1], True
    if re.search("brown|lignite|褐煤", labels, re.IGNORECASE):
        return min(value for _, value in _FUELS.values()), False
    if (fuel := found.substance.fuel) is None:
        return None
    per, density = find_unit(fuel.per), found.substance.density
    kilograms = per.scale if per.kind == "mass" else per.scale * float(density or 0)
    return (float(fuel.gigajoules) * 1000 / kilograms, False) if kilograms else None


def dust_fraction(name: str) -> str:
    """`<10`, `2.5-10`, `>10` and so on, in µm; `all` for a total, and empty for dust of no stated size."""
    sizes = [re.sub("[,_]", ".", each) for each in _SIZE.findall(name)]
    if not sizes:
        return "all" if _WHOLE_DUST.search(name) else ""
    return "-".join(sorted(sizes, key=float)) if len(set(sizes)) > 1 else (">" if ">" in name else "<") + sizes[0]


def all_dust(fractions: dict[str, float]) -> float:
    """A fraction that lies within another is not added to it."""
    rest, within = dict(fractions), 0.0
    for band, whole in (("", "<0.2"), ("0.2-2.5", "<2.5"), ("2.5-10", "<10"), (">10", "all")):
        if band:
            within += rest.pop(band, 0.0)
        within = max(within, rest.pop(whole)) if whole in rest else within
    return within + sum(rest.values())
