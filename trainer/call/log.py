"""A call's log, and the state of the call that follows from it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from trainer.call.events import (
    Answered,
    CadField,
    CallerSaid,
    Coded,
    Cue,
    Dispatched,
    Ended,
    Event,
    FieldSet,
    Said,
)
from trainer.scenario.acts import CONFIRM_ADDRESS

E = TypeVar("E", bound=Event)


@dataclass(frozen=True)
class Log:
    events: tuple[Event, ...] = ()

    def extended(self, events: Iterable[Event], at: float) -> "Log":
        numbered = enumerate(events, start=len(self.events) + 1)
        stamped = (event.model_copy(update={"seq": seq, "at": at}) for seq, event in numbered)
        return Log((*self.events, *stamped))

    def all(self, kind: type[E]) -> list[E]:
        return [event for event in self.events if isinstance(event, kind)]

    def last(self, kind: type[E]) -> E | None:
        return next(reversed(self.all(kind)), None)

    @property
    def duration(self) -> float:
        return self.events[-1].at if self.events else 0

    @property
    def answered(self) -> bool:
        return self.last(Answered) is not None

    @property
    def ended(self) -> bool:
        return self.last(Ended) is not None

    @property
    def coded(self) -> Coded | None:
        return self.last(Coded)

    @property
    def dispatched(self) -> Dispatched | None:
        return self.last(Dispatched)

    @cached_property
    def known(self) -> dict[str, str]:
        """The facts that the caller has given so far."""
        return {name: value for said in self.all(CallerSaid) for name, value in said.facts.items()}

    @cached_property
    def cad(self) -> dict[CadField, FieldSet]:
        return {event.field: event for event in self.all(FieldSet)}

    def entered(self, field: CadField) -> str:
        return self.cad[field].value if field in self.cad else ""

    def learned(self, fact: str) -> CallerSaid | None:
        return next((said for said in self.all(CallerSaid) if fact in said.facts), None)

    def cued(self, *cues: Cue) -> list[CallerSaid]:
        return [said for said in self.all(CallerSaid) if said.cue in cues]

    def prompt_for(self, response: CallerSaid) -> Said | None:
        """The trainee's line that the caller was responding to."""
        earlier = reversed(self.events[: response.seq - 1])
        return next((event for event in earlier if isinstance(event, Said)), None)

    def heeded(self, act: str, *, outright: bool = False) -> Said | None:
        """The first line with this act that the caller took in; if `outright`, with no "if"."""
        for said in self.all(CallerSaid):
            if said.act == act and not (outright and said.cue is Cue.STANDBY):
                return self.prompt_for(said)
        return None

    @cached_property
    def address_verified(self) -> CallerSaid | None:
        """The line in which the caller confirmed the address, or gave it a second time.

        A spoken read-back that the caller corrects counts too: the slip may be the recogniser's.
        """
        for said in self.all(CallerSaid):
            if "address" in said.facts and said.cue in (Cue.CONFIRM, Cue.REPEAT):
                return said
            prompt = said.act == CONFIRM_ADDRESS and self.prompt_for(said)
            if prompt and prompt.via.is_voice:
                return said
        return None

    @property
    def last_words(self) -> list[CallerSaid]:
        """The caller's latest turn."""
        last = self.last(CallerSaid)
        return [said for said in self.all(CallerSaid) if last and said.at == last.at]
