"""Stores judged requests in one transaction, and at most once per idempotency key."""

import uuid
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, cast

from sqlalchemy import Connection

from app.documents import jsonio
from app.engine import Judged
from app.errors import Conflict, Invalid, Refusal
from app.schemas.listing import AssessmentSummary
from app.schemas.problem import Problem, problem
from app.services.assessments.stored_assessments import names_in, no_such_assessment
from app.services.attachments import absent, cited
from app.services.context import Caller, Context, now
from app.store import assessments, attachments, retries, snapshots
from app.store.database import take_turn
from app.store.tables import Deflated

_COLUMNS = ("id", "created_at", "standard", "edition", "year", "verdict", "supersedes", "edition_digest")


class Submission(NamedTuple):
    """Who asks, and how."""

    caller: Caller
    dry_run: bool = False
    idempotency_key: str | None = None


class Draft(NamedTuple):
    judged: Judged
    request: bytes


class Answer(NamedTuple):
    id: str | None
    """None for a dry run."""
    result: bytes
    """As JSON."""
    replayed: bool = False


Outcome = Answer | Problem


class _Prepared(NamedTuple):
    """A draft, with all done to it that needs no transaction."""

    answer: Answer
    row: dict[str, Any]
    snapshots: dict[str, bytes]
    attachments: dict[str, str]


def submit_one(context: Context, submission: Submission, identity: object, make: Callable[[], Draft]) -> Answer:
    return cast(Answer, submit(context, submission, identity, lambda: [make()], alone=True)[0])


def submit(
    context: Context,
    submission: Submission,
    identity: object,
    make: Callable[[], Iterable[Draft | Refusal]],
    *,
    alone: bool = False,
) -> list[Outcome]:
    """Judge by calling `make`, then store. No turn is held while judging.

    `identity` is the route and the body, which a retry must repeat. A draft that cannot be stored becomes a problem among
    the outcomes or, `alone`, is raised.
    """
    if submission.dry_run:
        return [
            problem(each) if isinstance(each, Refusal) else Answer(None, jsonio.dumps(each.judged.result))
            for each in make()
        ]
    submission.caller.must_write()
    organisation, key = submission.caller.organisation, submission.idempotency_key
    fingerprint = jsonio.digest(jsonio.canonical(identity)) if key else ""

    def replay() -> list[Outcome] | None:
        if not key:
            return None
        with context.database.read() as connection:
            return _first_outcomes(connection, organisation, key, fingerprint)

    if (first := replay()) is not None:
        return first
    try:
        rows = [problem(each) if isinstance(each, Refusal) else _prepared(organisation, each) for each in make()]
    except Refusal:
        # A parallel retry may just have superseded what this request supersedes.
        if (first := replay()) is not None:
            return first
        raise
    with context.database.write(*(("retry", organisation, key) if key else ())) as connection:
        if key and (first := _first_outcomes(connection, organisation, key, fingerprint)) is not None:
            return first
        outcomes = _store(connection, organisation, rows, alone=alone)
        if key:
            kept = jsonio.dumps([each.id if isinstance(each, Answer) else each for each in outcomes])
            retries.add(connection, organisation, key, fingerprint, now(), kept)
    return outcomes


def _prepared(organisation: str, draft: Draft) -> _Prepared:
    result, edition, datasets, request = draft.judged
    result["id"], result["created_at"] = str(uuid.uuid4()), now()
    answer = Answer(result["id"], jsonio.dumps(result))
    fields: dict[str, object] = {**result, **names_in(request)}
    summary = {name: fields[name] for name in AssessmentSummary.__annotations__ if name in fields}
    row = {name: fields[name] for name in _COLUMNS} | {
        "organisation": organisation,
        "product": result["product"]["key"] if result["product"] else None,
        "reference_digest": edition.reference.digest,
        "datasets_digest": datasets[0] if datasets else None,
        "summary": jsonio.dumps(summary).decode(),
        "request": Deflated.of(draft.request),
        "result": Deflated.of(answer.result),
    }
    contents = {edition.digest: edition.content, edition.reference.digest: edition.reference.content}
    return _Prepared(answer, row, contents | dict([datasets] if datasets else []), cited(request))


def _store(
    connection: Connection, organisation: str, prepared: list[_Prepared | Problem], *, alone: bool
) -> list[Outcome]:
    ready = [each for each in prepared if isinstance(each, _Prepared)]
    if any(each.row["supersedes"] for each in ready):
        take_turn(connection, "supersedes", organisation)
    if any(each.attachments for each in ready):
        take_turn(connection, "attachments", organisation)
    snapshots.keep(connection, {digest: content for each in ready for digest, content in each.snapshots.items()})
    outcomes: list[Outcome] = []
    for each in prepared:
        if not isinstance(each, _Prepared):
            outcomes.append(each)
        elif refusal := _overtaken(connection, organisation, each):
            if alone:
                raise refusal
            outcomes.append(problem(refusal))
        else:
            assessments.add(connection, each.row)
            attachments.cite(connection, organisation, each.row["id"], each.attachments.values())
            outcomes.append(each.answer)
    return outcomes


def _overtaken(connection: Connection, organisation: str, prepared: _Prepared) -> Refusal | None:
    """What another writer has done, since the request was judged, that keeps it from being stored."""
    if gone := absent(connection, organisation, prepared.attachments):
        return Invalid(gone)
    earlier = prepared.row["supersedes"]
    return cannot_supersede(connection, organisation, earlier) if earlier else None


def cannot_supersede(connection: Connection, organisation: str, earlier: str) -> Refusal | None:
    found = assessments.place(connection, organisation, earlier)
    if found is None:
        return Invalid([no_such_assessment(earlier, "/supersedes")])
    if found.superseded_by:
        return Conflict.of(
            "already_superseded",
            "/supersedes",
            f"该评价已被 {found.superseded_by} 取代。请改为取代后者。",
            f"That assessment is superseded by {found.superseded_by} already. Supersede that one instead.",
        )
    return None


def _first_outcomes(connection: Connection, organisation: str, key: str, fingerprint: str) -> list[Outcome] | None:
    first = retries.get(connection, organisation, key)
    if first is None:
        return None
    if first.fingerprint != fingerprint:
        raise Conflict.of(
            "idempotency_key_reused",
            "/Idempotency-Key",
            "此 Idempotency-Key 已用于另一个请求。新的请求请使用新的键。",
            "This Idempotency-Key was used for another request. Give each new request a new key.",
        )
    return [
        Answer(each, assessments.result(connection, organisation, each), replayed=True)
        if isinstance(each, str)
        else each
        for each in jsonio.loads_own(first.outcomes)
    ]
