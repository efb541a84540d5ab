"""Judges a stored assessment again, to show that it still comes out the same."""

import math
from collections.abc import Iterator
from typing import Any

from app import engine
from app.documents import jsonio
from app.errors import Refusal, pointer
from app.schemas.listing import Difference, Verification
from app.services.assessments import stored_assessments
from app.services.background.available_datasets import KeptLibrary
from app.services.context import Context

# What storing and the ledger add to a result, which the request alone does not give.
_NOT_COMPUTED = ("id", "created_at", "superseded_by", "withdrawn", "reassessed_from", "product", "rules_version")
NOTICES_NOT_COMPUTED = (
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


def verify(context: Context, organisation: str, assessment_id: str) -> Verification:
    stored = stored_assessments.get(context, organisation, assessment_id)
    edition, result = stored_assessments.stored_edition(context, stored), stored.result
    result["notices"] = [
        notice for notice in result["notices"] if notice["code"] not in (*NOTICES_NOT_COMPUTED, "supersedes_other")
    ]
    library = KeptLibrary(context, stored.row.datasets_digest)
    computed = {name: value for name, value in result.items() if name not in _NOT_COMPUTED}
    try:
        again = engine.assess(stored.document, edition, library, this_year=int(stored.row.created_at[:4])).result
        differences = list(_differences(computed, jsonio.loads_own(jsonio.dumps(again)), ""))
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
    elif stored != again and not (path.startswith("/lca") and _is_rounding(stored, again)):
        yield {"path": path, "stored": stored, "recomputed": again}


def _is_rounding(stored: Any, again: Any) -> bool:
    return isinstance(stored, float) and isinstance(again, float) and math.isclose(stored, again, rel_tol=1e-9)
