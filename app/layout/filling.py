"""A request laid out in the tables, for a template or a form. The way back is `intake.assembly`."""

import re
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import Any

from app.language.bilingual import Language, both, both_languages, text
from app.layout.basics import STEPS
from app.layout.inventory_tables import LINES
from app.layout.items import Item, Items
from app.layout.model import ID, MONTH_KEYS, NAME, UNIT, VALUE
from app.layout.tables import TABLES
from app.layout.year_tables import BASIC, FIGURES, INDICATORS, REQUIREMENTS
from app.lca.shortfall import is_site_only
from app.lca.spread import DRAWS, as_written
from app.quantities.months import YEAR, listed, spans

Row = dict[str, Any]
"""By column key. Choices are ids, and answers are booleans."""

_SPLIT = re.compile(r"(-?[0-9]{1,15}(?:\.[0-9]{1,14})?) (\S+)")


def _at(document: Any, *steps: str) -> Any:
    for step in steps:
        document = document.get(step) if isinstance(document, dict) else None
    return None if document == [] else document


def _amount(raw: object) -> Row:
    match = _SPLIT.fullmatch(raw) if isinstance(raw, str) else None
    return {"amount": Decimal(match[1]), UNIT: match[2]} if match else {"amount": raw}


def _spread(holder: Mapping[str, Any]) -> Row:
    return {"uncertainty": as_written(holder["uncertainty"]) if holder.get("uncertainty") else None}


def _short(amount: object, months: Iterable[int] | None) -> str:
    """In place of a sum that lacks months. It is no number, so it cannot be sent back as the year's."""
    lacking = listed(YEAR.difference(months or ()))
    return f"缺 {lacking['zh']} / lacks {lacking['en']}" + (f" ({amount})" if amount else "")


def _figure(name: str, holder: Any) -> object:
    posted, part = _at(holder, "figures", name), _at(holder, "month_sums", "figures", name)
    return _short(part.get("value"), part.get("months")) if part and posted is None else posted


def _keyed(table: str, item: Item, request: Mapping[str, Any]) -> Row:
    if table == BASIC.id:
        asked = _at(request, "inventory", "monte_carlo")
        if item.id == "inventory.monte_carlo.draws" and isinstance(asked, dict):
            return {VALUE: asked.get("draws") or DRAWS}
        if item.sort == "months":
            return {VALUE: spans(map(int, request.get("months") or ())) or None}
        value = _at(request, *item.id.split("."))
        return {VALUE: " → ".join(value) if value and item.id == STEPS else value}
    if table == REQUIREMENTS.id:
        sections = {VALUE: table, "evidence": "evidence", "statement": "statements"}
        return {key: _at(request, section, item.id) for key, section in sections.items()}
    if table == FIGURES.id:
        months = {key: _at(request, "by_month", str(month), table, item.id) for key, month in MONTH_KEYS.items()}
        return {VALUE: _figure(item.id, request), "base": _figure(item.id, _at(request, "base_period"))} | months
    now, before = _at(request, table, item.id), _at(request, "base_period", table, item.id)
    results = [each for each in (now if isinstance(now, list) else [now]) if each is not None]
    shown = INDICATORS.by_id[VALUE].repeated
    if len(results) > shown:
        results[shown - 1 :] = ["; ".join(map(str, results[shown - 1 :]))]
    return {f"{VALUE}.{number}": each for number, each in enumerate(results, 1)} | {
        "base": "; ".join(str(each) for each in before if each is not None) if isinstance(before, list) else before,
        "evidence": _at(request, "evidence", item.id),
        "site_limit": _at(request, "site_limits", item.id, "limit"),
        "site_source": _at(request, "site_limits", item.id, "source"),
    }


def _monthly_energy(request: Mapping[str, Any]) -> list[Row]:
    """Entries that differ only in their month and amount share a row."""
    rows: list[tuple[Row, Row]] = []
    for key, month in MONTH_KEYS.items():
        for entry in _at(request, "by_month", str(month), "energy") or ():
            rest = entry | {"amount": None, "period": "reporting"}
            amounts = next((own for other, own in rows if other == rest and key not in own), None)
            if amounts is None:
                rows.append((rest, amounts := {}))
            amounts[key] = entry["amount"]
    return [rest | amounts for rest, amounts in rows]


def _energy(request: Mapping[str, Any]) -> Iterator[Row]:
    for period, holder in (("reporting", request), ("base", _at(request, "base_period"))):
        for entry in _at(holder, "energy") or ():
            yield entry | _amount(entry["amount"]) | {"period": period}
        for entry in _at(holder, "month_sums", "energy") or ():
            if not entry.get("restates"):
                yield entry | {"amount": _short(entry["amount"], entry.get("months")), "period": period}
    yield from _monthly_energy(request)


