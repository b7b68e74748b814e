"""Training on the phrasebook, once for each version of it."""

import hashlib
import logging
import tempfile
import zipfile
from contextlib import suppress
from pathlib import Path

from trainer import paths
from trainer.language.classifier import Classifier
from trainer.language.grammar import without_lead_in
from trainer.language.misheard import mend
from trainer.language.phrasebook import phrasebook_files, read_phrasebook
from trainer.language.understanding import Understander
from trainer.language.words import generalize, tokenize
from trainer.scenario.library import Library

PHRASEBOOK = paths.SHARED / "phrasebook"
log = logging.getLogger(__name__)


def is_trained(library: Library, cache: Path) -> bool:
    return _cached(library, cache, PHRASEBOOK).exists()


def load_understander(library: Library, cache: Path, phrasebook: Path = PHRASEBOOK) -> Understander:
    path = _cached(library, cache, phrasebook)
    with suppress(OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile):
        return Understander(Classifier.load(path), library)
    classifier = train(library, phrasebook)
    try:
        _replace_cached(classifier, path)
    except OSError as error:
        log.warning("Could not keep the trained phrasebook in %s: %s", cache, error.strerror)
    return Understander(classifier, library)


def train(library: Library, phrasebook: Path) -> Classifier:
    examples = (
        (without_lead_in([word.text for word in generalize(tokenize(mend(text)))]), label)
        for text, label in read_phrasebook(phrasebook, library)
    )
    return Classifier.train((phrase, label) for phrase, label in examples if phrase)


def _cached(library: Library, cache: Path, phrasebook: Path) -> Path:
    """Its name covers this package's code, since weights mean nothing under other features."""
    digest = hashlib.sha256(
        repr([(name, act.wordings) for name, act in library.acts.items()]).encode()
    )
    for path in [*phrasebook_files(phrasebook), *sorted(Path(__file__).parent.glob("*.py"))]:
        digest.update(path.read_bytes())
    return cache / f"phrasebook-{digest.hexdigest()[:16]}.npz"


def _replace_cached(classifier: Classifier, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    for stale in path.parent.glob("phrasebook-*.npz"):
        stale.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        classifier.save(Path(scratch, path.name))
        Path(scratch, path.name).replace(path)
