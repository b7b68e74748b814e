"""Scoring a phrase against every label, by its likeness to the phrasebook's examples.

This is kernel ridge regression. It trains in seconds with no randomness, and a phrase that is like
no example scores near zero for every label, which is what lets the caller say "sorry, what?".
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from rapidfuzz import fuzz, process
from scipy import sparse

from trainer.language.features import BUCKETS, Features, Floats, pronounce, rarity
from trainer.language.grammar import Phrase, is_negative, opens_as_question

MEANING_SHARE = 0.4
SHARPNESS = 2
RIDGE = 0.05
OTHER_POLARITY = 0.4
OTHER_MOOD = 0.85
SAME_SOUND = 86
FEWEST_SOUNDS = 8
_BLOCK = 512
_FEW_ROWS = 3


@dataclass(frozen=True)
class Examples:
    """Phrases that others are compared with, each a column."""

    phrases: Sequence[Phrase]
    rarity: Floats
    surface: sparse.csr_array
    meaning: Floats
    agreement: Floats

    @classmethod
    def of(cls, phrases: Sequence[Phrase]) -> "Examples":
        weights, forms = rarity(phrases), _forms(phrases)
        features = Features.of(phrases, weights)
        surface, meaning = features.surface.T.tocsr(), np.ascontiguousarray(features.meaning.T)
        agreement = np.stack([_agreement(form, forms) for form in range(4)])
        return cls(phrases, weights, surface, meaning, agreement)

    @cached_property
    def sounds(self) -> list[str]:
        return [pronounce(phrase) for phrase in self.phrases]

    def likeness(self, phrases: Sequence[Phrase]) -> Floats:
        """From 0 to 1, with a row for each phrase and a column for each example."""
        features = Features.of(phrases, self.rarity)
        cosine: Floats = (features.surface @ self.surface).toarray() * (1 - MEANING_SHARE)
        cosine += _product(features.meaning * MEANING_SHARE, self.meaning)
        return cosine**SHARPNESS * self.agreement[_forms(phrases)]


def _product(rows: Floats, large: Floats) -> Floats:
    """BLAS copies the large matrix first, unless it is given one row. For a few, that is slower."""
    return np.stack([row @ large for row in rows]) if len(rows) <= _FEW_ROWS else rows @ large


def _forms(phrases: Sequence[Phrase]) -> NDArray[np.int_]:
    return np.array([is_negative(phrase) + 2 * opens_as_question(phrase) for phrase in phrases])


def _agreement(form: int, forms: NDArray[np.int_]) -> Floats:
    differs = form ^ forms
    scale = np.where(differs & 1, OTHER_POLARITY, 1) * np.where(differs & 2, OTHER_MOOD, 1)
    return scale.astype(np.float32)


class Classifier:
    def __init__(self, examples: Examples, targets: Sequence[str], weights: Floats) -> None:
        self._examples = examples
        self._targets = targets
        self.labels = sorted(set(targets))
        self._weights = weights

    @classmethod
    def train(cls, labelled: Iterable[tuple[Phrase, str]]) -> "Classifier":
        from scipy.linalg import cho_factor, cho_solve  # slow to import, and needed only here

        phrases, targets = zip(*dict.fromkeys(labelled), strict=True)
        examples = Examples.of(phrases)
        kernel = np.empty((len(phrases), len(phrases)), np.float32)
        for start in range(0, len(phrases), _BLOCK):
            kernel[start : start + _BLOCK] = examples.likeness(phrases[start : start + _BLOCK])
        kernel[np.diag_indices_from(kernel)] += RIDGE
        wanted = np.equal.outer(targets, sorted(set(targets))).astype(np.float32)
        # The kernel is symmetric, and its transpose is in the order that can be factored in place.
        weights = cho_solve(cho_factor(kernel.T, overwrite_a=True), wanted)
        return cls(examples, targets, np.ascontiguousarray(weights))

    @classmethod
    def load(cls, path: Path) -> "Classifier":
        with path.open("rb") as file, np.load(file, allow_pickle=False) as saved:
            phrases = [tuple(phrase.split()) for phrase in saved["phrases"].tolist()]
            rows = saved["data"], saved["indices"], saved["indptr"]
            surface = sparse.csr_array(rows, (BUCKETS, len(phrases)))
            examples = Examples(
                phrases, saved["rarity"], surface, saved["meaning"], saved["agreement"]
            )
            return cls(examples, saved["targets"].tolist(), saved["weights"])

    def save(self, path: Path) -> None:
        examples = self._examples
        phrases = [" ".join(phrase) for phrase in examples.phrases]
        arrays = {name: getattr(examples, name) for name in ("rarity", "meaning", "agreement")}
        arrays |= {name: getattr(examples.surface, name) for name in ("data", "indices", "indptr")}
        with path.open("wb") as file:
            np.savez(file, phrases=phrases, targets=self._targets, weights=self._weights, **arrays)

    @cached_property
    def vocabulary(self) -> frozenset[str]:
        return frozenset(word for phrase in self._examples.phrases for word in phrase)

    def scores(self, phrases: Sequence[Phrase]) -> Floats:
        """Roughly 0 to 1, with a row for each phrase and a column for each label."""
        return _product(self._examples.likeness(phrases), self._weights)

    def sounds_like(self, phrase: Phrase) -> str | None:
        """The label of an example that a recogniser could have misheard as this phrase."""
        sounds, examples = pronounce(phrase), self._examples
        near = process.extractOne(
            sounds, examples.sounds, scorer=fuzz.ratio, score_cutoff=SAME_SOUND
        )
        if near is None or len(sounds) < FEWEST_SOUNDS:
            return None
        agrees = is_negative(phrase) == is_negative(examples.phrases[near[2]])
        return self._targets[near[2]] if agrees else None
