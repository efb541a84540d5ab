"""Faults and notices of a file, said of its cells and in its words. They keep their paths for programs."""

from collections.abc import Iterable, Mapping
from typing import Any

from app.editions.edition import Edition
from app.errors import Remark
from app.language.bilingual import Language, text
from app.speaking.names import Names
from app.speaking.speaker import Speaker

_LANGUAGES: tuple[Language, ...] = ("zh", "en")


class Teller:
    def __init__(
        self, edition: Edition | None, request: Mapping[str, Any], typed: Iterable[str] = (), names: Names | None = None
    ) -> None:
        typed = list(typed)
        self._speakers = [Speaker(edition, request, lang, names=names, typed=typed) for lang in _LANGUAGES]

    def tell(self, entry: Remark) -> Remark:
        return {**entry, "message": text(*(self._told(entry, speaker) for speaker in self._speakers))}

    def reword(self, entry: Remark) -> Remark:
        """Without a place, for a remark whose path need not be into this file."""
        return {**entry, "message": text(*(speaker.message(entry) for speaker in self._speakers))}

    @staticmethod
    def _told(entry: Remark, speaker: Speaker) -> str:
        lang, place = speaker.lang, speaker.parts(entry["path"])
        words, colon, lead = entry["message"][lang], text("：", ": ")[lang], str(place)
        if "cell" in entry:
            start, found, rest = words.partition(entry["cell"] + colon)
            within = str(place._replace(section="") if entry.get("sheet") else place)
            lead = start + entry["cell"] + (text(f"，{within}", f", {within}")[lang] if within else "")
            lead, words = (lead, rest) if found else ("", words)
        spoken = speaker.message({**entry, "message": text(words if lang == "zh" else entry["message"]["zh"], words)})
        return lead + colon + spoken if lead else spoken
