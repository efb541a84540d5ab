"""A remedy's patch moves every statement of the amount that it changes, or it would only raise a doubt."""

from collections.abc import Iterator, Sequence

from app.doubts.case import Case
from app.doubts.listed import lines_of
from app.doubts.listed_energy import families
from app.evaluation.stated import Stated
from app.lca.facts import Fact
from app.lca.lines import Entry
from app.quantities.amounts import Amount, read_amount
from app.quantities.display import plain, rounded
from app.quantities.exact import Fraction
from app.schemas.result import IndicatorResult, Patch, Remedy


def complete(case: Case, rows: Sequence[IndicatorResult]) -> None:
    failed = [(row, remedy) for row in rows if (remedy := row["remedy"])]
    for row, remedy in failed:
        _complete(case, row, remedy)
    _agree([each for _, remedy in failed for each in remedy["patch"]])


def _agree(patches: list[Patch]) -> None:
    """An entry or a line that two remedies cut takes the deeper cut in both, so that their order makes no difference."""
    by_path: dict[str, list[Patch]] = {}
    for each in patches:
        if each["path"].endswith("/amount"):
            by_path.setdefault(each["path"], []).append(each)
    for alike in by_path.values():
        least = min((str(each["value"]) for each in alike), key=lambda value: Fraction(value.partition(" ")[0]))
        for each in alike:
            each["value"] = least


def _complete(case: Case, row: IndicatorResult, remedy: Remedy) -> None:
    patched = {each["path"]: str(each["value"]) for each in remedy["patch"]}
    targets = {
        each["path"]: Fraction(each["target"]) / Fraction(each["current"])
        for each in remedy["changes"]
        if each["current"]
    }
    more = list(_of_parts(case, targets))
    more += [each for fact in case.facts for each in _of_figures(case, fact, targets)]
    for family in families(case).values() if "/energy" in targets else ():
        after = sum(_patched_kgce(each, patched) for each in family.uses)
        if family.stated and (share := Fraction(after) / Fraction(family.stated)) < Fraction(999_999, 10**6):
            more += _of_lines(case, family.lines, share)
    more += _of_months(case, targets, patched | {each["path"]: str(each["value"]) for each in more})
    measures = case.measures[row["id"]]
    if remedy["changes"] and measures.computed and measures.posted and row["display"]["limit"]:
        more.append({"op": "replace", "path": f"/indicators/{row['id']}", "value": row["display"]["limit"]})
    for each in more:
        if each["path"] not in patched:
            patched[each["path"]] = str(each["value"])
            remedy["patch"].append(each)


def _patched_kgce(use: Stated, patched: dict[str, str]) -> Fraction:
    kgce, amount = use.kgce or Fraction(0), patched.get(f"{use.path}/amount")
    return kgce * read_amount(amount).number / use.amount.number if amount and use.amount.number else kgce


def _of_months(case: Case, targets: dict[str, Fraction], patched: dict[str, str]) -> Iterator[Patch]:
    """The sums of months that stand beside a changed amount."""
    for name, each in case.period.sums.figures.items():
        if each.value and (share := targets.get(f"/figures/{name}")) is not None:
            yield {**_scaled("", Amount(each.value, case.edition.figures[name].unit), share), "path": each.path}
    amounts = {use.step["path"]: use.amount.number for use in (case.period.energy.uses if case.period.energy else ())}
    for use, _, restates in case.period.sums.energy:
        if path := next((each for each in restates if f"{each}/amount" in patched and amounts.get(each)), None):
            yield _scaled(use.step["path"], use.amount, read_amount(patched[f"{path}/amount"]).number / amounts[path])


def _of_parts(case: Case, targets: dict[str, Fraction]) -> Iterator[Patch]:
    """A part that would be above its whole falls with it. Adds the part to `targets`."""
    loads = {fact.substance.id: fact.first for fact in case.facts if fact.figures and fact.first.source == "figure"}
    for part in loads.values():
        whole = loads.get(part.substance.part_of or "")
        share = targets.get(whole.path) if whole else None
        if whole and share and part.amount.to(whole.amount.unit) > whole.amount.number * share:
            targets[part.path] = share
            yield {**_scaled("", part.amount, share), "path": part.path}


def _of_figures(case: Case, fact: Fact, targets: dict[str, Fraction]) -> Iterator[Patch]:
    before = sum(each.amount.number for each in fact.figures)
    after = sum(each.amount.number * targets.get(each.path, 1) for each in fact.figures)
    if before and after != before:
        yield from (_scaled(each.path, each.amount, Fraction(after) / before) for each in fact.uses)
        yield from _of_lines(case, lines_of(case, fact), Fraction(after) / before)


def _of_lines(case: Case, lines: list[Entry], share: Fraction) -> list[Patch]:
    return [_scaled(entry.path, entry.exact, share) for entry in lines if case.same_period and not entry.derived]


def _scaled(path: str, amount: Amount, share: Fraction) -> Patch:
    value = f"{plain(Fraction(rounded(amount.number * share, 7)))} {amount.unit.symbol}"
    return {"op": "replace", "path": f"{path}/amount", "value": value}
