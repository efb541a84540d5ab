"""What every use case works with."""

import datetime
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from app.editions.catalogue import Catalogue
from app.errors import Forbidden
from app.report.printer import Printer
from app.settings import Settings
from app.store.database import Database
from app.store.migrate import migrate


class Caller(NamedTuple):
    organisation: str = "default"
    key_id: str | None = None
    read_only: bool = False

    def must_write(self) -> None:
        if self.read_only:
            raise Forbidden.of(
                "read_only_key",
                "",
                "只读密钥不能写入。请换用可写密钥；只需查看结果时可加 dry_run=true。",
                "A read-only key cannot write. Use a key that can, or add dry_run=true to see a result without storing it.",
            )


@dataclass(frozen=True)
class Context:
    settings: Settings
    catalogue: Catalogue
    database: Database
    printer: Printer = field(default_factory=Printer)
    made_database: bool = False
    """Whether opening it found it empty, and made the tables."""

    @classmethod
    def open(cls, settings: Settings) -> Self:
        """Load the editions and migrate the database. Raises `BrokenFile` or `CannotStart`."""
        catalogue = Catalogue(settings.standards_dir)
        database = Database(settings.database_url, settings.wait_seconds)
        return cls(settings, catalogue, database, made_database=migrate(database))

    def close(self) -> None:
        self.printer.close()
        self.database.close()


def now() -> str:
    return datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%S.%fZ")
