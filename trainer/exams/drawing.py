"""Choosing one person's call for a part of a blueprint. The same dice give the same call."""

from collections.abc import Container, Iterator, Sequence
from contextlib import suppress
from random import Random

from trainer.errors import TrainerError
from trainer.exams.blueprint import Part
from trainer.generation.generator import SEEDS, Generator, NoSuchCallError
from trainer.policy.reader import DEFAULT_PLAN
from trainer.protocol.codes import Code
from trainer.scenario.case import Case
from trainer.scenario.shift import Exercise

TRIES = 25


def draw(
    part: Part,
    dice: Random,
    written: Sequence[Exercise],
    generator: Generator,
    taken: Container[str] = (),
) -> Exercise:
    """A generated call where there can be one, since nobody can have practised it."""
    fitting = [exercise for exercise in written if fits(part, exercise)]
    if part.policy == DEFAULT_PLAN:
        for case in _generated(part, dice, fitting, generator):
            if fits(part, case):
                return case
    if not fitting:
        raise TrainerError(f"There is no call for “{part}”. Set one of its choices to Any.")
    return dice.choice([one for one in fitting if one.scenario.id not in taken] or fitting)


def fits(part: Part, exercise: Exercise) -> bool:
    scenario = exercise.scenario
    if (scenario.policy, scenario.seat) != (part.policy, part.seat):
        return False
    if not (isinstance(exercise, Case) and exercise.scenario.is_coded):
        return part.level is None and not part.topic and not part.protocol
    return (
        part.level in (None, exercise.level)
        and part.protocol in (None, exercise.scenario.protocol)
        and part.topic in ("", *exercise.first_aid_titles())
    )


def _generated(
    part: Part, dice: Random, fitting: Sequence[Exercise], generator: Generator
) -> Iterator[Case]:
    """The written calls show which codes can need a topic."""
    by_protocol: dict[int, list[Code]] = {}
    known = [case.model_code.base for case in fitting if isinstance(case, Case)]
    every = (code for chart in generator.library.charts.values() for code in chart.codes)
    for code in known if part.topic else every:
        if part.level in (None, code.level) and part.protocol in (None, code.protocol):
            by_protocol.setdefault(code.protocol, []).append(code)
    for _ in range(TRIES if by_protocol else 0):
        code = dice.choice(by_protocol[dice.choice(sorted(by_protocol))])
        with suppress(NoSuchCallError):
            yield generator.generate(code, dice.randrange(SEEDS))
