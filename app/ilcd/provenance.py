"""Whose a process is, of when and where, and on what terms."""

import re
from typing import Any
from xml.etree.ElementTree import Element

from app import limits
from app.ilcd.package import in_both_languages, words

_CITED = ".//dataSourcesTreatmentAndRepresentativeness/referenceToDataSource/shortDescription"


def provenance(root: Element) -> dict[str, Any]:
    """The fields of a data set that it has."""
    owner = in_both_languages(root, ".//referenceToOwnershipOfDataSet/shortDescription")
    makers = in_both_languages(root, ".//referenceToPersonOrEntityGeneratingTheDataSet/shortDescription")
    sources = in_both_languages(root, _CITED)["zh"], makers["zh"], owner["zh"], owner["en"]
    terms = words(root, ".//licenseType")[: limits.NAME_LENGTH], in_both_languages(root, ".//accessRestrictions")["en"]
    year = words(root, "processInformation/time/referenceYear")
    place = root.find("processInformation/geography/locationOfOperationSupplyOrProduction")
    found = {
        "source": "; ".join(dict.fromkeys(filter(None, sources))) or "ILCD",
        "year": int(year) if re.fullmatch(r"(19|20|21)[0-9]{2}", year) else None,
        "region": None if place is None else place.get("location", "")[: limits.NAME_LENGTH],
        "licence": "; ".join(filter(None, terms)),
    }
    return {field: value for field, value in found.items() if value}
