"""The assessment that a report is about, and the report so far."""

from fractions import Fraction
from functools import cached_property

from app import jsonio
from app.editions.edition import Edition, restored
from app.editions.spec import Heading
from app.errors import Faults
from app.evaluation.part_inventory import known_part
from app.evaluation.period import read_period
from app.evaluation.stated import statements
from app.lca.converting import inform
from app.lca.derived import with_derived
from app.lca.facts import meet
from app.lca.lines import Entry, read_lines
from app.ledger.join import alone
from app.placeholders import says_something
from app.report.model import Builder
from app.report.source import Source
from app.schemas.request import AssessRequest
from app.shape import conform
from app.text import Language
from app.words import DASH

DERIVED = "†"
"""Marks a line that was derived from the figures."""
_CITED = 120


class Subject(Builder):
    def __init__(self, source: Source, lang: Language) -> None:
        super().__init__(lang)
        self.result, self.attachments = source.result, source.attachments
        self.edition: Edition = restored(source.edition, source.reference)
        self.spec = self.edition.spec
        posted = conform(AssessRequest, jsonio.loads(source.request), Faults())
        self.request = alone(self.edition, self.result["variant"], posted)
        self.details = self.request.get("report") or {}
        self.product = self.details.get("product") or {}
        self.inventory = self.request.get("inventory") or {}
        derived = self.result["lca"].get("derived", []) if self.result["lca"] else []
        self.derived = {each["line"] for each in derived}
        self.lines = with_derived(self.inventory.get("lines") or [], derived, lang)
        self.entries = self._entries()
        self.explanations = {
            name: words
            for name, words in (self.request.get("explanations") or {}).items()
            if words and self.counts(words, of_absence=True)
        }
        reference = (self.request.get("lca_report") or {"reference": ""})["reference"]
        self.outside = reference if self.counts(reference) else ""
        """The reference of a life-cycle report made elsewhere, if there is one."""
        self.lacks: list[tuple[str, str]] = []
        """What the report clause demands and the request does not give, and where to post it."""

    def counts(self, words: str, *, of_absence: bool = False) -> bool:
        """The first rules took any text, and their reports say what their results rest on."""
        return says_something(words, of_absence=of_absence) if "rules_version" in self.result else bool(words.strip())

    def _entries(self) -> list[Entry]:
        """With the strengths and heating values that the figures and the energy list gave them."""
        rows, faults = self.edition.rows(self.result["variant"]), Faults()
        # With no result, a line may still wait for its amount, or hold only some months.
        lines = self.lines if self.result["lca"] else known_part(self.request, self.inventory)["lines"] or []
        entries = read_lines(self.edition, lines, faults, from_figures=bool(self.inventory.get("from_figures")))
        inform(
            meet(
                statements(self.edition, rows, read_period(self.edition, rows, self.request, "", faults), Fraction(1)),
                entries,
            )
        )
        return entries

    def demanded(self, value: object, label: str, path: str) -> str:
        """A value that the clause demands. If it is absent, the front of the report says so."""
        if isinstance(value, str) and value.strip():
            return value
        self.lacks.append((label, path))
        return DASH

    def clause_heading(self, level: int, heading: Heading) -> None:
        name = self.pick(heading.name)
        self.heading(level, self.say(f"{name}（{heading.clause}）", f"{name} ({heading.clause})"))

    @property
    def product_name(self) -> str:
        return (self.product.get("name") or "").strip() or self.pick(self.spec.name)

    def stage_name(self, stage: str) -> str:
        return self.pick(self.edition.stages[stage])

    @cached_property
    def dataset_names(self) -> dict[str, str]:
        """By id, as printed beside each line. A name may run to pages, which only the table of data sets prints."""
        used = self.result["lca"].get("datasets", []) if self.result["lca"] else []
        names = {each["id"]: self.pick(each["name"]) for each in used}
        return {key: name if len(name) <= _CITED else f"{name[: _CITED // 2]}… ({key})" for key, name in names.items()}

    def line_name(self, index: int) -> str:
        """Numbered from 1, as the data collection annex lists them."""
        return f"{self.lines[index]['name']} [{index + 1}]{DERIVED if index in self.derived else ''}"
