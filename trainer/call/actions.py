"""What a trainee can do to a call."""

from dataclasses import dataclass

from trainer.call.events import Coded, Dispatched, Ended, FieldSet, Noted, Paused, Via


@dataclass(frozen=True)
class Answer:
    """Pick up the phone."""


@dataclass(frozen=True)
class Say:
    text: str
    via: Via = Via.TYPED
    ago: float = 0
    """How many seconds ago the words began."""


@dataclass(frozen=True)
class CopyAli:
    """Fill the CAD from what the telephone company sent."""


@dataclass(frozen=True)
class Wait:
    """Say nothing. With no seconds, it only lets the caller notice the time that has passed."""

    seconds: float = 0


Entry = FieldSet | Noted | Coded | Dispatched | Paused | Ended
"""Actions that go into the log just as they are."""

Action = Answer | Say | CopyAli | Wait | Entry
