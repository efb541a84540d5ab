"""5,000 linked processes: the memory that importing them takes, and solving them beside bw2calc."""

import math
import tempfile
from pathlib import Path

from app.documents import jsonio
from app.errors import Faults
from app.lca.background import footprints, memory
from app.lca.linking import Linker
from app.services.assessments import assessing
from app.services.background.available_datasets import OwnLibrary
from app.services.context import Context
from app.settings import Settings
from benchmarks import brightway
from benchmarks.supply_chain import process_id, supply_chain, write_ilcd
from benchmarks.timing import medians, peak_megabytes, show

SIZE = 5_000


def main() -> None:
    datasets, demand = supply_chain(SIZE), {process_id(0): "1000 kg"}
    with tempfile.TemporaryDirectory() as folder:
        url = f"sqlite:///{folder}/linked.db"
        write_ilcd(datasets, Path(folder, "ilcd.zip"))
        peak = peak_megabytes(["datasets", "import", f"{folder}/ilcd.zip"], url)
        show("importing 5,000 processes, peak MB", peak, "< 500", met=peak < 500)

        context = Context.open(Settings(url))
        edition = context.catalogue.get("carbon-disulfide", "2020")
        request = jsonio.dumps(brightway.impacts_request(brightway.System([], demand))).decode()
        model = brightway.model(datasets, demand, edition.factors["climate_change"])
        linked = Linker(edition, {}, OwnLibrary(context, "default"), Faults()).link({process_id(0): ""})

        def repeat() -> float:
            result = assessing.impacts(context, "default", request)
            assert result["datasets_reached"] == SIZE
            jsonio.dumps(result)
            return next(each["total"] for each in result["impacts"] if each["id"] == "climate_change")

        def from_the_database() -> None:
            memory.clear()
            repeat()

        assert math.isclose(repeat(), brightway.score(model), rel_tol=1e-9)
        kept = brightway.factorised(model)
        theirs, first, cold, again, theirs_again = medians(
            lambda: brightway.score(model),
            lambda: footprints(linked, [process_id(0)]),
            from_the_database,
            repeat,
            kept,
            rounds=7,
        )
        show(
            "first solve ÷ bw2calc's, both from memory",
            first / theirs,
            "≤ 1",
            met=first <= theirs,
            basis=f"{first * 1e3:.0f} ms ÷ {theirs * 1e3:.0f} ms",
        )
        show(
            "first request, reading the database too, ÷ bw2calc's solve",
            cold / theirs,
            "≤ 1",
            met=cold <= theirs,
            basis=f"{cold * 1e3:.0f} ms",
        )
        show(
            "bw2calc's solve ÷ a repeated request",
            theirs / again,
            "≥ 5",
            met=theirs >= 5 * again,
            basis=f"{again * 1e3:.2f} ms",
        )
        show(
            "bw2calc's repeat on its kept factors ÷ a repeated request",
            theirs_again / again,
            "",
            met=None,
            basis=f"{theirs_again * 1e3:.1f} ms",
        )
        context.close()


if __name__ == "__main__":
    main()
