from werkzeug.test import Client

from qbank.web.base.static_replies import remember_static_replies


def test_a_remembered_file_is_the_apps_own_reply_and_only_for_a_known_host(site):
    client, direct = Client(remember_static_replies(site.app)), site.client().get("/static/app.js")
    for _ in range(2):
        reply = client.get("/static/app.js")
        assert reply.data == direct.data
        assert reply.headers["X-Content-Type-Options"] == "nosniff"
    assert client.get("/static/app.js", headers={"Host": "other.example"}).status_code == 400
    assert client.get("/static/none.js").status_code == 404
