"""Judges posted requests, one or a batch."""

from collections.abc import Callable, Iterator
from typing import Any

from app import engine, jsonio
from app.engine import Judged
from app.errors import Faults, Invalid, Refusal, Unavailable
from app.intake.files import Intake
from app.schemas.lca import Impacts
from app.schemas.request import BatchRequest
from app.services.attachments import check_citations
from app.services.context import Context
from app.services.libraries import OwnLibrary
from app.services.storing import Answer, Draft, Outcome, Submission, cannot_supersede, prepare, prepare_one, submit_one
from app.shape import checked


def judge(context: Context, organisation: str, document: Any, faults: Faults | None = None) -> Judged:
    """The engine's work, with the checks that need the database."""
    faults, refusal = faults or Faults(), None
    earlier = document.get("supersedes") if isinstance(document, dict) else None
    if isinstance(earlier, str):
        with context.database.read() as connection:
            refusal = cannot_supersede(connection, organisation, earlier)
        if isinstance(refusal, Invalid):
            faults.found += refusal.errors
    check_citations(context, organisation, document, faults)
    judged = engine.assess(document, context.catalogue, OwnLibrary(context, organisation), faults)
    if refusal:
        raise refusal
    return judged


def assess(context: Context, submission: Submission, source: str) -> Answer:
    return begin(context, submission, source)()


def begin(context: Context, submission: Submission, source: str) -> Callable[[], Answer]:
    """Judge now, and store when the result is called. `source` is the request's JSON text, which is kept as it is."""
    document = jsonio.loads(source)
    return prepare_one(
        context,
        submission,
        ("assess", document),
        lambda: Draft(judge(context, submission.caller.organisation, document), source.encode()),
    )


def assess_intake(context: Context, submission: Submission, intake: Intake) -> Answer:
    """As `assess`, for a request that was read from a file or a form."""

    def make() -> Draft:
        with intake.locating():
            judged = judge(context, submission.caller.organisation, intake.document, intake.faults)
        judged.result["notices"] += intake.notices
        return Draft(judged, intake.source.encode() if intake.source else jsonio.dumps(intake.document))

    return submit_one(context, submission, ("assess", intake.document), make)


def assess_batch(context: Context, submission: Submission, source: str) -> list[Outcome]:
    items = checked(BatchRequest, jsonio.loads(source, check_text=False))["items"]
    risky = jsonio.may_hold_bad_characters(source)

    def each() -> Iterator[Draft | Refusal]:
        for item in items:
            try:
                if risky:
                    jsonio.check_characters(item)
                yield Draft(judge(context, submission.caller.organisation, item), jsonio.dumps(item))
            except Unavailable:
                raise
            except Refusal as refusal:
                yield refusal

    return prepare(context, submission, ("batch", source if risky else items), each)()


def impacts(context: Context, organisation: str, source: str) -> Impacts:
    return engine.impacts(jsonio.loads(source), context.catalogue, OwnLibrary(context, organisation))
