"""A remedy in words."""

from app.editions.edition import Row
from app.evaluation.levers import Step
from app.language.bilingual import Text, joined, text
from app.quantities.display import plain, rounded, with_unit
from app.quantities.exact import Fraction
from app.quantities.grades import or_better
from app.quantities.units import DECIBELS
from app.schemas.result import FigureChange

REMOVE_SUBSTANCE = text("消除该物质后重新检测。", "Remove the substance, then test again.")
OUT_OF_REACH = text(
    "仅靠调整用量无法达标。请核对产量和各项数据。",
    "No change of amounts alone reaches the limit. Check the output and the other figures.",
)
PUT_RIGHT = text("整改至符合要求后重新检测或核查。", "Put it right, then test or inspect again.")


def moved(step: Step, change: FigureChange) -> Text:
    name, unit = change["name"], change["unit"]
    by = with_unit(plain(Fraction(rounded(abs(step.target - step.current), 7))), unit)
    to = with_unit(plain(step.target), unit)
    zh, en = ("减少", "cut") if step.target < step.current else ("增加", "raise")
    label = name["en"] if name["en"][1:2].isupper() else name["en"][:1].lower() + name["en"][1:]
    if unit == DECIBELS:  # A difference of levels is no amount to cut.
        return text(f"{name['zh']}降至 {to} 或以下", f"bring {label} down to {to} or less")
    return text(f"{name['zh']}{zh} {by}（至 {to}）", f"{en} {label} by {by}, to {to}")


def finer_method(detection_limit: Fraction, unit: str) -> Text:
    limit = f"{plain(detection_limit)} {unit}"
    return text(
        f"未检出项改用检出限不高于 {limit} 的方法", f"test the non-detects with a detection limit of {limit} or less"
    )


def together(words: list[Text], others: list[Text]) -> Text:
    """`others` are the rows whose changes come first."""
    zh, en, names = "；".join(each["zh"] for each in words), "; ".join(each["en"] for each in words), joined(others)
    if not others:
        return text(f"{zh}。", f"{en[:1].upper()}{en[1:]}.")
    if not words:
        return text(
            f"随“{names['zh']}”的改进即可达到，无需另作改变。",
            f"The change for “{names['en']}” is enough for this too.",
        )
    return text(f"连同“{names['zh']}”的改进，{zh}。", f"With the change for “{names['en']}”, {en}.")


def goal_restated(row: Row) -> Text:
    if row.sum_of_samples and row.limit is not None:
        most = f"{row.direction.replace('<=', '≤')} {with_unit(plain(row.limit), row.symbol)}"
        return text(f"各结果之和须 {most}。", f"The sum of the results must be {most}.")
    if row.grades and row.limit is not None:
        least = or_better(row.grades[int(row.limit) - 1], row.grades)
        return text(f"等级须为 {least['zh']}。", f"The grade must be {least['en']}.")
    wanted = with_unit(row.wanted or "", row.symbol)
    return text(f"结果须为 {wanted}。", f"The result must be {wanted}.")
