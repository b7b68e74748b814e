"""The scripted caller: answers from the scenario's facts, and never guesses."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from trainer.call.distress import OVERWHELMED, PLEADING, distress
from trainer.call.events import CallerSaid, Cue, Said, Verb
from trainer.call.log import Log
from trainer.language.match import Match
from trainer.protocol.facts import UNKNOWN, with_implied
from trainer.scenario import acts
from trainer.scenario.case import Case
from trainer.scenario.library import Obstacle
from trainer.scenario.schema import Line, Seat

MOST_QUESTIONS = 3
MOST_INSTRUCTIONS = 4
READ_BACKS = {acts.CONFIRM_ADDRESS: "address", acts.CONFIRM_CALLBACK: "callback"}
ANSWERS_BETWEEN_ASIDES = 4
TRIES_TO_PERSUADE = 2
_PLAIN_FROM_TALKING = (
    "with_patient",
    "conscious",
    "breathing",
    "alert",
    "sex",
    "first_party",
    "life_status",
)
_PLAIN_ENGLISH = {
    "ask_address", "ask_apartment", "ask_callback", "ask_caller_name", "ask_what_happened",
    "ask_language", acts.ASK_REPEAT, acts.TELL_HELP_COMING, acts.TELL_INTERPRETER, *READ_BACKS,
}  # fmt: skip
_NO_ENGLISH = ("Sorry. I no understand.", "My English is not good. {Language}, please?")
_GENDERED = re.compile(r"\b(he|she|him|his|her)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Caller:
    case: Case
    log: Log

    def opening(self) -> Iterator[CallerSaid]:
        scenario = self.case.scenario
        evident = _PLAIN_FROM_TALKING if scenario.caller.is_patient else ()
        told = [fact for fact in evident if fact in self.case.truth]
        yield self._say(scenario.opening, Cue.OPENING, facts=told)

    def announce(self, line: Line) -> CallerSaid:
        return self._say(line, Cue.NEWS)

    def panic(self) -> CallerSaid:
        return self._stock(self.case.manner.distraught, Cue.NEWS)

    def greet_crew(self) -> CallerSaid:
        return self._stock(self.case.manner.arrived, Cue.NEWS)

    def respond(self, said: Said) -> Iterator[CallerSaid]:
        if not said.acts:
            return
        manner = self.case.manner
        upset = distress(self.case.scenario.caller, Log((*self.log.events, said)))
        if upset >= OVERWHELMED:
            yield self._stock(manner.distraught, Cue.DISTRAUGHT)
            return
        answers = len(self.log.cued(Cue.ANSWER))
        asked = self.case.library.acts[said.acts[0]].asks
        if manner.asides and asked and answers % ANSWERS_BETWEEN_ASIDES == 2:
            yield self._stock(manner.asides, Cue.ASIDE)
        yield from self._respond_to_each(said)
        if upset >= PLEADING and not any(last.cue is Cue.PLEA for last in self.log.last_words):
            yield self._stock(manner.pleas, Cue.PLEA)

    def _respond_to_each(self, said: Said) -> Iterator[CallerSaid]:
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
        if self.needs_interpreter and name not in _PLAIN_ENGLISH:
            yield self._stock(_NO_ENGLISH, Cue.LANGUAGE, name)
        elif obstacle := self._obstacle_met(name, said):
            yield obstacle
        elif name in READ_BACKS:
            yield from self._check(name, said.read_backs.get(name))
        elif name == acts.ASK_REPEAT:
            yield from self._say_again()
        elif name == acts.ASK_UPDATE and not own and self.case.scenario.seat is Seat.SURGE_DESK:
            yield from self._answer(name, "vitals")
        elif act.asks and (since := self._answer_since_instructed(name)):
            yield self._stock([since], Cue.ANSWER, name, [act.asks])
        elif act.asks:
            yield from self._answer(name, act.asks)
        elif name in said.conditional:
            yield self._stock(manner.agreed, Cue.STANDBY, name)
        elif own and (name == acts.ASK_UPDATE or not self.log.heeded(name, outright=True)):
            yield self._say(own, Cue.REPLY, name)
        else:
            reply = next((r.say for r in act.replies if self.case.is_true(r.when)), act.reply)
            yield self._stock([reply] if reply else manner.unchanged, Cue.REPLY, name)

    def _answer_since_instructed(self, question: str) -> str | None:
        """Whoever has been dragged to the floor is no longer in bed."""
        done = (self.case.library.acts[s.act] for s in reversed(self.log.cued(Cue.REPLY)) if s.act)
        return next((act.afterwards[question] for act in done if question in act.afterwards), None)

    @property
    def needs_interpreter(self) -> bool:
        present = self.log.order(Verb.INTERPRETER) or self.log.heeded(acts.TELL_INTERPRETER)
        unreachable = self.case.truth.get("understood") == "no"
        return bool(self.case.scenario.caller.language) and (unreachable or not present)

    @property
    def obstacle(self) -> Obstacle | None:
        """The one that the caller has run into, and is still held up by."""
        met = {said.act for said in self.log.cued(Cue.OBSTACLE)}
        return next((one for one in self._obstacles if one.blocks in met), None)

    @property
    def _obstacles(self) -> list[Obstacle]:
        listed = (self.case.library.obstacles[name] for name in self.case.scenario.obstacles)
        return [one for one in listed if not self.log.heeded(one.blocks, outright=True)]

    def _obstacle_met(self, name: str, said: Said) -> CallerSaid | None:
        if (current := self.obstacle) and name in current.overcome_by:
            return self._stock([current.then], Cue.REPLY, current.blocks)
        for one in self._obstacles:
            tries = sum(earlier.act == name for earlier in self.log.cued(Cue.OBSTACLE))
            eased = set(one.overcome_by) & set(said.acts) or tries >= TRIES_TO_PERSUADE
            if name == one.blocks and name not in said.conditional and not eased:
                return self._stock([one.say], Cue.OBSTACLE, name)
        return None

    def _first_address(self, act: str) -> CallerSaid | None:
        """What a caller says who has not yet got the address straight."""
        place = self.case.scenario.place
        if place.vague and not self.log.cued(Cue.VAGUE):
            return self._say(Line(say=place.vague), Cue.VAGUE, act)
        if place.misspoken:
            wording = self.case.library.facts["address"].answer or ""
            line = Line(say=self.case.caller_wording(wording, address=place.misspoken))
            return self._say(line, Cue.ANSWER, act, ["address"])
        return None

    def _answer(self, act: str, fact: str) -> Iterator[CallerSaid]:
        again = fact in self.log.known
        if fact == "address" and not again and (first := self._first_address(act)):
            yield first
            return
        if self._just_asked(act) and fact not in READ_BACKS.values():
            yield self._stock(self.case.manner.again, Cue.ASIDE)
        cue = Cue.REPEAT if again else Cue.ANSWER
        line = self.case.scenario.lines.get(act) or self.case.own_line(fact)
        untold = [
            part
            for part in self._notable_parts(fact)
            if not (line and part in (*line.tells, *self.log.known))
        ]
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
            if self.case.scenario.place.misspoken and "address" in said.facts:
                yield self._say(
                    self._stock_line("address"), Cue.REPEAT, acts.ASK_REPEAT, ["address"]
                )
                continue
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
        return self.case.stock_line(fact) or Line(say=self._in_turn(self.case.manner.dont_know))

    def _stock(
        self, lines: Sequence[str], cue: Cue, act: str | None = None, facts: Iterable[str] = ()
    ) -> CallerSaid:
        return self._say(Line(say=self.case.caller_wording(self._in_turn(lines))), cue, act, facts)

    def _in_turn(self, lines: Sequence[str]) -> str:
        worded = {self.case.caller_wording(line) for line in lines}
        return lines[sum(said.text in worded for said in self.log.all(CallerSaid)) % len(lines)]

    def _say(
        self, line: Line, cue: Cue, act: str | None = None, facts: Iterable[str] = ()
    ) -> CallerSaid:
        library, truth = self.case.library, self.case.truth
        told = [*facts, *line.tells, *(["sex"] if _GENDERED.search(line.say) else [])]
        # Whoever tells the whole story has also told you what is not in it.
        for whole in told.copy():
            notable = self._notable_parts(whole)
            told += [part for part in library.parts_of(whole) if part not in notable]
        if any(library.facts[name].silences == truth[name] for name in told):
            told += [name for name, value in truth.items() if value == UNKNOWN]
        learned = with_implied({name: truth[name] for name in told}, library.facts)
        return CallerSaid(text=line.say, cue=cue, act=act, facts={n: truth[n] for n in learned})
