"""PDF through typst, with packaged fonts. The document goes in as JSON data, never as markup."""

import gc
import shutil
import tempfile
from functools import cache
from pathlib import Path

import orjson
import pylopdf_fonts_zh_cn
import typst

from app.report.abridge import WORKBOOK, abridged
from app.report.model import Document

_HERE = Path(__file__).parent
_SUSPECTS = b"/Suspects false"


def _new_compiler(template: Path) -> typst.Compiler:
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[pylopdf_fonts_zh_cn.sans_path().parent])
    return typst.Compiler(template, root=template.parent, font_paths=fonts, ignore_system_fonts=True)


@cache
def _compiler(template: str) -> typst.Compiler:
    return _new_compiler(_HERE / template)


def _typeset(compiler: typst.Compiler, document: Document, **inputs: str) -> bytes:
    content = compiler.compile(format="pdf", sys_inputs={"document": orjson.dumps(document).decode(), **inputs})
    assert isinstance(content, bytes)
    # The entry only states the default, but poppler warns of it. Spaces keep the file's offsets true.
    return content.replace(b"/Marked true" + _SUSPECTS, b"/Marked true" + b" " * len(_SUSPECTS))


def write(document: Document) -> bytes:
    """One that is too long is shortened, and has the rest embedded as a workbook."""
    document, tables = abridged(document)
    if not tables:
        return _typeset(_compiler("report.typ"), document)
    from app.report.writers.xlsx import workbook

    # typst takes bytes only from a file beside its template.
    with tempfile.TemporaryDirectory(prefix="greendesign-report-") as folder:
        Path(folder, WORKBOOK).write_bytes(workbook(document, tables))
        del tables
        gc.collect()  # The workbook's cells, before typst needs the room.
        template = Path(shutil.copyfile(_HERE / "report.typ", Path(folder, "report.typ")))
        return _typeset(_new_compiler(template), document, workbook=WORKBOOK)


def picture(svg: str) -> bytes:
    """A figure as PNG, for Word."""
    content = _compiler("picture.typ").compile(format="png", ppi=220.0, sys_inputs={"svg": svg})
    assert isinstance(content, bytes)
    return content
