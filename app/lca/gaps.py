"""What an inventory leaves out, and where it disagrees with the year's figures."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from app.editions.edition import Edition
from app.errors import BadValue, Remark, pointer, remark
from app.lca.datasets import Activity
from app.lca.library import Library
from app.lca.lines import Entry
from app.quantities.amounts import Amount
from app.quantities.display import significant
from app.quantities.exact import exceeds
from app.schemas.lca import Gap
from app.text import Text, quoted, says_nothing

_INPUT_KINDS = ("material", "auxiliary", "energy", "water", "resource")


class Declared(NamedTuple):
    """A figure, or a consumed energy carrier, that the request states outside its inventory."""

    id: str
    name: Text
    keys: frozenset[str]
    """Its folded names."""
    amount: Amount | None
    """None where lines are not compared with it."""
    density: Fraction | None
    required: bool
    """Whether the inventory must name it."""


def _gap(path: str, explanation: str | None, zh: str, en: str) -> Gap:
    return {
        "path": path,
        "explained": explanation is not None,
        "message": {"zh": zh, "en": en},
        "explanation": explanation,
    }


def _with_suggestions(gap: Gap, suggestions: list[str]) -> Gap:
    gap["suggestions"] = suggestions
    if suggestions:
        gap["message"]["zh"] += f"可考虑的数据集：{'、'.join(suggestions)}。"
        gap["message"]["en"] += f" Data sets that might serve: {', '.join(suggestions)}."
    return gap


def line_gaps(entries: Iterable[Entry], activities: Mapping[str, Activity], library: Library) -> Iterator[Gap]:
    for entry in entries:
        # Waste treatment has no upstream to speak of.
        if not (
            entry.lacks_dataset or (entry.dataset and entry.kind != "waste" and activities[entry.dataset].site_only)
        ):
            continue
        name, explanation = (
            quoted(entry.line["name"]),
            None if says_nothing(words := entry.line.get("explanation")) else (words or "").strip(),
        )
        if entry.lacks_dataset:
            zh = f"{name} 没有背景数据集，其上游或处置未计入。请填写 dataset，或在该行的 explanation 中说明。"
            en = f"{name} has no data set, so its upstream or treatment is not counted. Give it a dataset, or say why in the line's explanation."
        else:
            zh = f"{name} 的数据集为空或只含现场数据，不是从摇篮到大门的。请链接其输入、另选数据集，或在该行的 explanation 中说明。"
            en = f"The data set of {name} is empty or holds site data only, and is not cradle-to-gate. Link its inputs, choose another, or say why in the line's explanation."
        suggestions = [] if explanation else [each for each in library.suggest([entry.key]) if each != entry.dataset]
        yield _with_suggestions(_gap(entry.path, explanation, zh, en), suggestions)


def stage_gaps(edition: Edition, filled: set[str], explanations: Mapping[str, str]) -> Iterator[Gap]:
    for stage, name in edition.stages.items():
        if stage not in filled:
            yield _gap(
                f"/explanations/{stage}",
                explanations.get(stage),
                f"“{name['zh']}”阶段没有清单数据。请补充该阶段的清单行，或在 explanations.{stage} 中说明。",
                f'No line belongs to the stage "{name["en"]}". Add one, or say why in explanations.{stage}.',
            )


def input_gaps(
    entries: Sequence[Entry], declared: Iterable[Declared], explanations: Mapping[str, str], library: Library
) -> Iterator[Gap]:
    named = {entry.key for entry in entries if entry.kind in _INPUT_KINDS and not entry.exported}
    for item in declared:
        if item.required and named.isdisjoint(item.keys):
            gap = _gap(
                pointer("/explanations", item.id),
                explanations.get(item.id),
                f"已填报{item.name['zh']}的消耗，但清单中没有它。请补充同名的清单行，或在 explanations.{item.id} 中说明。",
                f"{item.name['en']} is consumed, but no line names it. Add a line of that name, or say why in explanations.{item.id}.",
            )
            yield _with_suggestions(gap, [] if gap["explained"] else library.suggest(sorted(item.keys)))


def disagreements(entries: Sequence[Entry], declared: Iterable[Declared]) -> Iterator[Remark]:
    by_key: dict[str, list[Entry]] = {}
    for entry in entries:
        if not entry.exported and entry.kind != "delivery":
            by_key.setdefault(entry.key, []).append(entry)
    for item in declared:
        named = [entry for key in item.keys if key in by_key for entry in by_key[key]]
        if item.amount is None or not named:
            continue
        figure, unit = item.amount
        try:
            total = sum([entry.amount.to(unit, item.density or entry.density) for entry in named])
        except BadValue:
            continue
        if exceeds(
            abs(total - float(figure)) * 100, float(figure), partial(_differs, item.amount, item.density, named)
        ):
            lines, stated = (f"{significant(float(value), 6)} {unit.symbol}" for value in (total, figure))
            yield remark(
                "inventory_differs",
                min(named, key=lambda entry: entry.index).path + "/amount",
                f"清单中{item.name['zh']}合计 {lines}，与填报的 {stated} 相差超过 1%。请核对。",
                f"The lines for {item.id} sum to {lines}, more than 1% from the {stated} posted for the year. Check both.",
            )


def _differs(figure: Amount, density: Fraction | None, named: Sequence[Entry]) -> bool:
    return (
        abs(sum(entry.exact.to(figure.unit, density or entry.density) for entry in named) - figure.number) * 100
        > figure.number
    )
