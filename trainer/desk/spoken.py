"""Radio talk as console commands: "Medic 12, respond Priority 1" is `/priority 1` and `/assign 12`.

Radio talk keeps to set forms, so patterns do better here than the phrasebook would. A line that
fits none is said to whoever is on the line.
"""

import re
from collections.abc import Iterator

from rapidfuzz import fuzz

from trainer.call.orders import words_of
from trainer.desk.board import Board
from trainer.language.features import pronounce
from trainer.scenario.schema import Seat

SAME_SOUND = 66
_QUESTION = re.compile(r"(?:UNIT |and |so |okay )*(?:is|are|do|does|did|has|have you|what|which|how|where|who|when|can you|will)\b")
_NEGATIVE = r"(?:negative|not|cannot|can t|don t|no)"
_GREETING = re.compile(r"(?:UNIT )?(?:go ahead|go for dispatch|911|(?:this is )?(?:ambulance |ems )?dispatch$)|.*\bgo ahead$")
_MISHEARD_DIGITS = {"won": "1", "to": "2", "too": "2", "tree": "3", "free": "3", "for": "4", "ate": "8"}

# Each is tried in turn. {unit} is the unit that the line names, and {0} the pattern's group.
_TO_A_UNIT = [
    (r"\bsupervisor\b", "/supervisor {unit}"),
    (r"\b(?:re ?)?pag(?:e|ing)\b", "/page {unit}"),
    (r"\b(?:copy|read me|come in|radio check|raise|contact|try|trying)\b(?!.*\brespond)", "/contact {unit}"),
    (r"\b(?:cancel\w*|disregard|stand down)\b", "/cancel {unit}"),
    (r"\b(?:continue|keep (?:coming|going|responding|rolling))\b", "/continue"),
    (
        r"\b(?:respond|start|roll|head|divert|you re (?:going|up)|take (?:this|the|a)|a call|"
        r"UNIT priority)\b|^(?:send|dispatch|assign|alert|divert)(?:ing)? UNIT",
        "/assign {unit}",
    ),
]
_AMBULANCE_DESK = [
    (r"^(?:cancel|disregard) all|^all units .*\b(?:cancel|disregard|stand down)", "/cancel all"),
    (r"^(?:all )?units .*\bcontinue|\b(?:units|ambulance|crew|response) (?:will|is going to) continue", "/continue"),
    (r"(?:UNIT|units)\b.*\b(?:stage|hold (?:back|short))\b|^stage\b", "/stage"),
    (r"^(?:county |city )?fire\b.*\b(?:respond|request\w*|start|send|need|roll)\b|^request\w* (?:fire|(?:a )?first respon)", "/fire request{eta}"),
    (r"^(?:county |city )?fire\b.*\b(?:advis\w*|notif\w*|information|f ?y ?i|priority)\b|^notify\w* fire", "/fire notify{eta}"),
    (r"\b(?:declar\w*|this is|activat\w*)\b.*\b(?:m ?c ?i|(?:multi|mass) casualty)", "/mci"),
    (r"(?=.*\bconfirm).*\b(?:medical group|group supervisor)", "/confirm supervisor"),
    (r"(?=.*\bconfirm).*\b(?:command(?:er)?|i ?c)\b", "/confirm commander"),
    (r"^(?:notify|notifying|calling) (?:the )?(?:hospital|emergency department|e ?[rd])\b", "/notify hospital"),
    (r"^(?:notify|notifying|calling) (?:the )?(caller|destination)\b", "/notify {0}"),
    (r"^(?:set|book|log|schedule)\w* (?:the |a )?pick ?up (?:time )?(?:for |at |to )?(.+)", "/pickup {0}"),
]
_SURGE_DESK = [
    (r"\b(?:level|acuity) ([1-5])\b", "/acuity {0}"),
    (r"\bcode ([23])\b", "/transport {0}"),
    (rf"^(?!.*\b{_NEGATIVE}\b).*\b(?:continue|keep)\b.*\bpriority 1\b", "/continue"),
    (r"\b(?:reassigned|was diverted|been (?:diverted|pulled))\b(?:.*?(\d+) minutes)?", "/advise {0}"),
    (r"^dispatch\b.*\b(?:leaving|clearing|departing)\b", "/notify dispatch{location}"),
    (rf"\b(?:stay(?:ing)?|remain(?:ing)?) (?:on scene|committed|with|on (?:your|this|the|our))|\b{_NEGATIVE} (?:\w+ ){{0,2}}(?:divert|leave|clear)\b|^(?:UNIT )?negative\b", "/stay"),
    (
        rf"^(?!.*\b{_NEGATIVE}\b).*\b(?:(?:clear|okay|free|approved) to|you (?:may|can)) (?:divert|leave|go|clear|take|triage)\b"
        r"|\b(?:we re|we are|UNIT(?: is)?) (?:diverting|leaving|clearing)\b",
        "/go",
    ),
    (r"\btreated (?:and )?released\b", "/record released"),
    (r"^(?:send|dispatch|assign)(?:ing)? UNIT|UNIT respond\b", "/assign {unit}"),
]


