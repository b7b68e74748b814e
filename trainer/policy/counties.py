"""The four prose policies: reading each, with any local changes, and what each can be asked."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from trainer import paths
from trainer.errors import FileError, NotFoundError
from trainer.policy import merced, monterey, san_mateo
from trainer.policy.central_california import radio, requests, units
from trainer.policy.central_california.settings import CentralCalifornia
from trainer.policy.county import County, Question
from trainer.reading.document import Document

MONTEREY, SAN_MATEO, CENTRAL_CALIFORNIA, MERCED = (
    "monterey",
    "san-mateo",
    "central-california",
    "merced",
)
AnyCounty = County[Any]


@dataclass(frozen=True)
class Kind:
    schema: type[AnyCounty]
    questions: Mapping[str, type[Question[Any]]]


COUNTIES = {
    MONTEREY: Kind(
        County[monterey.Monterey],
        {
            "route": monterey.Route,
            "priority": monterey.Priority,
            "stay_on_line": monterey.StayOnLine,
        },
    ),
    SAN_MATEO: Kind(
        County[san_mateo.SanMateo],
        {"dispatch_code": san_mateo.DispatchCode, "should_request": san_mateo.ShouldRequest},
    ),
    CENTRAL_CALIFORNIA: Kind(
        County[CentralCalifornia],
        {
            "ambulances": units.Ambulances,
            "max_wait": units.MaxWait,
            "unanswered_page": units.UnansweredPage,
            "divert": units.Divert,
            "co_respond": units.CoRespond,
            "first_responder": units.FirstResponder,
            "facility": requests.Facility,
            "transport": requests.Transport,
            "downgrade": requests.Downgrade,
            "cancel": requests.Cancel,
            "zone": radio.Zone,
            "channel": radio.Channel,
        },
    ),
    MERCED: Kind(
        County[merced.Merced],
        {"divert": merced.Divert, "leave_patient": merced.LeavePatient, "acuity": merced.Acuity},
    ),
}


def read_county(name: str, changes: Path | None = None) -> AnyCounty:
    """The bundled policy, with the settings in `changes/NAME.yaml` if there is such a file."""
    if name not in COUNTIES:
        raise NotFoundError(f"There is no policy {name!r}. Choose from: {', '.join(COUNTIES)}.")
    county = _bundled(name)
    if changes is None or not (path := changes / f"{name}.yaml").is_file():
        return county
    document = Document.read(path)
    if not isinstance(document.data, dict):
        raise FileError([document.problem((), "should be a set of 'name: value' lines")])
    document.data = _overlaid(county.settings.model_dump(mode="json"), document.data)
    settings = document.parse(type(county.settings))
    changed = tuple(field for field, value in settings if value != getattr(county.settings, field))
    return county.model_copy(update={"settings": settings, "changed": changed})


@cache
def _bundled(name: str) -> AnyCounty:
    document = Document.read(paths.POLICIES / name / "policy.yaml")
    document.data["name"] = name
    return document.parse(COUNTIES[name].schema)


def _overlaid(base: Any, change: Any) -> Any:
    if not (isinstance(base, dict) and isinstance(change, dict)):
        return change
    return base | {key: _overlaid(base.get(key), value) for key, value in change.items()}
