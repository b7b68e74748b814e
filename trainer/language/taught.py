"""Phrasings that an academy or a scenario adds. They work at once, with no training."""

import re
from collections.abc import Mapping

from rapidfuzz import fuzz

from trainer.language.features import meaning
from trainer.language.grammar import Phrase, is_negative, without_lead_in
from trainer.language.understanding import Meant, Understand, Understanding
from trainer.language.words import generalize, tokenize
from trainer.scenario.acts import Act

SAME = 96
NEAR = 86
"""Out of 100, by spelling. A near line counts only if the phrasebook makes nothing of it."""
SAME_MEANING = 0.7
"""Only a question is matched by meaning, since "do" and "do not" mean much the same to it."""


def with_phrasings(understand: Understand, acts: Mapping[str, Act]) -> Understand:
    return _Taught(understand, acts) if any(act.phrasings for act in acts.values()) else understand


class _Taught:
    def __init__(self, understand: Understand, acts: Mapping[str, Act]) -> None:
        self._understand, self._acts = understand, acts
        pairs = ((_phrase(text), name) for name, act in acts.items() for text in act.phrasings)
        self._known = {phrase: name for phrase, name in pairs if phrase}
        self._meanings = {phrase: meaning(phrase) for phrase in self._known}

    def __call__(self, text: str) -> Understanding:
        sentences = [part for part in re.split(r"(?<=[.?!])\s+", text) if part]
        if act := self._match(text, by_meaning=len(sentences) == 1):
            return Understanding((Meant(act),))
        found = [self._match(part, by_meaning=True) for part in sentences if len(sentences) > 1]
        if not any(found):
            return self._understand(text)
        meant = (
            one
            for act, sentence in zip(found, sentences, strict=True)
            for one in ([Meant(act)] if act else self._understand(sentence).meant)
        )
        return Understanding(tuple(dict.fromkeys(meant)))

    def _match(self, text: str, *, by_meaning: bool) -> str | None:
        phrase = _phrase(text)
        alike = [known for known in self._known if is_negative(known) == is_negative(phrase)]
        if not (phrase and alike):
            return None
        spelling, nearest = max((fuzz.ratio(" ".join(phrase), " ".join(k)), k) for k in alike)
        if spelling >= SAME:
            return self._known[nearest]
        if self._understand(text).meant:
            return None
        if spelling >= NEAR:
            return self._known[nearest]
        vector = meaning(phrase)
        likeness, nearest = max((float(vector @ self._meanings[k]), k) for k in alike)
        act = self._known[nearest]
        asks = by_meaning and self._acts[act].is_question
        return act if asks and likeness >= SAME_MEANING else None


def _phrase(text: str) -> Phrase:
    return without_lead_in([word.text for word in generalize(tokenize(text))])
