"""Judges a stored assessment's data under another edition."""

from app.documents import jsonio
from app.documents.shape import conform
from app.errors import Faults, Remark, remark
from app.language.bilingual import quoted
from app.ledger.carry import carry_over
from app.schemas.request import ReassessRequest
from app.services.assessments import stored_assessments
from app.services.assessments.assessing import judge
from app.services.assessments.submissions import Answer, Draft, Submission, submit_one
from app.services.assessments.verification import NOTICES_NOT_COMPUTED
from app.services.background.available_datasets import KeptLibrary
from app.services.context import Context


def reassess(context: Context, submission: Submission, assessment_id: str, source: str) -> Answer:
    organisation, document = submission.caller.organisation, jsonio.loads(source)

    def make() -> Draft:
        stored = stored_assessments.get(context, organisation, assessment_id)
        earlier, faults = stored.result, Faults()
        asked = conform(ReassessRequest, document, faults)
        edition = context.catalogue.resolve(earlier["standard"], asked.get("edition"), faults)
        faults.raise_any()
        assert edition is not None
        old = stored_assessments.stored_edition(context, stored).spec
        choice, notices = earlier["variant"], list[Remark]()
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
        notices += [notice for notice in earlier["notices"] if notice["code"] in NOTICES_NOT_COMPUTED]
        if "withdrawn" in earlier:
            notices.append(_from_withdrawn(assessment_id, quoted(earlier["withdrawn"]["reason"])))
        judged.result["reassessed_from"], judged.result["product"] = assessment_id, earlier["product"]
        judged.result["notices"] += [
            notice for notice in notices if notice["path"].removeprefix("/requirements/") not in answers
        ]
        return Draft(judged, jsonio.dumps(request))

    return submit_one(context, submission, ("reassess", assessment_id, document), make)


def _from_withdrawn(assessment_id: str, reason: str) -> Remark:
    return remark(
        "from_withdrawn",
        "",
        f"所用数据来自已撤回的评价 {assessment_id}（撤回原因：{reason}）。请确认该问题不影响本次评价。",
        f"The data is that of assessment {assessment_id}, which was withdrawn: {reason}. Check that this does not hold here too.",
    )
