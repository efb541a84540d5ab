"""One request in, one result out. Pure: no storage and no network; the clock only says which years are future."""

import datetime
from typing import Any, NamedTuple

from app.documents.shape import conform
from app.doubts import notices, remedies, review
from app.doubts.case import Case
from app.editions.bundled import Bundled
from app.editions.catalogue import Catalogue
from app.editions.edition import OUTPUT, Edition
from app.errors import Faults, Remark, pointer
from app.evaluation import readiness
from app.evaluation.details import check_details
from app.evaluation.functional_unit import per_unit, unit_lacks
from app.evaluation.indicators import Table
from app.evaluation.listed import check_totals, equal_rows
from app.evaluation.months import check_months, refuse_sums
from app.evaluation.notes import check_declarations, read_evidence, read_explanations
from app.evaluation.part_inventory import inventory_lacks, known_part, line_months, months_missing
from app.evaluation.period import Period, read_amounts, read_period, read_site_limits, read_variant, readable_rows
from app.evaluation.qualified import check_units
from app.evaluation.stated import statements
from app.evaluation.verdict import (
    BASE_PERIOD,
    check_clauses,
    check_reference,
    combined,
    judge_requirements,
    report_lacks,
    unanswered,
    verdict,
)
from app.language.placeholders import says_something
from app.lca.inventory import Study, own_output
from app.lca.library import Library
from app.ledger.join import alone
from app.ledger.parts import is_monthly
from app.quantities.exact import Fraction
from app.schemas.idle import is_zero
from app.schemas.lca import Impacts, Lca
from app.schemas.request import AssessRequest, ImpactsRequest, ProductRequest, YearData
from app.schemas.result import Assessment, Conditions, IndicatorResult

RULES_VERSION = 2
"""Raise it with any change by which a request that was accepted is judged differently."""


class Judged(NamedTuple):
    """A result, with all that is needed to reach it again."""

    result: Assessment
    edition: Edition
    datasets: tuple[str, bytes] | None
    """The digest and content of the stored and bundled data sets that it used."""
    request: AssessRequest


class Reading:
    """A year's data, read for meaning. Making it records every fault; nothing is judged yet.

    A `part` of a year, such as one source of the ledger, may lean on figures that it does not hold.
    """

    def __init__(
        self,
        edition: Edition,
        choice: dict[str, str],
        year: int | None,
        data: YearData,
        library: Library,
        faults: Faults,
        *,
        part: bool = False,
    ) -> None:
        self.rows = readable_rows(edition, choice)
        self.period = read_period(edition, self.rows, data, "", faults)
        check_months(data, year, faults)
        for month, amounts in (data.get("by_month") or {}).items():
            read_amounts(edition, amounts or {}, pointer("/by_month", month), faults, {}, monthly=True)
        self.site_limits = read_site_limits(edition, self.rows, data.get("site_limits") or {}, faults)
        self.answers = data.get("requirements") or {}
        check_clauses(edition, self.answers, "/requirements", faults)
        self.declared = data.get("declarations") or {}
        check_declarations(edition, self.declared, faults)
        self.evidence = read_evidence(edition, data.get("evidence") or {}, faults)
        check_clauses(edition, data.get("statements") or {}, "/statements", faults)
        self.explanations = read_explanations(edition, data, faults)
        check_reference(data.get("lca_report"), faults)
        inventory = data.get("inventory")
        self.months_lacking = inventory_lacks(edition, data, self.period, self.explanations)
        """What keeps the inventory from being the year's."""
        if inventory and self.months_lacking and not part:
            inventory = known_part(data, inventory)
        if inventory and data.get("months") and is_zero(inventory.get("output")):
            inventory = inventory | {"output": None}
        figure = self.period.figures.get(OUTPUT)
        self.output = (figure.value if figure else own_output(inventory or {}, Faults())) or Fraction(1)
        self.stated = statements(edition, self.rows, self.period, self.output)
        stated, made = None if part else self.stated, figure.value if figure else None
        self.study = Study(edition, inventory, year, library, faults, stated, made) if inventory else None


def assess(
    document: Any,
    editions: Catalogue | Edition,
    library: Library | None = None,
    faults: Faults | None = None,
    this_year: int | None = None,
) -> Judged:
    """Judge a parsed request by the edition that it names, or by a given one. Raises a `Refusal` with every fault."""
    faults = faults or Faults()
    library = library or Library(editions.datasets if isinstance(editions, Catalogue) else Bundled())
    request = conform(AssessRequest, document, faults)
    edition = editions if isinstance(editions, Edition) else named_edition(editions, request, faults)
    choice = read_variant(edition, request.get("variant") or {}, faults)
    if is_monthly(request):
        request = _added_up(edition, choice, request, library, faults)
    reading = Reading(edition, choice, request.get("year"), request, library, faults)
    base = _read_base(edition, reading, request, faults)
    study = reading.study
    if study and study.output is None and not study.same_period:
        faults.required(
            "/inventory/output",
            "统计期不是报告年时，须填写该期间的产量。",
            "A period other than the reporting year needs its own output.",
        )
    check_details(request.get("report") or {}, faults)
    faults.raise_any()
    result = _judge(edition, choice, request, reading, base, this_year or datetime.date.today().year)
    readiness.settle(result, edition, request)
    return Judged(result, edition, study.system.snapshot if study else None, request)


