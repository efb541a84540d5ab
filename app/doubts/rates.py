"""Far more recovered than there was."""

from collections.abc import Iterator

from app.doubts.case import Case, shown
from app.evaluation.doubt import MOST_PERCENT, Doubt, is_too_good
from app.language.bilingual import Text, text


def check(case: Case) -> Iterator[Doubt]:
    for row, found, _ in case.judged:
        rate = found.uncapped or found.value
        if is_too_good(row, rate):
            yield Doubt(
                "rate",
                row.id,
                _reason(shown(rate * 100 / row.whole, "%")),
                tuple(each.path for each in found.inputs[:2]),
            )


def _reason(rate: str) -> Text:
    return text(f"结果为 {rate}，超过 {MOST_PERCENT}%。", f"It comes to {rate}, above {MOST_PERCENT}%.")
