"""Text for people, always in both languages."""

from collections.abc import Iterable
from typing import Any, Literal

from typing_extensions import TypedDict

Language = Literal["zh", "en"]


class Text(TypedDict):
    """The same words in Chinese and English."""

    zh: str
    en: str


def text(zh: str, en: str) -> Text:
    return {"zh": zh, "en": en}


def joined(parts: Iterable[Text]) -> Text:
    """A list of names, punctuated for each language."""
    items = list(parts)
    return {"zh": "、".join([item["zh"] for item in items]), "en": ", ".join([item["en"] for item in items])}


def quoted(value: object) -> str:
    """A user's value as a message repeats it: short, and safe to encode."""
    shown = str(value)
    shown = shown if len(shown) <= 60 else shown[:57] + "..."
    if not shown.isprintable():
        shown = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in shown)
    return f'"{shown}"'


def both(words: Text, between: str = " ") -> str:
    return words["zh"] if words["zh"] == words["en"] else f"{words['zh']}{between}{words['en']}"


def then(first: Text, second: Text) -> Text:
    """One sentence after another."""
    return text(first["zh"] + second["zh"], f"{first['en']} {second['en']}")


def both_languages(words: Any) -> Text | None:
    if not words:
        return None
    zh, en = (words, words) if isinstance(words, str) else (words.get("zh"), words.get("en"))
    return {"zh": str(zh or en), "en": str(en or zh)} if zh or en else None
