"""Reads what a request says of months: which ones it is for, and what the ledger found in adding them up."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from app.editions.edition import Edition
from app.editions.formula import ENERGY
from app.editions.summing import weight_of
from app.errors import Faults, pointer
from app.evaluation.energy import EnergySum, Use, read_energy
from app.evaluation.figures import Given
from app.language.bilingual import Text, joined, text
from app.quantities.amounts import is_absent, read_in
from app.quantities.exact import Fraction
from app.quantities.months import YEAR, Months, listed
from app.schemas.request import LikeMonths, MonthSums, YearData


class Lack(NamedTuple):
    """Something that is posted for only some months."""

    id: str
    name: Text
    path: str
    unit: str
    months: Months
    """Those that it lacks."""
    weight: str | None = None


class FigureSum(NamedTuple):
    value: Fraction | None
    months: Months
    path: str


class CarrierSum(NamedTuple):
    use: Use
    months: Months
    restates: tuple[str, ...]
    """The paths of the whole year's entries that it states again."""


@dataclass(frozen=True, slots=True)
class Sums:
    figures: dict[str, FigureSum] = field(default_factory=dict)
    energy: list[CarrierSum] = field(default_factory=list)
    like_months: Sequence[LikeMonths] = ()
    lacking: dict[str, list[Lack]] = field(default_factory=dict)
    """By a formula's name, or by the path of a ready-made value."""


def check_months(data: YearData, year: int | None, faults: Faults) -> None:
    months = data.get("months")
    if months is not None and (not months or len(set(months)) < len(months)) and not faults.within("/months"):
        faults.add(
            "bad_value",
            "/months",
            "请列出数据所属的月份，每个月只写一次，如 [1, 2, 3]；全年的数据不填 months。",
            "List each month that the data is for once, as in [1, 2, 3]. For the whole year, leave months out.",
        )
    if months and (data.get("inventory") or {}).get("period") not in (None, {"from": year, "to": year}):
        faults.add(
            "bad_period",
            "/inventory/period",
            "按月填报的清单只能是报告年的。请删除 period，或另用一个不带 months 的来源。",
            "An inventory for some months is the reporting year's. Remove the period, or use a source with no months.",
        )
    for month, part in (data.get("by_month") or {}).items():
        both = (part.get("figures") or {}).items() if part and int(month) in (months or ()) else ()
        for name, raw in both:
            if not (is_absent(raw) or is_absent((data.get("figures") or {}).get(name))):
                faults.add(
                    "given_twice",
                    pointer("/figures", name),
                    f"{name} 既有 {month} 月的数据，又有包含该月的合计。请只保留一种。",
                    f"{name} is given for month {month}, and as a total that includes that month. Keep one of the two.",
                )


def refuse_sums(data: YearData, faults: Faults) -> None:
    if data.get("month_sums"):
        faults.add(
            "bad_value",
            "/month_sums",
            "month_sums 由台账汇总得出，不能再作为来源或与月份一起提交。请提交各月的原始数据。",
            "month_sums is what the ledger made of months, and cannot be a source or stand beside months. Post the months themselves.",
        )


def months_of(posted: Iterable[int | None] | None) -> Months:
    return frozenset(int(month) for month in posted or () if month)


def exactly(given: Given, path: str, posted: MonthSums) -> Given:
    """A mean that no decimal holds, in place of its rounding. It no longer counts once the figure has been changed."""
    ratio = (posted.get("exact") or {}).get(path)
    if ratio and not given.below and abs(Fraction(ratio) - given.value) * 10**9 <= given.value:
        return replace(given, value=Fraction(ratio))
    return given


