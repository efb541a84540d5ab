"""Puts people's words in place of a message's ids and API words, and leaves what the user wrote alone.

It works on the finished text, since that is all that a stored result has. So an entry here stays when its message goes.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

from app.errors import Remark
from app.language.bilingual import quoted, text
from app.layout.report_tables import EXPLANATIONS
from app.speaking.names import Names, bundled_names, dataset_names, entries_at
from app.speaking.places import Places

_ID = r"[A-Za-z0-9]+(?:[-_.:][A-Za-z0-9]+)*"
_HELD = "\0[0-9]+\0"  # No text of a user's has a NUL.
_TOKEN = re.compile(rf"{_HELD}|{_ID}")
_OWN = (
    r"(?<=说明：)(?s:.+)|(?<=Explained: )(?s:.+)|(?<=撤回原因：)(?s:.+)(?=）)|(?<=which was withdrawn: )(?s:.+)(?=\. )"
    r'|"[^"]*"|“[^”]*”|[^\s!]+![A-Z]+[0-9]+'
)
"""Explanations and reasons, which are repeated whole; whatever is quoted; and a sheet's name before a cell."""


def _table(*pairs: tuple[str, str]) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), words) for pattern, words in pairs]


# Turns of speech that naming each word would not mend. `{x}` is the name of the field x.
_PHRASES = {
    "zh": _table(
        (r"true / false", "“符合”或“不符合”"),
        (r"(?:true|false)（(不?符合)）", r"“\1”"),
        (r"true 或 false", "“是”或“否”"),
        (r"上传到 POST /attachments", "上传该附件"),
        (r"（或调用 [A-Z]+ /[^）]*）", ""),
        (r"用 PUT /products/\S+", "在产品列表页"),
        (r"用 PUT /datasets/\S+", "在数据集页"),
        (r"GET /datasets", "数据集页"),
        (r"GET /assessments", "评价记录"),
        (r"。?全部接口见 /docs|。见 /docs", ""),
        (r"；只需查看结果时可加 dry_run=true", "，或只试算而不保存"),
        (r"；写入请求请带同一个 Idempotency-Key|带同一个 Idempotency-Key ", ""),
        (rf"如 {_HELD}: \[3\]（工作簿中为(.+?)）", r"即\1"),
        (rf"如 {_HELD}: {_HELD}", "如 CO₂ 填 0 kg"),
        (r"\[1, 2, 3\]", "1-3"),
        (r"（inventory）由", "，由"),
        (r"(?<=indicators 中填写)检测结果", "数值"),
        (r"同一 id", "同一代码"),
        (r"^id ", "代码"),
        (r"normal 须有 sd.*?max。", "正态须有标准差，对数正态须有几何标准差，三角和均匀须有下限和上限。"),
        (r"min 和 max", "下限和上限"),
    ),
    "en": _table(
        (r"(?:true|false) \(((?:not )?met)\)", r"\1"),
        (r"true or false", "yes or no"),
        (r"Upload it to POST /attachments", "Upload it"),
        (r" or with DELETE /[^\s,]+", ""),
        (r"with PUT /products/\S+", "on the products page"),
        (r"with PUT /datasets/\S+(?=\.)", "on the data sets page"),
        (r"GET /datasets", "the data sets page"),
        (r"its id up in GET /assessments", "it up in the list of assessments"),
        (r"(?<=\.) [^.]*/docs[^.]*\.", ""),
        (r"add dry_run=true to see", "see"),
        (r",? with the same Idempotency-Key(?: if it was a write)?", ""),
        (rf"as in {_HELD}: \[3\] \(in a workbook, (under \w+)\)", r"\1"),
        (rf"{_HELD}: {_HELD}(?=\.$)", "0 kg of CO₂"),
        (r"\[1, 2, 3\]", "1-3"),
        (
            r"Normal takes sd.*?max\.",
            "Normal takes a standard deviation, lognormal a geometric one, and the others two bounds.",
        ),
        (r" \(total\)", ""),
        (r"explanation id", "subject"),
        (r"\ba dataset\b", "a data set"),
        (r"\b(in|with) (indicators|explanations|evidence|transport|exported)(?=[.,]|$)", r"\1 {\2}"),
        (r"\bPost\b", "Enter"),
        (r"\bpost(ed)?\b(?!-)", r"enter\1"),
    ),
}
_LEADS = {
    "zh": r"：|数据集 ",
    "en": r"(?:names|nearest|serve|site limit|year|Foreign data|of it|added): |one of:? |inputs of |[Dd]ata set (?=\x00)"
    r"|loop through |enter (?=[\w, ]+(?: \(one of|, or enter the value))|be more than |that of |The id is "
    r"|of kind |such as (?=material)|^(?=\w+ (?:cannot be|is given|is no part|was))",
}
"""What comes before a list of ids. Only there is a plain English word taken for one."""
_ITEM = rf"(?:{_HELD}|'{_ID}'|{_ID})"
_LISTS = {
    lang: re.compile(rf"({lead})({_ITEM}(?:(?: \([0-9]+\))?(?:、|, |：|: | or (?=energy)){_ITEM})*)")
    for lang, lead in _LEADS.items()
}
_BEFORE_QUOTED_IDS = re.compile("数据集 |[Dd]ata set |loop through ")
"""Whatever else is quoted is the user's wording, even if a data set has it for its id."""
_SUBJECT = {"zh": re.compile(r"explanations\.(.+?)(?= 中)"), "en": re.compile(r"explanations\.(.+?)(?=\.(?: |$))")}
_LINE = re.compile(r"(?<=在清单)行 ([0-9]+)(?= 中标为)|(?<=exported in )line ([0-9]+)")
_FIELD = re.compile(r"\{(indicators|explanations|evidence|transport|exported)}")
_WORD = re.compile(rf"(?P<open>（)?(?P<id>{_HELD}|{_ID})(?P<gloss>（[^（），]+[，）])?(?P<close>）)?")
_CJK = "\u3000-\u303f\u4e00-\u9fff\uff00-\uffef“”"
_SPACE = re.compile(rf"(?<=[{_CJK}]) (?=[{_CJK}])")


