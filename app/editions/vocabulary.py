"""The one list of substances, and the rules by which a name that someone typed is read as one of them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal

from app.editions.substances import Burning, Carrier, Naming, Route, SubstanceSpec
from app.language.bilingual import Text, text
from app.language.spelling import fold, nearest, plain_forms
from app.quantities.exact import Fraction

Role = Literal["feedstock", "fuel", "own"]
_ROLES: tuple[Role, ...] = ("feedstock", "fuel", "own")
CO2, CO2E, WATER_ID, HAZARDOUS = "CO2", "CO2e", "water", "hazardous_waste"

_BRACKETS = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
_BASIS = re.compile(r"(?:以|按|折)\s*(.+?)\s*计|as\s+(.+)")
_PERCENT = r"(?:折|含量|浓度|纯度|质量分数)?\s*[:≥>]?\s*([0-9]{1,3}(?:\.[0-9]{1,6})?)\s*(?:wt?\.?\s*)?%"
_STRENGTH = re.compile(_PERCENT)
_STRENGTHS = re.compile(r"([0-9]{1,2}(?:\.[0-9])?)%?\s*[-~]\s*([0-9]{1,2}(?:\.[0-9])?)%")
_WITH_STRENGTH = re.compile(rf"{_PERCENT}\s*的?(.+)|(.+?),?\s*(?<![0-9.]){_PERCENT}")
_NUMBERED_GRADE = re.compile(r"[0-9][0-9.]*(?:#|号|mpag?|barg?|kg级?|公斤级?|kv|l|升)|#[0-9]+")
_CAS = re.compile(r"(?:cas\s*(?:no\.?|号)?\s*:?\s*)?0*([0-9]{2,7}-[0-9]{2}-[0-9])")
_MOST_AFFIXES = 4


@dataclass(frozen=True, eq=False, slots=True)
class Substance:
    """An entry of the list with all that it inherits, or a name that is in no entry."""

    id: str
    name: Text
    lineage: tuple[str, ...]
    """Its id, then those of what it is a form of."""
    known: bool = False
    factor: float = 1.0
    """kg of its family's head in one kg."""
    density: Fraction | None = None
    solution: bool = False
    flow: Literal["resource", "emission"] | None = None
    carrier: Carrier | None = None
    fuel: Burning | None = None
    borrows_fuel: bool = False
    """It has a coefficient of its own, but only its family's combustion figures."""
    carbon_free: bool = False
    waste: Route | None = None
    part_of: str | None = None
    family: str = field(init=False)
    """The last of its lineage."""
    is_fuel: bool = field(init=False)
    sort: str = field(init=False)
    """Two substances of one sort can be mistaken for each other; one of another sort is a remark on its source."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "family", self.lineage[-1] if self.lineage else "")
        object.__setattr__(self, "is_fuel", self.carrier is not None and self.carrier.kind == "fuel")
        object.__setattr__(self, "sort", self._sort())

    def _sort(self) -> str:
        if self.carrier and self.carrier.kind in ("heat", "power"):
            return "energy"
        if self.waste:
            return "waste"
        return "emission" if self.flow == "emission" else "goods"


@dataclass(slots=True)
class Meaning:
    """What a name says."""

    substance: Substance
    factor: float = 1.0
    """kg of the family's head in one kg as named."""
    strength: float | None = None
    """As a fraction."""
    solution: bool = False
    role: Role | None = None


def stranger(name: str) -> Substance:
    return Substance(name.strip(), text(name.strip(), name.strip()), (fold(name),))


def names_in(spec: SubstanceSpec) -> list[str]:
    carrier = spec.as_carrier()
    own = [carrier.id, carrier.name["zh"], carrier.name["en"]] if carrier else []
    return [spec.id, spec.name["zh"], spec.name["en"], *own, *spec.aliases, *spec.cas]


def _compiled(spec: SubstanceSpec, parent: Substance) -> Substance:
    return Substance(
        spec.id,
        spec.name,
        (spec.id, *parent.lineage),
        True,
        float(spec.factor or 1) * parent.factor,
        Fraction(spec.density) if spec.density else None,
        spec.solution,
        spec.flow or parent.flow,
        spec.as_carrier() or parent.carrier,
        spec.fuel or parent.fuel,
        spec.carrier is not None and spec.fuel is None,
        spec.carbon_free,
        spec.waste or parent.waste,
        spec.part_of,
    )


