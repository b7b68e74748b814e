"""Errors that are the user's to fix, and so are shown as a message and never as a traceback."""

from collections.abc import Iterable
from dataclasses import dataclass, field


class TrainerError(Exception):
    """Something the user can put right. The message names the cause."""


class NotFoundError(TrainerError):
    """The scenario, plan or call that was asked for does not exist."""


class NotAllowedError(TrainerError):
    """It exists, but is not this user's to see or do."""


class StaleError(TrainerError):
    """Somebody else changed it first."""


@dataclass(frozen=True, order=True)
class Problem:
    """One fault in a file."""

    file: str
    line: int
    message: str
    warning: bool = False
    where: tuple[str | int, ...] = field(default=(), compare=False)
    """The path to the value, in a YAML file."""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {'warning: ' if self.warning else ''}{self.message}"


class FileError(TrainerError):
    """Every fault found in a file, so that all can be fixed in one go."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__("\n".join(map(str, self.problems)))

    @classmethod
    def at(cls, file: object, line: int, message: str) -> "FileError":
        return cls([Problem(str(file), line, message)])
