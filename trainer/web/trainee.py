"""A trainee's pages: the library, the console, the debrief and their history."""

import random
from typing import Any

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.call.ali import Ali
from trainer.call.commands import COMMANDS, LONGEST_LINE
from trainer.call.events import CallerSaid
from trainer.store.attempts import Practice
from trainer.web.context import workspace
from trainer.web.debrief import Debrief
from trainer.web.picker import choices

PAGE_SIZE = 25
RECENT = 5

pages = Blueprint("trainee", __name__)


@pages.get("/")
def library() -> str:
    attempts = workspace().attempts
    return render_template(
        "library.html",
        catalog=workspace().catalog,
        standings=attempts.standings(),
        recent=attempts.recent(RECENT),
    )


@pages.get("/history")
def history() -> str:
    page = min(max(request.args.get("page", 1, type=int), 1), 10**6)
    found = workspace().attempts.recent(PAGE_SIZE + 1, skip=(page - 1) * PAGE_SIZE)
    more = len(found) > PAGE_SIZE
    return render_template("history.html", attempts=found[:PAGE_SIZE], page=page, more=more)


@pages.post("/calls")
def start() -> ResponseReturnValue:
    mode = Practice.UNAIDED if request.form.get("mode") == Practice.UNAIDED else Practice.GUIDED
    case = workspace().catalog.get(request.form.get("scenario") or _next_scenario(mode)).case
    return redirect(url_for(".call", attempt_id=workspace().attempts.create(case, mode)), 303)


@pages.get("/calls/<attempt_id>")
def call(attempt_id: str) -> str:
    """The console while the call lasts, and its debrief afterwards."""
    attempt = workspace().attempts.load(attempt_id)
    if attempt.report:
        return render_template("debrief.html", debrief=Debrief(attempt, attempt.report))
    return render_template(
        "console.html",
        attempt=attempt.summary,
        ali=Ali.of(attempt.case.scenario),
        voice=attempt.case.scenario.caller.voice,
        commands=COMMANDS,
        longest_line=LONGEST_LINE,
    )


@pages.get("/calls/<attempt_id>/codes")
def codes(attempt_id: str) -> dict[str, Any]:
    return choices(workspace().attempts.load(attempt_id).case.plan, request.args.get("q", ""))


@pages.get("/calls/<attempt_id>/voice/<int:seq>")
def voice(attempt_id: str, seq: int) -> Response:
    """Only a line already in the log can be fetched. 204 leaves it to the browser's voices."""
    attempt = workspace().attempts.load(attempt_id)
    said = next((said for said in attempt.log.all(CallerSaid) if said.seq == seq), None)
    if said is None:
        abort(404)
    wav = workspace().caller_audio(attempt.case).wav(said.text)
    return Response(wav, mimetype="audio/wav") if wav else Response(status=204)


@pages.post("/calls/<attempt_id>/flags/<int:seq>")
def flag(attempt_id: str, seq: int) -> ResponseReturnValue:
    workspace().flag(attempt_id, seq, request.form.get("comment", "").strip()[:LONGEST_LINE])
    return redirect(url_for(".call", attempt_id=attempt_id, _anchor=f"event-{seq}"), 303)


def _next_scenario(mode: Practice) -> str:
    """One not yet passed, if any is left: the easiest when guided, and otherwise any."""
    standings = workspace().attempts.standings()
    names = [case.scenario.id for case in workspace().catalog.cases]
    untried = [name for name in names if name not in standings]
    if mode is Practice.GUIDED and untried:
        return untried[0]
    return random.choice(untried or [n for n in names if not standings[n].passed] or names)
