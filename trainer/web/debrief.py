"""A finished attempt, arranged for the debrief page."""

from collections.abc import Container
from dataclasses import dataclass
from functools import cached_property

from trainer.call.events import Cue, Flagged, Ordered, Paused, Said, Voiced
from trainer.errors import TrainerError
from trainer.protocol.conditions import Definition
from trainer.review.attention import unsure_lines
from trainer.scenario.shift import case_of
from trainer.scoring.model_call import solve
from trainer.scoring.report import Finding, Report
from trainer.seats.narration import TranscriptLine, describe_order, narrate
from trainer.service.reviewing import Reviewing
from trainer.store.attempts import Attempt

_TICK_STEPS = (5, 10, 15, 30, 60, 120, 300, 600, 1800)
_MOST_TICKS = 10


@dataclass(frozen=True)
class Debrief:
    reviewing: Reviewing
    recordings: Container[str]
    """The digests of those that have not expired."""

    @property
    def attempt(self) -> Attempt:
        return self.reviewing.attempt

    @property
    def report(self) -> Report:
        return self.reviewing.opinion.report

    @property
    def pauses(self) -> int:
        return len(self.attempt.log.all(Paused))

    @cached_property
    def unsure(self) -> list[Said]:
        return unsure_lines(self.attempt.log)

    def standard(self, finding: Finding) -> str:
        """What a finding rests on, as it stood when the call began."""
        case, county = self.attempt.case, self.attempt.case.county
        if county and finding.clauses:
            says = " ".join(f"{name}: {county.clauses[name].says}" for name in finding.clauses)
            return f"{says} (effective {county.effective})"
        policy = case.plan.policy
        if finding.cite.startswith(policy.document):
            return f"MPDS v{policy.mpds_version}, effective {policy.effective}"
        return ""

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

    def sounds(self, line: TranscriptLine) -> list[str]:
        """Where a line's sound is, under the call's own address."""
        events = [self.attempt.log.events[seq - 1] for seq in line.seqs]
        spoken = (e for e in events if isinstance(e, Said) and e.sound in self.recordings)
        voiced = (e for e in events if isinstance(e, Voiced) and e.text)
        return [*(f"recording/{e.sound}" for e in spoken), *(f"voice/{e.seq}" for e in voiced)]

    def was_lost(self, said: Said) -> bool:
        log = self.attempt.log
        return any(log.prompt_for(pardon) == said for pardon in log.cued(Cue.PARDON))

    def flag(self, said: Said) -> Flagged | None:
        return next((flag for flag in self.attempt.log.all(Flagged) if flag.line == said.seq), None)
