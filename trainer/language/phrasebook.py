"""Example phrases for each act, and for things that are no act."""

from collections.abc import Iterator
from pathlib import Path

from trainer.errors import FileError
from trainer.reading.document import Document
from trainer.scenario.library import Library
from trainer.scenario.wording import Person, fill

SMALL_TALK = "small_talk"
"""Needs no answer."""
OFF_SCRIPT = "off_script"
"""Gets "sorry, what?"."""
UNFINISHED = "unfinished"
"""The start of a sentence. It gets the same, and is never worth splitting off."""
NO_ACT = {SMALL_TALK, OFF_SCRIPT, UNFINISHED}

_PERSONS: tuple[Person, ...] = ("he", "they", "you")
_SAMPLE_DETAILS = {"address": "12 Oak Street", "callback": "555-0100"}


def phrasebook_files(folder: Path) -> list[Path]:
    return sorted(folder.glob("*.yaml"))


def read_phrasebook(folder: Path, library: Library) -> Iterator[tuple[str, str]]:
    """Each phrase with its label. An act's model wording counts as one of its phrases."""
    for name, act in library.acts.items():
        for say in act.wordings:
            yield from ((fill(say, person, _SAMPLE_DETAILS), name) for person in _PERSONS)
    for path in phrasebook_files(folder):
        document = Document.read(path)
        phrases = document.parse(dict[str, list[str]])
        if strays := phrases.keys() - library.acts.keys() - NO_ACT:
            raise FileError(document.problem((name,), "is not an act") for name in strays)
        yield from ((phrase, label) for label, some in phrases.items() for phrase in some)
