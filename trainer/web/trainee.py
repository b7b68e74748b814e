"""One call's pages: the console, and then the debrief."""

from typing import Any

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.call.ali import Ali
from trainer.call.commands import LONGEST_LINE
from trainer.call.events import Voiced
from trainer.desk.commands import DISPOSITIONS
from trainer.scenario.case import Case
from trainer.scenario.desk import MAP_SIZE
from trainer.seats.seat import commands_for
from trainer.web.context import workspace
from trainer.web.debrief import Debrief
from trainer.web.picker import choices

pages = Blueprint("trainee", __name__)


@pages.get("/calls/<attempt_id>")
def call(attempt_id: str) -> str:
    """The console while the call lasts, and its debrief afterwards."""
    attempt = workspace().attempts.load(attempt_id)
    if attempt.report:
        return render_template("debrief.html", debrief=Debrief(attempt, attempt.report))
    exercise = attempt.case
    return render_template(
        "console.html",
        attempt=attempt.summary,
        seat=exercise.scenario.seat,
        briefing=exercise.scenario.briefing,
        county=exercise.county,
        protocols=exercise.plan.policy.protocols,
        ali=Ali.of(exercise.scenario) if isinstance(exercise, Case) else None,
        commands=commands_for(exercise),
        dispositions=DISPOSITIONS,
        map_size=MAP_SIZE,
        longest_line=LONGEST_LINE,
    )


@pages.get("/calls/<attempt_id>/codes")
def codes(attempt_id: str) -> dict[str, Any]:
    return choices(workspace().attempts.load(attempt_id).case.plan, request.args.get("q", ""))


@pages.get("/calls/<attempt_id>/voice/<int:seq>")
def voice(attempt_id: str, seq: int) -> Response:
    """Only a line already in the log can be fetched. 204 leaves it to the browser's voices."""
    attempt = workspace().attempts.load(attempt_id)
    said = next((event for event in attempt.log.events if event.seq == seq), None)
    if not isinstance(said, Voiced):
        abort(404)
    wav = workspace().caller_audio(attempt.case).wav(said)
    return Response(wav, mimetype="audio/wav") if wav else Response(status=204)


@pages.post("/calls/<attempt_id>/flags/<int:seq>")
def flag(attempt_id: str, seq: int) -> ResponseReturnValue:
    workspace().flag(attempt_id, seq, request.form.get("comment", "").strip()[:LONGEST_LINE])
    return redirect(url_for(".call", attempt_id=attempt_id, _anchor=f"event-{seq}"), 303)
