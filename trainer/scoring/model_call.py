"""The model call for a scenario: what guided practice would lead a trainee to do."""

from dataclasses import dataclass

from trainer.call.engine import Engine
from trainer.call.guide import next_move
from trainer.call.log import Log
from trainer.call.script import Rehearsal
from trainer.errors import TrainerError
from trainer.language.understanding import Meant, Understanding
from trainer.scenario.case import Case

MOST_MOVES = 100


@dataclass(frozen=True)
class ModelCall:
    script: tuple[str, ...]
    log: Log


def solve(case: Case) -> ModelCall:
    """Needs no phrasebook, since the guide knows which act each of its lines is."""
    meanings: dict[str, Understanding] = {}
    rehearsal = Rehearsal(Engine(case, meanings.__getitem__))
    script: list[str] = []
    while not rehearsal.log.ended:
        move = next_move(case, rehearsal.log)
        if len(script) == MOST_MOVES:
            raise TrainerError(f"The caller in {case.scenario.id} never answers “{move.line}”")
        if move.act:
            meanings[move.line] = Understanding((Meant(move.act),))
        script.append(move.line)
        rehearsal.do(move.line)
    return ModelCall(tuple(script), rehearsal.log)
