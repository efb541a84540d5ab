"""An invented database shaped like a real one, as data sets and as an ILCD zip."""

import random
import uuid
import zipfile
from collections.abc import Sequence
from pathlib import Path

from benchmarks.brightway import Document

FLOWS = ["CO2", "CH4", "SO2", "NOx", "particulates", "nitrate", "N2O", "COD", "NH3", "VOC", "CO", "H2S"]
_HUBS = 50
_MASS, _KILOGRAMS = str(uuid.UUID(int=1)), str(uuid.UUID(int=2))


def process_id(index: int) -> str:
    return str(uuid.UUID(int=(1 << 64) + index))


def supply_chain(size: int, seed: int = 7) -> list[Document]:
    """The first set reaches all the others.

    Each draws on up to four sets further upstream and on two of the last fifty, the hubs (think of power and freight).
    The hubs draw on sets anywhere, which closes the loops.
    """
    rng, datasets = random.Random(seed), []
    for index in range(size):
        hub = index >= size - _HUBS
        others = {*rng.choices(range(1 if hub else index + 1, size), k=2), *rng.choices(range(size - _HUBS, size), k=2)}
        others |= {child for child in (2 * index + 1, 2 * index + 2) if child < size}
        datasets.append(
            {
                "id": process_id(index),
                "per": "1 kg",
                "source": "Random, for a benchmark",
                "inputs": {
                    process_id(other): f"{rng.uniform(0.01, 0.16):.6g} kg" for other in sorted(others - {index})
                },
                "flows": {flow: f"{10 ** rng.uniform(-3, 0):.6g} kg" for flow in rng.sample(FLOWS, 6)},
            }
        )
    return datasets


def write_ilcd(datasets: Sequence[Document], path: Path) -> None:
    """With comments that bring each process to the size of a real one, about 13 kB."""
    emissions = {flow: str(uuid.UUID(int=100 + index)) for index, flow in enumerate(FLOWS)}
    comment = f"<generalComment>{'A remark on the exchange. ' * 32}</generalComment>"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            f"flowproperties/{_MASS}.xml", f'<p><referenceToReferenceUnitGroup refObjectId="{_KILOGRAMS}"/></p>'
        )
        archive.writestr(
            f"unitgroups/{_KILOGRAMS}.xml",
            '<g><referenceToReferenceUnit>0</referenceToReferenceUnit><units><unit dataSetInternalID="0"><name>kg</name></unit></units></g>',
        )
        flows = [(name, flow, "Elementary") for flow, name in emissions.items()] + [
            (each["id"], "product", "Product") for each in datasets
        ]
        for name, label, kind in flows:
            archive.writestr(
                f"flows/{name}.xml",
                f"<flowDataSet><flowInformation><dataSetInformation><name><baseName>{label}</baseName></name></dataSetInformation></flowInformation>"
                f"<modellingAndValidation><LCIMethod><typeOfDataSet>{kind} flow</typeOfDataSet></LCIMethod></modellingAndValidation>"
                f'<flowProperties><flowProperty><referenceToFlowPropertyDataSet refObjectId="{_MASS}"/></flowProperty></flowProperties></flowDataSet>',
            )
        for each in datasets:
            rows = [
                (each["id"], "Output", "1"),
                *((name, "Input", amount) for name, amount in each["inputs"].items()),
                *((emissions[flow], "Output", amount) for flow, amount in each["flows"].items()),
            ]
            exchanges = "".join(
                f'<exchange dataSetInternalID="{number}"><referenceToFlowDataSet refObjectId="{flow}"/><exchangeDirection>{direction}</exchangeDirection><meanAmount>{amount.split()[0]}</meanAmount>{comment}</exchange>'
                for number, (flow, direction, amount) in enumerate(rows)
            )
            archive.writestr(
                f"processes/{each['id']}.xml",
                f"<processDataSet><processInformation><dataSetInformation><UUID>{each['id']}</UUID></dataSetInformation>"
                f"<quantitativeReference><referenceToReferenceFlow>0</referenceToReferenceFlow></quantitativeReference></processInformation><exchanges>{exchanges}</exchanges></processDataSet>",
            )
