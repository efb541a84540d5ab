"""The plain types that requests are made of."""

from collections.abc import Container
from typing import Annotated, Any

from pydantic import BeforeValidator, ConfigDict, Field, StringConstraints, WithJsonSchema
from typing_extensions import TypeAliasType

from app import limits

STRICT = ConfigDict(extra="forbid", strict=True)

Quantity = TypeAliasType(
    "Quantity",
    Annotated[
        Any,
        WithJsonSchema(
            {
                "anyOf": [{"type": "number"}, {"type": "string", "maxLength": limits.QUANTITY_LENGTH}],
                "description": "A number in the field's declared unit, or a string with a unit. Read digit for digit.",
                "examples": [84400, "8.44 万t", "4,950 万Nm³", "97.9%", "<0.01"],
            }
        ),
    ],
)
Verbatim = TypeAliasType(
    "Verbatim",
    Annotated[
        dict[str, Any],
        Field(description="A document given back as it was sent, where it has `[]` in place of an absent value."),
    ],
)
Name = Annotated[str, StringConstraints(max_length=limits.NAME_LENGTH, pattern=r"\S")]
Label = Annotated[str, StringConstraints(max_length=limits.NAME_LENGTH)]
Prose = Annotated[str, StringConstraints(max_length=limits.TEXT_LENGTH)]
EditionId = Annotated[
    Name, BeforeValidator(lambda given: str(given) if type(given) is int else given, json_schema_input_type=Name | int)
]
Year = Annotated[int, Field(ge=1900, le=2200)]
Date = Annotated[
    str, StringConstraints(max_length=limits.NAME_LENGTH), Field(description="Year-month-day.", examples=["2026-03-31"])
]
Few = Field(max_length=limits.ENTRIES)


def with_nulls(node: Any, lists: Container[str] = ()) -> Any:
    """A copy that says "absent" as replies do: null where a field has `[]`, unless it is one of `lists`."""
    if isinstance(node, dict):
        return {key: None if each == [] and key not in lists else with_nulls(each, lists) for key, each in node.items()}
    return [with_nulls(each, lists) for each in node] if isinstance(node, list) else node
