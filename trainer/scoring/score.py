"""A score is a pure function of a call's log and of the content that it was played under."""

from collections.abc import Mapping, Sequence

from trainer.call.log import Log
from trainer.scenario.case import Case
from trainer.scenario.rubric import Area, Rubric, Severity
from trainer.scoring.cad import score_cad
from trainer.scoring.determinant import score_determinant
from trainer.scoring.instructions import score_instructions
from trainer.scoring.questioning import score_questioning
from trainer.scoring.report import Finding, Key, Report
from trainer.scoring.response import score_response
from trainer.scoring.sheet import Sheet
from trainer.scoring.timing import score_timing

VERSION = 1
"""Raise this with any change to the code that can alter a score."""
FULL_MARKS = 100
SCORERS = (
    score_questioning,
    score_cad,
    score_determinant,
    score_response,
    score_instructions,
    score_timing,
)


def score(case: Case, log: Log) -> Report:
    sheet = Sheet(case, log)
    for scorer in SCORERS:
        scorer(sheet)
    rubric = case.library.rubric
    areas = {area: _area_score(sheet, area) for area in Area}
    scored = {area: points for area, points in areas.items() if points is not None}
    weighted = sum(points * rubric.weights[area] for area, points in scored.items())
    total = weighted // sum(rubric.weights[area] for area in scored)
    failure = _why_failed(rubric, total, scored, sheet.findings)
    return Report(
        scorer=VERSION,
        key=_key(sheet),
        scenario=case.scenario.id,
        score=total,
        passed=failure is None,
        verdict=failure
        or f"No critical finding, and at or over the pass mark of {rubric.pass_mark}.",
        areas=areas,
        findings=tuple(sorted(sheet.findings, key=lambda f: list(Severity).index(f.severity))),
        credits=tuple(sheet.credits),
        timings=tuple(sheet.timings),
    )


def _key(sheet: Sheet) -> Key:
    answer, library = sheet.nearest_answer, sheet.case.library
    chart, code = answer.chart, answer.code
    condition = (*chart.condition(code), *chart.suffixes.get(code.suffix, ()))
    tested = dict.fromkeys(name for name, _ in library.logic.tests(condition))
    return Key(
        code=code,
        also=tuple(dict.fromkeys(other.code for other in sheet.case.answers if other.code != code)),
        response=str(answer.response),
        definitions=tuple(name for name in tested if name in library.definitions),
    )


def _area_score(sheet: Sheet, area: Area) -> int | None:
    """An area applies only if something in it was found right or wrong."""
    lost = [finding.points for finding in sheet.findings if finding.area is area]
    if not lost and not any(credit.area is area for credit in sheet.credits):
        return None
    return max(FULL_MARKS - sum(lost), 0)


def _why_failed(
    rubric: Rubric, total: int, areas: Mapping[Area, int], findings: Sequence[Finding]
) -> str | None:
    if any(finding.severity is Severity.CRITICAL for finding in findings):
        return "A critical finding fails the call, whatever its score."
    for area, floor in rubric.floors.items():
        if areas.get(area, floor) < floor:
            return f"{area.title()} is under {floor}, which fails the call, whatever its score."
    if total < rubric.pass_mark:
        return f"The score is under the pass mark of {rubric.pass_mark}."
    return None
