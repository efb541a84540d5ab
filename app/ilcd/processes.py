"""One ILCD process as a data set, with a word on everything that had to be assumed or left out."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from app import limits
from app.errors import BadValue, Remark, remark
from app.ilcd.flows import FlowFile, Flows, as_number
from app.ilcd.package import UUID, in_both_languages, referenced, words
from app.lca.datasets import both_languages
from app.quantities.units import KG, Unit
from app.text import Text, joined, text

_TREATMENT = re.compile(r"end-of-pipe|treatment techn|治理技术", re.IGNORECASE)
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
        "参考流是基本流而非产品，名称可能有误；按过程名称理解，不供其他数据集链接",
        "the reference flow is elementary, not a product, and may be misnamed; the process's name is trusted, and nothing is linked to it",
    ),
    "uncertainty": text("文件中逐项的不确定度未导入", "the file's uncertainty for single exchanges is not imported"),
}
_LEFT_OUT = ("by_product", "unreadable")


class Exchange(NamedTuple):
    flow: str
    """Its UUID."""
    file: FlowFile | None
    called: Text
    """What the process calls it."""
    taken: bool
    """An input, not an output."""
    amount: float
    alternative: bool = False

    @property
    def name(self) -> Text:
        return self.file.name if self.file and self.file.name["en"] else self.called


def _quantity(amount: float, unit: Unit) -> str:
    return f"{amount if abs(amount) > 1e-39 else 0.0!r} {unit.symbol}"


class Process:
    """Raises `BadValue` if it cannot be a data set at all."""

    def __init__(self, root: Element, flows: Flows) -> None:
        self._flows = flows
        self._assumed: dict[str, list[Text]] = {}
        about = root.find("processInformation/dataSetInformation")
        self.id = words(about, "UUID").lower()
        if root.tag != "processDataSet" or not UUID.fullmatch(self.id):
            raise BadValue("bad_file", "不是带 UUID 的 ILCD 过程数据集。", "It is not an ILCD process with a UUID.")
        name = in_both_languages(about, "name/baseName")
        self.name = name if name["en"] else text(self.id, self.id)
        self.version = words(root, ".//dataSetVersion")
        wanted = words(root, "processInformation/quantitativeReference/referenceToReferenceFlow")
        elements = root.findall("exchanges/exchange")
        main = next((each for each in elements if each.get("dataSetInternalID", "").strip() == wanted), None)
        self.document: dict[str, Any] = {"id": self.id, "name": self.name, **self._reference(main), **_provenance(root)}
        self._exchanges([each for each in elements if each is not main])

    def _assume(self, what: str, name: Text) -> None:
        if name not in (names := self._assumed.setdefault(what, [])) and len(names) < 50:
            names.append(name)

    def _read(self, element: Element) -> Exchange | None:
        reference = element.find("referenceToFlowDataSet")
        called = in_both_languages(reference, "shortDescription")
        called = called if called["en"] else text("?", "?")
        amount, direction = (
            as_number(words(element, "resultingAmount") or words(element, "meanAmount")),
            words(element, "exchangeDirection").lower(),
        )
        if amount is None or direction not in ("input", "output"):
            self._assume("unreadable", called)
            return None
        if words(element, "uncertaintyDistributionType") not in ("", "undefined"):
            self._assume("uncertainty", called)
        alternative = any(_TREATMENT.search(each.text or "") for each in element.iterfind("generalComment"))
        flow = referenced(reference)
        return Exchange(
            flow if UUID.fullmatch(flow) else re.sub(r"\W", "-", called["en"])[:60],
            self._flows.file(reference),
            called,
            direction == "input",
            amount,
            alternative,
        )

    def _reference(self, element: Element | None) -> dict[str, Any]:
        main = None if element is None else self._read(element)
        if main is None or main.amount <= 0:
            raise BadValue("bad_file", "没有数量为正的参考流。", "It has no reference flow with a positive amount.")
        if main.file is None or main.file.unit is None:
            raise BadValue(
                "bad_file",
                f"无法确定参考流 {main.name['zh']} 的单位：缺少其流、流属性或单位组文件，或不支持该单位。",
                f"The unit of its reference flow, {main.name['en']}, is unknown: its flow, property or unit group file is absent, or the unit is not supported.",
            )
        if main.file.kind == "elementary":
            self._assume("reference", main.name)
        product = {} if main.file.kind == "elementary" else {"treats" if main.taken else "makes": main.flow}
        return {"per": _quantity(main.amount, main.file.unit), **product}

    def _merged(self, elements: list[Element]) -> Iterator[Exchange]:
        groups: dict[tuple[str, bool], list[Exchange]] = {}
        for exchange in filter(None, map(self._read, elements)):
            groups.setdefault((exchange.flow, exchange.taken), []).append(exchange)
        for first, *repeats in groups.values():
            amounts = [each.amount for each in (first, *repeats)]
            alternatives = not first.taken and (
                len(set(amounts)) == 1 or any(each.alternative for each in (first, *repeats))
            )
            if repeats:
                self._assume(
                    "alternatives" if alternatives else "summed",
                    text(f"{first.name['zh']} ×{len(amounts)}", f"{first.name['en']} ×{len(amounts)}"),
                )
            yield first._replace(amount=max(amounts) if alternatives else sum(amounts))

    def _exchanges(self, elements: list[Element]) -> None:
        masses: dict[str, float] = {}
        needs, takes = [], False
        for exchange in self._merged(elements):
            found = self._as_flow(exchange)
            # Water drawn on site says nothing of what lies upstream.
            takes |= exchange.taken and not (found and found[0] == "water")
            if found:
                if found[0] in masses:
                    self._assume("summed", exchange.name)
                masses[found[0]] = masses.get(found[0], 0.0) + found[1]
            elif exchange.amount < 0 or (exchange.file.kind == "elementary" if exchange.file else not exchange.taken):
                self._assume("unreadable", exchange.name)
            elif exchange.taken or (exchange.file and exchange.file.kind == "waste"):
                unit = exchange.file.unit if exchange.file else None
                needs.append(
                    {
                        "flow": exchange.flow,
                        "name": exchange.name,
                        "amount": _quantity(exchange.amount, unit) if unit else None,
                    }
                    | ({} if exchange.taken else {"waste": True})
                )
            else:
                self._assume("by_product", exchange.name)
        if not (masses or needs):
            raise BadValue(
                "bad_file",
                "除参考流外没有可用的输入或排放。",
                "It has no usable input or emission besides its reference flow.",
            )
        if max(len(masses), len(needs)) > limits.EXCHANGES:
            raise BadValue(
                "bad_file",
                f"输入或排放超过 {limits.EXCHANGES} 项。",
                f"It has more than {limits.EXCHANGES} inputs or flows.",
            )
        self.document |= {"flows": {flow: _quantity(mass, KG) for flow, mass in masses.items()}, "needs": needs}
        if not takes:
            self.document["boundary"] = "gate_to_gate"
        if left := [name for what in _LEFT_OUT for name in self._assumed.get(what, ())][:10]:
            self.document["excludes"] = text(f"未计入：{joined(left)['zh']}。", f"Left out: {joined(left)['en']}.")

    def _as_flow(self, exchange: Exchange) -> tuple[str, float] | None:
        """The name and kg of an exchange with nature."""
        file = exchange.file
        if file is None or file.kind != "elementary":
            ours = None if exchange.taken else self._flows.ours(exchange.called)
            # A by-product that is sold may have an emission's name; dust that is mistyped has no other reading.
            if (
                ours is None
                or ours.kind != "emission"
                or (ours.density and file is None)
                or (file and file.kind == "product" and ours.id != "particulates")
            ):
                return None
            mass = exchange.amount if file is None else _mass(exchange.amount, file, ours.density)
            if mass is not None:
                self._assume("retyped" if file else "no_file", exchange.called)
            return None if mass is None else (ours.id, mass)
        ours = self._flows.ours(file.name, file.cas)
        mass = _mass(exchange.amount, file, ours.density if ours else None)
        if mass is None:
            return None
        place = file.compartment or ("resource" if exchange.taken else "")
        fits = (
            ours
            and exchange.taken == (ours.kind == "resource") == (place == "resource")
            and (not place or ours.compartment in (None, place))
        )
        if ours and fits:
            if ours.id == "CO2" and not re.search("fossil|化石", file.name["en"] + file.name["zh"]):
                self._assume("fossil", file.name)
            return ours.id, mass
        if ours:
            self._assume("misplaced", file.name)
        return (
            f"{exchange.name['en']} [{'input' if exchange.taken else 'output' if place in ('', 'resource') else f'to {place}'}]",
            mass,
        )

    def notices(self) -> Iterator[Remark]:
        for what, names in self._assumed.items():
            listed = joined(names)
            yield about(
                self.document,
                "import_assumed",
                f"{listed['zh']}：{_ASSUMED[what]['zh']}。",
                f"{listed['en']}: {_ASSUMED[what]['en']}.",
            )
        if "boundary" in self.document:
            yield about(
                self.document,
                "gate_to_gate",
                "除取水外没有任何输入，只含现场排放，不是从摇篮到大门的数据。",
                "it has no inputs, water aside, and holds site emissions only, so it is not cradle-to-gate.",
            )


def about(document: dict[str, Any], code: str, zh: str, en: str) -> Remark:
    name = both_languages(document.get("name")) or text("", "")
    return remark(
        code,
        f"/datasets/{document['id']}",
        f"{name['zh']}（{document['id']}）：{zh}",
        f"{name['en']} ({document['id']}): {en}",
    )


def _mass(amount: float, file: FlowFile, density: str | None) -> float | None:
    if file.unit and file.unit.kind == "mass":
        factor = file.unit.scale
    else:
        factor = file.kilograms or (
            file.unit.scale * float(density) if file.unit and file.unit.kind == "volume" and density else 0
        )
    return amount * factor if factor and abs(amount * factor) < 1e35 else None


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
