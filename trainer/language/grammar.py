"""The little English grammar that tells a question from a statement, an order or its reverse."""

from collections.abc import Sequence
from itertools import pairwise

from trainer.language.words import NUMBER

Phrase = tuple[str, ...]


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


LEAD_INS = _words("okay alright and so now then but well oh yeah yes also just first or like while")
_AUXILIARIES = _words("is are was were am do does did has have had can could will would should")
_QUESTION_WORDS = _words("what where when how who which why any anyone anybody anything")
_SUBJECTS = _words("he they you i we it there that this")
_DETERMINERS = _words("the him your my")
_RESPONDERS = _words("help ambulance paramedics medics crew ems units police")
_ORDERS = _words(
    """tell give put get keep stay try go take make let lay roll push press hold call unlock open
    leave listen calm start stop turn place use grab find look check ask bring lift pinch thank
    hang lean tilt cover move send never see repeat say describe read verify confirm spell feel"""
)
_REQUESTS = _ORDERS | _words("need want have know again")
_NEGATIONS = _words("not never no nothing nobody")
_REVERSALS = _words("stop quit pause avoid forget wait lock locked shut closed")
_OBLIGATIONS = _words("should must need needs can will to may keep")
_FIND_OUT = _words("know tell me see him check ask out sure wondering")
_DANGLING = (_NEGATIONS - {"no"}) | _words(
    "to the a an your my of for with from into if i we they should will would"
)
_CHANGES = _words(
    """no not another trouble difficulty problems pain seizure attack pulse change changes
    stopped collapsed passed"""
)
_LEADS_TO_QUESTION = _words("know care tell me exactly there is have")
_ANY = _words("any anything anyone anybody anywhere ever")
_BARE_VERBS = {("he", "have"), ("he", "take"), ("he", "been"), ("you", "got"), ("you", "see")}
_TAGS = {("right",), ("correct",), ("you", "said"), ("you", "think"), ("is", "he")}


def without_lead_in(words: Sequence[str]) -> Phrase:
    start = 0
    while start < len(words):
        if tuple(words[start : start + 2]) == ("all", "right"):
            start += 2
        elif words[start] in LEAD_INS or _is_interjection(words[start : start + 2]):
            start += 1
        else:
            break
    return tuple(words[start:])


def _is_interjection(pair: Sequence[str]) -> bool:
    """The `no` of `no, do not` negates nothing, unlike that of `no aspirin`."""
    return pair[0] == "no" and pair[-1] in _AUXILIARIES | _SUBJECTS | _ORDERS


def may_open_clause(words: Phrase) -> bool:
    """Whether unpunctuated words could be the start of a new clause."""
    first, second = (*words, "")[:2]
    if first in _AUXILIARIES:
        return second in _SUBJECTS | _DETERMINERS | _QUESTION_WORDS | {"not"}
    if first in _SUBJECTS:
        return (
            (first, second) in _BARE_VERBS
            or second in _AUXILIARIES
            or (first in ("i", "we", "you") and bool(second))
        )
    if first in _DETERMINERS:
        return second in _RESPONDERS or (first == "your" and bool(second))
    return bool(second) and first in _QUESTION_WORDS | _ORDERS | _RESPONDERS | {"if", "no"}


def may_end_clause(words: Phrase, following: str) -> bool:
    """Whether unpunctuated words could be a whole clause, given the word that comes next.

    Cutting `how old | is the car`, `tell me | what he took` or `do not | stick your finger in`
    would leave a half that means something else.
    """
    last = words[-1]
    if last in _DANGLING or last in LEAD_INS - {"now", "okay"}:
        return False
    if following == "your":  # as in "your name your address"
        return "your" in words[-3:]
    if following == "okay":
        return last not in ("breathing", "he", "you")
    if following in LEAD_INS:
        return True
    if following in _AUXILIARIES:
        return "how" not in words[-2:] and last not in _QUESTION_WORDS
    if following in _QUESTION_WORDS or following == "if":
        return last not in _LEADS_TO_QUESTION
    return last not in _AUXILIARIES | _QUESTION_WORDS


def opens_as_question(phrase: Phrase) -> bool:
    first, second = (*phrase, "", "")[:2]
    if first in ("do", "have"):
        return second in ("you", "they", "we")
    return first in _AUXILIARIES or first in _QUESTION_WORDS


