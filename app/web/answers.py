"""The inputs with which a to-do is answered on the result page, and the stored request with those answers in it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from copy import deepcopy
from itertools import islice
from typing import Any, Literal, NamedTuple, cast

from app.editions.edition import Edition
from app.editions.spec import Indicator
from app.errors import BadValue, Faults, pointer
from app.evaluation.details import DETAILS
from app.evaluation.readiness import annexes_made, thing
from app.intake import values
from app.intake.cells import Cell
from app.language.bilingual import Text, text
from app.layout.inventory_tables import LINES
from app.layout.items import Item, Items
from app.layout.report_tables import EXPLANATIONS
from app.layout.year_tables import BASIC, ENERGY, INDICATORS
from app.schemas.request import AssessRequest
from app.schemas.result import Assessment
from app.speaking.places import steps_of
from app.speaking.speaker import Speaker, Todo
from app.web import steps

Sort = Literal["text", "prose", "date", "quantity", "results", "grades", "yes_no", "dataset", "pairs", "file"]
_BETWEEN_PAIRS = re.compile(
    r"[\r\n]|[;；,，、](?=[^;；,，、:：\r\n]{0,60}(?:[^\W\d]|[)）]|[A-Za-z)][0-9]{1,2}) ?[:：])"
)
"""A line break; or a comma or semicolon before the next name and its colon, which that of a ratio such as 6:4 is not."""
_PAIR = re.compile(r"\s*(.+?)\s*[:：=\t]\s*(.+?)\s*")
_WHY = text("情况说明", "Explanation")
_FOR_THE_REPORT = text(
    "补齐以下各项，报告才是正式版。它们不影响结论。",
    "The report is a draft until it has these. The verdict does not depend on them.",
)
_IN_THE_LEDGER = ("months_missing",)


class Question(NamedTuple):
    name: str
    """The input's: a pointer into the request, or `annex:` and an annex."""
    label: Text
    sort: Sort
    unit: str = ""
    value: str = ""


class Entry(NamedTuple):
    label: str
    anchor: str
    questions: list[Question]


class Task(NamedTuple):
    message: str
    entries: list[Entry]


def _at(node: Any, path: str) -> Any:
    for step in steps_of(path):
        if isinstance(node, list):
            node = node[int(step)] if step.isdecimal() and int(step) < len(node) else None
        else:
            node = node.get(step) if isinstance(node, dict) else None
    return node


class Asking:
    """One result's questions. Each is asked once, under the first to-do that needs it."""

    def __init__(self, edition: Edition, result: Assessment, request: Mapping[str, Any], speaker: Speaker) -> None:
        self.edition, self.result, self.request, self.speaker = edition, result, request, speaker
        self.items = {
            table: {item.id: item for item in rows} for table, rows in Items(edition, result["variant"]).rows.items()
        }
        self.asked: dict[str, Question] = {}
        self.tasks = [Task(todo.message, self._entries(todo)) for todo in speaker.todos(result["missing"])]
        self.report_tasks = self._report_tasks()

    def _report_tasks(self) -> list[Task]:
        """What the report alone still needs, as one to-do."""
        lang = self.speaker.lang
        entries = [
            # Annexes share one path, and are needed in their order.
            Entry(
                self.speaker.words(thing(need, lang)),
                steps.anchor(need["path"]),
                list(islice(self._new([need["path"]]), 1)),
            )
            for need in self.result.get("report_needs", ())
            if need not in self.result["missing"]
        ]
        return [Task(_FOR_THE_REPORT[lang], entries)] if entries else []

    def _entries(self, todo: Todo) -> list[Entry]:
        entries = [Entry(item.label, steps.anchor(item.path), []) for item in todo.items]
        if todo.code in _IN_THE_LEDGER:
            return entries
        for entry, item in zip(entries, todo.items, strict=True):
            entry.questions.extend(self._new([item.path]))
        # A remark has only the first of the paths that its row needs.
        rows = [[need["path"] for need in row["trace"]["needs"]] for row in self.result["indicators"]]
        for entry, item in zip(entries, todo.items, strict=True):
            needing = (paths for paths in rows if paths[:1] == [item.path])
            entry.questions.extend(self._new(path for paths in needing for path in paths))
        return entries

    def _new(self, paths: Iterable[str]) -> Iterator[Question]:
        for question in (each for path in paths for each in self._questions(path)):
            if question.name not in self.asked:
                self.asked[question.name] = question._replace(value=_shown(_at(self.request, question.name)))
                yield self.asked[question.name]

    def _questions(self, path: str) -> Iterator[Question]:
        """None for what takes more than a cell or two: that is left to the form."""
        items = self.items
        match steps_of(path):
            case ["requirements", _]:
                yield Question(path, text("是否满足", "Met"), "yes_no")
            case ["statements", _]:
                yield Question(path, text("符合情况说明", "How the plant complies"), "prose")
            case ["figures", name] if name in items["figures"]:
                yield Question(path, items["figures"][name].name, "quantity", items["figures"][name].unit)
            case ["indicators" | "site_limits", name, *_] if name in items["indicators"]:
                item, row = items["indicators"][name], self.edition.indicators[name]
                yield Question(pointer("/indicators", name), item.name, _sort_of_row(row), item.unit)
                if item.site_limit:
                    limit, source = (INDICATORS.by_id[key].name for key in ("site_limit", "site_source"))
                    yield Question(pointer("/site_limits", name, "limit"), limit, "quantity", item.unit)
                    yield Question(pointer("/site_limits", name, "source"), source, "text")
            case ["explanations", name]:
                yield Question(path, _explanation_of(items["indicators"].get(name)), "prose")
            case ["base_period"]:
                yield Question(
                    "/explanations/base_period", text("没有基期的原因", "Why there is no base year"), "prose"
                )
            case ["evidence", _]:
                yield Question(path, INDICATORS.by_id["evidence"].name, "text")
            case ["inventory", "lines", index] if _at(self.request, path):
                if _at(self.request, f"{path}/kind") not in ("emission", "resource", "delivery"):
                    yield Question(f"{path}/dataset", LINES.by_id["dataset"].name, "dataset")
                yield Question(f"/inventory/lines/{index}/explanation", _WHY, "prose")
            case ["inventory", "lines", _, key] | ["energy", _, key] if _at(self.request, path.rpartition("/")[0]):
                field = (ENERGY if path.startswith("/energy") else LINES).by_id.get(key)
                if field and field.sort in ("text", "quantity") and not field.repeated:
                    sorts: dict[str, Sort] = {"dataset": "dataset", "explanation": "prose"}
                    yield Question(path, field.name, sorts.get(key, "text"))
            case ["report", "product", "composition" | "parameters" as name]:
                yield Question(path, DETAILS[f"product/{name}"], "pairs")
            case ["report", "attachments"]:
                cited = {each["annex"] for each in _at(self.request, path) or ()}
                supplied = {"other", *cited, *annexes_made(self.result, cast(AssessRequest, self.request))}
                for annex in self.edition.spec.report.annexes:
                    if annex.id not in supplied:
                        yield Question(f"annex:{annex.id}", annex.name, "file")
            case ["report", *_] if basic := items[BASIC.id].get(".".join(steps_of(path))):
                yield Question(path, basic.name, _sort_of_detail(basic))