class Vocabulary:
    """Where two entries share a name or an id, the later one has it: an edition's own come last."""

    def __init__(self, specs: Sequence[SubstanceSpec], naming: Naming) -> None:
        self.specs = {spec.id: spec for spec in specs}
        self.by_id: dict[str, Substance] = {}
        for name in self.specs:
            self._compile(name)
        self._by_name = {fold(name): self.by_id[spec.id] for spec in specs for name in names_in(spec)}
        self._endings = [(ending, self.by_id[spec.id]) for spec in specs for ending in spec.endings]
        self._names = {name: names_in(spec) for name, spec in self.specs.items()}
        self._marks = [(fold(mark), self.by_id[spec.id]) for spec in specs for mark in spec.marks]
        self._naming = naming
        self._before = _marks(naming.before, naming.solution_before, naming)
        self._after = _marks(naming.after, naming.solution_after, naming)
        self.read = lru_cache(maxsize=4096)(self._read)
        """A name's meaning. One that is unknown stands for a substance of its own."""

    def _compile(self, name: str) -> Substance:
        if name not in self.by_id:
            spec = self.specs[name]
            parent = self._compile(spec.form_of) if spec.form_of else Substance("", spec.name, ())
            self.by_id[name] = _compiled(spec, parent)
        return self.by_id[name]

    def exactly(self, name: str) -> Substance | None:
        """By a whole name alone, with no rule."""
        key = fold(name)
        charged = name.rstrip().endswith(("-", "⁻", "−"))  # NO₂⁻ is not NO₂.
        return (self._by_name.get(key + "ion") if charged else None) or self._by_name.get(key)

    def near(self, name: str, among: Iterable[Substance]) -> dict[str, Substance]:
        """The names that this one could be a slip for. A known name is no slip, and one character resembles too much."""
        if self.read(name).substance.known:
            return {}
        names = {each: one for one in among for each in self._names[one.id] if len(each) > 1}
        return {each: names[each] for each in nearest(name, names, cutoff=0.6)}

    def mentioned(self, words: str) -> Iterator[Substance]:
        """The substances that a longer text names, the longest name first at each place: 航空煤油生产 names kerosene."""
        if (whole := self.read(words).substance).known:
            yield whole
            return
        rest = "".join(character for character in fold(words) if not character.isascii())
        while rest:
            size = next((size for size in range(min(len(rest), 12), 0, -1) if rest[:size] in self._by_name), 0)
            if size:
                yield self._by_name[rest[:size]]
            rest = rest[size or 1 :]

    def marked(self, substance: Substance, words: str) -> Substance:
        """The form that a line's own words make of it: 自来水 for the process 生活 is domestic water."""
        key = fold(words)
        return next((form for mark, form in self._marks if mark in key and form.family == substance.id), substance)

    def routes(self, disposal: str) -> list[Route]:
        key = fold(disposal)
        return [route for route, words in self._naming.routes.items() if any(word in key for word in words)]

    def says_hazardous(self, words: str) -> bool:
        key, naming = fold(words), self._naming
        return any(word in key for word in naming.hazardous) and not any(word in key for word in naming.harmless)

    def _read(self, name: str) -> Meaning:
        if whole := self.exactly(name):
            return _meaning(whole)
        typed = plain_forms(name).casefold().strip()
        outside = _BRACKETS.sub("", typed)
        if joined := outside != typed and self._plain(_BRACKETS.sub(r"\1", typed), endings=False):  # 烟（粉）尘
            return joined
        remarks = [part.strip() for inside in _BRACKETS.findall(typed) for part in re.split("[,;、]", inside)]
        found = self._plain(outside)
        for words in filter(None, remarks[:_MOST_AFFIXES]):
            if (found := self._with_remark(found, outside, words)) is None:
                break
        return found or Meaning(stranger(name))

    def _plain(self, words: str, *, endings: bool = True) -> Meaning | None:
        """A name without brackets."""
        words, strength = words.strip(), None
        if cas := _CAS.fullmatch(words):
            words = cas[1]
        elif match := _WITH_STRENGTH.fullmatch(words):
            words, strength = match[2] or match[3], _fraction(match[1] or match[4])
        for key, marks in self._bared(fold(words)):
            substance = self._by_name.get(key)
            if substance and (substance.solution or "solution_before" not in marks):
                role = next((each for each in _ROLES if each in marks), None)
                return Meaning(substance, substance.factor, strength, substance.solution or "solution" in marks, role)
        return next((_meaning(each) for ending, each in self._endings if endings and words.endswith(ending)), None)

    def _bared(self, key: str) -> Iterator[tuple[str, frozenset[str]]]:
        """The name with ever more of the words around it taken off, and what those said."""
        level = {key: frozenset[str]()}
        for _ in range(_MOST_AFFIXES + 1):
            yield from level.items()
            level = {rest: marks | {mark} for each, marks in level.items() for rest, mark in self._one_off(each)}

    def _one_off(self, key: str) -> Iterator[tuple[str, str]]:
        for size in range(1, min(len(key), 20)):
            if (mark := self._before.get(key[:size])) is not None:
                yield key[size:], mark.replace("solution", "solution_before")
            if (mark := self._after.get(key[-size:])) is not None:
                yield key[:-size], mark
        if grade := _NUMBERED_GRADE.search(key):
            yield key[: grade.start()] + key[grade.end() :], ""

    def _with_remark(self, found: Meaning | None, outside: str, words: str) -> Meaning | None:
        """What a name means with one remark from its brackets; None if the two cannot be reconciled."""
        if basis := _BASIS.fullmatch(words):
            return found and self._on_basis(found, basis[1] or basis[2])
        if strength := _STRENGTH.fullmatch(words):
            return found and replace(found, strength=_fraction(strength[1]))
        if span := _STRENGTHS.fullmatch(words):
            return found and replace(found, strength=_fraction(str((float(span[1]) + float(span[2])) / 2)))
        if fold(words) in self._naming.pure_bases:
            return found and self._on_basis(found, words)
        if joined := self._plain(words + outside, endings=False) or self._plain(
            outside + words, endings=False
        ):  # 硫酸亚铁（七水）, 燃料（天然气）
            return _merged(joined, found) if found else joined
        other = self._plain(words)
        if found is None:
            return other if _CAS.fullmatch(words) else None
        if len(words) == 1 and not words.isascii() and words not in self._naming.states:
            return None
        if other is None or self._basis(found, words) is not None:
            return found
        if other.substance.family == found.substance.family:
            return (
                _merged(other, found)
                if len(other.substance.lineage) > len(found.substance.lineage)
                else _merged(found, other)
            )
        return None if words.isascii() or other.substance.sort == found.substance.sort else found

    def _basis(self, found: Meaning, words: str) -> float | None:
        bases = (each for name in found.substance.lineage for each in self.specs[name].bases.items())
        return next((float(factor) for name, factor in bases if fold(name) == fold(words)), None)

    def _on_basis(self, found: Meaning, words: str) -> Meaning | None:
        """The amount is given as so much of something else: 总氮（以N计）."""
        head = self.by_id[found.substance.family]
        if (factor := self._basis(found, words)) is not None:
            return replace(found, factor=factor)
        if strength := _STRENGTH.fullmatch(words):
            return replace(found, strength=_fraction(strength[1]))
        if fold(words) in self._naming.pure_bases:
            return replace(found, factor=head.factor, strength=1.0)
        if fold(words) in self._naming.plain_bases:
            return found
        other = self._plain(words)
        if other and other.substance.family == head.id:
            return replace(found, factor=other.factor, strength=other.strength or (1.0 if found.solution else None))
        return None


def _marks(plain: Iterable[str], solution: Iterable[str], naming: Naming) -> dict[str, str]:
    kinds = (
        ("", plain),
        ("solution", solution),
        ("feedstock", naming.feedstock),
        ("fuel", naming.fuel),
        ("own", naming.own),
    )
    return {fold(word): mark for mark, words in kinds for word in words}


def _meaning(substance: Substance) -> Meaning:
    return Meaning(substance, substance.factor, solution=substance.solution)


def _merged(newer: Meaning, earlier: Meaning) -> Meaning:
    return replace(newer, strength=newer.strength or earlier.strength, role=newer.role or earlier.role)


def _fraction(percent: str) -> float | None:
    return float(percent) / 100 if 0 < float(percent) <= 100 else None
