"""Rows that a list would count twice: a total beside what it sums, an "of which", and equal rows."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from app.editions.reference import TOTAL
from app.editions.vocabulary import Vocabulary
from app.errors import BadValue, Faults, Remark, pointer, remark
from app.language.bilingual import quoted
from app.quantities.amounts import is_absent
from app.quantities.totals import Mark, mark_of
from app.schemas.idle import is_zero

Rows = Mapping[str | int, Any]
_GROUPS = ("energy", "fuel", "fuels", "materials", "raw materials", "inputs", "emissions", "packaging", "co-products")


class Listed(NamedTuple):
    path: str
    key: str
    """The field that names a row."""
    rows: Sequence[Any]


def lists_in(posted: Mapping[str, Any], base: str) -> Iterator[Listed]:
    if posted.get("energy"):
        yield Listed(f"{base}/energy", "carrier", posted["energy"])
    for month, part in (posted.get("by_month") or {}).items():
        yield from lists_in(part or {}, pointer(f"{base}/by_month", month))
    for name in ("lines", "co_products"):
        if rows := (posted.get("inventory") or {}).get(name):
            yield Listed(f"{base}/inventory/{name}", "name", rows)


def counted_again(name: str, mark: Mark) -> BadValue:
    if mark.kind == "part":
        return BadValue(
            "total_beside_entries",
            f"{quoted(name)} 是另一行的一部分，相加会重复计算。请删除“其中”各行；或删除它们所属的那一行，把各部分按各自的名称填全。",
            f"{quoted(name)} is part of another row, and would count twice. Delete the parts; or delete the row that holds them, and list every part under its own name.",
        )
    return BadValue(
        "total_beside_entries",
        f"{quoted(name)} 是合计，与各分项相加会重复计算。请确认分项齐全后删除此行；若它不含其他各行，请改名。",
        f"{quoted(name)} is a total, and would be added to what it sums. Check that the other rows are complete, and delete it. If it includes none of them, rename it.",
    )


def check_totals(vocabulary: Vocabulary, posted: Mapping[str, Any], base: str, faults: Faults) -> None:
    for path, key, rows in lists_in(posted, base):
        words = {row.get(field) or "" for field in (key, "process") for row in rows if row}
        if len(rows) > 1 and any(map(mark_of, words)):
            for index, field, error in _totals(vocabulary, dict(enumerate(rows)), key):
                faults.record(error, f"{path}/{index}/{field}")
    for index, dataset in enumerate((posted.get("inventory") or {}).get("datasets") or ()):
        check_flows(vocabulary, dataset or {}, f"{base}/inventory/datasets/{index}", faults)


def check_flows(vocabulary: Vocabulary, dataset: Mapping[str, Any], path: str, faults: Faults) -> None:
    """An import's names are its database's, and are not a ledger's."""
    flows = dataset.get("flows") or {}
    if len(flows) > 1 and "imported" not in dataset and any(map(mark_of, flows)):
        for name, _, error in _totals(vocabulary, {name: {"name": name} for name in flows}, "name"):
            faults.record(error, pointer(f"{path}/flows", name))


def _totals(vocabulary: Vocabulary, rows: Rows, key: str) -> Iterator[tuple[str | int, str, BadValue]]:
    named = {place: row for place, row in rows.items() if row and row.get(key)}
    for place, row in named.items():
        for field in (key, "process"):
            mark = mark_of(row.get(field) or "")
            if mark and _counts_again(vocabulary, mark, row, field, named.values(), key):
                yield place, field, counted_again(row[field], mark)
                break


def _counts_again(vocabulary: Vocabulary, mark: Mark, row: Any, field: str, rows: Iterable[Any], key: str) -> bool:
    """Whether some other row holds, or is held by, one whose name or process has this mark."""
    in_name = field == key
    others = (other for other in rows if other.get(field) != row[field])
    if mark.kind == "part":
        return not row.get("exported") and any(others)  # An export is taken off the row that holds it.
    subject = vocabulary.read(mark.subject if in_name else row[key]).substance
    specific = not in_name or (subject.known and subject.id != TOTAL)
    if mark.kind == "maybe" and (not in_name or vocabulary.read(row[key]).substance.known):
        return False
    if mark.kind == "maybe" and not (specific or key == "carrier" or mark.subject in _GROUPS):
        return False
    if in_name and not mark.subject:
        return any(others)

    def is_summed(other: Any) -> bool:
        if other.get("kind") != row.get("kind") or bool(other.get("exported")) != bool(row.get("exported")):
            return False
        substance = vocabulary.read(other[key]).substance
        # A name of the plant's own, such as 一车间, may be a part of anything.
        stranger = in_name and not (substance.known or mark_of(other[key]))
        return not specific or substance.family == subject.family or stranger

    return any(map(is_summed, others))


def equal_rows(posted: Mapping[str, Any], base: str) -> Iterator[Remark]:
    """Each counts, as two meters would. One notice a list tells of them."""
    period = (posted.get("inventory") or {}).get("period") or {}
    for path, key, rows in lists_in(posted, base):
        if path.endswith("/co_products") and period.get("from") != period.get("to"):  # Each year has its own row.
            continue
        seen: dict[tuple[object, str], list[Any]] = {}
        again = []
        for index, row in enumerate(rows):
            if row and not is_absent(amount := row.get("amount")):
                like = seen.setdefault((row.get(key), str(amount)), [])
                if row not in like[-20:]:
                    like.append(row)
                elif not is_zero(amount):
                    again.append(index)
        if again:
            yield equal_notice(rows[again[0]].get(key), f"{path}/{again[0]}", len(again))


def equal_notice(name: object, path: str, count: int) -> Remark:
    zh, en = (
        (f"此表共有 {count} 行这样的重复。", f" {count} rows of this list repeat another.") if count > 1 else ("", "")
    )
    return remark(
        "equal_rows",
        path,
        f"{quoted(name)} 有完全相同的两行，两行都已计入。{zh}若是重复粘贴，请删除一行。",
        f"Two rows for {quoted(name)} are the same, and both were counted.{en} If one was pasted twice, delete it.",
    )
