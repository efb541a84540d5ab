"""From a posted inventory to its results per tonne."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from app.editions.edition import Edition
from app.errors import Faults, Remark
from app.lca.flows import FlowFinder
from app.lca.gaps import Declared, disagreements, input_gaps, stage_gaps
from app.lca.impacts import Burden, flow_totals, impact
from app.lca.lines import read_lines
from app.quantities.amounts import is_absent, positive, read_in
from app.quantities.units import TONNE
from app.schemas.lca import Lca
from app.schemas.request import Inventory


class Study:
    """One inventory. Making it records its faults; `results` is for an inventory that has none."""

    def __init__(self, edition: Edition, inventory: Inventory, year: int | None, faults: Faults) -> None:
        self.edition, self.inventory = edition, inventory
        self.notices: list[Remark] = []
        self.finder = FlowFinder(edition, self.notices)
        self.same_period = _is_reporting_year(inventory, year, faults)
        self.output: Fraction | None = None
        if not is_absent(inventory.get("output")):
            with faults.at("/inventory/output"):
                self.output = positive(read_in(inventory["output"], TONNE))
        self.entries = read_lines(edition, inventory.get("lines") or (), faults)
        self._burdens = []
        for entry in self.entries:
            with faults.at(f"{entry.path}/amount"):
                flow, mass = self.finder.kilograms(entry.line["name"], entry.amount, entry.path)
                self._burdens.append(Burden(entry.index, entry.stage, -mass if entry.exported else mass, {flow: 1.0}))

    def results(self, output: Fraction, declared: Sequence[Declared], explanations: Mapping[str, str]) -> Lca:
        edition = self.edition
        burdens = [burden._replace(scale=burden.scale / float(output)) for burden in self._burdens]
        totals = flow_totals(edition, burdens, self.finder)
        gaps = list(stage_gaps(edition, {entry.stage for entry in self.entries}, explanations))
        if not self.inventory.get("aggregated"):
            gaps += input_gaps(self.entries, declared, explanations)
        if self.same_period:
            self.notices += disagreements(self.entries, declared)
        return {
            "output": float(output),
            "flows": list(totals.values()),
            "impacts": [
                impact(edition, category, burdens, totals, self.notices)
                for category in edition.spec.life_cycle.categories
            ],
            "uncharacterised": [
                flow for flow in totals if not any(flow in factors for factors in edition.factors.values())
            ],
            "cut_off": [],
            "gaps": gaps,
        }


def _is_reporting_year(inventory: Inventory, year: int | None, faults: Faults) -> bool:
    period = inventory.get("period")
    if not period or "from" not in period or "to" not in period:
        return True
    if period["from"] > period["to"]:
        faults.add(
            "bad_period", "/inventory/period", "起始年份晚于结束年份。请对调。", "from is later than to. Swap them."
        )
    return period["from"] == period["to"] == year
