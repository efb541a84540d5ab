"""The energy list in kilograms of standard coal (GB/T 2589)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from app.editions.edition import Edition
from app.editions.reference import HEAT, TOTAL, Reference
from app.editions.substances import Carrier
from app.editions.vocabulary import Meaning, Substance
from app.errors import BadValue, Faults, Remark
from app.evaluation import energy_messages as messages
from app.evaluation.figures import Given
from app.language.bilingual import text
from app.quantities.amounts import Amount, is_absent, positive, read_amount
from app.quantities.display import plain
from app.quantities.exact import Fraction
from app.quantities.units import KGCE, KJ, KJ_PER_KGCE, WATER, Unit, density_notice, find_unit, ratio, wrong_unit
from app.schemas.request import EnergyEntry
from app.schemas.result import EnergyStep


@dataclass(slots=True)
class Use:
    """One entry of the list."""

    carrier: Carrier | None
    amount: Amount
    kgce: Fraction
    """Negative if exported."""
    step: EnergyStep
    posted: str
    """The carrier's name as it was typed."""
    meaning: Meaning
    heating_value: Amount | None
    """The plant's own, from the entry's heating value or its coefficient."""


@dataclass(frozen=True, slots=True)
class EnergySum:
    uses: list[Use]
    kgce: Fraction
    notices: list[Remark]


@dataclass(slots=True)
class Converted:
    kgce: Fraction
    rule: Literal["as_posted", "coefficient", "heating_value", "default", "calorific"]
    calculation: str
    source: str | None = None
    per: Unit | None = None
    """What its coefficient or heating value is per."""


def read_energy(
    edition: Edition, entries: Sequence[EnergyEntry | None], figures: dict[str, Given], base: str, faults: Faults
) -> EnergySum | None:
    uses, notices = [], list[Remark]()
    for index, entry in enumerate(entries):
        if entry is None:
            continue
        path, name = f"{base}/{index}", entry.get("carrier")
        meaning = edition.vocabulary.read(name or "")
        carrier = meaning.substance.carrier
        if carrier and carrier.id == TOTAL and len(entries) > 1:
            faults.record(messages.total_beside_entries(), f"{path}/carrier")
        amounts = _read_amounts(entry, path, faults)
        if name is None or amounts is None:
            continue
        converted = _convert(edition, name, meaning, amounts, figures, path, faults)
        if converted is None:
            continue
        exported = bool(entry.get("exported"))
        kgce = -converted.kgce if exported else converted.kgce
        step: EnergyStep = {
            "path": path,
            "carrier": carrier.id if carrier else name,
            "name": carrier.name if carrier else text(name, name),
            "posted": str(entry["amount"]),
            "exported": exported,
            "rule": converted.rule,
            "source": converted.source,
            "calculation": converted.calculation,
            "kgce": float(kgce),
        }
        uses.append(Use(carrier, amounts["amount"], kgce, step, name, meaning, _own_heat(amounts, converted)))
        notices += _notices(meaning.substance, amounts, converted, path)
    return EnergySum(uses, sum((use.kgce for use in uses), Fraction(0)), notices) if uses else None


def _read_amounts(entry: EnergyEntry, path: str, faults: Faults) -> dict[str, Amount] | None:
    """The entry's quantities by field; None if one is at fault."""
    amounts, before = dict[str, Amount](), len(faults.found)
    for field in ("amount", "coefficient", "heating_value"):
        try:
            if field in entry and not is_absent(raw := entry.get(field)):
                amounts[field] = read_amount(raw)
                if field != "amount":
                    positive(amounts[field].number)
            elif field == "amount":
                faults.required(f"{path}/amount")
        except BadValue as error:
            faults.record(error, f"{path}/{field}")
    return amounts if "amount" in amounts and len(faults.found) == before else None


