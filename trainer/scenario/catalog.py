"""Finding and reading scenario files."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from trainer.errors import FileError, NotFoundError, Problem
from trainer.policy.reader import bundled_plan
from trainer.reading.document import Document
from trainer.scenario.case import Case
from trainer.scenario.checking import Checker
from trainer.scenario.library import bundled_library
from trainer.scenario.schema import Scenario

_ENDINGS = (".yaml", ".yml")
_DIFFICULTIES = ("easy", "medium", "hard")


@dataclass(frozen=True)
class Entry:
    case: Case
    path: Path
    warnings: tuple[Problem, ...]


def read_scenario(path: Path) -> Entry:
    """Raises `FileError` with every fault, if any is more than a warning."""
    document = Document.read(path)
    scenario = document.salvage(Scenario)
    scenario = scenario.model_copy(update={"id": scenario.id or path.stem})
    problems = Checker(document, scenario, bundled_library()).problems()
    if not all(problem.warning for problem in problems):
        raise FileError(problems)
    case = Case(scenario, bundled_library(), bundled_plan(scenario.policy))
    return Entry(case, path, tuple(problems))


class Catalog:
    """The scenarios in some folders, easiest first. A faulty file hides no other."""

    def __init__(self, folders: Iterable[Path]) -> None:
        self.problems: list[Problem] = []
        self._entries: dict[str, Entry] = {}
        for folder in folders:
            for path in sorted(folder.glob("[!.]*")):
                if path.suffix.lower() in _ENDINGS:
                    self._add(path)

    @property
    def cases(self) -> list[Case]:
        cases = (entry.case for entry in self._entries.values())
        return sorted(cases, key=lambda case: _DIFFICULTIES.index(case.scenario.difficulty))

    def __contains__(self, scenario_id: str) -> bool:
        return scenario_id in self._entries

    def get(self, scenario_id: str) -> Entry:
        if scenario_id in self._entries:
            return self._entries[scenario_id]
        if faults := [p for p in self.problems if Path(p.file).stem == scenario_id]:
            raise FileError(faults)
        close = get_close_matches(scenario_id, self._entries, n=1)
        advice = f"Did you mean {close[0]}?" if close else "`scenario list` shows them all."
        raise NotFoundError(f"There is no scenario {scenario_id!r}. {advice}")

    def find(self, id_or_file: str) -> Entry:
        path = Path(id_or_file)
        with suppress(OSError):  # too long to be a file's name
            if id_or_file not in self and (path.suffix or path.is_file()):
                return read_scenario(path)
        return self.get(id_or_file)

    def _add(self, path: Path) -> None:
        try:
            entry = read_scenario(path)
        except FileError as error:
            self.problems += error.problems
            return
        first = self._entries.setdefault(entry.case.scenario.id, entry)
        if first is not entry:
            message = f"has the same id as {first.path}. Rename it, or give it its own id"
            self.problems.append(Problem(str(path), 1, message))
