"""Runs the command line in a fork of a process that has already done its imports, which saves seconds at every start.

The fork is a real process, with its own id, environment, signals and exit status.
"""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from multiprocessing.connection import wait

AVAILABLE = sys.platform == "linux"
_STATUS = threading.Lock()
"""A fork's exit status can be read only once, and starting one reads that of all the others."""


def _main(arguments, cwd, env, stdout, stderr):
    from app.cli import main

    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(env)
    for stream, path in ((sys.stdout, stdout), (sys.stderr, stderr)):
        with open(path, "ab") as file:  # noqa: PTH123
            os.dup2(file.fileno(), stream.fileno())
        stream.reconfigure(encoding="utf-8")
    sys.exit(main(arguments))


class Fork:
    """As much of `subprocess.Popen` as the tests use. Its output is appended to the files at two paths."""

    def __init__(self, arguments, cwd, env, stdout, stderr):
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(["tests.preload"])
        self.args, self._process = arguments, context.Process(target=_main, args=(arguments, cwd, env, stdout, stderr))
        with _STATUS:
            self._process.start()
        self.pid = self._process.pid

    def poll(self):
        with _STATUS:
            return self._process.exitcode

    def wait(self, timeout):
        if self.poll() is None and not wait([self._process.sentinel], timeout):
            raise subprocess.TimeoutExpired(self.args, timeout)
        return self.poll()

    def send_signal(self, number):
        if self.poll() is None:
            with suppress(ProcessLookupError):
                os.kill(self.pid, number)

    def terminate(self):
        self.send_signal(signal.SIGTERM)

    def kill(self):
        self.send_signal(signal.SIGKILL)
