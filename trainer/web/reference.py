"""The county's table, searchable, with this product's working definitions."""

from flask import render_template, request

from trainer.policy.reader import DEFAULT_PLAN, bundled_plan
from trainer.policy.search import search
from trainer.protocol.codes import Code
from trainer.scenario.case import Case
from trainer.scenario.library import bundled_library
from trainer.scenario.schema import Scenario
from trainer.web.access import EVERYONE, Door, Pages
from trainer.web.context import workspace

pages = Pages("reference", Door(EVERYONE), "/reference")


@pages.get("")
def table() -> str:
    plan, query = bundled_plan(), request.args.get("q", "")
    calls: dict[Code, list[Scenario]] = {}
    for case in workspace().catalog.cases:
        if isinstance(case, Case) and not case.county:
            calls.setdefault(case.model_code.base, []).append(case.scenario)
    return render_template(
        "reference.html",
        plan=plan,
        query=query,
        found=search(plan, query),
        calls=calls,
        table=workspace().shelf.plan_for(DEFAULT_PLAN).local,
    )


@pages.get("/terms")
def terms() -> str:
    definitions = bundled_library().definitions.values()
    return render_template("terms.html", plan=bundled_plan(), definitions=definitions)
