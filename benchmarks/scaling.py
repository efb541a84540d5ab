"""How time and memory grow with the size of a request, and with the number of stored assessments."""

import tempfile
import tracemalloc
import uuid
from collections.abc import Callable
from functools import partial

from app.documents import jsonio
from app.downloads import templates
from app.intake.files import read_file
from app.layout.items import Items
from app.services.assessments import assessing, stored_assessments
from app.services.assessments.submissions import Submission
from app.services.context import Caller, Context
from app.settings import Settings
from app.store.tables import assessments
from benchmarks.plant import plant
from benchmarks.timing import medians, show

_DRY = Submission(Caller(), dry_run=True)


def _peak(job: Callable[[], object]) -> int:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def requests(context: Context) -> None:
    items = Items(context.catalogue.get("carbon-disulfide", "2020"), {})

    def lines(count: int) -> Callable[[], object]:
        return partial(assessing.assess, context, _DRY, jsonio.dumps(plant(count)).decode())

    def batch(count: int) -> Callable[[], object]:
        return partial(assessing.assess_batch, context, _DRY, jsonio.dumps({"items": [plant()] * count}).decode())

    def rows(count: int) -> Callable[[], object]:
        content = templates.workbook(items, plant(count), ["-"])
        return lambda: assessing.assess_intake(context, _DRY, read_file(content, context.catalogue))

    for name, make, size in (
        ("inventory lines", lines, 1000),
        ("batch items", batch, 100),
        ("workbook rows", rows, 500),
    ):
        small, large = make(size), make(10 * size)
        few, many = medians(small, large, rounds=5)
        show(
            f"{10 * size:,} ÷ {size:,} {name}, time",
            many / few,
            "≤ 12",
            met=many <= 12 * few,
            basis=f"{many * 1e3:.0f} ms ÷ {few * 1e3:.0f} ms",
        )
        few, many = _peak(small), _peak(large)
        show(
            f"{10 * size:,} ÷ {size:,} {name}, memory",
            many / few,
            "≤ 12",
            met=many <= 12 * few,
            basis=f"{many / 2**20:.0f} MB",
        )


def _filled(folder: str, count: int) -> tuple[Context, list[str]]:
    """Copies of one whole assessment, under other ids and years."""
    context = Context.open(Settings(f"sqlite:///{folder}/{count}.db"))
    assessing.assess(context, Submission(Caller()), jsonio.dumps(plant()).decode())
    ids = [str(uuid.uuid4()) for _ in range(count - 1)]
    copied = ", ".join(column.name for column in assessments.c if column.name not in ("seq", "id", "year"))
    with context.database.write() as connection:
        statement = f"INSERT INTO assessments (id, year, {copied}) SELECT ?, ?, {copied} FROM assessments WHERE seq = 1"
        connection.exec_driver_sql(statement, [(name, 2015 + index % 10) for index, name in enumerate(ids)])
    return context, ids


def stored(folder: str) -> None:
    stores = [_filled(folder, count) for count in (1_000, 100_000)]

    def get(context: Context, ids: list[str]) -> Callable[[], object]:
        remaining = iter(ids[:: len(ids) // 999] * 2)
        return lambda: stored_assessments.get(context, "default", next(remaining)).result_json

    def page(filters: dict[str, object], context: Context, ids: list[str]) -> Callable[[], object]:
        return partial(stored_assessments.page, context, "default", filters, ids[-100], 50)

    for name, make in (
        ("get", get),
        ("list", partial(page, {})),
        ("list by year", partial(page, {"year": 2020})),
        ("list by a filter that nothing matches", partial(page, {"verdict": "not_green"})),
    ):
        few, many = medians(*(make(*store) for store in stores), rounds=30, repeats=10)
        show(f"{name}, 100,000 ÷ 1,000 stored", many / few, "≤ 2", met=many <= 2 * few, basis=f"{many * 1e3:.2f} ms")
    for context, _ in stores:
        context.close()


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        requests(Context.open(Settings(f"sqlite:///{folder}/empty.db")))
        stored(folder)


if __name__ == "__main__":
    main()
