"""The sheet that each area's scorer writes on."""

from dataclasses import dataclass, field
from functools import cached_property

from trainer.call.events import Ended, Event
from trainer.call.log import Log
from trainer.scenario.case import Case
from trainer.scenario.key import Answer
from trainer.scenario.rubric import Area
from trainer.scoring.report import Credit, Finding, Timing


@dataclass
class Sheet:
    case: Case
    log: Log
    findings: list[Finding] = field(default_factory=list)
    credits: list[Credit] = field(default_factory=list)
    timings: list[Timing] = field(default_factory=list)

    def fault(self, rule: str, text: str, *evidence: Event | None, cite: str = "") -> None:
        """Something never done has no moment of its own, so its evidence is the end of the call."""
        rubric = self.case.library.rubric
        if rule not in rubric.rules:  # the call began under a rubric that did not have it
            return
        self.findings.append(
            Finding(
                rule=rule,
                **rubric.rules[rule].model_dump(),
                text=text,
                cite=cite or rubric.source,
                evidence=_places(evidence) or _places((self.log.last(Ended),)),
            )
        )

    def credit(self, area: Area, text: str, *evidence: Event | None) -> None:
        self.credits.append(Credit(area=area, text=text, evidence=_places(evidence)))

    @property
    def matching_answer(self) -> Answer | None:
        """The right answer whose code, suffix aside, the trainee entered."""
        if (coded := self.log.coded) is None:
            return None
        same = [answer for answer in self.case.answers if answer.code.base == coded.code.base]
        return min(same, key=lambda answer: answer.code != coded.code, default=None)

    @property
    def coded_rightly(self) -> bool:
        return self.log.coded is not None and self.case.accepts(self.log.coded.code)

    @cached_property
    def nearest_answer(self) -> Answer:
        """The right answer that was entered, or else that the questions came nearest to."""
        protocol = self.log.coded.code.protocol if self.log.coded else self.case.scenario.protocol
        return self.matching_answer or min(
            self.case.answers,
            key=lambda answer: (
                answer.chart.number != protocol,
                len(answer.missing(self.log.known)),
            ),
        )


def _places(events: tuple[Event | None, ...]) -> tuple[int, ...]:
    return tuple(sorted({event.seq for event in events if event}))
