"""A certificate of completion, as a PDF."""

import io
from functools import cache
from itertools import groupby
from xml.sax.saxutils import escape

import font_roboto
from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_CENTER
from reportlab.lib.pagesizes import landscape, letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Frame, KeepInFrame, Paragraph

from trainer.records import DISCLAIMER
from trainer.store.sittings import Certificate

_INK, _MUTED, _ACCENT = HexColor("#15202c"), HexColor("#4e5c6c"), HexColor("#1463c9")
_MARGIN = 36
_CHINESE, _KOREAN = "STSong-Light", "HYSMyeongJo-Medium"
"""Readers supply these themselves."""


def as_pdf(certificate: Certificate, code: str, verify_at: str) -> bytes:
    buffer, (width, height) = io.BytesIO(), landscape(letter)
    canvas = Canvas(buffer, (width, height), lang="en-US")
    canvas.setTitle(f"Certificate of completion: {certificate.candidate}")
    canvas.setStrokeColor(_ACCENT)
    for inset, weight in ((_MARGIN, 2.5), (_MARGIN + 6, 0.6)):
        canvas.setLineWidth(weight)
        canvas.rect(inset, inset, width - 2 * inset, height - 2 * inset)
    inner = width - 4 * _MARGIN, height - 4 * _MARGIN
    text = KeepInFrame(*inner, _text(certificate, code, verify_at), mode="shrink")
    Frame(2 * _MARGIN, 2 * _MARGIN, *inner, 0, 0, 0, 0).addFromList([text], canvas)
    canvas.save()
    return buffer.getvalue()


def _text(certificate: Certificate, code: str, verify_at: str) -> list[Flowable]:
    issued, calls = certificate.issued_at.astimezone(), len(certificate.calls)
    heading = "SAMPLE: not a real person" if certificate.sample else certificate.academy
    result = (
        f"with a mean score of {certificate.score} over {calls} simulated call{'s' * (calls > 1)}"
    )
    lines = [
        (heading or "EMD Trainer", 15, _MUTED, 8),
        ("Certificate of Completion", 36, _ACCENT, 34),
        (certificate.candidate, 32, _INK, 12),
        ("passed the emergency medical dispatch training exam", 14, _MUTED, 12),
        (certificate.exam, 22, _INK, 10),
        (result, 14, _MUTED, 30),
        (f"Signed off by {', '.join(certificate.reviewers)}", 14, _INK, 4),
        (f"{issued:%B} {issued.day}, {issued.year}", 14, _INK, 30),
        (f"Verification code {code}", 14, _INK, 2),
        (f"Check it at {verify_at}", 11, _MUTED, 26),
        (DISCLAIMER, 11, _INK, 0),
    ]
    shared = ParagraphStyle("line", fontName=_font().fontName, alignment=TA_CENTER)
    return [
        Paragraph(
            _marked_up(words),
            shared.clone("", fontSize=size, leading=size * 1.25, textColor=ink, spaceAfter=after),
        )
        for words, size, ink, after in lines
    ]


def _marked_up(text: str) -> str:
    runs = groupby(text, _font_for)
    return "".join(f'<font name="{font}">{escape("".join(run))}</font>' for font, run in runs)


def _font_for(character: str) -> str:
    if ord(character) in _font().face.charToGlyph:
        return _font().fontName
    return _KOREAN if "\uac00" <= character <= "\ud7af" else _CHINESE


@cache
def _font() -> TTFont:
    font = TTFont("Roboto", font_roboto.font_files["Roboto"])
    for one in (font, UnicodeCIDFont(_CHINESE), UnicodeCIDFont(_KOREAN)):
        registerFont(one)
    return font
