"""Taking the caller's own voice, come back through the speakers, out of what was heard."""

from collections.abc import Iterable

from rapidfuzz import fuzz

from trainer.language.features import pronounce
from trainer.language.words import plain_words
from trainer.reading.numbers import with_digits

_SAME_SOUND = 72
_SHORTEST_ECHO = 2


def without_echo(heard: str, lines: Iterable[str]) -> str:
    """What is left of `heard` once its opening, so far as it sounds like `lines`, is dropped.

    Only speech that began while the caller was talking comes here. The echo is what started it, so
    the echo comes first, and it ends soon after the trainee cuts in.
    """
    spoken = _sound(" ".join(lines))
    words = heard.split()
    best, cut = 0.0, 0
    for size in range(min(_SHORTEST_ECHO, len(words)), len(words) + 1):
        sound = _sound(" ".join(words[:size]))
        likeness = fuzz.partial_ratio(sound, spoken) * min(len(spoken) / max(len(sound), 1), 1)
        # Each sound that matches counts for the cut, and each that does not counts against it.
        if (gain := len(sound) * (likeness - _SAME_SOUND * 0.8)) > best and likeness >= _SAME_SOUND:
            best, cut = gain, size
    rest = words[cut:]
    return " ".join(rest) if len(rest) >= _SHORTEST_ECHO else ""


def _sound(text: str) -> str:
    words = with_digits(plain_words(text))
    return "".join(word if word.isdecimal() else pronounce((word,)) for word in words)
