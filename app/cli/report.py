"""`greendesign assess --report`."""

from pathlib import Path
from typing import Any, cast, get_args

from app import limits
from app.cli.files import read_file
from app.documents import jsonio
from app.editions.spec import AnnexId
from app.engine import Judged
from app.errors import Invalid
from app.evaluation import readiness
from app.language.bilingual import Language
from app.report.bundle import bundle
from app.report.render import render
from app.report.source import MEDIA_TYPES, Format, Source, describe_file
from app.schemas.request import AssessRequest


def write_report(judged: Judged, target: Path, attach: list[str], lang: Language) -> None:
    kind = cast(Format, target.suffix.lower().lstrip("."))
    if kind not in MEDIA_TYPES:
        raise Invalid.of(
            "unknown_choice",
            "--report",
            "文件名应以 .pdf、.docx、.html 或 .zip 结尾。",
            "The name must end in .pdf, .docx, .html or .zip.",
        )
    details: dict[str, Any] = {**(judged.request.get("report") or {})}
    files, contents = {}, {}
    for given in attach:
        annex, _, name = given.partition("=")
        if annex not in get_args(AnnexId) or not name:
            annexes = ", ".join(get_args(AnnexId))
            raise Invalid.of(
                "unknown_choice",
                "--attach",
                f"请写成 类别=文件，类别为：{annexes}。",
                f"Write it as ANNEX=FILE, where ANNEX is one of {annexes}.",
            )
        content = read_file(Path(name), limits.UPLOAD_BYTES)
        file = describe_file(name, content)
        files[file["id"]], contents[file["id"]] = file, content
        details["attachments"] = [*(details.get("attachments") or ()), {"id": file["id"], "annex": annex}]
    request = cast(AssessRequest, {**judged.request, "report": details})
    readiness.settle(judged.result, judged.edition, request, at_hand=files)
    source = Source.of(judged.result, jsonio.dumps(request).decode(), judged.edition, files).with_pictures(
        details.get("attachments") or (), contents.__getitem__
    )
    target.write_bytes(
        bundle(source, lang, render, contents.__getitem__) if kind == "zip" else render(source, kind, lang)
    )
