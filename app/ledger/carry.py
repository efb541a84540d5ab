"""Takes a year's data from the edition that it was posted under to another, leaving behind what no longer means the same."""

from typing import Any

from app.editions.diff import unchanged_clauses
from app.editions.edition import Choice, cell
from app.editions.spec import EditionSpec
from app.errors import Remark, pointer, remark


def _units(spec: EditionSpec, choice: Choice) -> dict[str, dict[str, object]]:
    """What a bare number means in each section."""
    rows: dict[str, object] = {row.id: (row.kind, cell(row.unit, choice)) for row in spec.indicators}
    return {"figures": {figure.id: figure.unit for figure in spec.figures}, "indicators": rows, "site_limits": rows}


def _gone(old: EditionSpec, old_choice: Choice, new: EditionSpec, new_choice: Choice) -> dict[str, set[str]]:
    """For each section, the names that no longer mean the same."""
    before, after = _units(old, old_choice), _units(new, new_choice)
    gone = {
        section: {name for name, unit in units.items() if after[section].get(name) != unit}
        for section, units in before.items()
    }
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
    gone = _gone(old, old_choice, new, new_choice)

    def kept(part: dict[str, Any], base: str) -> dict[str, Any]:
        part = dict(part)
        for section, names in gone.items():
            if left := [name for name in part.get(section) or () if name in names]:
                part[section] = {name: value for name, value in part[section].items() if name not in names}
                notices.extend(_left_behind(pointer(base, section, name), name, old) for name in left)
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
