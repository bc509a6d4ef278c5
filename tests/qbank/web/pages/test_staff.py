"""Accounts, the institute's details and backups."""

from io import BytesIO
from zipfile import ZipFile

import pytest
from click.testing import CliRunner
from PIL import Image

from qbank.cli import main
from qbank.jobs.setting.manage import find_tests
from tests.web import PASSWORD, Site, check_page, error_beside, words

NEW = "some other long words"


def signs_in(site, login, password):
    page = site.client().press("/sign-in", "Sign in", login=login, password=password)
    return "Welcome" in words(page)


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"login": "TEACHER"}, "login"),
        ({"login": "two words"}, "login"),
        ({"password": "short"}, "password"),
        ({"password": "password123"}, "password"),
        ({"name": " "}, "name"),
    ],
)
def test_a_refused_account_points_at_its_field(site, typed, field):
    person = {"name": "A clerk", "login": "new", "password": NEW, **typed}
    page = site.client("owner").press("/settings/staff/new", "Add this person", **person)
    assert error_beside(page, field) and f'value="{person["login"]}"' in page.text


def test_a_reset_or_a_switch_off_signs_the_person_out(site):
    owner, teacher, clerk = map(site.client, ("owner", "teacher", "clerk"))
    owner.press("/settings/staff/2", "Reset the password", password=NEW)
    owner.press("/settings/staff/3", "Save", active=[])
    assert teacher.get("/").request.path == clerk.get("/").request.path == "/sign-in"
    assert signs_in(site, "teacher", NEW) and not signs_in(site, "clerk", PASSWORD)


def test_changing_ones_password_needs_the_present_one(site):
    clerk, typed = site.client("clerk"), {"password": NEW, "password_again": NEW}
    refused = clerk.press("/password", "Change the password", old_password="wrong", **typed)
    assert error_beside(refused, "old_password")
    done = clerk.press(refused, "Change the password", old_password=PASSWORD, **typed)
    assert "is changed" in words(done) and signs_in(site, "clerk", NEW)


def test_the_last_owner_stays_an_owner(site):
    page = site.client("owner").press("/settings/staff/1", "Save", role="clerk")
    assert "only owner" in error_beside(page, "role")


def test_the_owners_password_is_reset_from_the_command_line(site):
    db = str(site.workspace.address)
    said = CliRunner().invoke(main, ["staff", "--reset-password", "owner", "--db", db]).output
    assert signs_in(site, "owner", said.split()[-1]) and not signs_in(site, "owner", PASSWORD)


def test_a_stale_form_is_refused_once_and_other_settings_are_kept(site):
    mail = "mail:\n  host: localhost\n  from: office@example.org\n"
    (site.workspace.folder / "qbank.yaml").write_text(mail)
    owner = site.client("owner")
    stale = owner.get("/settings/institute")
    owner.press("/settings/institute", "Save", institute="First")
    refused = owner.press(stale, "Save", institute="No: 2 # yes")
    assert "Someone else changed" in words(refused)
    assert site.workspace.load_settings().institute == "First"
    owner.press(refused, "Save")
    assert site.workspace.load_settings().institute == "No: 2 # yes"
    assert mail in (site.workspace.folder / "qbank.yaml").read_text()


def test_a_backup_unzipped_into_an_empty_folder_is_the_whole_institute(site, tmp_path):
    owner = site.client("owner")
    Image.new("RGB", (9, 9)).save(logo := BytesIO(), "PNG")
    logo.seek(0)
    owner.press("/settings/institute", "Save", institute="Ours", logo=(logo, "a.png"))
    owner.press("/make/key", "Read the key", name="k", pasted="1. B\n2. D")
    question = {"text": "Pick", "options": ["x", "y"], "right": "A", "subject": "heat"}
    owner.press("/bank/write", "Check and save", **question)
    backup = owner.press("/settings/backup", "Download a backup")
    ZipFile(BytesIO(backup.data)).extractall(tmp_path / "restored")

    restored = Site(tmp_path / "restored", roles=())
    assert signs_in(restored, "owner", PASSWORD)
    assert [test.name for test in find_tests(restored.workspace)] == ["k"]
    assert restored.workspace.load_bank().own == {"heat.general.pick"}
    assert restored.workspace.load_settings() == site.workspace.load_settings()


def test_staff_in_a_browser(visit):
    check_page(visit(), "sign-in")
    page = visit("owner", "/settings/staff")
    page.get_by_role("link", name="Add a person").click()
    page.get_by_label("Full name").fill("Front office")
    page.get_by_label("User name").fill("office")
    page.get_by_role("radio", name="Clerk").check()
    page.get_by_label("First password").fill("short")
    page.get_by_role("button", name="Add this person").click()
    page.locator("[name=password][aria-invalid]:focus").wait_for()
    check_page(page, "add-person")
    page.get_by_label("First password").fill(PASSWORD)
    page.get_by_role("button", name="Add this person").click()
    page.get_by_text("can now sign in").wait_for()
    check_page(page, "staff")
    page.get_by_role("link", name="Backup").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download a backup").click()
    assert "qbank.db" in ZipFile(download.value.path()).namelist()
    assert not visit("office").get_by_role("link", name="Bank", exact=True).count()
