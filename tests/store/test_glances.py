"""The queries that go straight to SQLite's driver fail, wait and follow the file as all others do."""

import sqlite3
from contextlib import closing

import pytest

from app.errors import Unavailable
from app.store import keys
from app.store.database import Database
from app.store.waiting import NO_PATIENCE, WouldWait, within


def make(file, *ids):
    with closing(sqlite3.connect(file)) as connection, connection:
        connection.execute("CREATE TABLE keys (id)")
        connection.executemany("INSERT INTO keys VALUES (?)", [(each,) for each in ids])
    return file


@pytest.fixture
def database(tmp_path):
    with closing(Database(f"sqlite:///{make(tmp_path / '台账 #1.db')}", wait_seconds=0.1)) as opened:
        with opened.read():
            assert not keys.ever_made(opened)
        yield opened


def refusal(database):
    with pytest.raises(Unavailable) as raised:
        keys.ever_made(database)
    return raised.value.errors[0]["code"]


def test_a_file_that_is_replaced_is_read_anew(database, tmp_path):
    make(tmp_path / "other.db", "a").replace(database.file)
    assert keys.ever_made(database)


def test_a_file_that_is_deleted_is_an_outage(database):
    database.file.unlink()
    assert refusal(database) == "database_unavailable"
    assert not database.file.exists()


def test_a_lock_is_an_outage_while_it_is_held(database):
    with closing(sqlite3.connect(database.file)) as other:
        other.execute("BEGIN EXCLUSIVE")
        assert refusal(database) == "database_busy"
    assert not keys.ever_made(database)


def test_whoever_cannot_wait_gets_a_glance_and_nothing_slower(database):
    with within(NO_PATIENCE), closing(sqlite3.connect(database.file)) as other:
        assert not keys.ever_made(database)
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(WouldWait):
            keys.ever_made(database)
