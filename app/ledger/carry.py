"""Takes a year's data from the edition that it was posted under to another, leaving behind what no longer means the same."""

from collections.abc import Iterable
from typing import Any

from app.editions.diff import unchanged_clauses
from app.editions.edition import Choice, cell
from app.editions.spec import EditionSpec, Figure
from app.errors import Remark, pointer, remark
from app.quantities.amounts import is_absent
from app.quantities.results import lacks_unit
from app.quantities.units import find_unit


def _units(spec: EditionSpec, choice: Choice) -> dict[str, dict[str, object]]:
    """What a bare number means in each section."""
    rows: dict[str, object] = {row.id: (row.kind, cell(row.unit, choice)) for row in spec.indicators}
    return {"figures": {figure.id: figure.unit for figure in spec.figures}, "indicators": rows, "site_limits": rows}


def _in_other_units(old: EditionSpec, new: EditionSpec) -> dict[str, Figure]:
    """The figures, as they were, that go over with their old unit: those that convert, and those that a default would replace unseen."""
    before = {figure.id: figure for figure in old.figures}
    return {
        each.id: before[each.id]
        for each in new.figures
        if (unit := before.get(each.id, each).unit) != each.unit
        and (find_unit(unit).kind == find_unit(each.unit).kind or each.default or each.default_from or each.alternative)
    }


def _with_unit(raw: Any, figure: Figure) -> Any:
    if isinstance(raw, dict):  # A sum of months.
        return raw | {"value": _with_unit(raw.get("value"), figure)}
    is_bare = not is_absent(raw) and lacks_unit(str(raw), result=figure.test_result)
    return f"{raw} {figure.unit}" if is_bare else raw


def _gone(
    old: EditionSpec, old_choice: Choice, new: EditionSpec, new_choice: Choice, converted: Iterable[str]
) -> dict[str, set[str]]:
    """For each section, the names that no longer mean the same."""
    before, after = _units(old, old_choice), _units(new, new_choice)
    gone = {
        section: {name for name, unit in units.items() if after[section].get(name) != unit}
        for section, units in before.items()
    }
    gone["figures"].difference_update(converted)
    gone["requirements"] = {requirement.id for requirement in old.requirements} - unchanged_clauses(old, new)
    gone["declarations"] = {each.id for each in old.declarations} - {each.id for each in new.declarations}
    gone["evidence"] = gone["requirements"] | gone["indicators"]
    gone["statements"] = gone["requirements"]
    stages = {stage.id for stage in old.life_cycle.stages} - {stage.id for stage in new.life_cycle.stages}
    gone["explanations"] = gone["figures"] | gone["indicators"] | stages
    return gone


def carry_over(
    data: dict[str, Any],
    old: EditionSpec,
    old_choice: Choice,
    new: EditionSpec,
    new_choice: Choice,
    notices: list[Remark],
) -> dict[str, Any]:
    units = _in_other_units(old, new)
    gone = _gone(old, old_choice, new, new_choice, units)

    def kept(part: dict[str, Any], base: str) -> dict[str, Any]:
        part = dict(part)
        for section, names in gone.items():
            if left := [name for name in part.get(section) or () if name in names]:
                part[section] = {name: value for name, value in part[section].items() if name not in names}
                notices.extend(_left_behind(pointer(base, section, name), name, old) for name in left)
        for name in units.keys() & (part.get("figures") or ()):
            part["figures"] = part["figures"] | {name: _with_unit(part["figures"][name], units[name])}
        if part.get("month_sums"):
            part["month_sums"] = kept(part["month_sums"], f"{base}/month_sums")
        return part

    carried = kept(data, "")
    if carried.get("by_month"):
        carried["by_month"] = {
            month: part and kept(part, pointer("/by_month", month)) for month, part in carried["by_month"].items()
        }
    if carried.get("base_period"):
        carried["base_period"] = kept(carried["base_period"], "/base_period")
    return carried


def _left_behind(path: str, name: str, old: EditionSpec) -> Remark:
    return remark(
        "not_carried_over",
        path,
        f"{name} 是按 {old.edition} 版填报的，现已变更或删除，故未沿用。",
        f"{name} was posted under the {old.edition} edition and has changed or gone since, so it was not carried over.",
    )
