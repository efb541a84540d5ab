"""Judges posted requests, one or a batch, and inventories by themselves."""

from collections.abc import Iterator
from typing import Any

from app import engine, limits
from app.documents import jsonio
from app.documents.shape import checked
from app.engine import Judged
from app.errors import PAST_LIMIT, Faults, Invalid, Refusal, Remark, TooLarge, Unavailable, remark
from app.intake.files import Intake
from app.lca.library import Library
from app.lca.spread import DRAWS
from app.schemas.lca import Impacts
from app.schemas.request import BatchRequest
from app.services.assessments.submissions import (
    Answer,
    Draft,
    Outcome,
    Submission,
    cannot_supersede,
    submit,
    submit_one,
)
from app.services.attachments import check_citations
from app.services.background.available_datasets import OwnLibrary
from app.services.context import Context
from app.store import assessments


def judge(
    context: Context, organisation: str, document: Any, faults: Faults | None = None, library: Library | None = None
) -> Judged:
    """The engine's work, with the checks that need the database."""
    faults, refusal, superseded = faults or Faults(), None, None
    earlier = document.get("supersedes") if isinstance(document, dict) else None
    if isinstance(earlier, str):
        with context.database.read() as connection:
            refusal = cannot_supersede(connection, organisation, earlier)
            superseded = assessments.place(connection, organisation, earlier)
        if isinstance(refusal, Invalid):
            faults.found += refusal.errors
    check_citations(context, organisation, document, faults)
    judged = engine.assess(document, context.catalogue, library or OwnLibrary(context, organisation), faults)
    if refusal:
        raise refusal
    if superseded and (superseded.standard, superseded.year) != (judged.result["standard"], judged.result["year"]):
        judged.result["notices"].append(_supersedes_other(f"{superseded.standard} {superseded.year}"))
    return judged


def _supersedes_other(other: str) -> Remark:
    return remark(
        "supersedes_other",
        "/supersedes",
        f"被取代的评价属于另一标准或年度（{other}）。",
        f"The assessment that this supersedes is of another standard or year ({other}).",
    )


def assess(context: Context, submission: Submission, source: str) -> Answer:
    """`source` is the request's JSON text, which is kept as it is."""
    document = jsonio.loads(source)
    return submit_one(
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


def _draws(item: Any) -> int:
    """How many an item asks for. One that is misshapen, or past the limit alone, asks for none: it is refused by itself."""
    try:
        asked = item["inventory"]["monte_carlo"].get("draws") or DRAWS
        return int(asked) if 0 < asked <= limits.DRAWS else 0
    except (TypeError, KeyError, AttributeError, ArithmeticError):
        return 0


def assess_batch(context: Context, submission: Submission, source: str) -> list[Outcome]:
    items = checked(BatchRequest, jsonio.loads(source, check_text=False))["items"]
    if sum(map(_draws, items)) > limits.DRAWS:
        raise TooLarge.of(
            PAST_LIMIT,
            "/items",
            f"整批合计最多抽样 {limits.DRAWS} 次。请拆分。",
            f"A whole batch allows at most {limits.DRAWS} Monte Carlo draws. Split it.",
        )
    risky = jsonio.may_hold_bad_characters(source)

    def each() -> Iterator[Draft | Refusal]:
        faults = 0
        for item in items:
            try:
                if risky:
                    jsonio.check_characters(item)
                yield Draft(judge(context, submission.caller.organisation, item), jsonio.dumps(item))
            except Unavailable:
                raise
            except Refusal as refusal:
                faults += len(refusal.errors)
                if faults > limits.FAULTS:
                    raise TooLarge.of(
                        PAST_LIMIT,
                        "/items",
                        f"整批的错误超过 {limits.FAULTS} 处，未作任何保存。请先单独试算一项。",
                        f"The batch has more than {limits.FAULTS} faults, and nothing was stored. Try one item alone first.",
                    ) from None
                yield refusal

    return submit(context, submission, ("batch", source if risky else items), each)


def impacts(context: Context, organisation: str, source: str) -> Impacts:
    return engine.impacts(jsonio.loads(source), context.catalogue, OwnLibrary(context, organisation))
