"""The commands of the two desks."""

import re
from collections.abc import Callable, Mapping

from trainer.call.actions import Answer
from trainer.call.commands import EVERY_SEAT, Command, CommandError, Commands, plain_order
from trainer.call.events import Ordered, Verb
from trainer.call.orders import numbered, words_of
from trainer.policy.central_california.settings import PRIORITIES
from trainer.scenario.schema import Seat

ALL_UNITS = "all"
CHANNEL = re.compile(r"\bmed\W*(?:channel\W*)?(\d\d)\W*(tul)?(?:are)?\b", re.IGNORECASE)
DISPOSITIONS = {
    "released": "Patient Treated, Released (per protocol)",
    "refused": "Patient refused, form signed",
    "transported": "Patient treated and transported",
    "cancelled": "Cancelled on scene",
}


def _unit(verb: Verb, *, or_all: bool = False) -> Callable[[str], Ordered]:
    """The engine turns the number into the unit's name."""

    def parse(text: str) -> Ordered:
        numbers = [word for word in words_of(text) if word.isdecimal()]
        if or_all and not numbers and ALL_UNITS in words_of(text):
            return Ordered(verb=verb, unit=ALL_UNITS)
        if len(numbers) != 1:
            raise CommandError(f"/{verb} needs one unit, such as Medic 12{', or all' * or_all}.")
        return Ordered(verb=verb, unit=numbers[0])

    return parse


def _choice(verb: Verb, choices: Mapping[str, str], extra: str = "") -> Callable[[str], Ordered]:
    """A parser for one of some words or their synonyms, and perhaps an extra word."""

    def parse(text: str) -> Ordered:
        words = words_of(text)
        chosen = list(dict.fromkeys(choices[word] for word in words if word in choices))
        if len(chosen) != 1:
            raise CommandError(
                f"/{verb} needs one of: {', '.join(dict.fromkeys(choices.values()))}."
            )
        return Ordered(verb=verb, words=(*chosen, *[extra] * (extra in words)))

    return parse


def _same(*words: str) -> dict[str, str]:
    return {word: word for word in words}


def _channel(text: str) -> Ordered:
    if not (match := CHANNEL.search(text)):
        raise CommandError("/channel needs a channel, and then perhaps a unit: MED-14 Medic 12.")
    rest = CHANNEL.sub(" ", text, count=1)
    unit = _unit(Verb.CHANNEL)(rest).unit if re.search(r"\d", rest) else ""
    return Ordered(
        verb=Verb.CHANNEL, unit=unit, text=f"MED{match[1]}TUL" if match[2] else f"MED-{match[1]}"
    )


def _pickup(text: str) -> Ordered:
    if not any(word.isdecimal() or word in ("noon", "midnight", "hour") for word in words_of(text)):
        raise CommandError("/pickup needs a time, such as 14:30.")
    return Ordered(verb=Verb.PICKUP, text=text)


def _advise(text: str) -> Ordered:
    minutes = next((int(word) for word in words_of(text) if word.isdecimal()), None)
    return Ordered(verb=Verb.ADVISE, number=minutes)


_EITHER_DESK: Commands = {
    "answer": Command("", "Take the call that is waiting", lambda _: Answer()),
    "call": Command(
        "2", "Turn to another call", numbered(Verb.CALL, range(1, 21), "a call's number")
    ),
    "assign": Command(
        "Medic 12", "Alert a unit for this call, or divert it here", _unit(Verb.ASSIGN)
    ),
}
_AMBULANCE_DESK: Commands = {
    "priority": Command(
        "3 and any remark",
        "Set or change the priority",
        numbered(Verb.PRIORITY, PRIORITIES, "a priority, 1 to 13 or 70"),
    ),
    "page": Command("Medic 12", "Page a unit again", _unit(Verb.PAGE)),
    "contact": Command("Medic 12", "Try a unit by radio, pager and telephone", _unit(Verb.CONTACT)),
    "supervisor": Command("Medic 12", "Call a unit's supervisor", _unit(Verb.SUPERVISOR)),
    "cancel": Command(
        "Medic 12", "Cancel a unit, or all on this call", _unit(Verb.CANCEL, or_all=True)
    ),
    "continue": plain_order(Verb.CONTINUE, "Keep the response as it is"),
    "stage": plain_order(Verb.STAGE, "Tell this call's units to hold back"),
    "channel": Command(
        "MED-13 Medic 12", "Give a channel, to one unit or the whole call", _channel
    ),
    "fire": Command(
        "notify",
        "Notify or request first responders. Add eta if it is extended",
        _choice(Verb.FIRE, _same("notify", "request"), "eta"),
    ),
    "mci": plain_order(Verb.MCI, "Declare a multi-casualty incident"),
    "confirm": Command(
        "commander",
        "Confirm a request with the group supervisor or the commander",
        _choice(
            Verb.CONFIRM,
            _same("supervisor", "commander") | {"group": "supervisor", "ic": "commander"},
        ),
    ),
    "notify": Command(
        "hospital",
        "Telephone the hospital, the caller or the destination",
        _choice(Verb.NOTIFY, _same("hospital", "caller", "destination")),
    ),
    "pickup": Command("14:30", "Record a pickup time", _pickup),
}
_SURGE_DESK: Commands = {
    "acuity": Command(
        "3", "Give the patient's level", numbered(Verb.ACUITY, range(1, 6), "a level, 1 to 5")
    ),
    "transport": Command(
        "code 2", "Give the transport code", numbered(Verb.TRANSPORT, (2, 3), "a code, 2 or 3")
    ),
    "continue": plain_order(Verb.CONTINUE, "The ambulance is to continue Priority 1"),
    "advise": Command(
        "12", "Tell the crew of the reassignment, with the next ETA in minutes", _advise
    ),
    "go": plain_order(Verb.GO, "The crew may take the other call"),
    "stay": plain_order(Verb.STAY, "The crew stays as it is"),
    "notify": Command(
        "dispatch",
        "Say that you are leaving. Add location to say where the patient is",
        _choice(Verb.NOTIFY, _same("dispatch"), "location"),
    ),
    "record": Command(
        "transported",
        f"Complete the health record: {', '.join(DISPOSITIONS)}",
        _choice(Verb.RECORD, _same(*DISPOSITIONS)),
    ),
}
DESK_COMMANDS: Mapping[Seat, Commands] = {
    Seat.AMBULANCE_DESK: {**_EITHER_DESK, **_AMBULANCE_DESK, **EVERY_SEAT},
    Seat.SURGE_DESK: {**_EITHER_DESK, **_SURGE_DESK, **EVERY_SEAT},
}
