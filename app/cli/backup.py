"""`greendesign backup`."""

from argparse import Namespace

from app.settings import Settings
from app.store.backup import back_up
from app.store.database import Database


def backup(arguments: Namespace) -> int:
    back_up(Database(Settings.from_environment().database_url), arguments.file)
    print(f"{arguments.file}: 备份完成 backed up")
    return 0
