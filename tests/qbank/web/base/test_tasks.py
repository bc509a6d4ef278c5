"""Long work outlives a reload, and shows when it was cut off."""

import pytest

from qbank.jobs.setting.manage import find_tests
from qbank.jobs.staff.accounts import change_account
from qbank.store import tasks
from qbank.web.base import tasks as page_tasks
from qbank.web.base.task_runner import TaskRunner
from tests.web import Server, Site, add_staff, check_page, words

KEY = {"name": "k", "pasted": "1. B\n2. D"}


def test_work_that_a_killed_server_cut_off_is_run_again(tmp_path, visit):
    server = Server(tmp_path)
    try:
        add_staff(server.workspace)
        page = visit("teacher", "/make/topics", at=server)
        page.locator("[name=topic_name]").first.select_option("thermo")
        page.get_by_role("button", name="Make the draft").click()
        page.wait_for_url("**/work/*")
        page.goto("about:blank")
        server.stop(kill=True)  # The worker needs seconds to start, so it has stored nothing.
        server.start()
        page.goto("/")
        page.get_by_role("listitem").filter(has_text="cut off").get_by_role("link").click()
        check_page(page, "cut-off")
        assert not find_tests(server.workspace)
        page.get_by_role("button", name="Run it again").click()
        page.wait_for_url("**/work/*")
        page.reload()
        page.get_by_text("The draft has 5 questions").wait_for()
    finally:
        server.stop()


def test_a_teacher_who_becomes_a_clerk_no_longer_sees_what_their_work_said(site):
    client = site.client("teacher")
    done = client.press("/make/key", "Read the key", **KEY).request.args["done"]
    assert "The key has" in client.get(f"/tests/?done={done}").text
    change_account(site.workspace, "teacher", name="Now a clerk", role="clerk", active=True)
    assert "The key has" not in client.get(f"/tests/?done={done}").text
    assert client.get(f"/work/{done}").status_code == 404


@pytest.mark.parametrize("store", ["sqlite", "postgres"])
def test_servers_share_sessions_and_see_when_another_has_stopped(
    tmp_path, monkeypatch, request, store
):
    monkeypatch.setenv("QBANK_DB", request.getfixturevalue(store) if store == "postgres" else "")
    first = Site(tmp_path, server="first")
    with monkeypatch.context() as patch:
        patch.setattr(TaskRunner, "submit", lambda *_: None)
        client = first.client("teacher")
        address = client.press("/make/key", "Read the key", **KEY).request.path
    second = Site(tmp_path, roles=(), server="second")
    client.raw.application = second.app
    assert client.get(f"{address}/state").json["state"] == tasks.WAITING
    assert second.client("owner").get(address).status_code == 404

    monkeypatch.setattr(page_tasks, "_SILENCE_SECONDS", 0)
    assert "The key has 2 questions" in words(client.press(address, "Run it again"))
    assert "The key has 2 questions" in words(client.post(f"{address}/again"))
