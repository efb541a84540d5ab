"""One ILCD process as a data set, with a word on everything that had to be assumed or left out."""

import math
import re
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element

from app import limits
from app.ilcd import process_messages as messages
from app.ilcd.exchanges import Exchange, Variables, allocations, share_of, sources
from app.ilcd.flows import Flows
from app.ilcd.matching import Match, all_dust, dust_fraction, fuel_in_megajoules, heating_value
from app.ilcd.notices import Note
from app.ilcd.package import UUID, full_name, in_both_languages, referenced, words
from app.ilcd.process_messages import Unusable
from app.ilcd.provenance import provenance
from app.language.bilingual import Text, text
from app.quantities.units import KG, Unit, find_unit

_LEFT_OUT = ("by_product", "unreadable")
# As a product output, these are taken for mistyped emissions. Chlorine, benzene or zinc is more likely sold.
_POLLUTANTS = (
    *("CO2", "CO2_biogenic", "CO2e", "CH4", "N2O", "CO", "SO2", "NOx", "particulates", "VOC", "NMHC", "wastewater"),
    *("COD", "BOD", "suspended_solids", "total_nitrogen", "ammonia_nitrogen", "total_phosphorus", "nitrate"),
)
_MEGAJOULES = {"energy": 1e-3, "coal": 29.3076}
"""In a kJ and in a kgce."""


def _quantity(amount: float, unit: Unit) -> str:
    return f"{amount if abs(amount) > 1e-39 else 0.0!r} {unit.symbol}"


def _id(exchange: Element) -> str:
    return exchange.get("dataSetInternalID", "").strip()


