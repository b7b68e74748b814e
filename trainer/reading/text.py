"""Text files, however the editor saved them."""

import codecs
from pathlib import Path

from trainer.errors import FileError, Problem

MAX_BYTES = 2_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Word processors and web pages leave these behind, and none of them shows on screen.
_INVISIBLE = str.maketrans(
    {"\u00a0": " ", "\u202f": " ", "\u200b": None, "\ufeff": None, "\x1a": None}
)


def decode(data: bytes) -> str:
    """Decode by the byte-order mark, or as UTF-8, or else as Windows' Western code page."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and data.count(0) > len(data) // 3:
        encoding = "utf-16-be" if data.startswith(b"\0") else "utf-16-le"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        # One stray byte should not garble a file that is otherwise in its own encoding.
        text = data.decode(encoding or "utf-8", errors="replace")
        if not encoding and all(letter.isascii() or letter == "\ufffd" for letter in text):
            text = data.decode("cp1252", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").translate(_INVISIBLE)


def read_text(path: Path) -> str:
    def refuse(message: str) -> FileError:
        return FileError([Problem(str(path), 1, message)])

    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise refuse(f"cannot be read: {error.strerror}") from error
    if len(data) > MAX_BYTES:
        raise refuse(f"is over {MAX_BYTES // 1_000_000} MB, too large to be what was expected")
    text = decode(data)
    if "\0" in text or text.startswith("{\\rtf"):
        raise refuse("is not plain text. Save it as a text file and try again")
    return text
