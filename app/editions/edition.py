"""An edition compiled for judging: one table of rows for each combination of its variants."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from app.documents import jsonio
from app.editions.formula import Formula, compile_formula
from app.editions.reference import Reference, ReferenceSpec, by_name, names_of
from app.editions.spec import NONE, ByVariant, Direction, EditionSpec, Figure, Indicator, RowKind, Ruling, When
from app.editions.substances import SubstanceSpec, of_flow
from app.editions.vocabulary import CO2, CO2E, Substance, Vocabulary
from app.language.bilingual import Text
from app.language.spelling import fold
from app.quantities.display import plain
from app.quantities.exact import Fraction
from app.quantities.grades import read_grade
from app.quantities.units import WATER, Unit, find_unit, label

Choice = Mapping[str, str]
"""Variant id → the chosen option."""

OUTPUT = "output"
RAW_MATERIALS, PRODUCTION = "raw_materials", "production"
CLIMATE = "climate_change"


def holds(when: When, choice: Choice) -> bool:
    return all(
        choice.get(variant) in ([options] if isinstance(options, str) else options) for variant, options in when.items()
    )


def cell(value: ByVariant | None, choice: Choice) -> str | None:
    """What a table cell says for one variant; None for a dash."""
    if isinstance(value, list):
        value = next(case.value for case in value if holds(case.when, choice))
    return None if value == NONE else value


def choices(spec: EditionSpec) -> list[dict[str, str]]:
    """Every combination of variants."""
    ids = [variant.id for variant in spec.variants]
    options = ([option.id for option in variant.options] for variant in spec.variants)
    return [dict(zip(ids, combination, strict=True)) for combination in itertools.product(*options)]


@dataclass(frozen=True, slots=True)
class Row:
    """An indicator as it stands for one variant."""

    spec: Indicator
    id: str
    name: Text
    kind: RowKind
    direction: Direction
    samples: Literal["worst", "mean"]
    sum_of_samples: int | None
    grades: list[str]
    above_100: bool
    applies: bool
    unit: Unit | None
    symbol: str
    """The unit as the edition writes it."""
    density: Fraction | None
    limit: Fraction | None
    formula: Formula | None
    minimum: Fraction | None
    floor: Fraction | None
    rulings: tuple[Ruling, ...]
    tested: bool
    """Whether its value comes from a laboratory, and so may be a non-detect."""
    yearly: bool
    """Whether a yearly amount goes into it, as against test results alone."""
    results: tuple[str, ...]
    """The figures of its formula that are test results."""
    lower_limit: Fraction | None
    wanted: str | None
    """The limit for people, where a sign and a number do not say it."""
    whole: Fraction
    """100% in its unit."""
    cap: Fraction | None
    """What a computed rate is held to."""
    substance: str | None
    """What it measures: as the row says, or else its formula's one test result."""

    @property
    def takes_site_limit(self) -> bool:
        return self.spec.site_limit or self.kind == "by_reference"

    def capped(self, value: Fraction) -> Fraction:
        return min(value, self.cap) if self.cap else value


@dataclass(frozen=True, slots=True)
class Field:
    """A figure with its unit looked up."""

    spec: Figure
    unit: Unit
    density: Fraction | None
    substance: Substance | None


def is_an_amount(figure: Figure) -> bool:
    return not figure.test_result and find_unit(figure.unit).kind in ("mass", "volume")


def substance_of(figure: Figure, vocabulary: Vocabulary) -> Substance | None:
    if figure.substance:
        return vocabulary.by_id[figure.substance]
    if figure.id == OUTPUT or not is_an_amount(figure):
        return None
    named = (vocabulary.read(name).substance for name in (figure.name["zh"], figure.id, figure.name["en"]))
    return next((each for each in named if each.known), None)


def vocabulary_of(spec: EditionSpec, reference: Reference) -> Vocabulary:
    """The shared list, with the edition's own flows, and its figures' names where the list lacks them."""
    shared = reference.vocabulary
    own = {flow.id: of_flow(flow) for flow in spec.life_cycle.flows}
    for figure in spec.figures:
        known = substance_of(figure, shared) if figure.substance not in own else None
        fresh = [name for name in names_of(figure) if not shared.read(name).substance.known]
        if known and fresh:
            entry = own.get(known.id) or shared.specs[known.id]
            own[known.id] = entry.model_copy(update={"aliases": [*entry.aliases, *fresh]})
        elif not (known or figure.substance) and figure.raw_material:
            own.setdefault(figure.id, SubstanceSpec(id=figure.id, name=figure.name))
    return Vocabulary([*reference.substances, *own.values()], reference.spec.naming) if own else shared


def unit_of(spec: Indicator, symbol: str) -> Unit:
    return label(symbol) if spec.unit_is_label else find_unit(symbol)


def _limit(spec: Indicator, written: str) -> Fraction:
    return read_grade(written, spec.grades) if spec.grades else Fraction(written)


def _wanted(spec: Indicator, lower: Fraction | None, limit: Fraction) -> str | None:
    if lower is not None:
        return f"{plain(lower)}–{plain(limit)}"
    return " / ".join(spec.grades[int(limit) - 1 :]) or None


