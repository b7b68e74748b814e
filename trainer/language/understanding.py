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
from trainer.language.misheard import mend
from trainer.language.phrasebook import OFF_SCRIPT, SMALL_TALK, UNFINISHED
from trainer.language.words import Pause, Word, generalize, tokenize
from trainer.scenario.library import Library

SURE = 0.36
CLEAR_LEAD = 0.15
"""A lower score will do if it is this far ahead of every other label's."""
SURE_OF_HARM = 0.5
"""Harmful advice fails a call, so it takes more to be taken for it."""
SCRAP = 2
SURE_OF_SCRAP = 0.6
"""A word or two among other clauses is more often the tail of one than an act of its own."""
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
        said = tokenize(mend(text))[:MOST_WORDS]
        words = generalize([replace(word, text=self._respell(word.text)) for word in said])
        clauses = split(words, self._classifier)
        meant: dict[str, Meant] = {}
        unclear = []
        for index, clause in enumerate(clauses):
            label = self._label(clause, alone=len(clauses) == 1)
            if label in (OFF_SCRIPT, UNFINISHED):
                unclear.append(clause)
            elif label != SMALL_TALK and (found := self._meant(label, words, clauses, index)):
                # Said twice, an act counts as said in its more direct form.
                meant[label] = min(meant.get(label, found), found)
        near = dict.fromkeys(act for clause in unclear for act in self._near(clause))
        return Understanding(tuple(meant.values()), bool(unclear), tuple(near)[:MOST_SUGGESTIONS])

    def _label(self, clause: Clause, *, alone: bool) -> str:
        label = self._classifier.labels[int(clause.scores.argmax())]
        second, top = sorted(clause.scores)[-2:]
        if label in self._harmful:
            return label if top >= SURE_OF_HARM else OFF_SCRIPT
        if len(clause.phrase) <= SCRAP and not alone:
            return label if top >= SURE_OF_SCRAP else OFF_SCRIPT
        if top >= SURE or top - second >= CLEAR_LEAD:
            return label
        return label if self._classifier.sounds_like(clause.phrase) == label else OFF_SCRIPT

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
        opens_with_if = grammar.sets_condition(texts, clause.end - len(clause.phrase))
        if opens_with_if and not grammar.holds_question(clause.phrase):
            return None
        return Meant(name, as_statement=act.asks is not None and _is_stated(words, clause))

    def _near(self, clause: Clause) -> Iterator[str]:
        asking = grammar.opens_as_question(clause.phrase)
        for index in clause.scores.argsort()[::-1]:
            label = self._classifier.labels[index]
            if clause.scores[index] < WORTH_SUGGESTING:
                return
            act = self._acts.get(label)
            if act and label not in self._harmful and (act.is_question or not asking):
                yield label

    def _nearest_spelling(self, word: str) -> str:
        """Mends a slip of one key, but leaves alone a common word that the phrasebook lacks."""
        if word in self._classifier.vocabulary or not word.isalpha() or len(word) < len("teh"):
            return word
        near = process.extract(word, self._spellings, scorer=OSA.distance, score_cutoff=1)
        # Swapped letters are the likeliest slip, and then a dropped one.
        ranked = sorted((sorted(o) != sorted(word), -len(o), o) for o, _, _ in near)
        is_common = len(word_vectors().pieces(word)) == 1
        return ranked[0][-1] if ranked and not (is_common and ranked[0][0]) else word


def _is_stated(words: Sequence[Word], clause: Clause) -> bool:
    """Goes by the mark that ends the clause or its tag ("he's awake, is he?"), or else by form."""
    marks = (word.pause for word in words[clause.end - 1 : clause.end + 3])
    mark = next((mark for mark in marks if mark >= Pause.STOP), Pause.NONE)
    if mark is Pause.QUESTION:
        return False
    # In "give me your name and your number." the last part is still asked for.
    listed = clause.start > 0 and words[clause.start - 1].pause < Pause.STOP
    repeated = mark is Pause.STOP and grammar.is_fragment(clause.phrase)
    asks_earlier = listed and not grammar.is_fragment(tuple(w.text for w in words[: clause.start]))
    return grammar.is_statement(clause.phrase) or (repeated and not asks_earlier)
