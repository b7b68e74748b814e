"""The Socket.IO messages of the console and the microphone check.

Every message is acknowledged with an object, which holds `error` if it was refused.
"""

from functools import partial
from typing import Annotated, Any

from flask import current_app, request
from flask_socketio import Namespace
from pydantic import Field, ValidationError, validate_call
from werkzeug.sansio.utils import host_is_trusted

from trainer.call.actions import Action, Answer, Say, Wait
from trainer.call.commands import LONGEST_LINE, parse_line
from trainer.call.events import Ended
from trainer.errors import TrainerError
from trainer.scenario.library import bundled_library
from trainer.scenario.wording import fill
from trainer.service.live import LiveCall
from trainer.service.workspace import Workspace
from trainer.speech.audio import from_pcm
from trainer.speech.listener import Caption, Heard
from trainer.web.console import caller_lines, console_view
from trainer.web.context import from_this_machine
from trainer.web.hearing import Hearing, LocalHearing
from trainer.web.switchboard import Switchboard

Reply = dict[str, Any]
Id = Annotated[str, Field(min_length=1, max_length=64)]


def _sid() -> str:
    return str(request.sid)  # type: ignore[attr-defined]  # added by Flask-SocketIO


class ConsoleSocket(Namespace):  # type: ignore[misc]
    def __init__(self, workspace: Workspace) -> None:
        super().__init__("/")
        self._workspace = workspace
        self._switchboard = Switchboard(workspace)
        self._hearing: dict[str, Hearing] = {}

    def trigger_event(self, event: str, *args: Any) -> Any:
        try:
            return super().trigger_event(event, *args)
        except TrainerError as error:
            return {"error": str(error)}
        except ValidationError:
            return {"error": f"The {event!r} message was malformed."}

    def on_connect(self, _auth: object = None) -> bool:
        """Socket messages bypass Flask's own check of the host name."""
        trusted = current_app.config["TRUSTED_HOSTS"]
        return trusted is None or host_is_trusted(request.headers.get("Host"), trusted)

    def on_disconnect(self, _reason: object = None) -> None:
        self.on_mute()
        self._switchboard.leave(_sid())

    @validate_call
    def on_join(self, attempt_id: Id) -> Reply:
        if previous := self._switchboard.call_of(_sid()):
            self.leave_room(_sid(), previous.id)
        call = self._switchboard.join(_sid(), attempt_id)
        self.enter_room(_sid(), call.id)
        return console_view(call)

    def on_answer(self, *_: object) -> Reply:
        return self._do(self._call(), Answer())

    @validate_call
    def on_line(self, action_id: Id, line: str) -> Reply:
        """Something typed: words for the caller, or a command."""
        call = self._call()
        action = parse_line(line, call.commands)
        if isinstance(action, Ended) and _sid() in self._hearing:
            self._hearing[_sid()].flush()
        return self._do(call, action, action_id)

    def on_idle(self, *_: object) -> Reply:
        """Nobody is talking or typing, so the caller may notice the silence."""
        hearing, call = self._hearing.get(_sid()), self._call()
        return {} if call.log.ended or (hearing and hearing.busy) else self._do(call, Wait())

    @validate_call
    def on_listen(self, rate: int | None, hands_free: bool) -> Reply:
        """With no rate, the microphone is the one on this machine."""
        self.on_mute()
        sid, on_result = _sid(), partial(self._heard, _sid())
        if rate is not None:
            self._hearing[sid] = Hearing(self._workspace, rate, on_result, hands_free=hands_free)
        elif from_this_machine():
            on_level = partial(self._tell, sid, "level")
            hearing = LocalHearing(self._workspace, on_result, on_level, hands_free=hands_free)
            self._hearing[sid] = hearing
        else:
            raise TrainerError("The server's microphone can be used only from the server itself.")
        return {}

    def on_mute(self, *_: object) -> Reply:
        if hearing := self._hearing.pop(_sid(), None):
            hearing.close()
        return {}

    @validate_call
    def on_audio(self, pcm: Annotated[bytes, Field(strict=True)]) -> Reply:
        self._listening().feed(from_pcm(pcm))
        return {}

    @validate_call
    def on_talk(self, down: bool) -> Reply:
        self._listening().talk(down=down)
        return {}

    @validate_call
    def on_playback(self, playing: bool) -> Reply:
        """Whether the caller's voice is coming out of the speakers."""
        self._listening().caller_saying(caller_lines(self._call()) if playing else ())
        return {}

    def _call(self) -> LiveCall:
        if (call := self._switchboard.call_of(_sid())) is None:
            raise TrainerError("This page is not on a call. Reload it.")
        return call

    def _listening(self) -> Hearing:
        if (hearing := self._hearing.get(_sid())) is None:
            raise TrainerError("The microphone is not on.")
        return hearing

    def _do(self, call: LiveCall, action: Action, action_id: str | None = None) -> Reply:
        units_move = call.case.scenario.seat.has_board
        if call.do(action, action_id) or action != Wait() or units_move:
            self._tell(call.id, "update", console_view(call))
        return {}

    def _heard(self, sid: str, result: Caption | Heard) -> None:
        if isinstance(result, Caption):
            self._tell(sid, "caption", result.text)
            return
        call, text = self._switchboard.call_of(sid), result.text[:LONGEST_LINE]
        self._tell(sid, "heard", {"text": text, "means": [] if call else self._meanings(text)})
        if call and text and call.log.answered and not call.log.ended:
            try:
                self._do(call, Say(text, result.via, result.seconds))
            except TrainerError as error:
                self._tell(sid, "problem", str(error))

    def _meanings(self, text: str) -> list[str]:
        acts, details = bundled_library().acts, {"address": "...", "callback": "..."}
        return [
            fill(acts[act].say, "they", details) for act in self._workspace.understand(text).acts
        ]

    def _tell(self, whom: str, event: str, data: object) -> None:
        self.emit(event, data, room=whom)
