"""From a source to a file."""

import importlib

from app.report.model import Document
from app.report.sections import annexes, basic, conclusion, conformity, front, improvement, life_cycle
from app.report.sections.subject import Subject
from app.report.source import Format, Source
from app.text import Language


def written(source: Source, lang: Language) -> Subject:
    report = Subject(source, lang)
    for section in (basic, conformity, life_cycle, improvement, conclusion, annexes):
        section.write(report)
    return report


def compose(source: Source, lang: Language) -> Document:
    return front.finish(written(source, lang))


def render(source: Source, kind: Format, lang: Language) -> bytes:
    # Each writer brings its own heavy library.
    content: bytes = importlib.import_module(f"app.report.writers.{kind}").write(compose(source, lang))
    return content
