"""The commands of Monterey's and San Mateo's consoles, and what every order's parser needs."""

import re
from collections.abc import Callable, Collection
from contextlib import suppress
from functools import partial

from trainer.call.commands import Command, CommandError, Commands, plain_order
from trainer.call.events import Coded, Ordered, Verb
from trainer.policy.table import Table
from trainer.protocol.codes import Code, CodeError
from trainer.reading.numbers import with_digits
from trainer.scenario.schema import Scenario, Seat

_AGENCIES = {
    "police": "police",
    "law": "police",
    "fire": "fire",
    "ambulance": "ambulance",
    "ems": "ambulance",
}
_DECIDING = re.compile(
    r"\b(?:send|sending|dispatch|dispatching|roll|rolling|respond|responding|start|starting|"
    r"request|requesting|ask for|make it|should be|has to be|needs to be|go|going|en route)\b"
    r"(?: \w+){0,4}? code (2|3|to|too|tree|free)\b"
)
_ASKING = re.compile(
    r"^(?:(?:and|so|okay) )*(?:do|does|did|is|are|was|what|which|should|shall|he|she|they|you)\b"
)


def words_of(text: str) -> list[str]:
    """In lower case, with spoken numbers as digits. `p2` and `MED-14` are two words each."""
    words = re.findall(r"[a-z]+|\d+", text.lower())
    # Numbers that were written apart stay apart.
    spoken = re.split(r"(\d+)", " ".join(words))
    return [word for part in spoken for word in with_digits(part.split())]


def numbered(verb: Verb, choices: Collection[int], what: str) -> Callable[[str], Ordered]:
    """A parser for a number, which a word may precede and a remark may follow."""

    def parse(text: str) -> Ordered:
        match = re.fullmatch(r"(?i:priority|code|level|p)?\s*(\d{1,4})\b\W*(.*)", text)
        if match is None or int(match[1]) not in choices:
            raise CommandError(f"/{verb} needs {what}.")
        return Ordered(verb=verb, number=int(match[1]), text=match[2])

    return parse


def _create(text: str) -> Ordered:
    words = [word for word in words_of(text) if word not in ("and", "priority", "p")]
    agencies = tuple(dict.fromkeys(_AGENCIES[word] for word in words if word in _AGENCIES))
    rest = [word for word in words if word not in _AGENCIES]
    if not agencies or rest not in ([], ["1"], ["2"], ["3"]):
        raise CommandError(
            "After /create, name any of police, fire and ambulance, then the ambulance's priority "
            "from 1 to 3. For example: /create police ambulance priority 3"
        )
    if "ambulance" in agencies and not rest:
        raise CommandError("Choose a priority for the ambulance, from 1 to 3.")
    number = int(rest[0]) if "ambulance" in agencies else None
    return Ordered(verb=Verb.CREATE, words=agencies, number=number)


def _transfer(text: str) -> Ordered:
    words = set(words_of(text))
    if words - {"with", "ani", "ali", "and"}:
        raise CommandError("Write /transfer, or /transfer ali to send the ANI/ALI as well.")
    return Ordered(verb=Verb.TRANSFER, words=("ali",) if words else ())


_code = partial(numbered, choices=(2, 3), what="a code, 2 or 3")

CREATING: Commands = {
    "create": Command(
        "police ambulance priority 3",
        "Create the call for any of police, fire and ambulance",
        _create,
    ),
    "link": plain_order(Verb.LINK, "Add this call to the incident that is already open"),
}
PROCESSING: Commands = {
    "nature": Command(
        "17", "Choose the problem nature", numbered(Verb.NATURE, range(1, 40), "a protocol number")
    ),
    "relay": plain_order(Verb.RELAY, "Pass the determinant to the first responders"),
}
TRANSFERRING: Commands = {
    "transfer": Command(
        "ali", "Transfer to the EMS centre. Add ali to send the ANI/ALI", _transfer
    ),
}
SENDING_CODE: Commands = {
    "send": Command("code 2", "Send the ambulance Code 2 or Code 3", _code(Verb.SEND))
}
REQUESTING_CODE: Commands = {
    "request": Command("code 2", "Say which code the officer should ask for", _code(Verb.REQUEST)),
}


def changing_priority(table: Table | None) -> Commands:
    """Policy 3050, once it is imported, may have more priorities than the three known here."""
    choices = priorities(table)
    parse = numbered(Verb.PRIORITY, choices, f"a priority from 1 to {choices[-1]}, then the reason")
    return {"priority": Command("3 and the reason", "Change the ambulance's priority", parse)}


def priorities(table: Table | None) -> list[int]:
    return sorted({1, 2, 3, *(table.priorities if table else ())})


def spoken_determinant(text: str, scenario: Scenario) -> Coded | None:
    """As in "code nine echo one"."""
    match = re.fullmatch(
        r"(?i)\W*(?:okay\W+)?(?:code|coding)(?: it| this)?(?: as)?\W+(.+?)\W*", text
    )
    with suppress(CodeError):
        return Coded(code=Code.parse(match[1])) if match and scenario.is_coded else None
    return None


def spoken_code(text: str, scenario: Scenario) -> Ordered | None:
    """A line such as "sending them code three" decides. A question or a read-back does not."""
    if scenario.seat is not Seat.RELAY:
        return None
    for sentence in re.findall(r"[^.?!]+[.?!]?", text):
        plain = " ".join(words_of(sentence))
        advises = plain.startswith("you should")
        asks = sentence.endswith("?") or (_ASKING.match(plain) and not advises)
        if not asks and plain.count("code") == 1 and (match := _DECIDING.search(plain)):
            verb = Verb.SEND if scenario.role == "ems_dispatcher" else Verb.REQUEST
            return Ordered(verb=verb, number=2 if match[1] in ("2", "to", "too") else 3)
    return None
