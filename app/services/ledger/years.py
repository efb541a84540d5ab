"""A ledger year as a whole: read, assessed, and set beside the product's other years."""

from collections.abc import Collection, Mapping
from typing import Any

from app.documents import jsonio
from app.documents.shape import checked
from app.editions.edition import Edition
from app.errors import Conflict, Invalid, Remark, TooLarge
from app.ledger.join import Joined
from app.ledger.sums import SUMS
from app.schemas.basics import with_nulls
from app.schemas.ledger import History, HistoryYear, ImpactHistory, IndicatorHistory, YearView
from app.schemas.request import YearRequest
from app.schemas.result import Assessment
from app.services.assessments.assessing import judge
from app.services.assessments.submissions import Answer, Draft, Submission, submit_one
from app.services.background.available_datasets import OwnLibrary
from app.services.context import Context
from app.services.ledger import products, source_documents, to_date
from app.services.ledger.pooled_years import Pool, of_year
from app.store import assessments, ledger
from app.store.database import Record


class _Years:
    """Some years of one product, read at one moment."""

    def __init__(self, context: Context, organisation: str, key: str, years: Collection[int] | None) -> None:
        self.context, self.organisation = context, organisation
        self.rows: dict[int, list[Record]] = {}
        self.joined: dict[int, Joined] = {}
        with context.database.read() as connection:
            self.product = product = products.find(connection, organisation, key)
            self.edition = context.catalogue.get(product["standard"], product["edition"])
            for row in ledger.sources(connection, organisation, key, years):
                self.rows.setdefault(row.year, []).append(row)
            for year in years or self.rows:
                notices: list[Remark] = []
                documents = source_documents.documents(
                    connection, self.edition, product, self.rows.get(year, ()), notices
                )
                self.joined[year] = Joined(self.edition, product["variant"], year, documents)
                self.joined[year].notices += notices

    def draft(self, year: int, options: YearRequest) -> Draft:
        request, used = self._request(year, options), {year}
        if "base_period" in request:
            used.add(year - 1)
        if pool := self._pool(year, options.get("inventory_years") or 1):
            if SUMS in request:  # Its lines are no longer where they were.
                request[SUMS] = request[SUMS] | {"lines": None}
            request["inventory"] = pool.inventory()
            used.update(pool.years)
        if options.get("monte_carlo") is not None and "inventory" in request:
            request["inventory"] = request["inventory"] | {"monte_carlo": options["monte_carlo"]}
        if options.get("supersedes"):
            request["supersedes"] = options["supersedes"]
        years = sorted(used, reverse=True)
        if conflicts := [conflict for each in years for conflict in self.joined[each].conflicts]:
            raise Conflict(conflicts)
        judged = judge(self.context, self.organisation, request)
        result = judged.result
        result["notices"] += pool.check(result) if pool else []
        result["product"] = {
            "key": self.product["key"],
            "revisions": {str(each): self._revisions(each) for each in years},
        }
        result["notices"] += self.joined[year].notices
        result["notices"] += [
            of_year(each, "other_year", notice)
            for each in years[1:]
            for notice in self.joined[each].notices
            if notice["code"] != "not_carried_over"
        ]
        return Draft(judged, jsonio.dumps(request))

    def _request(self, year: int, options: YearRequest) -> dict[str, Any]:
        """The year's data, with the product's report details and the previous year as its base period."""
        report: dict[str, Any] = {**(self.product["report"] or {}), **(options.get("report") or {})}
        report["product"] = {"name": self.product["name"], **(report.get("product") or {})}
        request = self._identity(year) | self.joined[year].data | {"report": report}
        if year - 1 in self.rows:
            before = self.joined[year - 1].data
            request["base_period"] = {"year": year - 1} | {
                part: before[part] for part in ("figures", "energy", "indicators", SUMS) if part in before
            }
        return request

    def _pool(self, last: int, count: int) -> Pool | None:
        if count == 1:
            return None
        years = {each: self.joined[each].data for each in range(last + 1 - count, last + 1)}
        return Pool(self.edition, OwnLibrary(self.context, self.organisation), years, self._judge_alone)

    def _judge_alone(self, year: int, data: dict[str, Any]) -> Assessment:
        return judge(self.context, self.organisation, self._identity(year) | data).result

    def _revisions(self, year: int) -> dict[str, int]:
        return {row.source: row.revision for row in self.rows.get(year, ())}

    def _identity(self, year: int) -> dict[str, Any]:
        product = self.product
        return {
            "standard": product["standard"],
            "edition": product["edition"],
            "variant": product["variant"],
            "year": year,
        }

    def has_changed(self, year: int, stored: Assessment) -> bool:
        """Whether the sources differ from those that an assessment of the year used, or it has gained a base year."""
        used: dict[str, dict[str, int]] = {str(year - 1): {}} | (
            stored["product"]["revisions"] if stored["product"] else {}
        )
        return any(revisions != self._revisions(int(each)) for each, revisions in used.items())

    def attempt(self, year: int) -> tuple[Assessment | None, list[Remark]]:
        """The year's result as it stands, or what keeps it from having one."""
        try:
            return self.draft(year, {}).judged.result, []
        except (Invalid, Conflict, TooLarge) as refusal:
            return None, refusal.errors


