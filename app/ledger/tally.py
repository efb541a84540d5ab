"""All that a year's sources post by the month, and the months over which a row can be worked out."""

from collections.abc import Iterator, Sequence
from typing import Any

from app.editions.edition import Edition, Row
from app.editions.formula import ENERGY
from app.editions.summing import weight_of
from app.ledger.entries import Item, Items, Merged, Thing, carrier_of, merged, series
from app.ledger.figures import Postings, figure_sum, ready_made_sum
from app.ledger.parts import covered
from app.quantities.exact import Fraction
from app.quantities.months import YEAR, Months


class Tally:
    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.figures: dict[str, Postings] = {}
        self.ready_made: dict[str, Postings] = {}
        self.energy: Items = []
        self.lines: Items = []
        self.co_products: dict[tuple[str, str], Items] = {}
        self.output: Postings = []
        """The inventory's own."""
        self.tested: dict[str, set[int]] = {}
        """The months that have a test result, by the id of its figure or row."""
        self.whole_figures: dict[str, Fraction] = {}
        self.whole_energy: list[Item] = []
        """What is posted for the year as a whole."""

    def __bool__(self) -> bool:
        return bool(self.figures or self.energy or self.ready_made)

    def _carrier(self, entry: Item) -> Thing:
        return carrier_of(self.edition, entry)

    def carriers(self) -> list[Items]:
        return series(self.energy, self._carrier)

    def energy_sums(self, within: Months = YEAR) -> Iterator[Merged]:
        for own in self.carriers():
            if inside := [each for each in own if each.months <= within]:
                yield from merged(inside, self._carrier)

    def restated(self, entry: Item) -> list[int]:
        """The whole year's entries that a monthly one states again."""
        thing = self._carrier(entry)
        return [index for index, each in enumerate(self.whole_energy) if thing.may_be(self._carrier(each))]

    def _inputs(self, row: Row) -> list[str]:
        """The names that a row rests on, with what stands in for those that are not posted."""
        names = list(row.formula.names) if row.formula else []
        feedstock = self.edition.spec.feedstock
        if ENERGY in names and feedstock and feedstock.heating_value in self.figures.keys() | self.whole_figures.keys():
            names.append(feedstock.heating_value)
        posted = {ENERGY, *self.figures, *self.whole_figures}
        return [name if name in posted else self.edition.figures[name].spec.default_from or name for name in names]

    def _within(self, months: Months) -> dict[str, Postings]:
        return {name: [each for each in own if each.months <= months] for name, own in self.figures.items()}

    def _not_restated(self) -> list[Item]:
        """The whole year's energy entries that no month states again."""
        restated = {index for each in self.energy for index in self.restated(each.value)}
        return [each for index, each in enumerate(self.whole_energy) if index not in restated]

    def _spans(self, name: str) -> Iterator[Sequence[Months]]:
        """For each series behind a name, the runs of months that cannot be divided."""
        if name == ENERGY:
            yield from ([each.months for each in own] for own in self.carriers())
            if self._not_restated():
                yield [YEAR]
        elif weight := weight_of(self.edition, name):
            if name in self.figures and not self._is_for_the_year(name):
                known = figure_sum(self.edition, name, self.figures).months
                yield [each.months for each in self.figures.get(weight, ()) if each.months <= known]
        elif name in self.figures:
            yield [each.months for each in self.figures[name]]
        elif self.whole_figures.get(name):  # A year's 0 is every month's.
            yield [YEAR]

    def _is_for_the_year(self, name: str) -> bool:
        """Whether a figure has one value for any months."""
        weight = weight_of(self.edition, name)
        return name in self.whole_figures and (name not in self.figures or bool(weight and weight not in self.figures))

    def shared(self, row: Row, within: Months) -> Months:
        """The most of these months that all the row's figures and carriers are posted for."""
        every, months = [spans for name in self._inputs(row) for spans in self._spans(name)], within
        while every:
            common = months.intersection(
                *({month for each in spans if each <= months for month in each} for spans in every)
            )
            # Of two postings that overlap, neither is all that its months have.
            common = common.difference(*(each for spans in every for each in spans if not each <= months))
            if common == months:
                return months
            months = common
        return frozenset()

    def amounts(self, row: Row, months: Months) -> tuple[dict[str, Fraction], list[Any]]:
        """The row's figures and energy list over months that it shares."""
        inside, names, figures = self._within(months), self._inputs(row), {}
        for name in names:
            if name != ENERGY and self._is_for_the_year(name):
                figures[name] = self.whole_figures[name]
            elif name in inside and (value := figure_sum(self.edition, name, inside).value) is not None:
                figures[name] = value
        if ENERGY not in names:
            return figures, []
        return figures, [*self._not_restated(), *(each.item for each in self.energy_sums(months))]

    def ready_made_within(self, row: Row, within: Months) -> tuple[Fraction | None, Months]:
        values = [each for each in self.ready_made.get(row.id, ()) if each.months <= within]
        return (ready_made_sum(row, values, self._within(within)).value if values else None), covered(values)
