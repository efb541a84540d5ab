"""Every stored assessment under today's rules, as a step of upgrading. Nothing is stored."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from app import engine
from app.errors import Refusal
from app.language.bilingual import Text, text
from app.presenting.labels import CONDITIONS, DASH, STATUSES
from app.quantities.display import significant
from app.schemas.result import Assessment
from app.services.assessments import stored_assessments
from app.services.background.available_datasets import KeptLibrary
from app.services.context import Context
from app.store import assessments


class Rejudged(NamedTuple):
    organisation: str
    stored: Assessment
    verdict: str | None
    """Today's; None if the request is refused."""
    changes: list[Text]


def stored_ids(context: Context) -> list[tuple[str, str]]:
    with context.database.read() as connection:
        return [(row.organisation, row.id) for row in assessments.everyones(connection)]


def rejudge(context: Context, organisation: str, assessment_id: str) -> Rejudged:
    """By the installed edition, whose data drives today's checks, or else by the one that was kept; and by the data sets kept."""
    stored = stored_assessments.get(context, organisation, assessment_id)
    then = stored.result
    installed = context.catalogue.editions.get((then["standard"], then["edition"]))
    edition = installed or stored_assessments.stored_edition(context, stored)
    try:
        now = engine.assess(stored.document, edition, KeptLibrary(context, stored.row.datasets_digest)).result
    except Refusal as refusal:
        return Rejudged(organisation, then, None, [error["message"] for error in refusal.errors[:5]])
    return Rejudged(organisation, then, now["verdict"], list(_changes(then, now)))


def _changes(then: Assessment, now: Assessment) -> Iterator[Text]:
    def change(name: Text, before: Text, after: Text) -> Text:
        return text(f"{name['zh']}：{before['zh']} → {after['zh']}", f"{name['en']}: {before['en']} → {after['en']}")

    conditions, statuses = dict(now["conditions"]), {row["id"]: row["status"] for row in now["indicators"]}
    for name, status in then["conditions"].items():
        if conditions[name] != status:
            yield change(CONDITIONS[name], STATUSES[str(status)], STATUSES[str(conditions[name])])
    for row in then["indicators"]:
        if (status := statuses.get(row["id"], "not_applicable")) != row["status"]:
            yield change(row["name"], STATUSES[row["status"]], STATUSES[status])
    totals = {each["id"]: each["total"] for each in now["lca"]["impacts"]} if now["lca"] else {}
    for impact in then["lca"]["impacts"] if then["lca"] else ():
        total = totals.get(impact["id"])
        if not math.isclose(total or 0.0, impact["total"], rel_tol=1e-6):
            before = f"{significant(impact['total'])} {impact['unit']}"
            after = DASH if total is None else f"{significant(total)} {impact['unit']}"
            yield change(impact["name"], text(before, before), text(after, after))
    if now["verdict"] != then["verdict"]:
        known = {(each["code"], each["path"]) for each in then["missing"]}
        yield from (each["message"] for each in now["missing"] if (each["code"], each["path"]) not in known)
