"""The app factory."""

import mimetypes
import secrets
from datetime import datetime

from flask import Flask, Response, render_template, request
from flask_socketio import SocketIO
from flask_wtf import CSRFProtect
from werkzeug.exceptions import HTTPException, SecurityError

from trainer import paths
from trainer.errors import NotFoundError, TrainerError
from trainer.policy.decide import in_words
from trainer.service.workspace import Workspace
from trainer.web import library, microphone, policies, progress, reference, trainee
from trainer.web.context import is_loopback
from trainer.web.sockets import ConsoleSocket

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


def create_app(workspace: Workspace, host: str = "127.0.0.1") -> Flask:
    # Some Windows registries call scripts plain text, and browsers then refuse them as modules.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__name__, static_folder=paths.STATIC)
    app.extensions["workspace"] = workspace
    app.config.update(
        SECRET_KEY=_secret_key(workspace),
        SESSION_COOKIE_NAME="emd_trainer",
        SESSION_COOKIE_SAMESITE="Lax",
        MAX_CONTENT_LENGTH=100_000,
        WTF_CSRF_TIME_LIMIT=None,
        # Otherwise another site could reach a local server by pointing its own name at it.
        TRUSTED_HOSTS=["localhost", "127.0.0.1", "[::1]", host] if is_loopback(host) else None,
    )
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    app.add_template_filter(clock)
    app.add_template_filter(local_time)
    app.add_template_filter(in_words)
    CSRFProtect(app)
    for module in (library, trainee, progress, policies, reference, microphone):
        app.register_blueprint(module.pages)
    app.add_url_rule("/healthz", "healthz", lambda: {"status": "ok"})
    app.register_error_handler(TrainerError, _show_error)
    app.register_error_handler(HTTPException, _show_error)
    app.after_request(_add_headers)

    # Handlers run in order on each connection's own thread, or audio would arrive shuffled.
    sockets = SocketIO(app, async_mode="threading", async_handlers=False)
    sockets.on_namespace(ConsoleSocket(workspace))
    return app


def clock(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(int(seconds), 60))


def local_time(moment: datetime) -> str:
    return moment.astimezone().strftime("%b %d, %Y, %H:%M")


def _secret_key(workspace: Workspace) -> str:
    workspace.home.create()
    path = workspace.home.root / "secret-key"
    path.touch(mode=0o600)
    if not path.read_text():
        path.write_text(secrets.token_hex(32))
    return path.read_text()


def _show_error(error: Exception) -> tuple[str, int]:
    if isinstance(error, SecurityError):
        return "Open this app at localhost.", 400
    if isinstance(error, HTTPException):
        status, message = error.code or 500, error.description
    else:
        status, message = 404 if isinstance(error, NotFoundError) else 500, str(error)
    return render_template("error.html", status=status, message=message), status


def _add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    if request.endpoint != "static":
        response.cache_control.no_store = True
    return response
