"""A stored assessment judged again: under another edition, or to show that it still comes out the same."""

import math
from collections.abc import Iterator
from typing import Any

from app import engine, jsonio
from app.errors import Faults, Refusal, Remark, pointer, remark
from app.ledger.carry import carry_over
from app.schemas.listing import Difference, Verification
from app.schemas.request import ReassessRequest
from app.services import records
from app.services.assessing import judge
from app.services.context import Context
from app.services.libraries import KeptLibrary
from app.services.storing import Answer, Draft, Submission, submit_one
from app.shape import conform
from app.text import quoted

# What storing and the ledger add to a result, which the request alone does not give.
_NOT_COMPUTED = ("id", "created_at", "superseded_by", "withdrawn", "reassessed_from", "product", "rules_version")
_NOTICES_NOT_COMPUTED = (
    "carrier_twice",
    "not_carried_over",
    "not_read",
    "line_twice",
    "aggregated_elsewhere",
    "other_year",
    "from_withdrawn",
    "month_in_name",
    "months_unweighted",
)


def reassess(context: Context, submission: Submission, assessment_id: str, source: str) -> Answer:
    organisation, document = submission.caller.organisation, jsonio.loads(source)

    def make() -> Draft:
        stored = records.get(context, organisation, assessment_id)
        earlier, faults = stored.result, Faults()
        asked = conform(ReassessRequest, document, faults)
        edition = context.catalogue.resolve(earlier["standard"], asked.get("edition"), faults)
        faults.raise_any()
        assert edition is not None
        old, choice, notices = records.stored_edition(context, stored).spec, earlier["variant"], list[Remark]()
        request = carry_over(stored.document, old, choice, edition.spec, choice, notices)
        answers = asked.get("requirements") or {}
        request |= {
            "standard": edition.spec.standard,
            "edition": edition.spec.edition,
            "requirements": (request.get("requirements") or {}) | answers,
        }
        request.pop("supersedes", None)
        library = KeptLibrary(context, stored.row.datasets_digest)
        judged = judge(context, organisation, request, library=library)
        notices += [notice for notice in earlier["notices"] if notice["code"] in _NOTICES_NOT_COMPUTED]
        if withdrawal := earlier.get("withdrawn"):
            reason = quoted(withdrawal["reason"])
            notices.append(
                remark(
                    "from_withdrawn",
                    "",
                    f"所用数据来自已撤回的评价 {assessment_id}（撤回原因：{reason}）。请确认该问题不影响本次评价。",
                    f"The data is that of assessment {assessment_id}, which was withdrawn: {reason}. Check that this does not hold here too.",
                )
            )
        judged.result["reassessed_from"], judged.result["product"] = assessment_id, earlier["product"]
        judged.result["notices"] += [
            notice for notice in notices if notice["path"].removeprefix("/requirements/") not in answers
        ]
        return Draft(judged, jsonio.dumps(request))

    return submit_one(context, submission, ("reassess", assessment_id, document), make)


def verify(context: Context, organisation: str, assessment_id: str) -> Verification:
    stored = records.get(context, organisation, assessment_id)
    edition, result = records.stored_edition(context, stored), stored.result
    result["notices"] = [
        notice for notice in result["notices"] if notice["code"] not in (*_NOTICES_NOT_COMPUTED, "supersedes_other")
    ]
    library = KeptLibrary(context, stored.row.datasets_digest)
    try:
        again = jsonio.loads_own(
            jsonio.dumps(
                engine.assess(stored.document, edition, library, this_year=int(stored.row.created_at[:4])).result
            )
        )
        differences = list(
            _differences({name: value for name, value in result.items() if name not in _NOT_COMPUTED}, again, "")
        )
    except Refusal as refusal:
        differences = [{"path": "/verdict", "stored": result["verdict"], "recomputed": refusal.errors}]
    installed = context.catalogue.editions.get((result["standard"], result["edition"]))
    verification: Verification = {
        "reproduced": not differences,
        "differences": differences,
        "installed_same": installed is not None
        and (installed.digest, installed.reference.digest) == (edition.digest, edition.reference.digest),
        "rules_changed": result.get("rules_version", 1) != engine.RULES_VERSION,
    }
    if "withdrawn" in result:
        verification["withdrawn"] = result["withdrawn"]
    return verification


def _differences(stored: Any, again: Any, path: str) -> Iterator[Difference]:
    """Fields and notices that a later release adds, the wording of messages and what other bundled sets would give are no difference."""
    if path == "/notices":
        fresh = {(notice["code"], notice["path"]) for notice in again}
        for index, notice in enumerate(stored):
            if (notice["code"], notice["path"]) not in fresh:
                yield {"path": f"{path}/{index}", "stored": notice, "recomputed": None}
    elif isinstance(stored, dict) and isinstance(again, dict):
        for name in stored:
            if name not in ("message", "suggestions", "completeness", "source_range"):
                yield from _differences(stored[name], again.get(name), pointer(path, name))
    elif isinstance(stored, list) and isinstance(again, list) and len(stored) == len(again):
        for index, pair in enumerate(zip(stored, again, strict=True)):
            yield from _differences(*pair, f"{path}/{index}")
    elif stored != again and not (
        path.startswith("/lca")
        and isinstance(stored, float)
        and isinstance(again, float)
        and math.isclose(stored, again, rel_tol=1e-9)
    ):
        yield {"path": path, "stored": stored, "recomputed": again}
