"""One zip of the report, its attachments, the request and the result."""

import io
import zipfile
from collections.abc import Callable

from app.documents import jsonio
from app.language.bilingual import Language
from app.report.abridge import WORKBOOK
from app.report.source import Format, Part, Source

_FORMATS: tuple[Format, ...] = ("pdf", "docx", "html")


def bundle(
    source: Source, lang: Language, render: Callable[[Source, Part, Language], bytes], content: Callable[[str], bytes]
) -> bytes:
    """`content` gives an attachment's bytes by its id."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for kind in _FORMATS:
            archive.writestr(f"report.{kind}", render(source, kind, lang))
        if workbook := render(source, "xlsx", lang):
            archive.writestr(WORKBOOK, workbook)
        archive.writestr("request.json", source.request)
        archive.writestr("result.json", jsonio.dumps(source.result, indent=True))
        for name, attachment in source.attachments.items():
            archive.writestr(f"attachments/{name[:8]}-{attachment['filename']}", content(name))
    return buffer.getvalue()
