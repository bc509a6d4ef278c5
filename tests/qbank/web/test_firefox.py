"""The main path in Firefox, from the first visit to a score card.

Playwright drives only its own build of Firefox, so this uses Mozilla's Marionette.
"""

import os
import re
import shutil
import socket
import subprocess

import pytest

from tests.qbank.web.pages.classroom import ANSWERS, totals
from tests.web import PASSWORD, Server

_PATIENCE_SECONDS = 120
# Marionette finds an element while its page is still loading, and a click is then lost.
_WHEN_DRAWN = """
const [element, finish] = arguments;
if (document.readyState !== "complete") return finish(null);
const afterFrame = (next) => requestAnimationFrame(() => requestAnimationFrame(next));
document.fonts.ready.then(() => afterFrame(() => finish(element)));
"""


@pytest.fixture
def firefox(tmp_path):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("firefox is not on the PATH")
    from marionette_driver.marionette import Marionette

    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    (profile := tmp_path / "profile").mkdir()
    (profile / "user.js").write_text(f'user_pref("marionette.port", {port});\n')
    command = [program, "--headless", "--marionette", "--no-remote", "--profile", profile]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            driver = Marionette("127.0.0.1", port=port)
            driver.start_session(timeout=_PATIENCE_SECONDS)
            yield driver
            driver.delete_session()
        finally:
            process.terminate()


@pytest.fixture
def new_server(tmp_path):
    (folder := tmp_path / "institute").mkdir()
    running = Server(folder)
    yield running
    running.stop()


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_from_nothing_to_a_score_card(firefox, new_server, tmp_path):
    from marionette_driver import Wait, errors

    def find(xpath):
        def once_drawn(_):
            element = firefox.find_element("xpath", xpath)
            return firefox.execute_async_script(_WHEN_DRAWN, [element])

        wait = Wait(firefox, _PATIENCE_SECONDS, 0.3, errors.MarionetteException)
        return wait.until(once_drawn, message=xpath)

    def see(text):
        return find(f"//main[contains(., '{text}')]")

    def press(name):
        find(f"//main//*[self::button or self::a][normalize-space()='{name}']").click()

    def fill(**fields):
        for name, text in fields.items():
            box = find(f"//*[@name='{name}']")
            box.clear()
            box.send_keys(text)

    firefox.navigate(re.search(r"http\S+/setup/\S+", new_server.said)[0])
    fill(
        institute="Test Institute",
        name="Owner",
        login="owner",
        password=PASSWORD,
        password_again=PASSWORD,
    )
    press("Start")
    find("//button[.='Sign out']")

    firefox.navigate(f"{new_server.address}/make/topics")
    find("//*[@name='topic_name']//option[@value='strength']").click()
    fill(name="drawn", topic_count="2")
    press("Make the draft")
    see("The draft has 2 questions")
    press("Get the files")
    see("Question paper")

    firefox.navigate(f"{new_server.address}/make/key")
    fill(name="quiz", pasted="1. A\n2. B\n3. C\n4. 771.5 to 772.5", marking="+4/-1")
    press("Read the key")
    see("4 questions for 16 marks")
    press("Grade")
    (tmp_path / "answers.csv").write_text(ANSWERS)
    find("//*[@name='files']").send_keys(str(tmp_path / "answers.csv"))
    press("Read the files")
    press("Grade these sheets")
    press("Settle the doubts")
    fill(value="B")
    press("Save")
    see("Nothing is in doubt")
    press("Type answers")
    fill(roll="4")
    press("Open this sheet")
    box = find("//input[@aria-label='Q1 of 4']")
    box.click()
    firefox.actions.sequence("key", "keyboard").send_keys("a c772\ue007").perform()
    see("Saved")
    assert totals(new_server.workspace, "quiz") == {"1": 16, "2": 7, "3": 7, "4": 12}
    press("Results")
    press("Report")
    find("//*[@class='chart']")
    press("Rank list")
    press("One")
    press("Print the score card")
    see("1.pdf")
