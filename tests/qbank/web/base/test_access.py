"""Every route, as each role and as nobody."""

import pytest
from flask import Blueprint

from qbank.store.seats import Login
from qbank.web.base.access import CANDIDATE, access_of, admit_candidates
from qbank.web.base.context import Visitor
from tests.web import PASSWORD, ROLES, words

# Who may open what, stated apart from the routes. A name is an endpoint or a whole blueprint.
# Whatever is not listed must be open to teachers and owners only.
OPEN_TO = {
    "anyone": {
        "candidates.save",
        "candidates.sign_in",
        "static",
        "start.font",
        "start.health",
        "start.logo",
        "start.setup",
        "start.sign_in",
    },
    "owner teacher clerk candidate": {"start.sign_out"},
    "owner teacher clerk": {
        "grading",
        "start.home",
        "start.password",
        "tasks",
        "tests.index",
        "tests.show",
    },
    "owner": {"staff"},
    "owner teacher candidate": {"practice"},
    "candidate": {"candidates"},
}


def expected_roles(endpoint):
    for name in (endpoint, endpoint.partition(".")[0]):
        for roles, names in OPEN_TO.items():
            if name in names:
                return set(roles.split())
    return {"owner", "teacher"}


def all_requests(app):
    """Yield each route's endpoint, a method and an address."""
    for rule in app.url_map.iter_rules():
        address = app.url_map.bind("").build(
            rule.endpoint, {**dict.fromkeys(rule.arguments, 1), **(rule.defaults or {})}
        )
        for method in rule.methods - {"HEAD", "OPTIONS"}:
            yield rule.endpoint, method, address


def test_every_route_names_the_roles_that_it_should(site):
    named = {name: set(access_of(site.app, name).roles) for name in site.app.view_functions}
    assert named == {name: expected_roles(name) for name in named}


@pytest.mark.parametrize("role", [*ROLES, CANDIDATE, None])
def test_every_route_turns_away_all_other_roles(site, role):
    if role == CANDIDATE:
        pages = Blueprint("someone", __name__)
        candidate = Visitor("candidate:1", "A candidate", CANDIDATE, Login(1, "1", "", "", ""))
        config = site.app.config
        sign_in, home = config["CANDIDATE_SIGN_IN"], config["CANDIDATE_HOME"]
        admit_candidates(pages, lambda _: candidate, sign_in=sign_in, home=home)
        site.app.register_blueprint(pages)
        client = site.client()
        with client.raw.session_transaction() as session:
            session["_user_id"] = candidate.key
    else:
        client = site.client(role)
    for endpoint, method, address in all_requests(site.app):
        # With no token, a POST that gets past the check of its role is refused with 400.
        reply = client.raw.open(address, method=method)
        allowed = {role, "anyone"} & expected_roles(endpoint)
        if allowed and method == "GET":
            assert reply.status_code in (200, 302, 400, 404), (endpoint, method)
        elif allowed:
            assert reply.status_code == 400, (endpoint, method)
        elif role is None:
            assert reply.status_code == 302 and "sign-in" in reply.location, (endpoint, method)
        elif (role, endpoint) == (CANDIDATE, "start.home"):
            assert reply.status_code == 302
        else:
            assert reply.status_code == 403, (endpoint, method)


def test_a_route_that_names_no_role_is_closed_even_to_the_owner(site):
    site.app.add_url_rule("/forgotten", view_func=lambda: "secret")
    assert site.client("owner").get("/forgotten").status_code == 403


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [("/tests/?search=a", "/tests/?search=a"), ("//other.example", "/"), ("/\\other.example", "/")],
)
def test_signing_in_leads_only_to_our_own_pages(site, wanted, reached):
    typed = {"login": "clerk", "password": PASSWORD}
    reply = site.client().post(
        "/sign-in", typed, query_string={"next": wanted}, follow_redirects=False
    )
    assert reply.location == reached


def test_signing_out_closes_the_pages(site):
    client = site.client("teacher")
    client.post("/sign-out")
    assert words(client.get("/tests/")).startswith("qbank Sign in")
