"""Everything that can happen in a call. These are stored, so change them only by adding."""

from enum import StrEnum
from typing import Annotated, Literal

from pydantic import Field, TypeAdapter

from trainer.language.match import Match
from trainer.policy.response import Dispatch
from trainer.protocol.codes import CodeField
from trainer.reading.record import Record


class Via(StrEnum):
    """How the trainee's words arrived."""

    TYPED = "typed"
    SCRIPT = "script"
    VOSK = "vosk"
    MOONSHINE = "moonshine"

    @property
    def is_voice(self) -> bool:
        return self in (Via.VOSK, Via.MOONSHINE)


class Cue(StrEnum):
    """Why the caller spoke."""

    OPENING = "opening"
    ANSWER = "answer"
    REPEAT = "repeat"
    REPLY = "reply"
    STANDBY = "standby"
    CONFIRM = "confirm"
    CORRECT = "correct"
    ASIDE = "aside"
    PARDON = "pardon"
    FLUSTERED = "flustered"
    SILENCE = "silence"


class CadField(StrEnum):
    ADDRESS = "address"
    APARTMENT = "apt"
    CALLBACK = "phone"
    CALLER = "name"
    PROBLEM = "problem"
    AGE = "age"
    SEX = "sex"

    @property
    def label(self) -> str:
        return _FIELD_LABELS[self]


_FIELD_LABELS = {
    CadField.ADDRESS: "the address",
    CadField.APARTMENT: "the apartment",
    CadField.CALLBACK: "the callback number",
    CadField.CALLER: "the caller's name",
    CadField.PROBLEM: "the problem",
    CadField.AGE: "the patient's age",
    CadField.SEX: "the patient's sex",
}


class _Event(Record):
    seq: int = 0
    """Its place in the log, from 1."""
    at: float = 0
    """Seconds since the phone began to ring."""


class Answered(_Event):
    kind: Literal["answered"] = "answered"


class Said(_Event):
    """The trainee spoke or typed."""

    kind: Literal["said"] = "said"
    text: str
    via: Via
    began: float
    """When the words were spoken, which is earlier than when they had been recognised."""
    acts: tuple[str, ...] = ()
    conditional: tuple[str, ...] = ()
    """Those of the acts that were only for if something should happen."""
    read_backs: dict[str, Match] = {}
    """Whether the address or number that it read back was right."""
    near: tuple[str, ...] = ()
    """What it may have meant, when it was not understood."""


class CallerSaid(_Event):
    kind: Literal["caller"] = "caller"
    text: str
    cue: Cue
    act: str | None = None
    """The act that it responds to."""
    facts: dict[str, str] = {}


class FieldSet(_Event):
    kind: Literal["field"] = "field"
    field: CadField
    value: str


class Noted(_Event):
    kind: Literal["noted"] = "noted"
    text: str


class Coded(_Event):
    kind: Literal["coded"] = "coded"
    code: CodeField


class Dispatched(_Event):
    kind: Literal["dispatched"] = "dispatched"
    dispatch: Dispatch


class Paused(_Event):
    """The trainee left the console. The call's clock goes on from here when they return."""

    kind: Literal["paused"] = "paused"


class Ended(_Event):
    kind: Literal["ended"] = "ended"


class Flagged(_Event):
    """After the call, the trainee marked one of their lines as misheard or misunderstood."""

    kind: Literal["flagged"] = "flagged"
    line: int
    comment: str = ""


Event = Annotated[
    Answered | Said | CallerSaid | FieldSet | Noted | Coded | Dispatched | Paused | Ended | Flagged,
    Field(discriminator="kind"),
]
EVENT: TypeAdapter[Event] = TypeAdapter(Event)
