"""Turning what was typed or heard into plain words, with the pauses between them."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import groupby

from trainer.reading.numbers import is_number_word, with_digits

NUMBER = "#"
PHONE_NUMBER = "##"
_PHONE_DIGITS = 7
_LONGEST_FALSE_START = 5
_TOKEN = re.compile(r"[a-z]+(?:'[a-z]+)*|\d+|[.?!,;:]|\s-+\s|[\u2013\u2014#]")


def _table(entries: str) -> dict[str, list[str]]:
    """`a b = x y; c = z` maps both `a` and `b` to `[x, y]`."""
    pairs = (entry.split("=") for entry in entries.split(";"))
    return {word: plain.split() for words, plain in pairs for word in words.split()}


_SHORT_FORMS = _table(
    """can't cant cannot = can not; won't wont = will not; ain't isnt = is not; dont = do not;
    doesnt = does not; didnt = did not; let's lets = let us; whats = what is; wheres = where is;
    hows = how is; thats = that is; theres = there is; hes = he is; shes = she is; im = i am;
    ive = i have; youre = you are; theyre = they are; gonna = going to; wanna = want to;
    gotta = have to; u ya y'all = you; ur yr = your; r = are; ph = phone; # num = number;
    pt = patient; hx = history; addr = address; apt = apartment; meds = medications;
    wat = what; probs = problems; pls plz = please;
    ok k = okay; em = them; til till = until; w = with; n = and"""
)
_ENDINGS = {"n't": "not", "'re": "are", "'m": "am", "'ve": "have", "'ll": "will", "'d": "would"}
_TAKES_IS = set("he she it that there here what where who how when everyone anyone".split())
_TAKES_IS |= {"help", "ambulance", "someone", "somebody", "nobody"}
_NOISES = set("um umm uh uhh er erm ah hmm mm huh please sir ma'am maam sweetie hon honey".split())

# Who the patient is makes no difference to what is being asked.
_SAME_AS = {"she": "he", "her": "him", "his": "him", "herself": "himself"}
_RELATIVES = set(
    """husband wife mom mother dad father son daughter brother sister friend grandma grandmother
    grandpa grandfather boyfriend girlfriend roommate aunt uncle grandson granddaughter""".split()
)


class Pause(IntEnum):
    NONE = 0
    COMMA = 1
    STOP = 2
    QUESTION = 3


@dataclass(frozen=True)
class Word:
    text: str
    pause: Pause = Pause.NONE
    """What follows it."""


def tokenize(text: str) -> list[Word]:
    """Words as said, in lower case, with short forms spelled out and ums left out."""
    folded = unicodedata.normalize("NFKD", text.lower().replace("\u2019", "'"))
    plain = "".join(letter for letter in folded if not unicodedata.combining(letter))
    words: list[Word] = []
    for token in _TOKEN.findall(re.sub(r"(?<=\d),(?=\d{3}\b)", "", plain)):
        if token not in _NOISES and (token[0].isalnum() or token in _SHORT_FORMS):
            words += map(Word, _spelled_out(token))
        elif words and token not in _NOISES:
            pause = {"?": Pause.QUESTION, ".": Pause.STOP, "!": Pause.STOP}.get(token, Pause.COMMA)
            words[-1] = replace(words[-1], pause=max(pause, words[-1].pause))
    return words


def plain_words(text: str) -> list[str]:
    return [word.text for word in tokenize(text)]


def generalize(words: Sequence[Word]) -> list[Word]:
    """Drops what never changes an act: which number, which patient, and false starts."""
    general: list[Word] = []
    for word in _without_numbers(words):
        text = _SAME_AS.get(word.text, word.text)
        if text in _RELATIVES and general and general[-1].text == "your":
            general[-1] = Word("he", word.pause)
        else:
            general.append(Word(text, word.pause))
        _drop_false_start(general)
    return general


def _without_numbers(words: Sequence[Word]) -> Iterator[Word]:
    """A number is only ever a telephone number or not one."""
    for numeric, run in groupby(words, lambda word: is_number_word(word.text) or word.text == "oh"):
        some = list(run)
        if not numeric or all(word.text == "oh" for word in some):
            yield from some
        elif len("".join(with_digits([word.text for word in some]))) >= _PHONE_DIGITS:
            yield Word(PHONE_NUMBER, some[-1].pause)
        else:
            yield from (replace(word, text=NUMBER) for word in some if word.text != "oh")


def _spelled_out(token: str) -> Iterator[str]:
    if token in _SHORT_FORMS:
        yield from _SHORT_FORMS[token]
    elif ending := next((ending for ending in _ENDINGS if token.endswith(ending)), None):
        yield from (token.removesuffix(ending), _ENDINGS[ending])
    elif (stem := token.removesuffix("'s")) != token and stem in _TAKES_IS:
        yield from (stem, "is")
    else:
        yield stem


def _drop_false_start(words: list[Word]) -> None:
    """`is he is he` becomes `is he`."""
    texts = [word.text for word in words[-2 * _LONGEST_FALSE_START :]]
    for size in range(1, len(texts) // 2 + 1):
        if texts[-size:] == texts[-2 * size : -size] and words[-size - 1].pause < Pause.STOP:
            del words[-2 * size : -size]
            return