def spoken_commands(text: str, board: Board) -> list[str]:
    if match := re.match(r"(?i)\s*(?:note|for the log)\b\W*(\w.*)", text):
        return [f"/note {match[1]}"]
    line, unit = _with_unit_marked(text, board)
    if board.ringing and _GREETING.match(line):
        return ["/answer"]
    calling = re.search(r"\b(?:you copy|you read|confirm)\b", line)
    if not calling and (text.rstrip().endswith("?") or _QUESTION.match(line)):
        return []
    if board.shift.scenario.seat is Seat.SURGE_DESK:
        return list(_matching(_SURGE_DESK, line, unit))
    return list(_at_the_ambulance_desk(line, unit))


def _at_the_ambulance_desk(line: str, unit: str) -> Iterator[str]:
    general = list(_matching(_AMBULANCE_DESK, line, unit))
    if any(command.startswith("/fire") for command in general):
        yield general[0]
        return
    sets = unit or re.match(r"(?:i m |i am |we re )?(?:set|mak(?:e|ing)|upgrad|downgrad|priority)", line)
    if sets and (priority := re.search(r"\bpriority (?:to |is )?(\d+)", line)):
        yield f"/priority {priority[1]}"
    if unit:
        yield from list(_matching(_TO_A_UNIT, line, unit))[:1]
    if channel := re.search(r"\b(?:med|mad|met|channel) (\d\d)( tul\w*)?", line):
        yield f"/channel MED-{channel[1]}{' TUL' * bool(channel[2])} {unit}"
    yield from general


def _matching(patterns: list[tuple[str, str]], line: str, unit: str) -> Iterator[str]:
    eta = " eta" * bool(re.search(r"\b(?:extended|e ?t ?a|minutes)\b", line))
    location = " location" * bool(re.search(r"\b(?:at \d+|patient(?: is| s)? (?:at|in)|location)\b", line))
    for pattern, command in patterns:
        if match := re.search(pattern, line):
            yield command.format(*match.groups(""), unit=unit, eta=eta, location=location)


def _with_unit_marked(text: str, board: Board) -> tuple[str, str]:
    """The line with UNIT for each callsign, and the number of the first."""
    words, named = words_of(text), []
    for index in range(1, len(words)):
        before = words[index - 1]
        if before in ("priority", "code", "level") and not "".join(words[index + 1 : index + 2]).isdecimal():
            words[index] = _MISHEARD_DIGITS.get(words[index], words[index])
        for crew in board.shift.crews.values():
            # An address may follow with no pause, and be heard as part of the number.
            if words[index].startswith(crew.number) and _sounds_like(before, crew.name.split()[0]):
                named.append(crew.number)
                words[index - 1 : index + 1] = "", "UNIT"
                break
    return " ".join(filter(None, words)), next(iter(named), "")


def _sounds_like(word: str, callsign: str) -> bool:
    if word in ("unit", callsign[0].lower()):
        return True
    heard, true = pronounce((word,)), pronounce((callsign.lower(),))
    return word != "med" and len(word) > 3 and fuzz.ratio(heard, true) >= SAME_SOUND or word == callsign.lower()
