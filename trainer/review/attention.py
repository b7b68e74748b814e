"""Why a call needs a person."""

from enum import IntFlag

from trainer.call.events import Cue, Flagged, Said
from trainer.call.log import Log
from trainer.review.review import Review
from trainer.scenario.rubric import Severity

NEAR_POINTS = 5


class Attention(IntFlag):
    """The queue is in the order of these, greatest first. They are stored."""

    UNSURE = 1
    CRITICAL = 2
    NEAR = 4
    EXAM = 8
    FLAG = 16
    APPEAL = 32

    @property
    def label(self) -> str:
        return _LABELS[self]


_LABELS = {
    Attention.UNSURE: "Unsure recognition",
    Attention.CRITICAL: "Critical finding at first",
    Attention.NEAR: "Near the pass mark",
    Attention.EXAM: "Exam",
    Attention.FLAG: "Flagged by the trainee",
    Attention.APPEAL: "Appeal or dispute",
}


def attention(log: Log, review: Review, pass_mark: int, *, exam: bool) -> Attention:
    """It goes by the machine's score, so that it tells a second reviewer nothing of the first."""
    report = review.machine
    reasons = {
        Attention.UNSURE: bool(unsure_lines(log)),
        Attention.CRITICAL: any(one.severity is Severity.CRITICAL for one in report.findings),
        Attention.NEAR: abs(report.score - pass_mark) <= NEAR_POINTS,
        Attention.EXAM: exam,
        Attention.FLAG: log.last(Flagged) is not None,
        Attention.APPEAL: review.is_appealed,
    }
    return Attention(sum(reason for reason, holds in reasons.items() if holds))


def lost_lines(log: Log) -> list[Said]:
    """Those that the caller did not understand."""
    return [said for pardon in log.cued(Cue.PARDON) if (said := log.prompt_for(pardon))]


def unsure_lines(log: Log) -> list[Said]:
    lost = lost_lines(log)
    return [said for said in log.all(Said) if said.unsure or (said.via.is_voice and said in lost)]
