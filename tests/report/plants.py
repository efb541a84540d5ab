"""Plants whose reports are final, and pictures to attach."""

import copy
import json
import struct
import zlib

from app import engine
from app.documents import jsonio
from app.report.source import Source, describe_file
from tests.support import catalogue, example


def png(width, height, rows=None):
    """Grey. With `rows`, the data stops short of the height that the header gives."""

    def chunk(name, body):
        return struct.pack(">I", len(body)) + name + body + struct.pack(">I", zlib.crc32(name + body))

    data = zlib.compress((b"\0" + b"\x80" * width) * (rows or height))
    head = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", head) + chunk(b"IDAT", data) + chunk(b"IEND", b"")


def source_with(posted, files=(), editions=None):
    """`files` are an annex, a name and a content each."""
    posted, described = copy.deepcopy(posted), {}
    contents = {}
    for annex, name, content in files:
        file = describe_file(name, content)
        described[file["id"]], contents[file["id"]] = file, content
        posted.setdefault("report", {}).setdefault("attachments", []).append({"id": file["id"], "annex": annex})
    judged = engine.assess(jsonio.loads(json.dumps(posted)), editions or catalogue())
    source = Source.of(judged.result, json.dumps(posted), judged.edition, described)
    return source.with_pictures((posted.get("report") or {}).get("attachments", ()), contents.__getitem__)


def finished(posted):
    """With all that the report clause demands and the verdict does not."""
    posted = copy.deepcopy(posted)
    result = engine.assess(jsonio.loads(json.dumps(posted)), catalogue()).result
    details = example(result["standard"], result["edition"])["report"]
    own = posted.get("report") or {}
    posted["report"] = details | own | {"product": details["product"] | own.get("product", {})}
    posted["evidence"] = {row["id"]: "检字 2025-1" for row in result["indicators"]} | (posted.get("evidence") or {})
    posted["explanations"] = {"base_period": "上一年度装置改造，部分项目没有检测。"} | (
        posted.get("explanations") or {}
    )
    annexes = ("test_reports", "packaging_picture", "materials", "process", "data_collection")
    return source_with(posted, [(annex, "材料.txt", annex.encode()) for annex in annexes])
