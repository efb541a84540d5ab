"""Brings a database up to this program's schema."""

from alembic import command
from alembic.config import Config
from sqlalchemy import Connection

from app import paths
from app.store.database import Database


def alembic_config(connection: Connection | None = None) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(paths.MIGRATIONS).replace("%", "%%"))
    return config


def migrate(database: Database) -> None:
    with database.read() as connection:
        connection.exec_driver_sql("PRAGMA journal_mode = WAL")
    with database.write() as connection:
        command.upgrade(alembic_config(connection), "head")
