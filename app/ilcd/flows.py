"""An ILCD flow: its name, kind, compartment and unit."""

import re
from typing import Literal, NamedTuple, get_args
from xml.etree.ElementTree import Element

from app.editions.reference import Reference
from app.errors import BadValue
from app.ilcd.matching import Matcher
from app.ilcd.package import Package, full_name, referenced, words
from app.language.bilingual import Text
from app.quantities.units import Unit, find_unit

Kind = Literal["elementary", "waste", "product"]
_KINDS: tuple[Kind, ...] = get_args(Kind)


class FlowFile(NamedTuple):
    name: Text
    kind: Kind
    cas: str
    compartment: str
    """`resource`, `air`, `water`, `soil`, or empty."""
    unit: Unit | None
    """Of its exchanges; None if it is not in the package, or is none that we know."""
    kilograms: float | None
    """Per `unit`, where the file gives a mass as well."""


def as_number(written: str) -> float | None:
    """None unless it is a plain number within the range of quantities."""
    if len(written) > 100 or not re.fullmatch(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?", written):
        return None
    value = float(written)
    if abs(value) > 1e30:
        return None
    return value if abs(value) > 1e-39 else 0.0


class Flows:
    def __init__(self, package: Package, reference: Reference) -> None:
        self._package, self.matcher = package, Matcher(reference)
        self._files: dict[str, FlowFile | None] = {}
        self._units: dict[str, Unit | None] = {}
        self._groups: dict[str, Unit | None] = {}

    def file(self, reference: Element | None) -> FlowFile | None:
        name = referenced(reference)
        if name not in self._files:
            root = self._package.find("flows", reference)
            self._files[name] = None if root is None else self._read(root)
        return self._files[name]

    def _read(self, root: Element) -> FlowFile:
        about = root.find("flowInformation/dataSetInformation")
        kind = words(root, "modellingAndValidation/LCIMethod/typeOfDataSet").lower()
        # The last level of "Emissions to water / Emissions to sea water" adds nothing, and "Resources from water" is no water emission.
        categories = " ".join(
            each.text or ""
            for each in root.findall(".//elementaryFlowCategorization/category")
            or (root.findall(".//classification/class") if "elementary" in kind else ())
        ).lower()
        compartment = next((each for each in ("resource", "air", "water", "soil") if each in categories), "")
        main = words(root, "flowInformation/quantitativeReference/referenceToReferenceFlowProperty")
        properties = [
            (
                each.get("dataSetInternalID"),
                self._unit(each.find("referenceToFlowPropertyDataSet")),
                as_number(words(each, "meanValue")),
            )
            for each in root.iterfind("flowProperties/flowProperty")
        ]
        _, unit, size = next(
            (each for each in properties if each[0] == main),
            properties[0] if len(properties) == 1 else (None, None, None),
        )
        mass = next(
            (value * other.scale for _, other, value in properties if other and other.kind == "mass" and value), None
        )
        return FlowFile(
            full_name(about),
            next((each for each in _KINDS if each in kind), "product"),
            words(about, "CASNumber").lstrip("0"),
            compartment,
            unit,
            mass / size if mass and size and min(mass, size) > 0 else None,
        )

    def _unit(self, reference: Element | None) -> Unit | None:
        name = referenced(reference)
        if name not in self._units:
            quantity = self._package.find("flowproperties", reference)
            group = None if quantity is None else quantity.find(".//referenceToReferenceUnitGroup")
            if (key := referenced(group)) not in self._groups:
                self._groups[key] = self._read_unit(group)
            self._units[name] = self._groups[key]
        return self._units[name]

    def _read_unit(self, reference: Element | None) -> Unit | None:
        group = self._package.find("unitgroups", reference)
        if group is None:
            return None
        main = words(group, ".//referenceToReferenceUnit")
        try:
            unit = next(
                (
                    find_unit(words(each, "name"))
                    for each in group.iterfind("units/unit")
                    if each.get("dataSetInternalID") == main
                ),
                None,
            )
        except BadValue:
            return None
        return unit if unit and unit.kind not in ("number", "ratio") else None
