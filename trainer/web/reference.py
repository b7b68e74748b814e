"""The county's table, searchable, with this product's working definitions."""

from flask import Blueprint, render_template, request

from trainer.policy.reader import bundled_plan
from trainer.policy.search import search
from trainer.scenario.library import bundled_library

pages = Blueprint("reference", __name__, url_prefix="/reference")


@pages.get("")
def table() -> str:
    plan, query = bundled_plan(), request.args.get("q", "")
    return render_template("reference.html", plan=plan, query=query, found=search(plan, query))


@pages.get("/terms")
def terms() -> str:
    definitions = bundled_library().definitions.values()
    return render_template("terms.html", plan=bundled_plan(), definitions=definitions)
