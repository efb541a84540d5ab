"""A row's trace: its clause, its inputs as posted and as converted, and what it still needs."""

from app.editions.edition import Edition, Row
from app.editions.formula import ENERGY
from app.evaluation.figures import Given
from app.evaluation.measure import Measure, written_out
from app.evaluation.period import OwnLimit, Period
from app.language.bilingual import Text, text
from app.quantities.display import plain
from app.schemas.result import Need, Trace, TraceInput

ENERGY_NAME = text("能源消耗清单", "Energy list")


def trace(
    edition: Edition,
    row: Row,
    found: Measure | None,
    period: Period,
    own: OwnLimit | None,
    shown: str | None,
    needs: list[Need],
) -> Trace:
    inputs: list[TraceInput] = []
    energy = None
    if found and found.source == "posted":
        inputs = [_input(row.id, row.name, row.symbol, result) for result in found.inputs]
    elif isinstance(finding := period.results.get(row.id), bool) and row.applies and not found:
        inputs = [_whole(row.id, row.name, f"/indicators/{row.id}", str(finding).lower(), None, "")]
    elif row.formula and row.applies:
        for name in row.formula.names:
            if name in period.figures:
                spec = edition.figures[name].spec
                inputs.append(_input(name, spec.name, spec.unit, period.figures[name]))
            elif name == ENERGY and (energy := period.energy):
                inputs.append(_whole(ENERGY, ENERGY_NAME, "/energy", None, float(energy.kgce), "kgce"))
    calculation = written_out(row, found, period) if found else None
    if found and calculation:
        calculation = (
            f"min({calculation}, {plain(row.whole)}) = {shown}" if found.uncapped else f"{calculation} = {shown}"
        )
    return {
        "clause": row.spec.clause,
        "method": row.spec.method,
        "source": found.source if found else None,
        "formula": row.formula.text if row.formula else None,
        "calculation": calculation,
        "inputs": inputs,
        "energy": [use.step for use in energy.uses] if energy else [],
        "needs": needs,
        "limit_source": own.source if own else None,
        "rulings": [ruling.id for ruling in row.rulings],
    }


def _input(name: str, label: Text, unit: str, given: Given) -> TraceInput:
    return {
        "id": name,
        "name": label,
        "path": given.path,
        "posted": given.posted,
        "value": float(given.value),
        "unit": unit,
        "origin": given.origin,
        "non_detect": given.below,
    }


def _whole(name: str, label: Text, path: str, posted: str | None, value: float | None, unit: str) -> TraceInput:
    """An input that is not one quantity: the energy list, or a finding."""
    return {
        "id": name,
        "name": label,
        "path": path,
        "posted": posted,
        "value": value,
        "unit": unit,
        "origin": "posted" if posted else "energy_list",
        "non_detect": False,
    }