class Process:
    """Raises `Unusable` if it cannot be a data set at all."""

    def __init__(self, root: Element, flows: Flows) -> None:
        self._flows, self._matcher, self._variables = flows, flows.matcher, Variables(root)
        self._assumed: dict[str, dict[str, Text]] = {}
        about = root.find("processInformation/dataSetInformation")
        self.id = words(about, "UUID").lower()
        if root.tag != "processDataSet" or not UUID.fullmatch(self.id):
            raise messages.no_process()
        kind = words(root, "modellingAndValidation/LCIMethodAndAllocation/typeOfDataSet").lower()
        declared = kind == "epd" or root.find("LCIAResults/LCIAResult") is not None
        if root.find(".//amount") is not None and (
            declared or root.find("exchanges/exchange/other/amount") is not None
        ):
            raise messages.results_only()
        name = full_name(about)
        self.version = words(root, ".//dataSetVersion")[:50]
        self.document: dict[str, Any] = {"id": self.id, "name": name if name["en"] else text(self.id, self.id)}
        self.document |= provenance(root) | ({"version": self.version} if self.version else {})
        if kind in ("lci result", "partly terminated system", "epd"):
            self.document |= {"boundary": "cradle_to_gate", "aggregated": True}
        try:
            self._exchanges(self._rows(root))
        except Unusable as error:
            raise messages.results_only() if kind == "epd" or (declared and error.kind == "empty") else error from None
        if notes := [{"code": note.code, "message": note.message} for note in self.notes()]:
            self.document["notes"] = notes

    def _assume(self, what: str, name: Text) -> None:
        self._assumed.setdefault(what, {})[name["en"]] = name

    def _read(self, element: Element) -> Exchange | None:
        """An input whose amount cannot be read has NaN, so that it is still seen to be missing."""
        reference = element.find("referenceToFlowDataSet")
        called = in_both_languages(reference, "shortDescription")
        called = called if called["en"] else text("?", "?")
        amount, direction = self._variables.amount(element), words(element, "exchangeDirection").lower()
        if amount is None or direction not in ("input", "output"):
            self._assume("unreadable", called)
            if direction != "input":
                return None
        if words(element, "uncertaintyDistributionType") not in ("", "undefined"):
            self._assume("uncertainty", called)
        flow = referenced(reference)
        return Exchange(
            flow if UUID.fullmatch(flow) else re.sub(r"\W", "-", called["en"])[:60],
            self._flows.file(reference),
            called,
            direction == "input",
            math.nan if amount is None else amount,
            in_both_languages(element, "generalComment"),
            (words(element, "location") or element.get("location", "").strip())[: limits.NAME_LENGTH],
        )

    def _rows(self, root: Element) -> list[Exchange]:
        """The reference product's share of every exchange that is not itself a product of the process."""
        rows = [(each, row) for each in root.iterfind("exchanges/exchange") if (row := self._read(each))]
        named = root.iterfind("processInformation/quantitativeReference/referenceToReferenceFlow")
        wanted = {(each.text or "").strip(): place for place, each in enumerate(named)}
        references = [(each, row) for each, row in rows if _id(each) in wanted and row.amount > 0]
        if not references:
            raise messages.no_reference()
        element, main = min(
            references, key=lambda each: (not (each[1].file and each[1].file.unit), each[1].taken, wanted[_id(each[0])])
        )
        self._reference(main)
        products = {product for each, _ in rows for product in allocations(each)}.union(wanted)
        # Some programs give each product its share once, on its own row.
        general = {_id(each): own[_id(each)] for each, _ in rows if _id(each) in (own := allocations(each))}
        found, others, allocated = [], [], False
        for each, row in rows:
            if each is element or (_id(each) in wanted and (row.flow, row.taken) == (main.flow, main.taken)):
                continue
            if _id(each) in products and not row.taken:
                others.append(row.name)
                continue
            share = share_of(_id(element), allocations(each) or general)
            if share != 1:
                allocated = True
                self._assume("allocated", text(f"{row.name['zh']} {share:.1%}", f"{row.name['en']} {share:.1%}"))
            found.append(row._replace(amount=row.amount * share))
        for name in () if allocated else others:
            self._assume("by_product", name)
        return found

    def _reference(self, main: Exchange) -> None:
        if main.file is None or main.file.unit is None:
            raise messages.no_unit(main.name)
        self.document["per"] = _quantity(main.amount, main.file.unit)
        if main.file.kind == "elementary":
            self._assume("reference", main.name)
        else:
            self.document["product"] = main.name
        if main.file.kind != "elementary" or not (main.taken or main.file.compartment == "resource"):
            self.document["treats" if main.taken else "makes"] = main.flow

    def _merged(self, rows: list[Exchange]) -> Iterator[tuple[Exchange, Match | None]]:
        groups: dict[object, tuple[Match | None, list[Exchange]]] = {}
        for row in rows:
            ours = self._ours(row)
            key = row.flow, row.taken, row.region, ours and (ours.flow.id, ours.factor)
            groups.setdefault(key, (ours, []))[1].append(row)
        for ours, repeats in groups.values():
            first, count = repeats[0], len(repeats)
            amounts = [each.amount for each in repeats] if first.taken or count == 1 else sources(repeats)
            for what in ["alternatives"] * (len(amounts) < count) + ["summed"] * (len(amounts) > 1):
                self._assume(what, text(f"{first.name['zh']} ×{count}", f"{first.name['en']} ×{count}"))
            yield first._replace(amount=sum(amounts)), ours

    def _ours(self, row: Exchange) -> Match | None:
        file, match = row.file, self._matcher.match
        if row.taken:
            if file is None:
                return match(row.called, "resource", row.flow) if fuel_in_megajoules(row.flow) else None
            found = match(file.name, "resource", row.flow, file.cas) if file.kind == "elementary" else None
            return found if found and (file.compartment in ("resource", "") or found.flow.id == "water") else None
        place = file.compartment if file and file.kind == "elementary" else ""
        if place == "resource":
            return None
        said = self._matcher.commented(row.comment, place)
        if file and file.kind == "elementary":
            found = match(file.name, place, row.flow, file.cas)
        else:
            # The number of a product is often that of its main part: natural gas has methane's.
            found = match(row.called, "", row.flow) or match(row.name, "")
            if found and file and file.kind == "product" and found.flow.id not in _POLLUTANTS:
                found = None
            if said and said.flow.id not in (*_POLLUTANTS, "petroleum_oils"):
                said = None
        # A comment on CO₂ names what was burned; one on NO or PM10 names the family.
        if said is None or (
            found and (found.flow.id.startswith("CO2") or (found.flow.id == said.flow.id and place != "water"))
        ):
            return found
        if found is None or found.flow.id != said.flow.id:
            self._assume(
                "commented",
                text(f"{row.name['zh']} → {said.flow.name['zh']}", f"{row.name['en']} → {said.flow.name['en']}"),
            )
        return said

    def _exchanges(self, rows: list[Exchange]) -> None:
        masses: dict[str, float] = {}
        dust: dict[str, float] = {}
        needs, takes = [], False
        for row, ours in self._merged(rows):
            found = self._as_flow(row, ours)
            if found:
                flow, mass = found
                # Water drawn on site says nothing of what lies upstream.
                takes |= row.taken and flow != "water"
                if flow == "particulates":
                    size = dust_fraction(row.name["en"])
                    dust[size] = dust.get(size, 0.0) + mass
                elif flow in masses:
                    self._assume("summed", row.name)
                masses[flow] = masses.get(flow, 0.0) + mass
            elif need := self._as_need(row):
                needs.append(need)
        if dust and not math.isclose(all_dust(dust), masses["particulates"]):
            masses["particulates"] = all_dust(dust)
            self._assume("dust", text("颗粒物", "particulates"))
        if not (masses or needs):
            raise messages.empty()
        if max(len(masses), len(needs)) > limits.EXCHANGES:
            raise messages.too_large()
        self.document |= {"flows": {flow: _quantity(mass, KG) for flow, mass in masses.items()}, "needs": needs}
        # Nor do minerals with no energy to work them: such a process is a bill of materials.
        fuelled = any(flow in masses for flow in ("coal", "crude_oil", "natural_gas", "CO2", "CO2_biogenic", "CO2e"))
        if not ((takes and fuelled) or any(not need.get("waste") for need in needs)):
            self.document.setdefault("boundary", "gate_to_gate")
        if left := [name for what in _LEFT_OUT for name in self._assumed.get(what, {}).values()][:10]:
            self.document["excludes"] = messages.left_out(left)

    def _as_need(self, row: Exchange) -> dict[str, Any] | None:
        presumed = "product" if row.taken else "elementary"
        kind = row.file.kind if row.file else presumed
        if row.amount < 0 or (kind == "elementary" and not _is_bought(row)):
            self._assume("unreadable", row.name)
            return None
        if not (row.taken or kind == "waste"):
            self._assume("by_product", row.name)
            return None
        if kind == "elementary":
            self._assume("emission_input", row.name)
        unit = row.file.unit if row.file and row.amount < 1e35 else None
        need = {"flow": row.flow, "name": row.name, "amount": _quantity(row.amount, unit) if unit else None}
        return need | ({} if row.taken else {"waste": True}) | ({"region": row.region} if row.region else {})

    def _as_flow(self, row: Exchange, ours: Match | None) -> tuple[str, float] | None:
        """The name and kg of an exchange with nature."""
        file = row.file
        if ours is None and (file is None or file.kind != "elementary" or _is_bought(row)):
            return None
        if (mass := self._mass(row, ours)) is None:
            return None
        if ours is None:
            assert file is not None
            if self._matcher.candidates(file.name, row.flow, file.cas):
                self._assume("misplaced", file.name)
            released = "output" if file.compartment in ("", "resource") else f"to {file.compartment}"
            return f"{row.name['en']} [{'input' if row.taken else released}]", mass
        if file is None or file.kind != "elementary":
            self._assume("retyped" if file else "no_file", row.called)
        elif ours.flow.id == "CO2" and not re.search("fossil|化石", file.name["en"] + file.name["zh"]):
            self._assume("fossil", file.name)
        return ours.flow.id, mass * ours.factor

    def _mass(self, row: Exchange, ours: Match | None) -> float | None:
        density = float(ours.flow.density or 0) if ours else 0.0
        unit = row.file.unit if row.file else _presumed_unit(row, density)
        factor, labels = None, f"{row.name['en']} {row.called['en']} {row.name['zh']}"
        if unit and unit.kind == "mass":
            factor = unit.scale
        elif row.file and row.file.kilograms:
            factor = row.file.kilograms
        elif unit and unit.kind == "volume":
            factor = unit.scale * density
        elif unit and unit.kind in _MEGAJOULES and ours and (heat := heating_value(ours, row.flow, labels)):
            factor = unit.scale * _MEGAJOULES[unit.kind] / heat[0]
            if not heat[1]:
                self._assume("heating_value", row.name)
        return row.amount * factor if factor and abs(row.amount * factor) < 1e35 else None

    def notes(self) -> Iterator[Note]:
        for what, names in self._assumed.items():
            yield Note("import_assumed", messages.ASSUMED[what], list(names.values()))
        if self.document.get("boundary") == "gate_to_gate":
            yield Note("gate_to_gate", messages.SITE_ONLY, [])


def _presumed_unit(row: Exchange, density: float) -> Unit | None:
    """Of a flow with no file. One that is often given by volume has no unit to assume."""
    if row.taken:
        return find_unit("MJ")
    return None if density else KG


def _is_bought(row: Exchange) -> bool:
    """Authors who find no product flow for a chemical take its emission flow. Biogenic CO₂ is truly taken from the air."""
    if not (row.taken and row.file and row.file.compartment in ("air", "water", "soil")):
        return False
    return "carbon dioxide (biogenic)" not in row.name["en"].lower()
