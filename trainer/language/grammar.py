"""The little English grammar that tells a question from a statement, an order or its reverse."""

from collections.abc import Sequence
from itertools import pairwise

from trainer.language.words import NUMBER

Phrase = tuple[str, ...]

LEAD_INS = frozenset(
    "okay alright and so now then but well oh yeah yes also just first next or like".split()
)
AUXILIARIES = frozenset(
    "is are was were am do does did has have had can could will would should".split()
)
QUESTION_WORDS = frozenset("what where when how who which why any anyone anybody anything".split())
SUBJECTS = frozenset("he they you i we it there that this".split())
NEGATIONS = frozenset({"not", "never", "no", "nothing", "nobody"})
_REVERSALS = frozenset("stop quit pause avoid forget wait lock locked shut closed".split())
_OBLIGATIONS = frozenset("should must need needs can will to may keep".split())
TAGS = frozenset({"right", "correct"})
_STATEMENT_OPENERS = (SUBJECTS - {"i", "we"}) | NEGATIONS | {NUMBER, "a"}
FIND_OUT = frozenset("know tell me see him check ask out sure wondering".split())


def without_lead_in(words: Sequence[str]) -> Phrase:
    start = 0
    while start < len(words):
        if tuple(words[start : start + 2]) == ("all", "right"):
            start += 2
        elif words[start] in LEAD_INS:
            start += 1
        else:
            break
    return tuple(words[start:])


def opens_as_question(phrase: Phrase) -> bool:
    first, second = (*phrase, "", "")[:2]
    if first in ("do", "have"):
        return second in ("you", "they", "we")
    return first in AUXILIARIES or first in QUESTION_WORDS


def is_statement(phrase: Phrase) -> bool:
    """`he is awake`, but neither `is he awake` nor `he is awake right`."""
    if not phrase or (phrase[-1] in TAGS and phrase[-2:] != ("all", "right")):
        return False
    if phrase[0] in ("the", "him", "your"):
        return any(word in AUXILIARIES or word == "already" for word in phrase[2:-1])
    return phrase[0] in _STATEMENT_OPENERS


def is_report(phrase: Phrase) -> bool:
    """`he is on his back` reports what `he should be on his back` orders."""
    if not is_statement(phrase) or phrase[0] in NEGATIONS or _OBLIGATIONS.intersection(phrase):
        return False
    return any(word in ("is", "was", "has", "had", "have", "already") for word in phrase[1:4])


def is_negative(phrase: Phrase) -> bool:
    """Whether an order forbids. `do not stop` does not, and nor does `push and do not let up`."""
    if opens_as_question(phrase):
        return False
    ends = (i for i, word in enumerate(phrase) if i and word in ("and", "if", "until", "so"))
    head = phrase[: next(ends, None)]
    return sum(word in NEGATIONS or word in _REVERSALS for word in head) % 2 == 1


def sets_condition(words: Sequence[str], index: int) -> bool:
    """`if he vomits` does. `tell me if he is awake` and `if you can` do not."""
    if words[index] != "if" or tuple(words[index + 1 : index + 3]) in _POLITE:
        return False
    return not any(
        word in FIND_OUT and after == "if" for word, after in pairwise(words[: index + 1])
    )


_POLITE = {("you", "can"), ("you", "could"), ("you", "would"), ("you", "are")}
