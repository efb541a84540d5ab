"""`greendesign datasets import`."""

from argparse import Namespace
from collections import Counter
from contextlib import ExitStack
from functools import partial

from tqdm import tqdm

from app.cli.table import printable
from app.ilcd.package import Package
from app.services.context import Caller, Context
from app.services.importing import import_package
from app.settings import Settings
from app.text import Language


def import_ilcd(arguments: Namespace) -> int:
    with ExitStack() as stack:
        package = (
            Package.of_folder(arguments.path)
            if arguments.path.is_dir()
            else Package.of_zip(stack.enter_context(arguments.path.open("rb")))
        )
        imported = import_package(
            Context.open(Settings.from_environment()), Caller(arguments.org), package, partial(tqdm, unit="")
        )
    lang: Language = arguments.lang
    for notice in imported["notices"]:
        print(printable(notice["message"][lang]))
    counts = Counter(each["status"] for each in imported["datasets"])
    skipped = sum(notice["code"] == "import_skipped" for notice in imported["notices"])
    print(
        f"新增 added {counts['added']}, 更新 updated {counts['updated']}, 未变 unchanged {counts['unchanged']}, 跳过 skipped {skipped}"
    )
    return 0 if imported["datasets"] else 2
