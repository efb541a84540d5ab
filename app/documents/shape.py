"""Checks a document against its type, and words each fault for the person who must mend it."""

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from functools import cache
from typing import Any, TypeVar, cast

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from app import limits
from app.errors import PAST_LIMIT, Faults, TooLarge, pointer
from app.language.bilingual import quoted, text

T = TypeVar("T")
NUMERAL = r"^[0-9]{1,20}(\.[0-9]{1,20})?([eE][-+]?[0-9]{1,2})?$"

_WANTED = {
    "bool": text("true 或 false", "true or false"),
    "int": text("整数", "a whole number"),
    "string": text("字符串", "a string"),
    "list": text("列表 [...]", "a list [...]"),
    "dict": text("对象 {...}", "an object {...}"),
    "model": text("对象 {...}", "an object {...}"),
}


@cache
def _adapter(shape: Any) -> TypeAdapter[Any]:
    return TypeAdapter(shape)


@cache
def _schema(shape: Any) -> dict[str, Any]:
    return _adapter(shape).json_schema()


def conform(shape: type[T], document: Any, faults: Faults) -> T:
    """The document less its misshapen parts, each recorded as a fault, so that the rest can still be read for meaning.

    Readers must therefore allow for an absent required field, and for None in place of a list's item.
    """
    errors = _errors(shape, document)
    if not errors:
        return cast(T, document)
    if harmless := [error for error in errors if error["loc"] and (error["input"] == [] or _is_whole(error))]:
        for error in harmless:  # An empty list means absent wherever it stands, and 2025.0 is 2025.
            document = _replaced(document, error["loc"], int(error["input"]) if _is_whole(error) else None)
        errors = _errors(shape, document)
    if reworded := [error for error in errors if error["type"] == "means"]:
        for error in reworded:  # A type's validator has read it as another value.
            document = _replaced(document, error["loc"], error["ctx"]["value"])
        errors = _errors(shape, document)
    for error in errors:
        describe(error, shape, faults)
        if not error["loc"]:
            faults.raise_any()
        document = _replaced(document, error["loc"], None, drop=True)
    return cast(T, document)


def checked(shape: type[T], document: Any) -> T:
    """A document that needs no more than its shape to be right."""
    faults = Faults()
    conformed = conform(shape, document, faults)
    faults.raise_any()
    return conformed


def _errors(shape: Any, document: Any) -> list[ErrorDetails]:
    try:
        _adapter(shape).validate_python(document)
    except ValidationError as error:
        if error.error_count() > limits.FAULTS:
            raise TooLarge.of(
                PAST_LIMIT,
                "",
                f"请求中有超过 {limits.FAULTS} 处结构错误。请对照示例请求检查。",
                f"The request has more than {limits.FAULTS} faults of structure. Compare it with an example request.",
            ) from None
        return error.errors(include_url=False)
    return []


def _is_whole(error: ErrorDetails) -> bool:
    given = error["input"]
    return (
        error["type"] == "int_type"
        and isinstance(given, Decimal)
        and given.is_finite()
        and given.adjusted() < 18
        and given == given.to_integral_value()
    )


def _replaced(node: Any, location: Sequence[int | str], value: object, *, drop: bool = False) -> Any:
    """Only the containers on the way are copied, since what is at fault may be huge."""
    key, *rest = (each for each in location if each != "[key]")
    if not isinstance(node, dict | list):
        return node  # It went with a parent that was cleared before.
    copied: Any = node.copy()
    with suppress(KeyError, TypeError):  # It was absent.
        if rest:
            copied[key] = _replaced(copied[key], rest, value, drop=drop)
        elif drop and isinstance(copied, dict):
            del copied[key]
        else:
            copied[key] = value
    return copied


def describe(error: ErrorDetails, shape: Any, faults: Faults) -> None:
    """Record one of pydantic's errors in both languages."""
    location = [key for key in error["loc"] if key != "[key]"]
    path, kind, context = pointer("", *location), error["type"], error.get("ctx", {})
    if kind == "extra_forbidden":
        faults.unknown("unknown_field", path, str(location[-1]), _fields(shape, location[:-1]), text("字段", "field"))
    elif kind == "missing" or error["input"] is None or kind in ("too_short", "string_too_short"):
        faults.required(path)
    elif kind in ("too_long", "string_too_long"):
        most = context["max_length"]
        zh, en = ("项", "entries") if kind == "too_long" else ("个字符", "characters")
        faults.add(
            PAST_LIMIT,
            path,
            f"最多 {most} {zh}。请缩短或拆分。",
            f"At most {most} {en} are allowed. Shorten or split it.",
        )
    elif kind == "literal_error":
        choices = context["expected"].replace(" or ", ", ")
        faults.add("unknown_choice", path, f"请从以下取值中选择：{choices}。", f"Choose one of {choices}.")
    elif kind == "string_pattern_mismatch" and not error["input"].strip():
        faults.required(path)
    elif kind == "string_pattern_mismatch" and context["pattern"] == NUMERAL:
        given = quoted(error["input"])
        faults.add(
            "bad_format",
            path,
            f"{given} 格式不对，应为不带单位、不小于 0 的数，如 0.85 或 1.2e-3。",
            f"{given} must be a number of zero or more with no unit, such as 0.85 or 1.2e-3.",
        )
    elif kind == "string_pattern_mismatch":
        given, pattern = quoted(error["input"]), context["pattern"]
        faults.add("bad_format", path, f"{given} 格式不对，应符合 {pattern}。", f"{given} must match {pattern}.")
    elif kind == "less_than_equal" and location[-1] == "draws":
        most = context["le"]
        faults.add(
            PAST_LIMIT, path, f"最多抽样 {most} 次。请减少。", f"At most {most} draws are allowed. Ask for fewer."
        )
    elif "ge" in context or "le" in context:
        sign, bound = ("≥", context["ge"]) if "ge" in context else ("≤", context["le"])
        faults.add("out_of_range", path, f"此值应 {sign} {bound}。", f"This must be {sign} {bound}.")
    elif wanted := _WANTED.get(kind.partition("_")[0]):
        faults.add("wrong_type", path, f"此处应为{wanted['zh']}。", f"This must be {wanted['en']}.")
    else:
        faults.add("bad_value", path, f"取值无效：{error['msg']}。", f"{error['msg']}.")


def _fields(shape: Any, location: list[int | str]) -> list[str]:
    """The fields that the object at `location` may have."""
    if shape is None:
        return []
    root = _schema(shape)

    def resolve(node: dict[str, Any]) -> dict[str, Any]:
        while "$ref" in node or "anyOf" in node:
            node = root["$defs"][node["$ref"].rpartition("/")[2]] if "$ref" in node else node["anyOf"][0]
        return node

    node = resolve(root)
    for key in location:
        node = resolve(
            node.get("properties", {}).get(key) or node.get("items") or node.get("additionalProperties") or {}
        )
    return list(node.get("properties", ()))
