"""Opening the SQLite database, and bringing it up to date."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Connection, Engine, create_engine, event
from sqlalchemy.exc import DBAPIError
from sqlalchemy.pool import NullPool

from trainer.errors import TrainerError

BUSY_SECONDS = 15


class StoreError(TrainerError):
    """The database could not be read or written."""


@contextmanager
def explained(doing: str) -> Iterator[None]:
    try:
        yield
    except DBAPIError as error:
        raise StoreError(f"Could not {doing}: {error.orig}.") from error


def open_database(path: Path) -> Engine:
    with explained(f"open the database {path}"):
        _migrate(path)
    return _engine(path, foreign_keys=True)


def _migrate(path: Path) -> None:
    """With foreign keys on, rebuilding a table would silently delete the rows that refer to it."""
    config = Config()
    config.set_main_option("script_location", "trainer.store:migrations")
    engine = _engine(path, foreign_keys=False, poolclass=NullPool)
    with engine.execution_options(writes=True).begin() as connection:
        config.attributes["connection"] = connection
        try:
            command.upgrade(config, "head")
        except CommandError as error:
            raise StoreError(
                f"{path} was made by a newer EMD Trainer. Upgrade to open it; it is unchanged."
            ) from error


def _engine(path: Path, *, foreign_keys: bool, **options: object) -> Engine:
    url = URL.create("sqlite", database=str(path))
    engine = create_engine(url, connect_args={"timeout": BUSY_SECONDS}, **options)

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: object) -> None:
        connection.isolation_level = None  # transactions begin below, not when the driver likes
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA synchronous = FULL")
        connection.execute(f"PRAGMA foreign_keys = {int(foreign_keys)}")

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        # A transaction that reads and then writes must take the lock first, or it can fail midway.
        writes = connection.get_execution_options().get("writes")
        connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")

    return engine
