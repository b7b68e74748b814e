"""Orders in radio talk, and what the board lets the trainee see."""

import json
import re

import pytest

from trainer import paths
from trainer.call.events import Answered
from trainer.desk.board import Board
from trainer.desk.spoken import spoken_commands
from trainer.desk.view import board_view
from trainer.errors import TrainerError
from trainer.seats.script import Rehearsal, play

DESK, SURGE = "a-slow-tuesday", "a-busy-afternoon"
WHERE = "What's the address?"


def board(calls, name, *lines, later=0):
    log = calls.log(name, *lines)
    return Board(calls.case(name), log, log.duration + later)


@pytest.mark.parametrize(
    ("name", "said", "commands"),
    [
        (DESK, "Medic 12, respond Priority 1.", "/priority 1; /assign 12"),
        (
            DESK,
            "medic twelve respond priority two fifteen thirty raisin street",
            "/priority 2; /assign 12",
        ),
        (DESK, "medic twenty four you can cancel", "/cancel 24"),
        (DESK, "Medic 12, do you copy?", "/contact 12"),
        (DESK, "Medic 12, switch to MED-14.", "/channel MED-14 12"),
        (DESK, "Fire, we need a first responder, the ETA is extended.", "/fire request eta"),
        (DESK, "All units, stage until it is safe.", "/stage"),
        (DESK, "Is Medic 12 there yet?", ""),
        (DESK, "Help is on the way.", ""),
        (DESK, "This is not an MCI.", ""),
        (DESK, "Fire, no need to respond.", ""),
        (DESK, "Medic 12 and Medic 24, respond Priority 2.", "/priority 2; /assign 12; /assign 24"),
        (DESK, "Medic 12, cancel. Medic 24, respond.", "/cancel 12; /assign 24"),
        (DESK, "Medic 24, break's over, priority 3, an ankle.", "/priority 3; /assign 24"),
        (DESK, "Medic 24, downgrade to priority 3.", "/priority 3"),
        (SURGE, "Engine 51, affirmative, take the choking.", "/go"),
        (SURGE, "Engine 51, divert to the choking.", "/go"),
        (SURGE, "Nobody is clear to leave.", "/stay"),
        (SURGE, "Engine 51, go ahead and take the choking.", "/go"),
        (SURGE, "Engine 51, you are clear to divert.", "/go"),
        (SURGE, "Engine 51, you are not clear to divert.", "/stay"),
        (SURGE, "that's a level two transport code three", "/acuity 2; /transport 3"),
        (SURGE, "Your ambulance was reassigned, the next is 12 minutes out.", "/advise 12"),
    ],
)
def test_radio_talk_gives_orders(calls, name, said, commands):
    assert "; ".join(spoken_commands(said, board(calls, name))) == commands


def test_a_desk_can_be_worked_by_talk_alone(calls):
    edits = {
        "/priority": "",
        "/assign": "Medic 12, respond Priority 1.",
        "/fire": "Fire, respond to a medical aid.",
        "/answer": "Go ahead.",
        "/continue": "The ambulance will continue.",
    }
    assert calls.model(DESK, edits).score == 100


def test_a_unit_turns_out_drives_and_arrives(calls):
    def medic(seconds):
        now = board(calls, DESK, WHERE, "/assign 12", f"/wait {seconds}")
        unit = now.units["Medic 12"]
        return unit.status, round(now.eta(unit, 2), 1)

    assert [medic(5), medic(75), medic(400)] == [
        ("alerted", 4.5),
        ("enroute", 3.5),
        ("on_scene", 0),
    ]


def test_skipping_stops_at_the_next_thing_that_happens(calls):
    log = calls.log(DESK, WHERE, "/assign 12", "/skip 300")
    assert log.events[-2].text == "Medic 12, en route."
    assert log.duration < 60


def test_the_board_shows_a_call_only_as_it_is_learned(calls):
    def shown(*lines):
        return json.dumps(board_view(board(calls, DESK, *lines)))

    assert "Raisin" not in shown()
    assert "Raisin" in shown(WHERE)
    assert "Not breathing" not in shown(WHERE)
    assert "Not breathing" in shown("What happened?")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("/assign 12", "no location yet"),
        ("/page 99", "There is no unit 99"),
        ("Medic 12, scoot on over there.", "Medic 12 heard no order"),
        ("/priority 14", "1 to 13 or 70"),
        ("/call 3", "There is no call 3"),
        ("/code 9E01", "no command /code"),
    ],
)
def test_an_impossible_order_is_refused_with_its_cause(calls, line, cause):
    with pytest.raises(TrainerError, match=cause):
        Rehearsal(calls.case(DESK), calls.workspace.understand).do(line)


def test_speaking_of_a_unit_or_to_the_crew_on_the_line_is_conversation(calls):
    assert calls.reply(DESK, "Medic 12 is on the way. What's the address?")[-1].facts["address"]
    assert calls.reply(SURGE, "Engine 51, how old is the patient?")[-1].facts["age"]


def test_a_crew_with_a_very_sick_patient_is_still_treating(calls):
    assert calls.case(SURGE).cases[5].truth["needs_treatment"] == "yes"


def test_a_script_goes_on_past_a_refusal_and_waits_for_the_next_call(calls):
    played = play(calls.case(DESK), calls.workspace.understand, "/assign 12\n/answer\n/answer")
    assert [problem.line for problem in played.refused] == [1, 3]
    assert played.log.last(Answered).contact == 3


def test_everything_that_the_manual_says_can_be_said_gives_an_order(calls):
    manual = (paths.CONTENT / "docs" / "seats.md").read_text(encoding="utf-8")
    tables = re.split(r"\| (?:Central California|Merced) \| Or say", manual)[1:]
    for name, table in zip((DESK, SURGE), tables, strict=True):
        for said in re.findall(
            '"(.*?)"', table.replace("Van 4", "Medic 7").replace("...", "a note")
        ):
            assert spoken_commands(said, board(calls, name)), said
