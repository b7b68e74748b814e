"""Which calls are live, and which browser connections are on each."""

import threading

from trainer.call.events import Paused
from trainer.service.live import LiveCall
from trainer.service.workspace import Workspace


class Switchboard:
    """Two tabs on one call share it. When the last leaves, the call's clock stops."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._calls: dict[str, LiveCall] = {}
        self._lock = threading.Lock()

    def call_of(self, connection: str) -> LiveCall | None:
        return self._calls.get(connection)

    def join(self, connection: str, attempt_id: str) -> LiveCall:
        self.leave(connection)
        with self._lock:
            call = next((call for call in self._calls.values() if call.id == attempt_id), None)
            is_new = call is None
            self._calls[connection] = call = call or self._workspace.resume(attempt_id)
        if is_new:
            self._workspace.caller_audio(call.case).prepare(lambda: self._is_live(call))
        return call

    def leave(self, connection: str) -> None:
        with self._lock:
            call = self._calls.pop(connection, None)
            if call and call not in self._calls.values() and not call.log.ended:
                call.do(Paused())

    def _is_live(self, call: LiveCall) -> bool:
        with self._lock:
            return call in self._calls.values() and not call.log.ended
