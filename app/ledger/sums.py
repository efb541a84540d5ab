"""Enters a year's months into its joined data: the sums that cover the year as ordinary amounts, and the rest in `month_sums`."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

from app.editions.edition import OUTPUT, Row
from app.editions.formula import ENERGY
from app.editions.summing import weight_of
from app.errors import Remark, pointer, remark
from app.language.spelling import fold
from app.ledger.entries import Item, line_of, merged, series
from app.ledger.figures import Postings, added, figure_sum, is_undecided, number, ready_made_sum
from app.ledger.parts import Posting, covered
from app.ledger.tally import Tally
from app.quantities.amounts import is_absent, read_in
from app.quantities.exact import Fraction
from app.quantities.months import YEAR
from app.quantities.units import PERCENT, TONNE

SUMS = "month_sums"


class Summer:
    def __init__(
        self, tally: Tally, rows: Mapping[str, Row], data: dict[str, Any], posted_by: dict[str, list[str]]
    ) -> None:
        self.tally, self.edition, self.rows, self.data, self.posted_by = tally, tally.edition, rows, data, posted_by
        self.notices: list[Remark] = []

    def enter(self, add_open: Callable[[Posting[Item]], None]) -> None:
        """`add_open` enters a line that has no amount, in its turn."""
        for name, postings in self.tally.figures.items():
            self._figure(name, postings)
        self._energy()
        for name, postings in self.tally.ready_made.items():
            self._ready_made(self.rows[name], postings)
        self._lines(add_open)
        self._co_products()

    def _parent(self, steps: Iterable[str]) -> dict[str, Any]:
        node = self.data
        for step in steps:
            node = node.setdefault(step, {})
        return node

    def _put(self, steps: tuple[str, ...], value: object, sources: Iterable[str]) -> None:
        self._parent(steps[:-1])[steps[-1]] = value
        self.posted_by[pointer("", *steps)] = list(dict.fromkeys(sources))

    def _append(self, steps: tuple[str, ...], item: object, sources: Iterable[str]) -> int:
        items = self._parent(steps[:-1]).setdefault(steps[-1], [])
        self.posted_by[pointer("", *steps, len(items))] = list(dict.fromkeys(sources))
        items.append(item)
        return len(items) - 1

    def _keep_exact(self, path: str, value: Fraction) -> None:
        if number(value) != value:
            self._parent((SUMS, "exact"))[path] = f"{value.numerator}/{value.denominator}"

    def _figure(self, name: str, postings: Postings) -> None:
        tally, sources = self.tally, [each.source for each in postings]
        amount = tally.whole_figures.get(weight_of(self.edition, name) or "")
        value, months = figure_sum(
            self.edition, name, tally.figures, None if amount is None else [Posting("", YEAR, amount)]
        )
        written: object = None if value is None else number(value)
        if written and self.edition.figures[name].unit is PERCENT:
            written = f"{written}%"
        if months != YEAR or name in tally.whole_figures:
            self._put((SUMS, "figures", name), {"value": written, "months": sorted(months)}, sources)
        elif value is not None:
            self._put(("figures", name), written, sources)
            self._keep_exact(pointer("/figures", name), value)

    def _energy(self) -> None:
        for item, sources, months, _ in self.tally.energy_sums():
            restates = self.tally.restated(item)
            if months == YEAR and not restates:
                self._append(("energy",), item, sources)
            else:
                self._append((SUMS, "energy"), item | {"months": sorted(months), "restates": restates or None}, sources)

    def _ready_made(self, row: Row, postings: Postings) -> None:
        value, months = ready_made_sum(row, postings, self.tally.figures)
        sources, path = [each.source for each in postings], pointer("/indicators", row.id)
        names = row.formula.names if row.formula else ()
        known = {*self.data.get("figures", ()), *([ENERGY] if "energy" in self.data else [])}
        if months != YEAR:
            self._put((SUMS, "indicators", row.id), sorted(months), sources)
        elif value is not None and not known.issuperset(names) and is_undecided(row, postings, self.tally.figures):
            self.notices.append(_unweighted(row, path))
        # Beside the figures, a rate's worst month says nothing against the year's.
        elif value is not None and (OUTPUT in names or not known.issuperset(names)):
            earlier = self.data.get("indicators", {}).get(row.id, [])
            self._put(("indicators", row.id), [*earlier, number(value)], [*self.posted_by.get(path, ()), *sources])
            self._keep_exact(path, value)

    def _lines(self, add_open: Callable[[Posting[Item]], None]) -> None:
        thing_of = partial(line_of, self.edition)
        postings = [each for each in self.tally.lines if not is_absent(each.value.get("amount"))]
        idle = covered([each for each in self.tally.figures.get(OUTPUT, ()) if not each.value])
        sums = {id(each.first): each for own in series(postings, thing_of) for each in merged(own, thing_of)}
        lines = []
        for posting in self.tally.lines:
            if found := sums.get(id(posting)):
                index = self._append(("inventory", "lines"), found.item, found.sources)
                lines.append({"line": index, "months": sorted(found.months | idle)})
            elif is_absent(posting.value.get("amount")):
                add_open(posting)
        if any(each["months"] != sorted(YEAR) for each in lines):
            self._parent((SUMS,))["lines"] = lines
        if (output := self.tally.output) and "output" not in self.data.get("inventory", {}):
            value, months = added(output)
            if months == YEAR:
                self._put(("inventory", "output"), number(value or Fraction(0)), (each.source for each in output))
            else:
                self._put((SUMS, "inventory_output"), sorted(months), (each.source for each in output))

    def _co_products(self) -> None:
        """One that lacks months takes too small a share, which flatters nothing."""
        whole = self.data.get("inventory", {}).get("co_products", ())
        named = {(fold(each["name"]), fold(each.get("process") or "")) for each in whole}
        for name, postings in self.tally.co_products.items():
            if name not in named:
                amount = number(sum((read_in(each.value["amount"], TONNE) for each in postings), Fraction(0)))
                item = {**postings[0].value, "amount": amount}
                self._append(("inventory", "co_products"), item, (each.source for each in postings))


def _unweighted(row: Row, path: str) -> Remark:
    return remark(
        "months_unweighted",
        path,
        f"{row.name['zh']}各月有的达标、有的不达标，却没有可供加权的各月数量，因此未予采用。请按月填报产量或各项数据。",
        f"Of {row.name['en'].lower()}, some months pass and others fail, and no monthly amounts weight them, so they are not used. Post the output, or the figures, by the month.",
    )
