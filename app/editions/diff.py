"""What changed between two editions, computed from their content."""

from collections.abc import Iterator
from typing import Any, Literal

from typing_extensions import TypedDict

from app.editions.spec import EditionSpec

_CHANGES: dict[tuple[bool, bool], Literal["added", "removed", "changed"]] = {
    (False, True): "added",
    (True, False): "removed",
    (True, True): "changed",
}
"""By whether it is there before, and after."""
_IDENTITY = {"format", "standard", "edition", "designations", "misprints"}


class Change(TypedDict):
    """`path` walks the edition by ids: `/indicators/noise_day/method`. `section` and `id` are its first two steps."""

    section: str
    id: str | None
    path: str
    change: Literal["added", "removed", "changed"]
    before: Any
    after: Any


def changes(old: EditionSpec, new: EditionSpec) -> list[Change]:
    return list(_compare(old.model_dump(exclude=_IDENTITY), new.model_dump(exclude=_IDENTITY), ()))


def unchanged_clauses(old: EditionSpec, new: EditionSpec) -> set[str]:
    """The basic requirements whose answers hold under both editions."""
    questions = {requirement.id: requirement.question for requirement in old.requirements}
    return {requirement.id for requirement in new.requirements if questions.get(requirement.id) == requirement.question}


def _members(value: Any) -> dict[str, Any] | None:
    """A value's parts by name, or None if it is compared as a whole."""
    if isinstance(value, dict):
        return None if value.keys() == {"zh", "en"} else value
    if isinstance(value, list) and all(isinstance(item, dict) and "id" in item for item in value):
        return {item["id"]: item for item in value}
    return None


def _compare(before: Any, after: Any, steps: tuple[str, ...]) -> Iterator[Change]:
    if before == after:
        return
    old, new = _members(before), _members(after)
    if old is not None and new is not None:
        for name in old | new:
            yield from _compare(old.get(name), new.get(name), (*steps, name))
        return
    yield {
        "section": steps[0],
        "id": steps[1] if len(steps) > 1 else None,
        "path": "/" + "/".join(steps),
        "change": _CHANGES[before is not None, after is not None],
        "before": before,
        "after": after,
    }
