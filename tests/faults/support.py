"""Real things to break: a PostgreSQL cluster, a small disk and nginx, each the test's own."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
import psycopg
import pytest

from tests.support import PLAIN_HTTP, children, free_port, serving

MOSTLY_WAITING = pytest.mark.xdist_group("waits")
"""In one worker, such tests leave the cores to the others."""
SHORT = 2
"""Seconds of waiting, for the tests that do not check the default."""


def until(condition, seconds=20):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)


def timed(call, *arguments, **options):
    started = time.monotonic()
    return call(*arguments, **options), time.monotonic() - started


def listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


@contextmanager
def logged(folder, url, *arguments, **settings):
    """As `serving`; the client's `log()` gives the entries so far."""
    with (folder / "log").open("wb") as log, serving(url, *arguments, log=log, **settings) as server:
        server.log = lambda: [json.loads(line) for line in (folder / "log").read_text("utf-8").split("\n")[:-1]]
        yield server


def assert_logged(server, code, cause):
    """The entry is written just after the reply."""
    until(
        lambda: any(
            (each["level"], each.get("code")) == ("error", code) and cause in each["cause"] for each in server.log()
        )
    )


@contextmanager
def crowd(server, count, method, url, **options):
    """So many requests at once. Each future gives a reply and its seconds."""
    unlimited = httpx.Limits(max_connections=None)
    with (
        httpx.Client(
            base_url=server.base_url, headers=server.headers, timeout=60, limits=unlimited, **PLAIN_HTTP
        ) as client,
        ThreadPoolExecutor(count) as pool,
    ):
        yield [pool.submit(timed, client.request, method, url, **options) for _ in range(count)]


@contextmanager
def open_folder():
    """Other users, as the servers are when root starts them, cannot enter pytest's folders."""
    with tempfile.TemporaryDirectory(prefix="greendesign-test-") as name:
        Path(name).chmod(0o755)
        yield Path(name)


@contextmanager
def small_disk():
    with open_folder() as folder:
        mount = ["mount", "-t", "tmpfs", "-o", "size=32m,mode=755", "tmpfs", folder]
        if not shutil.which("mount") or subprocess.run(mount, capture_output=True).returncode:
            pytest.skip("needs the right to mount a tmpfs")
        try:
            yield folder
        finally:
            subprocess.run(["umount", "--lazy", folder], check=True)


@contextmanager
def filled(disk):
    (disk / "filler").write_bytes(bytes(shutil.disk_usage(disk).free))
    yield
    (disk / "filler").unlink()


class Cluster:
    def __init__(self, folder):
        found = sorted(Path("/usr/lib/postgresql").glob("*/bin"), key=lambda path: float(path.parent.name))
        if not found:
            pytest.skip("needs PostgreSQL's server programs")
        self.programs, self.folder, self.port = found[-1], folder, free_port()
        self.user = None if os.geteuid() else "postgres"
        self.url = f"postgresql://postgres@127.0.0.1:{self.port}/postgres"
        self.own(folder)

    def initialise(self):
        self.run("initdb", "-U", "postgres", "--auth=trust", "--encoding=UTF8", "--locale=C.UTF-8", "--no-sync")

    def start_as_copy_of(self, blank):
        subprocess.run(["cp", "-a", blank.folder / "data", self.folder], check=True)
        options = f"-h 127.0.0.1 -p {self.port} -k {self.folder} -c fsync=off"
        self.run("pg_ctl", "start", "--log=log", "--wait", "-o", options)

    def own(self, folder):
        if self.user:
            shutil.chown(folder, self.user)

    def run(self, program, *arguments):
        command = [self.programs / program, "--pgdata=data", *arguments]
        subprocess.run(command, cwd=self.folder, user=self.user, check=True, stdout=subprocess.DEVNULL)

    def sql(self, *statements):
        with psycopg.connect(self.url, autocommit=True, options="-c default_transaction_read_only=off") as connection:
            for statement in statements:
                connection.execute(statement)

    @contextmanager
    def paused(self):
        """Its sockets stay open, and the kernel goes on acknowledging what is sent to them."""
        first = int((self.folder / "data/postmaster.pid").read_text().split()[0])
        os.kill(first, signal.SIGSTOP)
        stopped = [first, *children(first)]
        try:
            for pid in stopped:
                os.kill(pid, signal.SIGSTOP)
            yield
        finally:
            for pid in stopped:
                with suppress(ProcessLookupError):
                    os.kill(pid, signal.SIGCONT)


@contextmanager
def nginx(block, upstream):
    """Runs a `server` block that listens on 8443 and passes to 8000, on ports that are free. Gives its port and certificate."""
    program = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
    if not (program and shutil.which("openssl")):
        pytest.skip("needs nginx and openssl")
    port = free_port()
    with open_folder() as folder:
        certify = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=test"
        certify += " -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out certificate.pem"
        subprocess.run(certify.split(), cwd=folder, check=True, capture_output=True)
        ours = {"8443": f"127.0.0.1:{port}", "8000": str(upstream), "/etc/greendesign": str(folder)}
        block = re.sub("|".join(ours), lambda found: ours[found[0]], block)
        spools = "".join(f"{each}_temp_path {each};" for each in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
        (folder / "nginx.conf").write_text(
            f"daemon off; pid pid; events {{}} http {{ access_log off; {spools} {block} }}"
        )
        with subprocess.Popen([program, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]) as process:
            try:
                until(lambda: listening(port))
                yield port, folder / "certificate.pem"
            finally:
                process.terminate()
