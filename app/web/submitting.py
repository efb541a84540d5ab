"""What the form and the answers on a result page share: the request that they correct, and the files that they attach."""

from typing import Any

from starlette.datastructures import FormData, UploadFile

from app import limits
from app.editions.edition import Edition
from app.errors import Conflict, Invalid, TooLarge, Unreadable, too_many_bytes
from app.services import attachments
from app.services.assessments import stored_assessments
from app.services.context import Caller, Context

MENDABLE = (Invalid, Unreadable, TooLarge, Conflict)


def to_correct(context: Context, caller: Caller, assessment_id: str) -> tuple[Edition, dict[str, Any]]:
    """A stored request, made to supersede its assessment."""
    stored = stored_assessments.get(context, caller.organisation, assessment_id)
    result = corrected = stored.result
    # A new try at a withdrawn correction corrects what that one freed.
    if "withdrawn" in result and result["supersedes"]:
        corrected = stored_assessments.get(context, caller.organisation, result["supersedes"]).result
    identity = {
        "standard": result["standard"],
        "edition": result["edition"],
        "variant": result["variant"],
        "supersedes": None if corrected["superseded_by"] else corrected["id"],
    }
    return context.catalogue.get(result["standard"], result["edition"]), stored.document | identity


def attached(context: Context, caller: Caller, form: FormData) -> list[dict[str, str]]:
    """Stores the form's attachments, and gives their citations."""
    cited = []
    for name, file in form.multi_items():
        if name.startswith("annex:") and isinstance(file, UploadFile) and file.size:
            if file.size > limits.UPLOAD_BYTES:
                raise too_many_bytes(limits.UPLOAD_BYTES, "/report/attachments")
            stored = attachments.upload(context, caller, file.filename or "", file.file.read())
            cited.append({"id": stored["id"], "annex": name.removeprefix("annex:"), "title": stored["filename"]})
    return cited
