"""What the list of assessments says of each, however long ago it was stored."""

from typing import Any

from app.schemas.listing import AssessmentSummary
from app.services import records
from app.services.context import Context


def described(context: Context, organisation: str, summary: AssessmentSummary) -> dict[str, Any]:
    """With `company`, `product_name` and `report_ready`. The last is None where only writing the report would tell."""
    if "report_ready" in summary:
        return {"company": None, "product_name": None, **summary}
    report = records.get(context, organisation, summary["id"]).document.get("report") or {}
    company, product = ((report.get(part) or {}).get("name") for part in ("applicant", "product"))
    draft = summary["verdict"] == "incomplete" or not (company and report.get("attachments"))
    return {**summary, "company": company, "product_name": product, "report_ready": False if draft else None}
