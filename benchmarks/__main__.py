"""`python -m benchmarks` prints the table in docs/measurements.md."""

from pathlib import Path

import click

from benchmarks.accuracy import typed
from benchmarks.growth import grown
from benchmarks.hearing import spoken, unrelated
from benchmarks.load import CLASSES, loaded
from benchmarks.sentences import read_sentences
from benchmarks.speed import served
from trainer.paths import Home
from trainer.service.workspace import Workspace

PARTS = ("typed", "spoken", "unrelated", "served", "load", "growth")


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option(
    "--set", "name", default="held_out", help="Which tests/data/sentences_SET.tsv to use."
)
@click.option(
    "--people",
    type=click.Path(exists=True, path_type=Path),
    help="A folder of WAV files of people on unrelated calls.",
)
@click.option("--load", "loads", multiple=True, type=click.Choice(list(CLASSES)), help="Only this.")
def main(parts: tuple[str, ...], name: str, people: Path | None, loads: tuple[str, ...]) -> None:
    """Measure hearing, understanding and speed. With no parts named, all are run."""
    workspace, sentences = Workspace(Home.locate()), read_sentences(name)
    workspace.understand("ready")
    rows = {
        "typed": typed(workspace, sentences),
        "spoken": spoken(workspace, sentences),
        "unrelated": unrelated(workspace, people),
        "served": served(workspace),
        "load": loaded(workspace, loads),
        "growth": grown(workspace),
    }
    click.echo("| Measure | Found | Target | |\n|---|---|---|---|")
    for part in parts or PARTS:
        for row in rows[part]:
            click.echo(row)


main()
