"""Putting a question from outside to a policy."""

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from trainer.errors import NotFoundError, TrainerError
from trainer.policy.counties import COUNTIES, AnyCounty
from trainer.policy.county import Ruling
from trainer.reading.document import plain_error


def decide(county: AnyCounty, question: str, facts: Mapping[str, Any]) -> Ruling:
    questions = COUNTIES[county.name].questions
    if (kind := questions.get(question)) is None:
        raise NotFoundError(
            f"{county.document} has no question {question!r}. Choose from: {', '.join(questions)}."
        )
    try:
        asked = kind.model_validate({k: v for k, v in facts.items() if v is not None})
    except ValidationError as error:
        known = f"is not one of this question's facts: {', '.join(kind.model_fields)}"
        faults = (
            f"{next(iter(fault['loc']), 'The facts')} "
            + (known if fault["type"] == "extra_forbidden" else plain_error(fault))
            for fault in error.errors()
        )
        raise TrainerError("; ".join(faults) + ".") from None
    return asked.decide(county.settings)
