"""Determinant: the code entered, against the codes that the facts give."""

from trainer.protocol.codes import Code
from trainer.scenario.key import Answer
from trainer.scenario.rubric import Area
from trainer.scoring.sheet import Sheet


def score_determinant(sheet: Sheet) -> None:
    plan, answer, coded = sheet.case.plan, sheet.nearest_answer, sheet.log.coded
    right = _describe(sheet, answer.code)
    if coded is None:
        text = f"You entered no determinant. This call was {right}. Code every call before it ends."
        sheet.fault("no_code", text, cite=plan.cite(answer.code))
        return
    if (mistake := _mistake(sheet, coded.code, answer)) is None:
        sheet.credit(Area.DETERMINANT, f"Coded {_describe(sheet, coded.code)}", coded)
        return
    rule, advice = mistake
    yours = coded.code if sheet.matching_answer else _describe(sheet, coded.code)
    text = f"You coded {yours}, but this call was {right}. {advice}"
    sheet.fault(
        rule, text, coded, *map(sheet.log.learned, answer.deciding), cite=plan.cite(answer.code)
    )


def _mistake(sheet: Sheet, code: Code, answer: Answer) -> tuple[str, str] | None:
    """The rule broken, and what to do next time. The worst that applies is the only one."""
    case = sheet.case
    sent = case.response(code)
    same_number = sheet.matching_answer is not None
    if code.level < answer.code.level:
        return "code_too_low", "That level is too low. Take the highest code that applies."
    if code.level > answer.code.level:
        return "code_too_high", "That level is too high. Code only what the answers support."
    if code.protocol != answer.code.protocol:
        return "wrong_protocol", "Choose the protocol from the chief complaint."
    if sent is None:
        return "code_not_listed", case.plan.lookup(code).reason
    if sent.rank != answer.response.rank:
        rule = "code_sends_less" if sent.rank < answer.response.rank else "code_sends_more"
        part = "suffix" if same_number else "number"
        return rule, f"The {part} changes the response: yours gives {sent}, not {answer.response}."
    if not same_number:
        return "wrong_number", "The level is right. Check each descriptor against the answers."
    when = answer.chart.suffixes.get(code.suffix)
    if when and code != answer.code and not case.is_true(when):
        return "wrong_suffix", "The response is the same, but that suffix does not fit the call."
    return None


def _describe(sheet: Sheet, code: Code) -> str:
    plan = sheet.case.plan
    return f"{code} ({'; '.join(filter(None, (plan.descriptor(code), plan.suffix_meaning(code))))})"