def _convert(
    edition: Edition,
    name: str,
    meaning: Meaning,
    amounts: dict[str, Amount],
    figures: dict[str, Given],
    path: str,
    faults: Faults,
) -> Converted | None:
    """The first rule that applies."""
    amount, carrier, density = amounts["amount"], meaning.substance.carrier, meaning.substance.density
    if amount.unit.kind == "coal":
        return Converted(amount.to(KGCE), "as_posted", _written(amount))
    if carrier and carrier.id == TOTAL:
        with faults.at(f"{path}/amount"):
            raise wrong_unit(amount.unit, "tce / kgce")
    elif coefficient := amounts.get("coefficient"):
        with faults.at(f"{path}/coefficient"):
            kgce = _times(amount, coefficient, KGCE, density)
            return Converted(
                kgce, "coefficient", f"{_written(amount)} × {_written(coefficient)}", per=coefficient.unit.under
            )
    elif amount.unit.kind in ("mass", "volume") and (
        heat := amounts.get("heating_value") or _feedstock_heat(edition, carrier, amount, density, figures)
    ):
        with faults.at(f"{path}/heating_value"):
            kgce = _times(amount, heat, KJ, density) / KJ_PER_KGCE
            divisor = "7000 kcal/kgce" if "cal" in heat.unit.symbol else "29307.6 kJ/kgce"
            return Converted(
                kgce, "heating_value", f"{_written(amount)} × {_written(heat)} / ({divisor})", per=heat.unit.under
            )
    elif carrier is None:
        faults.record(messages.unknown_carrier(edition.vocabulary, name), f"{path}/carrier")
    else:
        with faults.at(f"{path}/amount"):
            return by_default(edition.reference, carrier, amount, density)
    return None


def _own_heat(amounts: dict[str, Amount], converted: Converted) -> Amount | None:
    if "heating_value" in amounts or converted.rule != "coefficient":
        return amounts.get("heating_value")
    number, unit = amounts["coefficient"].number, amounts["coefficient"].unit
    assert unit.over and unit.under  # It has converted the amount.
    return Amount(number * unit.over.size * KJ_PER_KGCE, find_unit(f"kJ/{unit.under.symbol}"))


def _written(amount: Amount) -> str:
    return f"{plain(amount.number)} {amount.unit.symbol}"


def _times(amount: Amount, rate: Amount, top: Unit, density: Fraction | None) -> Fraction:
    """An amount times something per such amount, in `top`, which is its kind's base unit."""
    over, under = rate.unit.over, rate.unit.under
    if not (over and under and over.kind == top.kind and (factor := ratio(amount.unit, under, density))):
        raise wrong_unit(rate.unit, f"{top.symbol}/{amount.unit.symbol}")
    return amount.number * factor * rate.number * over.size


def _feedstock_heat(
    edition: Edition, carrier: Carrier | None, amount: Amount, density: Fraction | None, figures: dict[str, Given]
) -> Amount | None:
    feedstock = edition.spec.feedstock
    if feedstock is None or carrier is None or carrier.id != feedstock.carriers[0]:
        return None
    if ratio(amount.unit, edition.figures[feedstock.figure].unit, density) is None:
        return None
    return Amount(figures[feedstock.heating_value].value, edition.figures[feedstock.heating_value].unit)


@lru_cache(maxsize=256)
def _printed(coefficient: str) -> Fraction:
    return Fraction(coefficient)


def by_default(reference: Reference, carrier: Carrier, amount: Amount, density: Fraction | None) -> Converted:
    if amount.unit.kind == "energy" and carrier.kind == "fuel":
        kgce = amount.number * amount.unit.size / KJ_PER_KGCE
        return Converted(kgce, "calorific", f"{_written(amount)} / (29307.6 kJ/kgce)")
    row = reference.carriers[HEAT] if carrier.kind == "heat" else carrier
    coefficient, per = (_printed(row.kgce), find_unit(row.per)) if row.kgce and row.per else (None, None)
    factor = ratio(amount.unit, per, density) if per else None
    if coefficient is None or per is None or factor is None:
        raise messages.no_coefficient(carrier, amount.unit)
    number = amount.number * factor
    return Converted(
        number * coefficient, "default", f"{plain(number)} {per.symbol} × {row.kgce} kgce/{per.symbol}", row.source, per
    )


def _notices(substance: Substance, amounts: dict[str, Amount], converted: Converted, path: str) -> Iterator[Remark]:
    carrier, density, per = substance.carrier, substance.density, converted.per
    for field in amounts:
        if field not in ("amount", converted.rule):
            yield messages.unused_field(field, converted.calculation, path)
    if carrier and carrier.lowest and converted.rule == "default":
        yield messages.default_coefficient(carrier, path)
    if density and per and per.kind != amounts["amount"].unit.kind and density != WATER:
        yield density_notice(density, path)
