"""Playing a trainee's lines on a simulated clock."""

from dataclasses import replace

from trainer.call.actions import Answer, Say, Wait
from trainer.call.commands import parse_line
from trainer.call.events import Ended, Via
from trainer.call.hearing import Understand
from trainer.call.log import Log
from trainer.call.pace import caller_done, speaking_time
from trainer.errors import FileError, Problem, TrainerError
from trainer.scenario.shift import Exercise
from trainer.seats.seat import commands_for, engine_for

ANSWER_SECONDS = 3
COMMAND_SECONDS = 2


class Rehearsal:
    """A call in which the trainee speaks at an ordinary pace, and always lets the caller finish."""

    def __init__(self, exercise: Exercise, understand: Understand) -> None:
        self._engine = engine_for(exercise, understand)
        self._commands = commands_for(exercise)
        self.now: float = ANSWER_SECONDS
        self.log = self._engine.step(Log(), Answer(), self.now)

    def do(self, line: str) -> None:
        action = parse_line(line, self._commands, Via.SCRIPT)
        if isinstance(action, Wait):
            heard = len(self.log.events)
            self.log = self._engine.step(self.log, action, self.now)
            self.now = action.ends(self.now, self.log.events[heard:])
            return
        self.now = max(self.now, caller_done(self.log))
        if isinstance(action, Say):
            action = replace(action, ago=speaking_time(action.text))
        self.now += action.ago if isinstance(action, Say) else COMMAND_SECONDS
        self.log = self._engine.step(self.log, action, self.now)

    def hang_up(self) -> Log:
        if not self.log.ended:
            self.log = self._engine.step(self.log, Ended(), self.now)
        return self.log


def play(exercise: Exercise, understand: Understand, script: str, name: str = "script") -> Log:
    """The call ends at `/end`, or with the script. Raises `FileError` with every bad line."""
    rehearsal = Rehearsal(exercise, understand)
    problems = []
    for number, line in enumerate(script.split("\n"), start=1):
        if line.strip() and not rehearsal.log.ended:
            try:
                rehearsal.do(line)
            except TrainerError as error:
                problems.append(Problem(name, number, str(error)))
    if problems:
        raise FileError(problems)
    return rehearsal.hang_up()
