"""A private PostgreSQL and Redis, on loopback."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psycopg
import pytest

from tests.support.server import free_port, wait_until


@contextmanager
def postgres():
    """Gives a function that makes an empty database, and gives its URL."""
    found = shutil.which("initdb") or max(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None
    )
    if found is None:
        pytest.skip("needs PostgreSQL")
    programs, port = Path(found).resolve().parent, free_port()
    user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
    url = f"postgresql://trainer@127.0.0.1:{port}"

    def answers():
        with suppress(psycopg.OperationalError), psycopg.connect(f"{url}/postgres"):
            return True

    def new_database(name):
        with psycopg.connect(f"{url}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return f"{url}/{name}"

    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)
        create = [
            programs / "initdb",
            "-D",
            folder,
            "-U",
            "trainer",
            "-A",
            "trust",
            "-E",
            "UTF8",
            "-N",
        ]
        subprocess.run(create, user=user, cwd=folder, check=True, capture_output=True)
        serve = [programs / "postgres", "-D", folder, "-h", "127.0.0.1", "-p", str(port), "-k", ""]
        with _running(serve, user=user, cwd=folder, stop=2):
            wait_until(answers, "PostgreSQL")
            yield new_database


@contextmanager
def redis(folder):
    if not shutil.which("redis-server"):
        pytest.skip("needs Redis")
    port = free_port()

    def answers():
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return True

    with _running(["redis-server", "--bind", "127.0.0.1", "--port", str(port)], cwd=folder, stop=9):
        wait_until(answers, "Redis")
        yield f"redis://127.0.0.1:{port}"


@contextmanager
def _running(command, stop, **options):
    with ExitStack() as stack:
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        process = stack.enter_context(subprocess.Popen(command, **quiet, **options))
        stack.callback(process.send_signal, stop)
        yield
