"""Assignments: setting them, starting their calls, and how far each trainee has got."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from trainer.errors import NotFoundError, TrainerError
from trainer.exams.blueprint import Homework
from trainer.review.review import Status
from trainer.service.shelf import Shelf
from trainer.store.attempts import Slot
from trainer.store.classes import Task
from trainer.store.listing import Which
from trainer.store.people import User
from trainer.store.store import Store
from trainer.store.summary import Practice, Summary


@dataclass(frozen=True)
class Effort:
    """One trainee's, at one assignment."""

    task: Task[Homework]
    best: dict[int, Summary]
    """For each call that has been finished."""
    late: bool

    @classmethod
    def of(cls, task: Task[Homework], calls: Iterable[Summary], today: date) -> "Effort":
        ended = [call for call in calls if call.status not in (None, Status.VOID)]
        ranked = sorted(ended, key=lambda call: (bool(call.passed), call.score))
        due = task.due or date.max
        in_time = {call.slot for call in ended if call.started_at.astimezone().date() <= due}
        late = today > due and len(in_time) < len(task.terms.slots)
        return cls(task, {call.slot or 0: call for call in ranked}, late)

    @property
    def is_done(self) -> bool:
        return len(self.best) == len(self.task.terms.slots)


@dataclass(frozen=True)
class Assignments:
    store: Store
    shelf: Shelf

    def set(self, class_id: str, homework: Homework, due: date | None) -> str:
        if not homework.slots:
            raise TrainerError("Choose at least one call, or a number of generated ones.")
        for name in homework.scenarios:
            self.shelf.get(name)
        if homework.generated:
            self.shelf.draw(homework.generated, "a trial")
        return self.store.classes.set_task(class_id, homework, due)

    def of_trainee(self, user: User) -> list[Effort]:
        tasks = (task for task in self.store.classes.tasks_for(Homework, user) if not task.closed)
        calls = self.store.listing.newest
        return [
            Effort.of(task, calls(Which(user_id=user.id, task_id=task.id)), self._today)
            for task in sorted(tasks, key=lambda task: task.due or date.max)
        ]

    def of_class(self, task: Task[Homework], trainees: Iterable[User]) -> dict[User, Effort]:
        calls: dict[str, list[Summary]] = {}
        for call in self.store.listing.newest(Which(task_id=task.id)):
            calls.setdefault(call.user_id, []).append(call)
        return {user: Effort.of(task, calls.get(user.id, ()), self._today) for user in trainees}

    def start(self, user: User, task_id: str, number: int) -> str:
        """A generated call differs from trainee to trainee, and is the same on a second try."""
        task = next((e.task for e in self.of_trainee(user) if e.task.id == task_id), None)
        if task is None or number >= len(task.terms.slots):
            raise NotFoundError("There is no such assignment.")
        wanted, seed = task.terms.slots[number], f"{task_id} {user.id} {number}"
        case = self.shelf.get(wanted) if isinstance(wanted, str) else self.shelf.draw(wanted, seed)
        mode = Practice.GUIDED if task.terms.guided else Practice.UNAIDED
        return self.store.attempts.create(case, mode, user.id, Slot(task_id, number))

    @property
    def _today(self) -> date:
        return self.store.now().astimezone().date()
