"""`account add`, `reset` and `list`: for whoever can sign in to the server itself."""

import click

from trainer.cli.output import Fields, answer_each, json_option
from trainer.paths import Home
from trainer.service.accounts import Accounts
from trainer.service.workspace import Workspace
from trainer.store.people import Role, User

_ONCE = "{username}'s password, to be changed when they sign in: {password}".format_map


@click.group()
def account() -> None:
    """Make accounts and reset passwords."""


@account.command()
@click.argument("username")
@click.option("--name", help="As it appears on a certificate. The default is the username.")
@click.option("--role", required=True, type=click.Choice([role.value for role in Role]))
@json_option
def add(username: str, name: str | None, role: str, as_json: bool) -> None:
    """Make an account. The first must be an administrator's, and takes the solo history."""

    def run(username: str) -> Fields:
        user, password = _accounts().add(username, name or username, Role(role))
        return _fields(user) | {"password": password}

    answer_each([username], run, _ONCE, as_json=as_json, key="username")


@account.command()
@click.argument("username")
@json_option
def reset(username: str, as_json: bool) -> None:
    """Give a new password, sign the user out everywhere, and switch the account on."""

    def run(username: str) -> Fields:
        accounts = _accounts()
        password = accounts.reset(user := accounts.named(username))
        accounts.store.people.change(user.id, active=True)
        return _fields(accounts.named(username)) | {"password": password}

    answer_each([username], run, _ONCE, as_json=as_json, key="username")


@account.command("list")
@json_option
def list_accounts(as_json: bool) -> None:
    """Show every account."""
    people = [user for user in _accounts().store.people.all() if not user.sample]
    show = "{username:<28}{role:<15}{name}".format_map
    answer_each(people, _fields, show, as_json=as_json, key="username")


def _accounts() -> Accounts:
    return Accounts(Workspace(Home.locate()).store)


def _fields(user: User) -> Fields:
    return {name: getattr(user, name) for name in ("username", "name", "role", "active")}
