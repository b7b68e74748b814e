"""A log as the lines of a transcript, for the console, the debrief and the terminal."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from trainer.call import events as e
from trainer.scenario.case import Case


@dataclass(frozen=True)
class TranscriptLine:
    seqs: tuple[int, ...]
    """The events that it shows. A caller's turn may be several."""
    kind: str
    at: float
    speaker: Literal["You", "Caller", "CAD"]
    text: str


def narrate(events: Iterable[e.Event], case: Case) -> list[TranscriptLine]:
    lines: list[TranscriptLine] = []
    for event in events:
        if isinstance(event, e.Said):
            lines.append(TranscriptLine((event.seq,), event.kind, event.began, "You", event.text))
        elif not isinstance(event, e.CallerSaid):
            if text := _console(event, case):
                lines.append(TranscriptLine((event.seq,), event.kind, event.at, "CAD", text))
        elif lines and (last := lines[-1]).speaker == "Caller" and last.at == event.at:
            text = f"{last.text} {event.text}".strip()
            lines[-1] = replace(last, seqs=(*last.seqs, event.seq), text=text)
        else:
            lines.append(TranscriptLine((event.seq,), event.kind, event.at, "Caller", event.text))
    return lines


def _console(event: e.Event, case: Case) -> str | None:
    match event:
        case e.FieldSet(field=field, value=value):
            name = field.label.removeprefix("the ").capitalize()
            return f"{name}: {value}" if value else f"{name} cleared"
        case e.Noted(text=text):
            return f"Comment: {text}"
        case e.Coded(code=code):
            return f"Coded {code}, {case.plan.descriptor(code)}"
        case e.Dispatched(dispatch=dispatch):
            return f"Sent: {dispatch}"
        case _:
            return {"answered": "Call answered", "ended": "Call ended"}.get(event.kind)
