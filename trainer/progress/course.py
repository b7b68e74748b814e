"""The starter course, which leads from a guided first call to unaided ones."""

from collections.abc import Collection
from functools import cache

from trainer import paths
from trainer.reading.document import load
from trainer.reading.record import Record

Passed = Collection[tuple[str, bool]]
"""Each scenario that has been passed, and whether that was with the guide."""


class Lesson(Record):
    scenario: str
    guided: bool
    teaches: str

    def is_done(self, passed: Passed) -> bool:
        """An unaided pass will always do."""
        return (self.scenario, self.guided) in passed or (self.scenario, False) in passed


@cache
def course() -> tuple[Lesson, ...]:
    return load(paths.SHARED / "course.yaml", tuple[Lesson, ...])


def next_lesson(passed: Passed) -> Lesson | None:
    return next((lesson for lesson in course() if not lesson.is_done(passed)), None)
