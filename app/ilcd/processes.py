"""One ILCD process as a data set, with a word on everything that had to be assumed or left out."""

import math
import re
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element

from app import limits
from app.errors import BadValue
from app.ilcd.exchanges import Exchange, Variables, allocations, share_of, sources
from app.ilcd.flows import Flows
from app.ilcd.matching import Match, all_dust, dust_fraction, fuel_in_megajoules, heating_value
from app.ilcd.notices import Note
from app.ilcd.package import UUID, full_name, in_both_languages, referenced, words
from app.language.bilingual import Text, joined, text
from app.quantities.units import KG, Unit, find_unit

_ASSUMED = {
    "alternatives": text(
        "同一排放按不同治理技术重复列出，未相加，取最大值",
        "listed again for alternative treatments, so the largest is taken and not the sum",
    ),
    "summed": text("出现多次，已相加", "listed more than once, and added up"),
    "no_file": text("缺少流文件，按名称识别，单位按 kg 计", "no flow file, so known by name and taken to be in kg"),
    "retyped": text(
        "被标为废物或产品，按其描述计为排放",
        "typed as waste or a product, but counted as the emission that the process calls it",
    ),
    "fossil": text("未注明来源，按化石源计", "not said to be fossil or biogenic, and taken as fossil"),
    "misplaced": text(
        "方向或环境介质与本系统的同名因子不符，不计入影响",
        "of another direction or compartment than our flow of that name, so it counts towards no impact",
    ),
    "by_product": text(
        "其他产出，未参与分配，负荷全部归参考产品",
        "other outputs, which take no share: the reference product bears everything",
    ),
    "unreadable": text("数量、方向或单位无法使用，未计入", "amount, direction or unit cannot be used, so left out"),
    "reference": text(
        "参考流是基本流而非产品，名称可能有误；按过程名称理解，名称不符时不供其他数据集链接",
        "the reference flow is elementary, not a product, and may be misnamed; the process's name is trusted, and nothing is linked to it against that name",
    ),
    "commented": text("按该行备注所写的污染物计", "counted as the pollutant that the row's comment names"),
    "heating_value": text(
        "以能量给出而未注明热值，按该燃料的常用热值折算为质量",
        "given as energy with no heating value, and turned into mass by the fuel's usual one",
    ),
    "dust": text("粒径范围相互包含，未重复计入", "sizes that lie within each other, and are counted once"),
    "allocated": text("按文件中的分配比例计入", "shared with other products as the file allocates"),
    "emission_input": text(
        "排放流被用作输入，按外购产品处理，可以链接",
        "an emission flow used as an input, so taken as a purchase that can be linked",
    ),
    "uncertainty": text("文件中逐项的不确定度未导入", "the file's uncertainty for single exchanges is not imported"),
}
_LEFT_OUT = ("by_product", "unreadable")
# As a product output, these are taken for mistyped emissions. Chlorine, benzene or zinc is more likely sold.
_POLLUTANTS = (
    *("CO2", "CO2_biogenic", "CO2e", "CH4", "N2O", "CO", "SO2", "NOx", "particulates", "VOC", "NMHC", "wastewater"),
    *("COD", "BOD", "suspended_solids", "total_nitrogen", "ammonia_nitrogen", "total_phosphorus", "nitrate"),
)
_MEGAJOULES = {"energy": 1e-3, "coal": 29.3076}
"""In a kJ and in a kgce."""
_SITE_ONLY = text(
    "没有外购投入或能源，只含现场数据，不是从摇篮到大门的数据",
    "it has no purchased inputs or energy, and holds site data only, so it is not cradle-to-gate",
)


class Unusable(BadValue):
    """A process that cannot be a data set. Those of one `kind` share a notice."""

    def __init__(self, kind: str, zh: str, en: str) -> None:
        super().__init__("bad_file", zh, en)
        self.kind = kind


def _quantity(amount: float, unit: Unit) -> str:
    return f"{amount if abs(amount) > 1e-39 else 0.0!r} {unit.symbol}"


def _id(exchange: Element) -> str:
    return exchange.get("dataSetInternalID", "").strip()


def _results_only() -> Unusable:
    return Unusable(
        "results",
        "它是环境产品声明（EPD）或只含影响评价结果，没有清单。请把其 A1–A3 阶段的全球变暖结果作为碳足迹录入。",
        "It is an environmental product declaration (EPD), or holds impact results only, and has no inventory. Enter its global warming result for A1–A3 as a carbon footprint.",
    )


