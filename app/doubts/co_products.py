"""A co-product that takes more of the burden than it can have made."""

from collections.abc import Iterator

from app.doubts.case import Case, Number, shown
from app.evaluation.doubt import Doubt
from app.evaluation.notes import CO_PRODUCTS
from app.language.bilingual import Text, quoted, text
from app.quantities.amounts import Amount
from app.quantities.units import TONNE

_TIMES = 2
_KEEP_ONE = text("请只保留一种", "Keep one of the two")


def check(case: Case) -> Iterator[Doubt]:
    study, read = case.study, case.edition.vocabulary.read
    if study is None or not study.sharers:
        return
    exported = {entry.substance.family: entry for entry in study.entries if entry.exported}
    for sharer in study.sharers:
        if sharer.tonnes and (entry := exported.get(read(sharer.name).substance.family)):
            reason = _also_exported(sharer.name, entry.line["name"])
            yield Doubt("co_product", CO_PRODUCTS, reason, (sharer.path, entry.path), remedy=_KEEP_ONE)
    for name, field in case.edition.figures.items():
        given = case.period.figures.get(name)
        if not (given and field.spec.co_product and field.substance and field.unit.kind == "mass"):
            continue
        named = [each for each in study.sharers if read(each.name).substance.family == field.substance.family]
        tonnes, stated = sum(each.tonnes for each in named) / case.scale, Amount(given.value, field.unit).to(TONNE)
        if tonnes > stated * _TIMES:
            reason = _above_figure(named[0].name, tonnes, field.spec.name, stated)
            yield Doubt("co_product", CO_PRODUCTS, reason, (f"{named[0].path}/amount", given.path))


def _also_exported(co_product: str, line: str) -> Text:
    return text(
        f"联产品 {quoted(co_product)} 又以 {quoted(line)} 作为外供抵扣，被扣减了两次。",
        f"The co-product {quoted(co_product)} is also credited as the export {quoted(line)}, so it counts twice.",
    )


def _above_figure(co_product: str, tonnes: Number, figure: Text, stated: Number) -> Text:
    ours, theirs = shown(tonnes, "t"), shown(stated, "t")
    return text(
        f"联产品 {quoted(co_product)} 按报告年的产量为 {ours}，是{figure['zh']}（{theirs}）的两倍以上。",
        f"For the year's output the co-product {quoted(co_product)} is {ours}, over twice the {theirs} of {figure['en'].lower()}.",
    )