def _whole(unit: Unit | None, limit: Fraction | None) -> Fraction:
    """A plain number is a share of 1 if its limit could be one, and else a percentage."""
    if unit and (unit.kind == "ratio" or (unit.kind == "number" and limit is not None and limit <= 1)):
        return 1 / unit.size
    return Fraction(100)


def _row(spec: Indicator, edition: EditionSpec, choice: Choice) -> Row:
    printed, symbol, written = cell(spec.limit, choice), cell(spec.unit, choice), cell(spec.formula, choice)
    applies = printed is not None or spec.limit is None
    limit = _limit(spec, printed) if printed and spec.kind == "numeric" else None
    lower = Fraction(spec.lower_limit) if spec.lower_limit and applies else None
    formula = compile_formula(written) if written else None
    figures = [each for each in edition.figures if formula and each.id in formula.names]
    tested = [each for each in figures if each.test_result]
    results, unit = tuple(each.id for each in tested), unit_of(spec, symbol) if symbol else None
    whole = _whole(unit, limit)
    minimum = cell(spec.minimum.value, choice) if spec.minimum else None
    return Row(
        spec=spec,
        id=spec.id,
        name=spec.name,
        kind=spec.kind,
        direction=spec.direction,
        samples=spec.samples,
        sum_of_samples=spec.sum_of_samples,
        grades=spec.grades,
        above_100=spec.above_100,
        applies=applies,
        unit=unit,
        symbol=symbol or "",
        density=WATER if spec.water else None,
        limit=limit,
        formula=formula,
        minimum=Fraction(minimum) if minimum else None,
        floor=Fraction(spec.floor) if spec.floor else None,
        rulings=tuple(
            ruling for ruling in edition.rulings if spec.id in ruling.indicators and holds(ruling.when, choice)
        ),
        tested=spec.test_report or formula is None or bool(results),
        yearly=formula is not None and (not results or any(map(is_an_amount, figures))),
        results=results,
        lower_limit=lower,
        wanted=None if limit is None else _wanted(spec, lower, limit),
        whole=whole,
        cap=whole if spec.rate and spec.direction[0] != "<" else None,
        substance=spec.substance or (tested[0].substance if len(tested) == 1 else None),
    )


class Edition:
    """A checked edition together with the reference tables that it is judged by."""

    def __init__(self, spec: EditionSpec, reference: Reference) -> None:
        self.spec, self.reference = spec, reference
        # Defaults are left out, so that a new optional field changes no digest.
        self.content = jsonio.dumps(spec.model_dump(exclude_defaults=True))
        self.digest = jsonio.digest(self.content)
        self.designation = ", ".join(spec.designations)
        self.vocabulary = vocabulary_of(spec, reference)
        self.figures = {
            each.id: Field(
                each, find_unit(each.unit), WATER if each.water else None, substance_of(each, self.vocabulary)
            )
            for each in spec.figures
        }
        self.concentrations = {each.concentration_of: each.id for each in spec.figures if each.concentration_of}
        """For each amount that has one, the figure that gives its strength."""
        self.test_results = [each.id for each in spec.figures if each.test_result]
        self.clauses = {requirement.id: requirement for requirement in spec.requirements}
        self.indicators = {indicator.id: indicator for indicator in spec.indicators}
        life_cycle = spec.life_cycle
        self.stages = {stage.id: stage.name for stage in life_cycle.stages}
        self.stages_by_name = by_name(life_cycle.stages)
        self.factors = {
            category.id: {flow: float(factor) for flow, factor in category.factors.items()}
            for category in life_cycle.categories
        }
        self.characterised = frozenset(flow for factors in self.factors.values() for flow in factors)
        self.climate = next(
            (each.id for each in life_cycle.categories if each.id == CLIMATE or "co2" in fold(each.unit)), None
        )
        """The category of climate change, if there is one."""
        if self.climate and CO2E in self.vocabulary.by_id:
            self.factors[self.climate].setdefault(CO2E, self.factors[self.climate].get(CO2, 1.0))
            self.characterised |= {CO2E}
        self.factors_of = {
            flow: [(category, factors[flow]) for category, factors in self.factors.items() if flow in factors]
            for flow in self.characterised
        }
        """By flow, its factor in each category that has one."""
        self._rows: dict[tuple[str, ...], dict[str, Row]] = {}

    def same_name(self, name: str) -> str:
        """One spelling for all the names of a substance."""
        return self.vocabulary.read(name).substance.lineage[0]

    def rows(self, choice: Choice) -> dict[str, Row]:
        """Table 1 for one variant, in the printed order."""
        key = tuple(choice[variant.id] for variant in self.spec.variants)
        if key not in self._rows:
            self._rows[key] = {spec.id: _row(spec, self.spec, choice) for spec in self.spec.indicators}
        return self._rows[key]


@lru_cache(maxsize=32)
def restored(content: bytes, reference: bytes) -> Edition:
    """An edition again, from its `content` and its reference's."""
    return Edition(EditionSpec.model_validate_json(content), Reference(ReferenceSpec.model_validate_json(reference)))
