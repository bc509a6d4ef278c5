"""A sitting from the teacher's and the candidates' pages, with and without a browser."""

import io
import time
from contextlib import suppress

import pytest
from playwright.sync_api import Error, expect

from generators.question import Cover, Paper
from qbank.jobs.marking.results import read_totals
from qbank.jobs.sitting import invigilating, logins, opening
from qbank.jobs.sitting.answering import work_of
from qbank.store import Candidate, StoredTest, seats
from tests.hall import KEY_WORDS, QUESTION_WORDS, ExamPage, add_test, open_now
from tests.web import DESKTOP, PHONE, Server, add_staff, check_page, error_beside, words

expect.set_options(timeout=60_000)


def signed_in(site, slip):
    client = site.client()
    client.press("/me/sign-in", "Sign in", roll=slip.roll, code=slip.code)
    return client


def every_page(site, client):
    """Return all that a client is sent by every route, whatever test or question it names."""
    values = {"name": "mock", "label": "1", "login_id": 2}
    sent = []
    for rule in site.app.url_map.iter_rules():
        if "GET" in rule.methods:
            own = {argument: values.get(argument, 1) for argument in rule.arguments}
            reply = client.get(site.app.url_map.bind("").build(rule.endpoint, own))
            assert reply.status_code < 500, rule
            sent.append(f"{reply.headers}{reply.get_data().decode(errors='replace')}")
    return "".join(sent)


def found_in(text, secrets):
    return [secret for secret in secrets if secret in text]


def secrets_of_others(slips, own):
    others = [slip for slip in slips.values() if slip.roll != own]
    codes = [code for slip in others for code in (slip.code, slip.code.replace("-", ""))]
    return [*codes, *(s.name for s in others), *(f'"{s.roll}"' for s in others), "98765.4"]


def test_no_route_gives_a_candidate_a_question_early_a_key_or_another_candidate(site):
    add_test(site.workspace)
    slips = open_now(site.workspace, opens=time.time() + 600)
    client, others = signed_in(site, slips["R101"]), secrets_of_others(slips, "R101")
    assert not found_in(every_page(site, client), [*QUESTION_WORDS, *KEY_WORDS, *others])
    assert "not opened yet" in words(client.post("/me/tests/mock/start"))
    assert client.post("/me/tests/mock/resume", json={}).status_code == 409

    open_now(site.workspace)
    ExamPage(site.workspace, slips["R102"]).save({"1": "98765.4"}, ending="candidate")
    assert not found_in(every_page(site, client), [*QUESTION_WORDS, *KEY_WORDS, *others])
    client.press("/me/tests/mock/start", "Start the test")
    sent = every_page(site, client) + client.post("/me/tests/mock/resume", json={}).text
    assert found_in(sent, [*QUESTION_WORDS, *KEY_WORDS, *others]) == [*QUESTION_WORDS]
    assert "middle of a test" in words(client.get("/practice/"))

    ExamPage(site.workspace, slips["R101"]).save({"1": "C"})
    opening.close_sitting(site.workspace, "mock")
    assert not found_in(every_page(site, client), [*QUESTION_WORDS, *KEY_WORDS, *others])
    opening.release_results(site.workspace, "mock")
    sent = every_page(site, client)
    assert found_in(sent, [*KEY_WORDS[:2], *others]) == [*KEY_WORDS[:2]]
    opening.take_back_results(site.workspace, "mock")
    assert not found_in(every_page(site, client), KEY_WORDS)


@pytest.mark.parametrize("body", [b"", b"[]", b'{"token": "x"}', b"\xff", b"[" * 9999])
def test_an_unreadable_save_is_refused(site, body):
    reply = site.client().raw.post("/me/save", data=body, content_type="application/json")
    assert (reply.status_code, "could not be read" in reply.json["error"]) == (400, True)


