"""Choosing and loading a recogniser."""

import logging
import threading
from pathlib import Path

from trainer.call.events import Via
from trainer.paths import COMMAND
from trainer.speech.audio import SpeechError
from trainer.speech.models import installed_model
from trainer.speech.recognizers import Moonshine, Recognizer, Vosk

log = logging.getLogger(__name__)


class Ears:
    """Vosk once its model is installed, and the embedded Moonshine until then."""

    def __init__(self, models: Path) -> None:
        self._models = models
        self._loaded: dict[Via, Recognizer] = {}
        self._lock = threading.RLock()

    def recognizer(self, engine: Via | None = None) -> Recognizer:
        if engine is None and installed_model(self._models):
            try:
                return self.recognizer(Via.VOSK)
            except SpeechError as error:
                log.warning("%s Using the built-in recogniser.", error)
        engine = engine or Via.MOONSHINE
        with self._lock:
            if engine not in self._loaded:
                self._loaded[engine] = self._vosk() if engine is Via.VOSK else Moonshine()
            return self._loaded[engine]

    def _vosk(self) -> Vosk:
        if (folder := installed_model(self._models)) is None:
            raise SpeechError(f"The Vosk model is not installed. Run `{COMMAND} models install`.")
        try:
            backup = self.recognizer(Via.MOONSHINE)
        except SpeechError:
            backup = None
        return Vosk(folder, backup)