def seeks_answer(phrase: Phrase) -> bool:
    """`do you know CPR` does, but `can you unlock the door` is an order put politely."""
    polite = phrase[0] in ("can", "could", "will", "would", "why") or {"able", "can"} & set(phrase)
    inverted = phrase[0] in _AUXILIARIES and phrase[1:2] != ("not",)
    return inverted and opens_as_question(phrase) and not polite


def gives_order(phrase: Phrase) -> bool:
    return phrase[0] in _ORDERS


def forbids(phrase: Phrase) -> bool:
    return (phrase[:2] == ("do", "not") or phrase[0] == "never") and is_negative(phrase)


def is_statement(phrase: Phrase) -> bool:
    """`he is awake`, but neither `is he awake` nor `he is awake right`."""
    tagged = phrase[-1:] in _TAGS or phrase[-2:] in _TAGS
    if not phrase or "how" in phrase[-2:] or (tagged and phrase[-2:] != ("all", "right")):
        return False
    if _drops_its_verb(phrase):
        return False
    if phrase[0] in _DETERMINERS:
        return any(word in _AUXILIARIES or word == "already" for word in phrase[2:-1])
    if phrase[0] in ("i", "we"):
        return "already" in phrase or phrase[1:2] in (("have",), ("got",), ("know",), ("hear",))
    return phrase[0] in _SUBJECTS | _NEGATIONS or (phrase[0] == NUMBER and is_fragment(phrase))


def _drops_its_verb(phrase: Phrase) -> bool:
    """`he have asthma` and `you see any blood` are questions that have lost their `do`."""
    asks_for_any = _ANY.intersection(phrase[1:4]) and not _NEGATIONS.intersection(phrase)
    return phrase[:2] in _BARE_VERBS or (phrase[0] in ("he", "you", "they") and bool(asks_for_any))


def is_fragment(phrase: Phrase) -> bool:
    """`high blood pressure`: whether it asks or repeats depends on how it is said."""
    asks = opens_as_question(phrase) or (_REQUESTS | _QUESTION_WORDS).intersection(phrase)
    return not asks and not _inverts(phrase)


def holds_question(phrase: Phrase) -> bool:
    """`if I lose you what number can I call` does, and `if he is breathing` does not."""
    return _inverts(phrase) or bool({"what", "where", "how", "which"}.intersection(phrase))


def _inverts(phrase: Phrase) -> bool:
    return any(verb in _AUXILIARIES and after in _SUBJECTS for verb, after in pairwise(phrase))


def is_report(phrase: Phrase) -> bool:
    """`he is on his back` reports what `he should be on his back` orders."""
    if phrase[0].endswith("ing") and _AUXILIARIES.intersection(phrase[2:]):
        return phrase[0] not in ("nothing", "everything", "bring")  # "holding him could hurt"
    if any(who in _RESPONDERS and verb == "will" for who, verb in pairwise(phrase[:3])):
        return True
    if not is_statement(phrase) or phrase[0] in _NEGATIONS or _OBLIGATIONS.intersection(phrase):
        return False
    return any(word in ("is", "was", "has", "had", "have", "already") for word in phrase[1:4])


def is_negative(phrase: Phrase) -> bool:
    """Whether an order forbids. `do not stop` does not, and nor does `push and do not let up`."""
    if opens_as_question(phrase):
        return False
    ends = (i for i, word in enumerate(phrase) if i and word in ("and", "if", "until", "so"))
    head = phrase[: next(ends, None)]
    # Two negations ("don't give her no aspirin") are one, but a reversal does turn it round.
    return bool(_NEGATIONS.intersection(head)) != bool(_REVERSALS.intersection(head))


def sets_condition(words: Sequence[str], index: int) -> bool:
    """Whether an `if` waits on the patient, as in `if he vomits`.

    `tell me if he is awake`, `if you have a towel` and `push, and stop if he wakes` do not.
    """
    if words[index] != "if" or _is_about_supplies(tuple(words[index + 1 : index + 6])):
        return False
    if _REVERSALS.intersection(words[max(index - 2, 0) : index]):
        return False
    earlier = pairwise(words[: index + 1])
    return not any(word in _FIND_OUT and after == "if" for word, after in earlier)


def _is_about_supplies(condition: Phrase) -> bool:
    """`he has an inhaler` and `there is a towel` are, but not `he has no pulse`."""
    subject, verb = (*condition, "", "")[:2]
    having = subject == "there" or verb == "has"
    able = subject == "you" and verb in ("can", "could", "have", "are")
    return (having or able) and not _CHANGES.intersection(condition)
