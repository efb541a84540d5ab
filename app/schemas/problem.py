"""Errors, as RFC 9457 problem details."""

from typing_extensions import TypedDict

from app.errors import Refusal, Remark


class Problem(TypedDict):
    """`errors` holds every fault of the request. For a query or path parameter, `path` is a slash and its name."""

    type: str
    title: str
    status: int
    detail: str
    errors: list[Remark]


def problem(refusal: Refusal) -> Problem:
    first, more = refusal.errors[0], len(refusal.errors) - 1
    detail = f"{first['path']} {first['message']['zh']} {first['message']['en']}".strip()
    return {
        "type": f"urn:greendesign:problem:{refusal.status}",
        "title": f"{refusal.title['zh']} / {refusal.title['en']}",
        "status": refusal.status,
        "detail": f"{detail} (+{more})" if more else detail,
        "errors": refusal.errors,
    }
