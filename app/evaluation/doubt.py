"""A reason not to believe something that the request says. `app.doubts` finds them."""

from typing import NamedTuple

from app.editions.edition import Row
from app.errors import Remark, remark
from app.language.bilingual import Text
from app.language.placeholders import says_something
from app.quantities.exact import Fraction
from app.schemas.result import RecordedDoubt

MOST_PERCENT = 110
"""Of a rate or a yield that is believed. Last year's stock can take one a little above 100."""


class Doubt(NamedTuple):
    kind: str
    subject: str
    """The id that it is explained under; for a row's doubt, the row."""
    reason: Text
    """A statement, with no advice in it."""
    paths: tuple[str, ...]
    liftable: bool = True
    of_absence: bool = False
    """It doubts that something does not exist, so 不涉及 answers it."""
    of_a_fail: bool = False
    """It holds whether the row would pass or fail."""
    remedy: Text | None = None
    line: int | None = None
    """The inventory line whose own explanation answers it."""


def lifted_by(doubt: Doubt, words: str | None) -> str | None:
    """The explanation, if it lifts the doubt."""
    return words if doubt.liftable and says_something(words, of_absence=doubt.of_absence) else None


def recorded(doubt: Doubt, row: str | None, explain_at: str | None, explanation: str | None) -> RecordedDoubt:
    return {
        "kind": doubt.kind,
        "indicator": row,
        "paths": list(doubt.paths),
        "message": doubt.reason,
        "explain_at": explain_at,
        "explanation": explanation,
    }


def about_row(row: Row, code: str, path: str, zh: str, en: str) -> Remark:
    return remark(code, path, f"{row.name['zh']}：{zh}", f"{row.name['en']}: {en}")


def is_too_good(row: Row, value: Fraction) -> bool:
    """Whether a rate, or another percentage that must be high, is too far above 100 to be believed."""
    is_a_share = row.spec.rate or (row.symbol in ("%", "‰") and row.direction[0] == ">")
    return is_a_share and value * 100 > row.whole * MOST_PERCENT
