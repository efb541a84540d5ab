"""Where the bundled folders are: inside the package when installed from a wheel, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

STANDARDS = _ROOT / "standards"
MIGRATIONS = _ROOT / "migrations"
