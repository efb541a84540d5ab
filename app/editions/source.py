"""Reads a YAML file into a model, keeping numbers as written and remembering the line of every value."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from app import jsonio, limits
from app.errors import Faults, Refusal, Remark, pointer, remark
from app.shape import describe

M = TypeVar("M", bound=BaseModel)
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MOST_NODES = 200_000


class BrokenFile(Exception):
    """An edition or reference file that cannot be used. The message has the file, line and place of every fault."""

    def __init__(self, file: Path, faults: Iterable[Remark], lines: dict[str, int] | None = None) -> None:
        self.file, self.faults = file, list(faults)
        rows = []
        for fault in self.faults:
            path, known = fault["path"], lines or {}
            while path and path not in known:
                path = path.rpartition("/")[0]
            line = f":{known[path]}" if path in known else ""
            rows.append(f"{file}{line}: {fault['path'] or '/'}: {fault['message']['zh']} {fault['message']['en']}")
        super().__init__("\n".join(rows))


class SourceFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.faults = Faults()
        self._lines: dict[str, int] = {}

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
            raise BrokenFile(self.path, self.faults.found, self._lines) from None
        self.raise_any()
        return parsed

    def raise_any(self) -> None:
        if self.faults.found:
            raise BrokenFile(self.path, self.faults.found, self._lines)

    def _document(self) -> Any:
        try:
            root = yaml.compose(jsonio.to_text(self.path.read_bytes(), guess=True), _LOADER)
        except OSError as error:
            raise self._unreadable(
                f"无法读取文件：{error.strerror}。", f"The file cannot be read: {error.strerror}."
            ) from None
        except Refusal as refusal:
            raise BrokenFile(self.path, refusal.errors) from None
        except yaml.YAMLError as error:
            if mark := getattr(error, "problem_mark", None):
                self._lines[""] = mark.line + 1
            problem = getattr(error, "problem", None) or error
            raise self._unreadable("不是有效的 YAML。", f"Not valid YAML: {problem}.") from None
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
