"""A scenario as the file that an instructor would have written."""

from typing import Any

import yaml

from trainer.scenario.schema import FORMAT, Scenario


def as_yaml(scenario: Scenario) -> str:
    fields = scenario.model_dump(mode="json", exclude_defaults=True, exclude={"id"})
    return yaml.safe_dump(
        {"format": FORMAT, **_plain(fields)}, sort_keys=False, allow_unicode=True, width=120
    )


def _plain(value: Any) -> Any:
    """A line that tells nothing more is written as its words alone."""
    if not isinstance(value, dict):
        return value
    return (
        value["say"]
        if value.keys() == {"say"}
        else {name: _plain(part) for name, part in value.items()}
    )
