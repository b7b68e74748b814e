"""Radio talk as console commands: "Medic 12, respond Priority 1" is `/priority 1` and `/assign 12`.

Radio talk keeps to set forms, so patterns do better here than the phrasebook would. A line that
fits none is said to whoever is on the line, unless it is plainly meant for a unit.
"""

import re
from collections.abc import Iterator, Mapping, Sequence

from rapidfuzz import fuzz

from trainer.call.orders import words_of
from trainer.desk.board import Board
from trainer.language.features import pronounce
from trainer.scenario.desk import Crew
from trainer.scenario.schema import Seat

SAME_SOUND = 66
_QUESTION = re.compile(
    r"(?:UNIT |and |so |okay )*"
    r"(?:is|are|do|does|did|has|have you|what|which|how|where|who|when|can you|will)\b"
)
_GREETING = re.compile(
    r"(?:UNIT )?(?:go ahead(?! and)|go for dispatch|911|(?:this is )?(?:ambulance |ems )?dispatch$)"
    r"|.*\bgo ahead$"
)
_HAILING = re.compile(r"(?:okay )?UNIT\b(?! (?:is|s|was|has|will|should|just|and|can t)\b)")
_NEGATIVE = r"(?:negative|not|cannot|can t|don t|no|nobody)"
_DENIED = re.compile(r"\b(?:not|don t|no need|nobody|never)\b")
_AFFIRMED = rf"^(?!.*\b{_NEGATIVE}\b).*\b"
_FIRE = r"^(?:county |city )?fire\b.*\b"
_MISHEARD_DIGITS = {
    "won": "1",
    "to": "2",
    "too": "2",
    "tree": "3",
    "free": "3",
    "for": "4",
    "ate": "8",
}

# Each command, with the patterns that give it. {unit} is the unit named, and {0} a pattern's group.
Patterns = Mapping[str, Sequence[str]]
_TO_A_UNIT: Patterns = {
    "/supervisor {unit}": [r"\bsupervisor\b"],
    "/page {unit}": [r"\b(?:re ?)?pag(?:e|ing)\b"],
    "/cancel {unit}": [r"\b(?:cancel\w*|disregard|stand down)\b"],
    "/contact {unit}": [
        r"\b(?:you copy|read me|come in|radio check|raise|contact|try|trying)\b(?!.*\brespond)"
    ],
    "/continue": [r"\b(?:continue|keep (?:coming|going|responding|rolling))\b"],
    "/assign {unit}": [
        r"\b(?:respond|start|roll|head|divert|you re (?:going|up)|take (?:this|the|a)|a call)\b",
        r"UNIT priority\b",
        r"^UNIT(?! (?:is|s)\b)(?!.*\b(?:\w+grad\w*|reduce|now|slow)\b).*\bpriority \d",
        r"^(?:also |and )?(?:send|dispatch|assign|alert|divert)(?:ing)? UNIT",
    ],
}
_AMBULANCE_DESK: Patterns = {
    "/cancel all": [
        r"^(?:cancel|disregard) all",
        r"^all units .*\b(?:cancel|disregard|stand down)",
    ],
    "/continue": [
        r"^(?:all )?units .*\bcontinue",
        r"\b(?:units|ambulance|crew|response) (?:will|is going to) continue",
    ],
    "/stage": [r"(?:UNIT|units)\b.*\b(?:stage|hold (?:back|short))\b", r"^stage\b"],
    "/fire request{eta}": [
        rf"{_FIRE}(?:respond|request\w*|start|send|need|roll)\b",
        r"^request\w* (?:fire|(?:a )?first respon)",
    ],
    "/fire notify{eta}": [
        rf"{_FIRE}(?:advis\w*|notif\w*|information|f ?y ?i|priority)\b",
        r"^notify\w* fire",
    ],
    "/mci": [r"\b(?:declar\w*|this is|activat\w*)\b.*\b(?:m ?c ?i|(?:multi|mass) casualty)"],
    "/confirm supervisor": [r"(?=.*\bconfirm).*\b(?:medical group|group supervisor)"],
    "/confirm commander": [r"(?=.*\bconfirm).*\b(?:command(?:er)?|i ?c)\b"],
    "/notify hospital": [
        r"^(?:notify|notifying|calling) (?:the )?(?:hospital|emergency department|e ?[rd])\b"
    ],
    "/notify {0}": [r"^(?:notify|notifying|calling) (?:the )?(caller|destination)\b"],
    "/pickup {0}": [
        r"^(?:set|book|log|schedule)\w* (?:the |a )?pick ?up (?:time )?(?:for |at |to )?(.+)"
    ],
}
_SURGE_DESK: Patterns = {
    "/acuity {0}": [r"\b(?:level|acuity) ([1-5])\b"],
    "/transport {0}": [r"\bcode ([23])\b"],
    "/continue": [rf"{_AFFIRMED}(?:continue|keep)\b.*\bpriority 1\b"],
    "/advise {0}": [
        r"\b(?:reassigned|was diverted|been (?:diverted|pulled))\b(?:.*?(\d+) minutes)?"
    ],
    "/notify dispatch{location}": [r"^dispatch\b.*\b(?:leaving|clearing|departing)\b"],
    "/stay": [
        r"\b(?:stay|remain)(?:ing)? (?:on scene|committed|with|on (?:your|this|the|our))",
        rf"\b{_NEGATIVE} (?:\w+ ){{0,3}}(?:divert|leave|clear)\b",
        r"^(?:UNIT )?negative\b",
    ],
    "/go": [
        rf"{_AFFIRMED}(?:clear|okay|free|approved) to (?:divert|leave|go|clear|take|triage)\b",
        rf"{_AFFIRMED}(?:you may|you can|go ahead and) (?:divert|leave|go|clear|take|triage)\b",
        rf"{_AFFIRMED}(?:affirm\w*|approved|granted)\b.*\b(?:divert|leave|take|triage)\b",
        r"^UNIT (?:divert|take the)\b",
        r"\b(?:we re|we are|UNIT(?: is)?) (?:diverting|leaving|clearing)\b",
    ],
    "/record released": [r"\btreated (?:and )?released\b"],
    "/assign {unit}": [r"^(?:send|dispatch|assign)(?:ing)? UNIT", r"UNIT respond\b"],
}


