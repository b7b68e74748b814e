"""What happens in a call by itself: the scenario's changes, and the crew's arrival."""

from trainer.call.events import Answered, Arrived, Changed, Dispatched, Event
from trainer.call.log import Log
from trainer.policy.response import Unit
from trainer.scenario.case import Case

CREW_SECONDS = 240


def change_due(case: Case, log: Log) -> float | None:
    """When the next change comes, if what it waits for has happened."""
    changes = case.scenario.changes
    if log.stage == len(changes) or not log.is_connected or log.last(Arrived):
        return None
    change, previous = changes[log.stage], log.last(Changed)
    moments: dict[str, Event | None] = {
        "answered": log.last(Answered),
        "sent": log.first_sent,
        "change": previous,
    }
    cause = moments.get(change.after) or log.heeded(change.after, outright=True)
    return max(cause.at, previous.at if previous else 0) + change.seconds if cause else None


def arrival_due(case: Case, log: Log) -> float | None:
    """The crew is never so quick as to cut the story short."""
    sent = log.first_sent
    if sent is None or log.last(Arrived) or not case.scenario.is_coded or change_due(case, log):
        return None
    if isinstance(sent, Dispatched) and all(
        event.dispatch.unit is Unit.NONE for event in log.all(Dispatched)
    ):
        return None
    change = log.last(Changed)
    return max(sent.at + CREW_SECONDS, change.at + CREW_SECONDS / 2 if change else 0)
