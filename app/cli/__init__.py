"""The `greendesign` command. Each subcommand imports what it needs when it runs, so that a simple one starts quickly."""

import argparse
import importlib
import io
import sys
import traceback
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from app import __version__
from app.editions.source import BrokenFile
from app.errors import Refusal
from app.runtime import collector
from app.settings import CannotStart

if TYPE_CHECKING:
    _Commands = argparse._SubParsersAction[argparse.ArgumentParser]

BAD_INPUT = 2
_PIPE_CLOSED = 141
FAILED = 70
"""Python's own status for a crash is 1, which here means not green."""


def _command(group: "_Commands", name: str, run: str, about: str) -> argparse.ArgumentParser:
    added = group.add_parser(name, help=about, description=about)
    added.set_defaults(run=run)
    return added


def _family(commands: "_Commands", name: str, about: str) -> "_Commands":
    return commands.add_parser(name, help=about, description=about).add_subparsers(required=True, metavar="ACTION")


def _add_language(command: argparse.ArgumentParser) -> None:
    command.add_argument("--lang", choices=("zh", "en"), default="zh", help="语言 Language")


def _add_serve(commands: "_Commands") -> None:
    serve = _command(commands, "serve", "serve:serve", "迁移数据库并启动服务 Migrate the database and serve")
    serve.add_argument("--host", default="127.0.0.1")
    serve.add_argument("--port", type=int, default=8000)
    serve.add_argument("--workers", type=int, default=1)


def _add_assess(commands: "_Commands") -> None:
    assess = _command(commands, "assess", "assess:assess", "评价一个文件，不保存 Judge a file and store nothing")
    assess.epilog = "退出码 Exit status: 0 green, 1 not_green, 2 输入有误 bad input, 3 incomplete"
    assess.add_argument(
        "file",
        type=Path,
        metavar="FILE",
        help="xlsx、xls、CSV 或 JSON；- 表示标准输入 A workbook, CSV or JSON; - reads standard input",
    )
    assess.add_argument("--json", action="store_true", help="输出 JSON Print JSON")
    _add_language(assess)
    assess.add_argument(
        "--report", type=Path, metavar="OUT", help="写出报告 Write the report: .pdf, .docx, .html, .zip"
    )
    assess.add_argument(
        "--attach",
        action="append",
        default=[],
        metavar="ANNEX=FILE",
        help="报告的附件 An attachment of the report, as process=flow.pdf",
    )


def _add_standards(commands: "_Commands") -> None:
    standards = _family(commands, "standards", "标准版本文件 Edition files")
    check = _command(standards, "check", "standards:check", "检查一个版本文件 Check an edition file")
    check.add_argument("file", type=Path, metavar="FILE")
    check.add_argument("--example", type=Path, metavar="JSON", help="再试算这份数据 Judge this request too")
    _command(standards, "schema", "standards:schema", "输出版本文件的 JSON Schema Print the format's JSON Schema")


def _add_keys(commands: "_Commands") -> None:
    keys = _family(commands, "keys", "访问密钥 Access keys")
    create = _command(keys, "create", "keys:create", "创建密钥并显示一次 Make a key and print it once")
    create.add_argument(
        "--org",
        required=True,
        metavar="NAME",
        help="无密钥时的记录属于 default Records made with no key belong to default",
    )
    create.add_argument("--read-only", action="store_true")
    _command(keys, "list", "keys:show", "列出密钥 List the keys")
    _command(keys, "revoke", "keys:revoke", "吊销密钥 Revoke a key").add_argument("id", metavar="ID")


def _add_datasets(commands: "_Commands") -> None:
    datasets = _family(commands, "datasets", "背景数据集 Background data sets")
    importing = _command(
        datasets,
        "import",
        "datasets:import_file",
        "导入因子表、ILCD 压缩包或文件夹 Import a table of factors, or an ILCD zip or folder",
    )
    importing.add_argument("path", type=Path, metavar="PATH")
    importing.add_argument("--org", default="default", metavar="NAME", help="所属组织 The organisation that gets them")
    _add_language(importing)
    importing.add_argument(
        "--replace-newer",
        action="store_true",
        help="允许旧版本替换新版本 Let an older ILCD version replace a newer one",
    )
    blank = _command(
        datasets, "template", "datasets:template", "写出因子表模板 Write the template for a table of factors"
    )
    blank.add_argument("file", type=Path, metavar="FILE", help="新文件 A new file: .xlsx, .csv")
    _add_language(blank)


def _add_upkeep(commands: "_Commands") -> None:
    backup = _command(
        commands, "backup", "backup:backup", "在线备份 SQLite 数据库 Copy the SQLite database, even while serving"
    )
    backup.add_argument("file", type=Path, metavar="FILE")
    verify = _command(
        commands,
        "verify",
        "verify:verify",
        "列出按现行规则结论不同的评价 List the stored assessments that today's rules judge differently",
    )
    verify.epilog = "退出码 Exit status: 0 没有 none, 1 有 some"
    _add_language(verify)
    _command(commands, "openapi", "serve:openapi", "输出 OpenAPI 文档 Print the OpenAPI document")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="greendesign", description="绿色设计产品评价 Green-design product assessment")
    parser.add_argument("--version", action="version", version=f"greendesign {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for add in (_add_serve, _add_assess, _add_standards, _add_keys, _add_datasets, _add_upkeep):
        add(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    collector.relax()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # A GBK console has no ³ or ₂.
    arguments = _parser().parse_args(argv)
    module, _, function = arguments.run.partition(":")
    try:
        status: int = getattr(importlib.import_module(f"app.cli.{module}"), function)(arguments)
    except Refusal as refusal:
        for error in refusal.errors:
            place = f"{error['path']}: " if error["path"] else ""
            print(f"{place}{error['message']['zh']}\n    {error['message']['en']}", file=sys.stderr)
    except (BrokenFile, CannotStart) as error:
        print(error, file=sys.stderr)
    except BrokenPipeError:
        sys.stdout = io.StringIO()  # The reader has gone, as `head` does; there is nothing left to flush to.
        return _PIPE_CLOSED
    except OSError as error:
        print(
            f"{error.filename or '-'}: 无法读写，请检查路径和权限。 Cannot be read or written ({error.strerror}). Check the path and its permissions.",
            file=sys.stderr,
        )
    except Exception:
        traceback.print_exc()
        return FAILED
    else:
        return status
    return BAD_INPUT
