import pytest

from tests.support.calls import SCENARIOS, rules
from trainer.scoring.model_call import solve

pytestmark = pytest.mark.parametrize("name", SCENARIOS)


def test_the_model_call_scores_100(calls, name):
    report = calls.model(name)
    assert (report.score, report.passed, report.findings) == (100, True, ())


def test_silence_fails_for_having_no_code_and_sending_nothing(calls, name):
    report = calls.report(name, "/wait 90", "/end")
    assert not report.passed
    assert {"no_code", "nothing_sent"} <= set(rules(report))
    assert report.areas["determinant"] == report.areas["routing"] == 0


def test_a_code_of_any_other_level_fails_on_the_determinant_alone(calls, name):
    case = calls.case(name)
    right = case.answers[0].code
    levels = {
        code.level: code for code in case.plan.rows_by_code if code.protocol == right.protocol
    }
    del levels[right.level]
    assert levels
    for wrong in levels.values():
        report = calls.model(case, {"/code": f"/code {wrong}"})
        assert not report.passed
        assert rules(report) == ["code_too_low" if wrong.level < right.level else "code_too_high"]


def test_the_right_code_with_no_questions_fails_as_a_guess(calls, name):
    commands = [line for line in solve(calls.case(name)).script if line.startswith("/")]
    report = calls.report(name, *commands)
    assert not report.passed
    assert "code_guessed" in rules(report)
    assert report.areas["determinant"] == report.areas["routing"] == 100
