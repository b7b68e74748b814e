"""The CAD record: whether what the caller said reached the crew. It counts under questioning."""

import re

from trainer.call.events import CadField
from trainer.language.readback import same_address, same_phone
from trainer.protocol.facts import as_number
from trainer.scenario.rubric import Area
from trainer.scoring.sheet import Sheet

TODDLER = 3


def score_cad(sheet: Sheet) -> None:
    _address(sheet)
    log, scenario = sheet.log, sheet.case.scenario
    apartment, age = scenario.place.apartment, as_number(sheet.case.truth["age"])
    where = f"{log.entered(CadField.APARTMENT)} {log.entered(CadField.ADDRESS)}"
    phone_right = same_phone(log.entered(CadField.CALLBACK), scenario.caller.phone)

    _detail(sheet, CadField.CALLBACK, "callback", right=phone_right)
    _detail(sheet, CadField.PROBLEM, "complaint", right=bool(log.entered(CadField.PROBLEM)))
    if apartment:
        _detail(sheet, CadField.APARTMENT, "apartment", right=_mentions(where, apartment))
    if age is not None:
        entered = log.entered(CadField.AGE)
        # A small child's age may be entered in months or weeks, so any entry will do.
        right = bool(entered) if age < TODDLER else _mentions(entered, str(int(age)))
        _detail(sheet, CadField.AGE, "age", right=right)


def _address(sheet: Sheet) -> None:
    log, place = sheet.log, sheet.case.scenario.place
    entered = log.entered(CadField.ADDRESS)
    if same_address(entered, place.address, place.city):
        sheet.marks.credit(Area.QUESTIONING, "Entered the right address", log.cad[CadField.ADDRESS])
    elif given := log.learned("address"):
        shown = f"says “{entered}”" if entered else "has no address"
        text = f"The CAD {shown}, but the call was at {place.address}. Enter it as you verify it."
        sheet.marks.fault("cad_address_wrong", text, given, log.cad.get(CadField.ADDRESS))


def _detail(sheet: Sheet, field: CadField, fact: str, *, right: bool) -> None:
    """A detail never asked for is already a finding, so only one that was heard is checked."""
    if right or (heard := sheet.log.learned(fact)) is None:
        return
    entered = sheet.log.entered(field)
    state = f"has “{entered}” for" if entered else "is missing"
    text = f"The CAD {state} {field.label}. Record what the caller tells you."
    sheet.marks.fault("cad_detail_wrong", text, heard, sheet.log.cad.get(field))


def _mentions(text: str, value: str) -> bool:
    """Whether `4b` is in `Apt 4-B`, or `58` in `58yo`, but not `4` in `41`."""
    parts = re.findall(r"\d+|[a-z]+", value.lower())
    return bool(re.search(r"(?<!\d)" + r"\W*".join(parts) + r"(?!\d)", text.lower()))
