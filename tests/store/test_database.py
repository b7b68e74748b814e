import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from trainer.store.database import StoreError, open_database
from trainer.store.tables import Base
from trainer.web.app import create_app

RELEASED = sorted((Path(__file__).parents[1] / "data" / "released").glob("*.sqlite3"))


def test_the_migrations_build_exactly_the_tables(tmp_path):
    with open_database(tmp_path / "a #1 100%.db").connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []
        assert connection.exec_driver_sql("PRAGMA foreign_keys").scalar() == 1
        assert connection.exec_driver_sql("PRAGMA journal_mode").scalar() == "wal"


def test_a_database_from_a_newer_version_is_refused(tmp_path):
    open_database(tmp_path / "db").dispose()
    with closing(sqlite3.connect(tmp_path / "db")) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StoreError, match="newer EMD Trainer"):
        open_database(tmp_path / "db")


def test_a_file_that_is_no_database_is_named_and_left_alone(tmp_path):
    (tmp_path / "db").write_text("my notes " * 100)
    with pytest.raises(StoreError, match="not a database"):
        open_database(tmp_path / "db")
    assert (tmp_path / "db").read_text() == "my notes " * 100


@pytest.mark.parametrize("database", RELEASED, ids=lambda path: path.stem)
def test_a_released_database_opens_whole(workspace, database):
    workspace.home.database.write_bytes(database.read_bytes())
    on_hold, failed, passed = workspace.attempts.recent(10)
    assert [(a.score, a.passed) for a in (on_hold, passed)] == [(None, None), (100, True)]
    pages = create_app(workspace).test_client()
    assert "You flagged this line" in pages.get(f"/calls/{failed.id}").text
    assert "Walt! Walt!" in pages.get(f"/calls/{passed.id}").text
    assert workspace.resume(on_hold.id).log.known["address"] == "told"
