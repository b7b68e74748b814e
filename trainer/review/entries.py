"""Everything that can be added to a finished call. These are stored, so change them by adding."""

from datetime import datetime
from typing import Annotated, Literal

from pydantic import Field, TypeAdapter

from trainer.call.events import Event
from trainer.reading.record import Record
from trainer.scoring.report import Report


class Stamp(Record):
    by: str
    name: str
    """As it was at the time."""
    at: datetime
    second: bool = False
    """Whether it belongs to the blind second review, which changes no score."""


class Corrected(Record):
    kind: Literal["corrected"] = "corrected"
    stamp: Stamp
    line: int
    replacement: tuple[Event, ...]
    """The line as it should have been taken, and what the caller would then have said."""
    reason: str
    report: Report


class Ruled(Record):
    kind: Literal["ruled"] = "ruled"
    stamp: Stamp
    finding: str
    """Its identity."""
    waived: bool
    reason: str
    report: Report


class Remarked(Record):
    kind: Literal["commented", "appealed", "disputed", "reopened", "voided", "second_asked"]
    stamp: Stamp
    reason: str = ""


class Signed(Record):
    kind: Literal["signed"] = "signed"
    stamp: Stamp
    score: int
    passed: bool


Entry = Annotated[Corrected | Ruled | Remarked | Signed, Field(discriminator="kind")]
ENTRY: TypeAdapter[Entry] = TypeAdapter(Entry)