def _added_up(
    edition: Edition, choice: dict[str, str], request: AssessRequest, library: Library, faults: Faults
) -> AssessRequest:
    """Its months are checked where they stand, so that a fault names the one that has it."""
    _read_base(
        edition, Reading(edition, choice, request.get("year"), request, library, faults, part=True), request, faults
    )
    refuse_sums(request, faults)
    check_details(request.get("report") or {}, faults)
    faults.raise_any()
    return alone(edition, choice, request)


def impacts(document: Any, catalogue: Catalogue, library: Library | None = None) -> Impacts:
    faults = Faults()
    request = conform(ImpactsRequest, document, faults)
    edition = named_edition(catalogue, request, faults)
    explanations = read_explanations(edition, request, faults)
    check_totals(edition.vocabulary, request, "", faults)
    check_units(edition, request, "", faults)
    inventory = request.get("inventory") or {}
    study = Study(edition, inventory, request.get("year"), library or Library(catalogue.datasets), faults)
    if not inventory.get("lines"):
        faults.required("/inventory/lines")
    if study.output is None:
        faults.required("/inventory/output", "请填写统计期的产量（t）。", "Give the period's output, in t.")
    faults.raise_any()
    assert study.output is not None
    return {**study.results(study.output, explanations), "notices": [*equal_rows(request, ""), *study.notices]}


def named_edition(
    catalogue: Catalogue, request: AssessRequest | ImpactsRequest | ProductRequest, faults: Faults
) -> Edition:
    """Without an edition nothing more can be read, so the faults found so far are raised."""
    edition = catalogue.resolve(request.get("standard"), request.get("edition"), faults)
    if edition is None:
        faults.raise_any()
    assert edition is not None
    return edition


def _read_base(edition: Edition, reading: Reading, request: AssessRequest, faults: Faults) -> Period | None:
    posted = request.get("base_period")
    if posted is None:
        return None
    if "year" in posted and "year" in request and posted["year"] >= request["year"]:
        faults.add(
            "base_not_earlier",
            "/base_period/year",
            f"基期须早于报告年（{request['year']}），通常是上一年。",
            f"The base period must be earlier than the reporting year, {request['year']}; usually it is the year before.",
        )
    return read_period(edition, reading.rows, posted, "/base_period", faults)


def _judge(
    edition: Edition,
    choice: dict[str, str],
    request: AssessRequest,
    reading: Reading,
    base: Period | None,
    this_year: int,
) -> Assessment:
    requirements = judge_requirements(edition, reading.answers, reading.evidence)
    period, study = reading.period, reading.study
    table = Table(edition, reading.rows, period, base, reading.site_limits, reading.explanations, reading.evidence)
    lca = _life_cycle(reading)
    case = Case(
        edition,
        request["year"],
        reading.rows,
        table.limits,
        table.measures,
        period,
        base,
        table.base_measures,
        reading.stated,
        reading.output,
        study,
        lca,
        [],
        line_months(request),
    )
    away = [row for each in edition.spec.declarations if reading.declared.get(each.id) for row in each.indicators]
    indicators = table.judge(review.of_rows(case, reading.declared), away)
    remedies.complete(case, indicators)
    if reading.months_lacking:  # What is known of the inventory has served to check the rows, and is no result.
        case.lca = lca = study = None
    doubts = table.doubts + review.open_gaps(case, reading.explanations)
    lacks = _life_cycle_lacks(edition, request, reading, lca, indicators)
    conditions: Conditions = {
        "requirements": combined(row["status"] for row in requirements if row["binding"]),
        "indicators": combined(row["status"] for row in indicators if row.get("binding", True)),
        "lca_report": "missing" if lacks else "pass",
    }
    base_period = request.get("base_period")
    result: Assessment = {
        "id": None,
        "created_at": None,
        "standard": edition.spec.standard,
        "edition": edition.spec.edition,
        "designation": edition.designation,
        "edition_digest": edition.digest,
        "variant": choice,
        "year": request["year"],
        "base_year": base_period["year"] if base_period else None,
        "supersedes": request.get("supersedes"),
        "superseded_by": None,
        "product": None,
        "verdict": verdict(conditions),
        "conditions": conditions,
        "missing": [*unanswered(requirements), *table.missing, *lacks],
        "requirements": requirements,
        "indicators": indicators,
        "lca": lca,
        "doubts": doubts,
        "rules_version": RULES_VERSION,
        "notices": [
            *notices.of_request(case, choice, reading.site_limits, this_year),
            *notices.of_placeholders(request),
            *table.notices,
            *case.notices,
            *(period.energy.notices if period.energy else ()),
            *(study.notices if study else ()),
            *notices.of_inventory(case),
        ],
    }
    if unit := per_unit(edition, period, lca):
        result["functional_unit"] = unit
    return result


def _life_cycle(reading: Reading) -> Lca | None:
    study, figure = reading.study, reading.period.figures.get(OUTPUT)
    if study is None or not study.entries:
        return None
    output: Fraction | None = study.output or (figure.value if figure else None)
    return study.results(output, reading.explanations) if output else None


def _life_cycle_lacks(
    edition: Edition, request: AssessRequest, reading: Reading, lca: Lca | None, indicators: list[IndicatorResult]
) -> list[Remark]:
    outside = request.get("lca_report")
    if outside and says_something(outside["reference"]):
        return []
    if reading.months_lacking:
        return [months_missing(reading.months_lacking)]
    compared = BASE_PERIOD in reading.explanations or any(row["base_value"] is not None for row in indicators)
    return [
        *report_lacks(lca, has_inventory=bool(reading.study and reading.study.entries), compared=compared),
        *(unit_lacks(edition, reading.period) if lca else ()),
    ]
