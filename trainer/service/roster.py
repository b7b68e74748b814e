"""Filling a class from a list of its trainees."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from trainer.errors import FileError, Problem, TrainerError
from trainer.reading.grid import Columns, Grid, GridRow, read_grid
from trainer.service.accounts import Accounts, new_user, unsaved_user
from trainer.store.people import Role, User
from trainer.store.store import Store

MOST_TRAINEES = 500
_HEADINGS = {
    "username": r"user ?(name|id)?|log ?in( name)?",
    "email": r"e ?mail( address)?",
    "first": r"(first|given)( ?name)?",
    "last": r"(last|family)( ?name)?|surname",
    "name": r"((full|trainee|student) )?names?|trainee|student",
}


@dataclass(frozen=True)
class Enrolled:
    user: User
    password: str
    """Empty if they already had an account."""


@dataclass(frozen=True)
class Roster:
    """One class's, in one instructor's hands."""

    store: Store
    class_id: str
    teacher: User

    def import_file(self, data: bytes, file: str) -> list[Enrolled]:
        """Raises `FileError` with every fault, and then changes nothing."""
        grid = read_grid(data, file, lambda grid: len(_header(grid)[1]))
        return self._enrol(list(_people(self._person, grid)))

    def add(self, name: str, username: str) -> list[Enrolled]:
        """Someone who has an account needs no name."""
        return self._enrol(
            [self._person(name or Accounts(self.store).named(username).name, username)]
        )

    def _enrol(self, people: list[User]) -> list[Enrolled]:
        enrolled = [
            Enrolled(known, "")
            if (known := self.store.people.find(username=person.username))
            else Enrolled(*new_user(person.username, person.name, Role.TRAINEE))
            for person in people
        ]
        known_ids = [one.user.id for one in enrolled if not one.password]
        self.store.people.add([e.user for e in enrolled if e.password], self.class_id, known_ids)
        return enrolled

    def _person(self, name: str, username: str) -> User:
        """With no username, one is made from the name."""
        plain = unicodedata.normalize("NFKD", name.casefold())
        made = ".".join(re.findall(r"\w+", re.sub(r"[\u0300-\u036f']", "", plain)))
        if re.fullmatch(r"(?i)[\d.]+E\+\d+", username):
            raise TrainerError(f"“{username}” is a number that the spreadsheet has shortened.")
        person = unsaved_user(username or made or name, name, Role.TRAINEE)
        known = self.store.people.find(username=person.username)
        if known is None or known in self.store.classes.members(self.class_id):
            return person
        if not username or known.name.casefold() != person.name.casefold():
            raise TrainerError(
                f"The username {person.username} is taken. Give one in the Username column or box."
            )
        elsewhere = known.role is Role.TRAINEE and self.store.classes.seen(known)
        if elsewhere and known not in self.store.people.all(self.teacher):
            raise TrainerError(
                f"{known.name} is in another instructor's class. An administrator can add them."
            )
        return person


def _header(grid: Grid) -> tuple[int, Columns]:
    index, columns = max(grid.headed(_HEADINGS), key=lambda pair: len(pair[1]))
    return (index, columns) if {"name", "first", "last"} & columns.keys() else (0, {})


def _people(person_of: Callable[[str, str], User], grid: Grid) -> Iterator[User]:
    index, columns = _header(grid)
    rows = [row for row in grid.rows[index + 1 :] if row.cells != grid.rows[index].cells]
    if not columns:
        message = "needs a column headed Name, or two headed First name and Last name"
        raise FileError.at(grid.file, grid.rows[0].line, message)
    if not 0 < len(rows) <= MOST_TRAINEES:
        message = f"lists {len(rows)} people, but should list from 1 to {MOST_TRAINEES}"
        raise FileError.at(grid.file, grid.rows[index].line, message)
    problems, lines = [], dict[str, int]()
    for row in rows:
        try:
            person = person_of(*_cells(row, columns))
            if (first := lines.setdefault(person.username, row.line)) != row.line:
                raise TrainerError(f"The username {person.username} is on line {first} too.")
            yield person
        except TrainerError as error:
            problems.append(Problem(grid.file, row.line, str(error)))
    if problems:
        raise FileError(problems)


def _cells(row: GridRow, columns: Columns) -> tuple[str, str]:
    text = {name: row[columns.get(name)] for name in _HEADINGS}
    name = text["name"]
    if not name.casefold().endswith(text["last"].casefold()) or not name:
        name = f"{text['first'] or name} {text['last']}".strip()
    if re.search(r":|^\d+$", name):
        raise TrainerError(f"“{name}” does not look like a name. Remove the row.")
    if not name:
        raise TrainerError("The name is missing.")
    return name, text["username"] or text["email"]
