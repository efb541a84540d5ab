"""The report of a stored assessment, alone or in a zip with all that it rests on."""

import sys
from functools import partial

from app.errors import Remark
from app.language.bilingual import Language
from app.report.bundle import bundle
from app.report.pictures import are_large
from app.report.printer import Lane
from app.report.sections.subject import Subject
from app.report.source import Format, Source
from app.services import attachments
from app.services.assessments import stored_assessments
from app.services.context import Context
from app.store import attachments as stored_attachments


def _content(context: Context, organisation: str, attachment_id: str) -> bytes:
    return bytes(attachments.get(context, organisation, attachment_id).content)


def _source(context: Context, organisation: str, assessment_id: str) -> Source:
    stored = stored_assessments.get(context, organisation, assessment_id)
    request, document = stored.request.decode(), stored.document
    with context.database.read() as connection:
        rows = stored_attachments.about(connection, organisation, list(attachments.cited(document).values()))
    files = {name: attachments.described(row) for name, row in rows.items()}
    source = Source.of(stored.result, request, stored_assessments.stored_edition(context, stored), files)
    citations = document["report"]["attachments"] if files else ()
    return source.with_pictures(citations, partial(_content, context, organisation))


def lane(context: Context, organisation: str, assessment_id: str) -> Lane:
    """Where the assessment's reports wait and are rendered."""
    row = stored_assessments.get(context, organisation, assessment_id).row
    return context.printer.lane(len(row.request) + len(row.result))


def report(context: Context, organisation: str, assessment_id: str, kind: Format, lang: Language) -> bytes:
    source = _source(context, organisation, assessment_id)
    large = are_large(source.pictures.values())
    render = (context.printer.lane(sys.maxsize) if large else lane(context, organisation, assessment_id)).render
    if kind != "zip":
        return render(source, kind, lang)
    return bundle(source, lang, render, partial(_content, context, organisation))


def needs(context: Context, organisation: str, assessment_id: str) -> list[Remark]:
    """The result's `report_needs`, also for one that was stored without them."""
    result = stored_assessments.get(context, organisation, assessment_id).result
    if "report_needs" in result:
        return result["report_needs"]
    return Subject(_source(context, organisation, assessment_id), "zh").needs
