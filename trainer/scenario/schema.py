"""What a scenario file holds. docs/scenarios.md describes it for authors."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from trainer.policy.reader import DEFAULT_PLAN
from trainer.reading.numbers import with_digits
from trainer.reading.record import OneOrMore, Record

FORMAT = 1
PHONE_DIGITS = (7, 10)


def _readable_format(number: int) -> int:
    if number != FORMAT:
        raise ValueError(f"is {number}, but this version of EMD Trainer reads format {FORMAT}")
    return number


def _lower(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else value


def _fact_value(text: str) -> str:
    word = text.lower().replace(" ", "_")
    return {"true": "yes", "false": "no"}.get(word, word)


def _phone(text: str) -> str:
    if sum(character.isdigit() for character in text) not in PHONE_DIGITS:
        raise ValueError("should be a telephone number, such as 209-555-0142")
    return text


def _address(text: str) -> str:
    number, *street = with_digits(re.findall(r"[^\W_]+", text.lower())) or [""]
    if not number.isdecimal() or not street:
        raise ValueError("should be a house number and a street, such as 1427 Alder Court")
    return text


Text = Annotated[str, Field(min_length=1, max_length=600)]
Voice = Literal["woman", "man", "older woman", "older man"]
_Lower = BeforeValidator(_lower)


class Line(Record):
    """Something that the caller says."""

    say: Text
    tells: OneOrMore[str] = ()
    """Facts that it gives away, beyond the one that was asked for."""
    recording: str | None = None
    """A sound file of the line, in or under the scenario's folder."""

    @model_validator(mode="before")
    @classmethod
    def _from_plain_text(cls, value: Any) -> Any:
        return {"say": value} if isinstance(value, str) else value


class Place(Record):
    address: Annotated[Text, AfterValidator(_address)]
    apartment: str = ""
    cross_street: str = ""
    city: Text
    agency: Annotated[Text, AfterValidator(str.upper)]
    """The fire agency whose area this is."""


class Caller(Record):
    name: Text
    phone: Annotated[str, AfterValidator(_phone)]
    line: Annotated[Literal["landline", "mobile"], _Lower] = "landline"
    voice: Annotated[Voice, _Lower] = "woman"
    manner: Annotated[str, _Lower] = "anxious"
    is_patient: bool = False


class Scenario(Record):
    format: Annotated[int, AfterValidator(_readable_format)] = FORMAT
    id: str = ""
    """The file's name, unless the file says otherwise."""
    title: Text
    difficulty: Annotated[Literal["easy", "medium", "hard"], _Lower] = "medium"
    lesson: str = ""
    """Shown only in the debrief."""
    policy: Annotated[str, _Lower] = DEFAULT_PLAN
    seat: Annotated[Literal["call-taker"], _Lower] = "call-taker"
    protocol: int
    also_protocols: OneOrMore[int] = ()
    place: Place
    caller: Caller
    facts: dict[str, Annotated[str, AfterValidator(_fact_value)]]
    opening: Line
    lines: dict[str, Line] = {}
    """The caller's answer or reply to each act."""

    @property
    def all_lines(self) -> list[Line]:
        return [self.opening, *self.lines.values()]
