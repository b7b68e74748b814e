"""Finding a call to play: by name, by clause, or by chance."""

import random
import re
from dataclasses import dataclass
from functools import cached_property

from trainer.errors import TrainerError
from trainer.generation.generator import SEEDS, Generator
from trainer.policy.reader import bundled_plan
from trainer.protocol.codes import Code
from trainer.scenario.case import Case
from trainer.scenario.catalog import Catalog
from trainer.scenario.library import bundled_library
from trainer.scenario.shift import Exercise
from trainer.scoring.coverage import clauses_of

_GENERATED = re.compile(r"(\w+)-seed-(-?\d{1,18})")


@dataclass(frozen=True)
class Shelf:
    """The authored scenarios, and the generated ones behind them."""

    catalog: Catalog

    @cached_property
    def generator(self) -> Generator:
        return Generator(bundled_library(), bundled_plan())

    def get(self, name: str) -> Exercise:
        if name not in self.catalog and (match := _GENERATED.fullmatch(name)):
            return self.generator.generate(Code.parse(match[1]), int(match[2]))
        return self.catalog.get(name).case

    def surprise(self, protocol: int | None = None, code: Code | None = None) -> Case:
        dice = random.Random()
        code = code or self.generator.any_code(dice, protocol)
        return self.generator.generate(code, dice.randrange(SEEDS))

    def exercising(self, policy: str) -> dict[str, list[Exercise]]:
        """The scenarios that exercise each clause of a policy."""
        if policy not in self._by_clause:
            found: dict[str, list[Exercise]] = {}
            for exercise in self.catalog.cases:
                for clause in clauses_of(exercise) if exercise.scenario.policy == policy else ():
                    found.setdefault(clause, []).append(exercise)
            self._by_clause[policy] = found
        return self._by_clause[policy]

    @cached_property
    def _by_clause(self) -> dict[str, dict[str, list[Exercise]]]:
        return {}


def as_agency(exercise: Exercise, agency: str | None) -> Exercise:
    """The same call in another fire agency's area. Only San Joaquin has them."""
    if not agency:
        return exercise
    if not isinstance(exercise, Case) or exercise.county:
        raise TrainerError(
            f"{exercise.scenario.id} is not a San Joaquin call, so it has no fire agency."
        )
    agencies = exercise.plan.policy.agencies
    if agency.upper() not in agencies:
        raise TrainerError(
            f"There is no fire agency {agency!r}. Choose from: {', '.join(agencies)}."
        )
    return exercise.in_area_of(agency.upper())
