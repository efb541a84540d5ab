"""The edition format as a JSON Schema for editors, which see numbers where the loader sees text."""

from typing import Any

from app.editions.spec import EditionSpec


def json_schema() -> dict[str, Any]:
    schema: dict[str, Any] = _as_editors_read(EditionSpec.model_json_schema())
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "greendesign edition"}


def _as_editors_read(node: Any) -> Any:
    if isinstance(node, list):
        return [_as_editors_read(each) for each in node]
    if not isinstance(node, dict):
        return node
    node = {key: _as_editors_read(each) for key, each in node.items()}
    if node.get("type") == "string" and "enum" not in node:
        node["type"] = ["string", "number"]
        if "const" in node:
            const = node.pop("const")
            node["enum"] = [const, int(const)] if const.isdecimal() else [const]
    return node
