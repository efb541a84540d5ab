"""Opens a zip only after its table of contents shows that it is safe to."""

import zipfile
from typing import IO

from app import limits
from app.errors import PAST_LIMIT, TooLarge, Unreadable


def open_zip(file: IO[bytes], most: int) -> zipfile.ZipFile:
    """`most` is the unpacked size allowed. A member cannot exceed its stated size: zipfile stops reading there."""
    try:
        archive = zipfile.ZipFile(file)
    except (zipfile.BadZipFile, NotImplementedError, ValueError, OSError, EOFError):
        raise Unreadable.of(
            "bad_file",
            "/file",
            "文件不是完整的 zip 或 xlsx。请重新保存后再上传。",
            "The file is not a whole zip or xlsx. Save it again.",
        ) from None
    members = archive.infolist()
    if len(members) > limits.ARCHIVE_MEMBERS or sum(member.file_size for member in members) > most:
        size = f"{most / 2**20:g} MB"
        raise TooLarge.of(
            PAST_LIMIT,
            "/file",
            f"解压后超过 {size} 或 {limits.ARCHIVE_MEMBERS} 个文件。请删除无关内容，或分批上传。",
            f"It unpacks to more than {size} or {limits.ARCHIVE_MEMBERS} files. Remove what does not belong, or split it.",
        )
    # The other methods unpack a whole block at once, whatever size is stated.
    if any(
        member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or member.flag_bits & 1
        for member in members
    ):
        raise Unreadable.of(
            "bad_file",
            "/file",
            "不支持加密或特殊压缩方式的 zip。请用普通方式重新压缩。",
            "The zip is encrypted or unusually compressed. Zip it again in the ordinary way.",
        )
    return archive
