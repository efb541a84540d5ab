"""Reads a YAML file into a model, keeping numbers as written and remembering the line of every value."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from app import limits
from app.documents import jsonio
from app.documents.shape import describe
from app.editions import slips
from app.errors import Faults, Refusal, Remark, pointer, remark
from app.language.bilingual import Text, then

M = TypeVar("M", bound=BaseModel)
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MOST_NODES = 200_000


class BrokenFile(Exception):
    """An edition or reference file that cannot be used. The message has the file, line and place of every fault."""

    def __init__(self, file: Path, faults: Iterable[Remark], lines: dict[str, int] | None = None) -> None:
        self.file, self.faults = file, list(faults)
        super().__init__(_located(file, self.faults, lines or {}))


def _line_of(path: str, lines: dict[str, int]) -> int | None:
    while path and path not in lines:
        path = path.rpartition("/")[0]
    return lines.get(path)


def _located(file: Path, remarks: Iterable[Remark], lines: dict[str, int]) -> str:
    rows = []
    for each in remarks:
        line = f":{number}" if (number := _line_of(each["path"], lines)) else ""
        rows.append(f"{file}{line}: {each['path'] or '/'}: {each['message']['zh']} {each['message']['en']}")
    return "\n".join(rows)


class SourceFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.faults = Faults()
        self._lines: dict[str, int] = {}
        self._written: list[str] = []

    def read(self, model: type[M]) -> M:
        document = self._document()
        try:
            parsed = model.model_validate(document)
        except ValidationError as invalid:
            for error in invalid.errors():
                # A cell that may be one value or a list of cases reports once for each; keep the one that was meant.
                branches = [
                    key for key in error["loc"] if key in ("str", "constrained-str") or str(key).startswith("list[")
                ]
                if branches and error["loc"][-1] == branches[-1] and isinstance(error["input"], list):
                    continue
                error["loc"] = tuple(key for key in error["loc"] if key not in branches)
                describe(error, model, self.faults)
            raise self._broken() from None
        self.raise_any()
        return parsed

    def raise_any(self) -> None:
        if self.faults.found:
            raise self._broken()

    def _broken(self) -> BrokenFile:
        for fault in self.faults.found:
            number = _line_of(fault["path"], self._lines) or 0
            if hint := self._slip_in(number) or slips.at_key(fault["path"]):
                fault["message"] = then(fault["message"], hint)
        return BrokenFile(self.path, self.faults.found, self._lines)

    def _slip_in(self, line: int) -> Text | None:
        return slips.in_line(self._written[line - 1]) if 0 < line <= len(self._written) else None

    def located(self, remarks: Iterable[Remark]) -> str:
        self._document()
        return _located(self.path, remarks, self._lines)

    def _document(self) -> Any:
        try:
            content = jsonio.to_text(self.path.read_bytes(), guess=True)
            self._written = content.splitlines()
            root = yaml.compose(content, _LOADER)
        except OSError as error:
            raise self._unreadable(
                f"无法读取文件：{error.strerror}。", f"The file cannot be read: {error.strerror}."
            ) from None
        except Refusal as refusal:
            raise BrokenFile(self.path, refusal.errors) from None
        except yaml.YAMLError as error:
            # YAML may give up only on the line after the slip, and then names that one as its context.
            marks = filter(None, (getattr(error, name, None) for name in ("problem_mark", "context_mark")))
            lines = [mark.line + 1 for mark in marks]
            if lines:
                self._lines[""] = next(filter(self._slip_in, lines), lines[0])
            hint = self._slip_in(self._lines.get("", 0)) or slips.BROKEN_LINE
            problem = getattr(error, "problem", None) or error
            raise self._unreadable(
                f"不是有效的 YAML。{hint['zh']}", f"Not valid YAML: {problem}. {hint['en']}"
            ) from None
        return None if root is None else self._plain(root, "")

    def _plain(self, node: yaml.Node, path: str) -> Any:
        self._lines[path] = node.start_mark.line + 1
        if path.count("/") > limits.NESTING or len(self._lines) > _MOST_NODES:
            raise self._unreadable("嵌套过深或别名引用了自身。", "It nests too deeply, or an alias refers to itself.")
        if isinstance(node, yaml.SequenceNode):
            return [self._plain(child, f"{path}/{index}") for index, child in enumerate(node.value)]
        if not isinstance(node, yaml.MappingNode):
            return node.value
        members: dict[str, Any] = {}
        for key_node, child in node.value:
            key = str(key_node.value)
            if key in members:
                self.faults.add(
                    "duplicate_key", pointer(path, key), "此键重复。请只保留一个。", "This key is repeated. Keep one."
                )
            members[key] = self._plain(child, pointer(path, key))
        return members

    def _unreadable(self, zh: str, en: str) -> BrokenFile:
        return BrokenFile(self.path, [remark("unreadable", "", zh, en)], self._lines)
