"""The operator's settings, read from the environment."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import platformdirs

WAIT_SECONDS = 10.0
SHUTDOWN_SECONDS = 10.0


class CannotStart(Exception):
    """A setting or the database keeps the program from running. The message gives the remedy."""

    def __init__(self, zh: str, en: str) -> None:
        super().__init__(f"{zh}\n{en}")


def default_database_url() -> str:
    return f"sqlite:///{platformdirs.user_data_path('greendesign', appauthor=False) / 'greendesign.db'}"


def _seconds(name: str, default: float) -> float:
    given = os.environ.get(name, "").strip()
    if given and not (re.fullmatch(r"[0-9]+(\.[0-9]+)?", given) and 0.1 <= float(given) <= 3600):
        raise CannotStart(
            f"{name} 应为 0.1 到 3600 之间的秒数。", f"{name} must be a number of seconds from 0.1 to 3600."
        )
    return float(given or default)


def _root_path() -> str:
    given = os.environ.get("GREENDESIGN_ROOT_PATH", "").strip().strip("/")
    if given and not all(re.fullmatch(r"(?!\.+$)[A-Za-z0-9._~-]+", part) for part in given.split("/")):
        raise CannotStart(
            "GREENDESIGN_ROOT_PATH 应为 /greendesign 这样的路径，只含英文字母、数字和 . _ ~ -。",
            "GREENDESIGN_ROOT_PATH must be a path such as /greendesign, of ASCII letters, digits and . _ ~ -.",
        )
    return f"/{given}" if given else ""


def _origin(given: str) -> str:
    """As a browser sends it."""
    found = re.fullmatch(r"(https?)://([a-z0-9._-]+|\[[0-9a-f:]+\])(:[0-9]{1,5})?/?", given.lower())
    if not found:
        raise CannotStart(
            f"GREENDESIGN_CORS_ORIGINS 中的 {given} 无效。请逐个列出来源，以逗号分隔，如 https://mes.example:8443；不带路径，不能用 *。",
            f"{given} in GREENDESIGN_CORS_ORIGINS is not usable. List each origin, with commas between, as https://mes.example:8443: no path and no *.",
        )
    scheme, host, port = found.groups("")
    return f"{scheme}://{host}{'' if (scheme, port) in (('http', ':80'), ('https', ':443')) else port}"


@dataclass(frozen=True)
class Settings:
    database_url: str
    standards_dir: Path | None = None
    keys_off: bool = False
    """Whoever can reach the service acts as the organisation `default`."""
    root_path: str = ""
    """The prefix that a proxy strips, as `/greendesign`."""
    cors_origins: tuple[str, ...] = ()
    wait_seconds: float = WAIT_SECONDS
    """How long one request may wait for the database, in all."""
    shutdown_seconds: float = SHUTDOWN_SECONDS
    """How long running requests get to finish once the server is told to stop."""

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
            root_path=_root_path(),
            cors_origins=tuple(map(_origin, os.environ.get("GREENDESIGN_CORS_ORIGINS", "").replace(",", " ").split())),
            wait_seconds=_seconds("GREENDESIGN_WAIT_SECONDS", WAIT_SECONDS),
            shutdown_seconds=_seconds("GREENDESIGN_SHUTDOWN_SECONDS", SHUTDOWN_SECONDS),
        )
