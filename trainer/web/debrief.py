"""A finished attempt, arranged for the debrief page."""

from dataclasses import dataclass
from functools import cached_property

from trainer.call.events import Cue, Flagged, Ordered, Said
from trainer.errors import TrainerError
from trainer.protocol.conditions import Definition
from trainer.scenario.shift import case_of
from trainer.scoring.model_call import solve
from trainer.scoring.report import Finding, Report
from trainer.seats.narration import TranscriptLine, describe_order, narrate
from trainer.store.attempts import Attempt

_TICK_STEPS = (5, 10, 15, 30, 60, 120, 300, 600, 1800)
_MOST_TICKS = 10


@dataclass(frozen=True)
class Debrief:
    attempt: Attempt
    report: Report

    @cached_property
    def transcript(self) -> list[TranscriptLine]:
        return narrate(self.attempt.log.events, self.attempt.case)

    @cached_property
    def model_transcript(self) -> list[TranscriptLine]:
        """Empty for a faulty scenario, whose debrief must open all the same."""
        try:
            return narrate(solve(self.attempt.case).log.events, self.attempt.case)
        except TrainerError:
            return []

    @property
    def definitions(self) -> list[Definition]:
        names = self.report.key.definitions if self.report.key else ()
        return [self.attempt.case.library.definitions[name] for name in names]

    @cached_property
    def span(self) -> float:
        """The seconds that the timeline covers."""
        return max(line.at for line in (*self.transcript, *self.model_transcript)) or 1

    @property
    def ticks(self) -> range:
        step = next((s for s in _TICK_STEPS if self.span / s <= _MOST_TICKS), int(self.span))
        return range(0, int(self.span) + 1, step)

    def lines_for(self, evidence: tuple[int, ...]) -> list[TranscriptLine]:
        return [line for line in self.transcript if set(line.seqs) & set(evidence)]

    def findings_at(self, line: TranscriptLine) -> list[tuple[int, Finding]]:
        numbered = enumerate(self.report.findings, start=1)
        return [(n, finding) for n, finding in numbered if set(line.seqs) & set(finding.evidence)]

    def said(self, line: TranscriptLine) -> Said | None:
        event = self.attempt.log.events[line.seqs[0] - 1]
        return event if isinstance(event, Said) else None

    def taken_as(self, said: Said) -> list[str]:
        """The model wording of each act or order that a line was taken for."""
        case, log = case_of(self.attempt.case, said.contact), self.attempt.log
        orders = (order for order in log.since(said).all(Ordered) if order.at == said.at)
        return [
            *(case.trainee_wording(act, case.truth) for act in said.acts),
            *map(describe_order, orders),
        ]

    def was_lost(self, said: Said) -> bool:
        log = self.attempt.log
        return any(log.prompt_for(pardon) == said for pardon in log.cued(Cue.PARDON))

    def flag(self, said: Said) -> Flagged | None:
        return next((flag for flag in self.attempt.log.all(Flagged) if flag.line == said.seq), None)
