"""Takes back a stored assessment that should not have been made."""

from typing import Any

from app.documents import jsonio
from app.documents.shape import checked
from app.errors import Invalid, NotFound
from app.language.placeholders import says_something
from app.schemas.listing import WithdrawRequest
from app.schemas.result import Withdrawal
from app.services.assessments.stored_assessments import Stored, no_such_assessment
from app.services.context import Caller, Context, now
from app.store import assessments


def withdraw(context: Context, caller: Caller, assessment_id: str, document: Any) -> Stored:
    """The assessment as it now reads. A repeat changes nothing, so the first reason stays."""
    caller.must_write()
    jsonio.check_characters(document)  # A form's text has not been through the JSON reader.
    reason = checked(WithdrawRequest, document)["reason"].strip()
    if not says_something(reason):
        raise Invalid.of(
            "placeholder",
            "/reason",
            "撤回原因为空或只是占位文字。请写明此评价错在哪里，如“产量误填为上一年的数”。",
            'The reason is blank or a placeholder. Say what is wrong with the assessment, such as "The output is last year\'s".',
        )
    withdrawal: Withdrawal = {"at": now(), "reason": reason, "key_id": caller.key_id}
    # The turn that storing a correction takes, since this changes what may be superseded.
    with context.database.write("supersedes", caller.organisation) as connection:
        assessments.withdraw(connection, caller.organisation, assessment_id, jsonio.dumps(withdrawal).decode())
        row = assessments.get(connection, caller.organisation, assessment_id)
    if row is None:
        raise NotFound([no_such_assessment(assessment_id)])
    return Stored(row)
