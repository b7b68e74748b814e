"""Finding every fault in a desk's scenario that its schema cannot."""

from collections.abc import Iterator
from typing import get_args

from trainer.errors import Problem
from trainer.policy.central_california.requests import Canceller, Downgrader
from trainer.policy.central_california.settings import PRIORITIES
from trainer.protocol.facts import UNKNOWN, as_number
from trainer.scenario.checking import clashes
from trainer.scenario.desk import Contact, Request
from trainer.scenario.names import Names
from trainer.scenario.schema import Seat
from trainer.scenario.shift import Shift

_REQUESTS = {
    Seat.AMBULANCE_DESK: ("cancel", "downgrade", "update", "more_ambulances", "channel", "delay"),
    Seat.SURGE_DESK: ("report", "reassigned", "divert", "leave", "triage", "alternative"),
}
_ON_A_CALL = ("alerted", "enroute", "staged", "on_scene")
_UPDATES = ("life_threatening", "emergency")


def misnamed(shift: Shift, file: Names) -> Iterator[Problem]:
    scenario = shift.scenario
    if scenario.you:
        yield from file.at("you").one_of(scenario.you, shift.crews)
    if scenario.area and scenario.seat is Seat.AMBULANCE_DESK:
        yield from file.at("area").one_of(scenario.area, shift.county.settings.channel_by_name)
    if all(contact.is_taken for contact in scenario.calls):
        yield file.at("calls").problem("needs one that the trainee answers")
    yield from _units(shift, file.at("units"))
    for number, contact in shift.contacts.items():
        here = file.at("calls", number - 1)
        yield from _talk(contact, here)
        if contact.request and not contact.incident:
            yield from _request(shift, number, contact.request, here.at("request"))
        elif contact.request or not contact.incident:
            yield here.problem("needs either an incident or a request")
        elif scenario.seat is Seat.SURGE_DESK and not contact.is_taken:
            yield here.at("incident").problem(
                "needs a priority, since a surge desk takes no new calls"
            )
        elif scenario.seat is Seat.AMBULANCE_DESK and contact.incident.zone:
            yield from here.at("incident", "zone").one_of(
                contact.incident.zone, shift.county.settings.zones
            )


def story_problems(shift: Shift, file: Names) -> Iterator[Problem]:
    for number, case in shift.cases.items():
        here = file.at("calls", number - 1)
        yield from (here.at(*where).problem(message) for where, message in clashes(case))
        if (requested := case.truth["requested"]) != UNKNOWN:
            yield from here.at("facts", "requested").one_of(as_number(requested), PRIORITIES)
        need = shift.incidents[number].need if number in shift.incidents else None
        fact = {"schedulable": "pickup", "event_standby": "committed"}.get(need or "")
        if fact and case.truth[fact] == UNKNOWN and not shift.contacts[number].is_taken:
            yield here.at("facts").problem(f"must state {fact}, which decides the priority")


def _units(shift: Shift, units: Names) -> Iterator[Problem]:
    taken = [number for number, contact in shift.contacts.items() if contact.is_taken]
    numbers = [crew.number for crew in shift.scenario.units]
    for index, crew in enumerate(shift.scenario.units):
        if numbers.index(crew.number) != index:
            yield units.at(index, "name").problem("has the same number as another unit")
        if crew.status in _ON_A_CALL or crew.call is not None:
            yield from units.at(index, "call").one_of(crew.call, taken)
            yield from units.at(index, "status").one_of(crew.status, _ON_A_CALL)


def _talk(contact: Contact, here: Names) -> Iterator[Problem]:
    needed = ["place"] * bool(contact.incident) + ["caller", "opening"] * (not contact.is_taken)
    yield from (
        here.at(name).problem("is missing") for name in needed if not getattr(contact, name)
    )
    if contact.incident and not contact.is_taken and "ask_what_happened" not in contact.lines:
        yield here.at("lines").problem("needs a line for ask_what_happened")
    if contact.caller:
        yield from here.at("caller", "manner").one_of(contact.caller.manner, here.library.manners)
    if contact.opening:
        yield from here.at("opening").line(contact.opening)
    yield from here.at("facts").facts(contact.facts)
    yield from here.at("lines").lines(contact.lines)


def _request(shift: Shift, number: int, request: Request, here: Names) -> Iterator[Problem]:
    known = [n for n in shift.incidents if n < number or shift.contacts[n].is_taken]
    settings = shift.county.settings
    faults = [
        *here.at("asks").one_of(request.asks, _REQUESTS[shift.scenario.seat]),
        *here.at("about").one_of(request.about, known),
    ]
    yield from faults
    if faults:
        return
    if request.asks == "channel":
        yield from here.at("provider").one_of(request.provider, settings.channel_by_name)
    if request.asks in ("report", "reassigned", "leave") and (
        request.asks != "reassigned" or shift.scenario.you
    ):
        patient = Names(
            here.document, here.library, ("calls", request.about - 1, "incident", "patient")
        )
        yield from patient.one_of(shift.incidents[request.about].patient, settings.examples)
    for field, choices in _fields(shift, known).get(request.asks, {}).items():
        yield from here.at(field).one_of(getattr(request, field), choices)


def _fields(shift: Shift, incidents: list[int]) -> dict[str, dict[str, tuple[object, ...]]]:
    """What each kind of request must say."""
    unit: dict[str, tuple[object, ...]] = {"unit": tuple(shift.crews)}
    return {
        "cancel": {"by": get_args(Canceller)},
        "downgrade": {"by": get_args(Downgrader), "priority": PRIORITIES},
        "update": {"need": _UPDATES},
        "reassigned": unit,
        "triage": unit,
        "divert": unit | {"to": tuple(incidents)},
        "leave": unit | {"to": tuple(incidents)},
    }
