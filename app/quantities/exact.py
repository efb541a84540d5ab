"""The exact number in which whatever meets a limit is held.

quicktions is the standard library's class, compiled. With the original, a seventh of an assessment goes to arithmetic.
"""

import fractions
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    Fraction = fractions.Fraction

    def of_integers(top: int, bottom: int) -> Fraction:
        """The quickest way to make one."""

else:
    import quicktions

    of_integers = quicktions.Fraction

    class Fraction(quicktions.Fraction):
        """Makes plain quicktions fractions, and keeps text from their parser.

        Given one character, that parser (1.19 to 1.24 at least) overwrites the interpreter's shared bytes([0]).
        """

        def __new__(cls, top=0, bottom=None):
            return quicktions.Fraction(fractions.Fraction(top) if isinstance(top, str) else top, bottom)
