import os
import uuid

import pytest
from hypothesis import HealthCheck, settings
from sqlalchemy import make_url

from tests.support import administer, in_process

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=40, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("GREENDESIGN_TEST_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"no test may be skipped here: {report.longrepr}"
    return report


@pytest.fixture
def sqlite_url(tmp_path):
    return f"sqlite:///{tmp_path / 'test.db'}"


@pytest.fixture
def postgres_url():
    server = os.environ.get("GREENDESIGN_TEST_POSTGRES_URL")
    if not server:
        pytest.skip("needs PostgreSQL: set GREENDESIGN_TEST_POSTGRES_URL to a server on which databases may be created")
    name = f"greendesign_test_{uuid.uuid4().hex}"
    administer(f"CREATE DATABASE {name}")
    yield make_url(server).set(database=name).render_as_string(hide_password=False)
    administer(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(params=["sqlite", "postgres"])
def database_url(request):
    return request.getfixturevalue(f"{request.param}_url")


@pytest.fixture
def client(sqlite_url):
    with in_process(sqlite_url) as client:
        yield client


@pytest.fixture
def service(database_url):
    """As `client`, once on each database."""
    with in_process(database_url) as client:
        yield client
