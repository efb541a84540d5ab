"""Judges a request and, unless it is a dry run, stores it with all that it was judged by."""

import uuid
from typing import NamedTuple

from sqlalchemy import Connection

from app import engine, jsonio
from app.errors import Conflict, Faults
from app.schemas.listing import AssessmentSummary
from app.services.context import Context, now
from app.store import assessments, snapshots
from app.text import quoted


class Answer(NamedTuple):
    id: str | None
    result: bytes
    """As JSON."""


def assess(context: Context, organisation: str, source: str, *, dry_run: bool = False) -> Answer:
    """`source` is the request's JSON text."""
    document, faults = jsonio.loads(source), Faults()
    earlier = document.get("supersedes") if isinstance(document, dict) else None
    if isinstance(earlier, str):
        with context.database.read() as connection:
            _check_superseded(connection, organisation, earlier, faults)
    judged = engine.assess(document, context.catalogue, faults)
    if dry_run:
        return Answer(None, jsonio.dumps(judged.result))
    result, edition = judged
    result["id"], result["created_at"] = str(uuid.uuid4()), now()
    body = jsonio.dumps(result)
    fields: dict[str, object] = dict(result)
    row = {
        name: fields[name]
        for name in ("id", "created_at", "standard", "edition", "year", "verdict", "supersedes", "edition_digest")
    } | {
        "organisation": organisation,
        "reference_digest": edition.reference.digest,
        "summary": jsonio.dumps({name: fields[name] for name in AssessmentSummary.__annotations__}).decode(),
        "request": source.encode(),
        "result": body,
    }
    with context.database.write() as connection:
        if result["supersedes"]:
            _check_superseded(connection, organisation, result["supersedes"], faults)
        snapshots.keep(
            connection, {edition.digest: edition.content, edition.reference.digest: edition.reference.content}
        )
        assessments.add(connection, row)
    return Answer(result["id"], body)


def _check_superseded(connection: Connection, organisation: str, earlier: str, faults: Faults) -> None:
    found = assessments.place(connection, organisation, earlier)
    if found is None:
        faults.add(
            "unknown_assessment",
            "/supersedes",
            f"没有编号为 {quoted(earlier)} 的评价。请在 GET /assessments 中查找。",
            f"There is no assessment {quoted(earlier)}. Look its id up in GET /assessments.",
        )
    elif found.superseded_by:
        raise Conflict.of(
            "already_superseded",
            "/supersedes",
            f"该评价已被 {found.superseded_by} 取代。请改为取代后者。",
            f"That assessment is superseded by {found.superseded_by} already. Supersede that one instead.",
        )
