"""A scenario as the editor holds it: the fields of its file, perhaps unfinished."""

from collections.abc import Container, Iterator, Sequence
from pathlib import Path
from random import Random
from typing import Any

from trainer.errors import TrainerError
from trainer.generation.stories import cast
from trainer.policy.counties import CENTRAL_CALIFORNIA, MERCED, MONTEREY, SAN_MATEO
from trainer.reading.document import MAX_DEPTH, Document
from trainer.scenario.schema import FORMAT, Seat

Fields = dict[str, Any]
_CITIES = {
    MONTEREY: "Salinas",
    SAN_MATEO: "San Mateo",
    CENTRAL_CALIFORNIA: "Fresno",
    MERCED: "Merced",
}
_KEPT_WHEN_EMPTY = ("facts", "incident", "request")


def blank(policy: str, seat: Seat, streets: Sequence[str], dice: Random) -> Fields:
    """It invents the caller and the place, which teach nothing and take time to think of."""
    people, agency = cast(), dice.choice(list(cast().cities))
    street, crossing = dice.sample(streets or people.streets, 2)
    city = _CITIES.get(policy) or dice.choice(people.cities[agency])
    place = {
        "address": f"{dice.randint(110, 4980)} {street}",
        "cross_street": crossing,
        "city": city,
    }
    name = f"{dice.choice(people.first_names['female'])} {dice.choice(people.surnames)}"
    caller = {"name": name, "phone": f"209-555-01{dice.randint(10, 99)}"}
    header: Fields = {"format": FORMAT, "policy": policy, "seat": seat}
    if not seat.has_board:
        place |= {"agency": agency} if policy not in _CITIES else {}
        return header | {"place": place, "caller": caller, "facts": {}}
    incident: Fields = {"incident": {"at": [15, 9]}, "place": place}
    if seat is Seat.AMBULANCE_DESK:
        calls = [incident | {"caller": caller, "lines": {"ask_what_happened": ""}}]
    else:
        incident["incident"]["priority"] = 1
        request = {"about": 1, "asks": "report", "unit": "Medic 12"}
        calls = [incident, {"request": request, "caller": caller | {"line": "radio"}}]
    return header | {"units": [{"name": "Medic 12", "at": [10, 5]}], "calls": calls}


def as_document(name: str, fields: Fields, recordings: Container[str]) -> Document:
    return Document(Path(f"{name}.yaml"), tidied(fields) | {"id": name}, files=recordings)


def tidied(value: Any, depth: int = 0) -> Any:
    """A copy without what was left empty. A list keeps its length, so that faults can be placed."""
    if depth > MAX_DEPTH:
        raise TrainerError("The scenario is nested too deeply.")
    if isinstance(value, list):
        return [tidied(item, depth + 1) for item in value]
    if not isinstance(value, dict):
        return value.encode(errors="replace").decode().strip() if isinstance(value, str) else value
    parts = ((name, tidied(part, depth + 1)) for name, part in value.items())
    return {n: part for n, part in parts if part not in ("", None, [], {}) or n in _KEPT_WHEN_EMPTY}


def recorded_lines(value: Any) -> Iterator[Fields]:
    if isinstance(value, dict) and isinstance(value.get("recording"), str):
        yield value
    elif isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from recorded_lines(part)
