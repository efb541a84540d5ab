"""`greendesign datasets import` and `template`."""

from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from functools import partial

from tqdm import tqdm

from app.cli import BAD_INPUT
from app.cli.table import printable
from app.errors import Invalid
from app.language.bilingual import Language, both_languages
from app.schemas.listing import Imported
from app.services.background import dataset_files
from app.services.context import Caller, Context
from app.settings import Settings


def template(arguments: Namespace) -> int:
    suffix = arguments.file.suffix.lower()
    if suffix not in (".xlsx", ".csv"):
        raise Invalid.of(
            "bad_value", "", "文件名应以 .xlsx 或 .csv 结尾。", "The file's name must end in .xlsx or .csv."
        )
    content = dataset_files.template("csv" if suffix == ".csv" else "xlsx", arguments.lang)
    with arguments.file.open("xb") as file:  # One that exists may have been filled in.
        file.write(content)
    return 0


def import_file(arguments: Namespace) -> int:
    context, caller = Context.open(Settings.from_environment()), Caller(arguments.org)
    imported = dataset_files.import_path(
        context, caller, arguments.path, partial(tqdm, unit=""), replace_newer=arguments.replace_newer
    )
    for line in _lines(imported, arguments.lang):
        print(printable(line))
    return 0 if imported["datasets"] else BAD_INPUT


def _lines(imported: Imported, lang: Language) -> Iterator[str]:
    counts, totals = Counter(each["status"] for each in imported["datasets"]), imported.get("totals")
    skipped = totals["skipped"] if totals else sum(each["code"] == "import_skipped" for each in imported["notices"])
    yield f"新增 added {counts['added']}, 更新 updated {counts['updated']}, 未变 unchanged {counts['unchanged']}, 跳过 skipped {skipped}"
    if totals:
        yield (
            f"含完整上游 complete {totals['complete']}, 上游不全 partial {totals['partial']}, "
            f"仅现场 site only {totals['site_only']}, 不可能属实 implausible {totals['implausible']}"
        )
        yield f"自动链接 links made {totals['links']}, 未链接 unlinked {totals['unlinked']}"
    for notice in imported["notices"]:
        yield notice["message"][lang]
    links = Counter(
        (_named(each["name"], lang), _named(each["supplier_name"], lang), each["supplier"])
        for each in imported.get("links", ())
    )
    for (need, supplier, key), count in links.most_common():
        yield f"链接 link ×{count}: {need} ← {supplier} ({key})"


def _named(words: object, lang: Language) -> str:
    return name[lang] if (name := both_languages(words)) else ""
