"""`greendesign standards check` and `schema`."""

import json
import sys
from argparse import Namespace
from pathlib import Path

from app import engine
from app.documents import jsonio
from app.editions.advice import advice
from app.editions.catalogue import Catalogue, example_beside
from app.editions.edition import Edition
from app.editions.schema import json_schema
from app.editions.source import BrokenFile, SourceFile
from app.errors import Refusal, remark
from app.language.bilingual import both
from app.lca.library import Library
from app.presenting.indicator_rows import limit_of, value_of
from app.presenting.labels import STATUSES, VERDICTS
from app.quantities.display import with_unit
from app.schemas.result import Assessment


def check(arguments: Namespace) -> int:
    catalogue = Catalogue()
    edition = catalogue.admit(arguments.file)
    spec, own = edition.spec, example_beside(arguments.file, edition)
    if notes := list(advice(edition)):
        print(f"请核对 Please check:\n{SourceFile(arguments.file).located(notes)}", file=sys.stderr)
    for row in spec.indicators:
        if row.grades:
            print(f"{row.id}: 最差 worst {row.grades[0]} → 最好 best {row.grades[-1]}")
    if own.is_file() and (verdict := _judged(own, edition, catalogue)["verdict"]) != "green":
        zh, en = f"示例的结论应为 green，实为 {verdict}。", f"The example must come out green, not {verdict}."
        raise BrokenFile(own, [remark("bad_example", "", zh, en)])
    if arguments.example:
        _judged(arguments.example, edition, catalogue)
    elif not own.is_file():
        print(f"没有示例，未试算。No example was judged. 请添加 Add {own}", file=sys.stderr)
    print(
        f"{spec.standard} {spec.edition}: 检查通过 OK. {len(spec.requirements)} 项基本要求 requirements, "
        f"{len(spec.indicators)} 项指标 indicators, SHA-256 {edition.digest}"
    )
    return 0


def _judged(example: Path, edition: Edition, catalogue: Catalogue) -> Assessment:
    """Prints each row, so that a wrong sign or unit is seen."""
    try:
        posted = jsonio.loads(jsonio.to_text(example.read_bytes(), guess=True))
        result = engine.assess(posted, edition, Library(catalogue.datasets)).result
    except Refusal as refusal:
        raise BrokenFile(example, refusal.errors) from None
    print(f"{example}: {both(VERDICTS[result['verdict']])}")
    for row in result["indicators"]:
        status = both(STATUSES[row["status"]]) + ("" if row.get("binding", True) else " (参考 advisory)")
        print(f"  {row['id']}: {with_unit(value_of(row, 'en'), row['unit'])} ({limit_of(row, 'en')}) {status}")
    for each in result["missing"]:
        print(f"  {each['path']}: {both(each['message'])}")
    return result


def schema(_: Namespace) -> int:
    print(json.dumps(json_schema(), ensure_ascii=False, indent=1))
    return 0
