"""Lists whose items share the start of their sentence."""

from collections.abc import Iterator, Sequence

from trainer.language import grammar
from trainer.language.grammar import Phrase
from trainer.language.words import Pause, Word

LONGEST_ITEM = 2
SHORTEST_START = 3


def with_shared_stem(words: Sequence[Word]) -> Iterator[Phrase]:
    """`don't give him aspirin, food or water` also says `don't give him food`, and so on."""
    start: Phrase = ()
    for joiner, item, ends_sentence in _items(words):
        if start and joiner == "or" and grammar.forbids(start) and grammar.gives_order(item):
            yield from (start, ("do", "not", *item))
        elif start and len(item) <= LONGEST_ITEM:
            yield from (start, (*start[:-1], *item))
        else:
            lists = grammar.forbids(item) or grammar.opens_as_question(item)
            start = item if lists and len(item) >= SHORTEST_START else ()
        if ends_sentence:
            start = ()


def _items(words: Sequence[Word]) -> Iterator[tuple[str, Phrase, bool]]:
    """The word that joins each item on, the item, and whether it ends its sentence."""
    joiner, item = "", list[str]()
    for index, word in enumerate(words):
        joins = word.text in ("or", "and")
        if not joins:
            item.append(word.text)
        if joins or word.pause or index == len(words) - 1:
            if phrase := grammar.without_lead_in(item):
                yield joiner, phrase, word.pause >= Pause.STOP
            joiner, item = word.text if joins else "", []
