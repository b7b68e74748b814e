"""The review queue, and everything that can be added to a finished call."""

from dataclasses import replace

from flask import render_template, request
from flask.typing import ResponseReturnValue

from trainer.call.commands import LONGEST_LINE
from trainer.review.agreement import Agreement
from trainer.review.attention import Attention
from trainer.review.review import Status
from trainer.service.reviewing import Reviewing
from trainer.store.listing import Which
from trainer.web import forms
from trainer.web.access import EVERYONE, REVIEWERS, STAFF, Door, Pages
from trainer.web.context import seen_call, store, user, workspace

PAGE_SIZE = 50
MOST_COMPARED = 500

pages = Pages("review", Door(REVIEWERS))


@pages.get("/review")
def queue() -> str:
    chosen, listing, page = request.args, store().listing, forms.page_number()
    which = Which(
        status=Status(chosen["status"]) if chosen.get("status") in set(Status) else Status.OPEN,
        attention=Attention.__members__.get(chosen.get("why", "")),
        class_id=chosen.get("class"),
        name=chosen.get("q", "").strip(),
    )
    if not which.class_id and listing.newest(Which(real=True, finished=True), 1):
        which = replace(which, real=True)
    return render_template(
        "certifying/queue.html",
        calls=listing.neediest(which, PAGE_SIZE, (page - 1) * PAGE_SIZE),
        total=(total := listing.count(which)),
        page=page,
        more=page * PAGE_SIZE < total,
        seconds_due=listing.count(Which(status=Status.SECOND)),
        statuses={status: status.label for status in Status},
        reasons={reason.name: reason.label for reason in reversed(Attention)},
        classes={one.id: one.name for one in store().classes.seen(user())},
        agreement=Agreement.of(listing.second_reviews(MOST_COMPARED)),
    )


@pages.post("/calls/<attempt_id>/flags/<int:seq>")
@pages.door(roles=EVERYONE)
def flag(attempt_id: str, seq: int) -> ResponseReturnValue:
    _reviewing(attempt_id).flag(seq, forms.text("comment")[:LONGEST_LINE])
    return _back(attempt_id, "", f"event-{seq}")


@pages.post("/calls/<attempt_id>/appeal")
@pages.door(roles=EVERYONE)
def appeal(attempt_id: str) -> ResponseReturnValue:
    _reviewing(attempt_id).appeal(forms.text("reason"))
    return _back(attempt_id, "Your appeal is at the top of the reviewers' queue.")


@pages.post("/calls/<attempt_id>/comments")
@pages.door(roles=STAFF)
def comment(attempt_id: str) -> ResponseReturnValue:
    _reviewing(attempt_id).comment(forms.text("reason"))
    return _back(attempt_id, "", "review")


@pages.post("/calls/<attempt_id>/corrections")
def correct(attempt_id: str) -> ResponseReturnValue:
    chosen = [act for act in request.form.getlist("act") if act]
    acts = [act for act in chosen if act != "nothing"] if chosen else None
    seq, said = request.form.get("line", 0, type=int), forms.text("said")[:LONGEST_LINE]
    _reviewing(attempt_id).correct(seq, said, acts, forms.text("reason"))
    return _back(attempt_id, "Corrected, and scored again.")


@pages.post("/calls/<attempt_id>/rulings")
def rule(attempt_id: str) -> ResponseReturnValue:
    finding, waived = request.form.get("finding", ""), forms.text("ruling") == "waive"
    _reviewing(attempt_id).rule(finding, forms.text("reason"), waived=waived)
    return _back(attempt_id, "Waived, and scored again." if waived else "Upheld.")


@pages.post("/calls/<attempt_id>/signature")
def sign(attempt_id: str) -> ResponseReturnValue:
    _reviewing(attempt_id).sign()
    return _back(attempt_id, "Signed off.")


@pages.post("/calls/<attempt_id>/reopening")
def reopen(attempt_id: str) -> ResponseReturnValue:
    _reviewing(attempt_id).reopen(forms.text("reason"))
    return _back(attempt_id, "Reopened. Any certificate is suspended until it is signed again.")


@pages.post("/calls/<attempt_id>/void")
def void(attempt_id: str) -> ResponseReturnValue:
    _reviewing(attempt_id).void(forms.text("reason"))
    return _back(attempt_id, "Voided. In an exam, the candidate gets another call in its place.")


@pages.post("/calls/<attempt_id>/second")
def ask_second(attempt_id: str) -> ResponseReturnValue:
    _reviewing(attempt_id).ask_second()
    return _back(attempt_id, "Another reviewer will see this call without your review.")


def _reviewing(attempt_id: str) -> Reviewing:
    attempt = store().attempts.load(seen_call(attempt_id).id)
    return Reviewing(workspace(), user(), attempt, request.form.get("seen", type=int))


def _back(attempt_id: str, message: str, anchor: str | None = None) -> ResponseReturnValue:
    return forms.done(message, "trainee.call", attempt_id=attempt_id, _anchor=anchor)
