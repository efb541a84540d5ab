"""Whether each row's formula, and the rows that its minimum adds, are in the row's unit. For a file with no other fault."""

from collections.abc import Iterator, Sequence

from app.editions.dimensions import Mismatch, mismatches
from app.editions.edition import OUTPUT, cell, choices, is_an_amount, substance_of, unit_of, vocabulary_of
from app.editions.formula import ENERGY, compile_formula
from app.editions.reference import Reference
from app.editions.spec import EditionSpec, Figure, Indicator
from app.editions.vocabulary import Vocabulary
from app.errors import Faults
from app.quantities.exact import Fraction
from app.quantities.units import KGCE, WATER, find_unit


def check_row_units(spec: EditionSpec, reference: Reference, faults: Faults) -> None:
    vocabulary = vocabulary_of(spec, reference)
    for index, row in enumerate(spec.indicators):
        if _sums_unlike_units(spec, row):
            zh, en = "相加的各项指标须与此项单位相同。", "The rows that are added must have this row's unit."
            faults.add("wrong_unit", f"/indicators/{index}/minimum/sum_of", zh, en)
        for certain, words in unit_mismatches(spec, row, vocabulary):
            if certain:
                faults.add("formula_unit", f"/indicators/{index}/formula", words["zh"], words["en"])


def unit_mismatches(spec: EditionSpec, row: Indicator, vocabulary: Vocabulary) -> Iterator[Mismatch]:
    figures = {figure.id: figure for figure in spec.figures}
    applying = (choice for choice in choices(spec) if row.limit is None or cell(row.limit, choice))
    for written, unit in dict.fromkeys((cell(row.formula, each), cell(row.unit, each)) for each in applying):
        if written and unit:
            formula = compile_formula(written)
            units = {name: KGCE if name == ENERGY else find_unit(figures[name].unit) for name in formula.names}
            named = [figures[name] for name in formula.names if name not in (ENERGY, OUTPUT)]
            density = WATER if row.water else _density(named, vocabulary)
            yield from mismatches(formula, units, unit_of(row, unit), density)


def _density(figures: Sequence[Figure], vocabulary: Vocabulary) -> Fraction | None:
    """Of what a formula measures by volume, or else by mass. Standards write water in t or m³ as they please.

    What has no known substance is taken for water.
    """
    amounts = list(filter(is_an_amount, figures))
    meant = [each for each in amounts if find_unit(each.unit).kind == "volume"] or amounts
    substances = (None if each.water else substance_of(each, vocabulary) for each in meant)
    densities = [each.density if each else WATER for each in substances]
    return WATER if WATER in densities or not densities else densities[0]


def _sums_unlike_units(spec: EditionSpec, row: Indicator) -> bool:
    added = [each for each in spec.indicators if row.minimum and each.id in (row.id, *row.minimum.sum_of)]
    for choice in choices(spec) if len(added) > 1 else ():
        units = (unit_of(each, symbol) for each in added if (symbol := cell(each.unit, choice)))
        if len({(unit.kind, unit.size) for unit in units}) > 1:
            return True
    return False
