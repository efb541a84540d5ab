"""A co-product that takes more of the burden than it can have made."""

from collections.abc import Iterator

from app.doubts.case import Case, shown
from app.evaluation.doubt import Doubt
from app.evaluation.notes import CO_PRODUCTS
from app.language.bilingual import quoted, text
from app.quantities.amounts import Amount
from app.quantities.units import TONNE

_TIMES = 2


def check(case: Case) -> Iterator[Doubt]:
    study, read = case.study, case.edition.vocabulary.read
    if study is None or not study.sharers:
        return
    exported = {entry.substance.family: entry for entry in study.entries if entry.exported}
    for sharer in study.sharers:
        if sharer.tonnes and (entry := exported.get(read(sharer.name).substance.family)):
            one, other = quoted(sharer.name), quoted(entry.line["name"])
            reason = text(
                f"联产品 {one} 又以 {other} 作为外供抵扣，被扣减了两次。",
                f"The co-product {one} is also credited as the export {other}, so it counts twice.",
            )
            yield Doubt(
                "co_product",
                CO_PRODUCTS,
                reason,
                (sharer.path, entry.path),
                remedy=text("请只保留一种", "Keep one of the two"),
            )
    for name, field in case.edition.figures.items():
        given = case.period.figures.get(name)
        if not (given and field.spec.co_product and field.substance and field.unit.kind == "mass"):
            continue
        named = [each for each in study.sharers if read(each.name).substance.family == field.substance.family]
        tonnes, stated = sum(each.tonnes for each in named) / case.scale, Amount(given.value, field.unit).to(TONNE)
        if tonnes > stated * _TIMES:
            ours, theirs, figure = shown(tonnes, "t"), shown(stated, "t"), field.spec.name
            reason = text(
                f"联产品 {quoted(named[0].name)} 按报告年的产量为 {ours}，是{figure['zh']}（{theirs}）的两倍以上。",
                f"For the year's output the co-product {quoted(named[0].name)} is {ours}, over twice the {theirs} of {figure['en'].lower()}.",
            )
            yield Doubt("co_product", CO_PRODUCTS, reason, (f"{named[0].path}/amount", given.path))
