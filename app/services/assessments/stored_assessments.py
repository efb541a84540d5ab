"""Reads and lists stored assessments."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from app.documents import jsonio
from app.editions.edition import Edition, restored
from app.errors import Invalid, NotFound, Remark, remark
from app.language.bilingual import quoted
from app.schemas.listing import AssessmentSummary
from app.schemas.result import Assessment
from app.services.context import Context
from app.services.paging import first_page
from app.store import assessments, snapshots
from app.store.database import Record


@dataclass(frozen=True)
class Stored:
    row: Record

    @property
    def request(self) -> bytes:
        """As posted, in UTF-8."""
        return bytes(self.row.request)

    @property
    def document(self) -> Any:
        """The request, parsed with its numbers exact."""
        return jsonio.loads(self.request.decode())

    @property
    def result(self) -> Assessment:
        found: Assessment = assessments.marked(self.row.result, self.row.withdrawal)
        found["superseded_by"] = self.row.superseded_by
        return found

    @property
    def result_json(self) -> bytes:
        return jsonio.dumps(self.result) if self.row.superseded_by or self.row.withdrawal else bytes(self.row.result)


def names_in(request: Mapping[str, Any]) -> dict[str, Any]:
    """The `company` and `product_name` of a checked request, for its summary."""
    report = request.get("report") or {}
    company, product = ((report.get(part) or {}).get("name") for part in ("applicant", "product"))
    return {"company": company, "product_name": product}


def no_such_assessment(assessment_id: str, path: str = "") -> Remark:
    return remark(
        "unknown_assessment",
        path,
        f"没有编号为 {quoted(assessment_id)} 的评价。请在 GET /assessments 中查找。",
        f"There is no assessment {quoted(assessment_id)}. Look its id up in GET /assessments.",
    )


def stored_edition(context: Context, stored: Stored) -> Edition:
    """The edition and reference tables as they were when the assessment was judged."""
    digests = stored.row.edition_digest, stored.row.reference_digest
    with context.database.read() as connection:
        return restored(*(snapshots.content(connection, digest) for digest in digests))


def get(context: Context, organisation: str, assessment_id: str) -> Stored:
    with context.database.read() as connection:
        row = assessments.get(connection, organisation, assessment_id)
    if row is None:
        raise NotFound([no_such_assessment(assessment_id)])
    return Stored(row)


def page(
    context: Context, organisation: str, filters: Mapping[str, object], after: str | None, limit: int
) -> tuple[list[AssessmentSummary], str | None]:
    """Up to `limit` summaries older than the assessment `after`, and the id to go on from if there are more.

    `filters` maps columns to the values that they must have, and may ask to `include_withdrawn`.
    """
    wanted = {name: value for name, value in filters.items() if value is not None}
    include_withdrawn = bool(wanted.pop("include_withdrawn", False))
    if "standard" in wanted:
        wanted["standard"] = context.catalogue.standard_id(str(wanted["standard"])) or wanted["standard"]
    with context.database.read() as connection:
        start = assessments.place(connection, organisation, after) if after else None
        if after and start is None:
            raise Invalid.of(
                "bad_cursor",
                "/after",
                "翻页位置无效。请使用上一页的 next 链接。",
                "This is no place in the list. Follow the previous page's next link.",
            )
        rows = assessments.newest(
            connection,
            organisation,
            wanted,
            start.seq if start else None,
            limit + 1,
            include_withdrawn=include_withdrawn,
        )
    items: list[AssessmentSummary] = [
        assessments.marked(row.summary, row.withdrawal) | {"superseded_by": row.superseded_by} for row in rows
    ]
    return first_page(items, limit, lambda item: item["id"])
