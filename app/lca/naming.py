"""Data sets by name: from what a request calls one to its id, and back to a name to show."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from copy import deepcopy
from dataclasses import replace
from typing import Any

from app import limits
from app.errors import Faults, pointer
from app.language.bilingual import Language, both_languages, quoted
from app.language.spelling import fold
from app.lca.datasets import Activity
from app.lca.library import Library, Names, by_name
from app.lca.lines import Entry

_CANDIDATES = 10


def own_names(documents: Iterable[Mapping[str, Any] | None]) -> Names:
    """Of the data sets that a request holds."""
    return {each["id"]: both_languages(each.get("name")) for each in documents if each and "id" in each}


def meanings(said: Collection[str], inline: Names, library: Library) -> dict[str, list[str]]:
    """The ids that each may mean, unless it is an id itself. The request's sets come first, then stored, then bundled."""
    names = library.lacks([each for each in said if each not in inline])
    if not names:
        return {}
    stored, *bundled = library.named({fold(name) for name in names})
    # A stored set that the request replaces is not kept with the assessment, so its name could not be read again.
    tiers = [by_name(each) for each in (inline, {key: stored[key] for key in stored.keys() - inline.keys()}, *bundled)]
    found = {}
    for name in names:
        alike = next((tier[fold(name)] for tier in tiers if fold(name) in tier), {})
        found[name] = sorted([key for key, words in alike.items() if name in words.values()] or alike)
    return found


def sole_ids(said: Collection[str], inline: Names, library: Library) -> dict[str, str]:
    """The id of each name that means one data set. One that is unknown or ambiguous is left out, to be refused later."""
    return {name: ids[0] for name, ids in meanings(said, inline, library).items() if len(ids) == 1}


def resolve(
    entries: Sequence[Entry], activities: Iterable[Activity], inline: Names, library: Library, faults: Faults
) -> None:
    """Put ids in place of the names in lines, hauls and the inputs of the request's data sets."""
    own = list(activities)
    said = {entry.dataset for entry in entries if entry.dataset and not entry.by_default}
    said |= {haul.dataset for entry in entries for haul in entry.hauls}
    said |= {name for activity in own for name, _ in activity.inputs}
    meant = {name: ids for name, ids in meanings(said, inline, library).items() if ids}
    if not meant:
        return

    def id_of(name: str, path: str) -> str:
        ids = meant.get(name, [name])
        if len(ids) > 1:
            listed = ", ".join(map(quoted, ids[:_CANDIDATES])) + (", …" if len(ids) > _CANDIDATES else "")
            faults.add(
                "ambiguous_dataset",
                path,
                f"有 {len(ids)} 个数据集都叫 {quoted(name)}，代码分别是 {listed}。请改填其中一个的代码。",
                f"{len(ids)} data sets are called {quoted(name)}; their codes are {listed}. Give the code of one.",
            )
        return ids[0]

    for entry in entries:
        entry.dataset = entry.dataset and id_of(entry.dataset, f"{entry.path}/dataset")
        entry.hauls = [replace(haul, dataset=id_of(haul.dataset, haul.path)) for haul in entry.hauls]
    first_ids = {name: ids[0] for name, ids in meant.items()}
    for activity in own:
        activity.inputs = [
            (id_of(name, pointer(activity.path, "inputs", name)), amount) for name, amount in activity.inputs
        ]
        # What a supplier lacks is passed on by the documents' ids.
        activity.document = _citing_ids(activity.document, first_ids)


def labels(
    named: Names, inline: Names, library: Library, lang: Language, *, longest: int = limits.KEY_LENGTH
) -> dict[str, str]:
    """What to show for each id: its name, if a request that says so gets this set and no other; or else the id."""
    short = {key: words[lang] for key, words in named.items() if words and len(words[lang]) <= longest}
    meant = meanings(set(short.values()), inline, library)
    return {key: short[key] if key in short and meant.get(short[key]) == [key] else key for key in named}


def with_ids(inventory: Mapping[str, Any], library: Library) -> dict[str, Any]:
    """An inventory with ids for its names, so that it means the same when it is pooled with another year's."""
    copied = deepcopy(dict(inventory))
    lines, own = copied.get("lines") or (), copied.get("datasets") or ()
    users = [each for line in lines for each in (line, *(line.get("transport") or ())) if each.get("dataset")]
    needs = [need for each in own for need in each.get("needs") or () if need.get("dataset")]
    said = {*(each["dataset"] for each in users + needs), *(name for each in own for name in each.get("inputs") or ())}
    ids = sole_ids(said, own_names(own), library)
    for user in users:
        user["dataset"] = ids.get(user["dataset"], user["dataset"])
    if own:
        copied["datasets"] = [_citing_ids(each, ids) for each in own]
    return copied


def _citing_ids(dataset: Mapping[str, Any], ids: Mapping[str, str]) -> dict[str, Any]:
    """A data set with its suppliers' ids in place of their names."""
    posted = dataset.get("inputs") or {}
    inputs = {name: amount for name, amount in posted.items() if name not in ids}
    needs = [
        need | {"dataset": ids[need["dataset"]]} if need and need.get("dataset") in ids else need
        for need in dataset.get("needs") or ()
    ]
    for name in filter(ids.__contains__, posted):
        if ids[name] in inputs:  # Named twice, and both amounts count.
            needs.append({"flow": name, "dataset": ids[name], "amount": posted[name]})
        else:
            inputs[ids[name]] = posted[name]
    return {**dataset, **{key: value for key, value in (("inputs", inputs), ("needs", needs)) if value}}
