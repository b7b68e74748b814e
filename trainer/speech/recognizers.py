"""The two offline recognisers, behind one interface."""

import json
import threading
from pathlib import Path
from typing import Protocol

import numpy as np

from trainer.call.events import Via
from trainer.paths import COMMAND
from trainer.speech.audio import RATE, Samples, SpeechError, to_pcm


class Stream(Protocol):
    """One speaker's utterances, one after another."""

    def feed(self, samples: Samples) -> None: ...

    def so_far(self) -> str: ...

    def finish(self) -> str:
        """The whole utterance. The stream is then ready for the next."""


class Recognizer(Protocol):
    via: Via
    live: bool
    """Whether `so_far` is cheap enough for captions."""

    def stream(self) -> Stream: ...


class Vosk:
    via = Via.VOSK
    live = True

    def __init__(self, folder: Path) -> None:
        import vosk

        vosk.SetLogLevel(-2)
        try:
            self._model = vosk.Model(str(folder))
        except Exception as error:  # vosk raises nothing more specific
            raise SpeechError(
                f"The Vosk model in {folder} is damaged. Run `{COMMAND} models install` again."
            ) from error

    def stream(self) -> Stream:
        return _VoskStream(self._model)


class _VoskStream:
    """Keeps one decoder for the whole call, since a new one costs more than an utterance does."""

    def __init__(self, model: object) -> None:
        import vosk

        self._decoder = vosk.KaldiRecognizer(model, RATE)
        self._settled: list[str] = []

    def feed(self, samples: Samples) -> None:
        if self._decoder.AcceptWaveform(to_pcm(samples)):
            self._settled.append(json.loads(self._decoder.Result())["text"])

    def so_far(self) -> str:
        return self._with(json.loads(self._decoder.PartialResult())["partial"])

    def finish(self) -> str:
        # FinalResult would throw the decoder away. Silence pushes out the last word instead.
        self.feed(np.zeros(RATE // 2, np.float32))
        text = self._with(json.loads(self._decoder.Result())["text"])
        self._settled.clear()
        return text

    def _with(self, latest: str) -> str:
        return " ".join(filter(None, [*self._settled, latest]))


class Moonshine:
    via = Via.MOONSHINE
    live = False

    def __init__(self) -> None:
        try:
            from moonshine_voice import ModelArch, Transcriber, get_assets_path

            # Its own voice detection clips short utterances, and ours has already run.
            self._transcriber = Transcriber(
                str(get_assets_path() / "tiny-en"), ModelArch.TINY, options={"vad_threshold": 0}
            )
        except Exception as error:  # from a missing wheel to a library that will not load
            raise SpeechError(
                f"The built-in recogniser does not run here ({error}). Install the Vosk model."
            ) from error
        self._lock = threading.Lock()

    def stream(self) -> Stream:
        return _MoonshineStream(self)

    def transcribe(self, samples: Samples) -> str:
        with self._lock:
            lines = self._transcriber.transcribe_without_streaming(samples.tolist(), RATE).lines
        return " ".join(line.text.strip() for line in lines).strip()


class _MoonshineStream:
    def __init__(self, model: Moonshine) -> None:
        self._model = model
        self._chunks: list[Samples] = []

    def feed(self, samples: Samples) -> None:
        self._chunks.append(samples)

    def so_far(self) -> str:
        return self._model.transcribe(np.concatenate(self._chunks)) if self._chunks else ""

    def finish(self) -> str:
        text = self.so_far()
        self._chunks.clear()
        return text
