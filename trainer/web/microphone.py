"""The microphone check, and the button that installs the Vosk model."""

import threading
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from flask import current_app, render_template

from trainer.errors import TrainerError
from trainer.paths import COMMAND
from trainer.speech import models
from trainer.web.access import ADMINISTRATORS, EVERYONE, Door, Pages
from trainer.web.context import from_this_machine, workspace

pages = Pages("microphone", Door(EVERYONE, in_exam=True), "/microphone")


@dataclass
class Installation:
    """A download that outlives the request that began it."""

    received: int = 0
    size: int | None = None
    error: str = ""
    running: threading.Lock = field(default_factory=threading.Lock)

    def start(self, folder: Path) -> None:
        if self.running.acquire(blocking=False):
            self.received, self.size, self.error = 0, None, ""
            threading.Thread(target=self._run, args=[folder], daemon=True).start()

    def _run(self, folder: Path) -> None:
        try:
            models.install(folder, None, self._progress)
        except TrainerError as error:
            self.error = str(error)
        finally:
            self.running.release()

    def _progress(self, received: int, size: int | None) -> None:
        self.received, self.size = received, size


def _installation() -> Installation:
    found: Installation = current_app.extensions.setdefault("installation", Installation())
    return found


@pages.get("")
def check() -> str:
    return render_template(
        "microphone.html",
        url=models.model_url(),
        command=COMMAND,
        local=from_this_machine(),
        audio_days=workspace().settings.academy.audio_days,
    )


@pages.get("/model")
def model() -> dict[str, Any]:
    job = _installation()
    return {
        "running": job.running.locked(),
        "installed": models.installed_model(workspace().home.models) is not None,
        "received": job.received,
        "size": job.size,
        "error": job.error,
    }


@pages.post("/model")
@pages.door(roles=ADMINISTRATORS, in_exam=False)
def install() -> dict[str, Any]:
    _installation().start(workspace().home.models)
    return model()
