"""Checks the details that only the report uses: its dates and the applicant's code."""

import datetime
import re

from stdnum.cn import uscc

from app.errors import Faults
from app.quantities.amounts import narrow
from app.schemas.request import ReportDetails
from app.text import quoted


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


def is_valid_code(code: str) -> bool:
    """A unified social credit code (GB 32100) or an organisation code (GB 11714), with the right check digit."""
    code = re.sub(r"[ -]", "", narrow(code)).upper()
    if not re.fullmatch(r"[0-9A-Z]{8}[0-9X]", code):
        return code.isascii() and bool(uscc.is_valid(code))
    total = sum(int(character, 36) * weight for character, weight in zip(code, (3, 7, 9, 10, 5, 8, 4, 2), strict=False))
    return code[-1] == "0123456789X"[-total % 11]
