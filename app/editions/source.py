"""Reads a YAML file into a model, keeping numbers as written and remembering the line of every value."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from app import limits
from app.documents import jsonio
from app.documents.shape import describe
from app.errors import Faults, Refusal, Remark, pointer, remark
from app.language.bilingual import Text, text

M = TypeVar("M", bound=BaseModel)
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MOST_NODES = 200_000
_UNQUOTED = re.compile(r"(\w+): +([%>@`|][^,}#]*|[-*](?= *(?:[,}#]|$)))")


class BrokenFile(Exception):
    """An edition or reference file that cannot be used. The message has the file, line and place of every fault."""

    def __init__(self, file: Path, faults: Iterable[Remark], lines: dict[str, int] | None = None) -> None:
        self.file, self.faults = file, list(faults)
        super().__init__(_located(file, self.faults, lines or {}))


def _located(file: Path, remarks: Iterable[Remark], lines: dict[str, int]) -> str:
    rows = []
    for each in remarks:
        path = each["path"]
        while path and path not in lines:
            path = path.rpartition("/")[0]
        line = f":{lines[path]}" if path in lines else ""
        rows.append(f"{file}{line}: {each['path'] or '/'}: {each['message']['zh']} {each['message']['en']}")
    return "\n".join(rows)


def _hint(line: str) -> Text:
    """For the line at which YAML gave up."""
    if found := _UNQUOTED.search(line):
        right = f'{found[1]}: "{found[2].strip()}"'
        return text(f"以符号开头的值须加引号：{right}", f"A value that starts with a sign needs quotes: {right}")
    if "\t" in line:
        return text("请用空格缩进，不要用制表符。", "Indent with spaces, not tabs.")
    if re.match(r"[\s-]*\w+：", line):
        return text("键的后面须用英文冒号加一个空格。", "A key ends in an ASCII colon and a space.")
    return text(
        "请核对此行及上一行的缩进和括号；含有冒号、逗号或问号的文字须加引号。",
        "Check the indentation and brackets of this line and the one before, and quote text with a colon, comma or question mark.",
    )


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

    def located(self, remarks: Iterable[Remark]) -> str:
        self._document()
        return _located(self.path, remarks, self._lines)

    def _document(self) -> Any:
        try:
            content = jsonio.to_text(self.path.read_bytes(), guess=True)
            root = yaml.compose(content, _LOADER)
        except OSError as error:
            raise self._unreadable(
                f"无法读取文件：{error.strerror}。", f"The file cannot be read: {error.strerror}."
            ) from None
        except Refusal as refusal:
            raise BrokenFile(self.path, refusal.errors) from None
        except yaml.YAMLError as error:
            hint = text("", "")
            if mark := getattr(error, "problem_mark", None):
                self._lines[""] = mark.line + 1
                hint = _hint("".join(content.splitlines()[mark.line : mark.line + 1]))
            problem = getattr(error, "problem", None) or error
            raise self._unreadable(
                f"不是有效的 YAML。{hint['zh']}", f"Not valid YAML: {problem}. {hint['en']}".strip()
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
