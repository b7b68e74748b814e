"""Serving the app: gunicorn where it runs, and Werkzeug on Windows."""

import logging
import os
import socket
import sys
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress

from flask import Flask

from trainer.errors import TrainerError
from trainer.language.training import is_trained
from trainer.paths import Home
from trainer.scenario.library import bundled_library
from trainer.service.workspace import Workspace
from trainer.web.app import create_app
from trainer.web.context import is_loopback

DEFAULT_PORT = 5911
THREADS = 100
"""Each open console keeps one."""
FIRST_PAGE_SECONDS = 1
"""The first page has the processor to itself for this long."""


def run(
    home: Home, host: str, port: int, *, open_browser: bool, announce: Callable[[str], None]
) -> None:
    _check_address(host, port)
    Workspace(home).attempts.close()  # a bad data folder is reported here, not inside a worker
    name = "localhost" if host in ("0.0.0.0", "::") else _bracketed(host)
    url = f"http://{name}:{port}/"
    if not is_loopback(host):
        announce(
            "There are no accounts, so anyone who can reach this computer can see every call. "
            "Browsers on other computers give no microphone to a plain http address."
        )
    announce("Starting EMD Trainer...")

    def load() -> Flask:
        app = create_app(_warmed_up(home), host)
        announce(f"Ready at {url} (Ctrl+C stops it)")
        if open_browser:
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        return app

    serve_with = _werkzeug if sys.platform == "win32" else _gunicorn
    serve_with(load, host, port)


def _warmed_up(home: Home) -> Workspace:
    workspace = Workspace(home)
    if not is_trained(bundled_library(), home.cache):
        workspace.understand("is he awake")
    workspace.attempts.recent(1)

    def load_the_rest() -> None:
        workspace.understand("is he awake")
        with suppress(TrainerError):  # whoever turns on a microphone is told
            workspace.ears.recognizer()

    later = threading.Timer(FIRST_PAGE_SECONDS, load_the_rest)
    later.daemon = True
    later.start()
    return workspace


def _check_address(host: str, port: int) -> None:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such address"
        raise TrainerError(
            f"Cannot listen on {host} port {port}: {cause}. If EMD Trainer is already running, "
            "use that one. Otherwise choose another with --port or --host."
        ) from error


def _bracketed(host: str) -> str:
    return f"[{host}]" if ":" in host else host


def _gunicorn(load: Callable[[], Flask], host: str, port: int) -> None:
    from gunicorn.app.base import BaseApplication

    settings = {
        "bind": f"{_bracketed(host)}:{port}",
        "workers": 1,  # live calls are held in one process
        "threads": THREADS,
        "timeout": 0,
        "graceful_timeout": 1,  # consoles never hang up on their own, and resume afterwards
        "loglevel": "warning",
        "control_socket_disable": True,
    }

    class Application(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in settings.keys() & self.cfg.settings.keys():
                self.cfg.set(name, settings[name])

        def load(self) -> Flask:
            return load()

    Application().run()


def _werkzeug(load: Callable[[], Flask], host: str, port: int) -> None:
    from werkzeug.serving import make_server

    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    apps: list[Flask] = []
    # The port is open before the app loads, so the browser that `load` opens finds it.
    server = make_server(host, port, lambda *request: apps[0](*request), threaded=True)
    apps.append(load())
    server.serve_forever()
