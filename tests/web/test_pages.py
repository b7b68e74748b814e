import pytest

from tests.support.calls import ARREST, SCENARIOS, typed
from trainer.call.actions import Answer
from trainer.store.attempts import Practice
from trainer.web.app import create_app

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture
def pages(workspace):
    app = create_app(workspace)
    app.config["WTF_CSRF_ENABLED"] = False
    return app.test_client()


def take_call(workspace, name, *lines):
    attempt = workspace.attempts.create(workspace.catalog.get(name).case, Practice.UNAIDED)
    call = workspace.resume(attempt)
    for action in (Answer(), *map(typed, lines)):
        call.do(action)
    return f"/calls/{attempt}"


@pytest.mark.parametrize("name", SCENARIOS)
def test_a_debrief_shows_the_key_and_the_model_call(workspace, pages, calls, name):
    page = pages.get(take_call(workspace, name, "/end")).text
    assert "Not passed" in page
    assert f"Coded {calls.case(name).answers[0].code}" in page


def test_users_text_stays_text(workspace, pages):
    url = take_call(workspace, ARREST, "Where are you?", MARKUP, f"/address {MARKUP}", "/end")
    debrief = pages.post(f"{url}/flags/5", data={"comment": MARKUP}, follow_redirects=True).text
    reference = pages.get("/reference", query_string={"q": f'">{MARKUP}'}).text
    for page in (debrief, reference):
        assert "&lt;img src=x" in page
        assert MARKUP not in page


def test_one_click_starts_the_easiest_call_not_yet_taken(workspace, pages):
    first, second = (case.scenario.id for case in workspace.catalog.cases[:2])
    take_call(workspace, first, "/end")
    pages.post("/calls", data={"mode": "guided"})
    assert workspace.attempts.recent(1)[0].scenario_id == second


def test_history_pages_through_every_call(workspace, pages):
    assert "No calls here yet" in pages.get("/history").text
    for _ in range(26):
        take_call(workspace, ARREST)
    assert [pages.get(f"/history?page={n}").text.count("On hold") for n in (1, 2, 3)] == [25, 1, 0]


@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("/reference", "419 of 419 rows"),
        ("/reference?q=26-Ω-4", "refer to primary care physician"),
        ("/reference?q=3A04", "not stated"),
        ("/reference?q=28C01", "depends on its suffix"),
        ("/reference/terms", "this product's own"),
        ("/calls/nothing", "There is no such call."),
    ],
)
def test_a_page_says(pages, path, text):
    assert text in pages.get(path).text


def test_the_picker_lists_codes_and_suffixes_but_no_response(workspace, pages):
    reply = pages.get(take_call(workspace, ARREST) + "/codes?q=28c5")
    (code,) = reply.json["codes"]
    assert ["K", "clear signs, onset over 24 hours ago"] in code["suffixes"]
    assert "RLS" not in reply.text
