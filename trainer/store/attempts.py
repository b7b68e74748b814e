"""Saving and loading attempts."""

import hashlib
import json
import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import StrEnum
from functools import lru_cache
from typing import TypeVar

from sqlalchemy import Engine, func, select
from sqlalchemy.orm import Session, sessionmaker

from trainer.call.events import EVENT, Event
from trainer.call.log import Log
from trainer.errors import NotFoundError
from trainer.policy.counties import COUNTIES
from trainer.policy.plan import Plan
from trainer.reading.record import Record
from trainer.scenario.case import Case
from trainer.scenario.desk import DeskScenario
from trainer.scenario.library import Library
from trainer.scenario.schema import Scenario, Seat
from trainer.scenario.shift import Exercise, Shift
from trainer.scoring.report import Report
from trainer.store.database import StoreError, explained
from trainer.store.tables import AttemptRow, ContentRow, EventRow

FORMAT = 2
R = TypeVar("R", bound=Record)


class ConflictError(StoreError):
    """Another process added to a log first."""


class Practice(StrEnum):
    GUIDED = "guided"
    UNAIDED = "unaided"


@dataclass(frozen=True)
class Summary:
    id: str
    started_at: datetime
    mode: Practice
    scenario_id: str
    title: str
    score: int | None
    """None until the call ends."""
    passed: bool | None


@dataclass(frozen=True)
class Attempt:
    summary: Summary
    case: Exercise
    log: Log
    action_ids: frozenset[str]
    report: Report | None


@dataclass(frozen=True)
class Standing:
    """How a trainee has done on one scenario: a pass if there is one, and its best score."""

    best: int
    passed: bool


class Attempts:
    def __init__(self, engine: Engine) -> None:
        self.close = engine.dispose
        self._reading = sessionmaker(engine)
        self._writing = sessionmaker(engine.execution_options(writes=True))

    def create(self, case: Exercise, mode: Practice) -> str:
        attempt_id = uuid.uuid4().hex
        with explained("start the call"), self._writing.begin() as session:
            row = AttemptRow(
                id=attempt_id,
                started_at=_now(),
                format=FORMAT,
                mode=mode,
                scenario_id=case.scenario.id,
                title=case.scenario.title,
                scenario_digest=_freeze(session, case.scenario),
                library_digest=_freeze(session, case.library),
                plan_digest=_freeze(session, case.plan),
                county_digest=case.county and _freeze(session, case.county),
            )
            session.add(row)
        return attempt_id

    def append(
        self,
        attempt_id: str,
        events: Sequence[Event],
        action_id: str | None = None,
        report: Report | None = None,
    ) -> None:
        """All or nothing, and on disk by the time that it returns."""
        with explained("save that"), self._writing.begin() as session:
            if session.get(EventRow, (attempt_id, events[0].seq)):
                raise ConflictError("This call has just been changed somewhere else. Try again.")
            for event in events:
                body = event.model_dump_json()
                row = EventRow(
                    attempt_id=attempt_id,
                    seq=event.seq,
                    stored_at=_now(),
                    action_id=action_id,
                    body=body,
                )
                session.add(row)
            if report:
                attempt = session.get_one(AttemptRow, attempt_id)
                attempt.score, attempt.passed = report.score, report.passed
                attempt.report = report.model_dump_json()

    def load(self, attempt_id: str) -> Attempt:
        with explained("read the call"), self._reading() as session:
            if (row := session.get(AttemptRow, attempt_id)) is None:
                raise NotFoundError("There is no such call.")
            query = select(EventRow).filter_by(attempt_id=attempt_id).order_by(EventRow.seq)
            events = session.scalars(query).all()
            return Attempt(
                summary=_summary(row),
                case=_exercise(session, row),
                log=Log(tuple(EVENT.validate_json(event.body) for event in events)),
                action_ids=frozenset(event.action_id for event in events if event.action_id),
                report=Report.model_validate_json(row.report) if row.report else None,
            )

    def recent(self, limit: int, skip: int = 0) -> list[Summary]:
        query = select(AttemptRow).order_by(AttemptRow.started_at.desc()).limit(limit).offset(skip)
        with explained("list the calls"), self._reading() as session:
            return [_summary(row) for row in session.scalars(query)]

    def reports(self, limit: int) -> list[tuple[Summary, Report]]:
        """The latest finished calls, oldest first."""
        finished = select(AttemptRow, AttemptRow.report).where(AttemptRow.report.is_not(None))
        query = finished.order_by(AttemptRow.started_at.desc()).limit(limit)
        with explained("list the calls"), self._reading() as session:
            rows = reversed(session.execute(query).all())
            return [
                (_summary(row), Report.model_validate_json(report))
                for row, report in rows
                if report
            ]

    def passed(self) -> set[tuple[str, bool]]:
        """Each scenario that has been passed, and whether that was with the guide."""
        query = select(AttemptRow.scenario_id, AttemptRow.mode).filter_by(passed=True).distinct()
        with explained("list the calls"), self._reading() as session:
            return {(name, mode == Practice.GUIDED) for name, mode in session.execute(query)}

    def standings(self) -> dict[str, Standing]:
        query = (
            select(AttemptRow.scenario_id, AttemptRow.passed, func.max(AttemptRow.score))
            .where(AttemptRow.score.is_not(None))
            .group_by(AttemptRow.scenario_id, AttemptRow.passed)
            .order_by(AttemptRow.passed)
        )
        with explained("list the calls"), self._reading() as session:
            rows = session.execute(query)
            return {name: Standing(best or 0, bool(passed)) for name, passed, best in rows}


def _now() -> datetime:
    return datetime.now(UTC).replace(tzinfo=None)


def _summary(row: AttemptRow) -> Summary:
    started, mode = row.started_at.replace(tzinfo=UTC), Practice(row.mode)
    return Summary(row.id, started, mode, row.scenario_id, row.title, row.score, row.passed)


def _freeze(session: Session, content: Record) -> str:
    body = content.model_dump_json()
    digest = hashlib.sha256(body.encode()).hexdigest()
    if session.get(ContentRow, digest) is None:
        session.add(ContentRow(digest=digest, body=body))
        session.flush()
    return digest


def _exercise(session: Session, row: AttemptRow) -> Exercise:
    header = json.loads(session.get_one(ContentRow, row.scenario_digest).body)
    library, plan = (
        _thaw(session, row.library_digest, Library),
        _thaw(session, row.plan_digest, Plan),
    )
    county = (
        _thaw(session, row.county_digest, COUNTIES[header["policy"]].schema)
        if row.county_digest
        else None
    )
    if county and Seat(header["seat"]).has_board:
        return Shift(_thaw(session, row.scenario_digest, DeskScenario), library, plan, county)
    return Case(_thaw(session, row.scenario_digest, Scenario), library, plan, county)


def _thaw(session: Session, digest: str, kind: type[R]) -> R:
    content: R = _parse(kind, session.get_one(ContentRow, digest).body)
    return content


@lru_cache(maxsize=32)
def _parse(kind: type[R], body: str) -> R:
    return kind.model_validate_json(body)
