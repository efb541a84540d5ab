"""`greendesign keys`."""

import sys
from argparse import Namespace

from app.cli.table import aligned
from app.services import keys
from app.services.context import Context
from app.settings import Settings


def _context() -> Context:
    return Context.open(Settings.from_environment())


def create(arguments: Namespace) -> int:
    key = keys.create(_context(), arguments.org, read_only=arguments.read_only)
    print(key)
    print(
        f"密钥 {keys.id_of(key)} 只显示这一次，请妥善保存。 Key {keys.id_of(key)} is shown only this once; keep it safe.",
        file=sys.stderr,
    )
    return 0


def show(_: Namespace) -> int:
    rows = [
        [
            key.id,
            key.organisation,
            "只读 read-only" if key.read_only else "读写 read-write",
            key.created_at[:19],
            (key.revoked_at or "-")[:19],
        ]
        for key in keys.every(_context())
    ]
    print("\n".join(aligned([["id", "组织 organisation", "权限 access", "创建 created (UTC)", "吊销 revoked"], *rows])))
    return 0


def revoke(arguments: Namespace) -> int:
    keys.revoke(_context(), arguments.id)
    print(f"{keys.id_of(arguments.id)}: 已吊销 revoked")
    return 0
