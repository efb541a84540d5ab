"""The assessment that a report is about, and the report so far."""

import re
from functools import cached_property

from app.documents import jsonio
from app.documents.shape import conform
from app.editions.edition import Edition, restored
from app.editions.spec import Heading
from app.errors import Faults, Remark
from app.evaluation import readiness
from app.evaluation.part_inventory import known_part
from app.evaluation.period import Period, read_period
from app.evaluation.stated import statements
from app.language.bilingual import Language
from app.language.spelling import fold
from app.lca.converting import inform
from app.lca.derived import with_derived
from app.lca.facts import meet
from app.lca.lines import Entry, read_lines
from app.ledger.join import alone
from app.quantities.exact import Fraction
from app.report.model import Builder
from app.report.source import Source
from app.schemas.inventory import Line
from app.schemas.request import AssessRequest

DERIVED = "†"
"""Marks a line that was derived from the figures."""
_CITED = 120
_ID = re.compile(r"[A-Za-z][A-Za-z0-9_.:-]*[A-Za-z0-9]")


class Subject(Builder):
    def __init__(self, source: Source, lang: Language) -> None:
        super().__init__(lang)
        self.result, self.attachments, self.pictures = source.result, source.attachments, source.pictures
        self.edition: Edition = restored(source.edition, source.reference)
        self.spec = self.edition.spec
        posted = conform(AssessRequest, jsonio.loads(source.request), Faults())
        self.request = alone(self.edition, self.result["variant"], posted)
        self.details = self.request.get("report") or {}
        self.product = self.details.get("product") or {}
        self.company = ((self.details.get("applicant") or {}).get("name") or "").strip()
        self.inventory = self.request.get("inventory") or {}
        derived = self.result["lca"].get("derived", []) if self.result["lca"] else []
        self.derived = {each["line"] for each in derived}
        self.lines = with_derived(self.inventory.get("lines") or [], derived, lang)
        self.entries = self._entries()
        self._line_ids: dict[str, str] = {}
        self.lines = [self._renamed(line) for line in self.lines]
        self.explanations = {
            name: words
            for name, words in (self.request.get("explanations") or {}).items()
            if words and self.counts(words, of_absence=True)
        }
        reference = (self.request.get("lca_report") or {"reference": ""})["reference"]
        self.outside = reference if self.counts(reference) else ""
        """The reference of a life-cycle report made elsewhere, if there is one."""
        self.improvements: list[str] = []
        """The plan in short, for the conclusion and the summary."""

    def counts(self, words: str, *, of_absence: bool = False) -> bool:
        return readiness.counts(self.result, words, of_absence=of_absence)

    @cached_property
    def period(self) -> Period:
        """The reporting year, read again."""
        return read_period(self.edition, self.edition.rows(self.result["variant"]), self.request, "", Faults())

    @cached_property
    def needs(self) -> list[Remark]:
        """What keeps the report a draft. An older result does not say."""
        if "report_needs" in self.result:
            return self.result["report_needs"]
        return readiness.report_needs(self.result, self.edition, self.request)

    def _renamed(self, line: Line) -> Line:
        """A program may name a line by an id, or in English."""
        name = line["name"]
        if not re.fullmatch("[A-Za-z][a-z][a-z0-9_ ]+", name) or (self.lang == "en" and "_" not in name):
            return line
        figure, substance = self.edition.figures.get(name), self.edition.vocabulary.read(name).substance
        if not (figure or (substance.known and (" " not in name or fold(name) == fold(substance.name["en"])))):
            return line
        self._line_ids[name] = self.pick(figure.spec.name if figure else substance.name)
        return {**line, "name": self._line_ids[name]}

    def named(self, message: str) -> str:
        """With names in place of the ids of lines and data sets."""

        def name(found: re.Match[str]) -> str:
            if self.lang == "en" and found[0].isalpha():
                return found[0]
            return self._line_ids.get(found[0]) or self.dataset_names.get(found[0], found[0])

        return _ID.sub(name, message)

    def _entries(self) -> list[Entry]:
        """With the strengths and heating values that the figures and the energy list gave them."""
        rows, faults = self.edition.rows(self.result["variant"]), Faults()
        # With no result, a line may still wait for its amount, or hold only some months.
        lines = self.lines if self.result["lca"] else known_part(self.request, self.inventory)["lines"] or []
        entries = read_lines(self.edition, lines, faults, from_figures=bool(self.inventory.get("from_figures")))
        inform(meet(statements(self.edition, rows, self.period, Fraction(1)), entries))
        return entries

    def clause_heading(self, level: int, heading: Heading) -> None:
        name = self.pick(heading.name)
        self.heading(level, self.say(f"{name}（{heading.clause}）", f"{name} ({heading.clause})"))

    @property
    def product_name(self) -> str:
        return (self.product.get("name") or "").strip() or self.pick(self.spec.name)

    def stage_name(self, stage: str) -> str:
        return self.pick(self.edition.stages[stage])

    @cached_property
    def steps(self) -> tuple[list[str], bool]:
        """The process steps, and whether the applicant put them in order."""
        given = [name for name in self.product.get("steps") or () if name.strip()]
        names: dict[str, str] = {}
        for name in given or (line.get("process") or "" for line in self.lines):
            names.setdefault(fold(name), name.strip())
        return [name for key, name in names.items() if key], bool(given)

    @cached_property
    def whole_dataset_names(self) -> dict[str, str]:
        """By id. One that has only an id is named after the line that uses it."""
        names = {}
        for number, each in enumerate(self.result["lca"].get("datasets", []) if self.result["lca"] else [], 1):
            name = self.pick(each["name"])
            if name == each["id"] and name.isascii() and self.lang == "zh":
                user = self.lines[each["lines"][0]]["name"] if each["lines"] else "上游"
                name = f"自备数据集 {number}（{user}）"
            names[each["id"]] = name
        return names

    @cached_property
    def dataset_names(self) -> dict[str, str]:
        """By id, as printed beside each line. A name may run to pages, which only the table of data sets prints."""
        return {
            key: name if len(name) <= _CITED else f"{name[: _CITED // 2]}… ({number})"
            for number, (key, name) in enumerate(self.whole_dataset_names.items(), 1)
        }

    def line_name(self, index: int) -> str:
        """Numbered from 1, as the data collection annex lists them."""
        return f"{self.lines[index]['name']} [{index + 1}]{DERIVED if index in self.derived else ''}"