def test_a_teacher_opens_a_test_that_has_no_roster(site):
    add_test(site.workspace, roster=())
    teacher, form = site.client("teacher"), "/tests/mock/sitting/open"
    assert "lists the candidates" in error_beside(teacher.press(form, "Open the test"), "roster")
    assert "stay open" in error_beside(teacher.press(form, "Open the test", minutes="90"), "closes")
    assert error_beside(teacher.press(form, "Open the test", opens="soon"), "opens")
    roster = (io.BytesIO(b"roll,name\n1,<b>One</b>\n2,Two\n"), "class.csv")
    assert "Opened for 2 candidates" in words(teacher.press(form, "Open the test", roster=roster))
    slip = logins.list_slips(site.workspace, "mock")[0]
    printed = words(teacher.get("/tests/mock/sitting/slips"))
    assert "<b>One</b>" in printed and slip.code in printed
    own = f"/tests/mock/sitting/candidates/{slip.login_id}"
    assert "Added 7 minutes" in words(teacher.press(own, "Give extra time", minutes="7"))
    ExamPage(site.workspace, slip).save({}, ending="candidate")
    assert "Reopened" in words(teacher.press(own, "Reopen the paper"))
    candidate = signed_in(site, slip)
    assert "Go on with the test" in words(candidate.get("/"))
    assert slip.code not in words(teacher.press(own, "Give a new code"))
    assert "code on your slip" in words(candidate.get("/me/"))


def test_no_practice_route_shows_a_coming_question_or_works_beside_a_running_paper(site):
    add_test(site.workspace)
    slips = open_now(site.workspace)
    client, other = signed_in(site, slips["R101"]), signed_in(site, slips["R102"])
    page = client.post("/practice/next", {"scope": "strength.torsion"})
    assert page.request.path == "/practice/question"
    assert other.get("/practice/question").request.path == "/practice/"

    exercise = site.app.extensions["practice"].current(f"candidate {slips['R101'].login_id}")[0]
    with site.workspace.open_store(write=True) as store:
        coming, paper = StoredTest("coming", Cover("Coming")), Paper("A", (exercise.question,))
        store.add_test(coming, [paper], {exercise.question.template: ""})
    assert client.get("/practice/question").request.path == "/practice/"
    assert client.press(page, "Show the solution").request.path == "/practice/"

    client.press("/me/tests/mock/start", "Start the test")
    asked = [client.get("/practice/"), client.get("/practice/question")]
    asked += [client.post("/practice/next", {"scope": "heat"}), client.press(page, "Check")]
    assert all("middle of a test" in words(reply) for reply in asked)


def test_a_lone_aspirant_practises(site):
    owner = site.client("owner")
    page = owner.post("/practice/next", {"scope": "strength.torsion"})
    assert "Solution" not in words(page)
    assert error_beside(owner.press(page, "Check"), "answer")
    assert "comes back in 10 min" in words(owner.press(page, "Show the solution"))
    assert "0 of 1 right" in words(owner.get("/practice/"))
    assert "nothing to practise" in words(owner.post("/practice/next", {"scope": "no such"}))


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


@pytest.fixture
def own_server(tmp_path):
    running = Server(tmp_path)
    add_staff(running.workspace)
    yield running
    running.stop()


