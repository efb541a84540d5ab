"""What an import says: a note with each data set, and in the reply one notice of each kind."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from app.errors import Remark, remark
from app.language.bilingual import Text, both_languages, joined, text

_NAMED = 20
_NAMED_IN_ONE = 12


class Note(NamedTuple):
    """Notes of one `code` and `says` are of one kind. `of` names the exchanges, or gives what is particular to the set."""

    code: str
    says: Text
    of: list[Text]

    @property
    def message(self) -> Text:
        if not self.of:
            return text(f"{self.says['zh']}。", f"{self.says['en']}.")
        listed, more = joined(self.of[:_NAMED_IN_ONE]), _more(len(self.of) - _NAMED_IN_ONE)
        return text(f"{listed['zh']}{more}：{self.says['zh']}。", f"{listed['en']}{more}: {self.says['en']}.")


def _more(count: int) -> str:
    return f" (+{count})" if count > 0 else ""


class Notices:
    def __init__(self) -> None:
        self._kinds: dict[tuple[str, str], list[tuple[str, Text, Note]]] = {}
        self._skipped: dict[str, list[Text]] = {}

    @property
    def skipped(self) -> int:
        return sum(map(len, self._skipped.values()))

    def skip(self, kind: str, message: Text) -> None:
        self._skipped.setdefault(kind, []).append(message)

    def add(self, document: dict[str, Any], note: Note) -> None:
        name, key = both_languages(document.get("name")) or text("", ""), document["id"]
        label = text(f"{name['zh'][:40]}（{key}）", f"{name['en'][:60]} ({key})")
        self._kinds.setdefault((note.code, note.says["en"]), []).append((key, label, note))

    def __iter__(self) -> Iterator[Remark]:
        for messages in self._skipped.values():
            count, first, more = len(messages), messages[:_NAMED], _more(len(messages) - _NAMED)
            zh, en = (f"跳过 {count} 个文件。", f"{count} files were skipped. ") if count > 1 else ("", "")
            yield remark(
                "import_skipped",
                "/file",
                zh + "".join(each["zh"] for each in first) + more,
                en + " ".join(each["en"] for each in first) + more,
            )
        for found in self._kinds.values():
            key, label, note = found[0]
            if len(found) == 1:
                yield remark(
                    note.code,
                    f"/datasets/{key}",
                    f"{label['zh']}：{note.message['zh']}",
                    f"{label['en']}: {note.message['en']}",
                )
                continue
            names, more = joined(label for _, label, _ in found[:_NAMED]), _more(len(found) - _NAMED)
            yield remark(
                note.code,
                "/datasets",
                f"{len(found)} 个数据集：{note.says['zh']}。涉及：{names['zh']}{more}。",
                f"In {len(found)} data sets: {note.says['en']}. They are {names['en']}{more}.",
            )
