"""The details that only the report uses: their names, and checks of its dates and the applicant's code."""

import datetime
import re
from functools import lru_cache

from stdnum.cn import uscc

from app.errors import Faults
from app.language.bilingual import quoted, text
from app.quantities.amounts import narrow
from app.schemas.request import ReportDetails

DETAILS = {
    "number": text("报告编号", "Report number"),
    "author": text("编制人员", "Author"),
    "reviewer": text("审核人员", "Reviewer"),
    "assessment_date": text("评价日期", "Date of assessment"),
    "issue_date": text("发布日期", "Date of issue"),
    "goal": text("评价目的", "Goal of the study"),
    "limitations": text("局限性说明", "Limitations"),
    "applicant/name": text("公司全称", "Company name"),
    "applicant/code": text("统一社会信用代码或组织机构代码", "Credit or organisation code"),
    "applicant/address": text("地址", "Address"),
    "applicant/contact": text("联系人", "Contact"),
    "applicant/phone": text("联系电话", "Telephone"),
    "applicant/email": text("电子邮箱", "Email"),
    "applicant/profile": text("企业简介", "Company profile"),
    "product/name": text("产品名称", "Product name"),
    "product/model": text("型号或类型", "Model or type"),
    "product/manufacturer": text("制造商", "Manufacturer"),
    "product/site": text("厂址", "Site"),
    "product/function": text("产品主要功能", "Main function"),
    "product/kinds": text("原材料、中间产物及最终产品", "Raw materials, intermediates and final products"),
    "product/packaging": text("包装规格与材质", "Packaging"),
    "product/process": text("生产工艺说明", "Process description"),
    "product/steps": text("生产工序", "Process steps"),
    "product/composition": text("材料构成", "Composition"),
    "product/parameters": text("主要技术参数", "Technical parameters"),
}
"""By their paths under the request's `report`."""


def check_details(details: ReportDetails, faults: Faults) -> None:
    for field, written in (
        ("assessment_date", details.get("assessment_date")),
        ("issue_date", details.get("issue_date")),
    ):
        try:
            if written:
                datetime.date.fromisoformat(written)
        except ValueError:
            faults.add(
                "bad_date",
                f"/report/{field}",
                f"{quoted(written)} 不是有效日期。请写成 2026-03-31 的形式。",
                f"{quoted(written)} is not a date. Write it like 2026-03-31.",
            )
    code = (details.get("applicant") or {}).get("code") or ""
    if code.strip() and not is_valid_code(code):
        faults.add(
            "bad_check_digit",
            "/report/applicant/code",
            f"{quoted(code)} 不是有效的 18 位统一社会信用代码或 9 位组织机构代码。请对照营业执照核对。",
            f"{quoted(code)} is neither a valid 18-character credit code nor a 9-character organisation code. Check it against the business licence.",
        )


@lru_cache(maxsize=64)
def is_valid_code(code: str) -> bool:
    """A unified social credit code (GB 32100) or an organisation code (GB 11714), with the right check digit."""
    code = re.sub(r"[ -]", "", narrow(code)).upper()
    if not re.fullmatch(r"[0-9A-Z]{8}[0-9X]", code):
        return code.isascii() and bool(uscc.is_valid(code))
    total = sum(int(character, 36) * weight for character, weight in zip(code, (3, 7, 9, 10, 5, 8, 4, 2), strict=False))
    return code[-1] == "0123456789X"[-total % 11]
