"""Finds out whether a database that answers also takes writes."""

import os
import shutil

from sqlalchemy import Connection, insert

from app.store.database import Database
from app.store.tables import snapshots

_ROOM = 4 * 2**20
"""Bytes. More than SQLite keeps in memory, so that a trial reaches the disk though it is never committed."""


def _in_doubt(database: Database, connection: Connection) -> bool:
    """What every process can see, whether or not a write of its own has failed."""
    if database.file:
        return not os.access(database.file, os.W_OK) or shutil.disk_usage(database.file).free < _ROOM
    return connection.exec_driver_sql("SHOW transaction_read_only").scalar() == "on"


def check_writes(database: Database, connection: Connection) -> None:
    """Fails as a write would. It tries one, and undoes it, only when there is reason to doubt."""
    if database.write_failed or _in_doubt(database, connection):
        if database.file:
            connection.exec_driver_sql("BEGIN IMMEDIATE")
        connection.execute(insert(snapshots), {"digest": os.urandom(16).hex(), "content": os.urandom(_ROOM)})
        connection.rollback()
        database.write_failed = False
