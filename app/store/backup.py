"""Copies a SQLite database while it is being served."""

import os
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from app.settings import WAIT_SECONDS, CannotStart
from app.store.database import Database


def back_up(database: Database, target: Path) -> None:
    """Write a consistent copy to a new file, readable by its owner alone. It appears only once it is whole."""
    if database.file is None:
        raise CannotStart("PostgreSQL 请用 pg_dump 备份。", "Back PostgreSQL up with pg_dump.")
    if not database.file.is_file():
        raise CannotStart(
            f"{database.file} 不存在。请检查 GREENDESIGN_DATABASE_URL。",
            f"There is no {database.file}. Check GREENDESIGN_DATABASE_URL.",
        )
    if target.exists():
        raise CannotStart(f"{target} 已存在。请换一个文件名。", f"{target} exists already. Choose another name.")
    handle, name = tempfile.mkstemp(dir=target.parent, suffix=".partial")
    os.close(handle)
    try:
        with (
            closing(sqlite3.connect(database.file, timeout=WAIT_SECONDS)) as source,
            closing(sqlite3.connect(name)) as copy,
        ):
            source.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
            (state,) = copy.execute("PRAGMA integrity_check").fetchone()
        if state != "ok":
            raise sqlite3.DatabaseError(state)
        Path(name).replace(target)
    except sqlite3.Error as error:
        raise CannotStart(f"备份失败：{error}", f"The backup failed: {error}") from None
    finally:
        Path(name).unlink(missing_ok=True)
