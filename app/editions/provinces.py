"""China's provinces, by the ways that people write them."""

import re
from collections.abc import Sequence

from app.editions.spec import Part
from app.language.bilingual import Text
from app.language.spelling import fold

_COUNTRY = re.compile(r"^(?:中华人民共和国|中国|china,?|cn)|,?(?:prc|china)$")
_RANK = re.compile(r"省|市|province|municipality|city|sheng|shi|(?:zhuang|hui|uygh?ur)?autonomousregion")


class Province(Part):
    id: str
    name: Text
    aliases: list[str]


class Provinces:
    def __init__(self, listed: Sequence[Province]) -> None:
        self._by_name = {
            fold(name): each for each in listed for name in (each.name["zh"], each.name["en"], *each.aliases)
        }

    def find(self, typed: str) -> Province | None:
        key = _COUNTRY.sub("", fold(typed))
        for size in range(min(len(key), 20), 0, -1):
            if (found := self._by_name.get(key[:size])) and _may_follow(key[:size], key[size:]):
                return found
        return self._by_name.get(fold(typed))


def _may_follow(name: str, rest: str) -> bool:
    """An address may follow a Chinese name, but not its one-character form: 青岛 is not in 青海."""
    return not rest or bool(_RANK.fullmatch(rest)) or (len(name) > 1 and not name.isascii())