def _lines(request: Mapping[str, Any], names: Mapping[str, str]) -> Iterator[Row]:
    sums = _at(request, "month_sums", "lines") or ()
    short = {each["line"]: each["months"] for each in sums if set(each["months"]) != YEAR}
    for index, line in enumerate(_at(request, "inventory", "lines") or ()):
        amount = _short(line.get("amount"), short[index]) if index in short else line.get("amount")
        row = line | _amount(amount) | _spread(line) | {"dataset": names.get(line.get("dataset"), line.get("dataset"))}
        for number, leg in enumerate(row.pop("transport", None) or (), 1):
            distance = _amount(leg["distance"])
            row |= {
                f"transport.{number}": names.get(leg["dataset"], leg["dataset"]),
                f"distance.{number}": distance["amount"] if distance.get(UNIT) == "km" else leg["distance"],
            }
        yield row


def _dataset(dataset: Row) -> Row:
    row = dataset | _spread(dataset) | {"dataset": dataset["id"]}
    if is_site_only(dataset):
        row["boundary"] = "gate_to_gate"
    if name := both_languages(dataset.get("name")):
        row |= {"name_zh": name["zh"], "name_en": name["en"]}
    for key in ("excludes", "caution"):
        words = both_languages(dataset.get(key))
        row[key] = both(words) if words else None
    return row


def _exchanges(dataset: Row, names: Mapping[str, str]) -> Iterator[Row]:
    """A need keeps its kind and both its names, linked or not, since they decide how much it weighs in a shortfall."""
    for need in dataset.get("needs") or ():
        name = both_languages(need.get("name")) or text(need["flow"], need["flow"])
        yield _amount(need.get("amount")) | {
            "type": "wastes" if need.get("waste") else "needs",
            NAME: name["zh"],
            "name_en": None if name["en"] == name["zh"] else name["en"],
            "linked_to": need.get("dataset"),
        }
    for side in ("flows", "inputs"):
        for other, amount in (dataset.get(side) or {}).items():
            if amount is not None:
                yield _amount(amount) | {"type": side, NAME: names.get(other, other) if side == "inputs" else other}


def _extras(request: Mapping[str, Any]) -> Iterator[Row]:
    for kind in ("parameters", "composition"):
        for label, value in (_at(request, "report", "product", kind) or {}).items():
            yield {"type": kind, NAME: label, VALUE: value}
    for measure in _at(request, "report", "measures") or ():
        yield {"type": "measures", VALUE: measure}
    for cited in _at(request, "report", "attachments") or ():
        yield {"type": "attachments", NAME: cited["annex"], VALUE: cited["id"], "title": cited.get("title")}


def _lists(request: Mapping[str, Any], names: Mapping[str, str]) -> dict[str, Iterable[Row]]:
    datasets, explanations = _at(request, "inventory", "datasets") or (), _at(request, "explanations") or {}
    return {
        "energy": _energy(request),
        "lines": _lines(request, names),
        "co_products": (each | _amount(each["amount"]) for each in _at(request, "inventory", "co_products") or ()),
        "datasets": map(_dataset, datasets),
        "exchanges": (row | {"dataset": each["id"]} for each in datasets for row in _exchanges(each, names)),
        "explanations": ({"subject": subject, VALUE: words} for subject, words in explanations.items()),
        "extras": _extras(request),
    }


def usual_rows(items: Items, lines: Iterable[Row], lang: Language = "zh") -> dict[str, Row]:
    """By substance, a row with no amount for each usual emission that `lines` lack."""
    read = items.edition.vocabulary.read
    present = {read(row[NAME]).substance.family for row in lines if row.get("kind") == "emission" and NAME in row}
    return {
        key: {"kind": "emission", NAME: name[lang], UNIT: "t"}
        for key, name in items.emissions.items()
        if items.edition.vocabulary.by_id[key].family not in present
    }


def laid_out(
    items: Items, request: Mapping[str, Any], names: Mapping[str, str] | None = None, usual: Language | None = None
) -> dict[str, list[Row]]:
    """Each table's rows. One that the variant does not use is left out, unless the request fills it.

    `names` has what to show for data sets' ids. With `usual`, the usual emissions follow the lines, in that language.
    """
    tables: dict[str, list[Row]] = {name: [] for name in TABLES}
    for table, members in items.rows.items():
        for item in members:
            row = {key: value for key, value in _keyed(table, item, request).items() if value is not None}
            if item.used or row:
                tables[table].append({ID: item.id, **({UNIT: item.unit} if item.unit else {}), **row})
    for table, rows in _lists(request, names or {}).items():
        fields = TABLES[table].by_id
        for number, row in enumerate(rows, 1):
            kept = {key: value for key, value in row.items() if key.partition(".")[0] in fields}
            tables[table].append({key: value for key, value in kept.items() if value not in (None, [])} | {ID: number})
    lines = tables[LINES.id]
    for row in usual_rows(items, lines, usual).values() if usual else ():
        lines.append(row | {ID: len(lines) + 1})
    return tables
