"""Splitting a turn into clauses, with or without punctuation.

Grammar proposes where a clause may start. The classifier then picks the split whose pieces it
recognises best, so `is he awake is he breathing` splits and `how old is the car` does not.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from trainer.language import grammar
from trainer.language.classifier import Classifier
from trainer.language.features import Floats
from trainer.language.grammar import Phrase, without_lead_in
from trainer.language.phrasebook import UNFINISHED
from trainer.language.words import Pause, Word

LONGEST_CLAUSE = 24
MOST_PIECES = 7
CUT_COSTS = {"stop": -0.6, "comma": 0.0, "lead-in": 0.2, "opener": 0.9}
UNFINISHED_WORTH = 0.1

_OPENERS = (
    grammar.AUXILIARIES
    | grammar.QUESTION_WORDS
    | grammar.SUBJECTS
    | set(
        """if tell give put get keep stay try go take make let lay roll push press hold call unlock
        open leave help listen calm start stop turn place use grab find look check ask bring the
        your lift pinch paramedics thank good hang lean tilt cover move send never no""".split()
    )
)
# A clause cannot end on one of these. Above all, an order is never parted from its "not".
_DANGLING = (grammar.NEGATIONS - {"no"}) | set(
    "to the a an your my of for with at if i we they do should will would".split()
)


@dataclass(frozen=True)
class Clause:
    start: int
    end: int
    phrase: Phrase
    scores: Floats


def split(words: Sequence[Word], classifier: Classifier) -> list[Clause]:
    texts = [word.text for word in words]
    costs = {0: 0.0} | _cuts(words) | {len(words): 0.0}
    cuts = list(costs)
    spans = [
        (start, end)
        for index, start in enumerate(cuts)
        for end in cuts[index + 1 : index + 1 + MOST_PIECES]
        if end == cuts[index + 1] or _fits_one_clause(words[start:end])
    ]
    phrases = {span: without_lead_in(texts[slice(*span)]) for span in spans}
    distinct = list(dict.fromkeys(filter(None, phrases.values())))
    if not distinct:
        return []
    scores = dict(zip(distinct, classifier.scores(distinct), strict=True))

    best: dict[int, tuple[float, list[Clause]]] = {0: (0.0, [])}
    for (start, end), phrase in phrases.items():
        total, clauses = best[start]
        if phrase:
            size = sum(word not in grammar.LEAD_INS for word in phrase)
            total += size * _familiarity(scores[phrase], classifier) - costs[start] * bool(clauses)
            clauses = [*clauses, Clause(start, end, phrase, scores[phrase])]
        if end not in best or total > best[end][0]:
            best[end] = total, clauses
    return best[len(words)][1]


def _familiarity(scores: Floats, classifier: Classifier) -> float:
    top = int(scores.argmax())
    worth = UNFINISHED_WORTH if classifier.labels[top] == UNFINISHED else 1
    return min(float(scores[top]), 1) * worth


def _cuts(words: Sequence[Word]) -> dict[int, float]:
    """Where a clause may start, and how much better the pieces must be to justify it."""
    cuts = {}
    for index in range(1, len(words)):
        before, word = words[index - 1], words[index].text
        if before.pause:
            cuts[index] = CUT_COSTS["comma" if before.pause is Pause.COMMA else "stop"]
        elif before.text in _DANGLING or before.text in grammar.LEAD_INS - {"now", "okay"}:
            continue
        elif word in grammar.LEAD_INS:
            cuts[index] = CUT_COSTS["lead-in"]
        elif word in _OPENERS and not _belong_together([w.text for w in words[:index][-2:]], word):
            cuts[index] = CUT_COSTS["opener"]
    return cuts


def _belong_together(before: Sequence[str], word: str) -> bool:
    """`is | he`, `how old | is` and `tell me | what` each leave a misleading half."""
    if word in grammar.AUXILIARIES:
        return before[0] == "how" or before[-1] in grammar.QUESTION_WORDS
    if word in grammar.QUESTION_WORDS or word == "if":
        return before[-1] in ("know", "tell", "me", "there", "is", "have")
    return before[-1] in grammar.AUXILIARIES or before[-1] in grammar.QUESTION_WORDS


def _fits_one_clause(words: Sequence[Word]) -> bool:
    return len(words) <= LONGEST_CLAUSE and all(word.pause < Pause.STOP for word in words[:-1])
