"""The one step from anything a trainee says to the acts that it performs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from trainer.language import grammar
from trainer.language.classifier import Classifier
from trainer.language.clauses import Clause, split
from trainer.language.features import word_vectors
from trainer.language.phrasebook import OFF_SCRIPT, SMALL_TALK, UNFINISHED
from trainer.language.words import Pause, Word, generalize, tokenize
from trainer.scenario.library import Library

SURE = 0.33
SURE_OF_HARM = 0.5
"""Harmful advice fails a call, so it takes more to be taken for it."""
WORTH_SUGGESTING = 0.08
MOST_SUGGESTIONS = 3
MOST_WORDS = 200


@dataclass(frozen=True, order=True)
class Meant:
    """One act that a turn performs."""

    act: str
    as_statement: bool = False
    """A question in the form of a statement. It asks only if the answer is not yet known."""
    conditional: bool = False
    """An instruction for later: "if he vomits, roll him over"."""


@dataclass(frozen=True)
class Understanding:
    meant: tuple[Meant, ...] = ()
    unclear: bool = False
    """Whether some of it was neither an act nor small talk."""
    near: tuple[str, ...] = ()
    """Acts that the unclear part was closest to."""

    @property
    def acts(self) -> list[str]:
        """The acts when no call is in progress, where a statement asks nothing."""
        return [meant.act for meant in self.meant if not meant.as_statement]


class Understander:
    def __init__(self, classifier: Classifier, library: Library) -> None:
        self._classifier = classifier
        self._acts = library.acts
        self._harmful = library.first_aid.never_advised
        self._spellings = sorted(classifier.vocabulary)
        self._respell = lru_cache(maxsize=10_000)(self._nearest_spelling)

    def __call__(self, text: str) -> Understanding:
        said = tokenize(text)[:MOST_WORDS]
        words = generalize([replace(word, text=self._respell(word.text)) for word in said])
        clauses = split(words, self._classifier)
        meant: dict[str, Meant] = {}
        unclear = []
        for index, clause in enumerate(clauses):
            label = self._label(clause)
            if label in (OFF_SCRIPT, UNFINISHED):
                unclear.append(clause)
            elif label != SMALL_TALK and (found := self._meant(label, words, clauses, index)):
                # Said twice, an act counts as said in its more direct form.
                meant[label] = min(meant.get(label, found), found)
        near = dict.fromkeys(act for clause in unclear for act in self._near(clause))
        return Understanding(tuple(meant.values()), bool(unclear), tuple(near)[:MOST_SUGGESTIONS])

    def _label(self, clause: Clause) -> str:
        label = self._classifier.labels[int(clause.scores.argmax())]
        needed = SURE_OF_HARM if label in self._harmful else SURE
        if clause.scores.max() >= needed:
            return label
        label = self._classifier.sounds_like(clause.phrase) or OFF_SCRIPT
        return OFF_SCRIPT if label in self._harmful else label

    def _meant(
        self, name: str, words: Sequence[Word], clauses: Sequence[Clause], index: int
    ) -> Meant | None:
        clause, act = clauses[index], self._acts[name]
        texts = [word.text for word in words]
        if not act.is_question:
            if grammar.is_report(clause.phrase) and not act.informs:
                return None
            follows_on = index > 0 and words[clause.start - 1].pause < Pause.STOP
            start = clauses[index - 1].start if follows_on else clause.start
            conditional = any(grammar.sets_condition(texts, i) for i in range(start, clause.end))
            return Meant(name, conditional=conditional)
        if grammar.sets_condition(texts, clause.end - len(clause.phrase)):
            return None
        stated = grammar.is_statement(clause.phrase) and not _is_asked(words, clause)
        return Meant(name, as_statement=stated and act.asks is not None)

    def _near(self, clause: Clause) -> Iterator[str]:
        for index in clause.scores.argsort()[::-1]:
            label = self._classifier.labels[index]
            if clause.scores[index] < WORTH_SUGGESTING:
                return
            if label in self._acts and label not in self._harmful:
                yield label

    def _nearest_spelling(self, word: str) -> str:
        """Mends a slip of one key, but leaves alone a common word that the phrasebook lacks."""
        if word in self._classifier.vocabulary or not word.isalpha() or len(word) < len("teh"):
            return word
        if len(word_vectors().pieces(word)) == 1:
            return word
        near = process.extract(word, self._spellings, scorer=OSA.distance, score_cutoff=1)
        # Swapped letters are the likeliest slip, and then a dropped one.
        ranked = sorted((sorted(o) != sorted(word), -len(o), o) for o, _, _ in near)
        return ranked[0][-1] if ranked else word


def _is_asked(words: Sequence[Word], clause: Clause) -> bool:
    """Whether a question mark ends the clause, or its tag: "he's awake, is he?"."""
    for word in words[clause.end - 1 : clause.end + 3]:
        if word.pause >= Pause.STOP:
            return word.pause is Pause.QUESTION
    return False
