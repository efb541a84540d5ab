"""The XML files of an ILCD zip or folder. They are found by folder and UUID, so no reference inside one is ever followed."""

import re
import zipfile
import zlib
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import IO, Self
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from app import limits
from app.documents import jsonio
from app.errors import BadValue, Refusal, Remark, remark
from app.intake.archives import open_zip
from app.language.bilingual import Text, quoted, text

UUID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_FOLDERS = ("processes", "flows", "flowproperties", "unitgroups")
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
Opener = Callable[[], IO[bytes]]


class Package:
    def __init__(self, files: Iterable[tuple[str, Opener | None]]) -> None:
        """Each file's path, and how to open it; None for one that leads outside."""
        self.notices: list[Remark] = []
        self.processes: list[tuple[str, Opener]] = []
        self._by_id: dict[tuple[str, str], Opener] = {}
        for name, opener in sorted(files, key=lambda each: each[0]):
            *folders, file = name.replace("\\", "/").lower().split("/")
            if not (folders and folders[-1] in _FOLDERS and file.endswith(".xml")) or file.startswith("._"):
                continue
            if opener is None or ".." in folders or not folders[0] or ":" in folders[0]:
                self.notices.append(
                    remark(
                        "import_skipped",
                        "/file",
                        f"{quoted(name)} 指向包外，未读取。",
                        f"{quoted(name)} leads outside the package and was not read.",
                    )
                )
            elif folders[-1] == "processes":
                self.processes.append((file, opener))
            elif found := UUID.search(file):
                self._by_id[folders[-1], found[0]] = opener  # Of several versions, the last.

    @classmethod
    def of_zip(cls, file: IO[bytes]) -> Self:
        archive = open_zip(file, limits.ILCD_UNPACKED)
        return cls((member.filename, partial(archive.open, member)) for member in archive.infolist())

    @classmethod
    def of_folder(cls, folder: Path) -> Self:
        root = folder.resolve()
        files = (path for path in root.rglob("*") if path.is_file())
        return cls(
            (path.relative_to(root).as_posix(), partial(_open, path) if path.resolve().is_relative_to(root) else None)
            for path in files
        )

    def find(self, folder: str, reference: Element | None) -> Element | None:
        """The data set that a reference names, if it is in the package and can be read."""
        opener = self._by_id.get((folder, referenced(reference)))
        try:
            return parse(opener) if opener else None
        except BadValue:
            return None


def _open(path: Path) -> IO[bytes]:
    return path.open("rb")


def referenced(reference: Element | None) -> str:
    return "" if reference is None else reference.get("refObjectId", "").strip().lower()


def parse(opener: Opener) -> Element:
    """With the namespaces taken off its tags. Raises `BadValue`."""
    try:
        with opener() as file:
            content = file.read(limits.ILCD_FILE + 1)
        if len(content) > limits.ILCD_FILE:
            size = f"{limits.ILCD_FILE / 2**20:g} MB"
            raise BadValue("bad_file", f"文件超过 {size}。", f"The file is larger than {size}.")
        root: Element = fromstring(_decoded(content), forbid_dtd=True)
    except DefusedXmlException:
        raise BadValue(
            "bad_file",
            "文件含有 DTD 或实体声明，ILCD 不需要它们。请删除后再导入。",
            "The file declares a DTD or entities, which ILCD has no use for. Remove them.",
        ) from None
    except Refusal as refusal:
        message = refusal.errors[0]["message"]
        raise BadValue("bad_file", message["zh"], message["en"]) from None
    except (
        ParseError,
        ValueError,
        OSError,
        EOFError,
        NotImplementedError,
        zipfile.BadZipFile,
        zlib.error,
    ) as error:
        where = f" ({error})" if isinstance(error, ParseError) else ""
        raise BadValue(
            "bad_file",
            f"不是完整有效的 XML{where}。请重新导出。",
            f"It is not whole, valid XML{where}. Export it again.",
        ) from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def _decoded(content: bytes) -> str:
    # The parser itself reads no GBK; and an editor that saves as GBK leaves the declaration saying UTF-8.
    declared = re.match(rb"""<\?xml[^>]{0,80}encoding=["']([\w-]+)""", content)
    charset = declared[1].decode() if declared and not declared[1].lower().startswith(b"utf") else None
    return jsonio.to_text(content, charset, guess=True).lstrip()


def words(parent: Element | None, path: str) -> str:
    """An element's text, with its white space tidied."""
    return "" if parent is None else " ".join((parent.findtext(path) or "").split())


def in_both_languages(parent: Element | None, path: str) -> Text:
    """Either language stands in for the other; both are empty if there is none."""
    found: dict[str, str] = {}
    for element in () if parent is None else parent.iterfind(path):
        if content := " ".join((element.text or "").split())[: limits.NAME_LENGTH - 60]:
            found.setdefault(element.get(_LANGUAGE, "en")[:2].lower(), content)
    first = found.get("en") or next(iter(found.values()), "")
    return text(found.get("zh", first), first)


def full_name(about: Element | None) -> Text:
    """The base name, then the route, the mix and the properties, which tell one data set from its neighbours."""
    parts = (
        "baseName",
        "treatmentStandardsRoutes",
        "mixAndLocationTypes",
        "functionalUnitFlowProperties",
        "flowProperties",
    )
    found = [in_both_languages(about, f"name/{part}") for part in parts]
    zh, en = ([each["zh"] for each in found], [each["en"] for each in found])
    return text(*("; ".join(filter(None, names))[: limits.NAME_LENGTH - 60] for names in (zh, en)))
