"""Which instructions a call needs, and which would do harm."""

from typing import Literal

from pydantic import Field

from trainer.protocol.conditions import ALWAYS, Condition
from trainer.reading.record import Record


class Step(Record):
    act: str
    need: Literal["vital", "expected", "helpful", "optional"]
    when: Condition = ALWAYS
    alternatives: tuple[str, ...] = Field(default=(), alias="or")
    after: tuple[str, ...] = ()
    """Acts that must come first."""


class Topic(Record):
    title: str
    source: str
    steps: tuple[Step, ...]
    when: Condition = ALWAYS
    protocols: tuple[int, ...] = ()
    """The protocols that it is limited to, if any."""
    ambulance: bool | None = None
    """Limits it to calls that do, or do not, get an ambulance."""
    ordered: bool = False
    at_once: bool = False
    """Whether guided practice gives it as soon as the need is known, ahead of other questions."""
    hands_on: bool = False
    """Whether it needs a caller who can safely reach the patient."""


class Harm(Record):
    act: str
    because: str
    source: str
    when: Condition = ALWAYS
    rule: str = "harmful_advice"


class Value(Record):
    """A quantity in an instruction, and the range in which it is right."""

    act: str
    measure: str
    least: float = 0
    most: float
    right: str
    source: str
    when: Condition = ALWAYS
    rule: str = "wrong_value"
    expected: bool = False
    """Whether the debrief remarks on leaving it out."""


class Gap(Record):
    """A kind of call that this product has no sound key for, and so refuses to teach."""

    when: Condition
    because: str
    protocols: tuple[int, ...] = ()


class FirstAid(Record):
    topics: tuple[Topic, ...]
    harmful: tuple[Harm, ...]
    in_reach: Condition = ALWAYS
    stay_while: Condition = ()
    """When a caller in reach of the patient must not be left until the crew arrives."""
    values: tuple[Value, ...] = ()
    not_covered: tuple[Gap, ...] = ()

    @property
    def never_advised(self) -> set[str]:
        """Acts that are only ever mistakes, and so are never suggested to a trainee."""
        advised = {step.act for topic in self.topics for step in topic.steps}
        return {harm.act for harm in self.harmful} - advised
