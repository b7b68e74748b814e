"""A trainee's hours, and their coverage of the instructions that the law names."""

from collections.abc import Sequence
from dataclasses import dataclass

from trainer.review.gist import LawTopic
from trainer.store.listing import Training
from trainer.store.summary import Practice


@dataclass(frozen=True)
class Tally:
    calls: int
    passed: int
    passed_unaided: int
    """Exams included."""
    hours: float

    @classmethod
    def of(cls, groups: Sequence[Training]) -> "Tally":
        passed = [group for group in groups if group.passed]
        return cls(
            calls=sum(group.calls for group in groups),
            passed=sum(group.calls for group in passed),
            passed_unaided=sum(g.calls for g in passed if g.mode is not Practice.GUIDED),
            hours=round(sum(group.seconds for group in groups) / 3600, 2),
        )


@dataclass(frozen=True)
class Transcript:
    total: Tally
    by_kind: dict[str, Tally]
    by_topic: dict[str, Tally]

    @classmethod
    def of(cls, groups: Sequence[Training]) -> "Transcript":
        return cls(
            Tally.of(groups),
            {mode: Tally.of([g for g in groups if g.mode is mode]) for mode in Practice},
            {topic.label: Tally.of([g for g in groups if topic in g.topics]) for topic in LawTopic},
        )
