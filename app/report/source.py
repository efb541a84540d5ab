"""All that a report is written from, as plain data that can be sent to another process."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self

from app.documents import jsonio
from app.editions.edition import Edition
from app.report.pictures import PICTURED, SOURCE_BYTES, is_picture
from app.schemas.listing import Attachment
from app.schemas.request import Citation
from app.schemas.result import Assessment

Format = Literal["html", "pdf", "docx", "zip"]
Part = Format | Literal["xlsx"]
"""A format, or the workbook that goes with a shortened PDF."""
MEDIA_TYPES: dict[Format, str] = {
    "html": "text/html",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "zip": "application/zip",
}


@dataclass(frozen=True)
class Source:
    result: Assessment
    request: str
    """As JSON."""
    edition: bytes
    reference: bytes
    attachments: dict[str, Attachment]
    """Those of the cited ones that are at hand."""
    pictures: dict[str, bytes] = field(default_factory=dict)
    """The content of those that may be printed."""

    @classmethod
    def of(cls, result: Assessment, request: str, edition: Edition, attachments: dict[str, Attachment]) -> Self:
        return cls(_sharing_texts(result, {}), request, edition.content, edition.reference.content, attachments)

    def with_pictures(self, citations: Iterable[Citation], content: Callable[[str], bytes]) -> Self:
        """`content` gives an attachment's bytes by its id."""
        pictures, room = {}, SOURCE_BYTES
        for name in dict.fromkeys(each["id"] for each in citations if each["annex"] in PICTURED):
            if (
                name in self.attachments
                and self.attachments[name]["size"] <= room
                and is_picture(file := content(name))
            ):
                pictures[name], room = file, room - len(file)
        return replace(self, pictures=pictures)


def _sharing_texts(node: Any, texts: dict[str, str]) -> Any:
    """With one copy of each text. A line's name may stand in every category, and its gap in three lists."""
    if isinstance(node, dict):
        return {key: _sharing_texts(each, texts) for key, each in node.items()}
    if isinstance(node, list):
        return [_sharing_texts(each, texts) for each in node]
    return texts.setdefault(node, node) if isinstance(node, str) else node


def describe_file(filename: str, content: bytes) -> Attachment:
    """The name loses its folders and whatever is unsafe in a header, a zip or a Windows file name."""
    name = (
        re.sub(r'[<>:"|?*]', "_", "".join(filter(str.isprintable, re.split(r"[/\\]", filename)[-1]))).strip(" .")
        or "file"
    )
    name = name if len(name) <= 80 else f"{name[:65]}…{name[-10:]}"
    sha256 = jsonio.digest(content)
    return {
        "id": jsonio.digest(f"{sha256}{name}".encode())[:32],
        "filename": name,
        "size": len(content),
        "sha256": sha256,
    }
