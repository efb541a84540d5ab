"""A ledger year as a whole: read, assessed, and set beside the product's other years."""

from collections.abc import Collection, Mapping
from typing import Any

from app.documents import jsonio
from app.documents.shape import checked
from app.engine import Judged
from app.errors import Conflict, Faults, Invalid, Remark, TooLarge, remark
from app.lca.derived import with_derived
from app.lca.lines import END_OF_LIFE
from app.lca.naming import with_ids
from app.ledger.join import Joined
from app.ledger.pool import pooled, with_inputs_of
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
from app.store import assessments, ledger
from app.store.database import Record


def _of_year(year: int, code: str, entry: Remark) -> Remark:
    return remark(
        code,
        f"/years/{year}{entry['path']}",
        f"{year} 年：{entry['message']['zh']}",
        f"{year}: {entry['message']['en']}",
    )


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
        product, joined = self.product, self.joined[year]
        report: dict[str, Any] = {**(product["report"] or {}), **(options.get("report") or {})}
        report["product"] = {"name": product["name"], **(report.get("product") or {})}
        request = self._identity(year) | joined.data | {"report": report}
        used = [year]
        if year - 1 in self.rows:
            used.append(year - 1)
            before = self.joined[year - 1].data
            request["base_period"] = {"year": year - 1} | {
                part: before[part] for part in ("figures", "energy", "indicators", SUMS) if part in before
            }
        pool = range(year + 1 - (options.get("inventory_years") or 1), year + 1)
        if len(pool) > 1:
            self._check_months(pool)
            if SUMS in request:  # Its lines are no longer where they were.
                request[SUMS] = request[SUMS] | {"lines": None}
            request["inventory"] = pooled(written := {each: self._written_out(each) for each in pool})
            used = sorted({*used, *pool}, reverse=True)
        if options.get("monte_carlo") is not None and "inventory" in request:
            request["inventory"] = request["inventory"] | {"monte_carlo": options["monte_carlo"]}
        if options.get("supersedes"):
            request["supersedes"] = options["supersedes"]
        if conflicts := [conflict for each in used for conflict in self.joined[each].conflicts]:
            raise Conflict(conflicts)
        judged: Judged = judge(self.context, self.organisation, request)
        if len(pool) > 1:
            self._check_pooled_years(written, judged.result)
        revisions = {str(each): {row.source: row.revision for row in self.rows.get(each, ())} for each in used}
        judged.result["product"] = {"key": product["key"], "revisions": revisions}
        judged.result["notices"] += joined.notices
        judged.result["notices"] += [
            _of_year(each, "other_year", notice)
            for each in used[1:]
            for notice in self.joined[each].notices
            if notice["code"] != "not_carried_over"
        ]
        return Draft(judged, jsonio.dumps(request))

    def _check_months(self, pool: range) -> None:
        """A year that lacks months would count as a whole one once it is pooled."""
        faults = Faults()
        for year in (each for each in pool if SUMS in self.joined[each].data):
            request = self._identity(year) | self.joined[year].data | {"lca_report": None}
            alone = judge(self.context, self.organisation, request).result
            found = [
                each for each in alone["missing"] if (each["code"], each["path"]) == ("months_missing", "/inventory")
            ]
            found += [
                {"code": "gap", "path": each["explain_at"] or "", "message": each["message"]}
                for each in alone["doubts"]
                if each["kind"] == "months" and not each["explanation"] and (year != pool[-1] or not each["indicator"])
            ]
            for each in found:
                faults.include(_of_year(year, each["code"], each))
        faults.raise_any()

    def _written_out(self, year: int) -> dict[str, Any]:
        """A year's data with its derived lines as ordinary ones, each from its own year's figures."""
        data = self.joined[year].data
        if inventory := with_ids(data.get("inventory") or {}, OwnLibrary(self.context, self.organisation)):
            data = data | {"inventory": inventory}
        if not inventory.get("from_figures"):
            return data
        lca = judge(self.context, self.organisation, self._identity(year) | data).result["lca"]
        lines = with_derived(inventory.get("lines") or [], lca["derived"] if lca else [])
        if lca:
            if END_OF_LIFE in self.edition.stages:
                lines = [
                    each | {"stage": each.get("stage") or END_OF_LIFE} if each["kind"] == "waste" else each
                    for each in lines
                ]
            explained = {gap["path"]: gap["explanation"] for gap in lca["gaps"]}
            for each in lca["derived"]:
                if words := explained.get(f"/explanations/{each['id']}") or explained.get(
                    f"/inventory/lines/{each['completes']}"
                ):
                    lines[each["line"]]["explanation"] = words
        return data | {"inventory": inventory | {"lines": lines}}

    def _check_pooled_years(self, pool: Mapping[int, dict[str, Any]], result: Assessment) -> None:
        """One year's lines must not make up for what another year leaves out: that year would count as zero."""
        gaps, faults = result["lca"]["gaps"] if result["lca"] else [], Faults()
        shown, doubted = ({gap["path"] for gap in gaps if ("doubt" in gap) == kind} for kind in (False, True))
        for year in pool:
            alone = judge(self.context, self.organisation, self._identity(year) | self.joined[year].data).result
            # Again as if it had consumed all that the other years did.
            widened = judge(
                self.context,
                self.organisation,
                self._identity(year) | with_inputs_of(self.edition, list(pool.values()), pool[year]),
            ).result
            doubts = [notice for notice in alone["notices"] if notice["code"] == "inventory_differs"]
            doubts += [
                {"code": "gap", "path": each["paths"][0], "message": each["message"]}
                for each in alone["doubts"]
                if each["indicator"] is None and each["explain_at"] not in doubted and not each["explanation"]
            ]
            for gap in widened["lca"]["gaps"] if widened["lca"] else ():
                if (
                    "doubt" in gap
                    or not gap["path"].startswith("/explanations")
                    or (gap["path"] in shown and year == max(pool))
                ):
                    continue
                name = gap["path"].rpartition("/")[2]
                if gap["explained"]:
                    doubts.append(
                        remark(
                            "gap",
                            gap["path"],
                            f"清单未含 {name}，该年按 0 计入。说明：{gap['explanation']}",
                            f"the inventory lacks {name}, which counts as zero for that year. Explained: {gap['explanation']}",
                        )
                    )
                elif gap["path"] not in shown:
                    faults.include(
                        _of_year(year, "gap", {"code": "gap", "path": gap["path"], "message": gap["message"]})
                    )
            result["notices"] += [_of_year(year, "other_year", each) for each in doubts]
        faults.raise_any()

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
        return any(
            revisions != {row.source: row.revision for row in self.rows.get(int(each), ())}
            for each, revisions in used.items()
        )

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
    indicators: dict[str, IndicatorHistory] = {}
    impacts: dict[str, ImpactHistory] = {
        category.id: {"id": category.id, "name": category.name, "unit": category.unit, "values": []}
        for category in years.edition.spec.life_cycle.categories
    }
    for year, result in results.items():
        for row in result["indicators"] if result else ():
            series = indicators.setdefault(
                row["id"],
                {
                    "id": row["id"],
                    "name": row["name"],
                    "unit": row["unit"],
                    "direction": row["direction"],
                    "values": [],
                },
            )
            series["values"].append(
                {
                    "year": year,
                    "value": row["value"],
                    "limit": row["limit"],
                    "status": row["status"],
                    "display": row["display"],
                }
            )
        totals = (
            {each["id"]: each["total"] for each in result["lca"]["impacts"] if each["by_flow"]}
            if result and result["lca"]
            else {}
        )
        for name, impact in impacts.items():
            impact["values"].append({"year": year, "value": totals.get(name)})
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
        "indicators": list(indicators.values()),
        "impacts": list(impacts.values()),
        "completeness": {
            str(year): each["lca"]["completeness"] for year, each in results.items() if each and each["lca"]
        },
    }
