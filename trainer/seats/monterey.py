"""Monterey Policy 3030, at an answering point and at the EMS centre."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from trainer.call.events import Arrived, CadField, Changed, Coded, Event, Ordered, Verb
from trainer.call.log import Log
from trainer.policy.county import NOT_STATED
from trainer.policy.monterey import Monterey, Priority, Route, Routed, StayOnLine
from trainer.protocol.facts import as_number
from trainer.scenario.case import Case
from trainer.scenario.rubric import Area
from trainer.scenario.schema import Seat
from trainer.seats.points import Advice, Breach, Clauses, Compared, Duty, Kept, Moment, Point, Timed
from trainer.seats.talk import Talk

NEVER = float("inf")
_KEPT = "III.A.3.a"
_DANGER = """unsafe danger hazard stage staging secure weapon armed gun knife violent caution suspect
    police dog fumes wires collapse unstable""".split()
_CONDITION = """awake alert conscious unconscious unresponsive breathing bleeding pain arrest cpr
    seizure seizing injured injury confused""".split()
_ACTIONS = {
    "transfer": "Transfer to the EMS centre",
    "keep_caller": "Keep the caller",
    "process_here": "Take it through MPDS here",
}


def review(case: Case, log: Log, settings: Monterey) -> Iterator[Point]:
    call = _Call(case, log, settings)
    if case.scenario.is_coded:
        yield from call.processing()
    elif case.truth["injuries"] == "none":
        yield from call.not_medical()
    elif call.route(case).action == "transfer":
        yield from call.transferring()
    else:
        yield from call.keeping()
    yield from call.special_handling()


@dataclass(frozen=True)
class _Call:
    case: Case
    log: Log
    settings: Monterey

    @property
    def talk(self) -> Talk:
        return Talk(self.case.stages[self.log.stage], self.log)

    @property
    def transfer(self) -> Ordered | None:
        return self.log.order(Verb.TRANSFER)

    def route(self, stage: Case) -> Routed:
        unsafe = stage.is_true(self.settings.unsafe_to_transfer)
        return Route(mode=self.case.scenario.mode, unsafe_to_transfer=unsafe).decide(self.settings)

    # At an answering point, under concurrence

    def not_medical(self) -> Iterator[Point]:
        yield self.talk.ask("address", rule="address_missed")
        yield self.talk.ask("complaint")
        yield self.talk.ask("injuries")
        yield from self.talk.enter_address()
        police = self.log.order(Verb.CREATE, word="police")
        yield Duty("call_not_created", (), "Create the call for the police", police, "/create police")
        wrong = self.transfer or self.log.order(Verb.CREATE, word="ambulance")
        yield Compared("Routing", "Treated as medical" if wrong else "Kept", "Not a medical call", ())
        if wrong:
            text = "Nobody was hurt or ill, so this was not a medical call. Keep it for the police."
            yield Breach("not_a_medical_call", (), text, (wrong,))

    def transferring(self) -> Iterator[Point]:
        yield from self._essentials("III.A.3")
        yield self.talk.tell("tell_transferring", "Warn the caller of the transfer", optional=True)
        yield from self._transfer("II.A")
        yield from self._routing("transfer", ("II.A",))
        if self.transfer:
            yield self._promptly("slow_transfer", "II.A", "Caller transferred", self.transfer)
        if self.log.order(Verb.CREATE):  # either centre may create it
            yield from self._creation(("III.D.1",), ("fire", "ambulance"))
        if screening := self.talk.questions_outside(self.settings.essentials):
            text = f"You asked “{screening[0].text}” That is medical screening, which the EMS centre will repeat. Get the essentials and transfer."
            yield Breach("medical_screening", ("III.A.3",), text, tuple(screening))
        elif self.transfer:
            yield Kept(Area.QUESTIONING, ("III.A.3",), "Asked only what was essential")

    def keeping(self) -> Iterator[Point]:
        talk, log = self.talk, self.log
        yield from self._essentials(_KEPT)
        if not self.case.is_true(({"scene_safe": ("yes",)},)) and not log.stage:
            yield talk.ask("scene_safe", _KEPT)
        yield from talk.enter_address((_KEPT,))
        yield from self._creation((_KEPT, "III.D.1"), ("fire", "ambulance"))
        problem = log.cad.get(CadField.PROBLEM) if log.entered(CadField.PROBLEM) else None
        complaint = problem or talk.noted([*talk.words_for("complaint"), *_CONDITION])
        yield Duty("comment_missed", (_KEPT,), "Enter the complaint in the CAD", complaint, "/problem Injured person")
        yield self._safety_comment(_KEPT)
        yield from self._requested_priority()
        yield from self._changes_recorded()
        yield from self._routing("keep_caller", (_KEPT,))
        yield from self._transfer_once_safe()

    def _essentials(self, clause: str) -> Iterator[Duty]:
        yield self.talk.ask("address", clause, rule="address_missed")
        yield self.talk.ask("complaint", "II.A" if clause != _KEPT else clause)

    def _transfer(self, clause: str, opens: float = 0) -> Iterator[Point]:
        task = "Transfer the caller to the EMS centre, with ANI/ALI"
        yield Duty("not_transferred", (clause,), task, self.transfer, "/transfer ali", opens=opens)
        if self.transfer and "ali" in self.transfer.words:
            yield Kept(Area.ROUTING, ("III.A.1",), "Sent the ANI/ALI with the caller", self.transfer)
        elif self.transfer:
            text = "You transferred the caller without their ANI/ALI. Send it with them."
            yield Breach("ali_not_sent", ("III.A.1",), text, (self.transfer,))

    def _transfer_once_safe(self) -> Iterator[Point]:
        actions = [self.route(stage).action for stage in self.case.stages]
        if self.transfer and actions[self.log.before(self.transfer).stage] == "keep_caller":
            text = "You transferred the caller while it was not safe to. Keep them, and create the call yourself."
            yield Breach("unsafe_transfer", (_KEPT,), text, (self.transfer,))
        elif "transfer" in actions:
            safe = self.log.all(Changed)[actions.index("transfer") - 1 :]
            yield from self._transfer("III.A.4", safe[0].at if safe else NEVER)

    def _routing(self, right: str, clauses: Clauses) -> Iterator[Point]:
        at_once = self.transfer and (right != "keep_caller" or not self.log.before(self.transfer).stage)
        kept = "Kept the caller"
        yield Compared("Routing", "Transferred" if at_once else kept, _ACTIONS[right], clauses)

    def _requested_priority(self) -> Iterator[Point]:
        """Law enforcement or responders may ask for another priority during the call."""
        requested = as_number(self.log.known.get("requested", ""))
        if requested is None or not self.log.first_sent:
            return
        ruling = Priority(requested=int(requested)).decide(self.settings)
        last = self.log.order(Verb.CREATE, Verb.PRIORITY)
        yield Duty(
            "request_ignored",
            ruling.cites,
            f"Make it Priority {ruling.priority}, as they ask, and give the reason",
            last if last and last.number == ruling.priority else None,
            f"/priority {ruling.priority} asked for by those on scene",
            evidence=self.log.learned("requested"),
        )

    # Wherever the call is taken through MPDS

    def processing(self) -> Iterator[Point]:
        if self.case.scenario.seat is Seat.ANSWERING_POINT:
            yield from self._processing_here()
        else:
            yield from self._creation(("III.D.1",), ("fire", "ambulance"))
            yield from self._relay()
            yield Advice(("III.D.3",), f"The priority after a determinant comes from Policy 3050. It is {NOT_STATED}, and is not scored.")
        yield from self._nature()
        yield from self._comments()
        yield from self._changes_recorded()
        yield from self._staying()

    def _processing_here(self) -> Iterator[Point]:
        ruling = self.route(self.case)
        yield from self._creation(("III.B.2",), ("police", "fire", "ambulance"))
        yield from self._routing(ruling.action, ruling.cites)
        if self.transfer:
            text = "You transferred the call. Under non-concurrence, you take it through MPDS yourself."
            yield Breach("wrongly_transferred", ruling.cites, text, (self.transfer,))
        elif self.log.coded:
            yield Kept(Area.ROUTING, ruling.cites, "Took the call through MPDS here", self.log.coded)

    def _creation(self, clauses: Clauses, agencies: tuple[str, ...]) -> Iterator[Point]:
        if self.case.scenario.already_reported:
            link = self.log.order(Verb.LINK)
            yield Duty("call_not_created", (), "Link the call to the open incident", link, "/link", optional=True, moment=Moment.LOCATED)
            return
        created, names = self.log.orders(Verb.CREATE), f"{', '.join(agencies[:-1])} and {agencies[-1]}"
        due = self._first_priority(created[0] if created else None)
        whole = next((order for order in created if set(order.words) >= set(agencies)), None)
        complete = {word for order in created for word in order.words} >= set(agencies)
        yield Duty(
            "call_not_created" if not created else "not_together" if complete else "agency_left_out",
            clauses,
            f"Create the call for {names} together",
            whole,
            f"/create {' '.join(agencies)} priority {due}",
            mistake=f"You created it for {' and '.join(created[0].words)} alone." if created else "",
            evidence=next(iter(created), None),
            moment=Moment.LOCATED,
        )
        if created:
            yield self._promptly("slow_creation", clauses[0], "Call created", created[0])
        ambulance = next((order for order in created if order.number), None)
        if ambulance and self.case.scenario.mode == "concurrence":
            yield from self._starting_priority(ambulance, (*clauses[:-1], "III.D.2"))

    def _first_priority(self, order: Event | None) -> int | None:
        requested = as_number(self.log.before(order).known.get("requested", ""))
        kept = requested and not self.case.scenario.is_coded
        return Priority(requested=int(requested or 0) if kept else None).decide(self.settings).priority

    def _starting_priority(self, order: Ordered, clauses: Clauses) -> Iterator[Point]:
        due = self._first_priority(order)
        yield Compared("First priority", f"Priority {order.number}", f"Priority {due}", clauses)
        if order.number == due:
            yield Kept(Area.PRIORITY, clauses, f"Created the call as Priority {due}", order)
        else:
            text = f"You created the call as Priority {order.number}. It starts as Priority {due}, whatever it sounds like."
            yield Breach("wrong_priority", clauses, text, (order,))

    def _promptly(self, rule: str, clause: str, label: str, end: Event) -> Timed:
        """The clock starts when both the place and the problem are known."""
        log = self.log.before(end)
        given = (log.learned("address"), log.address_verified, log.learned("complaint"))
        start = max((said.at for said in given if said), default=0)
        advice = "Do it as soon as you know where the patient is, and that the call is medical."
        return Timed(rule, (clause,), label, start, end, self.settings.immediately_seconds, advice, talking=True)

    def _nature(self) -> Iterator[Point]:
        stages, chosen = self.case.stages[: self.log.stage + 1], self.log.order(Verb.NATURE)
        right = list(dict.fromkeys(answer.chart.number for stage in reversed(stages) for answer in stage.answers))
        clause = "III.C.2" if right[0] == self.settings.facility_nature else "III.C.1"
        names = self.case.plan.policy.protocols
        yours = f"{chosen.number}, {names.get(chosen.number or 0, 'no such protocol')}" if chosen else ""
        # The same wrong protocol in the determinant is one mistake, and is scored there.
        as_coded = chosen and self.log.coded and chosen.number == self.log.coded.code.protocol
        fits = chosen and (chosen.number in right or (as_coded and clause == "III.C.1"))
        yield Compared("Problem nature", yours or "None chosen", f"{right[0]}, {names[right[0]]}", (clause,))
        yield Duty(
            "wrong_nature",
            (clause,),
            f"Choose problem nature {right[0]}, {names[right[0]]}",
            chosen if fits else None,
            f"/nature {right[0]}",
            mistake=f"You chose {yours}." if chosen else "",
            evidence=chosen,
            moment=Moment.CODED,
        )

    def _relay(self) -> Iterator[Point]:
        if coded := self.log.last(Coded):
            passed = next(iter(self.log.since(coded).orders(Verb.RELAY)), None)
            task = "Pass the determinant to the first responders"
            yield Duty("not_relayed", ("III.D.4",), task, passed, "/relay", evidence=coded, moment=Moment.CODED)
            if passed:
                limit = self.settings.immediately_seconds
                yield Timed("slow_relay", ("III.D.4",), "Determinant passed on", coded.at, passed, limit, "Pass it on as soon as you enter it.")

    def _comments(self) -> Iterator[Duty]:
        talk = self.talk
        noted = talk.noted([*talk.words_for("complaint", "conscious", "breathing"), *_CONDITION])
        awake = {"yes": "awake", "no": "unconscious"}.get(talk.case.truth["conscious"], "condition unknown")
        note = f"/note Patient {awake}, breathing {talk.case.truth['breathing_quality']}"
        yield Duty("comment_missed", ("III.C.3",), "Put the patient's condition in the comments", noted, note)
        if talk.case.truth["scene_safe"] == "no":
            yield talk.ask("scene_safe", "III.C.3")
            yield self._safety_comment("III.C.3")

    def _safety_comment(self, clause: str) -> Duty:
        talk = self.talk
        noted = talk.noted([*_DANGER, "not safe", *talk.words_for("scene_safe", "weapons", "trapped")])
        task = "Put the danger at the scene in the comments"
        return Duty("safety_not_noted", (clause,), task, noted, "/note Scene unsafe, use caution")

    def _changes_recorded(self) -> Iterator[Point]:
        for change in self.log.orders(Verb.PRIORITY):
            noted = change if change.text else Talk(self.case, self.log.since(change)).noted(["priority", "upgrade", "downgrade"])
            task = f"Record why the priority became {change.number}"
            note = f"/note Priority {change.number} on new information"
            yield Duty("change_not_recorded", ("III.D.5",), task, noted, note, evidence=change)

    def _staying(self) -> Iterator[Point]:
        stage = self.talk.case
        ruling = StayOnLine(determinant=stage.answers[0].code).decide(self.settings)
        arrived = self.log.last(Arrived)
        task = "Stay on the line until responders are with the patient"
        duty = Duty("left_the_line", ruling.cites, task, arrived, opens=NEVER)
        if ruling.required == "yes":
            yield duty
        elif ruling.required == "if_appropriate" and stage.is_true(self.settings.delta_needs_staying):
            yield replace(duty, rule="left_a_delta", mistake="By this product's own definition, this Delta call was one to stay on.")
        elif ruling.required == "if_appropriate":
            yield Advice(ruling.cites, f"{ruling.note} Staying or hanging up was right on this one.")

    def special_handling(self) -> Iterator[Point]:
        scenario = self.case.scenario
        if scenario.already_reported:
            yield Advice(("III.A.2",), f"How to handle a second caller is {NOT_STATED}. Linking the call saves sending two responses.")
        if scenario.caller.language:
            yield Advice(("III.A.2",), f"How to handle a language barrier is {NOT_STATED}. Follow your centre's own procedure.")
