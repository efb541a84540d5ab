"""Reads an inventory's lines: what each is, how much, and the stage that it belongs to."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from app.editions.edition import PRODUCTION, RAW_MATERIALS, Edition
from app.errors import Faults
from app.quantities.amounts import Amount, is_absent, read_amount, read_in
from app.quantities.units import PERCENT
from app.schemas.request import Kind, Line
from app.text import fold, text


@dataclass(slots=True)
class Entry:
    """A line that could be read."""

    index: int
    path: str
    line: Line
    kind: Kind
    key: str
    """The folded name."""
    amount: Amount
    density: Fraction | None
    """kg per m³, if it is one of the few things whose mass and volume convert."""
    stage: str
    exported: bool


def read_lines(edition: Edition, lines: Sequence[Line | None], faults: Faults) -> list[Entry]:
    entries = []
    for index, line in enumerate(lines):
        if line is None:
            continue
        path = f"/inventory/lines/{index}"
        kind, name, amount = line.get("kind"), line.get("name"), None
        if kind not in (None, "emission", "resource"):
            faults.add(
                "not_supported",
                f"{path}/kind",
                "目前只支持 emission 和 resource 两类清单行。",
                "Only emission and resource lines are supported so far.",
            )
        if is_absent(line.get("amount")):
            faults.required(f"{path}/amount")
        else:
            with faults.at(f"{path}/amount"):
                amount = read_amount(line["amount"])
        if not is_absent(line.get("content")):
            with faults.at(f"{path}/content"):
                read_in(line["content"], PERCENT)
        stage = _stage(edition, line, path, faults)
        if kind and name and amount and stage:
            key = fold(name)
            entries.append(
                Entry(
                    index,
                    path,
                    line,
                    kind,
                    key,
                    amount,
                    edition.reference.densities.get(key),
                    stage,
                    bool(line.get("exported")),
                )
            )
    return entries


def _stage(edition: Edition, line: Line, path: str, faults: Faults) -> str | None:
    name = line.get("stage")
    if name is None:
        return RAW_MATERIALS if line.get("kind") == "resource" else PRODUCTION
    if stage := edition.stages_by_name.get(fold(name)):
        return stage.id
    faults.unknown("unknown_stage", f"{path}/stage", name, edition.stages, text("阶段", "stage"))
    return None
