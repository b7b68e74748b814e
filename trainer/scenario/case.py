"""A scenario together with the library and plan that it is played under."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from trainer.policy.plan import Plan
from trainer.policy.response import Response
from trainer.protocol.codes import Code
from trainer.protocol.conditions import Condition
from trainer.protocol.facts import TOLD, UNKNOWN, Facts, as_number, with_implied
from trainer.protocol.first_aid import Gap, Step, Topic
from trainer.scenario.key import Answer, Coder
from trainer.scenario.library import Library, Manner
from trainer.scenario.rubric import EntryQuestion
from trainer.scenario.schema import Line, Scenario
from trainer.scenario.wording import Person, fill, hours_ago, years_old

_PRONOUNS: dict[str, Person] = {"male": "he", "female": "she"}


@dataclass(frozen=True)
class Case:
    """All that a call and its score depend on. An attempt stores its own copy."""

    scenario: Scenario
    library: Library
    plan: Plan

    @cached_property
    def truth(self) -> Facts:
        """Every fact: as stated, or as implied, or as usual, or else unknown to the caller."""
        stated = with_implied(self.scenario.facts, self.library.facts)
        return {name: stated.get(name) or self._unstated(name) for name in self.library.facts}

    @cached_property
    def answers(self) -> tuple[Answer, ...]:
        """Every right code. The first is the one that the model call uses."""
        scenario, library = self.scenario, self.library
        coders = (
            Coder(library.charts[number], library.logic, self.plan, scenario.place.agency)
            for number in (scenario.protocol, *scenario.also_protocols)
        )
        return tuple(answer for coder in coders for answer in coder.answers(self.truth))

    @property
    def manner(self) -> Manner:
        return self.library.manners[self.scenario.caller.manner]

    @property
    def case_entry(self) -> list[EntryQuestion]:
        return [
            question
            for question in self.library.rubric.case_entry
            if question.fact != "apartment" or self.scenario.place.apartment
        ]

    def is_true(self, condition: Condition) -> bool:
        return bool(self.library.logic.holds(condition, self.truth))

    def concerns(self, rule: Topic | Gap) -> bool:
        protocol = self.scenario.protocol
        return protocol in (rule.protocols or [protocol]) and self.is_true(rule.when)

    def response(self, code: Code) -> Response | None:
        """What the plan gives a code in this call's fire agency's area."""
        return self.plan.response(code, self.scenario.place.agency)

    def accepts(self, code: Code) -> bool:
        """Whether a code is right in all that affects the response."""
        given = code.base, self.response(code)
        return any((answer.code.base, answer.response) == given for answer in self.answers)

    def steps(self) -> Iterator[tuple[Topic, Step]]:
        """The instructions that this call needs, in the order to give them."""
        ambulance = self.answers[0].response.needs_ambulance
        for topic in self.library.first_aid.topics:
            if topic.ambulance in (None, ambulance) and self.concerns(topic):
                yield from ((topic, step) for step in topic.steps if self.is_true(step.when))

    def question_for(self, fact: str) -> str:
        """The act to ask for a fact with, which a protocol may have its own choice of."""
        preferred = self.answers[0].chart.asks_with
        return preferred.get(fact) or self.library.question_for(fact)

    def own_line(self, fact: str) -> Line | None:
        """The scenario's line for any question that asks for this fact."""
        lines = self.scenario.lines
        return next((lines[act] for act in lines if self.library.acts[act].asks == fact), None)

    def caller_wording(self, template: str, value: str = "") -> str:
        person = "I" if self.scenario.caller.is_patient else self._pronoun(self.truth)
        number = as_number(value) or 0
        amounts = {
            "value": f"{number:g}",
            "hours_ago": hours_ago(number),
            "years_old": years_old(number),
        }
        return fill(template, person, self._details | amounts)

    def trainee_wording(self, act: str, known: Facts) -> str:
        """The model wording of an act, giving away nothing that is not in `known`."""
        person = "you" if self.scenario.caller.is_patient else self._pronoun(known)
        details = {
            name: text if name in known else f"[the {name}]" for name, text in self._details.items()
        }
        return fill(self.library.acts[act].say, person, details)

    @property
    def _details(self) -> dict[str, str]:
        place, caller = self.scenario.place, self.scenario.caller
        apartment = f"apartment {place.apartment}" if place.apartment else "there's no apartment"
        return {
            "address": place.address,
            "apartment": apartment,
            "cross_street": place.cross_street,
            "city": place.city,
            "callback": caller.phone,
            "caller_name": caller.name,
        }

    def _unstated(self, name: str) -> str:
        fact = self.library.facts[name]
        if not fact.is_story:
            return fact.usual or UNKNOWN
        has_stock_line = fact.answer is not None and self._details.get(name) != ""
        return TOLD if has_stock_line or self.own_line(name) else UNKNOWN

    @staticmethod
    def _pronoun(facts: Facts) -> Person:
        return _PRONOUNS.get(facts.get("sex", UNKNOWN), "they")
