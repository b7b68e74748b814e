import re

import pytest

from tests.support.calls import rules
from trainer.generation.generator import Generator, NoSuchCallError
from trainer.policy.reader import bundled_plan
from trainer.protocol.codes import Code
from trainer.scenario.library import bundled_library
from trainer.scenario.writing import as_yaml

PLAN, CHARTS = bundled_plan(), bundled_library().charts
GENERATOR = Generator(bundled_library(), PLAN)


def wanted(protocol):
    """Each code that the table describes, and with each suffix that can change its response."""
    codes = dict.fromkeys(code for code in GENERATOR.codes if code.protocol == protocol)
    varying = (code for code in codes if len(PLAN.rows_by_code[code]) > 1)
    suffixed = (
        code.with_suffix(suffix) for code in varying for suffix in CHARTS[protocol].suffixes
    )
    return [*codes, *(code for code in suffixed if PLAN.lookup(code).row and not contradicts(code))]


def contradicts(code):
    """A stroke's sign cannot be absent or untested, and an unknown status has no sign."""
    has_a_sign = str(code.base) in ("28C03", "28C04", "28C05")
    return code.suffix in (
        "XYZLGU" if has_a_sign else "CDEFHIJKM" if str(code.base) == "28C12" else ""
    )


@pytest.mark.parametrize("protocol", CHARTS)
def test_every_code_gives_a_call_whose_model_scores_100_and_whose_wrong_level_is_caught(
    calls, protocol
):
    for code in wanted(protocol):
        case = calls.written(as_yaml(GENERATOR.generate(code, seed=1).scenario))
        assert code in (case.model_code, case.model_code.base)
        assert calls.model(case).findings == (), code
        wrong = "26A01" if code.level > Code.parse("26A01").level else "26D01"
        report = calls.model(case, {"/code": f"/code {wrong}"})
        assert (report.passed, rules(report)[0]) in [
            (False, "code_too_low"),
            (False, "code_too_high"),
        ], code


@pytest.mark.parametrize("protocol", CHARTS)
def test_callers_never_say_a_code_a_descriptor_or_an_unfilled_slot(protocol):
    jargon = (
        r"[{}]|\b\d\d?-?[A-EO]-?\d\d?\b|not alert|priority symptom|hemorrhage|agonal|unknown status"
    )
    for code in (code for code in wanted(protocol) if not code.suffix):
        scenario = GENERATOR.generate(code, seed=2).scenario
        said = " ".join(line.say for line in scenario.all_lines)
        assert scenario.caller.manner == "professional" or not re.search(jargon, said), (code, said)
        assert PLAN.descriptor(code).lower() not in said.lower()


def test_seeds_vary_the_caller_place_age_and_wording():
    scenarios = [GENERATOR.generate(Code.parse("10D04"), seed).scenario for seed in range(12)]
    for detail in (
        lambda s: s.caller.name,
        lambda s: s.place.address,
        lambda s: s.facts["age"],
        lambda s: s.opening,
    ):
        assert len(set(map(detail, scenarios))) > 6


def test_a_suffix_that_contradicts_its_code_is_refused():
    with pytest.raises(NoSuchCallError, match="contradict"):
        GENERATOR.generate(Code.parse("28C12J"), seed=1)
