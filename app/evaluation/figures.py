"""Reads a year's figures, and fills in the few that the edition lets be absent."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from app.editions.edition import Edition, Field
from app.editions.summing import weight_of
from app.errors import BadValue, Faults, pointer
from app.language.bilingual import quoted, text
from app.quantities.amounts import is_absent, positive, read_in, split
from app.quantities.display import plain
from app.quantities.exact import Fraction
from app.quantities.results import Bound, read_result


@dataclass(slots=True)
class Given:
    """A figure or a test result in its declared unit."""

    value: Fraction
    """For a non-detect, its detection limit; zero if that is unknown."""
    below: bool
    posted: str | None
    path: str
    origin: Literal["posted", "default", "alternative", "not_needed"] = "posted"
    bound: Bound = ""
    """Its sign, if the value is only a lower bound."""


def read_figures(
    edition: Edition, posted: Mapping[str, object], base: str, faults: Faults, *, monthly: bool = False
) -> dict[str, Given]:
    """In a month anything may be 0, except the concentration or heating value of an amount that is not."""
    figures: dict[str, Given] = {}
    for name, raw in posted.items():
        field = edition.figures.get(name)
        if field is None:
            faults.unknown("unknown_figure", pointer(base, name), name, edition.figures, text("数据项", "figure"))
        elif not is_absent(raw):
            try:
                figures[name] = _read(field, raw, f"{base}/{name}", monthly=monthly)
            except BadValue as error:
                faults.record(error, f"{base}/{name}")
    for name, given in figures.items() if monthly else ():
        spec, amount = edition.figures[name].spec, figures.get(weight_of(edition, name) or "")
        if (spec.positive or spec.concentration_of) and amount and amount.value:
            with faults.at(given.path):
                positive(given.value)
    _check_ceilings(edition, figures, faults)
    return with_stand_ins(edition, figures, base)


def _read(field: Field, raw: object, path: str, *, monthly: bool) -> Given:
    spec = field.spec
    if spec.test_result:
        value, below = read_result(raw, field.unit, field.density)
    else:
        value, below = read_in(raw, field.unit, field.density), False
    if (spec.positive or spec.concentration_of) and not monthly:
        positive(value)
    if spec.concentration_of and 0 < value <= 1 and split(raw)[1] is None:
        raise BadValue(
            "ambiguous_concentration",
            f'{quoted(raw)} 可能指 {plain(value)}%，也可能指 {plain(value * 100)}%。请加上 %，如 "{plain(value * 100)}%"。',
            f'{quoted(raw)} could mean {plain(value)}% or {plain(value * 100)}%. Add the % sign, as in "{plain(value * 100)}%".',
        )
    return Given(value, below, str(raw), path)


def _check_ceilings(edition: Edition, figures: dict[str, Given], faults: Faults) -> None:
    for name, given in figures.items():
        other = edition.figures[name].spec.at_most
        if other in figures and given.value > figures[other].value:
            faults.add(
                "above_other_figure",
                given.path,
                f"{name} 不能大于 {other}（{plain(figures[other].value)}）。请核对这两项。",
                f"{name} cannot be more than {other} ({plain(figures[other].value)}). Check both.",
            )


def with_stand_ins(edition: Edition, figures: dict[str, Given], base: str) -> dict[str, Given]:
    groups = {edition.figures[name].spec.alternative for name in figures} - {None}
    filled: dict[str, Given] = {}
    for name, field in edition.figures.items():
        if name in figures:
            continue
        spec, path = field.spec, f"{base}/{name}"
        if spec.default is not None:
            filled[name] = Given(Fraction(spec.default), False, None, path, "default")
        elif spec.default_from in figures:
            filled[name] = Given(figures[spec.default_from].value, False, None, path, "default")
        elif spec.alternative in groups:
            filled[name] = Given(Fraction(0), False, None, path, "alternative")
        elif spec.concentration_of in figures and not figures[spec.concentration_of].value:
            filled[name] = Given(Fraction(100), False, None, path, "not_needed")
    return figures | filled
