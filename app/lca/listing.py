"""An inventory's lines as they are counted: those posted, those derived, and the data sets that they take by default."""

from collections.abc import Sequence

from app.editions.edition import Edition
from app.errors import Faults, Remark, remark
from app.evaluation.stated import Stated
from app.language.bilingual import quoted
from app.language.placeholders import says_nothing
from app.language.spelling import fold
from app.lca.converting import inform
from app.lca.defaults import Defaults
from app.lca.derived import Deriver, with_derived
from app.lca.facts import meet
from app.lca.library import Library
from app.lca.lines import Entry, read_line, read_lines
from app.quantities.exact import Fraction
from app.schemas.inventory import Inventory
from app.schemas.lca import DerivedLine

_ELECTRICITY = "electricity"


class Listing:
    """`stated` is None for a part of a year, whose figures may be elsewhere."""

    def __init__(
        self,
        edition: Edition,
        inventory: Inventory,
        stated: Sequence[Stated] | None,
        scale: Fraction,
        library: Library,
        notices: list[Remark],
        faults: Faults,
    ) -> None:
        self.edition, self.inventory, self.notices, self.faults = edition, inventory, notices, faults
        self._posted = inventory.get("lines") or []
        self.derived: list[DerivedLine] = []
        self.entries = read_lines(edition, self._posted, faults, from_figures=bool(inventory.get("from_figures")))
        if self._is_on("from_figures") and stated:
            self._derive(stated, scale)
        # A figure that is at fault states nothing, and the line that waits for it is not to blame.
        sure = stated is not None and not any(map(faults.within, ("/figures", "/energy", "/indicators")))
        complete = [entry for entry in self.entries if not entry.open]
        if len(complete) < len(self.entries) and sure:
            self._refuse_open_lines(stated or ())
        self.entries = complete
        self.facts = meet(stated or (), self.entries)
        inform(self.facts)
        self.defaults = Defaults(edition, library, self._province(library))
        if self._is_on("default_datasets"):
            self.defaults.apply(self.entries, notices)

    def _refuse_open_lines(self, stated: Sequence[Stated]) -> None:
        typed: dict[Entry, Entry | None] = {}
        for fact in meet(stated, self.entries):
            typed |= dict.fromkeys(
                fact.lines, next((each for each in fact.lines if not (each.open or each.derived)), None)
            )
        for entry in self.entries:
            if entry.open:
                self.faults.required(f"{entry.path}/amount", *_no_amount(entry, typed.get(entry)))

    def _is_on(self, switch: str) -> bool:
        asked = bool(self.inventory.get(switch))
        if asked and self.inventory.get("aggregated"):
            self.notices.append(
                remark(
                    "counted_once",
                    f"/inventory/{switch}",
                    "清单已声明包含全部上游，因此不再补入清单行或默认数据集。",
                    "The inventory says that it includes everything upstream, so no line or default data set is added.",
                )
            )
            return False
        return asked

    def _derive(self, stated: Sequence[Stated], scale: Fraction) -> None:
        deriver = Deriver(self.edition, meet(stated, self.entries), self.entries, scale, self.notices)
        self.derived = deriver.lines(len(self._posted))
        lines = with_derived(self._posted, self.derived)
        entries = {each.index: each for each in self.entries}
        for each in self.derived:
            index, typed = each["line"], each["completes"]
            path = each["stated"][0] if typed is None else f"/inventory/lines/{typed}"
            if entry := read_line(self.edition, index, path, lines[index], self.faults):
                entry.derived, entry.name = True, entry.name if index == typed else each["name"]
                entries[index] = entry
        self.entries = list[Entry](entries.values())
        if self.derived and scale != 1:
            self.notices.append(
                remark(
                    "derived_scaled",
                    "/inventory/output",
                    "由年度数据得出的清单行，已按报告年的单耗折算到清单的产量。",
                    "The lines derived from the figures are scaled to the inventory's output, at the reporting year's amounts per tonne.",
                )
            )

    def _province(self, library: Library) -> str | None:
        typed, provinces = self.inventory.get("province"), self.edition.reference.provinces
        if typed is None or says_nothing(typed) or fold(typed) in ("全国", "中国", "china", "cn", "national"):
            return None
        found = provinces.find(typed)
        if found is None:
            self.faults.add(
                "unknown_choice",
                "/inventory/province",
                f"无法识别省份 {quoted(typed)}。请写省、自治区或直辖市的名称，如“浙江”；不填则用全国电网。",
                f"The province {quoted(typed)} is unknown. Give its name, as in Zhejiang, or leave it out for the national grid.",
            )
            return None
        if not self.inventory.get("default_datasets"):
            zh, en = (
                "省份只用于选择默认的电网，而默认数据集未启用。",
                "The province only picks the default grid, and default data sets are off.",
            )
        elif all(each.get("province") != found.id for each in library.bundled.offers.get(_ELECTRICITY, ())):
            zh, en = (
                f"没有{found.name['zh']}的电网数据，改用全国电网。",
                f"There is no grid for {found.name['en']}, so the national one is used.",
            )
        else:
            return found.id
        self.notices.append(remark("unused_field", "/inventory/province", zh, en))
        return found.id


def _no_amount(entry: Entry, typed: Entry | None) -> tuple[str, str]:
    """`typed` is a line whose own amount has taken the place of the figure."""
    name = quoted(entry.line["name"])
    if typed is None:
        return (
            f"年度数据和能源清单中没有可供 {name} 这一行取用的数量，请填写。",
            f"Neither the figures nor the energy list has an amount for the line {name} to take. Give it one.",
        )
    other = quoted(typed.line["name"])
    return (
        f"{other} 与 {name} 是同一种物质，且已填数量，取代了年度数据或能源清单中的数量。请给两行都填上数量，或删除 {other} 一行。",
        f"{other} is the same substance as {name}, and its amount takes the place of the one in the figures or the energy list. Give both lines their amounts, or delete the line {other}.",
    )