def view(context: Context, organisation: str, key: str, year: int) -> YearView:
    years = _Years(context, organisation, key, (year - 1, year))
    result, errors = years.attempt(year)
    data = with_nulls(years.joined[year].data)
    return {
        "product": key,
        "year": year,
        "sources": [source_documents.stamp(row) for row in years.rows.get(year, ())],
        "data": data,
        "posted_by": years.joined[year].posted_by,
        "verdict": result["verdict"] if result else None,
        "conditions": result["conditions"] if result else None,
        "missing": result["missing"] if result else [],
        "notices": result["notices"] if result else years.joined[year].notices,
        "errors": errors,
        "to_date": to_date.indicators(years.joined[year].tally, result) if result else [],
    }


def assess(context: Context, submission: Submission, key: str, year: int, source: str) -> Answer:
    options = checked(YearRequest, jsonio.loads(source) if source.strip() else {})

    def make() -> Draft:
        return _Years(context, submission.caller.organisation, key, (year - 2, year - 1, year)).draft(year, options)

    return submit_one(context, submission, ("year", key, year, options), make)


def history(context: Context, organisation: str, key: str) -> History:
    years = _Years(context, organisation, key, None)
    with context.database.read() as connection:
        stored = assessments.latest_by_year(connection, organisation, key)
        outdated = {
            year: years.has_changed(year, jsonio.loads_own(assessments.result(connection, organisation, last)))
            for year, last in stored.items()
        }
    results = {year: years.attempt(year)[0] for year in years.rows}
    listed: list[HistoryYear] = []
    for year, result in results.items():
        listed.append({"year": year, "verdict": result["verdict"] if result else None, "assessment": stored.get(year)})
        if outdated.get(year):
            listed[-1]["outdated"] = True
        if years.joined[year].tally:
            listed[-1]["monthly"] = True
    return {
        "product": key,
        "years": listed,
        "indicators": _indicator_series(results),
        "impacts": _impact_series(years.edition, results),
        "completeness": {
            str(year): each["lca"]["completeness"] for year, each in results.items() if each and each["lca"]
        },
    }


def _indicator_series(results: Mapping[int, Assessment | None]) -> list[IndicatorHistory]:
    series: dict[str, IndicatorHistory] = {}
    for year, result in results.items():
        for row in result["indicators"] if result else ():
            own = series.setdefault(
                row["id"],
                {
                    "id": row["id"],
                    "name": row["name"],
                    "unit": row["unit"],
                    "direction": row["direction"],
                    "values": [],
                },
            )
            own["values"].append(
                {
                    "year": year,
                    "value": row["value"],
                    "limit": row["limit"],
                    "status": row["status"],
                    "display": row["display"],
                }
            )
    return list(series.values())


def _impact_series(edition: Edition, results: Mapping[int, Assessment | None]) -> list[ImpactHistory]:
    """A category that has none of a year's flows has no value for it, rather than zero."""
    totals = {
        (year, impact["id"]): impact["total"]
        for year, result in results.items()
        if result and result["lca"]
        for impact in result["lca"]["impacts"]
        if impact["by_flow"]
    }
    return [
        {
            "id": category.id,
            "name": category.name,
            "unit": category.unit,
            "values": [{"year": year, "value": totals.get((year, category.id))} for year in results],
        }
        for category in edition.spec.life_cycle.categories
    ]
