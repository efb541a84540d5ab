"""PDF through typst, with packaged fonts. The document goes in as JSON data, never as markup."""

from functools import cache
from pathlib import Path

import orjson
import pylopdf_fonts_zh_cn
import typst

from app.report.model import Document

_HERE = Path(__file__).parent


@cache
def _compiler(template: str) -> typst.Compiler:
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[pylopdf_fonts_zh_cn.sans_path().parent])
    return typst.Compiler(_HERE / template, root=_HERE, font_paths=fonts, ignore_system_fonts=True)


def write(document: Document) -> bytes:
    content = _compiler("report.typ").compile(format="pdf", sys_inputs={"document": orjson.dumps(document).decode()})
    assert isinstance(content, bytes)
    return content


def picture(svg: str) -> bytes:
    """A figure as PNG, for Word."""
    content = _compiler("picture.typ").compile(format="png", ppi=220.0, sys_inputs={"svg": svg})
    assert isinstance(content, bytes)
    return content
