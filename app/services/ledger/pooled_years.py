"""Pools several years' inventories, and keeps one year from making up for what another lacks."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from app.editions.edition import Edition
from app.errors import Faults, Remark, remark
from app.lca.derived import with_derived
from app.lca.library import Library
from app.lca.lines import END_OF_LIFE
from app.lca.naming import with_ids
from app.ledger.pool import pooled, with_inputs_of
from app.ledger.sums import SUMS
from app.schemas.lca import Gap, Lca
from app.schemas.result import Assessment, RecordedDoubt

Data = dict[str, Any]


@dataclass
class Pool:
    edition: Edition
    library: Library
    years: Mapping[int, Data]
    """Each year's joined data, oldest first."""
    judge: Callable[[int, Data], Assessment]
    """Some data by itself, as that of a year."""

    def inventory(self) -> Data:
        """Raises `Invalid` for a year that cannot take part."""
        self._check_months()
        return pooled(self._written_out)

    def _check_months(self) -> None:
        """A year that lacks months would count as a whole one once it is pooled."""
        faults = Faults()
        for year, data in self.years.items():
            if SUMS not in data:
                continue
            alone = self.judge(year, data | {"lca_report": None})
            for each in alone["missing"]:
                if (each["code"], each["path"]) == ("months_missing", "/inventory"):
                    faults.include(of_year(year, each["code"], each))
            for doubt in alone["doubts"]:
                withholds_its_row = year == max(self.years) and doubt["indicator"]
                if doubt["kind"] == "months" and not doubt["explanation"] and not withholds_its_row:
                    faults.include(of_year(year, "gap", _gap(doubt["explain_at"] or "", doubt)))
        faults.raise_any()

    @cached_property
    def _written_out(self) -> dict[int, Data]:
        return {year: self._with_derived_lines(year, data) for year, data in self.years.items()}

    def _with_derived_lines(self, year: int, data: Data) -> Data:
        """A year's data with its derived lines as ordinary ones, each from its own year's figures."""
        inventory = with_ids(data.get("inventory") or {}, self.library)
        if inventory:
            data = data | {"inventory": inventory}
        if not inventory.get("from_figures"):
            return data
        lca = self.judge(year, data)["lca"]
        lines = with_derived(inventory.get("lines") or [], lca["derived"] if lca else [])
        if lca and END_OF_LIFE in self.edition.stages:
            lines = [
                each | {"stage": each.get("stage") or END_OF_LIFE} if each["kind"] == "waste" else each
                for each in lines
            ]
        for line, words in _explanations(lca) if lca else ():
            lines[line]["explanation"] = words
        return data | {"inventory": inventory | {"lines": lines}}

    def check(self, result: Assessment) -> list[Remark]:
        """Refuse a year with a gap that the pooled result hides: it would count as zero. Gives notices of what is less grave."""
        faults, notices = Faults(), []
        shown = {gap["path"] for gap in _gaps(result) if "doubt" not in gap}
        doubted = {gap["path"] for gap in _gaps(result) if "doubt" in gap}
        for year, data in self.years.items():
            alone = self.judge(year, data)
            found = [notice for notice in alone["notices"] if notice["code"] == "inventory_differs"]
            found += [
                _gap(each["paths"][0], each)
                for each in alone["doubts"]
                if each["indicator"] is None and each["explain_at"] not in doubted and not each["explanation"]
            ]
            for gap in self._left_out(year):
                if gap["path"] in shown and year == max(self.years):
                    continue
                if gap["explained"]:
                    found.append(_counts_as_zero(gap))
                elif gap["path"] not in shown:
                    faults.include(of_year(year, "gap", _gap(gap["path"], gap)))
            notices += [of_year(year, "other_year", each) for each in found]
        faults.raise_any()
        return notices

    def _left_out(self, year: int) -> list[Gap]:
        """What a year's inventory would lack, had it consumed all that the other years did."""
        widened = with_inputs_of(self.edition, list(self._written_out.values()), self._written_out[year])
        gaps = _gaps(self.judge(year, widened))
        return [gap for gap in gaps if "doubt" not in gap and gap["path"].startswith("/explanations")]


def _gaps(result: Assessment) -> list[Gap]:
    return result["lca"]["gaps"] if result["lca"] else []


def _explanations(lca: Lca) -> Iterator[tuple[int, str]]:
    """The derived lines whose gaps are explained, each with the words."""
    explained = {gap["path"]: gap["explanation"] for gap in lca["gaps"]}
    for each in lca["derived"]:
        words = explained.get(f"/explanations/{each['id']}") or explained.get(f"/inventory/lines/{each['completes']}")
        if words:
            yield each["line"], words


def _gap(path: str, found: Gap | RecordedDoubt) -> Remark:
    return {"code": "gap", "path": path, "message": found["message"]}


def _counts_as_zero(gap: Gap) -> Remark:
    name = gap["path"].rpartition("/")[2]
    return remark(
        "gap",
        gap["path"],
        f"清单未含 {name}，该年按 0 计入。说明：{gap['explanation']}",
        f"the inventory lacks {name}, which counts as zero for that year. Explained: {gap['explanation']}",
    )


def of_year(year: int, code: str, entry: Remark) -> Remark:
    return remark(
        code,
        f"/years/{year}{entry['path']}",
        f"{year} 年：{entry['message']['zh']}",
        f"{year}: {entry['message']['en']}",
    )
