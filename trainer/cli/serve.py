"""`serve`: the web app."""

import click

from trainer.paths import Home
from trainer.web.server import DEFAULT_PORT, run


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", default=DEFAULT_PORT, show_default=True, type=click.IntRange(1, 65535))
@click.option("--no-browser", is_flag=True, help="Do not open a browser.")
def serve(host: str, port: int, no_browser: bool) -> None:
    """Run the web app. This is the default command."""
    run(Home.locate(), host, port, open_browser=not no_browser, announce=click.echo)
