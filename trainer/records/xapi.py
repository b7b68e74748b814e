"""Results as xAPI 1.0.3 statements, for a learning record store."""

import json
import uuid
from collections.abc import Iterable, Iterator
from typing import Any
from urllib.parse import quote

from trainer.review.review import Status
from trainer.store.summary import Summary

_VERBS = "http://adlnet.gov/expapi/verbs/"
_SIMULATION = "http://adlnet.gov/expapi/activities/simulation"
_OWN = "urn:emd-trainer:"
"""These name things, and are never fetched."""


def statement(summary: Summary, home_page: str) -> dict[str, Any]:
    """A statement never changes, so a corrected or newly signed result has another id."""
    verb, score = "passed" if summary.passed else "failed", summary.score or 0
    identity = f"{_OWN}attempt:{summary.id}:{score}:{verb}:{summary.status}"
    return {
        "id": str(uuid.uuid5(uuid.NAMESPACE_URL, identity)),
        "actor": {
            "objectType": "Agent",
            "name": summary.trainee,
            "account": {"homePage": home_page, "name": summary.username or summary.user_id},
        },
        "verb": {"id": _VERBS + verb, "display": {"en-US": verb}},
        "object": {
            "objectType": "Activity",
            "id": f"{_OWN}scenario:{quote(summary.scenario_id, safe='')}",
            "definition": {"name": {"en-US": summary.title}, "type": _SIMULATION},
        },
        "result": {
            "score": {"scaled": score / 100, "raw": score, "min": 0, "max": 100},
            "success": bool(summary.passed),
            "completion": True,
            "duration": f"PT{summary.seconds}S",
        },
        "context": {
            "registration": str(uuid.UUID(summary.id)),
            "platform": "EMD Trainer",
            "extensions": {f"{_OWN}mode": summary.mode, f"{_OWN}review": summary.status},
        },
        "timestamp": summary.started_at.isoformat(timespec="milliseconds"),
    }


def as_xapi(summaries: Iterable[Summary], home_page: str) -> Iterator[bytes]:
    """One JSON array, as a store's `statements` resource takes it."""
    counted = (one for one in summaries if one.status not in (None, Status.VOID))
    yield b"["
    for index, summary in enumerate(counted):
        yield (b",\n" if index else b"\n") + json.dumps(statement(summary, home_page)).encode()
    yield b"\n]\n"
