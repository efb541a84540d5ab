"""Rows that a list would count twice: a total beside what it sums, an "of which", and equal rows."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from app.editions.reference import TOTAL
from app.editions.vocabulary import Vocabulary
from app.errors import BadValue, Faults, Remark, pointer, remark
from app.language.bilingual import quoted
from app.quantities.amounts import is_absent
from app.quantities.totals import HINT, Mark, mark_of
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
        if rows[1:] and HINT.search("".join([f"{row.get(key)}{row.get('process')}" for row in rows if row])):
            for index, field, error in _totals(vocabulary, dict(enumerate(rows)), key):
                faults.record(error, f"{path}/{index}/{field}")
    for index, dataset in enumerate((posted.get("inventory") or {}).get("datasets") or ()):
        check_flows(vocabulary, dataset or {}, f"{base}/inventory/datasets/{index}", faults)


def check_flows(vocabulary: Vocabulary, dataset: Mapping[str, Any], path: str, faults: Faults) -> None:
    """An import's names are its database's, and are not a ledger's."""
    flows = dataset.get("flows") or {}
    if len(flows) > 1 and "imported" not in dataset and HINT.search("".join(flows)):
        for name, _, error in _totals(vocabulary, {name: {"name": name} for name in flows}, "name"):
            faults.record(error, pointer(f"{path}/flows", name))


def _totals(vocabulary: Vocabulary, rows: Rows, key: str) -> Iterator[tuple[str | int, str, BadValue]]:
    named = {place: row for place, row in rows.items() if row and row.get(key)}
    families = {place: vocabulary.read(row[key]).substance.family for place, row in named.items()}
    # A name of the plant's own, such as 一车间, may be a part of anything.
    strangers = {
        place for place, row in named.items() if not (vocabulary.read(row[key]).substance.known or mark_of(row[key]))
    }
    for place, row in named.items():
        for field in (key, "process"):
            mark = mark_of(row.get(field) or "")
            if mark is None or (mark.kind == "maybe" and (field != key or vocabulary.read(row[key]).substance.known)):
                continue
            if mark.kind == "part" and row.get("exported"):  # It is taken off the row that holds it.
                continue
            subject = vocabulary.read(mark.subject if field == key else row[key]).substance
            specific = field != key or (subject.known and subject.id != TOTAL)
            if mark.kind == "maybe" and not (specific or key == "carrier" or mark.subject in _GROUPS):
                continue
            others = (each for each in named.items() if each[1].get(field) != row[field])
            if any(
                mark.kind == "part"
                or (field == key and not mark.subject)
                or (
                    other.get("kind") == row.get("kind")
                    and bool(other.get("exported")) == bool(row.get("exported"))
                    and (not specific or families[at] == subject.family or (field == key and at in strangers))
                )
                for at, other in others
            ):
                yield place, field, counted_again(row[field], mark)
                break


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
