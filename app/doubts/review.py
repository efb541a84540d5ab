"""Runs the checks. Those of rows withhold a pass, and those of the inventory open a gap."""

from collections.abc import Mapping

from app.doubts import (
    base_year,
    burning,
    co_products,
    coefficients,
    coverage,
    declarations,
    energy_lines,
    feedstock,
    floors,
    media,
    minimums,
    month_sums,
    months,
    names,
    parts,
    rates,
    statements,
    wastes,
    whole_inventory,
    zeros,
)
from app.doubts.case import Case
from app.errors import pointer
from app.evaluation.doubt import Doubt, lifted_by, recorded
from app.language.bilingual import text, then
from app.lca.gaps import gap
from app.schemas.result import RecordedDoubt

OF_ROWS = (
    months.like_months,
    minimums.check,
    feedstock.check,
    coefficients.check,
    media.check,
    statements.ready_made,
    statements.energy_list,
    statements.lines,
    month_sums.check,
    energy_lines.check,
    wastes.check,
    parts.some_terms,
    parts.above_whole,
    zeros.check,
    rates.check,
    base_year.check,
    floors.yearly,
    floors.test_results,
)
OF_ITEMISED_LINES = (coverage.figures, coverage.energy, burning.unburned, coverage.measured, names.check)
OF_ANY_INVENTORY = (
    whole_inventory.too_old,
    co_products.check,
    whole_inventory.no_burden,
    whole_inventory.token,
    months.lines,
)
_CHECK_BOTH = text("请核对数值和单位，或补充清单行", "Check the numbers and units, or add the lines")


def of_rows(case: Case, declared: Mapping[str, bool | None]) -> dict[str, list[Doubt]]:
    """By row. Of those that name the same places, the first is kept."""
    found: dict[str, dict[frozenset[str], Doubt]] = {}
    doubts = [each for check in OF_ROWS for each in check(case)]
    if year := case.reporting_years_lines():
        doubts += [each for check in (statements.lines, energy_lines.check) for each in check(year)]
    for doubt in (*doubts, *declarations.check(case, declared)):
        own = found.setdefault(doubt.subject, {})
        if (earlier := own.setdefault(frozenset(doubt.paths), doubt)).of_absence and not doubt.of_absence:
            own[frozenset(doubt.paths)] = earlier._replace(of_absence=False)
    return {row: list(doubts.values()) for row, doubts in found.items()}


def open_gaps(case: Case, explanations: Mapping[str, str]) -> list[RecordedDoubt]:
    """Adds the inventory's doubts to its gaps."""
    if case.lca is None or case.study is None:
        return []
    checks = (*OF_ITEMISED_LINES, *OF_ANY_INVENTORY) if case.lines else OF_ANY_INVENTORY
    doubts = [each for check in checks for each in check(case)]
    lines = {entry.index: entry for entry in case.lines} if doubts else {}
    found: dict[tuple[str, str], RecordedDoubt] = {}
    for doubt in doubts:
        if doubt.line is not None:
            path, words = lines[doubt.line].path, lines[doubt.line].line.get("explanation")
        elif doubt.liftable:
            path, substance = (
                pointer("/explanations", doubt.subject),
                case.edition.vocabulary.read(doubt.subject).substance,
            )
            words = explanations.get(doubt.subject) or explanations.get(substance.id)
        else:
            path, words = doubt.paths[0], None
        if (path, doubt.kind) not in found:
            words = lifted_by(doubt, words)
            case.lca["gaps"].append(gap(path, words, *_with_advice(doubt)) | {"doubt": doubt.kind})
            found[path, doubt.kind] = recorded(doubt, None, path if doubt.liftable else None, words)
    return list(found.values())


def _with_advice(doubt: Doubt) -> tuple[str, str]:
    if doubt.line is not None:
        zh, en = "，或在该行的 explanation 中说明。", ", or say why in the line's explanation."
    elif doubt.liftable:
        zh, en = f"，或在 explanations.{doubt.subject} 中说明。", f", or say why in explanations.{doubt.subject}."
    else:
        zh, en = "。", "."
    words = then(doubt.reason, doubt.remedy or _CHECK_BOTH)
    return words["zh"] + zh, words["en"] + en
