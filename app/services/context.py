"""What every use case works with."""

import datetime
from dataclasses import dataclass
from typing import Self

from app.editions.catalogue import Catalogue
from app.settings import Settings
from app.store.database import Database
from app.store.migrate import migrate

DEFAULT_ORGANISATION = "default"


@dataclass(frozen=True)
class Context:
    settings: Settings
    catalogue: Catalogue
    database: Database

    @classmethod
    def open(cls, settings: Settings) -> Self:
        """Load the editions and migrate the database. Raises `BrokenFile` or `CannotStart`."""
        catalogue = Catalogue(settings.standards_dir)
        database = Database(settings.database_url)
        migrate(database)
        return cls(settings, catalogue, database)


def now() -> str:
    return datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%S.%fZ")
