"""A call in progress, on a real clock, with every event stored before anyone is told of it."""

import threading
from collections.abc import Callable

from trainer.call.actions import Action, Wait
from trainer.call.commands import Commands
from trainer.call.events import Event, Said
from trainer.call.log import Log
from trainer.scenario.shift import case_of
from trainer.scoring.report import Report
from trainer.scoring.score import score
from trainer.seats.seat import AnyEngine, commands_for
from trainer.store.attempts import Attempt, Attempts, ConflictError

Clock = Callable[[], float]


class LiveCall:
    """Its clock goes on from the last event, so time spent away or shut down is not counted."""

    log: Log
    report: Report | None
    _done: set[str]

    def __init__(self, attempt: Attempt, engine: AnyEngine, store: Attempts, clock: Clock) -> None:
        self.id = attempt.summary.id
        self.mode = attempt.summary.mode
        self.case = attempt.case
        self._engine = engine
        self._store = store
        self._clock = clock
        self._rang_at = clock() - attempt.log.duration
        self._lock = threading.Lock()
        self._catch_up(attempt)

    @property
    def now(self) -> float:
        return self._clock() - self._rang_at

    @property
    def commands(self) -> Commands:
        return commands_for(self.case)

    def meanings_of(self, said: Said) -> list[str]:
        """What a line that was not understood may have meant."""
        known = self.log.of(said.contact).known
        return [case_of(self.case, said.contact).trainee_wording(act, known) for act in said.near]

    def do(self, action: Action, action_id: str | None = None) -> tuple[Event, ...]:
        """The new events. An action whose id has been seen before does nothing."""
        with self._lock:
            try:
                return self._do(action, action_id)
            except ConflictError:  # the same call is open in a terminal and in the browser
                self._catch_up(self._store.load(self.id))
                return self._do(action, action_id)

    def _do(self, action: Action, action_id: str | None) -> tuple[Event, ...]:
        if action_id in self._done:
            return ()
        now = self.now
        log = self._engine.step(self.log, action, now)
        events = log.events[len(self.log.events) :]
        report = score(self.case, log) if log.ended else None
        if events:
            self._store.append(self.id, events, action_id, report)
        self.log, self.report = log, report
        if action_id:
            self._done.add(action_id)
        if isinstance(action, Wait):
            self._rang_at -= action.ends(now, events) - now
        return events

    def _catch_up(self, attempt: Attempt) -> None:
        self.log, self.report, self._done = attempt.log, attempt.report, set(attempt.action_ids)
