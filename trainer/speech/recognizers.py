"""The two offline recognisers, behind one interface."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from trainer.call.events import Via
from trainer.paths import COMMAND
from trainer.speech.audio import RATE, Samples, SpeechError, to_pcm
from trainer.speech.vocabulary import other_words, spoken, turns

SURE_OF_WORD = 0.5


class Stream(Protocol):
    """One speaker's utterances, one after another."""

    sure: bool
    """Of every word, at the last pause."""

    def feed(self, samples: Samples) -> None: ...

    def so_far(self) -> str: ...

    def pause(self) -> str:
        """The whole utterance, should it end here. It may yet go on."""

    def forget(self) -> None:
        """Makes ready for the next utterance."""


class Recognizer(Protocol):
    via: Via
    live: bool
    """Whether `so_far` is cheap enough for captions."""

    @property
    def backup(self) -> "Recognizer | None":
        """Another to ask, when this one is unsure."""

    def stream(self, names: Iterable[str] = ()) -> Stream:
        """`names` are those that the call may bring up, such as its street."""


class Vosk:
    via = Via.VOSK
    live = True

    def __init__(self, folder: Path, backup: Recognizer | None) -> None:
        import vosk

        self.backup = backup
        vosk.SetLogLevel(-2)
        try:
            self._model = vosk.Model(str(folder))
        except Exception as error:  # vosk raises nothing more specific
            raise SpeechError(
                f"The Vosk model in {folder} is damaged. Run `{COMMAND} models install` again."
            ) from error

    def stream(self, names: Iterable[str] = ()) -> Stream:
        return _VoskStream(self._model, [*turns(), *other_words(), *map(spoken, names)])


class _VoskStream:
    """Keeps one decoder for the whole call, since a new one costs more than an utterance does."""

    def __init__(self, model: object, phrases: list[str]) -> None:
        import vosk

        self._decoder = vosk.KaldiRecognizer(model, RATE, json.dumps(phrases))
        self._decoder.SetWords(True)
        self._settled: list[dict[str, Any]] = []
        self.sure = True

    def feed(self, samples: Samples) -> None:
        if self._decoder.AcceptWaveform(to_pcm(samples)):
            self._settle()

    def so_far(self) -> str:
        return self._with(json.loads(self._decoder.PartialResult()).get("partial", ""))

    def pause(self) -> str:
        # FinalResult would throw the decoder away. Silence pushes out the last word instead.
        self.feed(np.zeros(RATE // 2, np.float32))
        self._settle()
        self.sure = all(word["conf"] >= SURE_OF_WORD for word in self._settled)
        return self._with("")

    def forget(self) -> None:
        self._settled.clear()

    def _settle(self) -> None:
        self._settled += json.loads(self._decoder.Result()).get("result", [])

    def _with(self, latest: str) -> str:
        return " ".join([*(word["word"] for word in self._settled), *latest.split()])


class Moonshine:
    via = Via.MOONSHINE
    live = False
    backup = None

    def __init__(self) -> None:
        try:
            from trainer.speech.moonshine import Decoder

            self.transcribe = Decoder(turns()).transcribe
        except Exception as error:  # from a missing wheel to a library that will not load
            raise SpeechError(
                f"The built-in recogniser does not run here ({error}). Install the Vosk model."
            ) from error

    def stream(self, names: Iterable[str] = ()) -> Stream:
        return _MoonshineStream(self)


class _MoonshineStream:
    sure = True

    def __init__(self, model: Moonshine) -> None:
        self._model = model
        self._chunks: list[Samples] = []
        self._text: str | None = ""

    def feed(self, samples: Samples) -> None:
        self._chunks.append(samples)
        self._text = None

    def so_far(self) -> str:
        if self._text is None:
            self._text = self._model.transcribe(np.concatenate(self._chunks))
        return self._text

    def pause(self) -> str:
        return self.so_far()

    def forget(self) -> None:
        self._chunks, self._text = [], ""
