"""From a source to a file."""

import importlib
from collections.abc import Callable

from app.report.model import Document
from app.report.sections import annexes, basic, conclusion, conformity, front, improvement, life_cycle
from app.report.sections.subject import Subject
from app.report.source import Part, Source
from app.text import Language


def written(source: Source, lang: Language) -> Subject:
    report = Subject(source, lang)
    for section in (basic, conformity, life_cycle, improvement, conclusion, annexes):
        section.write(report)
    return report


def compose(source: Source, lang: Language) -> Document:
    return front.finish(written(source, lang))


def writer(kind: Part) -> Callable[[Document], bytes]:
    # Each writer brings its own heavy library.
    write: Callable[[Document], bytes] = importlib.import_module(f"app.report.writers.{kind}").write
    return write


def render(source: Source, kind: Part, lang: Language) -> bytes:
    return writer(kind)(compose(source, lang))
