"""One self-contained HTML file that prints on A4."""

import io
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined, Template

from app.report.model import Document


@cache
def _template() -> Template:
    loader = PackageLoader("app.report.writers", "")
    return Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    ).get_template("report.html")


def write(document: Document) -> bytes:
    buffer = io.BytesIO()
    _template().stream(d=document).dump(buffer, "utf-8")
    return buffer.getvalue()
