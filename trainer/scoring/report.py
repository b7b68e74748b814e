"""What scoring a call produces. Reports are stored, so change these only by adding."""

from trainer.protocol.codes import CodeField
from trainer.reading.record import Record
from trainer.scenario.rubric import Area, Severity


class Finding(Record):
    """A mistake, what to do next time, and where the standard comes from."""

    rule: str
    area: Area
    severity: Severity
    points: int
    text: str
    cite: str
    evidence: tuple[int, ...]
    """The events that show it, by their place in the log."""


class Credit(Record):
    """Something done right."""

    area: Area
    text: str
    evidence: tuple[int, ...]


class Timing(Record):
    label: str
    seconds: float
    target: float
    source: str


class Key(Record):
    """What was right, as judged when the call ended."""

    code: CodeField
    """The right code nearest to the trainee's."""
    also: tuple[CodeField, ...]
    response: str
    definitions: tuple[str, ...]
    """The working definitions that it rests on."""


class Report(Record):
    scorer: int
    """The version of the scoring code."""
    key: Key
    scenario: str
    score: int
    passed: bool
    verdict: str
    """Why it passed or failed, in a sentence."""
    areas: dict[Area, int | None]
    """None for an area that does not apply to the call."""
    findings: tuple[Finding, ...]
    credits: tuple[Credit, ...]
    timings: tuple[Timing, ...]
