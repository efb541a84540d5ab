"""Far more recovered than there was."""

from collections.abc import Iterator

from app.doubts.case import Case, shown
from app.evaluation.doubt import Doubt
from app.language.bilingual import text

_MOST = 110
"""Last year's stock can take a rate a little above 100%."""


def check(case: Case) -> Iterator[Doubt]:
    for row, found, _ in case.judged:
        rate = found.uncapped or found.value
        if rate > _MOST and (row.spec.rate or (row.symbol == "%" and row.spec.direction[0] == ">")):
            ours = shown(rate, "%")
            reason = text(f"结果为 {ours}，超过 {_MOST}%。", f"It comes to {ours}, above {_MOST}%.")
            yield Doubt("rate", row.id, reason, tuple(each.path for each in found.inputs[:2]))
