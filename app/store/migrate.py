"""Brings a database up to this program's schema."""

import time

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from app.errors import Unavailable
from app.runtime import paths
from app.settings import CannotStart
from app.store.database import Database, take_turn
from app.store.waiting import Patience, within

_SECONDS = 300
"""A migration of a large table, ours or that of a process which started first, takes longer than a request may wait."""


def alembic_config(connection: Connection | None = None) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(paths.MIGRATIONS).replace("%", "%%"))
    return config


def migrate(database: Database) -> bool:
    """Whether it was empty. Safe when several processes start at once: they take turns, and the rest find nothing to do."""
    try:
        with within(Patience(_SECONDS)), database.write() as connection:
            if not database.file:
                connection.exec_driver_sql("SET LOCAL lock_timeout = 0")
            take_turn(connection, "migration")
            config = alembic_config(connection)
            scripts = ScriptDirectory.from_config(config)
            known = {script.revision for script in scripts.walk_revisions()}
            found = set(MigrationContext.configure(connection).get_current_heads())
            if newer := found - known:
                raise CannotStart(
                    f"数据库由更新版本的 greendesign 写入（{min(newer)}），未作任何改动。请升级程序。",
                    f"The database was written by a newer greendesign (schema {min(newer)}) and was left untouched. Upgrade the program.",
                )
            if found != set(scripts.get_heads()):
                command.upgrade(config, "head")
        if database.file:
            _use_write_ahead_log(database)
    except (Unavailable, DBAPIError) as error:
        reason = getattr(error, "orig", None) or getattr(error.__cause__, "orig", error.__cause__)
        raise CannotStart(
            f"无法打开数据库 {database.name}。请检查 GREENDESIGN_DATABASE_URL。",
            f"The database {database.name} cannot be opened: {reason}. Check GREENDESIGN_DATABASE_URL.",
        ) from None
    return not found


def _use_write_ahead_log(database: Database) -> None:
    # The switch needs the file to itself, and fails at once, without waiting, while another process is starting too.
    deadline = time.monotonic() + 30
    while True:
        try:
            with database.read() as connection:
                connection.exec_driver_sql("PRAGMA journal_mode = WAL")
            return
        except Unavailable:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.05)
