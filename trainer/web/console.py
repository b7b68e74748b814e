"""What the browser is told of a live call: nothing that the trainee has not heard or entered."""

from dataclasses import asdict
from typing import Any

from trainer.call.events import CallerSaid, Cue, Said
from trainer.call.guide import next_move
from trainer.call.narration import narrate
from trainer.service.live import LiveCall
from trainer.speech.spoken import for_speaking
from trainer.store.attempts import Practice
from trainer.web.picker import describe


def console_view(call: LiveCall) -> dict[str, Any]:
    log, case = call.log, call.case
    return {
        "seq": len(log.events),
        "now": call.now,
        "answered": log.answered,
        "ended": log.ended,
        "transcript": [asdict(line) for line in narrate(log.events, case)],
        "voice": [
            {"seq": said.seq, "text": for_speaking(said.text)}
            for said in log.last_words
            if said.text
        ],
        "cad": {field: event.value for field, event in log.cad.items()},
        "code": describe(case.plan, log.coded.code) if log.coded else None,
        "sent": _sent(call),
        "suggestions": _suggestions(call),
        "hint": _hint(call),
    }


def caller_lines(call: LiveCall) -> list[str]:
    """The caller's latest turn as it sounds, to recognise its echo by."""
    return [for_speaking(said.text) for said in call.log.last_words]


def _sent(call: LiveCall) -> dict[str, Any] | None:
    if (event := call.log.dispatched) is None:
        return None
    return {"seq": event.seq, "text": str(event.dispatch), **event.dispatch.model_dump(mode="json")}


def _suggestions(call: LiveCall) -> list[str] | None:
    """None unless the latest line was not understood. The list may then still be empty."""
    said, reply = call.log.last(Said), call.log.last(CallerSaid)
    if said is None or reply is None or reply.cue is not Cue.PARDON or reply.seq < said.seq:
        return None
    return [call.case.trainee_wording(act, call.log.known) for act in said.near]


def _hint(call: LiveCall) -> dict[str, Any] | None:
    if call.mode is not Practice.GUIDED or not call.log.answered or call.log.ended:
        return None
    move = next_move(call.case, call.log)
    return {"advice": move.advice, "why": move.why, "spoken": move.act is not None}
