"""Remarks of one kind, gathered into one to-do with a list."""

import re
from collections.abc import Iterable
from itertools import takewhile
from typing import NamedTuple

from app.errors import Remark
from app.language.bilingual import Text, quoted, text
from app.language.placeholders import says_nothing, says_something
from app.layout.inventory_tables import LINES
from app.layout.report_tables import EXPLANATIONS
from app.layout.year_tables import FIGURES, INDICATORS
from app.speaking.names import at
from app.speaking.places import steps_of
from app.speaking.wording import Wording, subjects_offered


class Item(NamedTuple):
    label: str
    """What tells it from the others of its to-do: a line's name, a clause, a figure."""
    path: str


class Todo(NamedTuple):
    """Remarks of one kind. `message` says what to do about all its items, and does not list them."""

    code: str
    message: str
    items: list[Item]


_WHY = text(f"或在“{EXPLANATIONS.name['zh']}”中说明。", f'or say why in "{EXPLANATIONS.name["en"]}".')
_NO_DATASET = text(
    "以下各项没有背景数据集，其上游或处置未计入。",
    "These have no data set, so their upstream or treatment is not counted.",
)
_KINDS: dict[tuple[str, str], Text] = {
    ("answer_missing", ""): text("请回答以下基本要求（是或否）。", "Answer these basic requirements, yes or no."),
    ("figure_missing", ""): text(
        f"请填写以下数据，或在“{INDICATORS.name['zh']}”中直接填报用到它们的指标。",
        f'Enter these figures, or enter the indicators that need them in "{INDICATORS.name["en"]}".',
    ),
    ("result_missing", ""): text("请填写以下指标的检测结果。", "Enter the test results of these indicators."),
    ("gap", "没有背景数据集，其上游或处置未计入。请在清单中加"): text(
        f"{_NO_DATASET['zh']}请在“{LINES.name['zh']}”中各加一行同名的（数量留空）并选择数据集，{_WHY['zh']}",
        f"{_NO_DATASET['en']} For each, add a line of that name with no amount and choose its data set, {_WHY['en']}",
    ),
    ("gap", "没有背景数据集"): text(
        f"{_NO_DATASET['zh']}请逐行选择数据集，或填写该行的说明。",
        f"{_NO_DATASET['en']} Choose one for each line, or say why in its explanation.",
    ),
    ("gap", "阶段没有清单数据"): text(
        f"以下阶段没有清单数据。请把属于它们的清单行改到相应阶段，{_WHY['zh']}",
        f"No line belongs to these stages. Give each stage to the lines that do, {_WHY['en']}",
    ),
    ("gap", "的消耗，但清单中没有它"): text(
        f"以下各项已填报消耗，但清单中没有。请补充同名的清单行，{_WHY['zh']}",
        f"These are consumed, but no line names them. Add a line of each name, {_WHY['en']}",
    ),
}
"""By code and words of the Chinese message: the kinds whose advice names its item, and so needs a plural."""
_EACH = text("以下各项：", "For each of these: ")
_SENTENCES = re.compile(r"(?<=[。？])|(?<=[.?] )(?=[A-Z])")
_SUGGESTED = re.compile(r"可考虑的数据集：.*| Data sets that might serve: .*")
_FIGURES = re.compile(r"（(\w+)）|（([\w、]+) 填一项即可）")


def gathered(remarks: Iterable[Remark], wording: Wording) -> list[Todo]:
    """In the order of their first remarks. Those that end in the same advice are of one kind."""
    groups: dict[tuple[str, str], list[Remark]] = {}
    seen = set()
    for each in remarks:
        code, zh = each["code"], each["message"]["zh"]
        if (code, each["path"], zh) not in seen:
            seen.add((code, each["path"], zh))
            kind = next((key for key in _KINDS if key[0] == code and key[1] in zh), None)
            groups.setdefault(kind or (code, _sentences(each, wording)[0][-1]), []).append(each)
    return [_todo(key, group, wording) for key, group in groups.items()]


