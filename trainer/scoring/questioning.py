"""Questioning: case entry, and the questions that the code rests on."""

from trainer.call.events import Cue
from trainer.scenario.acts import TELL_CALM_REASON
from trainer.scenario.key import Goal
from trainer.scenario.rubric import Area
from trainer.scoring.sheet import Sheet


def score_questioning(sheet: Sheet) -> None:
    _case_entry(sheet)
    _verification(sheet)
    _distress(sheet)
    if flustered := sheet.log.cued(Cue.FLUSTERED):
        text = "You said more in one breath than the caller could take in. Go one step at a time."
        sheet.marks.fault("caller_flustered", text, *map(sheet.log.prompt_for, flustered))


def score_grounds(sheet: Sheet) -> None:
    _key_questions(sheet)
    _sent_too_soon(sheet)


def _distress(sheet: Sheet) -> None:
    """The first outburst may be how the call begins, so only a second counts."""
    outbursts, calmed = sheet.log.cued(Cue.DISTRAUGHT), sheet.log.heeded(TELL_CALM_REASON)
    if len(outbursts) > 1:
        wording = sheet.case.trainee_wording(TELL_CALM_REASON, sheet.case.truth)
        text = (
            f"You pressed on while the caller was too upset to listen. Give a reason: “{wording}”"
        )
        sheet.marks.fault("distress_ignored", text, *outbursts)
    elif calmed and sheet.case.scenario.caller.distress:
        sheet.marks.credit(Area.QUESTIONING, "Steadied the caller by giving a reason", calmed)


def _case_entry(sheet: Sheet) -> None:
    for question in sheet.case.case_entry:
        if question.fact in sheet.log.known:
            _credit(sheet, question.fact)
        else:
            sheet.marks.fault(question.rule, _never_learned(sheet, question.fact))


def _verification(sheet: Sheet) -> None:
    if verified := sheet.log.address_verified:
        sheet.marks.credit(Area.QUESTIONING, "Verified the address", verified)
    elif given := sheet.log.learned("address"):
        text = "You did not verify the address. Read it back, or have the caller repeat it."
        sheet.marks.fault("address_unverified", text, given, *sheet.log.cued(Cue.CORRECT))


def _sent_too_soon(sheet: Sheet) -> None:
    """Asking afterwards does not undo having coded and sent on a guess."""
    log, answer = sheet.log, sheet.nearest_answer
    if not (sheet.coded_rightly and log.coded and log.dispatched):
        return
    acted = max(log.coded.seq, log.dispatched.seq)
    late = [said for fact in answer.deciding if (said := log.learned(fact)) and said.seq > acted]
    if late:
        text = "You coded and sent before the answers that establish the code. Ask those first."
        sheet.marks.fault("sent_too_soon", text, log.coded, *late)


def _key_questions(sheet: Sheet) -> None:
    case, log, answer = sheet.case, sheet.log, sheet.nearest_answer
    missing = answer.missing(log.known)
    entry = {question.fact for question in case.case_entry}
    guessed = [
        fact
        for fact, goal in missing.items()
        if goal.decides and sheet.coded_rightly and not _goes_without_saying(sheet, fact, goal)
    ]
    if guessed:
        labels = " or ".join(case.library.facts[fact].label for fact in guessed)
        text = (
            f"Your code fits this call, but it was a guess: you never found out {labels}. "
            f"Ask before you code: “{_question(sheet, guessed[0])}”"
        )
        sheet.marks.fault("code_guessed", text, log.coded)

    # Asking what happened would have settled its parts, so they are not missed a second time.
    covered = entry | set(guessed) | sheet.marks.never_asked
    for fact in dict.fromkeys([*missing, *answer.chart.asks]):
        whole = case.library.facts[fact].part_of
        if fact in log.known or fact in covered or (whole in entry and whole not in log.known):
            continue
        goal = missing.get(fact)
        sheet.marks.never_asked.add(fact)
        text = _never_learned(sheet, fact, _purpose(sheet, goal) if goal else "")
        sheet.marks.fault(
            "question_missed", text, log.coded, cite=case.cite(goal.code) if goal else ""
        )
    for fact in dict.fromkeys([*answer.needed, *answer.chart.asks]):
        if (
            fact in log.known
            and fact not in entry
            and case.library.facts[fact].part_of not in entry
        ):
            _credit(sheet, fact)


def _goes_without_saying(sheet: Sheet, fact: str, goal: Goal) -> bool:
    assumed = sheet.case.library.facts[fact].assumed
    return bool(
        assumed and goal.purpose == "establish" and sheet.case.is_true(({fact: (assumed,)},))
    )


def _purpose(sheet: Sheet, goal: Goal) -> str:
    code = f"{goal.code} ({sheet.case.plan.descriptor(goal.code)})"
    if goal.purpose == "suffix":
        return ", which decides the suffix and so the response"
    return f", which {'establishes' if goal.decides else 'rules out'} {code}"


def _never_learned(sheet: Sheet, fact: str, purpose: str = "") -> str:
    label = sheet.case.library.facts[fact].label
    return f"You never found out {label}{purpose}. Ask: “{_question(sheet, fact)}”"


def _question(sheet: Sheet, fact: str) -> str:
    return sheet.case.trainee_wording(sheet.case.question_for(fact), sheet.case.truth)


def _credit(sheet: Sheet, fact: str) -> None:
    label = sheet.case.library.facts[fact].label
    sheet.marks.credit(Area.QUESTIONING, f"Found out {label}", sheet.log.learned(fact))
