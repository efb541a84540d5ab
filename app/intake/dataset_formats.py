"""Tells files of life-cycle data apart, and says what to export in place of those that cannot be imported."""

import codecs
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import IO, Literal

from app import limits
from app.errors import Invalid
from app.intake.archives import open_zip
from app.language.bilingual import text

Member = tuple[str, Callable[[], IO[bytes]]]
_HEAD = 2**16
_LOOKED_AT = 200
_TABLES = (".xlsx", ".xls", ".csv")
_ADVICE = text(
    "也可以把所需的结果填入因子表模板。", "Or enter the results that you need in the template for a table of factors."
)
# What marks each format near the start of a file, and what to do. The first that fits is told.
_FORMATS = (
    (
        r'\A\s*"?\{SimaPro',
        text(
            '这是 SimaPro CSV，不能直接导入。请把它导入 "openLCA"，再导出为 ILCD 压缩包。',
            "This is SimaPro CSV, which cannot be imported. Bring it into openLCA, and export an ILCD zip from there.",
        ),
    ),
    (
        r"(?s)\A\s*<.*?(?:EcoSpold02|<(?:\w+:)?(?:activityDataset|childActivityDataset)\b)",
        text(
            '这是 "ecoSpold 2" 数据，不能直接导入。请把它导入 "openLCA"，再导出为 ILCD 压缩包。',
            "This is ecoSpold 2, which cannot be imported. Bring it into openLCA, and export an ILCD zip from there.",
        ),
    ),
    (
        r"(?is)\A\s*<(?:.*?<)?(?:\w+:)?ecoSpold\b",
        text(
            '这是 "ecoSpold 1" 数据，不能直接导入。请把它导入 "openLCA"，再导出为 ILCD 压缩包。',
            "This is ecoSpold 1, which cannot be imported. Bring it into openLCA, and export an ILCD zip from there.",
        ),
    ),
    (
        r'(?s)\A\s*[\[{].*?"(?:process|flow|flowProperty|unitGroup|lifeCycleModel|source|contact)DataSet"\s*:',
        text(
            "这是天工的 TIDAS 数据，不能直接导入。请用 TIDAS 的转换工具转为 ILCD（XML），连同流、流属性和单位组一起压缩后导入。",
            "This is TianGong's TIDAS, which cannot be imported. Convert it to ILCD (XML) with the TIDAS tools, and zip it with its flows, flow properties and unit groups.",
        ),
    ),
    (
        r'(?s)\A\s*[\[{].*?(?:olca-schema|"@type"\s*:\s*"(?:Process|Flow|FlowProperty|UnitGroup|ProductSystem|Exchange|Epd|Result)")',
        text(
            '这是 "openLCA" 的 JSON-LD 数据，不能直接导入。请在 "openLCA" 中把这些过程导出为 ILCD 压缩包。',
            "This is openLCA JSON-LD, which cannot be imported. In openLCA, export the processes as an ILCD zip.",
        ),
    ),
    (
        r"(?s)\A\s*<(?:.*?<)?(?:\w+:)?processDataSet\b",
        text(
            "这是单独的 ILCD 过程文件，缺少它引用的流和单位。请导出完整的 ILCD 压缩包，其中应有过程、流、流属性和单位组四个文件夹。",
            "This is an ILCD process file on its own, without the flows and units that it refers to. Export a whole ILCD zip, with its folders of processes, flows, flow properties and unit groups.",
        ),
    ),
)


def _refuse_foreign(head: bytes) -> None:
    # Every mark is ASCII, so the encoding matters only if it is a wide one.
    wide = head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    source = head.decode("utf-16" if wide else "utf-8-sig", "replace")
    for mark, told in _FORMATS:
        if re.match(mark, source):
            raise Invalid.of("bad_file", "/file", told["zh"] + _ADVICE["zh"], f"{told['en']} {_ADVICE['en']}")


def _check_members(members: Iterable[Member]) -> None:
    """Unless they are an ILCD package, refuses them as whatever they are. Other faults are the package reader's to tell."""
    files = {PurePosixPath(name.replace("\\", "/").lower()): opener for name, opener in members}
    paths = sorted(
        (path for path in files if not path.name.startswith(".")), key=lambda each: each.parent.name != "processes"
    )
    if any(path.parent.name == "processes" and path.suffix == ".xml" for path in paths):
        return
    for path in islice(
        (each for each in paths if each.suffix in (".xml", ".spold", ".json", ".jsonld", ".csv")), _LOOKED_AT
    ):
        with suppress(OSError, EOFError, NotImplementedError, zipfile.BadZipFile, zlib.error), files[path]() as file:
            _refuse_foreign(file.read(_HEAD))
    if any(path.suffix in _TABLES for path in paths):
        raise Invalid.of(
            "bad_file",
            "/file",
            "其中没有 ILCD 过程，只有表格。请把因子表取出，单独导入。",
            "It holds tables and no ILCD process. Take the table of factors out, and import it alone.",
        )


def check_folder(folder: Path) -> None:
    _check_members((path.as_posix(), partial(_open, path)) for path in folder.resolve().rglob("*") if path.is_file())


def _open(path: Path) -> IO[bytes]:
    return path.open("rb")


def kind_of(file: IO[bytes]) -> Literal["package", "table"]:
    """Told from the content. A format that is known and cannot be imported is refused by name."""
    head = file.read(_HEAD)
    file.seek(0)
    if not head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        _refuse_foreign(head)
        return "table"
    archive = open_zip(file, limits.ILCD_UNPACKED)
    is_table = any(name.replace("\\", "/").lower().startswith("xl/") for name in archive.namelist())
    if not is_table:
        _check_members((member.filename, partial(archive.open, member)) for member in archive.infolist())
    file.seek(0)
    return "table" if is_table else "package"
