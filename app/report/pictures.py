"""Attached pictures, drawn afresh at a bounded size, so that no writer and no reader ever opens the file that was uploaded."""

import base64
import struct
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

PICTURED = ("process", "packaging_picture")
"""The annexes whose pictures are printed."""
SOURCE_BYTES = 30 * 2**20
"""Of the files that one report is given to print."""
_FEW_PIXELS, _PIXELS, _ALL_PIXELS = 13_000_000, 17_000_000, 30_000_000
_PRINTED_BYTES = 8 * 2**20
_PNG, _JPEG = b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff"
_FRAMES = set(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
_WIDTH_MM, _HEIGHT_MM, _MM_PER_PIXEL = 160, 190, 0.25
_PAGE = b"""#set page(width: auto, height: auto, margin: 0pt)
#context {
  let size = measure(image("file"))
  let scale = float(sys.inputs.longest) * 1pt / calc.max(size.width, size.height)
  image("file", width: size.width * scale, height: size.height * scale)
}"""


class Drawn(NamedTuple):
    png: str
    """In base 64."""
    width: float
    height: float
    """Both in mm."""


def is_picture(content: bytes) -> bool:
    return content.startswith((_PNG, _JPEG))


def _size(content: bytes) -> tuple[int, int, int]:
    """The width and height that the header gives, and how many times the usual memory a pixel takes."""
    if content.startswith(_PNG):
        name, width, height, depth = struct.unpack_from(">4sIIB", content, 12)
        return (width, height, 2 if depth > 8 else 1) if name == b"IHDR" else (0, 0, 1)
    at = 2
    for _ in range(1000):
        lead, marker, length = struct.unpack_from(">BBH", content, at)
        if lead != 0xFF:
            break
        if marker in _FRAMES:
            height, width = struct.unpack_from(">HH", content, at + 5)
            return width, height, 1 if marker == 0xC0 else 2
        at += 1 if marker == 0xFF else 2 + length
    return 0, 0, 1


def _measured(content: bytes) -> tuple[int, int]:
    """Its longer side and its pixels, as they weigh on memory. Both are 0 if it is no picture."""
    try:
        width, height, weight = _size(content) if is_picture(content) else (0, 0, 1)
    except struct.error:
        return 0, 0
    return max(width, height), width * height * weight


def are_large(contents: Iterable[bytes]) -> bool:
    """Whether drawing them needs a process that holds nothing else."""
    return sum(_measured(each)[1] for each in contents) > _FEW_PIXELS


class Album:
    """Draws one report's pictures until its allowance is spent."""

    def __init__(self) -> None:
        self._pixels, self._bytes = _ALL_PIXELS, _PRINTED_BYTES

    def draw(self, content: bytes) -> Drawn | None:
        """None for a file that is no picture, is damaged or is too large."""
        import typst

        side, pixels = _measured(content)
        if not 0 < pixels <= min(_PIXELS, self._pixels):
            return None
        self._pixels -= pixels
        # A photograph packs badly as PNG, and has no small print.
        longest = min(side, 1800 if content.startswith(_PNG) else 1200)
        with tempfile.TemporaryDirectory(prefix="greendesign-report-") as folder:
            Path(folder, "file").write_bytes(content)
            (page := Path(folder, "page.typ")).write_bytes(_PAGE)
            try:
                png = typst.Compiler(page, root=page.parent, ignore_system_fonts=True).compile(
                    format="png", ppi=72.0, sys_inputs={"longest": str(longest)}
                )
            except RuntimeError:
                return None
        if not isinstance(png, bytes) or len(png) > self._bytes:
            return None
        self._bytes -= len(png)
        width, height, _ = _size(png)
        scale = min(_MM_PER_PIXEL, _WIDTH_MM / width, _HEIGHT_MM / height)
        return Drawn(base64.b64encode(png).decode(), width * scale, height * scale)
