"""Results as CSV and XLSX, in which Excel neither runs a name nor makes a number of a code."""

import csv
import io
import re
import tempfile
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import islice

from trainer.records.results import HEADINGS, Outcome, result

_BATCH = 200
_CODE = re.compile(r"(\d+)([A-EO])(\d\d)")
_FORMULA_OR_NUMBER = re.compile(r"(?i)\s*[=+@-]|[\t\r]|[\d\s.,:/%$()e+-]*\d[\d\s.,:/%$()e+-]*$")
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_WIDTHS = {"trainee": 26, "username": 22, "started_at": 19, "title": 32, "signed_by": 22, "id": 34}


def as_csv(outcomes: Iterable[Outcome]) -> Iterator[bytes]:
    """The byte-order mark tells Excel that it is UTF-8."""
    yield _lines([list(HEADINGS.values())]).encode("utf-8-sig")
    rows = ([_for_csv(*cell) for cell in result(outcome).items()] for outcome in outcomes)
    while batch := list(islice(rows, _BATCH)):
        yield _lines(batch).encode()


def as_xlsx(outcomes: Iterable[Outcome]) -> Iterator[bytes]:
    """A zip cannot be sent until it is whole, so it is built on disk and not in memory."""
    from openpyxl import Workbook  # slow to import
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "A2"
    for number, name in enumerate(HEADINGS, start=1):
        sheet.column_dimensions[get_column_letter(number)].width = _WIDTHS.get(name, 15)

    def cell(value: object) -> object:
        if isinstance(value, datetime):
            return value.replace(tzinfo=None, microsecond=0)
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, _UNPRINTABLE.sub("", value))
        text.data_type = "s"
        return text

    sheet.append(list(HEADINGS.values()))
    for outcome in outcomes:
        sheet.append([cell(value) for value in result(outcome).values()])
    with tempfile.TemporaryFile() as file:
        book.save(file)
        file.seek(0)
        while block := file.read(1 << 16):
            yield block


def _for_csv(name: str, value: object) -> object:
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M:%S}"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, str):
        return value
    if name.endswith("code"):
        return _CODE.sub(r"\1-\2-\3", value)
    return f"'{value}" if _FORMULA_OR_NUMBER.match(value) else value


def _lines(rows: Iterable[Iterable[object]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer).writerows(rows)
    return buffer.getvalue()
