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
    names = stored_assessments.names_in(stored_assessments.get(context, organisation, summary["id"]).document)
    ready = summary["verdict"] != "incomplete" and not reports.needs(context, organisation, summary["id"])
    return {**summary, "company": names["company"], "product_name": names["product_name"], "report_ready": ready}
