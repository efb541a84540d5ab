"""What an edition puts into the tables: the rows of the keyed ones, and the lists to choose from."""

from collections.abc import Iterable, Iterator, Mapping

from app.editions.edition import OUTPUT, Choice, Edition, Row, choices
from app.editions.spec import Indicator
from app.editions.vocabulary import CO2E
from app.evaluation.notes import OF_THE_INVENTORY
from app.evaluation.verdict import BASE_PERIOD
from app.language.bilingual import Language, Text, text
from app.layout.basics import NAMING, basics
from app.layout.inventory_tables import LINES
from app.layout.model import Item, choice_index, label_index
from app.layout.report_tables import EXPLANATIONS
from app.layout.year_tables import BASIC, FIGURES, INDICATORS, PERIODS, REQUIREMENTS
from app.presenting.labels import SIGNS
from app.quantities.display import plain, unit_of
from app.quantities.grades import or_better

__all__ = ["NAMING", "Item", "Items"]


def _usual_emissions(edition: Edition, indicators: Iterable[Item]) -> dict[str, Text]:
    """What the edition limits or has a factor for, by id. Wastewater is a figure, and CO₂e would repeat the gases."""
    ids = (
        *(edition.indicators[item.id].substance for item in indicators if item.used),
        *(figure.substance.id for figure in edition.figures.values() if figure.substance),
        *(flow for factors in edition.factors.values() for flow in factors),
    )
    substances = (edition.vocabulary.by_id.get(name or "") for name in ids if name != CO2E)
    return {each.id: each.name for each in substances if each and each.flow == "emission" and not each.waste}


def _joined(*parts: Text | None) -> Text:
    given = [part for part in parts if part and part["zh"]]
    return text("".join(part["zh"] for part in given), " ".join(part["en"] for part in given))


def _how_to_enter(spec: Indicator, *, computed: bool) -> Text:
    if spec.kind == "yes_no":
        return text("填“符合”或“不符合”。", "Enter yes if met, or no.")
    if spec.kind == "by_reference":
        return text(
            "填“符合”或“不符合”；填数值时须同时填企业限值。", "Enter yes if met, or no; or a value with a site limit."
        )
    if spec.grades:
        return text(f"填等级：{'、'.join(spec.grades)}。", f"Enter a grade: {', '.join(spec.grades)}.")
    if count := spec.sum_of_samples:
        return text(f"填 {count} 个结果，按其和判定。", f"Enter {count} results; their sum counts.")
    if computed:
        return text("由年度数据算出，可不填。", "Computed from the figures; may be left blank.")
    if spec.samples == "mean":
        return text("多个结果取平均。", "Several results are averaged.")
    return text("多个结果取最差值。", "The worst result counts.")


def _limit(row: Row, lang: Language) -> str:
    """As a result's page will word it."""
    if row.limit is None:
        return ""
    if grades := row.grades:
        return or_better(grades[int(row.limit) - 1], grades)[lang]
    return row.wanted or f"{SIGNS[row.direction]} {plain(row.limit)}"


def _limits(rows: list[Row], lang: Language) -> str:
    return " / ".join(dict.fromkeys(filter(None, (_limit(row, lang) for row in rows))))


def _indicator(rows: list[Row]) -> Item:
    """One indicator as it stands in each variant that is still possible."""
    spec, applying = rows[0].spec, [row for row in rows if row.applies]
    guidance = _how_to_enter(spec, computed=any(row.formula for row in applying))
    if spec.method["zh"] not in guidance["zh"]:
        guidance = _joined(guidance, text(f"{spec.method['zh']}。", f"{spec.method['en']}."))
    limit = text(_limits(applying, "zh"), _limits(applying, "en"))
    units = {unit_of(row.symbol) for row in applying}
    return Item(
        spec.id,
        spec.name,
        guidance,
        units.pop() if len(units) == 1 else "",
        limit=limit if spec.binding else _joined(limit, text("（鼓励性）", "(Advisory)")),
        used=bool(applying),
        site_limit=rows[0].takes_site_limit,
    )


def _requirements(edition: Edition) -> Iterator[Item]:
    advisory = text("（鼓励性条款，可不答）", "(Advisory; may be left blank.)")
    for each in edition.spec.requirements:
        guidance = _joined(each.question, None if each.binding else advisory, each.note)
        yield Item(each.id, text(each.id, each.id), guidance, sort="yes_no")


def _figures(edition: Edition, rows: Iterable[Row]) -> Iterator[Item]:
    needed = {OUTPUT, edition.spec.life_cycle.counted_by}
    needed.update(name for row in rows if row.applies and row.formula for name in row.formula.names)
    for each in edition.spec.figures:
        excludes = each.excludes and text(f"不含：{each.excludes['zh']}", f"Excludes: {each.excludes['en']}")
        yield Item(each.id, each.name, _joined(each.includes, excludes), each.unit, used=each.id in needed)


def _subjects(edition: Edition) -> dict[str, Text]:
    """What an explanation may be about."""
    spec = edition.spec
    return {
        BASE_PERIOD: PERIODS["base"],
        **edition.stages,
        **OF_THE_INVENTORY,
        **{row.substance: edition.vocabulary.by_id[row.substance].name for row in spec.indicators if row.substance},
        **{each.id: each.name for each in spec.figures if edition.figures[each.id].substance},
        **{each.id: each.name for each in spec.indicators},
        **{each.id: each.name for each in edition.reference.carriers.values()},
    }


class Items:
    def __init__(self, edition: Edition, choice: Choice) -> None:
        """`choice` may be partial."""
        self.edition = edition
        tables = [edition.rows(each) for each in choices(edition.spec) if choice.items() <= each.items()]
        self.rows: dict[str, list[Item]] = {
            BASIC.id: list(basics(edition)),
            REQUIREMENTS.id: list(_requirements(edition)),
            FIGURES.id: list(_figures(edition, (row for table in tables for row in table.values()))),
            INDICATORS.id: [_indicator([table[name] for table in tables]) for name in edition.indicators],
        }
        self.by_label = {
            table: label_index((item, [item.id], item.name) for item in items) for table, items in self.rows.items()
        }
        self.choices: dict[tuple[str, str], Mapping[str, Text]] = {
            (LINES.id, "stage"): edition.stages,
            (EXPLANATIONS.id, "subject"): _subjects(edition),
        }
        self.choices_by_label = {key: choice_index(named) for key, named in self.choices.items()}
        self.emissions = _usual_emissions(edition, self.rows[INDICATORS.id])
        """Listed in the inventory beforehand."""
        self.emissions_by_label = label_index((name, [], name) for name in self.emissions.values())
        self.carriers = [each.name["zh"] for each in edition.reference.carriers.values()]