def _sentences(remark: Remark, wording: Wording) -> tuple[list[str], str]:
    """Without the row's name before them, and the data sets suggested after them."""
    spoken = wording.message(remark, of_many=True)
    suggested = found[0] if (found := _SUGGESTED.search(spoken)) else ""
    row = wording.places.find(remark["path"]).row
    spoken = spoken.removesuffix(suggested).removeprefix(row + text("：", ": ")[wording.lang])
    return [each for each in _SENTENCES.split(spoken) if each] or [""], suggested.strip()


def _todo(key: tuple[str, str], group: list[Remark], wording: Wording) -> Todo:
    code, lang, places = key[0], wording.lang, wording.places
    if len(group) == 1:
        path = group[0]["path"]
        message = _in_turn(wording, wording.message(group[0]), _empty_explanation(group[0], wording))
        return Todo(code, message, [Item(str(places.find(path)), path)])
    if code == "figure_missing":
        return Todo(code, _KINDS[key][lang], _figures(group, wording))
    parts = [_sentences(each, wording) for each in group]
    from_the_end = zip(*(reversed(sentences) for sentences, _ in parts), strict=False)
    shared = len(list(takewhile(lambda sentences: len(set(sentences)) == 1, from_the_end)))
    message = _KINDS[key][lang] if key in _KINDS else _EACH[lang] + "".join(parts[0][0][-shared:])
    items = []
    for each, (sentences, suggested) in zip(group, parts, strict=True):
        place = places.find(each["path"])
        name, own = str(place), "".join(sentences[:-shared]).strip()
        if key in _KINDS:
            name, own = place.row or name, _particular(each, wording)
        elif place.row and place.row in own:
            name = ""
        own = _in_turn(wording, own, _empty_explanation(each, wording), suggested)
        items.append(Item(text("：", ": ")[lang].join(filter(None, (name, own))), each["path"]))
    return Todo(code, message, items)


def _in_turn(wording: Wording, *sentences: str) -> str:
    return text("", " ")[wording.lang].join(filter(None, sentences))


def _empty_explanation(remark: Remark, wording: Wording) -> str:
    """Why a remark still asks for an explanation where one was typed."""
    request, steps = wording.places.request, steps_of(remark["path"])
    subjects, typed = subjects_offered(remark), []
    if steps[:2] == ["inventory", "lines"] and "explanation" in remark["message"]["en"]:
        typed.append(at(request, *steps[:3], "explanation"))
        subjects.append(str(at(request, *steps[:3], "name")))
    typed += [at(request, "explanations", subject) for subject in subjects]
    for words in typed:
        if isinstance(words, str) and not (says_nothing(words) or says_something(words)):
            return text(
                f"已填的说明 {quoted(words)} 没有写出原因，按未填写处理。",
                f"The explanation {quoted(words)} gives no reason, and counts as blank.",
            )[wording.lang]
    return ""


def _particular(remark: Remark, wording: Wording) -> str:
    """A clause's question, or how an indicator's result is given."""
    edition, name = wording.places.glossary.edition, remark["path"].rpartition("/")[2]
    if remark["code"] == "answer_missing" and edition and name in edition.clauses:
        return edition.clauses[name].question[wording.lang]
    if remark["code"] == "result_missing":
        unit = re.search("检测结果（(.+)）。$", remark["message"]["zh"])
        return unit[1] if unit else text("符合或不符合", "met or not met")[wording.lang]
    return ""


def _figures(group: list[Remark], wording: Wording) -> list[Item]:
    """Each figure once, however many indicators wait for it. A remark's path is only that of its first."""
    lang, known = wording.lang, wording.places.glossary.rows.get(FIGURES.id, {})
    items: dict[str, Item] = {}
    for each in group:
        found = _FIGURES.findall(each["message"]["zh"])
        either = [name for _, names in found for name in names.split("、") if name in known]
        needed = [[name] for name, _ in found if name not in either and (name in known or name == "energy")]
        for names in [*needed, *([either] if either else [])]:
            paths = ["/energy" if name == "energy" else f"/figures/{name}" for name in names]
            label = " / ".join(place.row or place.section for place in map(wording.places.find, paths))
            label += text("（填一项即可）", " (one is enough)")[lang] if len(names) > 1 else ""
            items.setdefault(label, Item(label, paths[0]))
        if not (needed or either):
            items[each["message"][lang]] = Item(wording.message(each), each["path"])
    return list(items.values())