def spoken_commands(text: str, board: Board) -> list[str]:
    if match := re.match(r"(?i)\s*(?:note|for the log)\b\W*(\w.*)", text):
        return [f"/note {match[1]}"]
    sentences = re.findall(r"[^.?!]+[.?!]*", text)
    if sum(bool(_with_units_marked(one, board)[1]) for one in sentences) < 2:
        sentences = [text]
    return [command for sentence in sentences for command in _commands(sentence, board)]


def unit_hailed(text: str, board: Board) -> Crew | None:
    """The one that a line speaks to. "Medic 12 is on the way" only speaks of one."""
    line, units = _with_units_marked(text, board)
    hailed = units[0] if _HAILING.match(line) else None
    return next((crew for crew in board.shift.crews.values() if crew.number == hailed), None)


def _commands(text: str, board: Board) -> list[str]:
    line, units = _with_units_marked(text, board)
    if board.ringing and _GREETING.match(line):
        return ["/answer"]
    calling = re.search(r"\b(?:you copy|you read|confirm)\b", line)
    if not calling and (text.rstrip().endswith("?") or _QUESTION.match(line)):
        return []
    if board.shift.scenario.seat is Seat.SURGE_DESK:
        return list(_matching(_SURGE_DESK, line, "".join(units[:1])))
    if _DENIED.search(line):
        return []
    orders = (order for unit in units or [""] for order in _at_the_ambulance_desk(line, unit))
    return list(dict.fromkeys(orders))


def _at_the_ambulance_desk(line: str, unit: str) -> Iterator[str]:
    general = list(_matching(_AMBULANCE_DESK, line, unit))
    if any(command.startswith("/fire") for command in general):
        yield general[0]
        return
    sets = unit or re.match(
        r"(?:i m |i am |we re )?(?:set|mak(?:e|ing)|upgrad|downgrad|priority)", line
    )
    if sets and (priority := re.search(r"\bpriority (?:to |is )?(\d\d?)\b", line)):
        yield f"/priority {priority[1]}"
    if unit:
        yield from list(_matching(_TO_A_UNIT, line, unit))[:1]
    if channel := re.search(r"\b(?:med|mad|met|channel) (\d\d)( tul\w*)?", line):
        yield f"/channel MED-{channel[1]}{' TUL' * bool(channel[2])} {unit}"
    yield from general


def _matching(patterns: Patterns, line: str, unit: str) -> Iterator[str]:
    eta = " eta" * bool(re.search(r"\b(?:extended|e ?t ?a|minutes)\b", line))
    location = " location" * bool(
        re.search(r"\b(?:at \d+|patient(?: is| s)? (?:at|in)|location)\b", line)
    )
    for command, ways in patterns.items():
        if match := next(filter(None, (re.search(way, line) for way in ways)), None):
            yield command.format(*match.groups(""), unit=unit, eta=eta, location=location)


def _with_units_marked(text: str, board: Board) -> tuple[str, list[str]]:
    """The line with UNIT for each callsign, and their numbers."""
    # A house number may follow with no pause, so the priority is turned into digits by itself.
    apart = re.sub(r"(?i)(?<=priority )[a-z]+", lambda word: "".join(words_of(word[0])), text)
    words, named = words_of(apart), []
    for index in range(1, len(words)):
        before = words[index - 1]
        if (
            before in ("priority", "code", "level")
            and not "".join(words[index + 1 : index + 2]).isdecimal()
        ):
            words[index] = _MISHEARD_DIGITS.get(words[index], words[index])
        for crew in sorted(board.shift.crews.values(), key=lambda crew: -len(crew.number)):
            # An address may follow with no pause, and be heard as part of the number.
            if words[index].startswith(crew.number) and _sounds_like(before, crew.name.split()[0]):
                named.append(crew.number)
                words[index - 1 : index + 1] = "", "UNIT"
                break
    return " ".join(filter(None, words)), named


def _sounds_like(word: str, callsign: str) -> bool:
    if word in ("unit", callsign[0].lower(), callsign.lower()):
        return True
    heard, true = pronounce((word,)), pronounce((callsign.lower(),))
    return len(word) > len("med") and fuzz.ratio(heard, true) >= SAME_SOUND
