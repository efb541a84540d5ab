"""Whether a document may be put as a source: alone, and beside the year's other sources."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from app.documents.shape import conform
from app.editions.edition import Edition
from app.engine import Reading
from app.errors import Conflict, Faults, Invalid, Remark, remark
from app.evaluation.months import refuse_sums
from app.language.bilingual import quoted
from app.lca.library import Library
from app.ledger.join import Joined
from app.ledger.parts import is_monthly
from app.schemas.request import YearData

Source = tuple[str, Any]
"""A source's name and document."""


@dataclass(frozen=True)
class YearSoFar:
    edition: Edition
    variant: dict[str, str]
    year: int
    library: Library
    others: Sequence[Source]
    replaced: Sequence[Source]
    """What the source that is being put has said until now, if anything."""

    def admit(self, name: str, document: Any, alone: Faults) -> list[Remark]:
        """Refuse a document that is at fault alone (422), or that cannot stand beside the other sources (409).

        A source may change what it has stated together with others. The notices say who must follow before the year is judged.
        """
        self._read(document, alone)
        refuse_sums(document, alone)
        # Its lines may use a data set that another source holds, which the joined year then shows.
        held = any((other.get("inventory") or {}).get("datasets") for _, other in self.others)
        if not held or any(fault["code"] != "unknown_dataset" for fault in alone.found):
            alone.raise_any()
        if not (self.others or is_monthly(document)):
            return []
        joined = self._joined((name, document))
        self._refuse_new_clashes(name, joined)
        self._refuse_new_faults(joined, alone)
        return [
            _correction_pending(each.fault)
            for each in joined.clashes
            if each.of_values and name in joined.posted_by[each.fault["path"]]
        ]

    def _joined(self, *more: Source) -> Joined:
        return Joined(self.edition, self.variant, self.year, [*self.others, *more])

    def _read(self, data: Any, faults: Faults) -> list[Remark]:
        Reading(self.edition, self.variant, self.year, conform(YearData, data, faults), self.library, faults, part=True)
        return faults.found

    def _refuse_new_clashes(self, name: str, joined: Joined) -> None:
        clashes = [each for each in joined.clashes if name in each.sources]
        before = self._joined(*self.replaced).posted_by if clashes else {}
        new = [each.fault for each in clashes if not (each.of_values and name in before.get(each.fault["path"], ()))]
        if new:
            raise Conflict(new)

    def _refuse_new_faults(self, joined: Joined, alone: Faults) -> None:
        found = self._read(joined.data, Faults())
        if not found:
            return
        if any(fault["code"] == "unknown_dataset" for fault in found):
            alone.raise_any()
        if not self.others:  # Its own months, added up.
            raise Invalid(found)
        # A fault that the others have among themselves is not this source's to mend.
        theirs = {fault["path"] for fault in self._read(self._joined().data, Faults())}
        if own := [fault for fault in found if fault["path"] not in theirs]:
            raise Conflict(_when_joined(self.others, fault) for fault in own)


def _when_joined(others: Sequence[Source], fault: Remark) -> Remark:
    names = ", ".join(quoted(name) for name, _ in others)
    return remark(
        "source_conflict",
        fault["path"],
        f"与来源 {names} 合并后：{fault['message']['zh']}",
        f"Joined with {names}: {fault['message']['en']}",
    )


def _correction_pending(fault: Remark) -> Remark:
    return remark(
        "correction_pending",
        fault["path"],
        f"已保存，但各来源一致之前，该年度不作评价。{fault['message']['zh']}",
        f"This is stored, but the year is not judged until its sources agree. {fault['message']['en']}",
    )
