"""Passes that cannot be true. Each is withheld until the request explains it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction

from app.editions.edition import OUTPUT, Edition, Row
from app.editions.formula import ENERGY
from app.editions.reference import TOTAL
from app.evaluation.measure import Measure, Measures, formula_values
from app.evaluation.period import Period
from app.quantities.display import beside, plain
from app.quantities.units import KJ_PER_KGCE
from app.text import Text, text

_TOLERATED = Fraction(9, 10)


def doubt(edition: Edition, row: Row, found: Measure, period: Period, others: Mapping[str, Measures]) -> Text | None:
    """Why this row's value cannot be true, if it cannot."""
    if row.formula and ENERGY in row.formula.names:
        if found.value <= 0:
            return text(
                "净能耗不大于 0。请核对能源清单及 exported 标记。",
                "Net energy is zero or less. Check the energy list and what it marks as exported.",
            )
        if found.source == "computed" and (reason := _feedstock_left_out(edition, period)):
            return reason
    return _below_minimum(row, others)


def _below_minimum(row: Row, others: Mapping[str, Measures]) -> Text | None:
    if row.minimum is None or row.spec.minimum is None:
        return None
    names = row.spec.minimum.sum_of or [row.id]
    values = [found.value for name in names if (found := others[name].judged)]
    total, least = sum(values[1:], values[0]) if values else row.minimum, row.minimum * _TOLERATED
    if len(values) < len(names) or total >= least:
        return None
    shown, minimum = f"{' + '.join(names)} = {beside(total, least)} {row.symbol}", f"{plain(row.minimum)} {row.symbol}"
    basis = row.spec.minimum.basis
    return text(
        f"{shown}，不到最低需要量 {minimum} 的 90%（{basis['zh'].rstrip('。')}）。请核对数值和单位，是否漏了“万”？",
        f"{shown} is under 90% of the least possible, {minimum} ({basis['en'].rstrip('.')}). Check the numbers and units: is a 万 missing?",
    )


def feedstock_energy(edition: Edition, period: Period) -> Fraction | None:
    """The feedstock figure in kgce."""
    feedstock = edition.spec.feedstock
    if feedstock is None or feedstock.figure not in period.figures:
        return None
    amount, heat = (
        period.figures[name].value * edition.figures[name].unit.size
        for name in (feedstock.figure, feedstock.heating_value)
    )
    return amount * heat / KJ_PER_KGCE


def oddities(edition: Edition, row: Row, found: Measure, period: Period) -> Iterator[Text]:
    """What makes a pass unlikely, though no rule withholds it."""
    if (
        found.source == "posted"
        and row.spec.kind != "not_detected"
        and not all(each.value or each.below for each in found.inputs)
    ):
        yield text(
            "填报的结果中有 0，已按 0 计。若是未检出，请写明检出限；若是系统默认值，请删除。",
            "a posted result is 0, and counts as 0. If it is a non-detect, give its limit; if it is a system's default, remove it.",
        )
    if row.spec.above_100 and found.value > 110:
        yield text("数值远高于 100%。请核对。", "the value is far above 100%. Check it.")
    if (
        row.formula
        and ENERGY in row.formula.names
        and OUTPUT in period.figures
        and (fed := feedstock_energy(edition, period))
    ):
        with suppress(KeyError, ZeroDivisionError):
            if found.value * 2 < row.formula.compute(formula_values(row.formula, period) | {ENERGY: fed}):
                yield text(
                    "不到原料自身所含能量的一半。请核对是否漏了“万”，或未计入原料。",
                    "it is under half the energy of the feedstock alone. Check for a missing 万, and that feedstock is counted.",
                )


def _feedstock_left_out(edition: Edition, period: Period) -> Text | None:
    feedstock, fed = edition.spec.feedstock, feedstock_energy(edition, period)
    if feedstock is None or period.energy is None or fed is None:
        return None
    uses = [use for use in period.energy.uses if use.carrier]
    if any(use.step["carrier"] == TOTAL for use in uses):
        return None
    listed = sum(
        (use.kgce for use in uses if use.step["carrier"] in feedstock.carriers and not use.step["exported"]),
        Fraction(0),
    )
    if listed >= fed * _TOLERATED:
        return None
    name = edition.figures[feedstock.figure].spec.name
    return text(
        f"能源清单中的{name['zh']}为 {beside(listed, None)} kgce，不到消耗量（{beside(fed, None)} kgce）的 90%。用作原料的{name['zh']}也计入能耗，请补入 energy。",
        f"The energy list has {beside(listed, None)} kgce of {name['en'].lower()}, under 90% of the {beside(fed, None)} kgce consumed. Feedstock counts as energy too: add it to energy.",
    )
