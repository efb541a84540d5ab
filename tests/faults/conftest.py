import sys

import pytest

from tests.faults.support import Cluster, open_folder, small_disk


@pytest.fixture(autouse=True)
def _linux():
    if sys.platform != "linux":
        pytest.skip("needs Linux")


@pytest.fixture
def disk():
    with small_disk() as folder:
        yield folder


@pytest.fixture
def cluster():
    with open_folder() as folder:
        cluster = Cluster(folder)
        yield cluster
        cluster.run("pg_ctl", "stop", "--mode=immediate")
