"""One connection's microphone, whether it is in the browser or on this machine."""

import threading
from collections.abc import Callable, Sequence

from trainer.service.workspace import Workspace
from trainer.speech.audio import Samples, loudness
from trainer.speech.devices import Microphone
from trainer.speech.listener import Caption, Heard

OnResult = Callable[[Caption | Heard], None]


class Hearing:
    """Sound is listened to while the talk key is down, or all the time when hands-free."""

    def __init__(self, workspace: Workspace, rate: int, on_result: OnResult, *, hands_free: bool):
        self._listener = workspace.listener(rate, hands_free=hands_free)
        self._on_result = on_result
        self._open = hands_free
        self._lock = threading.Lock()

    @property
    def busy(self) -> bool:
        return self._listener.in_turn

    def feed(self, samples: Samples) -> None:
        with self._lock:
            if self._open:
                for result in self._listener.feed(samples):
                    self._on_result(result)

    def talk(self, *, down: bool) -> None:
        with self._lock:
            was_open, self._open = self._open, down or self._listener.hands_free
            if was_open and not self._open:
                self._on_result(self._listener.end_turn())

    def flush(self) -> None:
        """Finishes a turn that is under way, so that hanging up straight after it loses nothing."""
        with self._lock:
            if self._listener.in_turn:
                self._on_result(self._listener.end_turn())

    def caller_saying(self, lines: Sequence[str]) -> None:
        self._listener.caller_saying = lines

    def close(self) -> None:
        """The browser owns its microphone, so there is nothing to release."""


class LocalHearing(Hearing):
    def __init__(
        self,
        workspace: Workspace,
        on_result: OnResult,
        on_level: Callable[[float], None],
        *,
        hands_free: bool,
    ) -> None:
        workspace.ears.recognizer()  # may fail, so it goes before there is a device to release
        self._microphone = Microphone()
        super().__init__(workspace, self._microphone.rate, on_result, hands_free=hands_free)
        threading.Thread(target=self._pump, args=[on_level], daemon=True).start()

    def close(self) -> None:
        self._microphone.close()

    def _pump(self, on_level: Callable[[float], None]) -> None:
        for block in self._microphone:
            on_level(loudness(block))
            self.feed(block)
