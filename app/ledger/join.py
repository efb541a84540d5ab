"""Joins the sources of one year. Each was checked on its own when it was put."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any, NamedTuple, cast

from app.editions.edition import Choice, Edition, Row
from app.editions.reference import TOTAL
from app.errors import Invalid, Remark, pointer
from app.language.placeholders import says_nothing
from app.language.spelling import fold
from app.ledger import join_messages as says
from app.ledger.entries import Item, carrier_of, line_of
from app.ledger.figures import Postings, added, worst
from app.ledger.month_names import like_months, lone_months
from app.ledger.parts import Posting, is_monthly, parts, present
from app.ledger.samples import worst_results
from app.ledger.sums import SUMS, Summer
from app.ledger.tally import Tally
from app.quantities.amounts import is_absent, read_in
from app.quantities.answers import read_answer
from app.quantities.exact import Fraction
from app.quantities.months import YEAR
from app.quantities.results import read_result
from app.quantities.units import TONNE
from app.schemas.idle import at_rest, is_zero
from app.schemas.request import AssessRequest, YearData

_REMARKS = ("name", "source", "origin", "explanation")
"""The fields of a line that change no amount."""


class Clash(NamedTuple):
    fault: Remark
    sources: tuple[str, ...]
    """Those that brought it about."""
    of_values: bool = False
    """Sources that may both state something state it differently."""


class Joined:
    """`data` is one request's worth. `posted_by` maps its paths to sources; `conflicts` are what cannot stand together."""

    def __init__(
        self, edition: Edition, choice: Choice, year: int, sources: Iterable[tuple[str, Mapping[str, Any]]]
    ) -> None:
        self._provinces = edition.reference.provinces
        self._edition, self._rows, self._year = edition, edition.rows(choice), year
        self.data: dict[str, Any] = {}
        self.posted_by: dict[str, list[str]] = {}
        self.clashes: list[Clash] = []
        self.notices: list[Remark] = []
        self.tally = Tally(edition)
        self._seen: dict[tuple[object, ...], list[Posting[None]]] = {}
        self._given: dict[str, list[Any]] = {}
        self._samples: list[dict[str, Any]] = []
        self._unaggregated: list[str] = []
        self._named: dict[tuple[str, object], tuple[str, str]] = {}
        documents = list(sources)
        for self._source, document in documents:
            for self._months, part in parts(document):
                self._add(part)
        self._add_months()
        self.notices += lone_months(year, documents)
        if found := list(like_months(edition, self._rows, year, documents, self.data)):
            self.data.setdefault(SUMS, {})["like_months"] = found
        if self._unaggregated and self.data["inventory"].get("aggregated"):
            self.data["inventory"]["aggregated"] = False
            declaring = self.posted_by["/inventory/aggregated"][0]
            self.notices.append(says.aggregated_elsewhere(declaring, self._unaggregated))

    @property
    def conflicts(self) -> list[Remark]:
        return [each.fault for each in self.clashes]

    def _add(self, document: Mapping[str, Any]) -> None:
        self._add_figures(dict(present(document, "figures")))
        for entry in document.get("energy") or ():
            self._add_entry(entry)
        for name, value in present(document, "indicators"):
            self._add_results(self._rows[name], value)
        for name, value in present(document, "site_limits"):
            self._set(("site_limits", name), value, partial(self._limit, name))
        for section in ("requirements", "declarations"):
            for name, value in present(document, section):
                self._set((section, name), read_answer(value))
        for section in ("evidence", "statements", "explanations"):
            for name, words in present(document, section):
                self._add_words(section, name, words)
        if document.get("lca_report"):
            self._set(("lca_report",), document["lca_report"])
        if document.get("inventory"):
            self._add_inventory(document["inventory"])

    def _add_figures(self, figures: Mapping[str, Any]) -> None:
        tested = {name: raw for name, raw in figures.items() if self._edition.figures[name].spec.test_result}
        for name, raw in figures.items():
            field = self._edition.figures[name]
            if not self._months:
                self._set(("figures", name), raw, partial(self._figure, name))
                if name not in tested:
                    self.tally.whole_figures.setdefault(name, read_in(raw, field.unit, field.density))
            elif name in tested:
                self._claim(("figures", name))
                self.tally.tested.setdefault(name, set()).update(self._months)
            else:
                postings = self.tally.figures.setdefault(name, [])
                self._post(pointer("/figures", name), postings, read_in(raw, field.unit, field.density))
        self._samples.append(tested)

    def _add_entry(self, entry: Any) -> None:
        identity = carrier_of(self._edition, entry).identity
        if not self._months:
            self._note_twice("carrier_twice", identity, entry["carrier"], self._append(("energy",), entry))
            self.tally.whole_energy.append(entry)
            return
        self.tally.energy.append(Posting(self._source, self._months, at_rest(entry)))
        if not is_zero(entry["amount"]):  # Months beside a whole year are not added to it, so they are compared apart.
            self._note_twice("carrier_twice", (*identity, SUMS), entry["carrier"], "/energy")

    def _post(self, path: str, postings: Postings, value: Fraction) -> None:
        """Add a month's figure, unless a source has given it."""
        if earlier := next((each for each in postings if each.months & self._months), None):
            fault = says.months_overlap(path, earlier.source, self._source, earlier.months & self._months)
            self.clashes.append(Clash(fault, (self._source,)))
        else:
            postings.append(Posting(self._source, self._months, value))

    def _add_months(self) -> None:
        tally = self.tally
        if any(name in tally.tested for sample in self._samples for name in sample):
            last = {name: raw for sample in self._samples for name, raw in sample.items()}
            limits = {name: self._limit(name, entry) for name, entry in present(self.data, "site_limits")}
            chosen, contested = worst_results(self._edition, self._rows.values(), limits, self._samples)
            self.data["figures"] |= {**last, **chosen}
            for path in (pointer("/figures", name) for name in contested):
                self.clashes.append(Clash(says.no_worst_result(path), tuple(self.posted_by[path])))
        if tally.energy:
            self._check_total()
        self._check_output()
        summer = Summer(tally, self._rows, self.data, self.posted_by)
        summer.enter(self._add_open)
        self.notices += summer.notices

    def _check_output(self) -> None:
        """The inventory's output for the year must be what its twelve months come to."""
        monthly = self.tally.output
        own, months = added(monthly)
        whole = self.data["inventory"].get("output") if months == YEAR else None
        if whole and read_in(whole, TONNE) != own:
            sources = tuple(dict.fromkeys([*self.posted_by["/inventory/output"], *(each.source for each in monthly)]))
            self.clashes.append(Clash(says.outputs_differ(sources[0], whole, own or Fraction(0)), sources))

    def _check_total(self) -> None:
        """The sums are not all in one list, so its reader would not see a total beside a carrier."""
        entries = [(self.posted_by[f"/energy/{index}"][0], each) for index, each in enumerate(self.tally.whole_energy)]
        sides: dict[bool, list[str]] = {}
        for source, entry in (*entries, *((each.source, each.value) for each in self.tally.energy)):
            sides.setdefault(self._edition.same_name(entry["carrier"]) == TOTAL, []).append(source)
        if len(sides) > 1:
            fault = says.total_beside_carriers(sides[True][0], sides[False][0])
            self.clashes.append(Clash(fault, (*sides[True], *sides[False])))

    def _figure(self, name: str, raw: object) -> object:
        field = self._edition.figures[name]
        return (read_result if field.spec.test_result else read_in)(raw, field.unit, field.density)

    def _limit(self, name: str, entry: Mapping[str, Any]) -> Fraction | None:
        row = self._rows[name]
        return read_in(entry["limit"], row.unit, row.density, above_100=True) if row.unit else None

    def _add_results(self, row: Row, posted: Any) -> None:
        path, results = pointer("/indicators", row.id), posted if isinstance(posted, list) else [posted]
        finding = read_answer(posted) if row.kind in ("by_reference", "yes_no") else None  # 合格 may be a grade.
        if self._months and row.unit and not row.tested and finding is None:
            numbers = [read_in(each, row.unit, row.density, above_100=True) for each in results if each is not None]
            if (value := worst(row, numbers)) is not None:
                self._post(path, self.tally.ready_made.setdefault(row.id, []), value)
            return
        if self._months:
            self.tally.tested.setdefault(row.id, set()).update(self._months)
        parent, _ = self._claim(("indicators", row.id))
        self._compare(
            path, posted if finding is None else finding, lambda given: given if isinstance(given, bool) else None
        )
        if finding is not None:
            parent.setdefault(row.id, finding)
        elif isinstance(kept := parent.setdefault(row.id, []), list):
            kept.extend(results)

    def _add_words(self, section: str, name: str, words: str) -> None:
        parent, _ = self._claim((section, name))
        parent[name] = words if parent.get(name, words) == words else f"{parent[name]}; {words}"

    def _add_inventory(self, inventory: Mapping[str, Any]) -> None:
        if inventory.get("lines") or inventory.get("co_products") or inventory.get("period"):
            # Lines with no period are the reporting year's, and cannot be added to another period's.
            self._set(("inventory", "period"), inventory.get("period") or {"from": self._year, "to": self._year})
        if self._months and not is_absent(inventory.get("output")):
            self._post("/inventory/output", self.tally.output, read_in(inventory["output"], TONNE))
        elif not is_absent(inventory.get("output")):
            self._set(("inventory", "output"), inventory["output"], lambda raw: read_in(raw, TONNE))
        for switch in ("aggregated", "from_figures", "default_datasets"):
            if not is_absent(inventory.get(switch)):
                self._set(("inventory", switch), inventory[switch])
        if not says_nothing(inventory.get("province") or None):
            self._set(("inventory", "province"), inventory["province"], self._provinces.find)
        if isinstance(inventory.get("monte_carlo"), dict):
            self._set(("inventory", "monte_carlo"), inventory["monte_carlo"])
        for line in inventory.get("lines") or ():
            self._add_line(line)
        if inventory.get("lines") and not inventory.get("aggregated"):
            self._unaggregated.append(self._source)
        for each in inventory.get("datasets") or ():
            self._add_once("datasets", each["id"], each, lambda given: given)
        for each in inventory.get("co_products") or ():
            name = (fold(each["name"]), fold(each.get("process") or ""))
            if self._months:
                self.tally.co_products.setdefault(name, []).append(Posting(self._source, self._months, each))
                self._note_twice("line_twice", name, each["name"], "/inventory/co_products")
            else:
                self._add_once("co_products", name, each, lambda given: read_in(given["amount"], TONNE))

    def _add_line(self, line: Any) -> None:
        thing = line_of(self._edition, line)
        if not self._months:
            self._note_twice("line_twice", thing.identity, line["name"], self._append(("inventory", "lines"), line))
            return
        self.tally.lines.append(Posting(self._source, self._months, line))
        if not (is_absent(line.get("amount")) or is_zero(line["amount"])):
            self._note_twice("line_twice", thing.identity, line["name"], "/inventory/lines")

    def _add_open(self, posting: Posting[Item]) -> None:
        """A line with no amount takes the year's, however many months repeat it."""

        def meaning(line: Item) -> object:
            return {key: each for key, each in line.items() if key not in _REMARKS and not is_absent(each)}

        self._source = posting.source
        self._add_once("lines", line_of(self._edition, posting.value), posting.value, meaning)

    def _add_once(self, section: str, name: object, item: Any, meaning: Callable[[Any], object]) -> None:
        """Append an item, unless another source has given it: then the two must agree."""
        path, source = self._named.get((section, name)) or (None, self._source)
        if path is None or source == self._source:
            path = self._append(("inventory", section), item)
            self._named[section, name] = path, source
        else:
            self.posted_by[path].append(self._source)
        self._compare(path, item, meaning)

    def _parent(self, steps: tuple[str, ...]) -> dict[str, Any]:
        node = self.data
        for step in steps[:-1]:
            node = node.setdefault(step, {})
        return node

    def _claim(self, steps: tuple[str, ...]) -> tuple[dict[str, Any], str]:
        path = pointer("", *steps)
        self.posted_by.setdefault(path, []).append(self._source)
        return self._parent(steps), path

    def _set(self, steps: tuple[str, ...], value: Any, meaning: Callable[[Any], object] = lambda given: given) -> None:
        parent, path = self._claim(steps)
        parent.setdefault(steps[-1], value)
        self._compare(path, value, meaning)

    def _compare(self, path: str, value: Any, meaning: Callable[[Any], object]) -> None:
        """While a correction is under way there are two values, and a source is to blame only for a third."""
        given = self._given.setdefault(path, [])
        if given and all(meaning(each) != meaning(value) for _, each in given):
            fault = says.values_differ(path, given[0][0], given[0][1], self._source)
            self.clashes.append(Clash(fault, (self._source,), of_values=True))
        given.append((self._source, value))

    def _append(self, steps: tuple[str, ...], item: Any) -> str:
        items = self._parent(steps).setdefault(steps[-1], [])
        path = pointer("", *steps, len(items))
        items.append(item)
        self.posted_by[path] = [self._source]
        return path

    def _note_twice(self, code: str, identity: tuple[object, ...], name: str, path: str) -> None:
        seen, months = self._seen.setdefault(identity, []), self._months or YEAR
        first = next((each for each in seen if each.source != self._source and each.months & months), None)
        if not seen or seen[-1][:2] != (self._source, months):
            seen.append(Posting(self._source, months, None))
        if first:
            self.notices.append(says.posted_twice(code, path, name, first.source, self._source, first.months & months))


def alone(edition: Edition, choice: Choice, request: AssessRequest) -> AssessRequest:
    """A checked request with its months added up, as if it were a year's only source."""
    if not is_monthly(request):
        return request
    joined = Joined(edition, choice, request["year"], [("request", request)])
    if joined.conflicts:
        raise Invalid(joined.conflicts)
    rest = {name: value for name, value in request.items() if name not in YearData.__annotations__}
    return cast(AssessRequest, rest | joined.data)
