"""What people call the things that programs know by id: figures, indicators, options, columns and data sets."""

from collections import ChainMap
from collections.abc import Mapping
from functools import cache, cached_property
from typing import Any

from app.documents import jsonio
from app.editions.bundled import load_bundled
from app.editions.edition import Edition
from app.editions.reference import load_reference
from app.evaluation.details import DETAILS
from app.language.bilingual import Text, both_languages, text
from app.layout.basics import NAMING
from app.layout.inventory_tables import DATASETS, EXCHANGES, LINES
from app.layout.items import Items
from app.layout.report_tables import EXPLANATIONS
from app.layout.tables import TABLES
from app.layout.year_tables import BASIC, ENERGY, FIGURES, INDICATORS, PERIODS
from app.presenting.labels import KINDS
from app.runtime.paths import STANDARDS

Names = Mapping[str, Text]
_MEANT = {"site_limits": INDICATORS.id, "evidence": INDICATORS.id, "lines": "kind"}
"""Steps of a path under which the ids are those of another step."""


def at(document: Any, *steps: str) -> Any:
    """None where there is nothing. The request may be one that was refused for its shape."""
    for step in steps:
        if isinstance(document, list) and step.isdecimal() and len(step) < 9 and int(step) < len(document):
            document = document[int(step)]
        elif isinstance(document, Mapping):
            document = document.get(step)
        else:
            return None
    return document


def entries_at(document: Any, *steps: str) -> list[Mapping[str, Any]]:
    found = at(document, *steps)
    return [each for each in found if isinstance(each, Mapping)] if isinstance(found, list) else []


def dataset_names(datasets: list[Mapping[str, Any]]) -> dict[str, Text]:
    """Of those that have a name, in either language."""
    named = ((each.get("id"), each.get("name")) for each in datasets)
    return {
        key: words
        for key, name in named
        if isinstance(key, str) and isinstance(name, str | Mapping) and (words := both_languages(name))
    }


@cache
def bundled_names() -> Names:
    """Read once, when a message first names a data set that its speaker was not told of."""
    folder = STANDARDS / "reference"
    documents = load_bundled(folder, load_reference(folder)).documents
    return dataset_names([jsonio.loads(each.decode()) for each in documents.values()])


def _bare(title: Text) -> Text:
    """A column's title without its hint."""
    return text(title["zh"].partition("（")[0], title["en"].partition(" (")[0])


class Glossary:
    """The names come from the layout and the edition, so a message says what the sheet or the form says."""

    def __init__(self, edition: Edition | None) -> None:
        self.edition = edition

    @cached_property
    def _items(self) -> Items | None:
        return Items(self.edition, {}) if self.edition else None

    @cached_property
    def subjects(self) -> Names:
        """What an explanation may be about, as the list to choose from has it."""
        if self._items is None:
            return {}
        substances = {name: each.name for name, each in self._items.edition.vocabulary.by_id.items()}
        return {**substances, **self.rows[FIGURES.id], **self._items.choices[EXPLANATIONS.id, "subject"]}

    @cached_property
    def rows(self) -> dict[str, Names]:
        """Of each keyed table."""
        if self._items is None:
            details = {f"report.{path.replace('/', '.')}": name for path, name in DETAILS.items()}
            return {BASIC.id: {item.id: item.name for item in NAMING} | {"year": PERIODS["reporting"]} | details}
        return {table: {item.id: item.name for item in items} for table, items in self._items.rows.items()}

    @cached_property
    def fields(self) -> Names:
        """Parts of a request, by the section, row or column that fills them."""
        basics = self.rows[BASIC.id]
        return {
            **{name.rpartition(".")[2]: words for name, words in basics.items()},
            **{each.id: _bare(each.name) for table in (DATASETS, ENERGY, LINES) for each in table.fields},
            **{name: table.name for name, table in TABLES.items()},
            **EXCHANGES,
            "inventory": LINES.name,
            "aggregated": basics.get("inventory.aggregated", DATASETS.by_id["aggregated"].name),
            "base_period": PERIODS["base"],
            "evidence": INDICATORS.by_id["evidence"].name,
            "site_limits": INDICATORS.by_id["site_limit"].name,
            "lca_report": basics.get("lca_report.reference", text("已有报告", "Existing report")),
            "period": text("清单的统计期", "The inventory's period"),
            "report": text("报告信息", "Report details"),
            "month_sums": text("各月汇总", "Sums of months"),
            "total": text("综合能耗", "Total energy"),
        }

    @cached_property
    def substances(self) -> Names:
        """A formula, such as NOx, is a name already."""
        if self.edition is None:
            return {}
        named = {name: each.name for name, each in self.edition.vocabulary.by_id.items() if name.islower()}
        return named | {name: each.name for name, each in self.edition.reference.carriers.items()}

    @cached_property
    def _kinds(self) -> dict[str, Names]:
        """By the step of a path under which each is meant. An id of two kinds is otherwise of the first."""
        spec = self.edition.spec if self.edition else None
        variants = spec.variants if spec else []
        return {
            FIGURES.id: self.rows.get(FIGURES.id, {}),
            INDICATORS.id: self.rows.get(INDICATORS.id, {}),
            "stage": self.edition.stages if self.edition else {},
            "kind": KINDS,
            EXPLANATIONS.id: {name: words for name, words in self.subjects.items() if name.islower()},
            "variant": {each.id: each.name for variant in variants for each in (variant, *variant.options)},
            "annex": {each.id: each.name for each in spec.report.annexes} if spec else {},
            **{each.id: each.choices for each in DATASETS.fields if each.choices},
        }

    def under(self, path: str) -> Names:
        """Every name, with those first that a message about this path is likely to mean."""
        steps = {_MEANT.get(step, step) for step in path.split("/")}
        meant = [names for step, names in self._kinds.items() if step in steps]
        others = (names for step, names in self._kinds.items() if step != EXPLANATIONS.id)
        every: list[Any] = [*meant, *others, self.fields, self._kinds[EXPLANATIONS.id], self.substances]
        return ChainMap(*every)
