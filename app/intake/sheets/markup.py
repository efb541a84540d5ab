"""XML read by local names, so that every namespace of a format is read alike."""

import io
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from app.intake.sheets.grid import Budget


def elements(source: bytes | str, budget: Budget) -> Iterator[Element]:
    """Each as it ends, so the root comes last."""
    budget.spend(len(source) // 400)
    stream = io.BytesIO(source.lstrip()) if isinstance(source, bytes) else io.StringIO(source.lstrip())
    for _, element in iterparse(stream):
        budget.spend(0.1)
        element.tag = element.tag.rpartition("}")[2]
        if "}" in "".join(element.attrib):
            element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
        yield element


def tree(source: bytes | str, budget: Budget) -> Element:
    return list(elements(source, budget))[-1]


def is_on(element: Element | None, attribute: str, default: bool = False) -> bool:
    value = None if element is None else element.get(attribute)
    return default if value is None else value.lower() in ("1", "true", "on")
