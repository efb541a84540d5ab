"""Reads what a plant posts for one year: its variant, figures, energy, results and site limits."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from app.editions.edition import Edition, Row
from app.editions.formula import ENERGY
from app.editions.reference import by_name
from app.errors import Faults, Remark, pointer
from app.evaluation.energy import EnergySum, read_energy
from app.evaluation.figures import Given, read_figures
from app.evaluation.listed import check_totals, equal_rows
from app.evaluation.months import Sums, exactly, read_sums
from app.evaluation.posted_results import grouped, read_results
from app.evaluation.qualified import check_units
from app.language.bilingual import quoted, text
from app.language.spelling import fold
from app.quantities.amounts import is_absent, read_in
from app.quantities.exact import Fraction
from app.schemas.idle import at_rest
from app.schemas.request import BasePeriod, MonthData, MonthSums, SiteLimit, YearData

_INDICATOR = text("指标", "indicator")


@dataclass(frozen=True, slots=True)
class Period:
    figures: dict[str, Given]
    energy: EnergySum | None
    results: dict[str, list[Given] | bool]
    sums: Sums = field(default_factory=Sums)
    notices: list[Remark] = field(default_factory=list)


class OwnLimit(NamedTuple):
    value: Fraction
    source: str


def read_variant(edition: Edition, posted: Mapping[str, str | None], faults: Faults) -> dict[str, str]:
    """The chosen options by id. One that is at fault is left out."""
    variants = {variant.id: variant for variant in edition.spec.variants}
    for name in posted:
        if name not in variants:
            faults.unknown("unknown_variant", pointer("/variant", name), name, variants, text("分类", "variant"))
    choice = {}
    for name, variant in variants.items():
        given = posted.get(name)
        if given is not None and (option := by_name(variant.options).get(fold(given))):
            choice[name] = option.id
            continue
        zh = "、".join(f"{option.id}（{option.name['zh']}）" for option in variant.options)
        en = ", ".join(option.id for option in variant.options)
        if given is None:
            faults.required(f"/variant/{name}", f"请选择{variant.name['zh']}：{zh}。", f"Choose one of {en}.")
        else:
            faults.add(
                "unknown_choice",
                f"/variant/{name}",
                f"没有选项 {quoted(given)}。请选择：{zh}。",
                f"There is no option {quoted(given)}. Choose one of {en}.",
            )
    return choice


def readable_rows(edition: Edition, choice: dict[str, str]) -> dict[str, Row]:
    """The variant's rows. While the variant is at fault, those whose unit does not depend on it, so that their faults show too."""
    if len(choice) == len(edition.spec.variants):
        return edition.rows(choice)
    first = {variant.id: variant.options[0].id for variant in edition.spec.variants}
    return {name: row for name, row in edition.rows(first | choice).items() if isinstance(row.spec.unit, str)}


def read_period(
    edition: Edition, rows: dict[str, Row], posted: YearData | BasePeriod, base: str, faults: Faults
) -> Period:
    """What lacks months is absent from the period, and no default stands in for it."""
    sums = posted.get("month_sums") or {}
    check_totals(edition.vocabulary, posted, base, faults)
    check_units(edition, posted, base, faults)
    figures, energy = read_amounts(edition, posted, base, faults, sums, monthly=posted.get("months") is not None)
    results: dict[str, list[Given] | bool] = {}
    for name, raw in (posted.get("indicators") or {}).items():
        if name not in edition.indicators:
            faults.unknown(
                "unknown_indicator", pointer(f"{base}/indicators", name), name, edition.indicators, _INDICATOR
            )
        elif name in rows and not is_absent(raw):
            found = read_results(rows[name], raw, f"{base}/indicators/{name}", faults)
            if found != []:
                results[name] = found
    notices = [*equal_rows(posted, base), *grouped(edition, figures, results)]
    if not sums:
        return Period(figures, energy, results, notices=notices)
    for name, given in results.items():
        if isinstance(given, list):
            results[name] = [exactly(each, f"/indicators/{name}", sums) for each in given]
    read = read_sums(edition, sums, figures, energy, base, faults)
    known = {name: given for name, given in figures.items() if name not in read.lacking}
    return Period(known, None if ENERGY in read.lacking else energy, results, read, notices)


def read_amounts(
    edition: Edition,
    posted: YearData | BasePeriod | MonthData,
    base: str,
    faults: Faults,
    sums: MonthSums,
    *,
    monthly: bool,
) -> tuple[dict[str, Given], EnergySum | None]:
    figures = read_figures(edition, posted.get("figures") or {}, f"{base}/figures", faults, monthly=monthly)
    if sums:
        figures = {name: exactly(given, f"/figures/{name}", sums) for name, given in figures.items()}
    entries = [at_rest(each) if monthly and each else each for each in posted.get("energy") or ()]
    return figures, read_energy(edition, entries, figures, f"{base}/energy", faults)


def read_site_limits(
    edition: Edition, rows: dict[str, Row], posted: Mapping[str, SiteLimit | None], faults: Faults
) -> dict[str, OwnLimit]:
    found = {}
    for name, entry in posted.items():
        path, row = pointer("/site_limits", name), rows.get(name)
        if name not in edition.indicators:
            faults.unknown("unknown_indicator", path, name, edition.indicators, _INDICATOR)
        elif entry is None or row is None or row.unit is None:
            continue
        elif not row.takes_site_limit:
            allowed = ", ".join(other.id for other in rows.values() if other.takes_site_limit) or "-"
            faults.add(
                "site_limit_not_allowed",
                path,
                f"此指标的限值由标准规定，不能替换。允许使用企业限值的指标：{allowed}。",
                f"The standard fixes this row's limit. Rows that take a site limit: {allowed}.",
            )
        elif is_absent(entry.get("limit")):
            faults.required(f"{path}/limit")
        else:
            with faults.at(f"{path}/limit"):
                limit = read_in(entry["limit"], row.unit, row.density, above_100=row.above_100)
                found[name] = OwnLimit(limit, entry.get("source", ""))
    return found
