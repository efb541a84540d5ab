"""`greendesign standards check`."""

from argparse import Namespace

from app import engine, jsonio
from app.editions.catalogue import Catalogue, example_beside
from app.editions.source import BrokenFile
from app.errors import Refusal, remark
from app.lca.library import Library


def check(arguments: Namespace) -> int:
    catalogue = Catalogue()
    edition = catalogue.admit(arguments.file)
    spec, example = edition.spec, example_beside(arguments.file, edition)
    if example.is_file():
        try:
            verdict = engine.assess(
                jsonio.loads(jsonio.to_text(example.read_bytes(), guess=True)), edition, Library(catalogue.datasets)
            ).result["verdict"]
        except Refusal as refusal:
            raise BrokenFile(example, refusal.errors) from None
        if verdict != "green":
            raise BrokenFile(
                example,
                [
                    remark(
                        "bad_example",
                        "",
                        f"示例的结论应为 green，实为 {verdict}。",
                        f"The example must come out green, not {verdict}.",
                    )
                ],
            )
    print(
        f"{spec.standard} {spec.edition}: 检查通过 OK. {len(spec.requirements)} 项基本要求 requirements, "
        f"{len(spec.indicators)} 项指标 indicators, SHA-256 {edition.digest}"
    )
    return 0
