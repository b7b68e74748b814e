"""A classroom at once: signed-in trainees on their own calls, over HTTPS."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from benchmarks.row import Row, delay
from benchmarks.server import people, scratch_home, serving
from benchmarks.trainee import RATE, Trainee
from benchmarks.voices import TUNING_VOICES, voiced
from trainer.call.events import Said, Via
from trainer.scoring.model_call import solve
from trainer.service.workspace import Workspace
from trainer.speech import audio
from trainer.speech.audio import resample

SECONDS = 60
MOST_MEGABYTES = 2000
SCENARIOS = ("after-the-gardening", "a-visit-to-mom", "laundry-day", "out-in-the-workshop")
_STOLEN = 7
CLASSES = {
    "vosk": (20, "push-to-talk", Via.VOSK, 1000),
    "hands-free": (12, "hands-free", Via.VOSK, None),
    "moonshine": (12, "push-to-talk", Via.MOONSHINE, 1000),
    "typed": (100, "typed", Via.VOSK, 100),
}


def loaded(workspace: Workspace, names: tuple[str, ...]) -> Iterator[Row]:
    for name in names or CLASSES:
        yield from _classroom(workspace, *CLASSES[name])


def _classroom(
    workspace: Workspace, size: int, how: str, engine: Via, p95: int | None
) -> Iterator[Row]:
    scripts = (solve(workspace.shelf.get(name)).script for name in SCENARIOS)
    lines = [[line for line in script if not line.startswith("/")] for script in scripts]
    clips = [
        [resample(clip, audio.RATE, RATE) for clip in voiced(one, TUNING_VOICES)] for one in lines
    ]
    with scratch_home(workspace.home, engine) as home:
        store, users = Workspace(home).store, people(size)
        store.people.add(users)
        with serving(home, "--classroom", "--voice-calls", str(size)) as (server, _):
            seated = zip(users[1:], cycle(SCENARIOS), strict=False)
            trainees = [Trainee(server, user.username, scenario) for user, scenario in seated]
            for trainee in trainees if how != "typed" else ():
                trainee.listen(hands_free=how == "hands-free")
            until, ticks = time.monotonic() + SECONDS, _ticks()

            def work(index: int) -> None:
                trainee, call = trainees[index], index % len(SCENARIOS)
                if how == "typed":
                    trainee.type(lines[call], until)
                else:
                    trainee.talk(clips[call], until, hands_free=how == "hands-free")

            with ThreadPoolExecutor(size) as pool:
                list(pool.map(work, range(size)))
                memory, spent = server.megabytes, _ticks() - ticks
                list(pool.map(Trainee.hang_up, trainees))
        stored = [store.attempts.load(one.attempt_id).log.all(Said) for one in trainees]
    faults = sum(
        one.faults + ([said.text for said in log] != one.said)
        for one, log in zip(trainees, stored, strict=True)
    )
    voices = [made for one in trainees for made in one.voices]
    title = f"{size} {how} calls" + f", {engine}" * (how != "typed")
    stolen = spent[_STOLEN] / spent.sum()
    yield delay(
        f"{title}: reply ({stolen:.0%} stolen)",
        [wait for one in trainees for wait in one.waits],
        p95=p95,
    )
    yield Row(
        "The same: memory; events lost or crossed; lines voiced by the server",
        f"{memory:.0f} MB; {faults}; {sum(voices) / len(voices):.0%}",
        f"{MOST_MEGABYTES} MB; none",
        memory < MOST_MEGABYTES and not faults,
    )


def _ticks() -> NDArray[np.int_]:
    """Where the processors' time has gone. A virtual machine's host may take some for others."""
    return np.array(Path("/proc/stat").read_text().split()[1:9], int)
