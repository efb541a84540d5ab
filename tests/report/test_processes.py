"""Report processes that die, are slow or lose their server: on a real server, with real signals."""

import io
import json
import os
import signal
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from types import SimpleNamespace

import httpx
import openpyxl
import pytest
from pypdf import PdfReader

from app import limits
from app.report.abridge import WORKBOOK
from tests.report import long
from tests.report.long import printers, running, store
from tests.support import errors, example, in_process, serving

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="watches processes through /proc")
THIS_PROCESS = SimpleNamespace(pid=os.getpid())


@pytest.fixture
def client(sqlite_url):
    """With no report process left by an earlier test."""
    with in_process(sqlite_url) as client:
        yield client


def until(found, seconds=60):
    deadline = time.monotonic() + seconds
    while not (value := found()):
        assert time.monotonic() < deadline
        time.sleep(0.005)
    return value


def next_printer(server, known=()):
    return until(lambda: set(printers(server)) - set(known)).pop()


@contextmanager
def paused(pid):
    os.kill(pid, signal.SIGSTOP)
    try:
        yield
    finally:
        with suppress(ProcessLookupError):
            os.kill(pid, signal.SIGCONT)


def test_a_killed_report_is_tried_once_more_and_then_is_503(database_url, tmp_path):
    with (tmp_path / "log").open("w") as log, serving(database_url, log=log) as client, ThreadPoolExecutor() as pool:
        url, killed = store(client, example()) + "?format=pdf", []

        def asked(kills):
            reply = pool.submit(client.get, url)
            for _ in range(kills):
                killed.append(next_printer(client.process, killed))
                os.kill(killed[-1], signal.SIGKILL)
            return reply.result()

        refused = asked(kills=2)
        assert errors(refused, 503) == {"": "report_unavailable"}
        assert refused.headers["retry-after"]
        assert printers(client.process) == []
        assert asked(kills=1).content.startswith(b"%PDF")
    entries = map(json.loads, (tmp_path / "log").read_text().splitlines())
    assert [(each["level"], each["attempt"], each["exit_status"]) for each in entries if "attempt" in each] == [
        ("error", attempt, -signal.SIGKILL) for attempt in (1, 2, 1)
    ]


def test_small_reports_pass_any_number_of_large_ones(database_url):
    with serving(database_url) as client, ThreadPoolExecutor(4) as pool:
        small, large = store(client, example()), store(client, long.materials(500))
        waiting = [pool.submit(client.get, url) for url in (large, large, large, f"/ui{large}")]
        with paused(next_printer(client.process)):
            for url in (f"{small}?format=pdf", f"{small}?format=zip", f"/ui{small}"):
                assert client.get(url).status_code == 200
            assert not any(each.done() for each in waiting)
        assert [each.result().status_code for each in waiting] == [200] * 4


def test_the_longest_inventory_takes_under_500_mb_and_loses_no_line(sqlite_url):
    with serving(sqlite_url) as client:
        url = store(client, long.materials())
        with long.peak(client.process) as most:
            archive = zipfile.ZipFile(io.BytesIO(client.get(f"{url}?format=zip", timeout=300).content))
    assert 50 < most[0] < 500
    (embedded,) = PdfReader(archive.open("report.pdf")).attachments[WORKBOOK]
    last = openpyxl.load_workbook(io.BytesIO(embedded), read_only=True).worksheets[-1]
    names = [f"原料{index:05}号" for index in range(limits.LINES)]
    assert [row[1] for row in last.iter_rows(min_row=5, values_only=True)] == names
    assert WORKBOOK in archive.namelist()


def test_the_longest_texts_take_under_500_mb(sqlite_url):
    with serving(sqlite_url) as client:
        url = store(client, long.prose())
        with long.peak(client.process) as most:
            assert client.get(f"{url}?format=pdf", timeout=300).status_code == 200
    assert 50 < most[0] < 500


def test_idle_and_busy_report_processes_exit_with_a_killed_server(sqlite_url):
    with serving(sqlite_url) as client, ThreadPoolExecutor() as pool:
        client.get(store(client, example()))
        idle = next_printer(client.process)
        reply = pool.submit(client.get, store(client, long.materials()) + "?format=pdf")
        busy = next_printer(client.process, [idle])
        until(lambda: int(long.status(busy, "VmRSS")) > 115_000)  # It has its whole job, and seconds of work left.
        client.process.kill()
        until(lambda: not running(idle) and not running(busy), seconds=3)
        assert isinstance(reply.exception(), httpx.TransportError)


def test_a_server_that_is_told_to_stop_ends_a_report_process_that_is_stuck(sqlite_url):
    with serving(sqlite_url, fresh=True) as client:
        client.get(store(client, example()))
        with paused(stuck := next_printer(client.process)):
            client.process.terminate()
            client.process.wait(20)
            assert not running(stuck)


@pytest.mark.parametrize("lines", [1, 500])
def test_closing_refuses_a_report_under_way_instead_of_waiting_or_trying_again(client, lines):
    url, others = store(client, long.materials(lines)), printers(THIS_PROCESS)
    with ThreadPoolExecutor() as pool:
        reply = pool.submit(client.get, url)
        with paused(stuck := next_printer(THIS_PROCESS, others)):
            pool.submit(client.app.state.context.printer.close).result(10)
            assert errors(reply.result(10), 503) == {"": "report_unavailable"}
            assert not running(stuck)
    assert client.get(url).status_code == 200


def test_a_report_past_its_time_is_413_and_is_not_tried_again(client, monkeypatch, caplog):
    monkeypatch.setattr(limits, "REPORT_SECONDS", 0.01)
    assert errors(client.get(store(client, example())), 413) == {"/format": "past_limit"}
    assert caplog.messages.count("the report process failed") == 1
