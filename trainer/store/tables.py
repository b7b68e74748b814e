"""The tables. Any change here needs a migration."""

from datetime import datetime

from sqlalchemy import ForeignKey, MetaData, String, Text
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column


class Base(DeclarativeBase):
    # SQLite can alter only constraints that have names.
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "pk": "pk_%(table_name)s",
        }
    )


class ContentRow(Base):
    """A scenario, library, plan or policy as JSON, frozen when a call first used it."""

    __tablename__ = "contents"

    digest: Mapped[str] = mapped_column(String(64), primary_key=True)
    body: Mapped[str] = mapped_column(Text)


class AttemptRow(Base):
    __tablename__ = "attempts"

    id: Mapped[str] = mapped_column(String(32), primary_key=True)
    started_at: Mapped[datetime] = mapped_column(index=True)
    """In UTC."""
    format: Mapped[int]
    """Which version of the JSON its content, events and report are in."""
    mode: Mapped[str] = mapped_column(String(16))
    scenario_id: Mapped[str] = mapped_column(Text, index=True)
    title: Mapped[str] = mapped_column(Text)
    scenario_digest: Mapped[str] = mapped_column(ForeignKey("contents.digest"))
    library_digest: Mapped[str] = mapped_column(ForeignKey("contents.digest"))
    plan_digest: Mapped[str] = mapped_column(ForeignKey("contents.digest"))
    county_digest: Mapped[str | None] = mapped_column(ForeignKey("contents.digest"))
    score: Mapped[int | None]
    passed: Mapped[bool | None]
    report: Mapped[str | None] = mapped_column(Text, deferred=True)
    """As JSON, written once when the call ends, so that later scoring code cannot alter it."""


class EventRow(Base):
    __tablename__ = "events"

    attempt_id: Mapped[str] = mapped_column(ForeignKey("attempts.id"), primary_key=True)
    seq: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    stored_at: Mapped[datetime]
    action_id: Mapped[str | None] = mapped_column(String(64))
    """The browser's name for the action behind it, so that one sent twice happens once."""
    body: Mapped[str] = mapped_column(Text)
