import os
import shutil
import uuid
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from sqlalchemy import make_url

from app.report.printer import Printer
from app.runtime import collector
from app.store.database import Database
from app.store.migrate import migrate
from tests.support import administer, in_process

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=40, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


LONG = (
    "tests/report/test_processes.py",
    "tests/store/test_concurrency.py",
    "tests/faults/",
    "tests/test_readme.py",
    "tests/test_smoke.py",
)
"""Tests that take seconds each. They start early, so that no worker is left with one at the end."""


@pytest.hookimpl(wrapper=True, optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than there are cores, since many tests wait for a deadline, a disk or another process."""
    return (yield) + ("PYTEST_XDIST_AUTO_NUM_WORKERS" not in os.environ)


def pytest_sessionstart():
    collector.tune()


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: not item.nodeid.startswith(LONG))


def pytest_collection_finish():
    collector.tune()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("GREENDESIGN_TEST_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"no test may be skipped here: {report.longrepr}"
    return report


@pytest.fixture
def sqlite_url(tmp_path):
    return f"sqlite:///{tmp_path / 'test.db'}"


@contextmanager
def new_postgres(like="template1"):
    server = os.environ.get("GREENDESIGN_TEST_POSTGRES_URL")
    if not server:
        pytest.skip("needs PostgreSQL: set GREENDESIGN_TEST_POSTGRES_URL to a server on which databases may be created")
    name = f"greendesign_test_{uuid.uuid4().hex}"
    administer(f"CREATE DATABASE {name} TEMPLATE {like}")
    yield make_url(server).set(database=name).render_as_string(hide_password=False)
    administer(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="session")
def migrated_postgres():
    with new_postgres() as url:
        with closing(Database(url)) as database:
            migrate(database)
        yield make_url(url).database


@pytest.fixture
def postgres_url(request):
    """Empty, except that under `service` it starts as a copy of a migrated one."""
    like = request.getfixturevalue("migrated_postgres") if "service" in request.fixturenames else "template1"
    with new_postgres(like) as url:
        yield url


@pytest.fixture(params=["sqlite", "postgres"])
def database_url(request):
    return request.getfixturevalue(f"{request.param}_url")


@pytest.fixture(scope="session")
def migrated_file(tmp_path_factory):
    file = tmp_path_factory.mktemp("migrated") / "test.db"
    with closing(Database(f"sqlite:///{file}")) as database:
        migrate(database)
    return file


@pytest.fixture(scope="session")
def service_on(migrated_file):
    """Opens a client. Nothing of one test reaches the next but an idle report process, which takes a second to start."""
    with closing(Printer()) as keeper:

        def hand_over(giver, taker):
            with giver._lock:
                taker._process, taker._written, giver._process = giver._process, giver._written, None

        @contextmanager
        def opened(url):
            if url.startswith("sqlite") and not (file := Path(make_url(url).database)).exists():
                shutil.copyfile(migrated_file, file)
            with in_process(url) as client:
                hand_over(keeper, client.app.state.context.printer)
                yield client
                hand_over(client.app.state.context.printer, keeper)

        yield opened


@pytest.fixture
def client(service_on, sqlite_url):
    with service_on(sqlite_url) as client:
        yield client


@pytest.fixture
def service(service_on, database_url):
    """As `client`, once on each database."""
    with service_on(database_url) as client:
        yield client
