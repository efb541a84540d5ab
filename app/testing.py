"""For test harnesses: the service in process, on a database that is thrown away."""

import shutil
import tempfile
import weakref
from pathlib import Path

from fastapi import FastAPI

from app.main import create_app
from app.settings import Settings


def throwaway_app(standards_dir: Path | None = None) -> FastAPI:
    """An application that needs no key and answers under any host name. Its database goes when it does."""
    folder = tempfile.mkdtemp(prefix="greendesign-")
    app = create_app(Settings(f"sqlite:///{Path(folder) / 'greendesign.db'}", standards_dir, keys_off=True))
    weakref.finalize(app, shutil.rmtree, folder, ignore_errors=True)
    return app
