"""Builds small ILCD packages. Everything is known by a short name, from which its UUID follows."""

import io
import uuid
import zipfile

AIR, WATER = "Emissions/Emissions to air", "Emissions/Emissions to water"
GROUND = "Resources/Resources from ground"


def uid(name):
    return str(uuid.uuid5(uuid.NAMESPACE_OID, name))


def _file(folder, tag, name, body):
    spaces = f'xmlns="http://lca.jrc.it/ILCD/{tag[0].upper()}{tag[1:]}" xmlns:common="http://lca.jrc.it/ILCD/Common"'
    xml = f'<?xml version="1.0" encoding="UTF-8"?>\n<{tag}DataSet {spaces} version="1.1">\n{body}\n</{tag}DataSet>\n'
    return {f"ILCD/{folder}/{uid(name)}.xml": xml}


def _unit(name):
    units = f'<unit dataSetInternalID="0"><name>lb</name></unit><unit dataSetInternalID="1"><name>{name}</name></unit>'
    main = "<quantitativeReference><referenceToReferenceUnit>1</referenceToReferenceUnit></quantitativeReference>"
    group = f'<quantitativeReference><referenceToReferenceUnitGroup refObjectId="{uid(f"{name}s")}"/></quantitativeReference>'
    return _file(
        "unitgroups",
        "unitGroup",
        f"{name}s",
        f"<unitGroupInformation>{main}</unitGroupInformation><units>{units}</units>",
    ) | _file("flowproperties", "flowProperty", name, f"<flowPropertiesInformation>{group}</flowPropertiesInformation>")


def flow(key, kind="Product", unit="kg", name=None, cas="", place=""):
    levels = "".join(f"<common:category>{level}</common:category>" for level in place.split("/"))
    body = f"""<flowInformation><dataSetInformation><name><baseName xml:lang="en">{name or key}</baseName></name>
<classificationInformation><common:elementaryFlowCategorization>{levels}</common:elementaryFlowCategorization></classificationInformation>
<CASNumber>{cas}</CASNumber></dataSetInformation>
<quantitativeReference><referenceToReferenceFlowProperty>0</referenceToReferenceFlowProperty></quantitativeReference></flowInformation>
<modellingAndValidation><LCIMethod><typeOfDataSet>{kind} flow</typeOfDataSet></LCIMethod></modellingAndValidation>
<flowProperties><flowProperty dataSetInternalID="0"><referenceToFlowPropertyDataSet refObjectId="{uid(unit)}"/>
<meanValue>1</meanValue></flowProperty></flowProperties>"""
    return _file("flows", "flow", key, body) | _unit(unit)


def _exchange(index, direction, key, amount, comment="", more=""):
    return f"""<exchange dataSetInternalID="{index}">
<referenceToFlowDataSet refObjectId="{uid(key)}" uri="../flows/{uid(key)}.xml"><common:shortDescription xml:lang="en">{key}</common:shortDescription></referenceToFlowDataSet>
<exchangeDirection>{direction}</exchangeDirection><meanAmount>{amount}</meanAmount><generalComment>{comment}</generalComment>{more}</exchange>"""


def process(name, product, takes=(), gives=(), version="01.00.000", treats=False):
    """Exchanges are (flow, amount), then perhaps a comment, then perhaps more XML."""
    rows = [("Input", *each) for each in takes] + [("Output", *each) for each in gives]
    exchanges = "\n".join(
        _exchange(n, *row) for n, row in enumerate([*rows, ("Input" if treats else "Output", *product)])
    )
    body = f"""<processInformation><dataSetInformation><common:UUID>{uid(name)}</common:UUID>
<name><baseName xml:lang="en">{name}</baseName><baseName xml:lang="zh">某过程</baseName></name></dataSetInformation>
<quantitativeReference><referenceToReferenceFlow>{len(rows)}</referenceToReferenceFlow></quantitativeReference>
<time><common:referenceYear>2024</common:referenceYear></time>
<geography><locationOfOperationSupplyOrProduction location="CN"/></geography></processInformation>
<administrativeInformation><publicationAndOwnership><common:dataSetVersion>{version}</common:dataSetVersion>
<common:referenceToOwnershipOfDataSet><common:shortDescription xml:lang="en">A supplier</common:shortDescription></common:referenceToOwnershipOfDataSet>
<common:licenseType>Free of charge</common:licenseType></publicationAndOwnership></administrativeInformation>
<exchanges>{exchanges}</exchanges>"""
    return _file("processes", "process", name, body)


def edited(files, old, new):
    assert any(old in xml for xml in files.values())
    return {path: xml.replace(old, new) for path, xml in files.items()}


def typed(files, kind):
    method = f"<LCIMethodAndAllocation><typeOfDataSet>{kind}</typeOfDataSet></LCIMethodAndAllocation>"
    return edited(files, "<exchanges>", f"<modellingAndValidation>{method}</modellingAndValidation><exchanges>")


def package(*parts):
    """The given files, beside some common flows."""
    common = (
        flow("lime"),
        flow("raw coal"),
        flow("power", unit="MJ"),
        flow("CO2", "Elementary", name="carbon dioxide (fossil)", cas="000124-38-9", place=AIR),
        flow("SO2", "Elementary", name="sulfur dioxide", cas="007446-09-5", place=AIR),
        flow("coal", "Elementary", place=GROUND),
    )
    return {path: content for part in (*common, *parts) for path, content in part.items()}


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path, content in files.items():
            archive.writestr(path, content)
    return buffer.getvalue()


def written(files, folder):
    for path, content in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(content, "utf-8")
    return folder
