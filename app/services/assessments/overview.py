"""Whose an assessment is and whether its report is final, also where it was stored before results said so."""

from app.schemas.listing import AssessmentSummary
from app.schemas.result import Assessment
from app.services.assessments import reports, stored_assessments
from app.services.context import Context


def with_needs(context: Context, organisation: str, result: Assessment) -> Assessment:
    if "report_needs" in result:
        return result
    needs = reports.needs(context, organisation, result["id"] or "")
    return {**result, "report_needs": needs, "report_ready": not needs}


def described(context: Context, organisation: str, summary: AssessmentSummary) -> AssessmentSummary:
    """With `company`, `product_name` and `report_ready`."""
    if "report_ready" in summary:
        return summary
    report = stored_assessments.get(context, organisation, summary["id"]).document.get("report") or {}
    company, product = ((report.get(part) or {}).get("name") for part in ("applicant", "product"))
    ready = summary["verdict"] != "incomplete" and not reports.needs(context, organisation, summary["id"])
    return {**summary, "company": company, "product_name": product, "report_ready": ready}