def _sort_of_row(row: Indicator) -> Sort:
    if row.kind == "yes_no":
        return "yes_no"
    return "grades" if row.grades else "results"


def _sort_of_detail(item: Item) -> Sort:
    if item.sort == "date":
        return "date"
    return "prose" if steps.is_prose(item.id) else "text"


def _explanation_of(row: Item | None) -> Text:
    return text(f"{row.name['zh']}的说明", f"{row.name['en']}: explanation") if row else EXPLANATIONS.name


def _shown(value: Any) -> str:
    if isinstance(value, bool):
        return "是" if value else "否"
    if isinstance(value, dict):
        return "\n".join(f"{name}：{each}" for name, each in value.items())
    if isinstance(value, list):
        return "; ".join(str(each) for each in value if each is not None)
    return "" if value is None else str(value)


def _one_or_all(results: list[Any]) -> object:
    return results[0] if len(results) == 1 else results


def _meaning(question: Question, words: str) -> object:
    cell = Cell("", "", words)
    if question.sort == "pairs":
        pairs = [_PAIR.fullmatch(line) for line in _BETWEEN_PAIRS.split(words) if line.strip()]
        found = {pair[1]: pair[2] for pair in pairs if pair}
        if len(found) < len(pairs):
            raise BadValue(
                "bad_value",
                "请每行写一项，名称与数值用冒号隔开，名称不要重复，如“铁含量：96%”。",
                "Write one to a line, with a colon after the name and each name once, as in “Iron content: 96%”.",
            )
        return found
    if question.sort == "grades":  # 合格 may be a grade, and is then no finding.
        return _one_or_all([values.as_text(each) for each in values.several(cell)])
    if question.sort == "results":
        if (finding := values.answer(cell)) is not None:
            return finding
        return _one_or_all([values.as_quantity(each, "", result=True) for each in values.several(cell)])
    if question.sort == "quantity":
        return values.as_quantity(cell, "")
    return {"yes_no": values.as_yes_no, "date": values.as_date}.get(question.sort, values.as_text)(cell)


def answered(
    request: dict[str, Any], asked: Mapping[str, Question], given: Mapping[str, str], faults: Faults
) -> dict[str, Any]:
    """Only what was asked, and answered anew, is changed. A blank leaves things as they are."""
    document = deepcopy(request)
    for path, question in asked.items():
        words = given.get(path, "").strip()
        if question.sort == "file" or words in ("", question.value.strip()):
            continue
        with faults.at(path):
            put(document, path, _meaning(question, words))
    return document


def put(node: Any, path: str, value: object) -> None:
    *parents, last = steps_of(path)
    for step in parents:
        if isinstance(node, dict) and not node.get(step):
            node[step] = {}
        node = node[int(step) if isinstance(node, list) else step]
    node[last] = value
