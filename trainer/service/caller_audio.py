"""The sound of one scenario's caller: an instructor's recording of a line, or else a voice."""

import logging
import threading
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from trainer.call.events import CallerSaid
from trainer.scenario.case import Case
from trainer.scoring.model_call import solve
from trainer.speech.audio import SpeechError, read_audio, to_wav
from trainer.speech.voices import Voices

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class CallerAudio:
    case: Case
    voices: Voices
    scenario_file: Path | None

    def wav(self, text: str) -> bytes | None:
        return self._recording(text) or self.voices.speak(text, self.case.scenario.caller)

    def prepare(self, wanted: Callable[[], bool]) -> None:
        """Starts making the likeliest lines, for as long as they are wanted."""
        threading.Thread(target=self._make_lines, args=[wanted], daemon=True).start()

    def _make_lines(self, wanted: Callable[[], bool]) -> None:
        lines = [said.text for said in solve(self.case).log.all(CallerSaid)]
        lines += [*self.case.manner.pardon, *(line.say for line in self.case.scenario.all_lines)]
        for text in dict.fromkeys(lines):
            if not wanted() or self.wav(text) is None:
                return

    def _recording(self, text: str) -> bytes | None:
        for line in self.case.scenario.all_lines:
            if line.say == text and line.recording and self.scenario_file:
                try:
                    return to_wav(*read_audio(self.scenario_file.parent / line.recording))
                except SpeechError as error:
                    log.warning("%s Using a synthetic voice for that line.", error)
        return None
