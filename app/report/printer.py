"""Renders reports in processes of their own, so that requests never wait for the interpreter and the fonts stay out of the server.

Not multiprocessing, which would run the host program's main module again and outlive a server that is killed.
"""

import asyncio
import logging
import mmap
import os
import pickle
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

import app
from app import limits
from app.errors import PAST_LIMIT, TooLarge, Unavailable
from app.language.bilingual import Language
from app.report.source import Part, Source

log = logging.getLogger("greendesign")

_TRIES = 2
_ENOUGH = 500_000
"""Characters of requests, about fifty usual ones, after which a process is ended even where its memory cannot be read."""


def _start() -> subprocess.Popen[bytes]:
    path = os.pathsep.join(filter(None, (str(Path(app.__file__).parent.parent), os.environ.get("PYTHONPATH"))))
    command = [sys.executable, "-P", "-c", "from app.report.worker import serve; serve()"]
    return subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=os.environ | {"PYTHONPATH": path}
    )


def _held(process: subprocess.Popen[bytes]) -> int:
    """Its memory in bytes, which only Linux tells."""
    try:
        return int(Path(f"/proc/{process.pid}/statm").read_bytes().split()[1]) * mmap.PAGESIZE
    except OSError:
        return 0


class Lane:
    """One process, which starts with the first report and renders one at a time."""

    def __init__(self, turns: int, megabytes: int) -> None:
        """typst gives no memory back, so the process is ended after a report that leaves it with `megabytes`."""
        self._most = megabytes * 10**6
        self.queue = asyncio.Semaphore(turns)
        """Where requests wait, holding neither a thread nor their source."""
        self._lock = threading.Lock()
        self._written = self._closings = 0
        self._process: subprocess.Popen[bytes] | None = None

    def render(self, source: Source, kind: Part, lang: Language) -> bytes:
        """If the process dies, or runs out of memory or disk, a new one tries once more."""
        closings = self._closings
        with self._lock:
            for attempt in range(1, _TRIES + 1):
                if closings != self._closings:
                    break
                started = time.monotonic()
                try:
                    return self._ask(source, kind, lang, closings)
                except (EOFError, OSError, pickle.UnpicklingError) as error:
                    fields = {"attempt": attempt, "exit_status": self._end(), "cause": repr(error)}
                if closings == self._closings:
                    log.error("the report process failed", extra={"fields": fields})
                if time.monotonic() - started >= limits.REPORT_SECONDS:
                    raise TooLarge.of(
                        PAST_LIMIT,
                        "/format",
                        f"报告未能在 {limits.REPORT_SECONDS} 秒之内生成。请在服务器空闲时重试，或改用 html 格式。",
                        f"The report could not be written within {limits.REPORT_SECONDS} seconds. Ask again when the server is less busy, or ask for html.",
                    )
        raise Unavailable.of(
            "report_unavailable",
            "",
            "生成报告的进程意外中止，评价记录不受影响。请稍后重试；如仍失败，请管理员查看日志，并检查服务器的内存和临时目录的空间。",
            "The process that writes reports was stopped; the assessment is unharmed. Try again shortly. If it goes on, have the administrator read the log and check the server's memory and temporary space.",
        )

    def _ask(self, source: Source, kind: Part, lang: Language, closings: int) -> bytes:
        if self._process is None or self._process.poll() is not None:
            self._end()
            self._process = _start()
        process = self._process
        assert process.stdin and process.stdout
        if closings != self._closings:  # `close` came too early to see this process.
            process.kill()
        deadline = threading.Timer(limits.REPORT_SECONDS, process.kill)
        deadline.daemon = True
        deadline.start()
        try:
            pickle.dump((source, kind, lang), process.stdin)
            process.stdin.flush()
            content: bytes | Exception = pickle.load(process.stdout)
        finally:
            deadline.cancel()
        self._written += len(source.request)
        if self._written > _ENOUGH or _held(process) >= self._most:
            self._end()
        if isinstance(content, Exception):
            raise content
        return content

    def _end(self) -> int | None:
        """Only with the lock. Gives the process's exit status."""
        process, self._process, self._written = self._process, None, 0
        if process is None:
            return None
        process.kill()
        for pipe in filter(None, (process.stdin, process.stdout)):
            with suppress(OSError):
                pipe.close()
        with suppress(subprocess.TimeoutExpired):
            process.wait(1)
        return process.returncode

    def close(self) -> None:
        """Waits for no report: those under way, or waiting, are refused. A later one starts a new process."""
        self._closings += 1
        if process := self._process:
            process.kill()
        if self._lock.acquire(timeout=1):
            try:
                self._end()
            finally:
                self._lock.release()


class Printer(Lane):
    """The lane of usual reports, with another beside it for large ones, so that they hold up only each other."""

    def __init__(self) -> None:
        super().__init__(turns=2, megabytes=240)  # One reads its source while the other is rendered.
        self._large = Lane(turns=1, megabytes=0)

    def lane(self, size: int) -> Lane:
        """For an assessment whose request and result have `size` bytes."""
        return self._large if size > limits.SMALL_REPORT_BYTES else self

    def close(self) -> None:
        self._large.close()
        super().close()
