"""A trainee's stored calls, as progress and as advice on what to take next."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property

from trainer.progress.course import course, next_lesson
from trainer.progress.mastery import Result
from trainer.progress.picking import Pick, Picker
from trainer.scenario.shift import Exercise
from trainer.service.shelf import Shelf
from trainer.store.listing import Listing, Which
from trainer.store.summary import Practice

MOST_RESULTS = 200


@dataclass(frozen=True)
class Coach:
    listing: Listing
    shelf: Shelf
    user_id: str

    @cached_property
    def results(self) -> list[Result]:
        return [
            Result(
                summary.id,
                summary.title,
                summary.started_at,
                summary.mode is Practice.GUIDED,
                report,
            )
            for summary, report in self.listing.reports(Which(user_id=self.user_id), MOST_RESULTS)
        ]

    @cached_property
    def passed(self) -> set[tuple[str, bool]]:
        return self.listing.passed(self.user_id)

    @cached_property
    def pick(self) -> Pick:
        """The course leads for as long as the trainee keeps to it."""
        lessons, lesson = course(), next_lesson(self.passed)
        on_course = not self.results or self.results[-1].report.scenario in {
            one.scenario for one in lessons
        }
        if lesson and on_course:
            how = "guided" if lesson.guided else "unaided"
            why = (
                f"Step {lessons.index(lesson) + 1} of {len(lessons)} "
                f"in the starter course, {how}. {lesson.teaches}"
            )
            return Pick(why, self.shelf.get(lesson.scenario), guided=lesson.guided)
        catalog = self.shelf.catalog
        return Picker(self.results, catalog.cases, self.shelf.exercising, datetime.now(UTC)).pick()

    def next_exercise(self) -> Exercise:
        return self.pick.exercise or self.shelf.surprise(self.pick.protocol)
