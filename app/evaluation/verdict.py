"""The three conditions of clause 4.2.1, and the verdict that follows from them."""

from collections.abc import Iterable, Iterator, Mapping

from app.editions.edition import Edition
from app.errors import Faults, Remark, pointer, remark
from app.language.bilingual import text
from app.language.placeholders import says_nothing
from app.language.spelling import fold
from app.schemas.lca import Lca
from app.schemas.request import LcaReport
from app.schemas.result import Condition, Conditions, RequirementResult, Verdict

BASE_PERIOD = "base_period"
_VERDICTS: dict[Condition, Verdict] = {"fail": "not_green", "missing": "incomplete", "pass": "green"}
_ANSWERED: dict[bool | None, Condition] = {True: "pass", False: "fail", None: "missing"}


def combined(statuses: Iterable[object]) -> Condition:
    found = set(statuses)
    if "fail" in found:
        return "fail"
    return "missing" if "missing" in found else "pass"


def verdict(conditions: Conditions) -> Verdict:
    return _VERDICTS[combined(conditions.values())]


def check_clauses(edition: Edition, clauses: Iterable[str], base: str, faults: Faults) -> None:
    for clause in clauses:
        if clause not in edition.clauses:
            faults.unknown("unknown_clause", pointer(base, clause), clause, edition.clauses, text("条款", "clause"))


def check_reference(report: LcaReport | None, faults: Faults) -> None:
    reference = report.get("reference") if report else None
    if reference is not None and (
        says_nothing(reference) or fold(reference) in ("无", "没有", "暂无", "否", "待定", "no", "none")
    ):
        faults.required(
            "/lca_report/reference",
            "请填写已有报告的编号；没有报告则不填此项。",
            "Name the existing report, or leave lca_report out if there is none.",
        )


def judge_requirements(
    edition: Edition, answers: Mapping[str, bool | None], evidence: Mapping[str, str]
) -> list[RequirementResult]:
    return [
        {
            "id": clause,
            "binding": requirement.binding,
            "status": _ANSWERED[answers.get(clause)],
            "question": requirement.question,
            "evidence": evidence.get(clause),
        }
        for clause, requirement in edition.clauses.items()
    ]


def unanswered(requirements: Iterable[RequirementResult]) -> list[Remark]:
    return [_answer_missing(each) for each in requirements if each["status"] == "missing" and each["binding"]]


def report_lacks(lca: Lca | None, *, has_inventory: bool, compared: bool) -> Iterator[Remark]:
    """What keeps the service from writing the life-cycle report itself. `compared`: a base period serves, or is explained."""
    if lca is None:
        yield _output_missing() if has_inventory else _inventory_missing()
    else:
        if not any(impact["total"] for impact in lca["impacts"]):
            yield _no_impact()
        for gap in lca["gaps"]:
            if not gap["explained"]:
                yield {"code": "gap", "path": gap["path"], "message": gap["message"]}
    if has_inventory and not compared:
        yield _base_period_missing()


def _answer_missing(requirement: RequirementResult) -> Remark:
    clause, question = requirement["id"], requirement["question"]
    return remark(
        "answer_missing",
        pointer("/requirements", clause),
        f"请回答基本要求 {clause}（是或否）：{question['zh']}",
        f"Answer basic requirement {clause}, true or false: {question['en']}",
    )


def _output_missing() -> Remark:
    return remark(
        "output_missing",
        "/figures/output",
        "生命周期结果按每吨产品计算。请填写产量。",
        "Life-cycle results are per tonne. Post the output.",
    )


def _inventory_missing() -> Remark:
    return remark(
        "inventory_missing",
        "/inventory",
        "缺少生命周期评价报告。请填写清单（inventory）由本服务编制，或在 lca_report 中注明已有报告的编号。",
        "There is no life-cycle report. Post an inventory for the service to write one, or name an existing report in lca_report.",
    )


def _no_impact() -> Remark:
    return remark(
        "no_impact",
        "/inventory/lines",
        "清单的各类影响均为 0。请补充本标准有特征化因子的资源或排放。",
        "Every impact of the inventory is zero. Add the resources and emissions that this standard has factors for.",
    )


def _base_period_missing() -> Remark:
    return remark(
        "base_period_missing",
        "/base_period",
        "报告须与基期比较。请填写至少能得出一项指标的基期数据，或在 explanations.base_period 中说明没有基期的原因。",
        "The report must compare with a base period. Post one that gives at least one indicator, or say why there is none in explanations.base_period.",
    )
