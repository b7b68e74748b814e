"""Everything that works from one data folder. Each part is loaded when it is first needed."""

import threading
import time
from functools import cached_property

from trainer.call.events import Flagged, Said, Via
from trainer.errors import NotFoundError
from trainer.generation.stories import cast
from trainer.language.training import load_understander
from trainer.language.understanding import Understander
from trainer.paths import Home
from trainer.policy.counties import AnyCounty, read_county
from trainer.scenario.catalog import Catalog
from trainer.scenario.library import bundled_library
from trainer.scenario.shift import Exercise, case_of
from trainer.seats.seat import engine_for
from trainer.service.caller_audio import CallerAudio
from trainer.service.coach import Coach
from trainer.service.live import Clock, LiveCall
from trainer.service.shelf import Shelf
from trainer.speech.ears import Ears
from trainer.speech.listener import Listener
from trainer.speech.voices import Voices
from trainer.store.attempts import Attempts
from trainer.store.database import open_database


class Workspace:
    def __init__(self, home: Home) -> None:
        self.home = home
        self.ears = Ears(home.models)
        self.voices = Voices(home.models / "voices", home.cache / "voice")
        self._training = threading.Lock()
        self._shelf: tuple[object, Shelf] | None = None

    @property
    def catalog(self) -> Catalog:
        return self.shelf.catalog

    @property
    def shelf(self) -> Shelf:
        """Read again whenever the user's own scenarios or settings change."""
        folders = self.home.scenarios, self.home.policies
        files = (path for folder in folders for path in folder.glob("*") if path.is_file())
        version = {path: path.stat().st_mtime_ns for path in files}
        if self._shelf is None or self._shelf[0] != version:
            self._shelf = version, Shelf(Catalog.of(self.home))
        return self._shelf[1]

    @cached_property
    def understand(self) -> Understander:
        with self._training:  # so that a second thread finds it in the cache
            return load_understander(bundled_library(), self.home.cache)

    @cached_property
    def attempts(self) -> Attempts:
        self.home.create()
        return Attempts(open_database(self.home.database))

    @property
    def coach(self) -> Coach:
        return Coach(self.attempts, self.shelf)

    def county(self, name: str) -> AnyCounty:
        return read_county(name, self.home.policies)

    def listener(self, rate: int, *, hands_free: bool, engine: Via | None = None) -> Listener:
        """It expects every street in the library, so as to favour no call's own."""
        cases = (
            case_of(one, n) for one in self.catalog.cases for n in getattr(one, "contacts", [0])
        )
        streets = sorted({case.scenario.place.address for case in cases} | set(cast().streets))
        return Listener(
            self.ears.recognizer(engine),
            self.understand,
            rate,
            hands_free=hands_free,
            names=streets,
        )

    def caller_audio(self, case: Exercise) -> CallerAudio:
        catalog, name = self.catalog, case.scenario.id
        return CallerAudio(case, self.voices, catalog.get(name).path if name in catalog else None)

    def resume(self, attempt_id: str, clock: Clock = time.monotonic) -> LiveCall:
        attempt = self.attempts.load(attempt_id)
        return LiveCall(attempt, engine_for(attempt.case, self.understand), self.attempts, clock)

    def flag(self, attempt_id: str, seq: int, comment: str) -> None:
        """Marks one of the trainee's lines in a finished call. The score stays as it is."""
        log = self.attempts.load(attempt_id).log
        if not log.ended or seq not in {said.seq for said in log.all(Said)}:
            raise NotFoundError("There is no such line in a finished call.")
        flagged = log.extended([Flagged(line=seq, comment=comment)], log.duration)
        self.attempts.append(attempt_id, flagged.events[-1:])
