"""Uploads and downloads."""

import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Annotated, Any, NamedTuple
from urllib.parse import quote

from fastapi import Depends, Request, Response
from starlette.datastructures import FormData, UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from app import limits
from app.api.inputs import chunks, header
from app.errors import Invalid, Unreadable, too_many_bytes
from app.services.spreadsheets import MEDIA_TYPES

BYTES = "application/octet-stream"
_BINARY = {"type": "string", "format": "binary"}
FILE_BODY: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "content": {
            "multipart/form-data": {"schema": {"type": "object", "properties": {"file": _BINARY}, "required": ["file"]}}
        },
    }
}
"""The `openapi_extra` of a route that takes one file."""


class Upload(NamedTuple):
    filename: str
    content: bytes


@asynccontextmanager
async def multipart(request: Request, most: int, fields: int = 10, files: int = 1) -> AsyncIterator[FormData]:
    """The form, with its files spooled to disk until the block ends. It is read only once the caller is known."""
    try:
        if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
            raise MultiPartException("not multipart")
        form = await MultiPartParser(
            request.headers, chunks(request, most, envelope=2**16), max_files=files, max_fields=fields
        ).parse()
    except (MultiPartException, ValueError, LookupError):
        raise Unreadable.of(
            "bad_request",
            "/file",
            "请以 multipart/form-data 上传一个文件，字段名为 file，如 curl -F file=@文件。",
            "Send one file as multipart/form-data in the field file, as curl -F file=@NAME does.",
        ) from None
    try:
        yield form
    finally:
        await form.close()


def file_in(form: FormData, most: int, field: str = "file") -> UploadFile:
    file = form.get(field)
    if not isinstance(file, UploadFile) or not file.size:
        raise Invalid.of(
            "required",
            f"/{field}",
            "没有收到文件，或文件为空。请选择一个文件。",
            "No file came, or it is empty. Choose a file.",
        )
    if file.size > most:
        raise too_many_bytes(most, f"/{field}")
    return file


async def upload(request: Request) -> Upload:
    async with multipart(request, limits.UPLOAD_BYTES) as form:
        file = file_in(form, limits.UPLOAD_BYTES)
        return Upload(file.filename or "", await file.read())


Uploaded = Annotated[Upload, Depends(upload)]


def files(*media_types: str) -> dict[int | str, dict[str, Any]]:
    """A route's `responses` for a download."""
    # Generated clients read every reply as the first type that they know. Were that text, they would corrupt a workbook.
    content = {each: {"schema": _BINARY} for each in (BYTES, *media_types)}
    headers = {"Content-Disposition": header("The file's name.")}
    return {200: {"description": "The file", "content": content, "headers": headers}}


def spreadsheet(content: bytes, name: str, kind: str) -> Response:
    return download(content, f"{name}.{kind}", MEDIA_TYPES[kind])


SPREADSHEET: dict[str, Any] = {"response_class": Response, "responses": files(*MEDIA_TYPES.values())}
"""How a route that gives a workbook or CSV answers."""


def download(content: bytes, filename: str, media_type: str, *, inline: bool = False) -> Response:
    """A file that can run nothing and load nothing, even if a browser shows it."""
    plain = re.sub(r"[^A-Za-z0-9._-]", "_", filename)
    headers = {
        "Content-Disposition": f"{'inline' if inline else 'attachment'}; filename=\"{plain}\"; filename*=UTF-8''{quote(filename, safe='')}",
        "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
    }
    return Response(content, headers=headers, media_type=media_type)
