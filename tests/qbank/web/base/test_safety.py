"""The guards that stand before every page."""

from io import BytesIO

import pytest

from qbank.jobs.staff import guessing
from tests.web import PASSWORD, Site, error_beside, words


def test_a_post_without_its_token_changes_nothing(site):
    owner = site.client("owner")
    assert owner.raw.post("/settings/institute", data={"institute": "X"}).status_code == 400
    strangers = {"institute": "X", "csrf_token": site.client().csrf_token()}
    assert owner.raw.post("/settings/institute", data=strangers).status_code == 400
    assert not site.workspace.load_settings().institute


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("127.0.0.1", 200),
        ("[::1]:8000", 200),
        ("Tests.Example", 200),
        ("other.example", 400),
        ("localhost.other.example", 400),
    ],
)
def test_only_our_own_host_names_are_answered(tmp_path, host, status):
    client = Site(tmp_path, host_names=["tests.example"]).client()
    assert client.get("/healthz", headers={"Host": host}).status_code == status


def test_pages_carry_a_strict_policy_and_cookies_are_guarded(tmp_path):
    reply = Site(tmp_path, https=True).client().get("/sign-in")
    policy = reply.headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'") and "unsafe" not in policy
    assert {"Secure", "HttpOnly", "SameSite=Lax"} <= set(reply.headers["Set-Cookie"].split("; "))


def test_guessing_is_slowed_but_locks_nobody_else_out(site, monkeypatch):
    monkeypatch.setattr(guessing.time, "time", lambda: clock)
    clock, client = 1_900_000_000, site.client()

    def attempt(password, address="10.0.0.1"):
        client.raw.environ_base["REMOTE_ADDR"] = address
        client.post("/sign-out")
        return client.press("/sign-in", "Sign in", login="Clerk", password=password)

    for _ in range(5):
        assert "is wrong" in error_beside(attempt("a wrong guess"), "password")
    assert "Try again in 15 seconds" in words(attempt(PASSWORD))
    clock += 15
    attempt("a wrong guess")
    assert "Try again in 30 seconds" in words(attempt(PASSWORD))
    assert "Welcome" in words(attempt(PASSWORD, address="10.0.0.2"))


def test_an_upload_past_the_limit_is_refused(site):
    logo = BytesIO(bytes(12_000_001)), "logo.png"
    reply = site.client("owner").press("/settings/institute", "Save", institute="X", logo=logo)
    assert reply.status_code == 413 and "at most 12 MB" in words(reply)


@pytest.mark.parametrize(
    "address",
    ["/bank/import/..", "/bank/import/%00", "/tests/%00/files", "/bank/question/..", "/work/x"],
)
def test_an_address_that_names_nothing_is_not_found(site, address):
    reply = site.client("owner").get(address)
    assert reply.status_code == 404 and str(site.workspace.folder) not in reply.text
