"""The words of each gap, in Chinese and English. `place` is where it may be explained."""

from app.evaluation.stated import Stated
from app.language.bilingual import Text, quoted, text
from app.lca.lines import Entry

Words = tuple[str, str]


def where_to_explain(subject: str | None) -> Text:
    if subject is None:
        return text("该行的 explanation", "the line's explanation")
    return text(f"explanations.{subject}", f"explanations.{subject}")


def _names(entry: Entry) -> Words:
    return quoted(entry.name["zh"]), quoted(entry.name["en"])


def no_carriers(place: Text) -> Words:
    return (
        f"综合能耗没有分品种，其上游和燃烧无法计算。请在能源清单中按品种填写，或在 {place['zh']} 中说明。",
        f"The total energy names no carriers, so its upstream and burning cannot be counted. List the carriers, or say why in {place['en']}.",
    )


def default_misfits(entry: Entry, why: Text, place: Text) -> Words:
    zh, en = _names(entry)
    return (
        f"{zh} 无法使用内置数据集，其上游或处置未计入。{why['zh']}也可以另填 dataset，或在 {place['zh']} 中说明。",
        f"The bundled data set does not fit {en}, so its upstream or treatment is not counted. {why['en']} Or give it a dataset, or say why in {place['en']}.",
    )


def implausible(entry: Entry, why: Text, place: Text) -> Words:
    zh, en = _names(entry)
    return (
        f"{zh} 所用的数据集不可能属实：{why['zh']}。请更正该数据集、另选数据集，或在 {place['zh']} 中说明。",
        f"The data set used for {en} cannot be true: {why['en']}. Correct it, choose another, or say why in {place['en']}.",
    )


def partial(entry: Entry, dataset: Text, why: Text, place: Text) -> Words:
    zh, en = _names(entry)
    return (
        f"{zh} 所用的数据集 {quoted(dataset['zh'])} 不是从摇篮到大门的：{why['zh']}。请链接其输入、另选数据集，或在 {place['zh']} 中说明。",
        f"The data set {quoted(dataset['en'])}, used for {en}, is not cradle-to-gate: {why['en']}. Link its inputs, choose another, or say why in {place['en']}.",
    )


def site_only(entry: Entry, place: Text) -> Words:
    zh, en = _names(entry)
    return (
        f"{zh} 的数据集为空或只含现场数据，不是从摇篮到大门的。请链接其输入、另选数据集，或在 {place['zh']} 中说明。",
        f"The data set of {en} is empty or holds site data only, and is not cradle-to-gate. Link its inputs, choose another, or say why in {place['en']}.",
    )


def no_dataset(entry: Entry, place: Text) -> Words:
    zh, en = _names(entry)
    return (
        f"{zh} 没有背景数据集，其上游或处置未计入。请填写 dataset，或在{place['zh']} 中说明。",
        f"{en} has no data set, so its upstream or treatment is not counted. Give it a dataset, or say why in {place['en']}.",
    )


def no_dataset_or_line(entry: Entry, place: Text) -> Words:
    zh, en = _names(entry)
    return (
        f"{zh} 没有背景数据集，其上游或处置未计入。请在清单中加一行同名的（数量留空）并填写数据集或说明，或在 {place['zh']} 中说明。",
        f"{en} has no data set, so its upstream or treatment is not counted. Add a line of that name with no amount, and give it a data set or an explanation; or say why in {place['en']}.",
    )


def empty_stage(stage: str, name: Text) -> Words:
    return (
        f"“{name['zh']}”阶段没有清单数据。请把属于它的清单行的阶段改为“{name['zh']}”，或在 explanations.{stage} 中说明。",
        f'No line belongs to the stage "{name["en"]}". Give that stage to the lines that do, or say why in explanations.{stage}.',
    )


def unlisted(stated: Stated) -> Words:
    return (
        f"已填报{stated.name['zh']}的消耗，但清单中没有它。请补充同名的清单行，或在 explanations.{stated.id} 中说明。",
        f"{stated.name['en']} is consumed, but no line names it. Add a line of that name, or say why in explanations.{stated.id}.",
    )
