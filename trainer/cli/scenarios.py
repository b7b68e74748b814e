"""`scenario list`, `check` and `solve`."""

from pathlib import Path

import click

from trainer import paths
from trainer.cli.output import Fields, answer_each, json_option
from trainer.errors import FileError, Problem, TrainerError
from trainer.paths import Home
from trainer.scenario.case import Case
from trainer.scenario.catalog import Catalog, read_scenario
from trainer.scoring.model_call import solve
from trainer.scoring.score import score


@click.group()
def scenario() -> None:
    """List, check and solve scenarios."""


@scenario.command("list")
@json_option
def list_scenarios(as_json: bool) -> None:
    """Show every scenario, with its key."""
    catalog = _catalog()
    for problem in catalog.problems:
        click.echo(f"Left out: {problem}", err=True)
    layout = "{id:<26}{difficulty:<8}{determinant:<8}{title}"
    answer_each(catalog.cases, _summary, layout.format_map, as_json=as_json, key="id")


@scenario.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@json_option
def check(files: tuple[str, ...], as_json: bool) -> None:
    """Report every fault in each file, with its line."""

    def show(fields: Fields) -> str:
        warnings = [str(Problem(**problem)) for problem in fields["problems"]]
        verdict = f"{fields['file']}: OK. {fields['determinant']}: {fields['response']}"
        return "\n".join([*warnings, verdict])

    answer_each(files, _check, show, as_json=as_json, key="file")


@scenario.command("solve")
@click.argument("name", metavar="SCENARIO")
@json_option
def solve_scenario(name: str, as_json: bool) -> None:
    """Print a model call, as a script for `play`."""

    def model(name: str) -> Fields:
        case = _catalog().find(name).case
        return {"scenario": case.scenario.id, "script": solve(case).script}

    answer_each([name], model, lambda f: "\n".join(f["script"]), as_json=as_json, key="scenario")


def _catalog() -> Catalog:
    return Catalog([paths.CALLS, Home.locate().scenarios])


def _summary(case: Case) -> Fields:
    fields = {"id", "title", "policy", "seat", "protocol", "difficulty"}
    return {
        **case.scenario.model_dump(include=fields),
        "determinant": str(case.answers[0].code),
        "accepted": [str(answer.code) for answer in case.answers],
        "response": str(case.answers[0].response),
    }


def _check(file: str) -> Fields:
    try:
        entry = read_scenario(Path(file))
    except FileError as error:
        problems = [vars(problem) for problem in error.problems]
        return {"file": file, "ok": False, "problems": problems, "error": str(error)}
    if findings := score(entry.case, solve(entry.case).log).findings:
        raise TrainerError(f"{file}: even the model call is at fault. {findings[0].text}")
    problems = [vars(problem) for problem in entry.warnings]
    return {"file": file, "ok": True, "problems": problems, **_summary(entry.case)}
