"""All that a report is written from, as plain data that can be sent to another process."""

import re
from dataclasses import dataclass
from typing import Literal, Self

from app import jsonio
from app.editions.edition import Edition
from app.schemas.listing import Attachment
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

    @classmethod
    def of(cls, result: Assessment, request: str, edition: Edition, attachments: dict[str, Attachment]) -> Self:
        return cls(result, request, edition.content, edition.reference.content, attachments)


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
