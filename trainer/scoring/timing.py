"""Timing, against published targets. What was never done is another area's finding."""

from trainer.call.events import Answered, Coded, Cue, Dispatched, Event, Said, Via
from trainer.call.log import Log
from trainer.policy.response import Mode, Unit
from trainer.scenario.acts import TELL_COMPRESS, TELL_START_CPR
from trainer.scenario.rubric import Area
from trainer.scoring.report import Timing
from trainer.scoring.sheet import Sheet


def score_timing(sheet: Sheet) -> None:
    if answered := sheet.log.last(Answered):
        _measure(sheet, "answer", None, answered)
        _dispatch(sheet, answered)
        _arrest(sheet, answered)


def _dispatch(sheet: Sheet, answered: Answered) -> None:
    """An ambulance that was first sent as too little is timed from its upgrade."""
    log, answer = sheet.log, sheet.nearest_answer
    sent = [event for event in log.all(Dispatched) if event.dispatch.unit is not Unit.NONE]
    if not (sent and answer.response.needs_ambulance):
        return
    enough = next((event for event in sent if answer.response.is_met_by(event.dispatch)), sent[0])
    _measure(sheet, "call_to_dispatch", answered, enough)
    if answer.response.priority is Mode.RLS:
        learned = [event for fact in ("address", *answer.deciding) if (event := log.learned(fact))]
        _measure(sheet, "dispatch", max(learned, key=_moment, default=answered), enough)


def _arrest(sheet: Sheet, answered: Answered) -> None:
    log = sheet.log
    cpr = next((topic for topic, step in sheet.case.steps() if step.act == TELL_COMPRESS), None)
    if cpr is None:
        return
    right = {answer.code.base for answer in sheet.case.answers}
    signs: list[Event] = [event for event in log.all(Coded) if event.code.base in right]
    acts = (TELL_START_CPR, *(step.act for step in cpr.steps))
    signs += [said for act in acts if (said := log.heeded(act, outright=True))]
    if signs:
        _measure(sheet, "recognition", answered, min(signs, key=_moment))
    if compress := log.heeded(TELL_COMPRESS, outright=True):
        _measure(sheet, "compression", answered, compress)


def _measure(sheet: Sheet, name: str, start: Event | None, end: Event) -> None:
    """With no `start`, the clock runs from the first ring and typing makes no difference."""
    rubric = sheet.case.library.rubric
    target, began = rubric.targets[name], start.at if start else 0
    lost = _lost_to_pardons(sheet.log, began, _moment(end), rubric.pardon_seconds)
    seconds = round(max(_moment(end) - began - lost, 0), 1)
    allowance = rubric.typing_allowance if start and _mostly_typed(sheet.log) else 1
    limit = target.seconds * allowance
    source = target.source + (
        f": {target.seconds:g} s, longer for typing" if allowance != 1 else ""
    )
    sheet.timings.append(Timing(label=target.label, seconds=seconds, target=limit, source=source))
    text = f"{target.label} in {seconds:g} s, against a target of {limit:g} s"
    if seconds <= limit:
        sheet.credit(Area.TIMING, text, end)
    elif target.fails_at and seconds > target.fails_at * allowance:
        sheet.fault("far_too_slow", f"{text}, which is far too late. {target.advice}", end)
    else:
        sheet.fault(target.rule, f"{text}. {target.advice}", end, cite=source)


def _moment(event: Event) -> float:
    return event.began if isinstance(event, Said) else event.at


def _lost_to_pardons(log: Log, start: float, end: float, most: float) -> float:
    """The time from each line that was not understood to the next try."""
    lost = 0.0
    for pardon in log.cued(Cue.PARDON):
        if (line := log.prompt_for(pardon)) and start <= line.began < end:
            retry = next((said.began for said in log.all(Said) if said.seq > line.seq), end)
            lost += max(min(min(retry, end) - line.began, most), 0)
    return lost


def _mostly_typed(log: Log) -> bool:
    lines = log.all(Said)
    return 2 * sum(said.via is Via.TYPED for said in lines) > len(lines)