def subjects_offered(remark: Remark) -> list[str]:
    """Those under which it asks for an explanation."""
    return _SUBJECT["zh"].findall(remark["message"]["zh"])


def _strings(node: Any) -> Iterator[str]:
    pending = [node]
    while pending:
        node = pending.pop()
        if isinstance(node, str):
            yield node
        elif isinstance(node, Mapping):
            pending += [*node, *node.values()]
        elif isinstance(node, list):
            pending += node


class Wording:
    def __init__(self, places: Places, names: Names, typed: Iterable[str]) -> None:
        self.places, self.lang, self._typed = places, places.lang, typed
        own = entries_at(places.request, "inventory", "datasets")
        unnamed = {name: text(name, name) for each in own if isinstance(name := each.get("id"), str)}
        self._given = {**names, **unnamed, **dataset_names(own)}

    @cached_property
    def _own(self) -> re.Pattern[str]:
        """Quotation marks do not delimit a text that holds one, and some messages repeat a name without them."""
        request, known = self.places.request, self.places.glossary.under("")
        texts = {quoted(each) for each in (*_strings(request), *self._typed) if '"' in each}
        lists = (("inventory", "lines"), ("inventory", "co_products"), ("energy",), ("base_period", "energy"))
        names = {
            name
            for steps in lists
            for entry in entries_at(request, *steps)
            if isinstance(name := entry.get("name") or entry.get("carrier"), str) and name not in known
        }
        texts |= {
            name
            for name in names
            if any(word in known or word.lower() in ("post", "posted") for word in _TOKEN.findall(name))
        }
        return re.compile("|".join([*map(re.escape, sorted(texts, key=len, reverse=True)), _OWN]))

    def quote(self, name: str) -> str:
        return f"“{name}”" if self.lang == "zh" else f'"{name}"'

    def message(self, remark: Remark, *, of_many: bool = False) -> str:
        words = remark["message"]
        if remark["code"] == "unknown_field":  # Only JSON has fields, and there they must be spelt as the API does.
            return words[self.lang]
        path = "/figures" if remark["code"] == "figure_missing" else remark["path"]
        return self.say(words[self.lang], path, of_datasets="数据集" in words["zh"], of_many=of_many)

    def say(self, words: str, path: str = "", *, of_datasets: bool = False, of_many: bool = False) -> str:
        """`of_many` leaves out the row under which to explain, for advice that several rows share."""
        lang, names, held = self.lang, self.places.glossary.under(path), list[str]()

        def hold(part: str) -> str:
            held.append(part)
            return f"\0{len(held) - 1}\0"

        def restored(part: str) -> str:
            return re.sub(_HELD, lambda found: held[int(found[0][1:-1])], part)

        def subject(found: re.Match[str]) -> str:
            section, row = self.quote(EXPLANATIONS.name[lang]), self.quote(self.places.subject(restored(found[1])))
            return hold(section if of_many else text(f"{section}的{row}一行", f"{section}, under {row}")[lang])

        def item(found: re.Match[str], lead: str) -> str:
            key, name = restored(found[0]).strip("\"'"), None
            is_quoted = found[0].startswith("\0")
            if is_quoted and not _BEFORE_QUOTED_IDS.fullmatch(lead):
                return found[0]
            if of_datasets or path == "/standard":
                name = self._given.get(key) or (bundled_names().get(key) if of_datasets and "-" in key else None)
            # In Chinese, an id that stands alone is left to the rule for words, which sees a gloss after it.
            if not (name or is_quoted or (lang == "zh" and key == found.string)):
                name = names.get(key)
            return hold(self.quote(name[lang])) if name else found[0]

        def listed(found: re.Match[str]) -> str:
            items = re.sub(_ITEM, lambda each: item(each, found[1]), found[2])
            return found[1] + (items.replace(", ", "、") if lang == "zh" and items != found[2] else items)

        def word(found: re.Match[str]) -> str:
            name = names.get(found["id"]) if lang == "zh" or "_" in found["id"] else None
            if name is None:
                return found[0]
            if found["open"] and found["close"]:  # It only repeats the name before it.
                return ""
            gloss = found["gloss"] or ""
            if gloss[1:-1] in name[lang]:
                gloss = "（" if gloss.endswith("，") else ""
            return (found["open"] or "") + hold(self.quote(name[lang])) + gloss + (found["close"] or "")

        words = self._own.sub(lambda found: hold(found[0]), words.replace("\0", ""))
        words = _SUBJECT[lang].sub(subject, words)
        words = _LINE.sub(lambda found: self.places.numbered("", found[1] or found[2]), words)
        for pattern, plain in _PHRASES[lang]:
            words = pattern.sub(plain, words)
        words = _FIELD.sub(lambda found: hold(self.quote(self.places.glossary.fields[found[1]][lang])), words)
        words = _WORD.sub(word, _LISTS[lang].sub(listed, words))
        # The spaces that set Latin letters off from Chinese go with the letters.
        marked = re.sub(_HELD, lambda found: f"“{found[0]}”" if restored(found[0])[0] == "“" else found[0], words)
        return restored(re.sub(f"“({_HELD})”", r"\1", _SPACE.sub("", marked)) if lang == "zh" else words)
