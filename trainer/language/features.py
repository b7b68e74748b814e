"""Three views of a phrase: its words, its sound, and its meaning."""

import importlib.util
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from zlib import crc32

import jellyfish
import numpy as np
from numpy.typing import NDArray
from safetensors.numpy import load_file
from scipy import sparse
from tokenizers import Tokenizer

from trainer.language.grammar import Phrase

Floats = NDArray[np.float32]
BUCKETS = 2**18
"""Features are hashed into this many columns, so that a model needs no vocabulary."""


class WordVectors:
    """WordLlama's embeddings, read straight from its files.

    Importing the package would reconfigure logging, and its loader can go to the network.
    """

    def __init__(self) -> None:
        spec = importlib.util.find_spec("wordllama")
        if spec is None or spec.origin is None:
            raise ModuleNotFoundError("No module named 'wordllama'")
        folder = Path(spec.origin).parent
        self.tokenizer = Tokenizer.from_file(
            str(folder / "tokenizers" / "l2_supercat_tokenizer_config.json")
        )
        self._table = load_file(folder / "weights" / "l2_supercat_256.safetensors")[
            "embedding.weight"
        ]

    def pieces(self, word: str) -> list[int]:
        return list(self.tokenizer.encode(word, add_special_tokens=False).ids)

    def vector(self, word: str) -> Floats:
        vector: Floats = self._table[self.pieces(word)].astype(np.float32).sum(axis=0)
        return vector


word_vectors = cache(WordVectors)


@lru_cache(maxsize=20_000)
def _vector(word: str) -> Floats:
    return word_vectors().vector(word)


@lru_cache(maxsize=50_000)
def _bucket(feature: str) -> int:
    return crc32(feature.encode()) % BUCKETS


def _grams(text: str, size: int) -> Iterator[str]:
    return (text[start : start + size] for start in range(len(text) - size + 1))


@lru_cache(maxsize=20_000)
def _letter_buckets(word: str) -> frozenset[int]:
    return frozenset(_bucket(f"l{gram}") for size in (3, 4) for gram in _grams(f"<{word}>", size))


def pronounce(phrase: Phrase) -> str:
    return "".join(map(jellyfish.metaphone, phrase))


def wording(phrase: Phrase) -> set[int]:
    pairs = (" ".join(pair) for pair in pairwise(("^", *phrase)))
    return {_bucket(feature) for feature in (*phrase, *pairs)}


def sound(phrase: Phrase) -> set[int]:
    """Letters within words, and sounds across them, so that `narc and` is near `narcan`."""
    across = {_bucket(f"s{gram}") for gram in _grams(pronounce(phrase), 3)}
    return across.union(*map(_letter_buckets, phrase))


def meaning(phrase: Phrase) -> Floats:
    return _unit(np.sum([_vector(word) for word in phrase], axis=0))


SPARSE_VIEWS: tuple[Callable[[Phrase], Iterable[int]], ...] = (wording, sound)


def rarity(phrases: Sequence[Phrase]) -> Floats:
    """Inverse document frequency. A feature never seen weighs most, making a phrase unfamiliar."""
    seen = [bucket for phrase in phrases for view in SPARSE_VIEWS for bucket in view(phrase)]
    counts = np.bincount(seen, minlength=BUCKETS)
    return np.log((len(phrases) + 1) / (counts + 2)).astype(np.float32)


@dataclass(frozen=True)
class Features:
    """Rows of unit length, one for each phrase."""

    surface: sparse.csr_array
    meaning: Floats

    @classmethod
    def of(cls, phrases: Sequence[Phrase], weights: Floats) -> "Features":
        values, columns, ends = [], [], [0]
        for phrase in phrases:
            views = [np.fromiter(view(phrase), np.int32) for view in SPARSE_VIEWS]
            values += [_unit(weights[view]) / np.float32(len(views) ** 0.5) for view in views]
            columns += views
            ends.append(ends[-1] + sum(map(len, views)))
        surface = sparse.csr_array(
            (np.concatenate(values), np.concatenate(columns), np.array(ends, np.int32)),
            (len(phrases), BUCKETS),
        )
        return cls(surface, np.stack([meaning(phrase) for phrase in phrases]))


def _unit(vector: Floats) -> Floats:
    return vector / max(float(np.linalg.norm(vector)), 1e-9)