class Process:
    """Raises `Unusable` if it cannot be a data set at all."""

    def __init__(self, root: Element, flows: Flows) -> None:
        self._flows, self._matcher, self._variables = flows, flows.matcher, Variables(root)
        self._assumed: dict[str, dict[str, Text]] = {}
        about = root.find("processInformation/dataSetInformation")
        self.id = words(about, "UUID").lower()
        if root.tag != "processDataSet" or not UUID.fullmatch(self.id):
            raise Unusable("other", "不是带 UUID 的 ILCD 过程数据集。", "It is not an ILCD process with a UUID.")
        kind = words(root, "modellingAndValidation/LCIMethodAndAllocation/typeOfDataSet").lower()
        declared = kind == "epd" or root.find("LCIAResults/LCIAResult") is not None
        if root.find(".//amount") is not None and (
            declared or root.find("exchanges/exchange/other/amount") is not None
        ):
            raise _results_only()
        name = full_name(about)
        self.version = words(root, ".//dataSetVersion")[:50]
        self.document: dict[str, Any] = {"id": self.id, "name": name if name["en"] else text(self.id, self.id)}
        self.document |= _provenance(root) | ({"version": self.version} if self.version else {})
        if kind in ("lci result", "partly terminated system", "epd"):
            self.document |= {"boundary": "cradle_to_gate", "aggregated": True}
        try:
            self._exchanges(self._rows(root))
        except Unusable as error:
            raise _results_only() if kind == "epd" or (declared and error.kind == "empty") else error from None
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
            raise Unusable("reference", "没有数量为正的参考流。", "It has no reference flow with a positive amount.")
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
            raise Unusable(
                "unit",
                f"无法确定参考流 {main.name['zh']} 的单位：缺少其流、流属性或单位组文件，或不支持该单位。",
                f"The unit of its reference flow, {main.name['en']}, is unknown: its flow, property or unit group file is absent, or the unit is not supported.",
            )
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
            raise Unusable(
                "empty",
                "除参考流外没有可用的输入或排放。",
                "It has no usable input or emission besides its reference flow.",
            )
        if max(len(masses), len(needs)) > limits.EXCHANGES:
            raise Unusable(
                "size",
                f"输入或排放超过 {limits.EXCHANGES} 项。",
                f"It has more than {limits.EXCHANGES} inputs or flows.",
            )
        self.document |= {"flows": {flow: _quantity(mass, KG) for flow, mass in masses.items()}, "needs": needs}
        # Nor do minerals with no energy to work them: such a process is a bill of materials.
        fuelled = any(flow in masses for flow in ("coal", "crude_oil", "natural_gas", "CO2", "CO2_biogenic", "CO2e"))
        if not ((takes and fuelled) or any(not need.get("waste") for need in needs)):
            self.document.setdefault("boundary", "gate_to_gate")
        if left := [name for what in _LEFT_OUT for name in self._assumed.get(what, {}).values()][:10]:
            self.document["excludes"] = text(f"未计入：{joined(left)['zh']}。", f"Left out: {joined(left)['en']}.")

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
            yield Note("import_assumed", _ASSUMED[what], list(names.values()))
        if self.document.get("boundary") == "gate_to_gate":
            yield Note("gate_to_gate", _SITE_ONLY, [])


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


def _provenance(root: Element) -> dict[str, Any]:
    owner = in_both_languages(root, ".//referenceToOwnershipOfDataSet/shortDescription")
    makers = in_both_languages(root, ".//referenceToPersonOrEntityGeneratingTheDataSet/shortDescription")
    cited = in_both_languages(
        root, ".//dataSourcesTreatmentAndRepresentativeness/referenceToDataSource/shortDescription"
    )
    year, place = (
        words(root, "processInformation/time/referenceYear"),
        root.find("processInformation/geography/locationOfOperationSupplyOrProduction"),
    )
    found = {
        "source": "; ".join(dict.fromkeys(filter(None, (cited["zh"], makers["zh"], owner["zh"], owner["en"]))))
        or "ILCD",
        "year": int(year) if re.fullmatch(r"(19|20|21)[0-9]{2}", year) else None,
        "region": None if place is None else place.get("location", "")[: limits.NAME_LENGTH],
        "licence": "; ".join(
            filter(
                None,
                (
                    words(root, ".//licenseType")[: limits.NAME_LENGTH],
                    in_both_languages(root, ".//accessRestrictions")["en"],
                ),
            )
        ),
    }
    return {field: value for field, value in found.items() if value}
