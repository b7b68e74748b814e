"""The call engine: a log, an action and the time go in, and the longer log comes out."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace

from trainer.call.actions import Action, Answer, CopyAli, Say, Wait
from trainer.call.ali import Ali
from trainer.call.caller import READ_BACKS, Caller
from trainer.call.commands import CommandError
from trainer.call.events import Answered, CadField, Coded, Cue, Ended, Event, FieldSet, Paused, Said
from trainer.call.log import Log
from trainer.call.pace import caller_done
from trainer.language.match import Match
from trainer.language.readback import hear_address, hear_phone
from trainer.language.understanding import Meant, Understanding
from trainer.scenario.acts import CONFIRM_ADDRESS, CONFIRM_CALLBACK
from trainer.scenario.case import Case

PATIENCE = 12
"""Seconds of silence before the caller speaks up. Each further prompt waits that much longer."""
MOST_PROMPTS = 3


@dataclass(frozen=True)
class Engine:
    case: Case
    understand: Callable[[str], Understanding]

    def step(self, log: Log, action: Action, now: float) -> Log:
        if log.ended:
            raise CommandError("This call has ended.")
        if not log.answered and not isinstance(action, Answer | Wait | Paused | Ended):
            raise CommandError("Answer the call first.")
        now = max(now, log.duration)
        if isinstance(action, Wait):
            return self._pass_time(log, now + action.seconds)
        return log.extended(self._events(log, action, now), round(now, 3))

    def _events(self, log: Log, action: Action, now: float) -> Iterator[Event]:
        match action:
            case Answer() if not log.answered:
                yield Answered()
                yield from Caller(self.case, log).opening()
            case Say() if action.text:
                yield from self._hear(log, action, now)
            case CopyAli():
                yield from self._copy_ali()
            case Coded(code=code):
                yield Coded(code=self.case.plan.canonical(code))
            case Answer() | Say() | Wait():
                return
            case _:
                yield action

    def _hear(self, log: Log, say: Say, now: float) -> Iterator[Event]:
        library, understood = self.case.library, self.understand(say.text)
        read_backs = self._read_backs(say)
        meant = list(self._still_meant(log, say, understood, read_backs))
        acts = list(dict.fromkeys([*read_backs, *(one.act for one in meant)]))
        broader = {library.acts[act].kind_of for act in acts if library.acts[act].is_question}
        lost = understood.unclear and not acts and not understood.meant
        offered = library.acts.keys() - READ_BACKS.keys()
        said = Said(
            text=say.text,
            via=say.via,
            began=round(max(now - say.ago, 0), 3),
            acts=tuple(act for act in acts if act not in broader),
            conditional=tuple(one.act for one in meant if one.conditional),
            read_backs=read_backs,
            near=tuple(act for act in understood.near if lost and act in offered),
        )
        caller = Caller(self.case, log)
        yield said
        yield from [caller.pardon()] if lost else caller.respond(said)

    def _still_meant(
        self, log: Log, say: Say, understood: Understanding, read_backs: Collection[str]
    ) -> Iterator[Meant]:
        """What a line does at this point in this call."""
        library = self.case.library
        # "Is the address 12 Oak Street?" reads it back. It does not also ask for it.
        settled = {*read_backs, *(library.question_for(READ_BACKS[act]) for act in read_backs)}
        for one in understood.meant:
            act = library.acts.get(one.act)  # an old call's library may lack it
            if act and one.act not in settled and not (one.as_statement and act.asks in log.known):
                yield replace(one, act=self._in_context(one.act, say.text))

    def _in_context(self, act: str, text: str) -> str:
        """On a bleeding call, "keep pushing" is about the wound, and is not CPR."""
        other = self.case.library.acts[act].or_else
        if other is None or any(word in text.lower() for word in other.unless):
            return act
        needed = {step.act for _, step in self.case.steps()}
        return other.act if other.act in needed and act not in needed else act

    def _read_backs(self, say: Say) -> dict[str, Match]:
        scenario = self.case.scenario
        address = hear_address(say.text, scenario.place.address, by_sound=say.via.is_voice)
        phone = hear_phone(say.text, scenario.caller.phone)
        found = {CONFIRM_ADDRESS: address, CONFIRM_CALLBACK: phone}
        return {act: match for act, match in found.items() if match}

    def _copy_ali(self) -> Iterator[Event]:
        ali = Ali.of(self.case.scenario)
        values = {
            CadField.ADDRESS: ali.address,
            CadField.APARTMENT: ali.apartment,
            CadField.CALLBACK: ali.phone,
        }
        yield from (FieldSet(field=field, value=value) for field, value in values.items() if value)

    def _pass_time(self, log: Log, until: float) -> Log:
        while log.answered and (due := self._prompt_due(log)) is not None and due <= until:
            prompt = Caller(self.case, log).break_silence()
            log = log.extended([prompt], round(max(due, log.duration), 3))
        return log

    @staticmethod
    def _prompt_due(log: Log) -> float | None:
        last = log.last(Said)
        prompts = sum(said.seq > (last.seq if last else 0) for said in log.cued(Cue.SILENCE))
        if prompts >= MOST_PROMPTS:
            return None
        return max(caller_done(log), last.at if last else 0) + PATIENCE * (prompts + 1)
