"""Fetching a model's file. Nothing else contacts another host, and this only if asked."""

import hashlib
import http.client
import tempfile
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from trainer.speech.audio import SpeechError

MOST_BYTES = 200_000_000
TIMEOUT = 30

Progress = Callable[[int, int | None], None]
"""Told the bytes received, and the bytes expected if that is known."""


@contextmanager
def installing(what: str, folder: Path) -> Iterator[Path]:
    """A scratch folder inside `folder`, so that what is whole can be renamed into place."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".installing-") as scratch:
            yield Path(scratch)
    except OSError as error:
        where = error.filename or folder
        raise SpeechError(f"Cannot install {what}: {where}: {error.strerror}.") from error


def download(url: str, target: Path, progress: Progress, *, otherwise: str) -> Path:
    """`otherwise` tells the user what to do if it keeps failing."""
    with target.open("wb") as file:
        try:
            with urllib.request.urlopen(url, timeout=TIMEOUT) as response:
                size = int(response.headers.get("Content-Length") or 0) or None
                while file.tell() <= MOST_BYTES and (block := response.read(2**18)):
                    file.write(block)
                    progress(file.tell(), size)
            if size and file.tell() < size:
                raise ConnectionError("it stopped part of the way through")
        except (OSError, ValueError, http.client.HTTPException) as error:
            cause = getattr(error, "reason", error)
            raise SpeechError(
                f"Could not download {url}: {cause}. Try again, or {otherwise}."
            ) from error
    return target


def has_checksum(path: Path, sha256: str) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest() == sha256
