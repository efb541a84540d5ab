"""The report of a stored assessment, alone or in a zip with all that it rests on."""

from app import jsonio
from app.report.bundle import bundle
from app.report.printer import Lane
from app.report.render import written
from app.report.source import Format, Source
from app.services import attachments, records
from app.services.context import Context
from app.store import attachments as stored_attachments
from app.text import Language


def _source(context: Context, organisation: str, assessment_id: str) -> Source:
    stored = records.get(context, organisation, assessment_id)
    request = stored.request.decode()
    with context.database.read() as connection:
        rows = stored_attachments.about(
            connection, organisation, list(attachments.cited(jsonio.loads(request)).values())
        )
    files = {name: attachments.described(row) for name, row in rows.items()}
    return Source.of(stored.result, request, records.stored_edition(context, stored), files)


def lane(context: Context, organisation: str, assessment_id: str) -> Lane:
    """Where the assessment's reports wait and are rendered."""
    row = records.get(context, organisation, assessment_id).row
    return context.printer.lane(len(row.request) + len(row.result))


def report(context: Context, organisation: str, assessment_id: str, kind: Format, lang: Language) -> bytes:
    render = lane(context, organisation, assessment_id).render
    source = _source(context, organisation, assessment_id)
    if kind != "zip":
        return render(source, kind, lang)
    return bundle(source, lang, render, lambda name: attachments.get(context, organisation, name).content)


def lacks(context: Context, organisation: str, assessment_id: str, lang: Language) -> list[str]:
    """What keeps the report a draft, besides what the result lists as missing."""
    return [what for what, _ in written(_source(context, organisation, assessment_id), lang).lacks]
