"""How long a usual report takes once warm, through the same helper process as the server's."""

from functools import partial

from app import engine
from app.documents import jsonio
from app.editions.catalogue import Catalogue
from app.report.printer import Printer
from app.report.source import Format, Source
from benchmarks.timing import medians, show


def main() -> None:
    catalogue, printer = Catalogue(), Printer()
    # A different report each time, since typst remembers what it has laid out.
    sources = []
    for edition in catalogue.editions.values():
        request = catalogue.example(edition)
        sources.append(Source.of(engine.assess(jsonio.loads(request), catalogue).result, request, edition, {}))
    kinds: tuple[Format, ...] = ("pdf", "docx", "html")
    for kind in kinds:
        printer.render(sources[0], kind, "en")
        fresh = iter(sources)
        (seconds,) = medians(
            partial(lambda kind, fresh: printer.render(next(fresh), kind, "zh"), kind, fresh), rounds=len(sources) - 1
        )
        show(f"report as {kind}, seconds", seconds, "< 1", met=seconds < 1)
    printer.close()


if __name__ == "__main__":
    main()
