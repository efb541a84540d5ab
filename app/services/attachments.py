"""Files that reports cite: test reports, packaging pictures, process sheets."""

from collections.abc import Mapping
from typing import Any

from sqlalchemy import Connection

from app import limits
from app.errors import Conflict, Faults, NotFound, Remark, remark
from app.language.bilingual import quoted
from app.report.source import describe_file
from app.schemas.listing import Attachment
from app.services.context import Caller, Context, now
from app.services.paging import first_page
from app.store import attachments
from app.store.database import Record


def _unknown(attachment_id: str, path: str = "") -> Remark:
    name = quoted(attachment_id)
    return remark(
        "unknown_attachment",
        path,
        f"没有附件 {name}。请先上传到 POST /attachments。",
        f"There is no attachment {name}. Upload it to POST /attachments first.",
    )


def described(row: Record) -> Attachment:
    return {"id": row.id, "filename": row.filename, "size": row.size, "sha256": row.sha256}


def upload(context: Context, caller: Caller, filename: str, content: bytes) -> Attachment:
    """The same file under the same name gets the same id, so a retry stores nothing twice."""
    caller.must_write()
    attachment = describe_file(filename, content)
    row = {**attachment, "organisation": caller.organisation, "created_at": now(), "content": content}
    with context.database.write() as connection:
        attachments.add(connection, row)
    return attachment


def get(context: Context, organisation: str, attachment_id: str) -> Record:
    with context.database.read() as connection:
        if row := attachments.get(connection, organisation, attachment_id):
            return row
    raise NotFound([_unknown(attachment_id)])


def page(context: Context, organisation: str, after: str | None, limit: int) -> tuple[list[Attachment], str | None]:
    with context.database.read() as connection:
        rows = attachments.after(connection, organisation, after or "", limit + 1)
    return first_page([described(row) for row in rows], limit, lambda item: item["id"])


def delete(context: Context, caller: Caller, attachment_id: str) -> None:
    caller.must_write()
    with context.database.write("attachments", caller.organisation) as connection:
        if assessment := attachments.cited_by(connection, caller.organisation, attachment_id):
            raise Conflict.of(
                "attachment_cited",
                "",
                f"评价 {assessment} 引用了此附件，不能删除。",
                f"Assessment {assessment} cites this attachment, so it stays.",
            )
        if not attachments.remove(connection, caller.organisation, attachment_id):
            raise NotFound([_unknown(attachment_id)])


def cited(document: Any) -> dict[str, str]:
    """The attachment ids in a request, by path. The request may be misshapen."""
    report = document.get("report") if isinstance(document, dict) else None
    listed = report.get("attachments") if isinstance(report, dict) else None
    return {
        f"/report/attachments/{index}/id": each["id"]
        for index, each in enumerate(listed[: limits.ATTACHMENTS] if isinstance(listed, list) else ())
        if isinstance(each, dict) and isinstance(each.get("id"), str)
    }


def absent(connection: Connection, organisation: str, ids: Mapping[str, str]) -> list[Remark]:
    found = attachments.about(connection, organisation, list(ids.values())) if ids else {}
    return [_unknown(each, path) for path, each in ids.items() if each not in found]


def check_citations(context: Context, organisation: str, document: Any, faults: Faults) -> None:
    if ids := cited(document):
        with context.database.read() as connection:
            faults.found += absent(connection, organisation, ids)
