"""Of figures that are test results, those that stand for the year: each row's worst sample."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from app.editions.edition import Edition, Row
from app.editions.formula import Formula
from app.evaluation.measure import meets
from app.ledger.figures import badness
from app.quantities.exact import Fraction
from app.quantities.results import read_result

Sample = Mapping[str, Any]


def worst_results(
    edition: Edition, rows: Iterable[Row], site_limits: Mapping[str, Fraction | None], samples: Sequence[Sample]
) -> tuple[Sample, list[str]]:
    """Where rows share a figure, one that fails has its way. With the figures for which that cannot be told."""
    found: dict[str, Any] = {}
    failing: dict[str, Any] = {}
    unsure: list[Sample] = []
    for row in sorted(rows, key=lambda row: row.spec.binding):
        names = row.formula.names if row.formula else ()
        own = [{name: each[name] for name in names if name in each} for each in samples]
        if not (row.formula and any(own)):
            continue
        chosen, value = _worst_sample(edition, row, row.formula, list(filter(None, own)))
        found |= chosen
        limit = site_limits.get(row.id, row.limit)
        if not row.spec.binding or limit is None:
            continue
        if value is None:
            unsure.append(chosen)
        elif not meets(row.direction, value, limit):
            failing |= chosen
    hidden = {name: None for chosen in unsure for name in chosen if found[name] != chosen[name]}
    return found | failing, [] if failing else list(hidden)


def _worst_sample(
    edition: Edition, row: Row, formula: Formula, samples: Sequence[Sample]
) -> tuple[Sample, Fraction | None]:
    """With the row's value for it. Where the samples do not give that, each figure's worst result, and no value."""

    def value(name: str, raw: object) -> Fraction:
        return read_result(raw, edition.figures[name].unit, edition.figures[name].density).value

    def computed(sample: Sample) -> Fraction:
        return formula.compute({name: value(name, raw) for name, raw in sample.items()})

    with suppress(KeyError, ZeroDivisionError):
        chosen = max(samples, key=lambda sample: badness(row, computed(sample)))
        return chosen, computed(chosen)
    worst = {}
    for name in dict.fromkeys(name for sample in samples for name in sample):
        pick = max if _more_is_worse(row, formula, name) else min
        worst[name] = pick((each[name] for each in samples if name in each), key=partial(value, name))
    return worst, None


def _more_is_worse(row: Row, formula: Formula, name: str) -> bool:
    """More of an impurity is worse for a purity, though the row wants much. Tried on small, unequal numbers."""
    values = {each: Fraction(1, place) for place, each in enumerate(formula.names, 3)}
    try:
        rises = formula.compute(values | {name: values[name] * Fraction(101, 100)}) > formula.compute(values)
    except ZeroDivisionError:
        rises = True
    return rises == (row.direction[0] == "<")
