"""Results that are one of an ordered list of grades."""

from collections.abc import Sequence

from app.errors import BadValue
from app.language.bilingual import Text, quoted, text
from app.quantities.amounts import narrow
from app.quantities.exact import Fraction


def grade_key(name: str) -> str:
    """Signs count: A+ is not A."""
    return narrow(name).replace(" ", "")


def _loosely(key: str) -> str:
    return key.casefold().removesuffix("级")


def read_grade(raw: object, grades: Sequence[str]) -> Fraction:
    """Its place in the list, from 1 for the worst. Letter case and a final 级 count only where they tell grades apart."""
    keys, key = [grade_key(each) for each in grades], grade_key(str(raw))
    alike = [each for each in keys if each == key] or [each for each in keys if _loosely(each) == _loosely(key)]
    if len(alike) != 1:
        raise BadValue(
            "unknown_choice",
            f"没有等级 {quoted(raw)}。请填写：{'、'.join(grades)}。",
            f"There is no grade {quoted(raw)}. Give one of {', '.join(grades)}.",
        )
    return Fraction(keys.index(alike[0]) + 1)


def or_better(grade: str, grades: Sequence[str]) -> Text:
    return text(grade, grade) if grade == grades[-1] else text(f"{grade} 或更优", f"{grade} or better")
