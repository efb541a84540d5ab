"""From a source to a file."""

import importlib
from collections.abc import Callable

from app.language.bilingual import Language
from app.report.model import Document
from app.report.sections import (
    annexes,
    appendices,
    basic,
    conclusion,
    conformity,
    declaration,
    front,
    improvement,
    life_cycle,
)
from app.report.sections.subject import Subject
from app.report.source import Part, Source


def compose(source: Source, lang: Language) -> Document:
    report = Subject(source, lang)
    for section in (basic, conformity, life_cycle, improvement, conclusion, annexes, appendices, declaration):
        section.write(report)
    return front.finish(report)


def writer(kind: Part) -> Callable[[Document], bytes]:
    # Each writer brings its own heavy library.
    write: Callable[[Document], bytes] = importlib.import_module(f"app.report.writers.{kind}").write
    return write


def render(source: Source, kind: Part, lang: Language) -> bytes:
    return writer(kind)(compose(source, lang))
