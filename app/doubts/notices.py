"""What is worth a word, and withholds nothing."""

from collections.abc import Collection, Iterator

from app.doubts.base_year import FALL
from app.doubts.case import OWN_SHARE, Case, Number, is_off, shown
from app.editions.edition import OUTPUT, Choice, Row, holds
from app.editions.spec import Figure
from app.errors import Remark, pointer, remark
from app.evaluation.doubt import about_row
from app.evaluation.period import Period
from app.language.bilingual import Text, quoted
from app.language.placeholders import says_nothing, says_something
from app.schemas.request import AssessRequest


def of_request(case: Case, choice: Choice, site_limits: Collection[str], this_year: int) -> Iterator[Remark]:
    if case.year > this_year:
        yield _future_year(case.year)
    for odd in case.edition.spec.unlikely:
        if holds(odd.when, choice):
            yield remark("unlikely_variant", f"/variant/{list(odd.when)[-1]}", odd.text["zh"], odd.text["en"])
    for name in site_limits:
        if only := case.rows[name].spec.site_limit_for:
            yield _site_limit_condition(case.rows[name], only)
    if case.base:
        yield from _base_energy_misplaced(case, case.base)
        yield from _count_against_base(case, case.base)


def _base_energy_misplaced(case: Case, base: Period) -> Iterator[Remark]:
    """A base year that lacks its energy, beside a list that has a carrier twice."""
    if base.energy or not (base.figures and case.period.energy):
        return
    seen = set()
    for use in case.period.energy.uses:
        if (carrier := (use.posted, use.step["exported"])) in seen:
            yield _carrier_twice(use.posted, use.step["path"])
            return
        seen.add(carrier)


def _count_against_base(case: Case, base: Period) -> Iterator[Remark]:
    """Every result per functional unit is divided by the count."""
    count, years = case.edition.spec.life_cycle.counted_by, (case.period.figures, base.figures)
    if count and all(name in figures and figures[name].value for figures in years for name in (count, OUTPUT)):
        now, before = (figures[count].value / figures[OUTPUT].value for figures in years)
        if not before <= now * FALL <= before * FALL**2:
            yield _other_count(case.edition.figures[count].spec, now, before)


def of_placeholders(request: AssessRequest) -> Iterator[Remark]:
    """Text that was typed to switch something, and does not."""
    texts = {pointer("/explanations", name): words for name, words in (request.get("explanations") or {}).items()}
    if outside := request.get("lca_report"):
        texts["/lca_report/reference"] = outside["reference"]
    for path, words in texts.items():
        if not (says_nothing(words) or says_something(words, of_absence=path.startswith("/explanations"))):
            yield _placeholder(path, words)


def of_inventory(case: Case) -> Iterator[Remark]:
    study, figure = case.study, case.period.figures.get(OUTPUT)
    if study is None or case.lca is None:
        return
    own = study.output if study.output != 1 else None  # An inventory per tonne says nothing of the year's output.
    if case.same_period and own and figure and is_off(own, figure.value):
        yield _other_output(own, figure.value)
    if case.lines and not any(entry.hauls or entry.amount.unit.kind == "freight" for entry in case.lines):
        yield _no_transport()
    if case.shares and any(entry.derived and case.shares.get(entry.index, 1) < OWN_SHARE for entry in case.lines):
        yield _derived_shared()


def _future_year(year: int) -> Remark:
    return remark("future_year", "/year", f"报告年 {year} 尚未到来。", f"The reporting year, {year}, is in the future.")


def _carrier_twice(name: str, path: str) -> Remark:
    return remark(
        "counted_twice",
        path,
        f"{quoted(name)} 在报告期有不止一行，均已计入，而基期没有能源数据。若其中有基期的用量，请改列入基期。",
        f"{quoted(name)} is in the reporting year more than once, and each counts, while the base year has no energy. If one is the base year's, move it there.",
    )


def _other_count(count: Figure, now: Number, before: Number) -> Remark:
    ours, theirs = shown(now, count.unit), shown(before, count.unit)
    return remark(
        "unlikely_count",
        f"/figures/{count.id}",
        f"每吨产品的{count.name['zh']}为 {ours}，基期则为 {theirs}。请核对数值和单位，每功能单位的结果由它算出。",
        f"{count.name['en']} is {ours} a tonne, against {theirs} in the base year. Check the number and its unit: the results per functional unit rest on it.",
    )


def _site_limit_condition(row: Row, only: Text) -> Remark:
    return about_row(
        row,
        "site_limit_condition",
        f"/site_limits/{row.id}",
        f"企业限值只适用于{only['zh']}。",
        f"a site limit is only for {only['en']}.",
    )


def _placeholder(path: str, words: str | None) -> Remark:
    return remark(
        "placeholder",
        path,
        f"{quoted(words)} 没有说明任何内容，按未填写处理。",
        f"{quoted(words)} says nothing, and counts as blank.",
    )


def _other_output(of_inventory: Number, of_year: Number) -> Remark:
    own, stated = shown(of_inventory, "t"), shown(of_year, "t")
    return remark(
        "inventory_differs",
        "/inventory/output",
        f"清单的产量 {own} 与同年填报的 {stated} 相差超过 1%。",
        f"The inventory's output, {own}, is more than 1% from the {stated} posted for the same year.",
    )


def _no_transport() -> Remark:
    return remark(
        "no_transport", "/inventory", "生命周期清单中没有任何运输。", "The inventory has no transport at all."
    )


def _derived_shared() -> Remark:
    return remark(
        "derived_shared",
        "/inventory/co_products",
        "由年度数据得出的清单行也分给了联产品。若年度数据只是本产品的，结果会偏低；这些行可标为本产品专用。",
        "Co-products share the lines derived from the figures too. If the figures are the product's alone, that understates it; such lines can be marked as dedicated.",
    )