def read_sums(
    edition: Edition,
    posted: MonthSums,
    figures: dict[str, Given],
    energy: EnergySum | None,
    base: str,
    faults: Faults,
) -> Sums:
    sums, own = Sums(like_months=[each for each in posted.get("like_months") or () if each]), f"{base}/month_sums"
    for name, each in (posted.get("figures") or {}).items():
        path = pointer(f"{own}/figures", name)
        if (found := edition.figures.get(name)) is None:
            faults.unknown("unknown_figure", path, name, edition.figures, text("数据项", "figure"))
        elif each:
            months, raw = months_of(each.get("months")), each.get("value")
            with faults.at(f"{path}/value"):
                value = None if is_absent(raw) else read_in(raw, found.unit, found.density)
                sums.figures[name] = FigureSum(value, months, f"{path}/value")
            if months != YEAR and not (name in figures and figures[name].posted):
                place, weight = f"{base}/figures/{name}", weight_of(edition, name)
                sums.lacking[name] = [Lack(name, found.spec.name, place, found.spec.unit, YEAR - months, weight)]
    entries = posted.get("energy") or []
    read = read_energy(edition, entries, figures, f"{own}/energy", faults)
    for use in read.uses if read else ():
        entry = entries[int(use.step["path"].rpartition("/")[2])]
        restates = tuple(f"{base}/energy/{index}" for index in entry.get("restates") or ())
        sums.energy.append(CarrierSum(use, months := months_of(entry.get("months")), restates))
        if months != YEAR and not restates:
            lack = Lack(use.step["carrier"], carrier_name(use), f"{base}/energy", "kgce", YEAR - months)
            sums.lacking[ENERGY] = [*(each for each in sums.lacking.get(ENERGY, ()) if each != lack), lack]
    feedstock = edition.spec.feedstock
    uses = [*(energy.uses if energy else ()), *(read.uses if read else ())]
    # An entry that has no heating value of its own takes the figure's.
    borrows = any(use.step["rule"] == "heating_value" and not use.heating_value for use in uses)
    if feedstock and borrows and feedstock.heating_value in sums.lacking:
        sums.lacking.setdefault(ENERGY, []).extend(sums.lacking[feedstock.heating_value])
    for name, known in (posted.get("indicators") or {}).items():
        if (spec := edition.indicators.get(name)) and months_of(known) != YEAR:
            lack = Lack(name, spec.name, f"{base}/indicators/{name}", "", YEAR - months_of(known))
            sums.lacking[f"/indicators/{name}"] = [lack]
    return sums


def carrier_name(use: Use) -> Text:
    """The plant's own words where they say more than the carrier's name."""
    name = use.step["name"]
    if name["zh"] in use.posted and name["zh"] != use.posted:
        name = text(use.posted, f"{name['en']} ({use.posted})")
    elif use.meaning.role:
        name = text(name["zh"], use.posted)
    return text(f"外供{name['zh']}", f"Exported {name['en'].lower()}") if use.step["exported"] else name


def lacks_of(lacking: Mapping[str, Sequence[Lack]], names: Iterable[str]) -> list[Lack]:
    """A mean is not asked for where it only waits for its amount."""
    found = [lack for name in names for lack in lacking.get(name, ())]
    months = {lack.id: lack.months for lack in found}
    return [lack for lack in found if not (lack.weight and lack.months <= months.get(lack.weight, frozenset()))]


def worded(lacks: Sequence[Lack]) -> Text:
    """Which months each lacks, and what to post."""
    by_months: dict[Months, list[Text]] = {}
    for lack in lacks:
        by_months.setdefault(lack.months, []).append(lack.name)
    groups = [(joined(names), listed(months)) for months, names in by_months.items()]
    zh = "；".join(f"{names['zh']}缺 {months['zh']}" for names, months in groups)
    en = "; ".join(f"{months['en']} of {names['en'].lower()}" for names, months in groups)
    zh, en = f"{zh}。请补报这些月份，停产的月份填 0。", f"post {en}. A month of shutdown posts 0."
    if any(lack.weight for lack in lacks):
        zh += "浓度和热值按用量加权，须与其用量按相同的月份填报，或只填全年的值。"
        en += " A concentration or heating value is weighted by its amount: post the two for the same months, or give the year's value."
    return text(zh, en)
