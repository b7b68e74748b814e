"""One attempt as a flat record, the same in a spreadsheet and in the API."""

from typing import Any

from trainer.scenario.rubric import Area
from trainer.store.summary import Summary

HEADINGS = {
    "trainee": "Trainee",
    "username": "Username",
    "started_at": "Started (UTC)",
    "title": "Call",
    "policy": "Policy",
    "seat": "Seat",
    "mode": "Kind",
    "score": "Score",
    "passed": "Passed",
    "machine_score": "Machine's score",
    **{area.value: area.title() for area in Area},
    "code": "Code entered",
    "right_code": "Right code",
    "seconds": "Seconds",
    "status": "Review",
    "signed_by": "Signed by",
    "id": "Attempt",
}


def result(summary: Summary) -> dict[str, Any]:
    gist = summary.gist
    known = vars(summary) | (
        dict(gist) | {str(a): n for a, n in gist.areas.items()} if gist else {}
    )
    return {name: known.get(name) for name in HEADINGS}
