"""The scripted caller: answers from the scenario's facts, and never guesses."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from trainer.call.events import CallerSaid, Cue, Said
from trainer.call.log import Log
from trainer.language.match import Match
from trainer.protocol.facts import UNKNOWN, with_implied
from trainer.scenario import acts
from trainer.scenario.case import Case
from trainer.scenario.schema import Line

MOST_QUESTIONS = 3
MOST_INSTRUCTIONS = 4
READ_BACKS = {acts.CONFIRM_ADDRESS: "address", acts.CONFIRM_CALLBACK: "callback"}
_PLAIN_FROM_TALKING = ("with_patient", "conscious", "breathing", "alert", "sex")
_GENDERED = re.compile(r"\b(he|she|him|his|her)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Caller:
    case: Case
    log: Log

    def opening(self) -> Iterator[CallerSaid]:
        scenario = self.case.scenario
        evident = _PLAIN_FROM_TALKING if scenario.caller.is_patient else ()
        yield self._say(scenario.opening, Cue.OPENING, facts=evident)

    def respond(self, said: Said) -> Iterator[CallerSaid]:
        taken = self._taken_in(said.acts)
        spoken = set()
        for act in taken:
            for line in self._respond_to(act, said):
                # Two questions may share an answer. It still records that both were heard.
                yield line.model_copy(update={"text": ""}) if line.text in spoken else line
                spoken.add(line.text)
        if len(taken) < len(said.acts):
            yield self._stock(self.case.manner.flustered, Cue.FLUSTERED)

    def pardon(self) -> CallerSaid:
        return self._stock(self.case.manner.pardon, Cue.PARDON)

    def break_silence(self) -> CallerSaid:
        manner = self.case.manner
        reassured = self.log.heeded(acts.TELL_HELP_COMING)
        return self._stock(manner.waiting if reassured else manner.silence, Cue.SILENCE)

    def _taken_in(self, said: Sequence[str]) -> list[str]:
        """Nobody can answer a recital, so only its first few parts get through."""
        library = self.case.library.acts
        questions = [act for act in said if library[act].is_question]
        orders = [act for act in said if act not in questions and not library[act].informs]
        lost = {*questions[MOST_QUESTIONS:], *orders[MOST_INSTRUCTIONS:]}
        return [act for act in said if act not in lost]

    def _respond_to(self, name: str, said: Said) -> Iterator[CallerSaid]:
        act, manner = self.case.library.acts[name], self.case.manner
        own = self.case.scenario.lines.get(name)
        if name in READ_BACKS:
            yield from self._check(name, said.read_backs.get(name))
        elif name == acts.ASK_REPEAT:
            yield from self._say_again()
        elif act.asks:
            yield from self._answer(name, act.asks)
        elif name in said.conditional:
            yield self._stock(manner.agreed, Cue.STANDBY, name)
        elif own and (name == acts.ASK_UPDATE or not self.log.heeded(name, outright=True)):
            yield self._say(own, Cue.REPLY, name)
        else:
            yield self._stock([act.reply] if act.reply else manner.unchanged, Cue.REPLY, name)

    def _answer(self, act: str, fact: str) -> Iterator[CallerSaid]:
        again = fact in self.log.known
        if self._just_asked(act) and fact not in READ_BACKS.values():
            yield self._stock(self.case.manner.again, Cue.ASIDE)
        cue = Cue.REPEAT if again else Cue.ANSWER
        line = self.case.scenario.lines.get(act) or self.case.own_line(fact)
        untold = [part for part in self._notable_parts(fact) if not (line and part in line.tells)]
        if line or not untold:
            yield self._say(line or self._line_for(fact), cue, act, [fact])
        for part in untold:
            yield self._say(self._line_for(part), cue, act, [part, fact])

    def _just_asked(self, act: str) -> bool:
        """Asking again after an instruction is checking on the patient, and nobody minds that."""
        latest = reversed(self.log.all(CallerSaid))
        return any(said.act == act for said in takewhile(lambda s: s.cue is not Cue.REPLY, latest))

    def _check(self, act: str, match: Match | None) -> Iterator[CallerSaid]:
        fact, manner = READ_BACKS[act], self.case.manner
        if match is Match.RIGHT:
            yield self._stock(manner.confirmed, Cue.CONFIRM, act, [fact])
        elif match is Match.WRONG:
            yield self._stock(manner.corrected, Cue.CORRECT, act)
            yield self._say(self._stock_line(fact), Cue.CORRECT, act, [fact])
        else:
            yield from self._answer(self.case.library.question_for(fact), fact)

    def _say_again(self) -> Iterator[CallerSaid]:
        for said in self.log.last_words:
            cue = Cue.CONFIRM if said.cue is Cue.CONFIRM else Cue.REPEAT
            yield CallerSaid(text=said.text, cue=cue, act=acts.ASK_REPEAT, facts=said.facts)

    def _notable_parts(self, fact: str) -> list[str]:
        library, truth = self.case.library, self.case.truth
        return [
            part
            for part in library.parts_of(fact)
            if truth[part] not in (library.facts[part].usual, UNKNOWN)
        ]

    def _line_for(self, fact: str) -> Line:
        return self.case.own_line(fact) or self._stock_line(fact)

    def _stock_line(self, fact: str) -> Line:
        value = self.case.truth[fact]
        if wording := self.case.library.facts[fact].wording(value):
            return Line(say=self.case.caller_wording(wording, value))
        return Line(say=self._in_turn(self.case.manner.dont_know))

    def _stock(
        self, lines: Sequence[str], cue: Cue, act: str | None = None, facts: Iterable[str] = ()
    ) -> CallerSaid:
        return self._say(Line(say=self.case.caller_wording(self._in_turn(lines))), cue, act, facts)

    def _in_turn(self, lines: Sequence[str]) -> str:
        return lines[sum(said.text in lines for said in self.log.all(CallerSaid)) % len(lines)]

    def _say(
        self, line: Line, cue: Cue, act: str | None = None, facts: Iterable[str] = ()
    ) -> CallerSaid:
        library, truth = self.case.library, self.case.truth
        told = [*facts, *line.tells, *(["sex"] if _GENDERED.search(line.say) else [])]
        # Whoever tells the whole story has also told you what is not in it.
        for whole in told.copy():
            notable = self._notable_parts(whole)
            told += [part for part in library.parts_of(whole) if part not in notable]
        learned = with_implied({name: truth[name] for name in told}, library.facts)
        return CallerSaid(text=line.say, cue=cue, act=act, facts=learned)
