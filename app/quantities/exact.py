"""The exact number in which whatever meets a limit is held."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from fractions import Fraction
else:
    # The standard library's class, compiled. With the original, a seventh of an assessment goes to arithmetic.
    from quicktions import Fraction

__all__ = ["Fraction"]
