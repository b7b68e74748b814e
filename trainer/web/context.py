"""What a request can reach."""

from ipaddress import ip_address

from flask import current_app, request

from trainer.service.workspace import Workspace


def workspace() -> Workspace:
    found: Workspace = current_app.extensions["workspace"]
    return found


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def from_this_machine() -> bool:
    return is_loopback(request.remote_addr or "")
