"""The operator's settings, read from the environment."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import platformdirs


class CannotStart(Exception):
    """A setting or the database keeps the program from running. The message gives the remedy."""

    def __init__(self, zh: str, en: str) -> None:
        super().__init__(f"{zh}\n{en}")


def default_database_url() -> str:
    return f"sqlite:///{platformdirs.user_data_path('greendesign', appauthor=False) / 'greendesign.db'}"


@dataclass(frozen=True)
class Settings:
    database_url: str
    standards_dir: Path | None = None
    keys_off: bool = False
    """Whoever can reach the service acts as the organisation `default`."""

    @classmethod
    def from_environment(cls) -> Self:
        folder = os.environ.get("GREENDESIGN_STANDARDS_DIR")
        keys = os.environ.get("GREENDESIGN_KEYS", "").strip().lower() or "on"
        if keys not in ("on", "off"):
            raise CannotStart("GREENDESIGN_KEYS 只能是 on 或 off。", "GREENDESIGN_KEYS must be on or off.")
        return cls(
            keys_off=keys == "off",
            database_url=os.environ.get("GREENDESIGN_DATABASE_URL") or default_database_url(),
            standards_dir=Path(folder) if folder else None,
        )
