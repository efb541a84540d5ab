"""`released/` holds a SQLite database written by each released schema, and what its routes answered then.

Replies under `sha256` must stay the same to the byte; those under `replies` may gain fields.
`python -m tests.contract.release` writes both files.
"""

import hashlib
import json
import shutil
from pathlib import Path

import pytest
from alembic import command
from alembic.script import ScriptDirectory
from sqlalchemy import MetaData, create_engine

from app.settings import CannotStart
from app.store.database import Database
from app.store.migrate import alembic_config, migrate
from tests.support import in_process, request

RELEASED = Path(__file__).parent / "released"
SCHEMAS = sorted(path.stem for path in RELEASED.glob("*.sqlite"))


def test_the_migrations_make_the_schema_that_the_code_expects(database_url):
    database = Database(database_url)
    migrate(database)
    with database.write() as connection:
        command.check(alembic_config(connection))


def restore(schema, database_url, scratch):
    """Put a released database in place. PostgreSQL gets the same schema version and the same rows."""
    database = Database(database_url)
    shutil.copy(RELEASED / f"{schema}.sqlite", database.file or scratch)
    if database.file:
        return
    old, tables = MetaData(), MetaData()
    with create_engine(f"sqlite:///{scratch}").connect() as source, database.write() as target:
        command.upgrade(alembic_config(target), schema)
        old.reflect(source)
        tables.reflect(target)
        for table in old.sorted_tables:
            for row in source.execute(table.select()).mappings() if table.name != "alembic_version" else ():
                target.execute(
                    tables.tables[table.name].insert(), {name: value for name, value in row.items() if name != "seq"}
                )


def without_additions(now, then):
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: without_additions(value, then[key]) for key, value in now.items() if key in then}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(without_additions, now, then))
    return now


@pytest.mark.parametrize(
    ("now", "same"),
    [([{"a": 1, "b": 2}], True), ([{"a": 2}], False), ([{}], False), ([], False), ([{"a": 1}, {"a": 1}], False)],
)
def test_only_new_fields_are_overlooked(now, same):
    assert (without_additions(now, [{"a": 1}]) == [{"a": 1}]) is same


@pytest.mark.parametrize("schema", SCHEMAS)
def test_a_released_database_opens_whole(schema, database_url, tmp_path):
    restore(schema, database_url, tmp_path / "released.db")
    then = json.loads((RELEASED / f"{schema}.json").read_text("utf-8"))
    with in_process(database_url) as service:
        service.headers.update({"Authorization": f"Bearer {then['key']}"} if then["key"] else {})
        assert {url: hashlib.sha256(service.get(url).content).hexdigest() for url in then["sha256"]} == then["sha256"]
        for url, reply in then.get("replies", {}).items():
            assert without_additions(service.get(url).json(), reply) == reply, url
        for url in then.get("gone", []):
            assert service.get(url).status_code == 404
        if retry := then.get("retry"):
            assert service.post("/assess", json=retry["json"], headers=retry["headers"]).json()["id"] == retry["id"]
        items = service.get("/assessments?include_withdrawn=true").json()["items"]
        assert {f"/assessments/{item['id']}/request" for item in items} == {
            url for url in then["sha256"] if url.endswith("/request")
        }
        for item in items:
            assert service.get(f"/assessments/{item['id']}/verify").json()["differences"] == []
        posted = next(item for item in items if not item["product"])
        assert service.post("/assess", json=request(supersedes=posted["id"])).status_code == 201


@pytest.mark.parametrize("schema", SCHEMAS)
def test_a_released_database_s_records_can_be_withdrawn_and_archived(schema, database_url, tmp_path):
    restore(schema, database_url, tmp_path / "released.db")
    key = json.loads((RELEASED / f"{schema}.json").read_text("utf-8"))["key"]
    with in_process(database_url) as service:
        service.headers.update({"Authorization": f"Bearer {key}"} if key else {})
        old = [item["id"] for item in service.get("/assessments").json()["items"]]
        reason = {"reason": "Posted for the wrong plant"}
        for _ in range(2):
            correction = service.post("/assess", json=request(supersedes=old[0])).raise_for_status()
            service.post(f"{correction.headers['location']}/withdraw", json=reason).raise_for_status()
        for each in old:
            before = service.get(f"/assessments/{each}").json()
            after = service.post(f"/assessments/{each}/withdraw", json=reason).json()
            assert after.pop("withdrawn")["reason"] == reason["reason"]
            assert after == before
            assert reason["reason"] in service.get(f"/assessments/{each}/report").text
        assert service.get("/assessments").json()["items"] == []
        products = service.get("/products").json()["items"]
        assert [each["key"] for each in products] == ([] if schema == "0001" else ["CS2"])
        for each in products:
            service.post(f"/products/{each['key']}/archive").raise_for_status()
            assert service.get("/products").json()["items"] == []
            assert service.delete(f"/products/{each['key']}/archive").json() == each


def test_a_database_newer_than_the_program_is_refused_untouched(database_url):
    database = Database(database_url)
    with database.write() as connection:
        command.upgrade(alembic_config(connection), ScriptDirectory.from_config(alembic_config()).get_bases()[0])
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")

    def state():
        tables = MetaData()
        tables.reflect(database.engine)
        return sorted(tables.tables), database.file and database.file.read_bytes()

    before = state()
    with pytest.raises(CannotStart, match="newer greendesign"):
        migrate(Database(database_url))
    assert state() == before
