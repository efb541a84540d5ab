"""From a posted inventory to its results per tonne."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from app.editions.edition import Edition
from app.errors import Faults, Invalid, Remark, remark
from app.evaluation.stated import Stated
from app.language.bilingual import Text, quoted
from app.lca.allocation import allocate, cut_off, read_co_products
from app.lca.background import background
from app.lca.completeness import Coverage
from app.lca.completeness_messages import sentence
from app.lca.datasets import Activity, read_dataset
from app.lca.demands import Demand, Demands
from app.lca.gaps import input_gaps, line_gaps, stage_gaps, unlisted
from app.lca.impacts import Part, Sources, flow_totals, impact
from app.lca.library import Library
from app.lca.lines import Entry
from app.lca.linking import unknown_dataset
from app.lca.listing import Listing
from app.lca.naming import own_names, resolve
from app.lca.profiles import Profile, of_flow
from app.lca.quality import burned_twice, inventory_notices, line_notices, survey
from app.lca.source_range import source_shifts
from app.lca.spread import DRAWS
from app.lca.used import datasets_used, unlinked
from app.quantities.amounts import is_absent, positive, read_in
from app.quantities.exact import Fraction
from app.quantities.units import TONNE
from app.schemas.inventory import Dataset, Inventory
from app.schemas.lca import FlowTotal, Impact, Lca, SourceRange, UncertaintyResult


class Study:
    """One inventory. Making it records its faults; `results` is for an inventory that has none.

    `stated` is what the year says outside it, or None if that is not all known yet; `made` is the year's output.
    """

    def __init__(
        self,
        edition: Edition,
        inventory: Inventory,
        year: int | None,
        library: Library,
        faults: Faults,
        stated: Sequence[Stated] | None = (),
        made: Fraction | None = None,
    ) -> None:
        self.edition, self.inventory, self.library = edition, inventory, library
        self.notices: list[Remark] = []
        self.same_period = _is_reporting_year(inventory, year, faults)
        period = inventory.get("period")
        self.year = year or (period.get("to") if period else None)
        self.output = own_output(inventory, faults)
        self.scale = self.output / made if self.output and made else Fraction(1)
        """The inventory's output over the year's."""
        self.listing = Listing(edition, inventory, stated, self.scale, library, self.notices, faults)
        self.entries = self.listing.entries
        self.sharers = read_co_products(edition, inventory.get("co_products") or (), self.entries, faults)
        posted = inventory.get("datasets") or ()
        inline = _read_inline(edition, posted, faults)
        resolve(self.entries, filter(None, inline.values()), own_names(posted), library, faults)
        self.system = background(edition, _roots(self.entries), inline, library, faults)

        def find(name: str, path: str) -> Activity | None:
            activity = self.system.linked.activities.get(name)
            if activity is None and name not in inline:
                unknown_dataset(name, path, inline, library, faults)
            return activity

        reader = Demands(edition, find, self.system, self.notices, faults, aggregated=bool(inventory.get("aggregated")))
        self.demands = reader.of_all(self.entries)
        self.combustion = reader.combustion

    def results(self, output: Fraction, explanations: Mapping[str, str]) -> Lca:
        edition, tonnes = self.edition, float(output)
        inside = self._inside()
        cut = cut_off(edition, inside)
        skipped = set(cut)
        counted = [entry for entry in inside if entry.index not in skipped]
        allocation = allocate(counted, self.sharers, tonnes, self.notices)
        shares = dict.fromkeys([entry.index for entry in counted], 1.0)
        shares |= {line: group["share"] for group in allocation for line in group["lines"]}
        # The product's share of each demand, per tonne.
        demands = [each for each in self.demands if each.entry.index in shares]
        amounts = [each.amount * shares[each.entry.index] / tonnes for each in demands]
        sources = self._sources(demands, amounts)
        totals = flow_totals(edition, sources)
        if not all(abs(mass) < 1e200 for total in totals.values() for mass in total["by_stage"].values()):
            raise _too_large()
        surveyed = survey(edition, self.system, _roots(counted), self.year)
        self.notices += surveyed.notices
        self.notices += line_notices(counted, self.year)
        self.notices += burned_twice(counted, self.demands, self.combustion)
        self.notices += inventory_notices(self.inventory, counted, self.year)
        facts, defaults = self.listing.facts, self.listing.defaults
        filled = {entry.stage for entry in inside} | {demand.stage for demand in demands}
        absent = [] if self.inventory.get("aggregated") else unlisted(facts)
        by_name = bool(self.inventory.get("from_figures") or self.inventory.get("default_datasets"))
        gaps = [
            *line_gaps(counted, self.system.linked, facts, explanations, defaults, by_name=by_name),
            *stage_gaps(edition, filled, explanations),
            *input_gaps(absent, explanations, defaults),
        ]
        dropped = [entry for entry in inside if entry.index in skipped]
        coverage = Coverage(self.system, counted, dropped, absent, float(self.scale))
        shifts = source_shifts(edition, self.library.bundled, self.system, counted, shares, tonnes)
        impacts, completeness = self._impacts(sources, totals, coverage, shifts)
        return {
            "output": tonnes,
            "flows": list(totals.values()),
            "impacts": impacts,
            "uncharacterised": [flow for flow in totals if flow not in edition.characterised],
            "cut_off": cut,
            "gaps": gaps,
            "allocation": allocation,
            "datasets": datasets_used(self.system, demands),
            "datasets_reached": surveyed.reached,
            "unlinked": unlinked(surveyed, self.system, _by_dataset(demands, amounts)) if surveyed.incomplete else [],
            "uncertainty": self._uncertainty(demands, amounts),
            "derived": self.listing.derived,
            "completeness": completeness,
        }

    def _impacts(
        self,
        sources: Sources,
        totals: dict[str, FlowTotal],
        coverage: Coverage,
        shifts: Mapping[str, SourceRange],
    ) -> tuple[list[Impact], Text]:
        edition, impacts = self.edition, []
        left_out = {category: coverage.left_out(category) for category in edition.factors}
        for category in edition.spec.life_cycle.categories:
            lacks, shift = left_out[category.id], shifts.get(category.id)
            found = impact(edition, category, sources, totals, coverage.not_covered(category.id), self.notices)
            found["left_out"], found["left_out_share"] = lacks.names, lacks.share
            found["source_range"] = (
                {"low": found["total"] + shift["low"], "high": found["total"] + shift["high"]} if shift else None
            )
            impacts.append(found)
        return impacts, sentence(edition, left_out)

    def _uncertainty(self, demands: Sequence[Demand], amounts: Sequence[float]) -> UncertaintyResult | None:
        asked = self.inventory.get("monte_carlo")
        if asked is None:
            return None
        from app.lca.monte_carlo import Use, simulate

        draws, seed = asked.get("draws") or DRAWS, asked.get("seed") or 0
        uses = [
            Use(each.entry.index, each.entry.spread, each.flow, each.dataset, amount)
            for each, amount in zip(demands, amounts, strict=True)
        ]
        inputs, ranges = simulate(self.edition, uses, self.system, draws, seed)
        if inputs:
            return {"draws": draws, "seed": seed, "inputs": inputs, "impacts": ranges}
        self.notices.append(_no_uncertainty())
        return None

    def _inside(self) -> list[Entry]:
        if self.edition.spec.life_cycle.delivery:
            return self.entries
        self.notices += [_outside_boundary(entry) for entry in self.entries if entry.kind == "delivery"]
        return [entry for entry in self.entries if entry.kind != "delivery"]

    def _sources(self, demands: Sequence[Demand], amounts: Sequence[float]) -> Sources:
        sources: dict[Profile, list[Part]] = defaultdict(list)
        for each, amount in zip(demands, amounts, strict=True):
            source = (
                self.system.profiles[each.dataset]
                if each.dataset
                else of_flow(self.edition, each.flow or "", each.origin)
            )
            sources[source].append(
                (each.entry.index, each.stage, (each.entry.line.get("process") or "").strip(), amount)
            )
        return sources


def own_output(inventory: Inventory, faults: Faults) -> Fraction | None:
    with faults.at("/inventory/output"):
        if not is_absent(inventory.get("output")):
            return positive(read_in(inventory["output"], TONNE))
    return None


def _by_dataset(demands: Sequence[Demand], amounts: Sequence[float]) -> dict[str, float]:
    totals: dict[str, float] = {}
    for demand, amount in zip(demands, amounts, strict=True):
        if demand.dataset:
            totals[demand.dataset] = totals.get(demand.dataset, 0.0) + amount
    return totals


def _roots(entries: Sequence[Entry]) -> dict[str, str]:
    """The data sets that lines name, each with the first path that does."""
    roots: dict[str, str] = {}
    for entry in entries:
        if entry.dataset and entry.dataset not in roots:
            roots[entry.dataset] = f"{entry.path}/dataset"
        for haul in entry.hauls:
            roots.setdefault(haul.dataset, haul.path)
    return roots


def _read_inline(edition: Edition, posted: Sequence[Dataset | None], faults: Faults) -> dict[str, Activity | None]:
    inline: dict[str, Activity | None] = {}
    for index, document in enumerate(posted):
        if document is None or "id" not in document:
            continue
        name, path = document["id"], f"/inventory/datasets/{index}"
        if name in inline:
            faults.add(
                "duplicate_name",
                f"{path}/id",
                f"数据集 {quoted(name)} 出现了两次。请只保留一个。",
                f"The data set {quoted(name)} is given twice. Keep one.",
            )
        inline.setdefault(name, read_dataset(edition, name, document, "request", path, faults))
    return inline


def _is_reporting_year(inventory: Inventory, year: int | None, faults: Faults) -> bool:
    period = inventory.get("period")
    if not period or "from" not in period or "to" not in period:
        return True
    if period["from"] > period["to"]:
        faults.add(
            "bad_period", "/inventory/period", "起始年份晚于结束年份。请对调。", "from is later than to. Swap them."
        )
    return period["from"] == period["to"] == year


def _too_large() -> Invalid:
    return Invalid.of(
        "out_of_range",
        "/inventory",
        "结果大得无法计算。请核对各数据集的数量和单位。",
        "The results are too large to compute. Check the data sets' amounts and units.",
    )


def _no_uncertainty() -> Remark:
    return remark(
        "no_uncertainty",
        "/inventory/monte_carlo",
        "没有任何清单行或数据集给出不确定度，因此未作模拟。请填写 uncertainty。",
        "No line or data set states an uncertainty, so nothing was simulated. Give them an uncertainty.",
    )


def _outside_boundary(entry: Entry) -> Remark:
    return remark(
        "outside_boundary",
        entry.path,
        "产品运输不在本标准的系统边界内，此行未计入。",
        "Delivery lies outside this standard's system boundary, so this line is left out.",
    )
