"""What the further kinds of row add to a result whose released fields hold the nearest that they can."""

from app.editions.edition import Row
from app.language.bilingual import text
from app.quantities.display import beside
from app.quantities.exact import Fraction
from app.schemas.result import IndicatorResult


def _as_range(
    result: IndicatorResult, lower: Fraction, upper: Fraction, value: Fraction | None, before: Fraction | None
) -> None:
    def shown(number: Fraction | None) -> str | None:
        return None if number is None else beside(number, lower if number - lower < upper - number else upper)

    result["lower_limit"] = float(lower)
    result["margin"] = None if value is None else float(min(value - lower, upper - value))
    result["trend"] = None  # Neither way is better.
    result["display"]["value"], result["display"]["base_value"] = shown(value), shown(before)


def completed(result: IndicatorResult, row: Row, value: Fraction | None, before: Fraction | None) -> IndicatorResult:
    if wanted := row.wanted:
        result["display"]["wanted"] = wanted
    if row.lower_limit is not None and row.limit is not None:
        _as_range(result, row.lower_limit, row.limit, value, before)
    if grades := row.grades:
        result["grades"] = list(grades)
        display = result["display"]
        display["limit"], display["value"], display["base_value"] = (
            None if rank is None else grades[int(rank) - 1] for rank in (row.limit, value, before)
        )
    if not row.spec.binding:
        result["binding"] = False
        result["name"] = text(f"{row.name['zh']}（鼓励性）", f"{row.name['en']} (advisory)")
    if row.sum_of_samples:
        result["sum_of_samples"] = row.sum_of_samples
    if row.spec.group_name:
        result["group_name"] = row.spec.group_name
    return result
