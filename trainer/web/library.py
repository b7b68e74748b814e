"""The library of calls, starting one, and a trainee's history."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.errors import NotFoundError, TrainerError
from trainer.policy.reader import bundled_plan
from trainer.protocol.codes import Code
from trainer.scenario.shift import Exercise
from trainer.service.shelf import as_agency
from trainer.store.attempts import Practice
from trainer.web.context import workspace
from trainer.web.filters import Filters, county_of

PAGE_SIZE = 25
RECENT = 5

pages = Blueprint("library", __name__)
pages.add_app_template_filter(county_of)


@pages.get("/")
def library() -> str:
    attempts, catalog = workspace().attempts, workspace().catalog
    return render_template(
        "library.html",
        problems=catalog.problems,
        filters=Filters(catalog.cases, attempts.standings(), request.args),
        agencies={name: name for name in bundled_plan().policy.agencies},
        pick=workspace().coach.pick,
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
    try:
        exercise, mode = _chosen(), _mode()
        exercise = exercise if exercise.county else as_agency(exercise, request.form.get("agency"))
    except NotFoundError:
        raise
    except TrainerError as error:
        abort(400, str(error))
    return redirect(
        url_for("trainee.call", attempt_id=workspace().attempts.create(exercise, mode)), 303
    )


def _mode() -> Practice:
    mode = request.form.get("mode")
    if mode == "advised":
        return Practice.GUIDED if workspace().coach.pick.guided else Practice.UNAIDED
    return Practice.UNAIDED if mode == Practice.UNAIDED else Practice.GUIDED


def _chosen() -> Exercise:
    form, shelf = request.form, workspace().shelf
    if name := form.get("scenario"):
        return shelf.get(name)
    if code := form.get("code"):
        return shelf.surprise(code=Code.parse(code))
    return shelf.surprise() if form.get("surprise") else workspace().coach.next_exercise()
