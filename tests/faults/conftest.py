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


@pytest.fixture(scope="session")
def blank_cluster():
    with open_folder() as folder:
        blank = Cluster(folder)
        blank.initialise()
        yield blank


@pytest.fixture
def cluster(blank_cluster):
    with open_folder() as folder:
        cluster = Cluster(folder)
        cluster.start_as_copy_of(blank_cluster)
        yield cluster
        cluster.run("pg_ctl", "stop", "--mode=immediate")
