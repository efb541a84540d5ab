"""`greendesign datasets template`."""

from argparse import Namespace

from app.errors import Invalid
from app.services.background import dataset_files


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
