"""Errors that are the user's to fix, and so are shown as a message and never as a traceback."""

from collections.abc import Iterable
from dataclasses import dataclass


class TrainerError(Exception):
    """Something the user can put right. The message names the cause."""


class NotFoundError(TrainerError):
    """The scenario, plan or call that was asked for does not exist."""


@dataclass(frozen=True, order=True)
class Problem:
    """One fault in a file."""

    file: str
    line: int
    message: str
    warning: bool = False

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {'warning: ' if self.warning else ''}{self.message}"


class FileError(TrainerError):
    """Every fault found in a file, so that all can be fixed in one go."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__("\n".join(map(str, self.problems)))
