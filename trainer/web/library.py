"""The library of calls, starting one, and a trainee's history."""

from flask import render_template, request
from flask.typing import ResponseReturnValue

from trainer.exams.blueprint import Blueprint
from trainer.policy.reader import bundled_plan
from trainer.protocol.codes import Code
from trainer.scenario.shift import Exercise
from trainer.service.assignments import Assignments
from trainer.service.coach import Coach
from trainer.service.shelf import as_agency
from trainer.store.listing import Which
from trainer.store.people import Role
from trainer.store.summary import Practice
from trainer.web import forms
from trainer.web.access import EVERYONE, Door, Pages
from trainer.web.context import store, user, workspace
from trainer.web.filters import Filters, county_of

PAGE_SIZE = 25
RECENT = 5

pages = Pages("library", Door(EVERYONE))
pages.add_app_template_filter(county_of)


@pages.get("/")
def library() -> str:
    listing, shelf, exams = store().listing, workspace().shelf, workspace().exams
    return render_template(
        "library.html",
        problems=shelf.catalog.problems if user().is_a(Role.INSTRUCTOR) else [],
        filters=Filters(shelf.catalog.cases, listing.standings(user().id), request.args),
        agencies={name: name for name in bundled_plan().policy.agencies},
        plans={key: table.name for key, table in shelf.tables.items()},
        pick=_coach().pick,
        recent=listing.newest(Which(user_id=user().id), RECENT),
        efforts=Assignments(store(), shelf).of_trainee(user())
        if user().role is Role.TRAINEE
        else [],
        catalog=shelf.catalog,
        exams=[
            (exam, exams.of(exam_id=exam.id, user_id=user().id))
            for exam in store().classes.tasks_for(Blueprint, user())
        ],
    )


@pages.get("/history")
def history() -> str:
    page = forms.page_number()
    found = store().listing.newest(Which(user_id=user().id), PAGE_SIZE + 1, (page - 1) * PAGE_SIZE)
    more = len(found) > PAGE_SIZE
    return render_template("history.html", attempts=found[:PAGE_SIZE], page=page, more=more)


@pages.post("/calls")
def start() -> ResponseReturnValue:
    exercise, mode = _chosen(), _mode()
    if not exercise.county:
        exercise = as_agency(exercise, request.form.get("agency"))
        exercise = workspace().shelf.under(exercise, request.form.get("plan"))
    attempt_id = store().attempts.create(exercise, mode, user().id)
    return forms.done("", "trainee.call", attempt_id=attempt_id)


@pages.post("/assignments/<task_id>/<int:number>")
def start_assigned(task_id: str, number: int) -> ResponseReturnValue:
    attempt_id = Assignments(store(), workspace().shelf).start(user(), task_id, number)
    return forms.done("", "trainee.call", attempt_id=attempt_id)


def _coach() -> Coach:
    return Coach(store().listing, workspace().shelf, user().id)


def _mode() -> Practice:
    mode = request.form.get("mode")
    if mode == "advised":
        return Practice.GUIDED if _coach().pick.guided else Practice.UNAIDED
    return Practice.UNAIDED if mode == Practice.UNAIDED else Practice.GUIDED


def _chosen() -> Exercise:
    form, shelf = request.form, workspace().shelf
    if name := form.get("scenario"):
        return shelf.get(name)
    if code := form.get("code"):
        return shelf.surprise(code=Code.parse(code))
    return shelf.surprise() if form.get("surprise") else _coach().next_exercise()
