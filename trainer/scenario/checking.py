"""Finding every fault in a scenario that its schema cannot."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from trainer import paths
from trainer.errors import Problem
from trainer.policy.reader import bundled_plan, plan_names
from trainer.protocol.facts import LARGEST, UNKNOWN
from trainer.reading.document import Document, Where
from trainer.scenario.case import Case
from trainer.scenario.library import Library
from trainer.scenario.schema import Line, Scenario

_BARE_YES_OR_NO = re.compile(r"(yes|yeah|no|nope)\b[,.!]", re.IGNORECASE)
_LISTABLE = 15


@dataclass(frozen=True)
class Checker:
    document: Document
    scenario: Scenario
    library: Library

    def problems(self) -> list[Problem]:
        """Faults in the story are looked for only once the rest makes sense."""
        found = [*self.document.faults, *self._names(), *self._facts(), *self._lines()]
        if all(problem.warning for problem in found):
            found += self._story()
        return sorted([*found, *self.document.comment_warnings()])

    def _names(self) -> Iterator[Problem]:
        scenario = self.scenario
        yield from self._one_of(("policy",), scenario.policy, plan_names())
        yield from self._one_of(("caller", "manner"), scenario.caller.manner, self.library.manners)
        if scenario.policy in plan_names():
            agencies = bundled_plan(scenario.policy).policy.agencies
            yield from self._one_of(("place", "agency"), scenario.place.agency, agencies)
        charted = [str(number) for number in self.library.charts]
        yield from self._one_of(("protocol",), str(scenario.protocol), charted)
        for number in scenario.also_protocols:
            yield from self._one_of(("also_protocols",), str(number), charted)

    def _facts(self) -> Iterator[Problem]:
        for name, value in self.scenario.facts.items():
            where = ("facts", name)
            if (fact := self.library.facts.get(name)) is None:
                yield from self._one_of(where, name, self.library.facts)
            elif fact.allows(value):
                continue
            elif fact.is_story:
                act = self.library.question_for(name)
                yield self.document.problem(where, f"is told in words: put it in lines, as {act}")
            elif fact.number:
                yield self.document.problem(
                    where, f"is {value!r}, but should be a number from 0 to {LARGEST}"
                )
            else:
                yield from self._one_of(where, value, [*fact.answers, UNKNOWN])

    def _lines(self) -> Iterator[Problem]:
        yield from self._line(("opening",), self.scenario.opening)
        if "ask_what_happened" not in self.scenario.lines:
            yield self.document.problem(("lines",), "needs a line for ask_what_happened")
        for name, line in self.scenario.lines.items():
            where = ("lines", name)
            yield from self._one_of(where, name, self.library.acts)
            yield from self._line(where, line)
            act = self.library.acts.get(name)
            if act and act.asks and _BARE_YES_OR_NO.match(line.say):
                advice = "starts with yes or no, which is wrong if asked the other way round"
                yield self.document.problem(where, advice, warning=True)

    def _line(self, where: Where, line: Line) -> Iterator[Problem]:
        for fact in line.tells:
            yield from self._one_of((*where, "tells"), fact, self.library.facts)
        if line.recording and not _is_in(self.document.path.parent, line.recording):
            message = f"is {line.recording!r}, which is not a file in the scenario's folder"
            yield self.document.problem((*where, "recording"), message)

    def _story(self) -> Iterator[Problem]:
        scenario, facts = self.scenario, self.library.facts
        case = Case(scenario, self.library, bundled_plan(scenario.policy))
        for name, value in case.truth.items():
            for other, implied in facts[name].implies.get(value, {}).items():
                if case.truth[other] != implied:
                    yield self._clash(name, value, other, implied)
        for gap in self.library.first_aid.not_covered:
            if case.concerns(gap):
                yield self.document.problem(("facts",), f"cannot be used: {gap.because}")
        if scenario.caller.is_patient and case.truth["speaking"] == "silent":
            yield self.document.problem(("caller", "is_patient"), "but the patient cannot speak")
        coded = {answer.chart.number for answer in case.answers}
        for number in {scenario.protocol, *scenario.also_protocols} - coded:
            yield self.document.problem(("facts",), f"lead to no code of protocol {number}")

    def _clash(self, name: str, value: str, other: str, implied: str) -> Problem:
        if name in self.scenario.facts:
            return self.document.problem(
                ("facts", name), f"is {value}, so {other} must be {implied}"
            )
        message = f"does not fit {name}, which is {value} unless you state it"
        return self.document.problem(("facts", other), message)

    def _one_of(self, where: Where, value: str, choices: Collection[str]) -> Iterator[Problem]:
        if value in choices:
            return
        if len(choices) <= _LISTABLE:
            advice = f"Choose from: {', '.join(choices)}"
        elif close := get_close_matches(value, choices, n=3):
            advice = f"Did you mean {' or '.join(close)}?"
        else:
            advice = f"The names are in facts/ and acts/, in {paths.SHARED}"
        subject = "is not a known name" if where[-1] == value else f"cannot be {value!r}"
        yield self.document.problem(where, f"{subject}. {advice}")


def _is_in(folder: Path, name: str) -> bool:
    try:
        file = (folder / name).resolve()
        return file.is_relative_to(folder.resolve()) and file.is_file()
    except (OSError, ValueError):
        return False
