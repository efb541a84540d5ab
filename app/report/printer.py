"""Renders reports in a process of its own, so that requests never wait for the interpreter and the fonts stay out of the server.

Not multiprocessing, which would run the host program's main module again and outlive a server that is killed.
"""

import os
import pickle
import subprocess
import sys
import threading
import traceback
from contextlib import suppress
from pathlib import Path

import app
from app import limits
from app.errors import PAST_LIMIT, TooLarge
from app.report.source import Format, Source
from app.text import Language

_ENOUGH = 500_000
"""Characters of requests, about fifty usual ones, after which the process is ended: typst gives no memory back."""


class Printer:
    """Starts with the first report, and renders one at a time."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._written = 0
        self._process: subprocess.Popen[bytes] | None = None

    def render(self, source: Source, kind: Format, lang: Language) -> bytes:
        with self._lock:
            if self._process is None or self._process.poll() is not None:
                self.close()
                path = os.pathsep.join(
                    filter(None, (str(Path(app.__file__).parent.parent), os.environ.get("PYTHONPATH")))
                )
                command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"]
                self._process = subprocess.Popen(
                    command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=os.environ | {"PYTHONPATH": path}
                )
            process = self._process
            assert process.stdin and process.stdout
            deadline = threading.Timer(limits.REPORT_SECONDS, process.kill)
            deadline.start()
            try:
                pickle.dump((source, kind, lang), process.stdin)
                process.stdin.flush()
                content: bytes | str = pickle.load(process.stdout)
            except (EOFError, OSError, pickle.UnpicklingError):
                self.close()
                raise TooLarge.of(
                    PAST_LIMIT,
                    "/format",
                    f"报告未能在 {limits.REPORT_SECONDS} 秒和可用内存之内生成。请改用 html 格式，或合并清单行。",
                    f"The report could not be written within {limits.REPORT_SECONDS} seconds and the memory at hand. Ask for html, or merge inventory lines.",
                ) from None
            finally:
                deadline.cancel()
            self._written += len(source.request)
            if self._written > _ENOUGH:
                self.close()
        if isinstance(content, str):
            failure = RuntimeError("the report could not be written")
            failure.add_note(content)
            raise failure
        return content

    def close(self) -> None:
        if process := self._process:
            self._process, self._written = None, 0
            with suppress(OSError), process:
                process.kill()


def serve() -> None:
    """The other end. It stops when the server closes the pipe, or dies."""
    from app.report.render import render

    with suppress(EOFError, KeyboardInterrupt, BrokenPipeError):
        while True:
            job = pickle.load(sys.stdin.buffer)
            try:
                content: bytes | str = render(*job)
            except Exception as error:
                # The stack but not the message, which may quote a figure.
                frames = (
                    f"{frame.filename}:{frame.lineno} {frame.name}"
                    for frame in traceback.extract_tb(error.__traceback__)
                )
                content = " > ".join((*frames, type(error).__name__))
            pickle.dump(content, sys.stdout.buffer)
            sys.stdout.buffer.flush()
