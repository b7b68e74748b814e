"""Filling a class from a list of its trainees."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from trainer.errors import FileError, Problem, TrainerError
from trainer.reading.grid import Columns, Grid, GridRow, read_grid
from trainer.service.accounts import new_user, unsaved_user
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


def import_roster(store: Store, class_id: str, data: bytes, file: str) -> list[Enrolled]:
    """Raises `FileError` with every fault, and then changes nothing."""
    grid = read_grid(data, file, lambda grid: len(_header(grid)[1]))
    return enrol(store, class_id, list(_people(store, grid)))


def enrol(store: Store, class_id: str, people: list[User]) -> list[Enrolled]:
    enrolled = [
        Enrolled(known, "")
        if (known := store.people.find(username=person.username))
        else Enrolled(*new_user(person.username, person.name, Role.TRAINEE))
        for person in people
    ]
    new, old = [e.user for e in enrolled if e.password], [e.user.id for e in enrolled]
    store.people.add(new, class_id, members=set(old) - {user.id for user in new})
    return enrolled


def trainee(store: Store, name: str, username: str) -> User:
    """With no username, one is made from the name."""
    plain = unicodedata.normalize("NFKD", name.casefold())
    made = ".".join(re.findall(r"\w+", re.sub(r"[\u0300-\u036f']", "", plain)))
    if re.fullmatch(r"(?i)[\d.]+E\+\d+", username):
        raise TrainerError(f"“{username}” is a number that the spreadsheet has shortened.")
    person = unsaved_user(username or made or name, name, Role.TRAINEE)
    known = store.people.find(username=person.username)
    if known and known.name.casefold() != person.name.casefold():
        raise TrainerError(f"The username {person.username} is someone else's. Give another.")
    return person


def _header(grid: Grid) -> tuple[int, Columns]:
    index, columns = max(grid.headed(_HEADINGS), key=lambda pair: len(pair[1]))
    return (index, columns) if {"name", "first", "last"} & columns.keys() else (0, {})


def _people(store: Store, grid: Grid) -> Iterator[User]:
    index, columns = _header(grid)
    rows = grid.rows[index + 1 :]
    if not columns:
        message = "needs a column headed Name, or two headed First name and Last name"
        raise FileError.at(grid.file, grid.rows[0].line, message)
    if not 0 < len(rows) <= MOST_TRAINEES:
        message = f"lists {len(rows)} people, but should list from 1 to {MOST_TRAINEES}"
        raise FileError.at(grid.file, grid.rows[index].line, message)
    problems, lines = [], dict[str, int]()
    for row in rows:
        try:
            person = trainee(store, *_cells(row, columns))
            if (first := lines.setdefault(person.username, row.line)) != row.line:
                raise TrainerError(f"The username {person.username} is on line {first} too.")
            yield person
        except TrainerError as error:
            problems.append(Problem(grid.file, row.line, str(error)))
    if problems:
        raise FileError(problems)


def _cells(row: GridRow, columns: Columns) -> tuple[str, str]:
    text = {name: row[columns.get(name)] for name in _HEADINGS}
    name = text["name"] or f"{text['first']} {text['last']}".strip()
    if not name:
        raise TrainerError("The name is missing.")
    return name, text["username"] or text["email"]