@pytest.mark.parametrize(("first", "second"), [(DESKTOP, PHONE), (PHONE, DESKTOP)], ids=["1", "2"])
def test_a_whole_sitting_through_a_dropped_network_and_a_killed_server(
    visit, own_server, first, second
):
    server, workspace, bodies = own_server, own_server.workspace, []
    add_test(workspace)
    slips = open_now(workspace, batches=["Morning"])
    ExamPage(workspace, slips["R102"]).save({"1": "98765.4"}, ending="candidate")

    def record(request):
        with suppress(Error):  # A redirect has no body.
            bodies.append(request.response().body().decode(errors="replace"))

    def scan_slip(viewport):
        page = visit(path="/me/sign-in", at=server, viewport=viewport)
        page.on("requestfinished", record)
        page.goto(f"/me/sign-in#roll=R101&code={slips['R101'].code}")
        return page

    def saved():
        (seat,) = (
            s for s, _ in invigilating.read_hall(workspace, "mock").seats if s.roll == "R101"
        )
        return work_of(seat.work).answers

    page = scan_slip(first)
    expect(page.get_by_role("button", name="Start the test")).to_be_visible()
    assert not found_in("".join(bodies), QUESTION_WORDS)
    press(page, "Start the test")
    saving = page.locator("#saving")
    page.get_by_label("north").check()
    expect(saving).to_have_text("Saved")
    assert saved() == {"1": "A"}

    page.context.set_offline(True)
    page.get_by_label("south").check()
    expect(saving).to_have_text("Not saved")
    assert saved() == {"1": "A"}
    page.context.set_offline(False)
    expect(saving).to_have_text("Saved")
    assert saved() == {"1": "C"}

    server.stop(kill=True)
    press(page, "Mark for Review & Next")
    page.get_by_label("Answer to question 2").fill("4272")
    expect(saving).to_have_text("Not saved")
    check_page(page, "exam-offline")
    address = page.url
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto("about:blank")  # The page is closed with an answer still unsent.
    server.start()
    page.goto(address)
    expect(page.get_by_label("Answer to question 2")).to_have_value("4272")
    invigilating.give_extra_time(workspace, "mock", 60)
    page.get_by_label("Answer to question 2").fill("4272.0")
    expect(page.locator("#clock")).to_contain_text("01:2")
    expect(saving).to_have_text("Saved")

    other = scan_slip(second)
    other.get_by_role("link", name="Go on with the test").click()
    expect(other.get_by_label("Answer to question 2")).to_have_value("4272.0")
    expect(other.locator("[data-screen='0']")).to_have_class("badge answered-marked")
    with suppress(Error):  # The old page may have heard already.
        page.get_by_label("Answer to question 2").fill("1", timeout=1000)
    expect(page.locator("#done-heading")).to_have_text("This page has stopped.")
    press(other, "Save & Next")
    press(other, "Yes, submit")
    expect(other.locator("#receipt")).to_contain_text("The server has all your answers")
    check_page(other, "exam-submitted")
    other.get_by_role("link", name="Go to my tests").click()
    expect(other.get_by_text("Result awaited")).to_be_visible()
    hidden = [*KEY_WORDS, *secrets_of_others(slips, "R101")]
    assert found_in("".join(bodies), [*QUESTION_WORDS, *hidden]) == [*QUESTION_WORDS]

    teacher = visit("teacher", "/tests/mock/sitting/", at=server, viewport=first)
    expect(teacher.get_by_text("Changed computer")).to_be_visible()
    press(teacher, "Release the results")
    teacher.get_by_role("dialog").get_by_role("button", name="Release the results").click()
    expect(teacher.get_by_text("The results are released")).to_be_visible()
    other.reload()
    other.get_by_role("link", name="See my result").click()
    expect(other.locator(".score")).to_have_text("1.67")  # 2 for the bar, less a third.
    other.get_by_role("link", name="Wrong").click()
    expect(other.get_by_text("SLIP-WORDS")).to_be_visible()
    expect(other.get_by_text("You took")).to_be_visible()
    other.get_by_text("Think that the key is wrong?").click()
    other.get_by_label("Why").fill("The lever is upside down.")
    press(other, "Challenge the key")
    expect(other.get_by_text("Sent to your teacher")).to_be_visible()
    teacher.reload()
    teacher.get_by_role("link", name="Correct this key").click()
    expect(teacher.get_by_role("heading", name="Amend the key")).to_be_visible()
    teacher.get_by_label("Your reply").fill("It is drawn the right way up.")
    press(teacher, "Reply")
    expect(teacher.get_by_text("Answered", exact=True)).to_be_visible()
    other.reload()
    expect(other.get_by_text("It is drawn the right way up.")).to_be_visible()
    check_page(other if first is DESKTOP else teacher, "challenge")
    provoked = ("Failed to load resource", "about:blank", "beforeunload")
    visit.faults[:] = [fault for fault in visit.faults if not found_in(str(fault), provoked)]


def test_the_page_follows_the_servers_clock_and_submits_itself(visit, server):
    add_test(server.workspace, "timed", (Candidate("T1", "Timed Candidate"),))
    slip = open_now(server.workspace, "timed")["T1"]
    page = visit(path="/me/sign-in")
    page.add_init_script("{ const real = Date.now; Date.now = () => real() + 86400000; }")
    page.goto(f"/me/sign-in#roll=T1&code={slip.code}")
    press(page, "Start the test")
    expect(page.locator("#clock")).to_contain_text("00:29")
    with server.workspace.open_store(write=True) as store:
        seats.update_seats(store, seats.seats_of_test(store, "timed"), closes=time.time() + 4)
    page.get_by_label("east").check()
    expect(page.locator("#done-heading")).to_contain_text("Time is up")
    expect(page.locator("#receipt")).to_contain_text("The server has all your answers")
    opening.release_results(server.workspace, "timed")
    assert read_totals(server.workspace, "timed").find("T1").total == 1
