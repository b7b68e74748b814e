"""What someone may add to a finished call, and adding it."""

from collections.abc import Sequence
from typing import Literal

from trainer.call.events import Flagged, Said
from trainer.errors import NotAllowedError, NotFoundError, StaleError, TrainerError
from trainer.language.understanding import Meant, Understanding
from trainer.review.amending import rescore, retake
from trainer.review.entries import Corrected, Entry, Remarked, Ruled, Signed, Stamp
from trainer.review.review import Status
from trainer.service.workspace import Workspace
from trainer.store.attempts import Attempt
from trainer.store.audit import Auditor
from trainer.store.people import Role, User
from trainer.store.summary import Practice

LONGEST_REASON = 2000


class Reviewing:
    """One person at one call. `seen` is how many entries there were when they last looked."""

    def __init__(
        self, workspace: Workspace, user: User, attempt: Attempt, seen: int | None = None
    ) -> None:
        if attempt.review is None:
            raise NotFoundError("This call has not ended.")
        self.user, self.attempt, self.review = user, attempt, attempt.review
        self.is_own = attempt.summary.user_id == user.id
        self.may_review = user.is_a(Role.REVIEWER) and not self.is_own
        self.is_blind = self.may_review and self.review.is_blind_for(user.id)
        self.opinion = self.review.opinion(second=self.is_blind)
        self._workspace, self._seen = workspace, seen

    @property
    def entries(self) -> Sequence[Entry]:
        """Each of the two reviews is hidden from the other until both are signed."""
        both = self.review.opinion(second=True).signature
        return self.review.entries if both else self.opinion.entries

    @property
    def may_change(self) -> bool:
        return self.may_review and not self.opinion.signature and not self.review.has("voided")

    @property
    def may_appeal(self) -> bool:
        return self.is_own and not self.review.is_appealed and not self.review.has("voided")

    @property
    def may_reopen(self) -> bool:
        return self.may_review and self.review.status is Status.SIGNED

    @property
    def may_ask_second(self) -> bool:
        return self.may_reopen and not self.review.has("second_asked")

    def flag(self, seq: int, comment: str) -> None:
        """The trainee marks one of their lines. The score stays as it is."""
        _require(self.is_own, "Only the trainee can flag a line.")
        log = self.attempt.log
        flagged = log.extended([Flagged(line=self._line(seq).seq, comment=comment)], log.duration)
        self._workspace.store.attempts.append(self.attempt.summary.id, flagged.events[-1:])

    def correct(self, seq: int, text: str, acts: Sequence[str] | None, reason: str) -> None:
        """With no `acts` given, the words are understood afresh."""
        self._require_change()
        case, log, said = self.attempt.case, self.attempt.log, self._line(seq)
        if not text or not set(acts or ()) <= case.library.acts.keys():
            raise TrainerError("Write what was said, and choose its meaning from the list.")
        chosen = Understanding(tuple(map(Meant, acts or ())))
        understand = self._workspace.understand_with(case.library)
        others = {n: one.replacement for n, one in self.opinion.corrections.items()}
        new = retake(
            case, log, others, said, text, understand if acts is None else lambda _: chosen
        )
        report = rescore(case, log, others | {seq: new}, self.opinion.waived)
        stamp, reason = self._stamp, _reason(reason)
        self._add(Corrected(stamp=stamp, line=seq, replacement=new, reason=reason, report=report))

    def rule(self, finding: str, reason: str, *, waived: bool) -> None:
        self._require_change()
        opinion = self.opinion
        if finding not in {*(one.identity for one in opinion.report.findings), *opinion.waived}:
            raise StaleError("That finding no longer stands. Reload the page.")
        corrections = {n: one.replacement for n, one in opinion.corrections.items()}
        aside = opinion.waived | {finding} if waived else opinion.waived - {finding}
        report = opinion.report
        if aside != opinion.waived:
            report = rescore(self.attempt.case, self.attempt.log, corrections, aside)
        stamp, reason = self._stamp, _reason(reason)
        self._add(Ruled(stamp=stamp, finding=finding, waived=waived, reason=reason, report=report))

    def sign(self) -> None:
        self._require_change()
        summary, report = self.attempt.summary, self.opinion.report
        if self.review.is_unanswered and not self.is_blind:
            raise TrainerError("It was reopened, so first add a comment, a ruling or a correction.")
        if faults := Auditor(self._workspace.store.database).one(summary.id).faults:
            raise TrainerError(f"This record cannot be signed: {'; '.join(faults)}.")
        self._add(Signed(stamp=self._stamp, score=report.score, passed=report.passed))
        first = self.review.opinion().signature
        if self.is_blind and first and first.passed != report.passed:
            stamp = self._stamp.model_copy(update={"second": False})
            dispute = Remarked(kind="disputed", stamp=stamp, reason="The two reviews disagree.")
            self._workspace.store.attempts.add_entry(
                summary.id, dispute, len(self.review.entries) + 1
            )
        if summary.mode is Practice.EXAM and summary.task_id:
            self._workspace.exams.certify(summary.task_id)

    def comment(self, text: str) -> None:
        _require(self.user.is_a(Role.INSTRUCTOR, Role.REVIEWER), "Only staff can comment.")
        self._remark("commented", _reason(text))

    def appeal(self, reason: str) -> None:
        _require(self.may_appeal, "Only the trainee can appeal, and not while an appeal is open.")
        self._remark("appealed", _reason(reason))

    def reopen(self, reason: str) -> None:
        _require(
            self.may_reopen, "Only a signed call that awaits no second review can be reopened."
        )
        self._remark("reopened", _reason(reason))

    def void(self, reason: str) -> None:
        self._require_change()
        _require(not self.is_blind, "A second review cannot void a call.")
        self._remark("voided", _reason(reason))

    def ask_second(self) -> None:
        _require(self.may_ask_second, "A signed call can have one second review.")
        self._remark("second_asked", "")

    @property
    def _stamp(self) -> Stamp:
        now = self._workspace.store.now()
        return Stamp(by=self.user.id, name=self.user.name, at=now, second=self.is_blind)

    def _line(self, seq: int) -> Said:
        if said := next((one for one in self.attempt.log.all(Said) if one.seq == seq), None):
            return said
        raise NotFoundError("There is no such line in this call.")

    def _require_change(self) -> None:
        _require(not self.is_own, "Nobody reviews or signs off their own attempt.")
        _require(self.may_change, "This call is signed or void, so it cannot be changed.")

    def _remark(
        self,
        kind: Literal["commented", "appealed", "reopened", "voided", "second_asked"],
        reason: str,
    ) -> None:
        self._add(Remarked(kind=kind, stamp=self._stamp, reason=reason))

    def _add(self, entry: Entry) -> None:
        if self._seen not in (None, len(self.entries)):
            raise StaleError("Somebody has added to this review since you opened it. Reload it.")
        attempts = self._workspace.store.attempts
        attempts.add_entry(self.attempt.summary.id, entry, after=len(self.review.entries))


def _require(allowed: bool, otherwise: str) -> None:
    if not allowed:
        raise NotAllowedError(otherwise)


def _reason(text: str) -> str:
    if not 0 < len(text := text.strip()) <= LONGEST_REASON:
        raise TrainerError(f"Give a reason, in up to {LONGEST_REASON} characters.")
    return text
