import re
from io import BytesIO
from urllib.request import urlopen

from PIL import Image

from qbank.jobs.staff.accounts import list_accounts, setup_token
from tests.web import PASSWORD, Server, Site, check_page, error_beside, words

OWNER = {"name": "The owner", "login": "owner", "password": PASSWORD, "password_again": PASSWORD}


def test_the_first_visit_in_a_browser(tmp_path, visit):
    server = Server(tmp_path)
    try:
        assert server.said.startswith(f"qbank is at {server.address}/")
        assert urlopen(f"{server.address}/healthz").status == 200
        page = visit(path=re.search(r"/setup/\S+", server.said)[0], at=server)
        check_page(page, "setup")
        Image.new("RGB", (90, 90), "orange").save(tmp_path / "crest.png")
        page.get_by_label("Institute").fill("Sample Institute of <Engineering>")
        page.get_by_label("Logo").set_input_files(tmp_path / "crest.png")
        page.get_by_label("Your name").fill("The owner")
        page.get_by_label("User name").fill("owner")
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_label("Type it again").fill(PASSWORD)
        page.get_by_role("button", name="Start").click()
        page.get_by_role("link", name="Sample Institute of <Engineering>").wait_for()
        check_page(page, "home-empty")
        assert server.workspace.load_settings().logo.startswith("data:image/")
    finally:
        server.stop()


def test_the_link_works_once_and_a_refused_form_does_not_use_it_up(tmp_path):
    site = Site(tmp_path, roles=())
    link = f"/setup/{setup_token(site.workspace)}"
    first, second = site.client(), site.client()
    assert "There is no account yet" in words(first.get("/setup/guess"))
    late = second.get(link)

    bad_logo = (BytesIO(b"words"), "logo.png")
    refused = first.press(link, "Start", institute="A & B", logo=bad_logo, **OWNER)
    assert "cannot be read as a picture" in error_beside(refused, "logo")
    assert 'value="A &amp; B"' in refused.text and PASSWORD not in refused.text

    assert "Welcome, The owner" in words(first.press(refused, "Start", **OWNER))
    second.press(late, "Start", institute="Other", **{**OWNER, "login": "other"})
    assert [account.login for account in list_accounts(site.workspace)] == ["owner"]
    assert site.workspace.load_settings().institute == "A & B"
    assert setup_token(site.workspace) is None
