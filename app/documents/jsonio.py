"""JSON in and out, with numbers kept digit for digit."""

import codecs
import gc
import hashlib
import json
import re
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from itertools import compress
from typing import Any

import orjson

from app import limits
from app.errors import PAST_LIMIT, Faults, TooLarge, Unreadable, pointer, remark
from app.language.bilingual import quoted

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
_CHARSETS = {"utf-8", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "gb18030", "big5", "ascii", "iso8859-1", "cp1252"}
_NESTED = {dict, list}
_RISKY_ESCAPE = re.compile(r"\\u(?:[dD][89a-fA-F]|0000)")
NOT_TEXT = re.compile("[\x00\ud800-\udfff]")


def to_text(data: bytes, charset: str | None = None, *, guess: bool = False) -> str:
    """Decode by byte-order mark, else declared charset, else UTF-8. A file cannot declare one: `guess` adds GB18030."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if marked or charset:
        encodings = [marked or _known_charset(charset or "")]
    elif len(data) > 1 and data[:2].count(0) == 1:
        encodings = ["utf-16-le" if data[0] else "utf-16-be"]
    else:
        encodings = ["utf-8", "gb18030"] if guess else ["utf-8"]
    for encoding in encodings:
        try:
            return data.decode(encoding).lstrip("\ufeff")
        except UnicodeDecodeError:
            continue
    tried = " / ".join(encoding.removesuffix("-sig") for encoding in encodings)
    header = "Content-Type: application/json; charset=GBK"
    raise Unreadable.of(
        "bad_encoding",
        "",
        f"内容不是有效的 {tried} 文本。请以 UTF-8 保存" + ("。" if guess else f"，或声明编码，如 {header}。"),
        f"This is not valid {tried} text. Save it as UTF-8"
        + ("." if guess else f", or declare its charset, as in {header}."),
    )


def _known_charset(charset: str) -> str:
    try:
        name = codecs.lookup(charset).name
    except (LookupError, ValueError):
        name = ""
    name = "gb18030" if name in ("gbk", "gb2312") else name
    if name not in _CHARSETS:
        raise Unreadable.of(
            "bad_encoding",
            "",
            f"不支持字符集 {quoted(charset)}。请使用 UTF-8 或 GBK。",
            f"The charset {quoted(charset)} is not supported. Use UTF-8 or GBK.",
        )
    return name


def _decimal(digits: str) -> Decimal:
    try:
        return Decimal(digits)
    except InvalidOperation:  # An exponent too large even to hold; the field's reader refuses it by name.
        return Decimal("Infinity")


def _integer(digits: str) -> int | Decimal:
    return int(digits) if len(digits) < 19 else Decimal(digits)


def loads(source: str, *, check_text: bool = True) -> Any:
    """Parse a caller's JSON. Fractions become `Decimal`; so do NaN and Infinity, for their fields to refuse."""
    repeats: dict[int, tuple[dict[str, Any], list[str]]] = {}

    def members(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        built = dict(pairs)
        if len(built) != len(pairs):
            repeats[id(built)] = built, [key for key, count in Counter(key for key, _ in pairs).items() if count > 1]
        return built

    try:
        document = json.loads(
            source, parse_float=_decimal, parse_int=_integer, parse_constant=Decimal, object_pairs_hook=members
        )
    except json.JSONDecodeError as error:
        raise Unreadable.of(
            "bad_json",
            "",
            f"第 {error.lineno} 行第 {error.colno} 列不是有效的 JSON（{error.msg}）。请检查该处的引号、逗号和括号。",
            f"Not valid JSON at line {error.lineno}, column {error.colno} ({error.msg}). Check the quotes, commas and brackets there.",
        ) from None
    except RecursionError:
        raise _too_deep() from None
    _check_depth(document)
    if repeats:
        raise Unreadable(
            remark(
                "duplicate_key",
                pointer(path, key),
                f"键 {quoted(key)} 出现了不止一次。请只保留一个。",
                f"The key {quoted(key)} appears more than once. Keep one.",
            )
            for path, node in _walk(document, "")
            if id(node) in repeats
            for key in repeats[id(node)][1]
        )
    if check_text and may_hold_bad_characters(source):
        check_characters(document)
    return document


def _too_deep() -> TooLarge:
    return TooLarge.of(
        PAST_LIMIT,
        "",
        f"JSON 嵌套超过 {limits.NESTING} 层。请对照示例请求检查结构。",
        f"The JSON nests deeper than {limits.NESTING} levels. Compare its structure with an example request.",
    )


def _check_depth(document: Any) -> None:
    level = [document] if type(document) in _NESTED else []
    for _ in range(limits.NESTING):
        children = gc.get_referents(*level)  # Their values and items, at a third of a loop's cost.
        level = list(compress(children, map(_NESTED.__contains__, map(type, children))))
        if not level:
            return
    raise _too_deep()


def _walk(node: Any, path: str) -> Iterator[tuple[str, Any]]:
    yield path, node
    if isinstance(node, dict | list):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _walk(child, pointer(path, key))


def may_hold_bad_characters(source: str) -> bool:
    return _RISKY_ESCAPE.search(source) is not None


def check_characters(document: Any) -> None:
    faults = Faults()
    for path, node in _walk(document, ""):
        if isinstance(node, str | dict) and NOT_TEXT.search("".join(node)):  # Of an object, its keys.
            faults.add(
                "bad_character",
                path,
                "文本含有空字符或不成对的代理字符。请删除。",
                "The text holds a NUL or half of a surrogate pair. Remove it.",
            )
    faults.raise_any()


def _exact(value: object) -> orjson.Fragment:
    if isinstance(value, Decimal):
        return orjson.Fragment(str(value))
    raise TypeError(type(value))


def loads_own(data: bytes | str) -> Any:
    """Parse what the service wrote and compares with no limit, such as a result or a data set. Fractions become floats."""
    return orjson.loads(data)


def dumps(value: object, *, indent: bool = False) -> bytes:
    return orjson.dumps(value, default=_exact, option=orjson.OPT_INDENT_2 if indent else None)


def canonical(value: object) -> bytes:
    """The same bytes for the same content, whatever the order of its keys."""
    return orjson.dumps(value, default=_exact, option=orjson.OPT_SORT_KEYS)


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
